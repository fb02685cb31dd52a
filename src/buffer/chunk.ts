import type { Codec } from "../io/codec.ts";
import type { Source } from "../io/source.ts";
import { countBreaks, exactFromFile, fileFromExact, plainFromExact } from "./line_ends.ts";

/** The size that chunks aim for, in bytes or units. None is over twice that, so offsets fit 16 bits. */
export const CHUNK_SIZE = 32 << 10;
export const DECODED_AT_ONCE = 48;

export interface Stored {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  readonly codec: Codec;
}

const decoded: (Chunk | undefined)[] = [];
let nextSlot = 0;

/** An unchanging piece of a text: bytes that decode on demand, or a string made by an edit. */
export class Chunk {
  readonly length: number;
  readonly breaks: number;
  readonly stored: Stored | null;
  #exact: string | undefined;
  #plain: string | undefined;
  #lineEnds: Uint16Array | undefined;

  constructor(content: Stored | string, length: number, breaks: number, lineEnds?: Uint16Array) {
    this.length = length;
    this.breaks = breaks;
    this.#lineEnds = lineEnds;
    this.stored = typeof content === "string" ? null : content;
    if (typeof content === "string") this.#exact = content;
  }

  /** Lets go of all decoded text, which would otherwise outlive its file. */
  static forgetDecoded(): void {
    for (const chunk of decoded.splice(0)) if (chunk) chunk.#forget();
    nextSlot = 0;
  }

  static of(exact: string, breaks: number = countBreaks(exact)): Chunk {
    return new Chunk(exact, exact.length, breaks);
  }

  get exact(): string {
    if (this.#exact === undefined) {
      const { source, start, end, codec } = this.stored!;
      this.#exact = exactFromFile(codec.decode(source.read(start, end)));
      const oldest = decoded[nextSlot];
      if (oldest) oldest.#forget();
      decoded[nextSlot] = this;
      nextSlot = (nextSlot + 1) % DECODED_AT_ONCE;
    }
    return this.#exact;
  }

  get plain(): string {
    return this.#plain ??= plainFromExact(this.exact);
  }

  /** The offset of each line end. It outlasts the decoded text, so finding a line decodes only once. */
  get lineEnds(): Uint16Array {
    if (!this.#lineEnds) {
      const { plain } = this;
      const ends = this.#lineEnds = new Uint16Array(this.breaks);
      for (let line = 0, at = -1; line < ends.length; line++) {
        ends[line] = at = plain.indexOf("\n", at + 1);
      }
    }
    return this.#lineEnds;
  }

  bytes(codec: Codec): Uint8Array {
    const { stored } = this;
    if (stored) return stored.source.read(stored.start, stored.end);
    return codec.encode(fileFromExact(this.exact));
  }

  #forget(): void {
    this.#exact = this.#plain = undefined;
  }
}

export const isLowSurrogate = (code: number): boolean => (code & 0xfc00) === 0xdc00;
export const isHighSurrogate = (code: number): boolean => (code & 0xfc00) === 0xd800;

export const splitsPair = (text: string, index: number): boolean =>
  isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));

/** Cuts edited text into chunks, after line ends where it can. */
export function chunksOf(exact: string): Chunk[] {
  const chunks: Chunk[] = [];
  let start = 0;
  while (exact.length - start > 2 * CHUNK_SIZE) {
    const piece = exact.slice(start, start + CHUNK_SIZE);
    const length = Math.max(piece.lastIndexOf("\n"), piece.lastIndexOf("\r")) + 1 ||
      CHUNK_SIZE - (isHighSurrogate(piece.charCodeAt(CHUNK_SIZE - 1)) ? 1 : 0);
    chunks.push(Chunk.of(piece.slice(0, length)));
    start += length;
  }
  if (start < exact.length) chunks.push(Chunk.of(exact.slice(start)));
  return chunks;
}

/** Whether text has a lone CR or a stray byte, which a new neighbour could join once written. */
export const mayFuse = (exact: string): boolean => exact.includes("\0") || !exact.isWellFormed();
