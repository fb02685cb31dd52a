// Collapsing, expanding and narrowing.
import type { FoldLevels } from "../syntax/folds.ts";
import { foldLevels, spanOfLines } from "./objects.ts";
import type { Pane } from "./pane.ts";
import type { Span } from "./selection.ts";

function foldOf({ text }: Pane, levels: FoldLevels, line: number): Span[] {
  const [header, last] = levels.around(line);
  const isFold = last > header && levels.isHeader(header) &&
    (header === line || levels.of(header) < levels.of(line));
  return isFold ? [[text.lineEnd(header), text.lineEnd(last)]] : [];
}

/** Keeps the caret where it can be seen. */
function leaveHiddenText(pane: Pane): void {
  const { hidden, text } = pane;
  const line = hidden.toPhysical(hidden.toVirtual(pane.caretLine));
  if (line !== pane.caretLine) {
    pane.setCaret(line < pane.caretLine ? text.lineEnd(line) : text.lineStart(line));
  }
  pane.scroll(pane.firstLine);
}

/** Collapses the folds that these lines head or lie in. False if there are none. */
export function collapse(pane: Pane, lines: readonly number[]): boolean {
  const levels = foldLevels(pane);
  const folds: Span[] = [];
  for (const line of lines) {
    const isInLast = folds.length > 0 && pane.text.lineStart(line) <= folds.at(-1)![1];
    if (!isInLast) folds.push(...foldOf(pane, levels, line));
  }
  pane.hidden.folds = pane.hidden.folds.concat(folds);
  leaveHiddenText(pane);
  return folds.length > 0;
}

export function collapseAll(pane: Pane): boolean {
  const levels = foldLevels(pane);
  const lines = Array.from({ length: pane.text.lineCount }, (_, line) => line);
  return collapse(pane, lines.filter((line) => levels.isHeader(line)));
}

/** Opens the folds that these lines head or lie in; with `fully`, those inside them too. */
export function expand(pane: Pane, [first, last]: Span, fully: boolean): void {
  const [from, to] = spanOfLines(pane.text, [first, last]);
  const opened = pane.hidden.folds.filter((fold) => fold[0] <= to && fold[1] >= from);
  const isInside = (fold: Span): boolean =>
    opened.some((outer) => fold === outer || (fully && fold[0] >= outer[0] && fold[1] <= outer[1]));
  pane.hidden.folds = pane.hidden.folds.filter((fold) => !isInside(fold));
}

export function narrow(pane: Pane, lines: Span): void {
  pane.hidden.narrowed = spanOfLines(pane.text, lines);
  leaveHiddenText(pane);
}
