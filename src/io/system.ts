// Small steps on files and the environment that the rest of `io` and `session` share.
import { badState, causeOf } from "../errors.ts";

export const isGranted = (descriptor: Deno.PermissionDescriptor): boolean =>
  Deno.permissions.querySync(descriptor).state === "granted";

/** A variable's value; undefined where it is empty, unset or not permitted. Never prompts. */
export function environment(variable: string): string | undefined {
  if (!isGranted({ name: "env", variable })) return undefined;
  return Deno.env.get(variable) || undefined;
}

let isWithinReach = (_path: string): boolean => true;

/** Narrows `mayRead` for the rest of the process, as a permission would. */
export function confineReading(test: (path: string) => boolean): void {
  isWithinReach = test;
}

export const mayRead = (path: string): boolean =>
  isGranted({ name: "read", path }) && isWithinReach(path);

export const mayWrite = (path: string): boolean => isGranted({ name: "write", path });

/** Only Linux has the programs that jed's scripts call. Never prompts. */
export const mayRunShell = (): boolean => Deno.build.os === "linux" && isGranted({ name: "run" });

/** What a script of jed's own printed; null where it failed or may not be run. */
export function runShell(script: string, args: readonly string[], cwd = "/"): string | null {
  if (!mayRunShell()) return null;
  try {
    const command = new Deno.Command("/bin/sh", {
      args: ["-c", script, "sh", ...args],
      cwd,
      stdin: "null",
      stderr: "null",
    });
    const { success, stdout } = command.outputSync();
    return success ? new TextDecoder().decode(stdout) : null;
  } catch {
    return null;
  }
}

export const isMissing = (error: unknown): boolean =>
  error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory;

export const isClosed = (error: unknown): boolean =>
  error instanceof Deno.errors.PermissionDenied || /read-only/.test(causeOf(error));

/** The result of `read`, or null where the path does not exist. */
function unlessMissing<T>(path: string, read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (isMissing(error)) return null;
    throw badState(`cannot read ${path}: ${causeOf(error)}`);
  }
}

export const statIfPresent = (path: string): Deno.FileInfo | null =>
  unlessMissing(path, () => Deno.statSync(path));

export const readIfPresent = (path: string): Uint8Array | null =>
  unlessMissing(path, () => Deno.readFileSync(path));

export const readTextIfPresent = (path: string): string | null =>
  unlessMissing(path, () => Deno.readTextFileSync(path));

export const namesIn = (folder: string): string[] =>
  unlessMissing(folder, () => [...Deno.readDirSync(folder)].map(({ name }) => name).sort()) ?? [];

export function removeIfPresent(path: string, options?: Deno.RemoveOptions): void {
  try {
    Deno.removeSync(path, options);
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
}

export function makePrivateFolder(path: string): void {
  Deno.mkdirSync(path, { recursive: true, mode: 0o700 });
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function writeAll(to: { writeSync(bytes: Uint8Array): number }, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += to.writeSync(done === 0 ? bytes : bytes.subarray(done));
    } catch (error) {
      // A parent may hand over a pipe that does not block.
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      sleep(1);
    }
  }
}

/** Replaces one of jed's own files in one step. The caller holds the lock that covers it. */
export function replacePrivateFile(path: string, pieces: Iterable<Uint8Array>, sync = true): void {
  const draft = `${path}.draft`;
  try {
    {
      using file = Deno.openSync(draft, { write: true, create: true, truncate: true, mode: 0o600 });
      for (const piece of pieces) writeAll(file, piece);
      if (sync) file.syncSync();
    }
    Deno.renameSync(draft, path);
  } catch (error) {
    removeIfPresent(draft);
    throw error;
  }
}

/** Joins pieces, each of which may be valid only until the next is asked for. */
export function concatBytes(pieces: Iterable<Uint8Array>): Uint8Array {
  let all = new Uint8Array(0);
  let length = 0;
  for (const piece of pieces) {
    if (length + piece.length > all.length) {
      all = new Uint8Array(all.buffer.transfer(Math.max(length + piece.length, all.length * 2)));
    }
    all.set(piece, length);
    length += piece.length;
  }
  return all.subarray(0, length);
}
