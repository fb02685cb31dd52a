// Folds, which follow indentation.
import type { Syntax } from "./syntax.ts";

/** The display width of a line's leading blanks. */
export function indentWidth(line: string, tabSize: number): number {
  let width = 0;
  for (let at = 0; line[at] === " " || line[at] === "\t"; at++) {
    width += line[at] === " " ? 1 : tabSize - width % tabSize;
  }
  return width;
}

export function indentLength(line: string): number {
  let length = 0;
  while (length < line.length && (line[length] === " " || line[length] === "\t")) length++;
  return length;
}

export const isBlank = (line: string): boolean => indentLength(line) === line.length;

export class FoldLevels {
  readonly #syntax: Syntax;
  readonly #tabSize: number;
  /** The last run of blank lines that was measured. */
  #gap = { first: 0, last: -1, level: 0 };

  constructor(syntax: Syntax, tabSize: number) {
    this.#syntax = syntax;
    this.#tabSize = tabSize;
  }

  /** A blank line goes with its deeper neighbour. */
  of(line: number): number {
    const own = this.#ownLevel(line);
    if (own !== null) return own;
    if (line < this.#gap.first || line > this.#gap.last) {
      const { lineCount } = this.#syntax.text;
      let first = line;
      let last = line;
      while (first > 0 && this.#ownLevel(first - 1) === null) first--;
      while (last + 1 < lineCount && this.#ownLevel(last + 1) === null) last++;
      const above = first > 0 ? this.#ownLevel(first - 1)! : 0;
      const below = last + 1 < lineCount ? this.#ownLevel(last + 1)! : 0;
      this.#gap = { first, last, level: Math.max(above, below) };
    }
    return this.#gap.level;
  }

  isHeader(line: number): boolean {
    return line + 1 < this.#syntax.text.lineCount && this.of(line + 1) > this.of(line);
  }

  /** The first and last line of the fold that a line heads, or else lies in. */
  around(line: number): [number, number] {
    const { text } = this.#syntax;
    const inner = this.of(line) + (this.isHeader(line) ? 1 : 0);
    let first = line;
    let last = line;
    while (first > 0 && this.of(first) >= inner) first--;
    while (last + 1 < text.lineCount && this.of(last + 1) >= inner) last++;
    while (last > first && text.lineStart(last) === text.lineEnd(last)) last--;
    return [first, last];
  }

  /** The text of a string or comment never ends the fold that it began in. */
  #ownLevel(line: number): number | null {
    const { text } = this.#syntax;
    const content = text.line(line);
    if (isBlank(content)) return null;
    const width = indentWidth(content, this.#tabSize);
    const open = this.#syntax.continued(line);
    return open ? Math.max(width, indentWidth(text.line(open.line), this.#tabSize)) : width;
  }
}
