import type { Span } from "../selection/selection.ts";

/** Spans in order. An array of them is one. */
export interface Spans extends Iterable<Span> {
  readonly length: number;
  at(index: number): Span | undefined;
}

/** Spans in eight bytes each, a tenth of what an array takes, since a search can find millions. */
export class SpanList implements Spans {
  length = 0;
  #offsets = new Uint32Array(64);

  add(from: number, to: number): void {
    if (2 * this.length === this.#offsets.length) {
      this.#offsets = new Uint32Array(this.#offsets.buffer.transfer(2 * this.#offsets.byteLength));
    }
    this.#offsets[2 * this.length] = from;
    this.#offsets[2 * this.length + 1] = to;
    this.length++;
  }

  /** Like `add`, but lengthens the last span if this one goes on from it. */
  extend(from: number, to: number): void {
    if (this.#offsets[2 * this.length - 1] === from) this.#offsets[2 * this.length - 1] = to;
    else this.add(from, to);
  }

  at(index: number): Span | undefined {
    const place = index < 0 ? this.length + index : index;
    if (place < 0 || place >= this.length) return undefined;
    return [this.#offsets[2 * place], this.#offsets[2 * place + 1]];
  }

  *[Symbol.iterator](): Generator<Span> {
    for (let index = 0; index < this.length; index++) yield this.at(index)!;
  }
}
