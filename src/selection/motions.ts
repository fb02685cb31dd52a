// Where each motion leads from an offset. Moving, selecting and deleting all derive from these.
import type { Text } from "../buffer/text.ts";
import { CLOSERS, matchingBracket, OPENERS } from "../syntax/brackets.ts";
import { isBlank } from "../syntax/folds.ts";
import { indexAtColumn, nextCharacter, previousCharacter } from "./characters.ts";
import { foldLevels } from "./objects.ts";
import type { Pane } from "./pane.ts";
import type { Span } from "./selection.ts";
import { wordEdge, type WordRules } from "./words.ts";

export const startOfLine = (text: Text, offset: number): number =>
  text.lineStart(text.lineAt(offset));
export const endOfLine = (text: Text, offset: number): number => text.lineEnd(text.lineAt(offset));

/** The first character that is not blank, or the start of a blank line. */
export function afterIndent(text: Text, offset: number): number {
  const line = text.lineAt(offset);
  return text.lineStart(line) + Math.max(0, text.line(line).search(/[^ \t]/));
}

export function lengthBeforeTrailingBlanks(line: string): number {
  let end = line.length;
  while (line[end - 1] === " " || line[end - 1] === "\t") end--;
  return end;
}

/** After the last character that is not blank, or the end of a blank line. */
export function beforeTrailingBlanks(text: Text, offset: number): number {
  const line = text.lineAt(offset);
  const content = text.line(line);
  return text.lineStart(line) + (lengthBeforeTrailingBlanks(content) || content.length);
}

/** After the last character of the caret's line that is neither blank nor comment. */
export function endOfCode({ text, caretLine, content }: Pane): number {
  return text.lineStart(caretLine) + lengthBeforeTrailingBlanks(content.syntax.code(caretLine));
}

/** The last line, not counting the empty one after a final newline; -1 for an empty text. */
export function lastLine(text: Text): number {
  const last = text.lineCount - 1;
  return text.lineStart(last) === text.length ? last - 1 : last;
}

/** The next line in a direction that is blank, or is not. Null if there is none. */
export function findLine(text: Text, from: number, step: 1 | -1, blank: boolean): number | null {
  for (let line = from + step; line >= 0 && line < text.lineCount; line += step) {
    if (isBlank(text.line(line)) === blank) return line;
  }
  return null;
}

function beyondGap(text: Text, offset: number, step: 1 | -1): number | null {
  const gap = findLine(text, text.lineAt(offset), step, true);
  return gap === null ? null : findLine(text, gap, step, false);
}

export function nextParagraph(text: Text, offset: number): number {
  const line = beyondGap(text, offset, 1);
  return line === null ? text.length : text.lineStart(line);
}

export function previousParagraph(text: Text, offset: number): number {
  const line = beyondGap(text, offset, -1);
  return line === null ? 0 : text.lineEnd(line);
}

const BLOCK = 4096;

/**
 * Just after the next closing bracket, in code or not; the offset itself if there is none. As in
 * jEdit, the very last character of the text is not looked at.
 */
export function nextBracket(text: Text, offset: number): number {
  for (let from = offset; from < text.length; from += BLOCK) {
    const block = text.slice(from, Math.min(from + BLOCK, text.length - 1));
    for (let at = 0; at < block.length; at++) if (CLOSERS.includes(block[at])) return from + at + 1;
  }
  return offset;
}

/** Just before the last opening bracket, in code or not; the offset itself if there is none. */
export function previousBracket(text: Text, offset: number): number {
  for (let to = offset; to > 0; to -= BLOCK) {
    const from = Math.max(0, to - BLOCK);
    const block = text.slice(from, to);
    for (let at = block.length - 1; at >= 0; at--) {
      if (OPENERS.includes(block[at])) return from + at;
    }
  }
  return offset;
}

/** The offsets of the bracket before the caret, or after it at a line's start, and its partner. */
export function bracketPair({ text, caret, content }: Pane): Span | null {
  const bracket = Math.max(caret - 1, startOfLine(text, caret));
  const partner = matchingBracket(content.syntax, bracket);
  return partner === null ? null : [bracket, partner];
}

export function offsetAtColumn(pane: Pane, line: number, column: number): number {
  return pane.text.lineStart(line) +
    indexAtColumn(pane.text.line(line), column, pane.options.tabSize, true);
}

/** Moves over visible lines, keeping the column. Past the first or last it goes to that end. */
export function moveByLines(pane: Pane, lines: number, select: boolean): void {
  const { hidden, text } = pane;
  const column = pane.goalColumn ?? pane.columnOf(pane.caret) + pane.overhang;
  const wanted = hidden.toVirtual(pane.caretLine) + lines;
  const virtual = Math.max(0, Math.min(wanted, hidden.visibleCount - 1));
  const line = hidden.toPhysical(virtual);
  const edge = wanted < virtual ? text.lineStart(line) : text.lineEnd(line);
  const movesCorner = select && pane.selectsRectangles;
  if (wanted !== virtual && (movesCorner || edge === pane.caret)) return;

  const target = wanted === virtual ? offsetAtColumn(pane, line, column) : edge;
  if (movesCorner && target === text.lineEnd(line)) {
    pane.moveCorner(target, Math.max(0, column - pane.columnOf(target)));
  } else {
    pane.goTo(target, select);
  }
  pane.goalColumn = column;
}

/** Scrolls a page, less one line, and takes the caret along. */
export function moveByPage(pane: Pane, direction: 1 | -1, select: boolean): void {
  const lines = direction * Math.max(1, pane.options.height - 1);
  pane.scroll(pane.firstLine + lines);
  moveByLines(pane, lines, select);
}

/** Moves to the nearest visible line that heads a fold; with `outwards`, a fold around the caret. */
export function moveToFold(pane: Pane, direction: 1 | -1, select: boolean, outwards = false): void {
  const { hidden, text, caretLine } = pane;
  const levels = foldLevels(pane);
  const limit = outwards ? levels.of(caretLine) : Infinity;

  for (let line = caretLine + direction; line >= 0 && line < text.lineCount; line += direction) {
    if (!hidden.isVisible(line) || !levels.isHeader(line) || levels.of(line) >= limit) continue;
    return moveByLines(pane, hidden.toVirtual(line) - hidden.toVirtual(caretLine), select);
  }
}

/** Takes a step that passes over hidden lines, where it would otherwise unfold them. */
function step(pane: Pane, target: number, select: boolean): void {
  const { hidden, text } = pane;
  const line = text.lineAt(target);
  if (!hidden.isVisible(line)) {
    const isForward = target > pane.caret;
    const virtual = hidden.toVirtual(pane.caretLine) + (isForward ? 1 : -1);
    if (virtual < 0 || virtual >= hidden.visibleCount) return;
    const visible = hidden.toPhysical(virtual);
    target = isForward ? text.lineStart(visible) : text.lineEnd(visible);
  }
  pane.goTo(target, select);
}

type Motion = (text: Text, offset: number) => number;

/** Without `select`, it works on the line where a selection at the caret starts or ends. */
export function moveInLine(
  pane: Pane,
  motion: Motion,
  edge: "start" | "end",
  select: boolean,
): void {
  const held = select ? null : pane.selections.at(pane.caret);
  pane.goTo(motion(pane.text, held?.[edge] ?? pane.caret), select);
}

/** Where there is nowhere to go, the selections stay too. */
export function moveIfFound(pane: Pane, motion: Motion, select: boolean): void {
  const target = motion(pane.text, pane.caret);
  if (target !== pane.caret) pane.goTo(target, select);
}

export function moveByWord(pane: Pane, direction: 1 | -1, select: boolean, rules: WordRules): void {
  const target = wordEdge(pane, direction, rules);
  if (target !== pane.caret) step(pane, target, select);
}

/**
 * Without `select`, a selection at the caret collapses to its edge instead. A rectangle's corner
 * goes on past the end of the line.
 */
export function moveByCharacter(pane: Pane, direction: 1 | -1, select: boolean): void {
  const overhang = pane.overhang + direction;
  const isAtLineEnd = pane.caret === endOfLine(pane.text, pane.caret);
  if (select && pane.selectsRectangles && isAtLineEnd && overhang >= 0) {
    return pane.moveCorner(pane.caret, overhang);
  }

  const held = select ? null : pane.selections.at(pane.caret);
  if (held && held.start < held.end && !held.columns) {
    const edge = direction === 1 ? held.end : held.start;
    if (!pane.keepsSelections) return pane.setCaret(edge);
    if (edge !== pane.caret) return pane.moveCaret(edge);
  }
  step(pane, (direction === 1 ? nextCharacter : previousCharacter)(pane.text, pane.caret), select);
}

/** The top or bottom line in view, inside the margin that would make the pane scroll. */
export function edgeOfView(pane: Pane, edge: "top" | "bottom"): number {
  const { hidden, text, options } = pane;
  pane.scroll(pane.firstLine);
  const top = pane.firstLine;
  const bottom = top + options.height - 1;
  const last = hidden.visibleCount - 1;
  return edge === "top"
    ? text.lineStart(hidden.toPhysical(top === 0 ? 0 : top + options.scrollMargin))
    : text.lineEnd(hidden.toPhysical(bottom >= last ? last : bottom - options.scrollMargin));
}
