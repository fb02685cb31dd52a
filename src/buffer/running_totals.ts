/** Sums over a list of counts, with updates and look-ups in logarithmic time (a Fenwick tree). */
export class RunningTotals {
  readonly #tree: number[];
  readonly #counts: number[];
  /** The index last asked about. A walk through a text asks about each many times in a row. */
  #recent = 0;
  #beforeRecent = 0;
  total = 0;

  constructor(counts: number[]) {
    this.#counts = counts;
    const tree = this.#tree = [0].concat(counts);
    for (let node = 1; node < tree.length; node++) {
      this.total += counts[node - 1];
      const parent = node + (node & -node);
      if (parent < tree.length) tree[parent] += tree[node];
    }
  }

  add(index: number, amount: number): void {
    this.total += amount;
    this.#counts[index] += amount;
    if (index < this.#recent) this.#beforeRecent += amount;
    for (let node = index + 1; node < this.#tree.length; node += node & -node) {
      this.#tree[node] += amount;
    }
  }

  /** The sum of the counts before `index`. */
  before(index: number): number {
    if (index === this.#recent) return this.#beforeRecent;
    let sum = 0;
    for (let node = index; node > 0; node -= node & -node) sum += this.#tree[node];
    if (index < this.#counts.length) {
      this.#recent = index;
      this.#beforeRecent = sum;
    }
    return sum;
  }

  /** The index of the count that holds item number `item`; the last index if none does. */
  indexOf(item: number): number {
    const within = item - this.#beforeRecent;
    if (within >= 0 && within < this.#counts[this.#recent]) return this.#recent;
    const tree = this.#tree;
    let index = 0;
    for (let step = 1 << (31 - Math.clz32(tree.length)); step > 0; step >>= 1) {
      if (index + step < tree.length && tree[index + step] <= item) {
        index += step;
        item -= tree[index];
      }
    }
    return Math.min(index, tree.length - 2);
  }
}
