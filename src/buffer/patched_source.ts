import { CR, LF } from "../io/codec.ts";
import type { Source } from "../io/source.ts";
import { utf8 } from "../io/unicode.ts";
import type { Changes } from "./changes.ts";
import type { Stored } from "./chunk.ts";
import { fileFromExact } from "./line_ends.ts";

let scratch = new Uint8Array(0);

/** The bytes that well-formed exact text takes in UTF-8. */
export function utf8Length(exact: string): number {
  let bytes = exact.length;
  for (let at = 0; at < exact.length; at++) {
    const code = exact.charCodeAt(at);
    if (code === CR || code >= 0x80) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/**
 * A chunk of valid UTF-8 with changes, which are spliced into its bytes each time it is read. A
 * replacement all through a large file then takes memory for its offsets, not for a second copy.
 */
export class PatchedSource implements Source {
  readonly size: number;
  readonly #base: Stored;
  /** In turn, the units to keep and the units to drop. */
  readonly #runs: Uint16Array;
  readonly #inserts: string[] | string;

  /** Takes the changes from `first` up to `end`, in a chunk that starts at `offset`. */
  constructor(
    base: Stored,
    offset: number,
    changes: Changes,
    first: number,
    end: number,
    size: number,
  ) {
    this.size = size;
    this.#base = base;
    const runs = this.#runs = new Uint16Array(2 * (end - first));
    let areAlike = true;
    for (let index = first, at = 0; index < end; offset = changes.to[index++]) {
      runs[at++] = changes.from[index] - offset;
      runs[at++] = changes.to[index] - changes.from[index];
      areAlike &&= changes.insert[index] === changes.insert[first];
    }
    this.#inserts = areAlike ? changes.insert[first] : changes.insert.slice(first, end);
  }

  read(start: number, end: number): Uint8Array {
    const from = this.#base.source.read(this.#base.start, this.#base.end);
    const runs = this.#runs, inserts = this.#inserts;
    if (scratch.length < this.size + from.length) {
      scratch = new Uint8Array(2 * (this.size + from.length));
    }
    const into = scratch,
      input = new DataView(from.buffer, from.byteOffset, from.length),
      output = new DataView(into.buffer);
    let read = 0, written = 0, insert = "", inserted: Uint8Array = new Uint8Array(0);
    for (let run = 0; run < runs.length; run++) {
      // Dropped units are copied like kept ones, and then written over.
      const mark = written;
      for (let units = runs[run]; units > 0;) {
        if (units >= 4) {
          const word = input.getInt32(read, true);
          if (((word | (word - 0x0e0e0e0e)) & 0x80808080) === 0) {
            output.setInt32(written, word, true);
            read += 4, written += 4, units -= 4;
            continue;
          }
        }
        const lead = into[written++] = from[read++];
        units -= lead < 0xf0 ? 1 : 2;
        let trail = lead >= 0xf0
          ? 3
          : lead >= 0xe0
          ? 2
          : lead >= 0x80 || (lead === CR && from[read] === LF)
          ? 1
          : 0;
        for (; trail > 0; trail--) into[written++] = from[read++];
      }
      if (run % 2 === 0) continue;
      const next = typeof inserts === "string" ? inserts : inserts[run >> 1];
      if (next !== insert) inserted = bytesOf(insert = next);
      written = mark;
      for (let at = 0; at < inserted.length; at++) into[written++] = inserted[at];
    }
    into.set(from.subarray(read), written);
    return into.subarray(start, end);
  }
}

const ascii = new Uint8Array(256);

/** Valid until the next call. Short ASCII is the usual case, and spares a call into the runtime. */
function bytesOf(exact: string): Uint8Array {
  if (exact.length > ascii.length || /[^\x01-\x0c\x0e-\x7f]/.test(exact)) {
    return utf8.encode(fileFromExact(exact));
  }
  for (let at = 0; at < exact.length; at++) ascii[at] = exact.charCodeAt(at);
  return ascii.subarray(0, exact.length);
}
