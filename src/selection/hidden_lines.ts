import { type Changes, firstIndex } from "../buffer/changes.ts";
import type { Text } from "../buffer/text.ts";
import type { Span } from "./selection.ts";

/** A run of hidden lines, and how many are hidden above it. */
interface Run {
  readonly first: number;
  last: number;
  readonly hiddenAbove: number;
}

/** What folds and narrowing hide in a pane, and the numbering of the lines that are left. */
export class HiddenLines {
  readonly #source: { readonly text: Text };
  /** Each from the end of its header to the end of its last line. */
  #folds: Span[] = [];
  #narrowed: Span | null = null;
  #runs: Run[] | undefined;

  constructor(source: { readonly text: Text }) {
    this.#source = source;
  }

  get folds(): readonly Span[] {
    return this.#folds;
  }

  set folds(folds: readonly Span[]) {
    this.#folds = folds.toSorted((a, b) => a[0] - b[0] || b[1] - a[1])
      .filter((fold, index, all) => index === 0 || fold[0] !== all[index - 1][0]);
    this.#runs = undefined;
  }

  get narrowed(): Span | null {
    return this.#narrowed;
  }

  set narrowed(span: Span | null) {
    this.#narrowed = span;
    this.#runs = undefined;
  }

  get visibleCount(): number {
    const last = this.#hiddenRuns().at(-1);
    return this.#source.text.lineCount - (last ? hiddenThrough(last) : 0);
  }

  map(changes: Changes): void {
    if (this.#folds.length === 0 && !this.#narrowed) return;
    const mapped = ([from, to]: Span): Span => [changes.map(from, "before"), changes.map(to)];
    this.#narrowed &&= mapped(this.#narrowed);
    this.folds = this.#folds.map(mapped).filter(([from, to]) => from < to);
  }

  isVisible(line: number): boolean {
    const run = this.#runReaching(line);
    return !run || run.first > line;
  }

  /** Opens whatever hides a line. */
  reveal(line: number): void {
    if (this.isVisible(line)) return;
    const { text } = this.#source;
    this.folds = this.#folds.filter(([from, to]) =>
      text.lineAt(from) >= line || text.lineAt(to) < line
    );
    if (!this.isVisible(line)) this.narrowed = null;
  }

  /** A hidden line counts as the visible one above it. */
  toVirtual(line: number): number {
    const run = this.#runReaching(line);
    if (!run) return line - (this.#source.text.lineCount - this.visibleCount);
    return Math.max(0, Math.min(line, run.first - 1) - run.hiddenAbove);
  }

  toPhysical(virtual: number): number {
    const runs = this.#hiddenRuns();
    const above = firstIndex(runs.length, (at) => runs[at].first - runs[at].hiddenAbove > virtual);
    return virtual + (above > 0 ? hiddenThrough(runs[above - 1]) : 0);
  }

  #runReaching(line: number): Run | undefined {
    const runs = this.#hiddenRuns();
    return runs[firstIndex(runs.length, (at) => runs[at].last >= line)];
  }

  #hiddenRuns(): Run[] {
    if (this.#runs) return this.#runs;
    const { text } = this.#source;
    const runs: Run[] = [];
    const hide = (first: number, last: number): void => {
      const previous = runs.at(-1);
      if (first > last) return;
      if (previous && first <= previous.last + 1) previous.last = Math.max(previous.last, last);
      else runs.push({ first, last, hiddenAbove: previous ? hiddenThrough(previous) : 0 });
    };
    const [top, bottom] = this.#narrowed?.map((offset) => text.lineAt(offset)) ?? [0, Infinity];
    hide(0, top - 1);
    for (const [from, to] of this.#folds) {
      const header = text.lineAt(from);
      if (header >= top && header < bottom) hide(header + 1, text.lineAt(to));
    }
    hide(bottom + 1, text.lineCount - 1);
    this.#runs = runs;
    return runs;
  }
}

const hiddenThrough = (run: Run): number => run.hiddenAbove + run.last - run.first + 1;
