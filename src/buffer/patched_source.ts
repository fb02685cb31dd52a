import { CR, LF } from "../io/codec.ts";
import type { Source } from "../io/source.ts";
import { utf8 } from "../io/unicode.ts";
import type { Changes } from "./changes.ts";
import type { Stored } from "./chunk.ts";
import { fileFromExact } from "./line_ends.ts";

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
    const runs = this.#runs, inserts = this.#inserts, oldEnd = this.size + old.length;
    if (scratch.length < oldEnd) scratch = new Uint8Array(2 * oldEnd);
    // The old bytes go after the room for the new, since a copy within one array is the cheapest.
    const bytes = scratch, view = new DataView(bytes.buffer, 0, oldEnd);
    bytes.set(old, this.size);
    let read = this.size, written = 0, insert = "", inserted: Uint8Array = new Uint8Array(0);
    for (let run = 0; run < runs.length; run += 2) {
      const kept = skipUnits(view, read, runs[run]);
      bytes.copyWithin(written, read, kept);
      written += kept - read;
      read = skipUnits(view, kept, runs[run + 1]);
      const next = typeof inserts === "string" ? inserts : inserts[run >> 1];
      if (next !== insert) inserted = bytesOf(insert = next);
      for (let at = 0; at < inserted.length; at++) bytes[written++] = inserted[at];
    }
    bytes.copyWithin(written, read, oldEnd);
    return bytes.subarray(start, end);
  }
}

/** Zero only if each of four bytes is one unit: ASCII, and not a CR. */
const unusualIn = (word: number): number =>
  (word | ((word ^ 0x0d0d0d0d) - 0x01010101)) & 0x80808080;

/** The byte that comes some units of exact text after the one `at`. */
function skipUnits(view: DataView, at: number, units: number): number {
  while (units > 0) {
    while (
      units >= 8 &&
      (unusualIn(view.getInt32(at, true)) | unusualIn(view.getInt32(at + 4, true))) === 0
    ) {
      at += 8, units -= 8;
    }
    if (units === 0) break;
    const lead = view.getUint8(at++);
    units -= lead < 0xf0 ? 1 : 2;
    if (lead >= 0x80) at += lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    else if (lead === CR && at < view.byteLength && view.getUint8(at) === LF) at++;
  }
  return at;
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
