import type { Changes } from "../buffer/changes.ts";
import { Stretches } from "../buffer/stretches.ts";
import { badInput } from "../errors.ts";
import type { LineSpans } from "./line_spans.ts";
import type { Selection } from "./selection.ts";

export const MAX_SELECTIONS = 5_000_000;

export function checkSelectionCount(count: number): void {
  if (count <= MAX_SELECTIONS) return;
  throw badInput(
    `that is over the limit of ${MAX_SELECTIONS} selections; narrow it, or use replace`,
  );
}

/** Selected lines that nobody has asked to see as selections yet. */
interface Deferred {
  readonly lines: LineSpans;
  make(): Selection[];
  /** The edits since. */
  readonly changes: Changes[];
}

/** Selections in order, none overlapping. */
export class SelectionSet {
  readonly #stretches = new Stretches<Selection>();
  #deferred: Deferred | null = null;

  get isEmpty(): boolean {
    return this.#deferred === null && this.#stretches.size === 0;
  }

  /** The lines that were given to `defer`, until they are edited or made selections. */
  get deferredLines(): LineSpans | null {
    return this.#deferred?.changes.length === 0 ? this.#deferred.lines : null;
  }

  get all(): readonly Selection[] {
    return this.#list.all;
  }

  set all(selections: readonly Selection[]) {
    this.#deferred = null;
    this.#stretches.all = selections;
  }

  get size(): number {
    return this.#list.size;
  }

  /** Replaces them all with some lines, which `make` turns into selections only if need be. */
  defer(lines: LineSpans, make: () => Selection[]): void {
    this.all = [];
    this.#deferred = { lines, make, changes: [] };
  }

  /** Those that overlap or touch a range. */
  within(from: number, to: number): Selection[] {
    return this.#list.within(from, to);
  }

  /** The selection that holds or touches an offset. */
  at(offset: number): Selection | null {
    return this.within(offset, offset)[0] ?? null;
  }

  /** Adds a selection, which swallows those that it overlaps or touches. */
  add(selection: Selection): void {
    this.#list.revise(selection.start, selection.end, (touched) => {
      checkSelectionCount(this.size + 1 - touched.length);
      for (const other of touched) absorb(selection, other);
      return [selection];
    });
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
    const { start, end } = selection;
    this.#list.revise(start, start, (touched) => {
      const index = touched.findIndex((one) => one.start === start && one.end === end);
      return index < 0 ? touched : touched.toSpliced(index, 1);
    });
  }

  /** A lone range goes with its text; one of several stays as a caret, as in jEdit. */
  map(changes: Changes): void {
    if (this.#deferred) {
      this.#deferred.changes.push(changes);
      return;
    }

    const isAlone = this.size === 1;
    this.#list.follow(changes, (touched) => {
      let last: Selection | undefined;
      return touched.filter((selection) => {
        const wasEmpty = selection.start === selection.end;
        const start = changes.map(selection.start, selection.isLines ? "before" : "after");
        selection.start = Math.max(start, last?.end ?? 0);
        selection.end = Math.max(selection.start, changes.map(selection.end));
        const isTwin = selection.end === last?.start;
        const isGone = !wasEmpty && selection.start === selection.end && !selection.isLines;
        if (isTwin || (isAlone && isGone)) return false;
        last = selection;
        return true;
      });
    });
  }

  get #list(): Stretches<Selection> {
    const deferred = this.#deferred;
    if (deferred) {
      this.all = deferred.make();
      for (const changes of deferred.changes) this.map(changes);
    }
    return this.#stretches;
  }
}

function absorb(selection: Selection, other: Selection): void {
  if (other.end >= selection.end) selection.isLines ||= other.isLines;
  selection.start = Math.min(selection.start, other.start);
  selection.end = Math.max(selection.end, other.end);
}
