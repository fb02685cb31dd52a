// Small steps on files and the environment that the rest of `io` and `session` share.
import { badState, causeOf } from "../errors.ts";
import { isWindows } from "./paths.ts";

/** A variable's value; undefined where it is empty, unset or not permitted. Never prompts. */
export function environment(variable: string): string | undefined {
  if (Deno.permissions.querySync({ name: "env", variable }).state !== "granted") return undefined;
  return Deno.env.get(variable) || undefined;
}

export const mayRead = (path: string): boolean =>
  Deno.permissions.querySync({ name: "read", path }).state === "granted";

export const isMissing = (error: unknown): boolean =>
  error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory;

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

export function removeIfPresent(path: string): void {
  try {
    Deno.removeSync(path);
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

/** Makes the renames in a folder durable, on the systems that can. */
export function syncFolder(folder: string): void {
  if (isWindows) return;
  try {
    using handle = Deno.openSync(folder);
    handle.syncSync();
  } catch {
    // Some file systems refuse; the rename itself has already happened.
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
