import { Changes } from "./changes.ts";
import { DECODED_AT_ONCE } from "./chunk.ts";
import type { Document } from "./document.ts";
import type { Text } from "./text.ts";

const BATCH = 4096;
/** Chunks that a batch may span, so that those it edits are still decoded. */
const BATCH_CHUNKS = DECODED_AT_ONCE >> 1;

/** Takes changes in order and applies them a batch at a time, so that millions need little memory. */
export class Batches {
  /** How many changes have been added. */
  count = 0;
  readonly #document: Document;
  readonly #original: Text;
  #changes = new Changes();
  #batchEnd = 0;
  #shift = 0;

  /** Offsets are those of `original`, a copy of the document's text as it is now. */
  constructor(document: Document, original: Text) {
    this.#document = document;
    this.#original = original;
  }

  add(from: number, to: number, insert = ""): void {
    const original = this.#original;
    if (from >= this.#batchEnd) {
      this.flush();
      const limit = Math.min(original.chunkAt(from) + BATCH_CHUNKS, original.chunks.length);
      this.#batchEnd = original.chunkStart(limit);
    }

    this.count++;
    this.#changes.add(from + this.#shift, to + this.#shift, insert);
    // A batch ends with a chunk, so that none is rewritten twice.
    if (this.#changes.size === BATCH) this.#batchEnd = original.chunkEnd(from);
  }

  /** Applies what has been added. */
  flush(): void {
    this.#document.edit(this.#changes);
    this.#changes = new Changes();
    this.#shift = this.#document.text.length - this.#original.length;
  }
}
