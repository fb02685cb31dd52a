// What maps and sets are kept in. They have Java's orders, since a macro's output shows them.
import { firstIndex } from "../../buffer/changes.ts";
import { equal, hash, type Value } from "../values.ts";
import { type Comparator, type Order, orderOf } from "./lists.ts";

export interface Entry {
  readonly key: Value;
  value: Value;
}

export abstract class Table {
  abstract size(): number;
  abstract entries(): readonly Entry[];
  abstract find(key: Value): Entry | undefined;
  abstract insert(entry: Entry): void;
  abstract delete(entry: Entry): void;

  /** Returns the earlier value, or null. */
  put(key: Value, value: Value): Value {
    const entry = this.find(key);
    const old = entry?.value ?? null;
    if (entry) entry.value = value;
    else this.insert({ key, value });
    return old;
  }

  remove(key: Value): Entry | undefined {
    const entry = this.find(key);
    if (entry) this.delete(entry);
    return entry;
  }

  putAll(source: Table): this {
    for (const { key, value } of source.entries()) this.put(key, value);
    return this;
  }
}

/** In the order of insertion. */
export class LinkedTable extends Table {
  readonly #buckets = new Map<number, Entry[]>();
  readonly #all = new Set<Entry>();

  size(): number {
    return this.#all.size;
  }

  entries(): readonly Entry[] {
    return [...this.#all];
  }

  find(key: Value): Entry | undefined {
    return this.#buckets.get(hash(key))?.find((entry) => equal(key, entry.key));
  }

  insert(entry: Entry): void {
    const code = hash(entry.key);
    this.#buckets.set(code, [...this.#buckets.get(code) ?? [], entry]);
    this.#all.add(entry);
  }

  delete(entry: Entry): void {
    const bucket = this.#buckets.get(hash(entry.key))!;
    bucket.splice(bucket.indexOf(entry), 1);
    this.#all.delete(entry);
  }
}

/** In a HashMap's order: by the low bits of each hash, and then by age. */
export class HashedTable extends LinkedTable {
  #capacity = 1;

  constructor(capacity = 16) {
    super();
    while (this.#capacity < capacity) this.#capacity *= 2;
  }

  override insert(entry: Entry): void {
    super.insert(entry);
    if (this.size() > this.#capacity * 0.75) this.#capacity *= 2;
  }

  override entries(): readonly Entry[] {
    const place = (code: number): number => (code ^ (code >>> 16)) & (this.#capacity - 1);
    return super.entries()
      .map((entry) => ({ entry, at: place(hash(entry.key)) }))
      .sort((a, b) => a.at - b.at)
      .map(({ entry }) => entry);
  }
}

/** In a Hashtable's order: the last bucket first, and in each the latest to arrive. */
export class LegacyTable extends LinkedTable {
  constructor(readonly capacity = 11) {
    super();
  }

  override entries(): readonly Entry[] {
    let capacity = Math.max(1, this.capacity);
    let arrivals: Entry[] = [];
    const place = ({ key }: Entry): number => (hash(key) & 0x7fffffff) % capacity;
    const inOrder = (): Entry[] => arrivals.toReversed().sort((a, b) => place(b) - place(a));
    for (const entry of super.entries()) {
      if (arrivals.length >= Math.floor(capacity * 0.75)) {
        arrivals = inOrder();
        capacity = 2 * capacity + 1;
      }
      arrivals.push(entry);
    }
    return inOrder();
  }
}

export class SortedTable extends Table {
  readonly sorted: Entry[] = [];
  readonly #order: Order;

  constructor(readonly comparator?: Comparator) {
    super();
    this.#order = orderOf(comparator);
  }

  /** The nearest entry on one side of a key; with `orEqual`, the key's own if it has one. */
  beside(key: Value, side: 1 | -1, orEqual: boolean): Entry | undefined {
    const own = this.find(key);
    if (own && orEqual) return own;

    const index = this.#indexOf(key);
    return side < 0 ? this.sorted[index - 1] : this.sorted[own ? index + 1 : index];
  }

  #indexOf(key: Value): number {
    return firstIndex(this.size(), (at) => this.#order(key, this.sorted[at].key) <= 0);
  }

  size(): number {
    return this.sorted.length;
  }

  entries(): readonly Entry[] {
    return this.sorted;
  }

  find(key: Value): Entry | undefined {
    const entry = this.sorted[this.#indexOf(key)];
    return entry && this.#order(key, entry.key) === 0 ? entry : undefined;
  }

  insert(entry: Entry): void {
    this.sorted.splice(this.#indexOf(entry.key), 0, entry);
  }

  delete(entry: Entry): void {
    this.sorted.splice(this.#indexOf(entry.key), 1);
  }
}
