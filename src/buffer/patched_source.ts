import { CR, LF } from "../io/codec.ts";
import type { Source } from "../io/source.ts";
import { utf8 } from "../io/unicode.ts";
import type { Changes } from "./changes.ts";
import type { Stored } from "./chunk.ts";
import { fileFromExact } from "./line_ends.ts";

/** Bytes that are looked at and copied in one step. */
const STRIDE = 8;

let scratch = new Uint8Array(0);

/** Whether each unit is written as one byte of the same value. */
const isPlainAscii = (exact: string): boolean => !/[^\x01-\x0c\x0e-\x7f]/.test(exact);

/** The bytes that well-formed exact text takes in UTF-8. */
export function utf8Length(exact: string): number {
  let bytes = exact.length;
  if (isPlainAscii(exact)) return bytes;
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
    const old = this.#base.source.read(this.#base.start, this.#base.end);
    const runs = this.#runs;
    const inserts = this.#inserts;
    const room = this.size + old.length + STRIDE;
    if (scratch.length < room) scratch = new Uint8Array(2 * room);
    const into = scratch;
    const output = new DataView(into.buffer);
    const input = new DataView(old.buffer, old.byteOffset, old.length);
    let read = 0;
    let written = 0;
    let insert = "";
    let inserted: Uint8Array = new Uint8Array(0);
    for (let run = 0; run < runs.length; run += 2) {
      const kept = copyUnits(input, read, output, written, runs[run]);
      written += kept;
      // Dropped units are copied like kept ones, and then written over.
      read += kept + copyUnits(input, read + kept, output, written, runs[run + 1]);
      const next = typeof inserts === "string" ? inserts : inserts[run >> 1];
      if (next !== insert) inserted = bytesOf(insert = next);
      for (let at = 0; at < inserted.length; at++) into[written++] = inserted[at];
    }
    into.set(old.subarray(read), written);
    return into.subarray(start, end);
  }
}

/** Zero only if each of four bytes is one unit: ASCII, and not a CR. */
const unusualIn = (word: number): number =>
  (word | ((word ^ 0x0d0d0d0d) - 0x01010101)) & 0x80808080;

/** Copies some units of exact text, and returns their size in bytes. It may copy a stride too far. */
function copyUnits(
  input: DataView,
  from: number,
  output: DataView,
  to: number,
  units: number,
): number {
  const left = input.byteLength - from;
  let done = 0;
  while (units > 0) {
    if (done + STRIDE <= left) {
      const low = input.getInt32(from + done, true);
      const high = input.getInt32(from + done + 4, true);
      if ((unusualIn(low) | unusualIn(high)) === 0) {
        output.setInt32(to + done, low, true);
        output.setInt32(to + done + 4, high, true);
        if (units <= STRIDE) return done + units;
        done += STRIDE;
        units -= STRIDE;
        continue;
      }
    }
    const lead = input.getUint8(from + done);
    const isCrLf = lead === CR && done + 1 < left && input.getUint8(from + done + 1) === LF;
    const size = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0x80 || isCrLf ? 2 : 1;
    for (const end = done + size; done < end; done++) {
      output.setUint8(to + done, input.getUint8(from + done));
    }
    units -= size === 4 ? 2 : 1;
  }
  return done;
}

const ascii = new Uint8Array(256);

/** Valid until the next call. Short ASCII is the usual case, and spares a call into the runtime. */
function bytesOf(exact: string): Uint8Array {
  if (exact.length > ascii.length || !isPlainAscii(exact)) {
    return utf8.encode(fileFromExact(exact));
  }
  for (let at = 0; at < exact.length; at++) ascii[at] = exact.charCodeAt(at);
  return ascii.subarray(0, exact.length);
}
