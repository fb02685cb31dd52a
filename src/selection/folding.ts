// Collapsing, expanding and narrowing.
import { firstIndex } from "../buffer/changes.ts";
import type { FoldLevels } from "../syntax/folds.ts";
import { foldLevels, spanOfLines } from "./objects.ts";
import type { Pane } from "./pane.ts";
import type { Span } from "./selection.ts";

/** Keeps the caret where it can be seen. */
function leaveHiddenText(pane: Pane): void {
  const { hidden, text } = pane;
  const line = hidden.toPhysical(hidden.toVirtual(pane.caretLine));
  if (line !== pane.caretLine) {
    pane.setCaret(line < pane.caretLine ? text.lineEnd(line) : text.lineStart(line));
  }
  pane.scroll(pane.firstLine);
}

function isDeeperThanOneAbove(levels: FoldLevels, line: number, top: number): boolean {
  const level = levels.of(line);
  for (let above = line - 1; level > 0 && above >= top; above--) {
    if (levels.of(above) < level) return true;
  }
  return false;
}

/** Collapses the folds that these lines head or lie in. False if there are none. */
export function collapse(pane: Pane, lines: readonly number[]): boolean {
  const { text } = pane;
  const levels = foldLevels(pane);
  const folds: Span[] = [];
  let lastFolded = -1;
  /** The last line that was in no fold. None above it is shallower, so no search need pass it. */
  let outside = 0;
  for (const line of lines) {
    if (line <= lastFolded) continue;
    if (!levels.isHeader(line) && !isDeeperThanOneAbove(levels, line, outside)) {
      outside = line;
      continue;
    }

    const [header, last] = levels.around(line);
    if (last === header) continue;
    folds.push([text.lineEnd(header), text.lineEnd(last)]);
    lastFolded = last;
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

/** Opens the folds that runs of lines, in order, head or lie in; with `fully`, those inside too. */
export function expandEach(pane: Pane, groups: readonly Span[], fully: boolean): void {
  const spans = groups.map((lines) => spanOfLines(pane.text, lines));
  let openedTo = -1;
  // A fold comes before those inside it.
  pane.hidden.folds = pane.hidden.folds.filter(([from, to]) => {
    const next = spans[firstIndex(spans.length, (at) => spans[at][1] >= from)];
    if (!next || next[0] > to) return !(fully && to <= openedTo);
    openedTo = Math.max(openedTo, to);
    return false;
  });
}

export const expand = (pane: Pane, lines: Span, fully: boolean): void =>
  expandEach(pane, [lines], fully);

export function narrow(pane: Pane, lines: Span): void {
  pane.hidden.narrowed = spanOfLines(pane.text, lines);
  leaveHiddenText(pane);
}
