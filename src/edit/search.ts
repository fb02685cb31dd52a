// Finding literal text and regular expressions, a window of lines at a time.
import { splitsPair } from "../buffer/chunk.ts";
import { withPlainEnds } from "../buffer/line_ends.ts";
import type { Text } from "../buffer/text.ts";
import { badInput } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { LETTERS, Pattern, withPatternEnds } from "./regex.ts";

export interface Query {
  readonly pattern: string;
  readonly regex?: boolean;
  readonly ignoreCase?: boolean;
  readonly word?: boolean;
  /** Signs that `word` takes as part of a word, beside letters, digits and `_`. */
  readonly wordCharacters?: string;
  /** No match holds a line end, or looks past one. */
  readonly perLine?: boolean;
  /** Only the first match; with `perLine`, the first in each line. */
  readonly first?: boolean;
  /** `\w` knows every letter. */
  readonly wideWords?: boolean;
}

/** Return false to stop. `groups` is null for a plain literal. */
export type Visit = (from: number, to: number, groups: RegExpExecArray | null) => boolean | void;

/** How much of the text around a span a lookbehind or a lookahead can see. */
const CONTEXT = 1024;

/** A form of `text` that matches only itself, anywhere in a regex. */
export const escapeForPattern = (text: string): string => RegExp.escape(withPlainEnds(text));

/** The signs that are part of a word in a buffer: its mode's, and those of `noWordSep`. */
export const wordCharactersOf = ({ syntax, options }: Content): string =>
  (syntax.mode.definition.wordCharacters ?? "") + options.wordCharacters;

export function compileRegex(source: string, flags: string): RegExp {
  return new RegExp(new Pattern(source).source({ multiline: flags.includes("m") }), `${flags}u`);
}

/**
 * Finds a query's matches. A match lies inside a span, but `^`, `$`, `\b` and lookarounds see the
 * text around the span.
 */
export class Matcher {
  readonly query: Query;
  /** Null for a plain literal. */
  readonly pattern: Pattern | null = null;
  /** How far a match may run past the line it starts on. */
  readonly reach: number;
  /** The pattern, with each line end as "\n". */
  readonly literal: string;
  readonly #regexes = new Map<string, RegExp>();
  readonly #asksAboutWords: boolean;
  /** How much text after a span can decide a match. Two units hold any one character. */
  readonly #lookahead: number;

  constructor(query: Query) {
    const literal = withPatternEnds(query.pattern);
    if (literal === "") throw badInput("the pattern is empty; for each line's start use -r '^'");

    this.query = query;
    this.literal = literal;
    const hasBreak = literal.includes("\n");
    const isPlain = !query.ignoreCase && !query.word && literal.isWellFormed();
    if (query.regex || !isPlain || (query.perLine && hasBreak)) {
      this.pattern = new Pattern(query.regex ? literal : RegExp.escape(literal));
    }

    if (query.regex) this.reach = !query.perLine && this.pattern!.seesOtherLines ? Infinity : 0;
    else this.reach = hasBreak ? literal.length + 2 : 0;
    this.#asksAboutWords = Boolean(query.word || this.pattern?.hasWordBoundary);
    this.#lookahead = this.pattern?.looksAhead ? CONTEXT : 2;
  }

  /** Visits the matches inside the spans, in order. */
  scan(text: Text, spans: Iterable<Span>, visit: Visit): void {
    const chosen = this.query.first ? firstOnly(text, this.query, visit) : visit;
    const visitor = this.query.regex ? withoutTouchingEmpties(chosen) : chosen;
    for (const [from, to] of spans) {
      text.format.codec.doubt?.checkMatches(text, from, to, this.#regex(false, 0));
      let at = from;
      do {
        const end = this.reach === Infinity ? to : Math.min(text.windowEnd(at), to);
        at = this.pattern
          ? this.#scanForPattern(text, [at, end], to, visitor)
          : this.#scanForLiteral(text, [at, end], to, visitor);
        if (at < 0) return;
      } while (at < to);
    }
  }

  /** Visits the matches that start in a window. Returns where to go on, or -1 to stop. */
  #scanForLiteral(text: Text, [start, end]: Span, limit: number, visit: Visit): number {
    const { literal } = this;
    const window = text.slice(start, Math.min(end + this.reach, limit));
    let next = 0;
    while (true) {
      const at = window.indexOf(literal, next);
      if (at < 0 || start + at >= end) return Math.max(start + next, end);
      next = at + literal.length;
      if (visit(start + at, start + next, null) === false) return -1;
    }
  }

  /** As `#scanForLiteral`. */
  #scanForPattern(text: Text, [start, end]: Span, limit: number, visit: Visit): number {
    const startsLine = start === 0 || text.at(start - 1) === "\n";
    const base = startsLine && this.reach === 0 ? start : Math.max(0, start - CONTEXT);
    const reachesLimit = end + this.reach >= limit;
    const after = reachesLimit ? text.slice(limit, limit + this.#lookahead) : "";
    const window = text.slice(base, reachesLimit ? limit : end + this.reach) + after;
    const isAscii = this.#asksAboutWords && !/[^\0-\x7f]/.test(window);
    const regex = this.#regex(isAscii, 0);
    const lastStart = end === limit && !endsBeforeLine(text, start, end) ? end : end - 1;

    let next = start;
    for (let from = start; from <= lastStart;) {
      let match = matchFrom(regex, window, from - base);
      if (match && base + match.index <= lastStart && base + regex.lastIndex > limit) {
        match = matchFrom(this.#regex(isAscii, [...after].length), window, match.index);
      }
      if (!match || base + match.index > lastStart) break;

      next = base + match.index + match[0].length;
      if (visit(base + match.index, next, match) === false) return -1;
      const step = splitsPair(window, next - base + 1) ? 2 : 1;
      from = match[0] === "" ? next + step : next;
    }
    return Math.max(next, end);
  }

  /** A regex whose matches leave alone the last `spared` characters of a window. */
  #regex(isAscii: boolean, spared: number): RegExp {
    const key = `${isAscii} ${spared}`;
    const known = this.#regexes.get(key);
    if (known) return known;

    const { word, wordCharacters = "", ignoreCase, perLine, wideWords } = this.query;
    const pattern = this.pattern ?? new Pattern(RegExp.escape(this.literal));
    let source = pattern.source({ multiline: true, perLine, isAscii, wideWords });
    if (word) {
      source = asWholeWord(source, isAscii ? "\\w" : LETTERS, RegExp.escape(wordCharacters));
    }
    if (spared > 0) source = `(?:${source})(?=[^]{${spared}})`;

    const regex = new RegExp(source, ignoreCase ? "gimu" : "gmu");
    this.#regexes.set(key, regex);
    return regex;
  }
}

/** A mode's sign joins only a word: in SCSS, `-gap` is one, but the `-` of `-$gap` is a minus. */
function asWholeWord(source: string, letters: string, signs: string): string {
  const whole = `(?<![${letters}])(?:${source})(?![${letters}])`;
  if (signs === "") return whole;

  const inWord = `[${letters}${signs}]`;
  return `(?<![${signs}](?=${inWord}))${whole}(?!(?<=${inWord})[${signs}])`;
}

/** V8 also tries an empty match between the halves of a character. */
function matchFrom(regex: RegExp, window: string, index: number): RegExpExecArray | null {
  regex.lastIndex = index;
  let match = regex.exec(window);
  while (match && splitsPair(window, match.index)) {
    regex.lastIndex = match.index + 1;
    match = regex.exec(window);
  }
  return match;
}

/** A window that ends with a newline has no part in what follows, unless that is an empty line. */
const endsBeforeLine = (text: Text, start: number, end: number): boolean =>
  start < end && text.at(end - 1) === "\n" && text.at(end) !== "\n";

/** As in sed, an empty match that touches the end of the one before does not count. */
function withoutTouchingEmpties(visit: Visit): Visit {
  let previousEnd = -1;
  return (from, to, groups) => {
    if (to === previousEnd) return;
    previousEnd = to;
    return visit(from, to, groups);
  };
}

function firstOnly(text: Text, { perLine }: Query, visit: Visit): Visit {
  let lineEnd = -1;
  return (from, to, groups) => {
    if (from <= lineEnd) return;
    lineEnd = text.lineEnd(text.lineAt(from));
    return visit(from, to, groups) !== false && Boolean(perLine);
  };
}
