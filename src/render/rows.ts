// One line of a pane, with its gutter, as a row of exactly the width asked for.
import { NO_SHORTCUT } from "../buffer/markers.ts";
import { printable, styled } from "../io/terminal.ts";
import { characterEnd, columnAt, widthAt } from "../selection/characters.ts";
import type { Pane } from "../selection/pane.ts";
import { type Span, spanOfColumns } from "../selection/selection.ts";
import { foldLevels } from "../selection/objects.ts";
import { isBlank } from "../syntax/folds.ts";
import { KEYWORDS, type Theme } from "./theme.ts";

/** Lexing as far as a later line, or a longer one, would keep the user waiting for mere colour. */
const MOST_LEXED = 3_000_000;
const LONGEST_LEXED = 20_000;

export const widthOf = (text: string): number => columnAt(text, text.length, 8);

/** Plain text made safe, and cut or padded to a width. */
export function fit(text: string, width: number): string {
  const safe = printable(text.slice(0, width * 4)).replace(/[\t\n]/g, " ");
  if (widthOf(safe) <= width) return safe + " ".repeat(width - widthOf(safe));
  let end = 0;
  while (widthOf(safe.slice(0, characterEnd(safe, end))) < width) end = characterEnd(safe, end);
  return width > 0 ? fit(`${safe.slice(0, end)}…`, width) : "";
}

export class RowPainter {
  readonly #pane: Pane;
  readonly #theme: Theme;
  readonly #digits: number;
  readonly #textWidth: number;
  /** Columns scrolled off to the left, to keep the caret in sight. */
  readonly #shift: number;

  constructor(pane: Pane, theme: Theme, width: number) {
    this.#pane = pane;
    this.#theme = theme;
    this.#digits = Math.max(2, String(pane.text.lineCount).length);
    this.#textWidth = Math.max(1, width - this.#digits - 5);
    const column = pane.hasSelection
      ? pane.columnOf(
        Math.max(
          pane.selections.at(pane.caret)?.start ?? pane.caret,
          pane.text.lineStart(pane.caretLine),
        ),
      )
      : pane.columnOf(pane.caret);
    this.#shift = column < this.#textWidth - 1 ? 0 : column - (this.#textWidth >> 1);
  }

  paint(line: number): string {
    const pane = this.#pane;
    const theme = this.#theme;
    const { text } = pane;
    const isCaretLine = line === pane.caretLine;
    const [marker] = pane.document.markers.within(text.lineStart(line), text.lineEnd(line));
    const sign = !marker ? " " : marker.shortcut === NO_SHORTCUT ? "•" : fit(marker.shortcut, 1);
    const isSelected = !theme.selection && this.#selectedOn(line, text.line(line)).length > 0;
    const number = `${isCaretLine ? ">" : isSelected ? "*" : " "}${
      String(line + 1).padStart(this.#digits)
    }`;
    const folded = this.#foldedBelow(line);
    const foldMark = folded > 0 ? "▸" : this.#isHeader(line) ? "▾" : " ";
    return styled(sign, theme.marker) +
      styled(number, isCaretLine ? theme.caretLine : theme.gutter) +
      styled(` ${foldMark}│`, theme.gutter) + this.#content(line, folded);
  }

  #isLexed(line: number): boolean {
    const { text } = this.#pane;
    return text.lineEnd(line) < MOST_LEXED &&
      text.lineEnd(line) - text.lineStart(line) < LONGEST_LEXED;
  }

  #isHeader(line: number): boolean {
    return this.#isLexed(line) && !isBlank(this.#pane.text.line(line)) &&
      foldLevels(this.#pane).isHeader(line);
  }

  #foldedBelow(line: number): number {
    const { hidden, text } = this.#pane;
    const fold = hidden.folds.find(([from]) => text.lineAt(from) === line);
    return fold ? text.lineAt(fold[1]) - line : 0;
  }

  /** In offsets from the line's start. */
  #selectedOn(line: number, content: string): Span[] {
    const { text, selections, options } = this.#pane;
    const start = text.lineStart(line);
    const spans: Span[] = [];
    for (const selection of selections.within(start, start + content.length)) {
      const { columns, start: from, end: to, isLines } = selection;
      if (to === start && from < to && !isLines && !columns) continue;
      spans.push(
        columns ? spanOfColumns(content, 0, columns, options.tabSize) : [from - start, to - start],
      );
    }
    return spans;
  }

  /** The style of each unit of a line. */
  #syntaxStyles(line: number, content: string): string[] {
    const theme = this.#theme;
    const { syntax } = this.#pane.content;
    if (!theme.string || !this.#isLexed(line)) return [];
    const styles = new Array<string>(content.length);
    for (const { from, to, kind, mode } of syntax.tokens(line)) {
      styles.fill(theme[kind], from, to);
      const isProse = mode.definition.indent?.copies || !mode.definition.lineComment;
      if (kind !== "code" || isProse) continue;
      for (const { 0: word, index } of content.slice(from, to).matchAll(/[\w$]+/g)) {
        const style = /^\d/.test(word) ? theme.number : KEYWORDS.has(word) ? theme.keyword : null;
        if (style) styles.fill(style, from + index, from + index + word.length);
      }
    }
    return styles;
  }

  #content(line: number, folded: number): string {
    const pane = this.#pane;
    const theme = this.#theme;
    const { tabSize } = pane.options;
    const room = this.#textWidth;
    const content = pane.text.line(line);
    const caret = pane.caret - pane.text.lineStart(line);
    const styles = this.#syntaxStyles(line, content);
    const selected = this.#selectedOn(line, content);
    let row = "";
    let run = "";
    let runStyle = "";
    let used = 0;
    let nextSpan = 0;
    const put = (cell: string, width: number, style: string): void => {
      if (style !== runStyle) [row, run, runStyle] = [row + styled(run, runStyle), "", style];
      run += cell;
      used += width;
    };
    // One step past the end, where the caret may stand.
    for (let at = 0, column = 0, end; at <= content.length && used < room; at = end) {
      const isEnd = at === content.length;
      const character = isEnd ? " " : content.slice(at, characterEnd(content, at));
      end = at + character.length;
      const span = isEnd ? 1 : widthAt(content, at, end, column, tabSize);
      const from = column;
      if ((column += span) <= this.#shift && this.#shift > 0) continue;
      const isBlankCell = character === "\t" || from < this.#shift;
      const cell = isBlankCell
        ? " ".repeat(column - Math.max(from, this.#shift))
        : printable(character);
      const width = cell === character ? span : widthOf(cell);
      while (selected[nextSpan]?.[1] <= at) nextSpan++;
      const style = at === caret
        ? theme.caret
        : selected[nextSpan]?.[0] <= at
        ? theme.selection
        : styles[at] ?? "";
      if (used + width > room - (end < content.length ? 1 : 0)) {
        put("…".padEnd(room - used), room - used, theme.gutter);
      } else put(cell, width, style);
    }
    const note = folded > 0 ? `… ${folded} more` : "";
    put(fit(note, room - used), room - used, note && theme.gutter);
    return row + styled(run, runStyle);
  }
}
