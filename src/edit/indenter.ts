import type { Content } from "../selection/pane.ts";
import { isBlank } from "../syntax/folds.ts";
import type { IndentRules } from "../syntax/mode.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { CodeLines } from "./code_lines.ts";

type Pattern = "opens" | "closes" | "ends" | "single" | "ignores";

interface Gap {
  readonly line: number;
  readonly rules: IndentRules;
  /** The nearest line above it that has code. */
  readonly previous: number | null;
  /** The widths that lines with no code got there, by their old widths where those have meaning. */
  readonly widths: Map<number, number>;
}

const COPIES: IndentRules = { copies: true };

/** Works out how far lines should be indented. Ask in order: each builds on those above. */
export class Indenter {
  readonly #syntax: Syntax;
  readonly #lines: CodeLines;
  readonly #step: number;
  readonly #decided = new Map<number, number>();
  readonly #patterns = new Map<string, RegExp>();
  /** For each old width, where the last search for a line that shallow began and ended. */
  readonly #peers = new Map<number, { from: number; found: number }>();
  /** The last line with no code that was asked about. A run of comments is then walked once. */
  #gap: Gap | undefined;
  #rules = COPIES;

  constructor({ syntax, options }: Content) {
    this.#syntax = syntax;
    this.#lines = new CodeLines(syntax, options.tabSize);
    this.#step = options.indentSize;
  }

  /** The width for a line, or null where it must stay as it is. */
  widthFor(line: number): number | null {
    this.#rules = this.#syntax.modeAt(line).definition.indent ?? COPIES;
    const width = this.#compute(line);
    if (width === null) return null;
    this.#decided.set(line, Math.max(0, width));
    return Math.max(0, width);
  }

  /** Whether a line starts with something that moves it out, such as `}` or `else:`. */
  isCloser(line: number): boolean {
    this.#rules = this.#syntax.modeAt(line).definition.indent ?? COPIES;
    return !this.#rules.copies && (/^[)\]{}]/.test(this.#code(line)) || this.#is("closes", line));
  }

  #compute(line: number): number | null {
    const open = this.#syntax.continued(line);
    if (open?.kind === "string") return null;
    if (open) {
      const isStarred = this.#syntax.text.line(line).trimStart().startsWith("*");
      const inset = isStarred ? 1 : this.#oldWidth(line) - this.#oldWidth(open.line);
      return this.#width(open.line) + inset;
    }
    if (this.#is("ignores", line)) return null;

    const previous = this.#previous(line);
    const { code, closers } = this.#lines.at(line);
    const widths = code === "" ? this.#enterGap(line, previous).widths : undefined;
    if (previous === null) return this.#rules.copies || this.#rules.significant ? null : 0;
    if (this.#rules.copies) return this.#width(previous);

    const opener = /^[)\]}]/.test(code) ? this.#lines.openerLine(line, closers[0]) : null;
    if (opener !== null) return this.#width(this.#lines.statementStart(opener));

    const old = this.#rules.significant ? this.#oldWidth(line) : 0;
    const width = widths?.get(old) ?? this.#after(previous, line);
    widths?.set(old, width);
    return width;
  }

  #enterGap(line: number, previous: number | null): Gap {
    const rules = this.#rules;
    const isSame = this.#gap?.rules === rules && this.#gap.previous === previous;
    this.#gap = { line, rules, previous, widths: isSame ? this.#gap!.widths : new Map() };
    return this.#gap;
  }

  #after(previous: number, line: number): number {
    const code = this.#code(line);
    const start = this.#lines.statementStart(previous);
    const out = this.#is("closes", line) ? this.#step : 0;
    const opensLevel = this.#lines.at(previous).leavesBracketOpen || this.#is("opens", previous);
    if (opensLevel) return this.#width(start) + this.#step - out;
    if (this.#rules.significant) return this.#keptLevel(line, start);
    if (this.#is("single", previous, start)) {
      return this.#width(start) + (code.startsWith("{") ? 0 : this.#step);
    }
    if (this.#is("ends", previous)) return this.#width(start) - this.#step - out;
    return this.#width(this.#outsideSingles(start, /^else\b/.test(code))) - out;
  }

  /** Goes back to the level of the nearest line that was not indented deeper. */
  #keptLevel(line: number, previous: number): number {
    const old = this.#oldWidth(line);
    if (old >= this.#oldWidth(previous)) {
      const closes = this.#is("closes", line) && !this.#is("opens", previous);
      return this.#width(previous) - (closes ? this.#step : 0);
    }

    const known = this.#peers.get(old);
    let peer = previous;
    while (peer !== known?.from && this.#oldWidth(peer) > old) {
      const above = this.#previous(peer);
      if (above === null) break;
      peer = this.#lines.statementStart(above);
    }
    if (peer === known?.from) peer = known.found;
    this.#peers.set(old, { from: previous, found: peer });
    return this.#width(peer);
  }

  /** After the body of an `if (x)` with no braces, the level is that of the `if` again. */
  #outsideSingles(body: number, stopAtIf: boolean): number {
    let start = body;
    while (!this.#code(start).startsWith("{")) {
      const above = this.#previous(start);
      if (above === null) break;
      const head = this.#lines.statementStart(above);
      if (!this.#is("single", above, head)) break;
      start = head;
      if (stopAtIf && /\bif\b/.test(this.#code(head))) break;
      // An `else` belongs to the `if` above its branch, which may itself be a single statement.
      const branch = /^else\b/.test(this.#code(head)) ? this.#previous(head) : null;
      if (branch !== null) start = this.#outsideSingles(this.#lines.statementStart(branch), true);
    }
    return start;
  }

  /** The nearest line above that has code, or any text where lines only copy. */
  #previous(line: number): number | null {
    const rules = this.#rules;
    for (let above = line - 1; above >= 0; above--) {
      const content = rules.copies ? this.#syntax.text.line(above) : this.#code(above);
      if (!isBlank(content) && !this.#is("ignores", above)) return above;
      if (above === this.#gap?.line && rules === this.#gap.rules) return this.#gap.previous;
    }
    return null;
  }

  #code(line: number): string {
    return this.#lines.at(line).code;
  }

  /** Tests a line, or a statement's first and last line together. */
  #is(pattern: Pattern, line: number, start: number = line): boolean {
    const source = this.#rules[pattern];
    if (source === undefined) return false;
    if (!this.#patterns.has(source)) this.#patterns.set(source, new RegExp(source));
    const first = start < line ? this.#code(start) : "";
    return this.#patterns.get(source)!.test(first + this.#code(line));
  }

  #oldWidth(line: number): number {
    return this.#lines.at(line).width;
  }

  #width(line: number): number {
    return this.#decided.get(line) ?? this.#oldWidth(line);
  }
}
