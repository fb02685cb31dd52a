import type { Content } from "../selection/pane.ts";
import { CLOSERS, matchingBracket, OPENERS } from "../syntax/brackets.ts";
import { indentWidth, isBlank } from "../syntax/folds.ts";
import type { IndentRules } from "../syntax/mode.ts";
import type { Syntax } from "../syntax/syntax.ts";

type Pattern = "opens" | "closes" | "ends" | "single" | "ignores";

/** Works out how far lines should be indented. Ask in order: each builds on those above. */
export class Indenter {
  readonly #syntax: Syntax;
  readonly #tabSize: number;
  readonly #step: number;
  readonly #decided = new Map<number, number>();
  readonly #patterns = new Map<string, RegExp>();
  #rules: IndentRules = {};

  constructor({ syntax, options }: Content) {
    this.#syntax = syntax;
    this.#tabSize = options.tabSize;
    this.#step = options.indentSize;
  }

  /** The width for a line, or null where it must stay as it is. */
  widthFor(line: number): number | null {
    this.#rules = this.#syntax.modeAt(line).definition.indent ?? { copies: true };
    const width = this.#compute(line);
    if (width === null) return null;
    this.#decided.set(line, Math.max(0, width));
    return Math.max(0, width);
  }

  /** Whether a line starts with something that moves it out, such as `}` or `else:`. */
  isCloser(line: number): boolean {
    this.#rules = this.#syntax.modeAt(line).definition.indent ?? { copies: true };
    return !this.#rules.copies && (/^[)\]{}]/.test(this.#code(line)) || this.#is("closes", line));
  }

  #compute(line: number): number | null {
    const open = this.#syntax.continued(line);
    if (open?.kind === "string") return null;
    if (open) {
      const isStarred = this.#syntax.text.line(line).trimStart().startsWith("*");
      return this.#width(open.line) +
        (isStarred ? 1 : this.#oldWidth(line) - this.#oldWidth(open.line));
    }
    if (this.#is("ignores", line)) return null;
    const previous = this.#previous(line);
    if (previous === null) return this.#rules.copies || this.#rules.significant ? null : 0;
    if (this.#rules.copies) return this.#width(previous);
    if (/^[)\]}]/.test(this.#code(line))) {
      const opener = this.#openerLine(line, this.#syntax.code(line).search(/\S/));
      if (opener !== null) return this.#width(this.#statementStart(opener));
    }
    const start = this.#statementStart(previous);
    const out = this.#is("closes", line) ? this.#step : 0;
    const opensLevel = this.#brackets(previous).opens || this.#is("opens", previous);
    if (opensLevel) return this.#width(start) + this.#step - out;
    if (this.#rules.significant) return this.#keptLevel(line, start);
    if (this.#is("single", previous, start)) {
      return this.#width(start) + (this.#code(line).startsWith("{") ? 0 : this.#step);
    }
    if (this.#is("ends", previous)) return this.#width(start) - this.#step - out;
    return this.#width(this.#outsideSingles(start, /^else\b/.test(this.#code(line)))) - out;
  }

  /** Goes back to the level of the nearest line that was not indented deeper. */
  #keptLevel(line: number, previous: number): number {
    const old = this.#oldWidth(line);
    if (old >= this.#oldWidth(previous)) {
      return this.#width(previous) -
        (this.#is("closes", line) && !this.#is("opens", previous) ? this.#step : 0);
    }
    let peer = previous;
    for (let above; this.#oldWidth(peer) > old && (above = this.#previous(peer)) !== null;) {
      peer = this.#statementStart(above);
    }
    return this.#width(peer);
  }

  /** After the body of an `if (x)` with no braces, the level is that of the `if` again. */
  #outsideSingles(start: number, stopAtIf: boolean): number {
    for (
      let above;
      !this.#code(start).startsWith("{") && (above = this.#previous(start)) !== null;
    ) {
      const head = this.#statementStart(above);
      if (!this.#is("single", above, head)) break;
      start = head;
      if (stopAtIf && /\bif\b/.test(this.#code(head))) break;
      // An `else` belongs to the `if` above its branch, which may itself be a single statement.
      const branch = /^else\b/.test(this.#code(head)) ? this.#previous(head) : null;
      if (branch !== null) start = this.#outsideSingles(this.#statementStart(branch), true);
    }
    return start;
  }

  /** The line where what ends on this line began: before its brackets, strings and comments. */
  #statementStart(line: number): number {
    while (true) {
      const open = this.#syntax.continued(line);
      const { lastCloser } = this.#brackets(line);
      const earlier = (lastCloser >= 0 ? this.#openerLine(line, lastCloser) : null) ?? open?.line ??
        line;
      if (earlier >= line) return line;
      line = earlier;
    }
  }

  #openerLine(line: number, column: number): number | null {
    const { text } = this.#syntax;
    const opener = matchingBracket(this.#syntax, text.lineStart(line) + column);
    return opener === null ? null : text.lineAt(opener);
  }

  /** Whether a line leaves a bracket open, and the column of the last that it closes from above. */
  #brackets(line: number): { opens: boolean; lastCloser: number } {
    const code = this.#syntax.code(line);
    let depth = 0;
    let lastCloser = -1;
    for (let at = 0; at < code.length; at++) {
      if (OPENERS.includes(code[at])) depth++;
      else if (CLOSERS.includes(code[at])) depth > 0 ? depth-- : lastCloser = at;
    }
    return { opens: depth > 0, lastCloser };
  }

  /** The nearest line above that has code, or any text where lines only copy. */
  #previous(line: number): number | null {
    while (--line >= 0) {
      const content = this.#rules.copies ? this.#syntax.text.line(line) : this.#code(line);
      if (!isBlank(content) && !this.#is("ignores", line)) return line;
    }
    return null;
  }

  #code(line: number): string {
    return this.#syntax.code(line).trim();
  }

  /** Tests a line, or a statement's first and last line together. */
  #is(pattern: Pattern, line: number, start: number = line): boolean {
    const source = this.#rules[pattern];
    if (source === undefined) return false;
    if (!this.#patterns.has(source)) this.#patterns.set(source, new RegExp(source));
    return this.#patterns.get(source)!.test(
      (start < line ? this.#code(start) : "") + this.#code(line),
    );
  }

  #oldWidth(line: number): number {
    return indentWidth(this.#syntax.text.line(line), this.#tabSize);
  }

  #width(line: number): number {
    return this.#decided.get(line) ?? this.#oldWidth(line);
  }
}
