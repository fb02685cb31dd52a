// Long lists of things that follow edits, at a cost that barely depends on their length.
import { type Changes, firstIndex } from "./changes.ts";

/** Stretches in a block. An edit moves one block's stretches, and each later block as a whole. */
const BLOCK_SIZE = 256;

interface Drift {
  by: number;
}

const NO_DRIFT: Readonly<Drift> = { by: 0 };

/** @internal A pair of offsets that a `Stretches` can hold. */
export class Stretch {
  private from: number;
  private to: number;
  /** Shared with its block, and added to both offsets. */
  private drift: Readonly<Drift> = NO_DRIFT;

  constructor(start: number, end: number) {
    this.from = start;
    this.to = end;
  }

  get start(): number {
    return this.from + this.drift.by;
  }

  set start(offset: number) {
    this.from = offset - this.drift.by;
  }

  get end(): number {
    return this.to + this.drift.by;
  }

  set end(offset: number) {
    this.to = offset - this.drift.by;
  }

  /** Stays where it is, and moves with another block from now on. */
  driftWith(drift: Readonly<Drift>): void {
    this.from += this.drift.by - drift.by;
    this.to += this.drift.by - drift.by;
    this.drift = drift;
  }
}

interface Block<T> {
  readonly items: T[];
  readonly drift: Drift;
}

function blocksOf<T extends Stretch>(items: readonly T[], size: number): Block<T>[] {
  const blocks: Block<T>[] = [];
  for (let at = 0; at < items.length; at += size) {
    const block = { items: items.slice(at, at + size), drift: { by: 0 } };
    for (const item of block.items) item.driftWith(block.drift);
    blocks.push(block);
  }
  return blocks;
}

/** Where the items that overlap or touch a range begin and end. */
function reach(items: readonly Stretch[], from: number, to: number): [number, number] {
  return [
    firstIndex(items.length, (at) => items[at].end >= from),
    firstIndex(items.length, (at) => items[at].start > to),
  ];
}

/** Stretches in order. They may touch, but none overlaps another. */
export class Stretches<T extends Stretch> {
  size = 0;
  readonly #blockSize: number;
  /** None is empty. */
  #blocks: Block<T>[] = [];
  #all: readonly T[] | undefined;

  /** Tests make the blocks small. */
  constructor(blockSize: number = BLOCK_SIZE) {
    this.#blockSize = blockSize;
  }

  /** The array stays as it is when the list changes. */
  get all(): readonly T[] {
    return this.#all ??= this.#blocks.flatMap(({ items }) => items);
  }

  set all(items: readonly T[]) {
    this.#blocks = blocksOf(items, this.#blockSize);
    this.#all = items;
    this.size = items.length;
  }

  /** Those that overlap or touch a range. */
  within(from: number, to: number): T[] {
    const items = this.#itemsIn(...this.#blocksAround(from, to));
    return items.slice(...reach(items, from, to));
  }

  /** Puts what `revise` makes of them in place of those `within` a range. Later ones move by `shift`. */
  revise(from: number, to: number, revise: (items: readonly T[]) => readonly T[], shift = 0): void {
    const blocks = this.#blocks;
    const [first, past] = this.#blocksAround(from, to);
    const items = this.#itemsIn(first, past);
    const [start, end] = reach(items, from, to);
    const old = items.slice(start, end);
    const fresh = revise(old);
    if (shift !== 0) {
      for (let at = end; at < items.length; at++) {
        items[at].start += shift;
        items[at].end += shift;
      }
      for (let at = past; at < blocks.length; at++) blocks[at].drift.by += shift;
    }
    if (fresh.length === old.length && fresh.every((item, at) => item === old[at])) return;
    this.#all = undefined;
    this.size += fresh.length - old.length;
    for (const item of old) item.driftWith(NO_DRIFT);
    const length = items.length + fresh.length - old.length;
    if (past === first + 1 && length > 0 && length < 2 * this.#blockSize) {
      for (const item of fresh) item.driftWith(blocks[first].drift);
      items.splice(start, old.length, ...fresh);
    } else {
      const revised = items.slice(0, start).concat(fresh, items.slice(end));
      this.#blocks = blocks.slice(0, first)
        .concat(blocksOf(revised, this.#blockSize), blocks.slice(past));
    }
  }

  /** `move` gets those that the changes touch, and returns the ones to keep. The rest move along. */
  follow(changes: Changes, move: (items: readonly T[]) => readonly T[]): void {
    if (this.size === 0) return;
    this.revise(changes.from[0], changes.end, move, changes.shiftBefore(changes.size));
  }

  /** The blocks that a range touches, or else one where it would go. */
  #blocksAround(from: number, to: number): [first: number, past: number] {
    const blocks = this.#blocks;
    const first = firstIndex(blocks.length - 1, (at) => blocks[at].items.at(-1)!.end >= from);
    const past = firstIndex(blocks.length, (at) => at > first && blocks[at].items[0].start > to);
    return [first, past];
  }

  /** For one block, its own array. */
  #itemsIn(first: number, past: number): T[] {
    if (past === first + 1) return this.#blocks[first].items;
    return this.#blocks.slice(first, past).flatMap(({ items }) => items);
  }
}
