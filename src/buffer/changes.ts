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

const MAX_OFFSET = 2 ** 31 - 1;
const NO_OFFSETS = new Int32Array(0);

/** Quickly at first, and then by less, since an undo history keeps what is left over. */
function grown(offsets: Int32Array): Int32Array {
  const { length } = offsets;
  const longer = new Int32Array(length < 4096 ? Math.max(1, 8 * length) : length + (length >> 2));
  longer.set(offsets);
  return longer;
}

/** Replacements in order, none overlapping, all in the offsets of the text before them. */
export class Changes {
  /** Only the first `size` offsets count. */
  from: Int32Array = NO_OFFSETS;
  to: Int32Array = NO_OFFSETS;
  readonly insert: string[] = [];
  /** How much longer they make the text. */
  #growth = 0;
  #end = 0;
  #shifts: number[] | undefined;

  static of(from: number, to: number, insert = ""): Changes {
    return new Changes().add(from, to, insert);
  }

  get size(): number {
    return this.insert.length;
  }

  /** Where the last change ends. */
  get end(): number {
    return this.#end;
  }

  add(from: number, to: number, insert = ""): this {
    if (from < this.#end || to < from) throw new RangeError("changes must be in order and apart");
    if (to > MAX_OFFSET) throw new RangeError(`offset ${to} is past the limit of 2 GB`);
    if (from === to && insert === "") return this;

    const index = this.insert.length;
    if (index === this.from.length) {
      this.from = grown(this.from);
      this.to = grown(this.to);
    }
    this.from[index] = from;
    this.to[index] = to;
    this.#end = to;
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
    const { from, to, size } = this;
    if (size === 0 || position < from[0]) return position;
    const index = firstIndex(
      size,
      (at) => to[at] > position || (side === "before" && from[at] === position),
    );
    if (index === size || position <= from[index]) return position + this.shiftBefore(index);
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
