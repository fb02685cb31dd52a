// Reading a user's file, and telling later whether it is still the same.
import { badState, causeOf, JedError } from "../errors.ts";
import { Fingerprinter, fingerprintOf } from "./fingerprint.ts";
import { isWindows, shortPath } from "./paths.ts";
import { concatBytes, isMissing, statIfPresent } from "./system.ts";

const MAX_FILE_BYTES = 2_000_000_000;
const STREAM_ABOVE = 4 << 20;
const WINDOW = 128 << 10;
/** Deno gives the change time in whole seconds, so a file this fresh could change again unseen. */
const CLOCK_TICK_MS = 3000;

/** Bytes that do not change. What `read` returns is valid until the next `read`. */
export interface Source {
  readonly size: number;
  read(start: number, end: number): Uint8Array;
  /** Present where the bytes stay on disk. */
  close?(): void;
}

/** What a file held when it was read. */
export interface DiskState {
  readonly fingerprint: string;
  /** Where present, equal metadata proves equal content, and spares reading a large file again. */
  readonly stamp?: string;
}

export function memorySource(bytes: Uint8Array): Source {
  return { size: bytes.length, read: (start, end) => bytes.subarray(start, end) };
}

export function* piecesOf(source: Source, start = 0, end = source.size): Generator<Uint8Array> {
  for (let at = start; at < end; at += WINDOW) yield source.read(at, Math.min(at + WINDOW, end));
}

function fill(file: Deno.FsFile, into: Uint8Array): number {
  let length = 0;
  while (length < into.length) {
    const got = file.readSync(length === 0 ? into : into.subarray(length));
    if (got === null) break;
    length += got;
  }
  return length;
}

/** Reads through an open handle, so a rename over the file does not disturb it. */
function diskSource(
  path: string,
  file: Deno.FsFile,
  opened: Deno.FileInfo,
): Source & { fingerprint(): string } {
  // The first reading from start to end serves for the fingerprint too.
  const fingerprinter = new Fingerprinter();
  let hashedTo = 0;
  let fingerprint: string | undefined;
  let window = new Uint8Array(WINDOW);
  let windowStart = 0;
  let windowEnd = 0;
  return {
    size: opened.size,
    read(start, end) {
      if (start < windowStart || end > windowEnd) {
        if (end - start > window.length) window = new Uint8Array(end - start);
        file.seekSync(start, Deno.SeekMode.Start);
        windowStart = start;
        windowEnd = start + fill(file, window);
        const now = file.statSync();
        if (
          windowEnd < end || now.size !== opened.size || Number(now.mtime) !== Number(opened.mtime)
        ) {
          throw badState(`${shortPath(path)} changed on disk while jed read it; try again`);
        }
        if (start <= hashedTo && windowEnd > hashedTo) {
          fingerprinter.add(window.subarray(hashedTo - start, windowEnd - start));
          hashedTo = windowEnd;
        }
      }
      return window.subarray(start - windowStart, end - windowStart);
    },
    fingerprint() {
      for (windowEnd = 0; hashedTo < opened.size; windowEnd = 0) this.read(hashedTo, hashedTo + 1);
      return fingerprint ??= fingerprinter.finish();
    },
    close: () => file.close(),
  };
}

const stampOf = (info: Deno.FileInfo): string =>
  [info.dev, info.ino, info.size, Number(info.mtime), Number(info.ctime)].join();

export function checkRegularFile(path: string, info: Deno.FileInfo): void {
  if (info.isFile) return;
  const kind = info.isDirectory ? "a directory" : info.isFifo ? "a FIFO" : "a device or socket";
  throw badState(`${shortPath(path)} is ${kind}; jed edits only regular files`);
}

/** Deno gives U+FFFD for the bytes of an argument that are not UTF-8, so that names no file. */
export function checkNameIsUtf8(name: string): void {
  if (!name.includes("\ufffd") || statIfPresent(name)) return;
  throw badState(`cannot open ${name}: its name is not UTF-8; rename it`);
}

/**
 * A file's bytes, or null where it is missing. With `stream`, a large file stays on disk and the
 * caller closes the source.
 */
export function readFile(
  path: string,
  stream: boolean,
): { source: Source; state: DiskState } | null {
  let file: Deno.FsFile | undefined;
  try {
    // Opening a FIFO would block, so look first.
    const info = Deno.statSync(path);
    checkRegularFile(path, info);
    if (info.size > MAX_FILE_BYTES) {
      throw badState(`${shortPath(path)} is over jed's limit of 2 GB; split it first`);
    }
    // Windows cannot rename over a file that is open.
    if (!stream || isWindows || info.size <= STREAM_ABOVE) {
      const bytes = Deno.readFileSync(path);
      return { source: memorySource(bytes), state: { fingerprint: fingerprintOf([bytes]) } };
    }
    file = Deno.openSync(path);
    const opened = file.statSync();
    const settled = opened.ctime !== null && Date.now() - Number(opened.ctime) > CLOCK_TICK_MS;
    const source = diskSource(path, file, opened);
    const state = {
      get fingerprint(): string {
        return source.fingerprint();
      },
      stamp: settled ? stampOf(opened) : undefined,
    };
    return { source, state };
  } catch (error) {
    file?.close();
    if (isMissing(error)) return null;
    if (error instanceof JedError) throw error;
    throw badState(`cannot read ${shortPath(path)}: ${causeOf(error)}`);
  }
}

let scratch: Uint8Array | undefined;

/** Everything left in a stream. Each piece is valid until the next. */
export function* drain(from: { readSync(into: Uint8Array): number | null }): Generator<Uint8Array> {
  scratch ??= new Uint8Array(WINDOW);
  for (let got; (got = from.readSync(scratch)) !== null;) yield scratch.subarray(0, got);
}

export function readStandardInput(): Uint8Array {
  function* limited(): Generator<Uint8Array> {
    let size = 0;
    for (const piece of drain(Deno.stdin)) {
      if ((size += piece.length) > MAX_FILE_BYTES) throw badState("stdin is over the 2 GB limit");
      yield piece;
    }
  }
  return concatBytes(limited());
}

/** Whether the file at `path` holds what it held then. Null stands for no file. */
export function isStill(path: string, then: DiskState | null): boolean {
  const info = statIfPresent(path);
  if (!info || !then) return !info && !then;
  if (!info.isFile || info.size !== parseInt(then.fingerprint)) return false;
  if (then.stamp && then.stamp === stampOf(info)) return true;
  using file = Deno.openSync(path);
  return fingerprintOf(drain(file)) === then.fingerprint;
}

/**
 * Reads a large file once more while its draft is being synced, so that the check just before the
 * rename need only see that its metadata has not moved since.
 */
export function reconfirmed(path: string, then: DiskState | null): DiskState | null {
  const info = statIfPresent(path);
  if (!then || !info || info.size <= STREAM_ABOVE || !isStill(path, then)) return then;
  return { fingerprint: then.fingerprint, stamp: stampOf(info) };
}
