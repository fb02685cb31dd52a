import { drain } from "./source.ts";
import { writeAll } from "./system.ts";

const MOST_IN_MEMORY = 8 << 20;

/**
 * Holds a batch's results until all are known: in memory, and past a limit in a file with no name.
 * Until then a signal may end the process at once, and leaves nothing behind.
 */
export class Spool implements Disposable {
  #room: number;
  #file: Deno.FsFile | null = null;
  #size = 0;

  constructor(room: number = MOST_IN_MEMORY) {
    this.#room = room;
  }

  /** Returns the content, to be read once after the last call. Any overflow goes to `folder`. */
  keep(content: Iterable<Uint8Array>, folder: string): Iterable<Uint8Array> {
    const inMemory: Uint8Array[] = [];
    const start = this.#size;
    for (const piece of content) {
      if (this.#room <= 0) this.#file ??= openNameless(folder);
      if (this.#file) {
        writeAll(this.#file, piece);
        this.#size += piece.length;
      } else {
        inMemory.push(piece.slice());
        this.#room -= piece.length;
      }
    }
    return this.#read(inMemory, start, this.#size);
  }

  *#read(inMemory: Uint8Array[], start: number, end: number): Generator<Uint8Array> {
    yield* inMemory;
    if (start === end) return;
    let left = end - start;
    this.#file!.seekSync(start, Deno.SeekMode.Start);
    for (const piece of drain(this.#file!)) {
      yield piece.subarray(0, left);
      left -= piece.length;
      if (left <= 0) return;
    }
  }

  [Symbol.dispose](): void {
    this.#file?.close();
    this.#file = null;
  }
}

/** Null where the folder is closed to us; memory must then serve. */
function openNameless(folder: string): Deno.FsFile | null {
  try {
    const path = Deno.makeTempFileSync({ dir: folder, prefix: `.jed-${Deno.pid}-` });
    const file = Deno.openSync(path, { read: true, write: true });
    Deno.removeSync(path);
    return file;
  } catch {
    return null;
  }
}
