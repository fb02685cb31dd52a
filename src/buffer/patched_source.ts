import { CR, LF } from "../io/codec.ts";
import type { Source } from "../io/source.ts";
import { utf8 } from "../io/unicode.ts";
import type { Changes } from "./changes.ts";
import type { Stored } from "./chunk.ts";
import { fileFromExact } from "./line_ends.ts";

/** Bytes that are looked at or copied in one step. */
const STRIDE = 8;
/** A longer stretch is worth a call to `copyWithin`. */
const SHORT = 96;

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

/** Zero only if each of four bytes is one unit: ASCII, and not a CR. */
const unusualIn = (word: number): number =>
  (word | ((word ^ 0x0d0d0d0d) - 0x01010101)) & 0x80808080;

/** Walks valid UTF-8 by units of exact text. */
class Walker {
  /** In bytes. */
  at = 0;
  readonly #view: DataView;
  readonly #size: number;
  /** Up to here, each byte is known to be one unit. */
  #plainEnd: number;

  constructor(view: DataView, size: number, isPlain: boolean) {
    this.#view = view;
    this.#size = size;
    this.#plainEnd = isPlain ? size : 0;
  }

  pass(units: number): void {
    while (this.at + units > this.#plainEnd) {
      units -= this.#plainEnd - this.at;
      this.at = this.#plainEnd;
      units -= this.#passCharacter();
      this.#plainEnd = this.#endOfPlain();
    }
    this.at += units;
  }

  /** Returns its units. */
  #passCharacter(): number {
    const lead = this.#view.getUint8(this.at++);
    if (lead === CR && this.at < this.#size && this.#view.getUint8(this.at) === LF) this.at++;
    if (lead >= 0x80) this.at += Math.clz32(~lead << 24) - 1;
    return lead >= 0xf0 ? 2 : 1;
  }

  #endOfPlain(): number {
    const view = this.#view;
    const size = this.#size;
    let end = this.at;
    for (; end + STRIDE <= size; end += STRIDE) {
      if ((unusualIn(view.getInt32(end, true)) | unusualIn(view.getInt32(end + 4, true))) !== 0) {
        break;
      }
    }
    while (end < size && view.getUint8(end) < 0x80 && view.getUint8(end) !== CR) end++;
    return end;
  }
}

/** It may copy a stride too far. */
function copy(view: DataView, from: number, to: number, size: number): void {
  if (size > SHORT) {
    scratch.copyWithin(to, from, from + size);
    return;
  }
  for (let done = 0; done < size; done += STRIDE) {
    view.setInt32(to + done, view.getInt32(from + done, true), true);
    view.setInt32(to + done + 4, view.getInt32(from + done + 4, true), true);
  }
}

/**
 * A chunk of valid UTF-8 with changes, which are spliced into its bytes each time it is read. A
 * replacement all through a large file then takes memory for its offsets, not for a second copy.
 */
export class PatchedSource implements Source {
  readonly size: number;
  readonly #base: Stored;
  /** Each byte of the base is one unit. */
  readonly #isPlain: boolean;
  /** In turn, the units to keep and the units to drop. */
  readonly #runs: Uint16Array;
  readonly #inserts: string[] | string;

  /** Takes the changes from `first` up to `end`, in a chunk of `length` units that starts at `offset`. */
  constructor(
    base: Stored,
    [offset, length]: readonly [number, number],
    changes: Changes,
    [first, end]: readonly [number, number],
    size: number,
  ) {
    const { from, to, insert } = changes;
    const runs = new Uint16Array(2 * (end - first));
    let areAlike = true;
    for (let index = first; index < end; index++) {
      runs[2 * (index - first)] = from[index] - (index === first ? offset : to[index - 1]);
      runs[2 * (index - first) + 1] = to[index] - from[index];
      areAlike &&= insert[index] === insert[first];
    }

    this.size = size;
    this.#base = base;
    this.#isPlain = length === base.end - base.start;
    this.#runs = runs;
    this.#inserts = areAlike ? insert[first] : insert.slice(first, end);
  }

  read(start: number, end: number): Uint8Array {
    // The old bytes and the new lie in one array, so that a copy makes no view.
    const old = this.#base.source.read(this.#base.start, this.#base.end);
    const outputStart = old.length + STRIDE;
    const room = outputStart + this.size + STRIDE;
    if (scratch.length < room) scratch = new Uint8Array(2 * room);
    scratch.set(old);

    const into = scratch;
    const view = new DataView(into.buffer);
    const walker = new Walker(view, old.length, this.#isPlain);
    const runs = this.#runs;
    const inserts = this.#inserts;
    let written = outputStart;
    let insert = "";
    let inserted: Uint8Array = new Uint8Array(0);
    for (let run = 0; run < runs.length; run += 2) {
      const from = walker.at;
      walker.pass(runs[run]);
      copy(view, from, written, walker.at - from);
      written += walker.at - from;
      walker.pass(runs[run + 1]);

      const next = typeof inserts === "string" ? inserts : inserts[run >> 1];
      if (next !== insert) {
        insert = next;
        inserted = bytesOf(next);
      }
      for (let at = 0; at < inserted.length; at++) into[written++] = inserted[at];
    }

    into.copyWithin(written, walker.at, old.length);
    return into.subarray(outputStart + start, outputStart + end);
  }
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
