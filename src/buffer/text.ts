import type { Codec } from "../io/codec.ts";
import { piecesOf } from "../io/source.ts";
import { Changes, firstIndex } from "./changes.ts";
import { Chunk, CHUNK_SIZE, isHighSurrogate, isLowSurrogate } from "./chunk.ts";
import type { LineEnd } from "./line_ends.ts";
import { Rewriter } from "./rewriter.ts";
import { RunningTotals } from "./running_totals.ts";

/** How a text is written: what stands around its characters. */
export interface Format {
  readonly codec: Codec;
  readonly hasMark: boolean;
  /** The odd last byte of a cut-off UTF-16 file. */
  readonly oddByte?: number;
}

/**
 * A file's content as chunks. Untouched chunks are written back as the bytes they were read from.
 * Offsets are UTF-16 units with one for each line end, and are not checked here.
 */
export class Text {
  readonly format: Format;
  #chunks!: Chunk[];
  #lengths!: RunningTotals;
  #breaks!: RunningTotals;

  constructor(format: Format, chunks: Chunk[] = []) {
    this.format = format;
    this.#index(chunks);
  }

  get chunks(): readonly Chunk[] {
    return this.#chunks;
  }

  get length(): number {
    return this.#lengths.total;
  }

  /** As jEdit counts: a final newline begins an empty line. */
  get lineCount(): number {
    return this.#breaks.total + 1;
  }

  /** A text that later edits of this one leave alone. It shares the chunks. */
  copy(): Text {
    return new Text(this.format, this.#chunks.slice());
  }

  slice(from: number, to: number = this.length): string {
    return this.#read(from, to, "plain");
  }

  exact(from: number, to: number): string {
    return this.#read(from, to, "exact");
  }

  /** The unit at `offset`, or "" outside the text. */
  at(offset: number): string {
    return offset < 0 || offset >= this.length ? "" : this.slice(offset, offset + 1);
  }

  splitsCharacter(offset: number): boolean {
    return isLowSurrogate(this.at(offset).charCodeAt(0)) &&
      isHighSurrogate(this.at(offset - 1).charCodeAt(0));
  }

  lineAt(offset: number): number {
    const index = this.#lengths.indexOf(offset);
    const within = offset - this.#lengths.before(index);
    const ends = this.#chunks[index].lineEnds;
    return this.#breaks.before(index) + firstIndex(ends.length, (at) => ends[at] >= within);
  }

  lineStart(line: number): number {
    if (line === 0) return 0;
    const index = this.#breaks.indexOf(line - 1);
    return this.#lengths.before(index) +
      this.#chunks[index].lineEnds[line - 1 - this.#breaks.before(index)] + 1;
  }

  /** The offset of the line's end, before its newline. */
  lineEnd(line: number): number {
    return line + 1 < this.lineCount ? this.lineStart(line + 1) - 1 : this.length;
  }

  line(line: number): string {
    return this.slice(this.lineStart(line), this.lineEnd(line));
  }

  /** How the line at `offset` ends, or else the line before it. */
  endNear(offset: number): LineEnd | null {
    if (this.lineCount === 1) return null;
    const end = this.lineEnd(Math.min(this.lineAt(offset), this.lineCount - 2));
    return this.exact(end, end + 1) as LineEnd;
  }

  /** The index of the chunk that holds an offset; of the last, for the text's end. */
  chunkAt(offset: number): number {
    return this.#lengths.indexOf(offset);
  }

  chunkStart(index: number): number {
    return this.#lengths.before(index);
  }

  chunkEnd(offset: number): number {
    return this.chunkStart(this.chunkAt(offset) + 1);
  }

  /** The end of the chunk at `offset`, moved on to the start of a line. */
  windowEnd(offset: number): number {
    const end = this.chunkEnd(offset);
    if (end === this.length || this.at(end - 1) === "\n") return end;
    return Math.min(this.lineEnd(this.lineAt(end)) + 1, this.length);
  }

  /** The file's content. Each piece is valid until the next. */
  *bytes(): Generator<Uint8Array> {
    const { codec, hasMark, oddByte } = this.format;
    if (hasMark) yield Uint8Array.from(codec.mark);
    for (let index = 0; index < this.#chunks.length; index++) {
      const { stored } = this.#chunks[index];
      if (!stored) {
        yield this.#chunks[index].bytes(codec);
        continue;
      }
      let { end } = stored;
      for (let next; (next = this.#chunks[index + 1]?.stored); index++, end = next.end) {
        if (next.source !== stored.source || next.start !== end) break;
      }
      yield* piecesOf(stored.source, stored.start, end);
    }
    if (oddByte !== undefined) yield Uint8Array.of(oddByte);
  }

  /** Applies changes in exact text, in one pass, and adds those that undo them to `inverse`. */
  apply(changes: Changes, inverse?: Changes): void {
    const rewrites = new Rewriter(this, changes, inverse).rewrites();
    if (rewrites.every(({ first, last, chunks }) => first === last && chunks.length === 1)) {
      for (const { first, chunks: [chunk] } of rewrites) {
        this.#lengths.add(first, chunk.length - this.#chunks[first].length);
        this.#breaks.add(first, chunk.breaks - this.#chunks[first].breaks);
        this.#chunks[first] = chunk;
      }
    } else {
      const parts = rewrites.flatMap(({ first, chunks }, at) => [
        this.#chunks.slice(at === 0 ? 0 : rewrites[at - 1].last + 1, first),
        chunks,
      ]);
      this.#index([...parts, this.#chunks.slice(rewrites.at(-1)!.last + 1)].flat());
    }
  }

  #read(from: number, to: number, form: "plain" | "exact"): string {
    let result = "";
    if (from >= to) return result;
    let index = this.#lengths.indexOf(from);
    for (let base = this.#lengths.before(index); base < to && index < this.#chunks.length;) {
      const chunk = this.#chunks[index++];
      result += chunk[form].slice(Math.max(from - base, 0), to - base);
      base += chunk.length;
    }
    return result;
  }

  #index(chunks: Chunk[]): void {
    this.#chunks = chunks.length > 0 ? chunks : [Chunk.of("")];
    this.#lengths = new RunningTotals(this.#chunks.map((chunk) => chunk.length));
    this.#breaks = new RunningTotals(this.#chunks.map((chunk) => chunk.breaks));
  }
}

/** The one change, in exact text, that turns `before` into `after`; empty if they are equal. */
export function difference(before: Text, after: Text): Changes {
  const shorter = Math.min(before.length, after.length);
  const head = sharedLength(before, after, shorter, false);
  const tail = sharedLength(before, after, shorter - head, true);
  return Changes.of(head, before.length - tail, after.exact(head, after.length - tail));
}

export const haveSameContent = (a: Text, b: Text): boolean =>
  a.length === b.length && sharedLength(a, b, a.length, false) === a.length;

/** How many units, up to `most`, two texts share at their starts or their ends. */
function sharedLength(a: Text, b: Text, most: number, fromEnd: boolean): number {
  let shared = 0;
  const direction = fromEnd ? (index: number) => -1 - index : (index: number) => index;
  for (let index = 0; index < a.chunks.length; index++) {
    const chunk = a.chunks.at(direction(index))!;
    if (chunk !== b.chunks.at(direction(index)) || shared + chunk.length > most) break;
    shared += chunk.length;
  }
  const piece = (text: Text, length: number): string =>
    fromEnd
      ? text.exact(text.length - shared - length, text.length - shared)
      : text.exact(shared, shared + length);
  for (let length = CHUNK_SIZE; length > 0 && shared < most;) {
    length = Math.min(length, most - shared);
    if (piece(a, length) === piece(b, length)) shared += length;
    else length >>= 1;
  }
  return shared;
}
