import type { Span } from "./selection.ts";

/** Stretches of lines, each as its first and last. Millions of them make no objects. */
export class LineSpans implements Iterable<Span> {
  size = 0;
  /** Whether each begins below the one before it. */
  areInOrder = true;
  #lines = new Int32Array(16);

  static from(spans: Iterable<Span>): LineSpans {
    const all = new LineSpans();
    for (const [first, last] of spans) all.add(first, last);
    return all;
  }

  first(index: number): number {
    return this.#lines[2 * index];
  }

  last(index: number): number {
    return this.#lines[2 * index + 1];
  }

  add(first: number, last: number): this {
    const at = 2 * this.size;
    if (at === this.#lines.length) {
      const longer = new Int32Array(2 * at);
      longer.set(this.#lines);
      this.#lines = longer;
    }
    if (at > 0 && first <= this.#lines[at - 1]) this.areInOrder = false;
    this.#lines[at] = first;
    this.#lines[at + 1] = last;
    this.size++;
    return this;
  }

  /** The same lines, with neighbours as one stretch. They must be in order. */
  joined(): LineSpans {
    const joined = new LineSpans();
    for (let index = 0; index < this.size; index++) {
      const first = this.first(index);
      while (index + 1 < this.size && this.first(index + 1) === this.last(index) + 1) index++;
      joined.add(first, this.last(index));
    }
    return joined;
  }

  *[Symbol.iterator](): Generator<Span> {
    for (let index = 0; index < this.size; index++) yield [this.first(index), this.last(index)];
  }
}
