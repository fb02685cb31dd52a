// Finding literal text and regular expressions, a window of lines at a time.
import type { Text } from "../buffer/text.ts";
import { withPlainEnds } from "../buffer/line_ends.ts";
import { badInput, causeOf, quoted } from "../errors.ts";
import type { Span } from "../selection/selection.ts";

export interface Query {
  readonly pattern: string;
  readonly regex?: boolean;
  readonly ignoreCase?: boolean;
  readonly word?: boolean;
  /** Signs that `word` takes as part of a word, beside letters, digits and `_`. */
  readonly wordCharacters?: string;
}

/** Return false to stop. `groups` is null for a plain literal. */
export type Visit = (from: number, to: number, groups: RegExpExecArray | null) => boolean | void;

/** Anything by which a pattern might match, or look past, a line end. It errs towards yes. */
const MAY_SEE_NEWLINE = /\n|\\[nsWDpPxuc0]|\[\^|\\[tb]-|[\0-\t]-|\(\?[im-]*s/;
const WORD = String.raw`[\p{L}\p{N}\p{M}_]`;
/** Text before a search's start, for `^`, `\b` and lookbehind. */
const CONTEXT = 1024;

const REGEX_PART = /\\[pPu]\{[^}]*\}|\\[^]|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[\]{}]/g;

/** The u flag refuses `\-`, `\"` and a lone `{` or `]`, which mean themselves in every other dialect. */
function withLiteralSigns(source: string): string {
  const plainly = (part: string): string =>
    part.replace(
      /\\([^])/g,
      (escape, sign: string) =>
        /[ !"#%&',:;<=>@_`~-]/.test(sign) ? `\\x${sign.charCodeAt(0).toString(16)}` : escape,
    );
  return source.replace(REGEX_PART, (part) => {
    if (/^\\[<>]$|^\[.*\[:\w+:\]$/.test(part)) {
      throw new Error(`${part} is POSIX; write \\b, \\s, \\d or \\p{L}`);
    }
    return part.length === 1 ? `\\${part}` : plainly(part);
  });
}

/** A form of `text` that matches only itself, anywhere in a regex. */
export const escapeForPattern = (text: string): string => RegExp.escape(withPlainEnds(text));

export function compileRegex(source: string, flags: string): RegExp {
  try {
    return new RegExp(withLiteralSigns(source), `${flags}u`);
  } catch (error) {
    const cause = causeOf(error).split(": ").at(-1)!.replace(
      /^[A-Z]/,
      (first) => first.toLowerCase(),
    );
    throw badInput(
      `bad regex ${quoted(source)}: ${cause}; the syntax is JavaScript's`,
    );
  }
}

export class Matcher {
  readonly query: Query;
  readonly #literal: string;
  readonly regex: RegExp | null = null;
  /** How far a match may run past the line it starts on. */
  readonly #reach: number;

  constructor(query: Query) {
    this.query = query;
    const pattern = this.#literal = withPlainEnds(query.pattern);
    if (pattern === "") throw badInput("the pattern is empty; for each line's start use -r '^'");
    if (query.regex) {
      compileRegex(pattern, "");
      this.#reach = MAY_SEE_NEWLINE.test(pattern) ? Infinity : 0;
    } else this.#reach = pattern.includes("\n") ? pattern.length + 2 : 0;
    if (query.regex || query.ignoreCase || query.word || !pattern.isWellFormed()) {
      const source = query.regex ? pattern : RegExp.escape(pattern);
      const word = `${WORD.slice(0, -1)}${RegExp.escape(query.wordCharacters ?? "")}]`;
      const whole = query.word ? `(?<!${word})(?:${source})(?!${word})` : source;
      this.regex = compileRegex(whole, query.ignoreCase ? "gmi" : "gm");
    }
  }

  /** Visits the matches inside the spans, in order. */
  scan(text: Text, spans: readonly Span[], visit: Visit): void {
    for (const [from, to] of spans) {
      let at = from;
      do {
        const end = this.#reach === Infinity ? to : Math.min(text.windowEnd(at), to);
        at = this.#scanWindow(text, at, end, to, visit);
        if (at < 0) return;
      } while (at < to);
    }
  }

  /** Visits matches that start before `end`. Returns where to go on, or -1 to stop. */
  #scanWindow(text: Text, start: number, end: number, limit: number, visit: Visit): number {
    const { regex } = this;
    const literal = this.#literal;
    const needsContext = regex && (this.#reach > 0 || (start > 0 && text.at(start - 1) !== "\n"));
    const base = needsContext ? Math.max(0, start - CONTEXT) : start;
    const window = text.slice(base, Math.min(end + this.#reach, limit));
    const stop = end - base;
    let next = start - base;
    if (!regex) {
      for (let at; (at = window.indexOf(literal, next)) >= 0 && at < stop;) {
        next = at + literal.length;
        if (visit(base + at, base + next, null) === false) return -1;
      }
      return base + Math.max(next, stop);
    }
    // After a final newline there is no line for an empty match to be on.
    const includesEnd = end === limit &&
      !(window.endsWith("\n") && end === text.length && start < end);
    regex.lastIndex = next;
    for (
      let match;
      (match = regex.exec(window)) && (match.index < stop || (includesEnd && match.index === stop));
    ) {
      next = match.index + match[0].length;
      if (visit(base + match.index, base + next, match) === false) return -1;
      regex.lastIndex = next > match.index
        ? next
        : next + (window.codePointAt(next)! > 0xffff ? 2 : 1);
    }
    return base + Math.max(next, stop);
  }
}

/** A pattern that finds in many lines at once just what this one finds in each, where that is sure. */
function overManyLines({ source, flags }: RegExp): RegExp | null {
  return MAY_SEE_NEWLINE.test(source) || /\(\?[^:]/.test(source)
    ? null
    : new RegExp(source, `${flags}gm`);
}

/** Visits each line from `first` on that a pattern matches. A final newline begins no line. */
export function scanLines(
  text: Text,
  regex: RegExp,
  first: number,
  visit: (line: number) => boolean | void,
): void {
  const overMany = overManyLines(regex);
  for (let end = first < text.lineCount ? text.lineStart(first) : text.length; end < text.length;) {
    const start = end;
    const window = text.slice(start, end = text.windowEnd(start));
    const lines = window.endsWith("\n") ? window.slice(0, -1) : window;
    // With the m flag, these two would end a line for ^ and $.
    if (overMany && !lines.includes("\u2028") && !lines.includes("\u2029")) {
      for (overMany.lastIndex = 0; overMany.test(lines);) {
        const line = text.lineAt(start + overMany.lastIndex);
        if (visit(line) === false) return;
        overMany.lastIndex = text.lineEnd(line) + 1 - start;
      }
      continue;
    }
    let line = text.lineAt(start);
    for (const content of lines.split("\n")) {
      if (regex.test(content) && visit(line) === false) return;
      line++;
    }
  }
}
