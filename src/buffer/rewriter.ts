// Applying a batch of changes to the chunks that it touches.
import { memorySource } from "../io/source.ts";
import { utf8 } from "../io/unicode.ts";
import type { Changes } from "./changes.ts";
import { Chunk, CHUNK_SIZE, chunksOf, mayFuse } from "./chunk.ts";
import { countBreaks } from "./line_ends.ts";
import { PatchedSource, utf8Length } from "./patched_source.ts";
import type { Text } from "./text.ts";

/** In a longer text, a batch leaves bytes behind, not strings, which would fill the heap. */
const PACK_ABOVE = 8 << 20;

/** The lines of a longer stretch are quicker looked up than counted. */
const LONG = 512;

/** The chunks from `first` to `last` give way to `chunks`. */
export interface Rewrite {
  readonly first: number;
  readonly last: number;
  readonly chunks: Chunk[];
}

/** A slice would keep its whole chunk alive for as long as the undo history. */
const detached = (slice: string): string => slice.length < 13 ? slice : (" " + slice).slice(1);

/** For a few characters, this is quicker than `startsWith`. */
function standsAt(part: string, whole: string, start: number): boolean {
  for (let at = 0; at < part.length; at++) {
    if (part.charCodeAt(at) !== whole.charCodeAt(start + at)) return false;
  }
  return true;
}

/** A string with its measures. Replacing one word everywhere needs them only once. */
class Measured {
  text = "";
  breaks = 0;
  #bytes: number | undefined;

  get bytes(): number {
    return this.#bytes ??= utf8Length(this.text);
  }

  set(text: string, breaks = countBreaks(text)): void {
    this.text = text;
    this.breaks = breaks;
    this.#bytes = undefined;
  }
}

export class Rewriter {
  readonly #text: Text;
  readonly #changes: Changes;
  readonly #inverse: Changes | undefined;
  readonly #packs: boolean;
  readonly #removed = new Measured();
  readonly #inserted = new Measured();
  #next = 0;
  #shift = 0;
  /** The line ends that the changes taken so far add to the chunk at hand. */
  #breaks = 0;

  /** The changes that undo these are added to `inverse`. */
  constructor(text: Text, changes: Changes, inverse?: Changes) {
    this.#text = text;
    this.#changes = changes;
    this.#inverse = inverse;
    this.#packs = changes.size > 1 && text.length > PACK_ABOVE;
  }

  rewrites(): Rewrite[] {
    const rewrites: Rewrite[] = [];
    while (this.#next < this.#changes.size) {
      const first = this.#text.chunkAt(this.#changes.from[this.#next]);
      this.#breaks = 0;
      rewrites.push((this.#packs && this.#patch(first)) || this.#rebuild(first));
    }
    return rewrites;
  }

  /** Accounts for the next change, which starts in `exact`, the chunk at `base`. */
  #take(exact: string, base: number): void {
    const changes = this.#changes;
    const index = this.#next++;
    const removed = this.#removed;
    const inserted = this.#inserted;
    const from = changes.from[index];
    const to = changes.to[index];
    const insert = changes.insert[index];
    if (removed.text.length !== to - from || !standsAt(removed.text, exact, from - base)) {
      const slice = to - base <= exact.length
        ? exact.slice(from - base, to - base)
        : this.#text.exact(from, to);
      const text = this.#text;
      const breaks = slice.length > LONG ? text.lineAt(to) - text.lineAt(from) : undefined;
      removed.set(this.#inverse ? detached(slice) : slice, breaks);
    }
    if (insert !== inserted.text) inserted.set(insert);
    this.#breaks += inserted.breaks - removed.breaks;
    this.#inverse?.add(from + this.#shift, from + this.#shift + insert.length, removed.text);
    this.#shift += insert.length - (to - from);
  }

  /** Leaves a chunk's bytes where they are, if its changes lie within it and keep it a fair size. */
  #patch(index: number): Rewrite | null {
    const chunk = this.#text.chunks[index];
    const { stored } = chunk;
    const { from, to, insert, size } = this.#changes;
    if (
      stored?.codec !== utf8 || stored.source instanceof PatchedSource || chunk.length > CHUNK_SIZE
    ) return null;
    const base = this.#text.chunkStart(index);
    const limit = base + chunk.length;
    const first = this.#next;
    const { exact } = chunk;
    let end = first;
    let length = chunk.length;
    for (; end < size && from[end] < limit; end++) {
      length += insert[end].length - to[end] + from[end];
      if ((end === first || insert[end] !== insert[end - 1]) && mayFuse(insert[end])) return null;
    }
    const isWhole = end > first && to[end - 1] <= limit &&
      (end === size || limit < this.#text.length);
    if (!isWhole || length <= 0 || length > 2 * CHUNK_SIZE || mayFuse(exact)) return null;
    let bytes = stored.end - stored.start;
    while (this.#next < end) {
      this.#take(exact, base);
      bytes += this.#inserted.bytes - this.#removed.bytes;
    }
    const source = new PatchedSource(
      stored,
      [base, chunk.length],
      this.#changes,
      [first, end],
      bytes,
    );
    const patched = new Chunk(
      { source, start: 0, end: source.size, codec: utf8 },
      length,
      chunk.breaks + this.#breaks,
    );
    return { first: index, last: index, chunks: [patched] };
  }

  /** Builds the new text of a chunk, and of any others that its changes reach. */
  #rebuild(first: number): Rewrite {
    const text = this.#text;
    const { from, to, insert, size } = this.#changes;
    const pieces: Chunk[][] = [];
    let last = first;
    let base = text.chunkStart(first);
    let { exact } = text.chunks[first];
    let result = "";
    let copied = 0;
    while (
      this.#next < size &&
      (from[this.#next] < base + exact.length || last === text.chunks.length - 1)
    ) {
      const index = this.#next;
      result += exact.slice(copied, from[index] - base) + insert[index];
      this.#take(exact, base);
      if (to[index] > base + exact.length) {
        if (result.length >= CHUNK_SIZE / 2) {
          pieces.push(this.#packed(chunksOf(result)));
          result = "";
        }
        last = text.chunkAt(to[index] - 1);
        base = text.chunkStart(last);
        exact = text.chunks[last].exact;
      }
      copied = to[index] - base;
    }
    result += exact.slice(copied);
    const keepsShape = first === last && result !== "" && result.length <= 2 * CHUNK_SIZE;
    pieces.push(
      this.#packed(
        keepsShape
          ? [Chunk.of(result, text.chunks[first].breaks + this.#breaks)]
          : chunksOf(result),
      ),
    );
    return { first, last, chunks: pieces.length === 1 ? pieces[0] : pieces.flat() };
  }

  #packed(chunks: Chunk[]): Chunk[] {
    const { codec } = this.#text.format;
    return !this.#packs ? chunks : chunks.map((chunk) => {
      if (mayFuse(chunk.exact)) return chunk;
      const source = memorySource(chunk.bytes(codec).slice());
      return new Chunk({ source, start: 0, end: source.size, codec }, chunk.length, chunk.breaks);
    });
  }
}
