import { type Changes, firstIndex } from "../buffer/changes.ts";
import { badInput } from "../errors.ts";
import type { Selection } from "./selection.ts";

export const MAX_SELECTIONS = 5_000_000;

/** Putting one into a list moves all that follow it, which is cheap for no more than this many. */
const SHORT = 1000;

export function checkSelectionCount(count: number): void {
  if (count <= MAX_SELECTIONS) return;
  throw badInput(
    `that is over the limit of ${MAX_SELECTIONS} selections; narrow it, or use replace`,
  );
}

/** Selections in order, none overlapping. */
export class SelectionSet {
  #all: Selection[] = [];
  /** Added out of order to a long list, and sorted in when the list is next read. */
  #pending: Selection[] = [];

  get all(): Selection[] {
    if (this.#pending.length > 0) this.set(this.#all.concat(this.#pending), true);
    return this.#all;
  }

  set all(selections: Selection[]) {
    this.#all = selections;
    if (this.#pending.length > 0) this.#pending = [];
  }

  /** The selection that holds or touches an offset. */
  at(offset: number): Selection | null {
    const found = this.all[this.#firstReaching(offset)];
    return found && found.start <= offset ? found : null;
  }

  /** Adds a selection, which swallows those that it overlaps or touches. */
  add(selection: Selection): void {
    const isFarFromEnd = this.#all.length > SHORT && selection.start <= this.#all.at(-SHORT)!.end;
    if (isFarFromEnd || this.#pending.length > 0) return void this.#pending.push(selection);
    const first = this.#firstReaching(selection.start);
    let last = first;
    for (; last < this.all.length && this.all[last].start <= selection.end; last++) {
      absorb(selection, this.all[last]);
    }
    checkSelectionCount(this.all.length + 1 - (last - first));
    this.all.splice(first, last - first, selection);
  }

  /** Replaces them all. Those that only touch stay apart, unless `joinsTouching`. */
  set(selections: readonly Selection[], joinsTouching = false): void {
    checkSelectionCount(selections.length);
    const merged: Selection[] = [];
    for (const next of selections.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const last = merged.at(-1);
      const overlaps = last && (next.start < last.end || next.end === last.start ||
        (next.start === last.end && (joinsTouching || next.isLines)));
      if (overlaps) absorb(last, next);
      else merged.push(next);
    }
    this.all = merged;
  }

  remove(selection: Selection | null): void {
    if (!selection) return;
    for (let index = this.#firstReaching(selection.start); index < this.all.length; index++) {
      const { start, end } = this.all[index];
      if (start === selection.start && end === selection.end) return void this.all.splice(index, 1);
      if (start > selection.start) return;
    }
  }

  /** A lone range goes with its text; one of several stays as a caret, as in jEdit. */
  map(changes: Changes): void {
    const { all } = this;
    let kept = this.#firstReaching(changes.from[0]);
    for (let index = kept; index < all.length; index++) {
      const selection = all[index], wasEmpty = selection.start === selection.end;
      const start = changes.map(selection.start, selection.isLines ? "before" : "after");
      selection.start = Math.max(start, kept > 0 ? all[kept - 1].end : 0);
      selection.end = Math.max(selection.start, changes.map(selection.end));
      const isTwin = kept > 0 && selection.end === all[kept - 1].start;
      if (isTwin) continue;
      if (all.length > 1 || wasEmpty || selection.start < selection.end || selection.isLines) {
        all[kept++] = selection;
      }
    }
    all.length = kept;
  }

  #firstReaching(offset: number): number {
    return firstIndex(this.all.length, (index) => this.all[index].end >= offset);
  }
}

function absorb(selection: Selection, other: Selection): void {
  if (other.end >= selection.end) selection.isLines ||= other.isLines;
  selection.start = Math.min(selection.start, other.start);
  selection.end = Math.max(selection.end, other.end);
}
