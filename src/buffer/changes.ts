/** Which side of text inserted at a position the position ends up on. */
export type Side = "before" | "after";

/** The first index below `size` that passes `test`, which must fail up to there and pass after. */
export function firstIndex(size: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Replacements in order, none overlapping, all in the offsets of the text before them. */
export class Changes {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly insert: string[] = [];
  /** How much longer they make the text. */
  #growth = 0;
  #shifts: number[] | undefined;

  static of(from: number, to: number, insert = ""): Changes {
    return new Changes().add(from, to, insert);
  }

  get size(): number {
    return this.from.length;
  }

  /** Where the last change ends. */
  get end(): number {
    return this.size > 0 ? this.to[this.size - 1] : 0;
  }

  add(from: number, to: number, insert = ""): this {
    if (from < this.end || to < from) throw new RangeError("changes must be in order and apart");
    if (from === to && insert === "") return this;
    this.from.push(from);
    this.to.push(to);
    this.insert.push(insert);
    this.#growth += insert.length - to + from;
    this.#shifts = undefined;
    return this;
  }

  /** How far the changes before the one at `index` move the text. */
  shiftBefore(index: number): number {
    if (index === this.size) return this.#growth;
    if (!this.#shifts) {
      this.#shifts = [0];
      for (let at = 0; at < this.size; at++) {
        this.#shifts.push(this.#shifts[at] + this.insert[at].length - this.to[at] + this.from[at]);
      }
    }
    return this.#shifts[index];
  }

  /** Where a position is after the changes. The two ends of replaced text stay its ends. */
  map(position: number, side: Side = "after"): number {
    const { from, to } = this;
    if (from.length === 0 || position < from[0]) return position;
    const index = firstIndex(
      from.length,
      (at) => to[at] > position || (side === "before" && from[at] === position),
    );
    if (index === from.length || position <= from[index]) return position + this.shiftBefore(index);
    const start = from[index] + this.shiftBefore(index);
    return side === "before" ? start : start + this.insert[index].length;
  }

  /** One batch with the effect of this one and then `next`. */
  followedBy(next: Changes): Changes {
    const both = new Changes();
    const startOf = (at: number): number =>
      at < this.size ? this.from[at] + this.shiftBefore(at) : Infinity;
    const nextStartOf = (at: number): number => at < next.size ? next.from[at] : Infinity;
    // Walks the text between the two batches, joining the changes that touch there.
    for (let mine = 0, theirs = 0; mine < this.size || theirs < next.size;) {
      const start = Math.min(startOf(mine), nextStartOf(theirs));
      const from = start - this.shiftBefore(mine);
      let insert = "";
      let at = start;
      let current = "";
      let currentStart = start;
      while (true) {
        const currentEnd = currentStart + current.length;
        if (nextStartOf(theirs) <= Math.max(at, currentEnd)) {
          if (next.from[theirs] > at) {
            insert += current.slice(at - currentStart, next.from[theirs] - currentStart);
          }
          insert += next.insert[theirs];
          at = next.to[theirs++];
          continue;
        }
        if (currentEnd > at) {
          insert += current.slice(at - currentStart);
          at = currentEnd;
        }
        if (startOf(mine) > at) break;
        currentStart = startOf(mine);
        current = this.insert[mine++];
      }
      both.add(from, at - this.shiftBefore(mine), insert);
    }
    return both;
  }
}

/** Joins batches in halves, so that many small ones do not cost their count squared. */
export function compose(batches: readonly Changes[]): Changes {
  if (batches.length <= 1) return batches[0] ?? new Changes();
  const half = batches.length >> 1;
  return compose(batches.slice(0, half)).followedBy(compose(batches.slice(half)));
}
