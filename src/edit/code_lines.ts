import { Brackets, CLOSERS, OPENERS } from "../syntax/brackets.ts";
import { indentWidth } from "../syntax/folds.ts";
import type { Syntax } from "../syntax/syntax.ts";

const RECENT_LINES = 256;

export interface CodeLine {
  /** With no comments, no text in its strings, and no blanks around it. */
  readonly code: string;
  /** Of its indentation. */
  readonly width: number;
  readonly leavesBracketOpen: boolean;
  /** The columns of the brackets that it closes for lines above. */
  readonly closers: readonly number[];
}

/** What indenting asks about lines again and again, in a text that does not change meanwhile. */
export class CodeLines {
  readonly #syntax: Syntax;
  readonly #tabSize: number;
  readonly #brackets: Brackets;
  readonly #recent = new Map<number, CodeLine>();
  readonly #statementStarts = new Map<number, number>();

  constructor(syntax: Syntax, tabSize: number) {
    this.#syntax = syntax;
    this.#tabSize = tabSize;
    this.#brackets = new Brackets(syntax);
  }

  at(line: number): CodeLine {
    const known = this.#recent.get(line);
    if (known) return known;

    const code = this.#syntax.code(line);
    const closers: number[] = [];
    let depth = 0;
    for (let column = 0; column < code.length; column++) {
      if (OPENERS.includes(code[column])) depth++;
      else if (!CLOSERS.includes(code[column])) continue;
      else if (depth > 0) depth--;
      else closers.push(column);
    }

    const width = indentWidth(this.#syntax.text.line(line), this.#tabSize);
    const read = { code: code.trim(), width, leavesBracketOpen: depth > 0, closers };
    if (this.#recent.size >= RECENT_LINES) this.#recent.clear();
    this.#recent.set(line, read);
    return read;
  }

  /** The line that opens the bracket at a column of a line. */
  openerLine(line: number, column: number): number | null {
    const { text } = this.#syntax;
    const opener = this.#brackets.openerOf(text.lineStart(line) + column);
    return opener === null ? null : text.lineAt(opener);
  }

  /** The line where what ends on this line began: before its brackets, strings and comments. */
  statementStart(line: number): number {
    let start = line;
    while (!this.#statementStarts.has(start)) {
      const closer = this.at(start).closers.at(-1);
      const opener = closer === undefined ? null : this.openerLine(start, closer);
      const earlier = opener ?? this.#syntax.continued(start)?.line ?? start;
      if (earlier >= start) break;
      start = earlier;
    }

    start = this.#statementStarts.get(start) ?? start;
    if (start < line) this.#statementStarts.set(line, start);
    return start;
  }
}
