// Putting text in: over selections, beside them, and as lines.
import { Changes, type Side } from "../buffer/changes.ts";
import { withPlainEnds } from "../buffer/line_ends.ts";
import { badInput } from "../errors.ts";
import { columnAt } from "../selection/characters.ts";
import type { Pane } from "../selection/pane.ts";
import { rectangle, Selection, type Span } from "../selection/selection.ts";
import { indentLength } from "../syntax/folds.ts";

export const indentOf = (line: string): string => line.slice(0, indentLength(line));

/** Blanks that lead from one column to another. */
export function blanks(from: number, to: number, tabSize: number, noTabs: boolean): string {
  const tabs = noTabs ? 0 : Math.floor(to / tabSize) - Math.floor(from / tabSize);
  return "\t".repeat(tabs) + " ".repeat(tabs > 0 ? to % tabSize : to - from);
}

/** A line of the text goes to each line of the rectangle, over again if there are too few. */
function fillRectangle(
  pane: Pane,
  spans: readonly Span[],
  left: number,
  text: string,
  changes: Changes,
): number {
  const { tabSize } = pane.options;
  const pieces = text.split("\n");
  const widths = pieces.map((piece) => columnAt(piece, piece.length, tabSize));
  const widest = widths.reduce((a, b) => Math.max(a, b));
  let end = 0;
  spans.forEach(([from, to], index) => {
    const piece = index % pieces.length;
    const lineEnd = pane.text.lineEnd(pane.text.lineAt(to));
    const before = pieces[piece] && from === lineEnd ? left - pane.columnOf(from) : 0;
    const after = to < lineEnd ? widest - widths[piece] : 0;
    changes.add(from, to, " ".repeat(Math.max(0, before)) + pieces[piece] + " ".repeat(after));
    end = to;
    if (index < spans.length - 1 || pieces.length <= spans.length) return;
    const rest = pieces.slice(spans.length).map((extra) =>
      `\n${extra && " ".repeat(left) + extra}`
    );
    end = lineEnd;
    changes.add(end, end, rest.join(""));
  });
  return end;
}

/**
 * Replaces selections with a text, and puts the caret after the last.
 * Returns an empty selection after each, where more could be typed.
 */
export function replaceSelections(
  pane: Pane,
  selections: readonly Selection[],
  text: string,
): Selection[] {
  const changes = new Changes();
  text = withPlainEnds(text);
  const places = selections.map((selection) => {
    const rows = selection.columns && pane.spans([selection]);
    const left = selection.columns?.[0] ?? 0;
    if ((rows ? rows[0][0] : selection.start) < changes.end) {
      throw badInput(
        "the text has more lines than the rectangle, and another selection on its last line is in their way; replace one at a time",
      );
    }
    if (!rows) changes.add(selection.start, selection.end, text);
    const end = rows ? fillRectangle(pane, rows, left, text, changes) : selection.end;
    return { end, rows, changesThrough: changes.size, left };
  });

  pane.document.edit(changes);
  const ends = places.map(({ end, changesThrough }) => end + changes.shiftBefore(changesThrough));
  pane.moveCaret(ends.at(-1)!);
  return places.map(({ rows, left }, index) => {
    if (!rows || text.includes("\n")) return new Selection.Range(ends[index], ends[index]);
    const { tabSize } = pane.options;
    const column = columnAt(" ".repeat(left) + text, left + text.length, tabSize);
    // An earlier selection may have taken lines with it.
    const last = pane.text.lineAt(ends[index]);
    return rectangle(pane.text, [last + 1 - rows.length, last], [column, column], tabSize);
  });
}

export function setSelectedText(pane: Pane, text: string): void {
  if (pane.hasSelection) replaceSelections(pane, pane.separateSelections, text);
  else pane.document.replace(pane.caret, pane.caret, text);
  pane.setCaret(pane.caret);
}

/** Inserts each line of a text into a line of the buffer, from the caret down, in its column. */
export function insertColumn(pane: Pane, text: string): void {
  const { caretLine, options: { tabSize } } = pane;
  const column = pane.columnOf(pane.caret);
  const height = withPlainEnds(text).split("\n").length;
  const lines: Span = [caretLine, Math.min(caretLine + height, pane.text.lineCount) - 1];
  replaceSelections(pane, [rectangle(pane.text, lines, [column, column], tabSize)], text);
}

function edgesOf(pane: Pane, side: Side): number[] {
  if (!pane.hasSelection) return [pane.caret];
  return pane.spans().map(([from, to]) => side === "before" ? from : to);
}

/** Inserts at an offset, or at one side of each selection. The same text stays selected. */
export function insertText(pane: Pane, text: string, where: number | "before" | "after"): void {
  const changes = new Changes();
  const offsets = typeof where === "number" ? [where] : edgesOf(pane, where);
  for (const offset of offsets) changes.add(offset, offset, withPlainEnds(text));
  insertAround(pane, changes, where === "after" ? "before" : "after");
  if (where !== "before") return;
  for (const selection of pane.selections.all.filter(({ columns }) => columns)) {
    const [left, right] = selection.columns!;
    const width = columnAt(text, text.length, pane.options.tabSize);
    selection.columns = [left + width, right + width];
  }
}

/** Applies insertions so that none at a selection's edge joins it. An empty one goes to `side`. */
function insertAround(pane: Pane, changes: Changes, side: Side, likeLineAbove = false): void {
  const selections = pane.selections.all;
  const moved = selections.map(({ start, end }) =>
    start === end
      ? [changes.map(start, side), changes.map(start, side)]
      : [changes.map(start, "after"), changes.map(end, "before")]
  );
  pane.document.edit(changes, likeLineAbove);
  selections.forEach((selection, index) => [selection.start, selection.end] = moved[index]);
  pane.selections.all = selections;
}

export interface LinePlacement {
  readonly above?: boolean;
  /** Indent the new lines as the line that they are put beside. */
  readonly indent?: boolean;
  readonly ifMissing?: boolean;
}

function holdsLines(pane: Pane, lines: readonly string[], anyIndent: boolean): boolean {
  const { text } = pane;
  const bare = (line: string): string => anyIndent ? line.trimStart() : line;
  const wanted = lines.map(bare);
  const lineCount = text.at(text.length - 1) === "\n" ? text.lineCount - 1 : text.lineCount;
  for (let first = 0; first + wanted.length <= lineCount; first++) {
    if (wanted.every((line, index) => bare(text.line(first + index)) === line)) return true;
  }
  return false;
}

/** Inserts whole lines beside each selection, or the caret's line. */
export function insertLines(pane: Pane, block: string, placement: LinePlacement): void {
  const { text } = pane;
  const changes = new Changes();
  const lines = withPlainEnds(block).replace(/\n$/, "").split("\n");
  if (placement.ifMissing && holdsLines(pane, lines, placement.indent ?? false)) return;
  for (const [first, last] of pane.lineGroups()) {
    const line = placement.above ? first : last;
    const indent = placement.indent ? indentOf(text.line(line)) : "";
    const body = lines.map((one) => one && indent + one).join("\n");
    const start = text.lineStart(line);
    const end = text.lineEnd(line);
    const isPastLastNewline = start === text.length;
    if (placement.above || isPastLastNewline) changes.add(start, start, `${body}\n`);
    else if (end < text.length) changes.add(end + 1, end + 1, `${body}\n`);
    else changes.add(end, end, `\n${body}`);
  }
  const endsUnended = !placement.above && pane.caret === text.length &&
    /[^\n]/.test(text.at(text.length - 1));
  const caret = changes.map(pane.caret, endsUnended ? "before" : "after");
  insertAround(pane, changes, "after", !placement.above);
  pane.caret = caret;
}
