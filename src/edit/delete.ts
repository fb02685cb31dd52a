// Deleting, and joining lines.
import { Batches } from "../buffer/batches.ts";
import { Changes } from "../buffer/changes.ts";
import { nextCharacter, previousCharacter } from "../selection/characters.ts";
import { findLine, lengthBeforeTrailingBlanks, offsetAtColumn } from "../selection/motions.ts";
import type { Pane } from "../selection/pane.ts";
import { linesOf, rectangle, type Span } from "../selection/selection.ts";
import type { Document } from "../buffer/document.ts";
import type { Text } from "../buffer/text.ts";
import { indentLength, isBlank } from "../syntax/folds.ts";
import { replaceSelections, setSelectedText } from "./insert.ts";

/** Deletes from the caret to an offset on either side. */
export function deleteTo(pane: Pane, offset: number): void {
  pane.document.replace(Math.min(pane.caret, offset), Math.max(pane.caret, offset));
}

/** Deletes the selections if there are any, or else up to where a motion leads. */
export function deleteSelectionOr(pane: Pane, motion: () => number): void {
  if (pane.hasSelection) setSelectedText(pane, "");
  else deleteTo(pane, motion());
}

/** Replaces the selections, and leaves a caret in each if there are several or a rectangle. */
export function typeOverSelections(pane: Pane, text: string): void {
  const left = replaceSelections(pane, pane.separateSelections, text);
  pane.selectAll(left.length > 1 || left[0].columns ? left : []);
}

/** Deletes the selections, or one character beside the caret or each empty selection. */
export function deleteCharacter(pane: Pane, direction: 1 | -1): void {
  const { text } = pane;
  const motion = direction === 1 ? nextCharacter : previousCharacter;
  if (!pane.hasSelection) return deleteTo(pane, motion(text, pane.caret));
  const selections = pane.separateSelections;
  const areCarets = selections.every(({ start, end, columns, isLines }) =>
    columns ? columns[0] === columns[1] : start === end && !isLines
  );
  if (!areCarets) return typeOverSelections(pane, "");
  const changes = new Changes();
  for (const selection of selections) {
    const { columns } = selection;
    for (const [at] of pane.spans([selection])) {
      const other = motion(text, at);
      const from = Math.max(Math.min(at, other), changes.end);
      const to = Math.max(at, other);
      const isOffText = columns && (text.at(from) === "\n" || pane.columnOf(at) < columns[0]);
      if (!isOffText && from < to) changes.add(from, to);
    }
  }
  pane.selections.all = selections;
  pane.document.edit(changes);
  pane.selections.set(pane.selections.all.map((selection) => {
    if (!selection.columns) return selection;
    const column = Math.max(0, selection.columns[0] + Math.min(0, direction));
    return pane.adopt(
      rectangle(text, linesOf(text, selection), [column, column], pane.options.tabSize),
    );
  }));
}

/** Whether, without some lines, a comma would newly stand before a closing bracket. */
function strandsComma(text: Text, [first, last]: Span): boolean {
  const textBeside = (line: number, step: 1 | -1): string => {
    const found = findLine(text, line, step, false);
    return found === null ? "" : text.line(found).trim();
  };
  return /^[\]}]/.test(textBeside(last, 1)) && textBeside(first, -1).endsWith(",") &&
    !textBeside(last + 1, -1).endsWith(",");
}

/** The last line takes the line end before it, so a text with no final newline gains none. */
export function deleteLines(pane: Pane): void {
  const { content, document } = pane;
  const text = document.text.copy();
  const column = pane.columnOf(pane.caret);
  const runs = pane.lineRuns();
  const isJson = content.syntax.mode.getName() === "json";
  pane.selections.all = [];

  const batches = new Batches(document, text);
  document.allOrNothing(() => {
    for (const [first, last] of runs) {
      if (isJson && strandsComma(text, [first, last])) {
        content.note(`this leaves a trailing comma in ${content.name}; 'key unset' leaves none`);
      }
      if (last + 1 < text.lineCount) batches.add(text.lineStart(first), text.lineStart(last + 1));
      else batches.add(Math.max(0, text.lineStart(first) - 1), text.length);
    }
    batches.flush();
  });
  pane.setCaret(offsetAtColumn(pane, pane.caretLine, column));
}

/** With the blank line above it, so that one blank line is left between its neighbours. */
export function deleteParagraph(pane: Pane): void {
  const { text, caretLine } = pane;
  const above = findLine(text, caretLine, -1, true);
  const below = findLine(text, caretLine, 1, true);
  pane.document.replace(
    text.lineStart(above ?? 0),
    below === null ? text.length : text.lineEnd(below),
  );
}

/** Joins the lines of each selection that has several, or else the caret's line with the next. */
export function joinLines(pane: Pane): void {
  const { text, document } = pane;
  const lines = new Set<number>();
  for (const { start, end, isLines } of pane.selections.all) {
    const first = text.lineAt(start);
    const last = text.lineAt(end);
    for (let line = first; line < last; line++) lines.add(line);
    if (isLines && first === last && end + 1 < text.length) lines.add(first);
  }
  const isAtCaret = lines.size === 0;
  if (isAtCaret && pane.caretLine + 1 < text.lineCount) lines.add(pane.caretLine);
  const gaps = new Changes();
  const spaces = new Changes();
  let removed = 0;
  for (let line of lines) {
    const from = text.lineEnd(line);
    const first = line;
    if (from <= gaps.end && gaps.size > 0) continue;
    while (lines.has(line + 1) && isBlank(text.line(line + 1))) line++;
    const to = text.lineStart(line + 1) + indentLength(text.line(line + 1));
    const isOnlyNewlines = text.lineEnd(line + 1) - from === line + 1 - first;
    gaps.add(from, to);
    if (!isOnlyNewlines) spaces.add(from - removed, from - removed, " ");
    removed += to - from;
  }
  // In two steps, so that a place at the joint ends up after the space, as in jEdit.
  document.compound(() => [gaps, spaces].forEach((changes) => document.edit(changes)));
  if (isAtCaret && gaps.size > 0) pane.setCaret(gaps.from[0]);
}

export function removeTrailingBlanks(document: Document, lines: Iterable<number>): void {
  const { text } = document;
  const changes = new Changes();
  for (const line of document.linesInOrder(lines)) {
    changes.add(
      text.lineStart(line) + lengthBeforeTrailingBlanks(text.line(line)),
      text.lineEnd(line),
    );
  }
  document.edit(changes);
}
