// Translates Java's regular expressions into JavaScript's, for the u flag.
import { badInput, quoted } from "../../errors.ts";
import { JavaException } from "../values.ts";
import { characterTest } from "./numbers.ts";

export interface Translation {
  readonly source: string;
  /** For each of Java's groups, its number in `source`. Atomic groups need some of their own. */
  readonly groups: readonly number[];
}

/** What matches one character: the inside of brackets, or else a whole pattern. */
type Characters = { inside: string } | { pattern: string };

const ENDS = String.raw`\n\r\x85\u2028\u2029`;
const START = "(?<![^])";
const END = "(?![^])";
const NOT_IN_CRLF = String.raw`(?<!\r(?=\n))`;
const LETTER = String.raw`[\p{L}\p{Nd}\p{Mn}_]`;
const BOUNDARY = `(?<=${LETTER})(?!${LETTER})|(?<!${LETTER})(?=${LETTER})`;
const LAST_LINE_END = String.raw`(?=(?:\r\n|[${ENDS}])?${END})${NOT_IN_CRLF}`;

const ANCHORS: Record<string, string> = {
  A: START,
  z: END,
  Z: LAST_LINE_END,
  b: `(?:${BOUNDARY})`,
  B: `(?!${BOUNDARY})`,
  R: String.raw`(?:\r\n|[\v\f${ENDS}])`,
};

const CONTROLS: Record<string, number> = { t: 9, n: 10, r: 13, f: 12, a: 7, e: 27 };

/** Classes by name or letter: as they are by default, and where that differs with `(?U)`. */
const CLASSES: Record<string, [ascii: string, unicode?: string]> = {
  d: ["0-9", String.raw`\p{Nd}`],
  w: [String.raw`\w`, String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}`],
  s: [String.raw` \t-\r`, String.raw`\p{White_Space}`],
  h: [String.raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`],
  v: [String.raw`\v\f${ENDS}`],
  Lower: ["a-z", String.raw`\p{Lowercase}`],
  Upper: ["A-Z", String.raw`\p{Uppercase}`],
  Alpha: ["a-zA-Z", String.raw`\p{Alphabetic}`],
  Digit: ["0-9", String.raw`\p{Nd}`],
  Alnum: ["a-zA-Z0-9", String.raw`\p{Alphabetic}\p{Nd}`],
  Punct: [String.raw`!-\/:-@\[-\x60\{-~`, String.raw`\p{P}`],
  Space: [String.raw` \t-\r`, String.raw`\p{White_Space}`],
  Blank: [String.raw` \t`, String.raw`\p{Zs}\t`],
  Graph: ["!-~"],
  Print: [" -~"],
  Cntrl: [String.raw`\x00-\x1f\x7f`],
  XDigit: ["0-9a-fA-F"],
  Letter: [String.raw`\p{L}`],
  Punctuation: [String.raw`\p{P}`],
  WhiteSpace: [String.raw`\p{White_Space}`],
  InBasicLatin: [String.raw`\x00-\x7f`],
  InCombiningDiacriticalMarks: [String.raw`\u0300-\u036f`],
};

const patternOf = (set: Characters): string => "inside" in set ? `[${set.inside}]` : set.pattern;

const negated = (set: Characters): Characters => ({
  pattern: "inside" in set ? `[^${set.inside}]` : `(?:(?!${set.pattern})[^])`,
});

function union(sets: readonly Characters[]): Characters {
  if (sets.every((set) => "inside" in set)) return { inside: sets.map((s) => s.inside).join("") };
  // A lookahead, so that members which overlap do not multiply the backtracking.
  return { pattern: `(?:(?=${sets.map(patternOf).join("|")})[^])` };
}

function escaped(code: number): string {
  const text = String.fromCodePoint(code);
  if (/[a-zA-Z0-9_ ]/.test(text)) return text;
  return code === 10 ? String.raw`\n` : `\\u{${code.toString(16)}}`;
}

class Translator {
  readonly #original: string;
  readonly #text: string;
  readonly #isSearch: boolean;
  #at = 0;
  #flags: string;
  /** For each group of the translation in order, whether it is one of Java's. */
  readonly #captures: boolean[] = [];

  constructor(pattern: string, flags: string, isSearch: boolean) {
    const quote = (_: string, text = ""): string =>
      [...text].map((sign) => `\\x{${sign.codePointAt(0)!.toString(16)}}`).join("");
    this.#original = pattern;
    this.#text = pattern.replace(
      /\\Q([^]*?)(?:\\E|$)|\\[^]/g,
      (part, text) => text === undefined ? part : quote(part, text),
    );
    this.#flags = flags;
    this.#isSearch = isSearch;
  }

  translate(): Translation {
    const body = this.#alternatives();
    if (this.#at < this.#text.length) throw this.#fault("Unmatched closing ')'");

    const groups = [0, ...this.#captures.flatMap((isJava, at) => isJava ? [at + 1] : [])];
    // Back references were left as `\k<1>`, since an atomic group can renumber them.
    const source = body.replace(/\\k<(\d+)>/g, (_, n) => groups[n] ? `\\${groups[n]}` : "[]");
    return { source, groups };
  }

  #fault(problem: string): JavaException {
    return new JavaException("PatternSyntaxException", `${problem} in ${quoted(this.#original)}`);
  }

  #has(flag: string): boolean {
    return this.#flags.includes(flag);
  }

  /** Takes what a sticky pattern matches here. */
  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #skipComments(): void {
    if (this.#has("x")) this.#take(/(?:[ \t-\r]|#.*)*/y);
  }

  #alternatives(): string {
    let source = "";
    while (true) {
      this.#skipComments();
      if (this.#take(/(?=\)|$)/y)) return source;
      source += this.#take(/\|/y) ? "|" : this.#repeated();
    }
  }

  #repeated(): string {
    const firstCapture = this.#captures.length;
    const set = this.#characters();
    const atom = set ? this.#caseless(patternOf(set)) : this.#structure();
    this.#skipComments();
    const [, times, manner] = this.#take(/([?*+]|\{\d+(?:,\d*)?\})([?+]?)/y) ?? [];
    if (times === undefined) return atom;

    const repeated = set ? atom + times : `(?:${atom})${times}`;
    if (manner !== "+") return repeated + manner;
    if (set && /^[*+]$|,\}$/.test(times)) return `${repeated}(?!${atom})`;
    return this.#atomic(repeated, firstCapture);
  }

  /** A lookahead is never backtracked into, and a back reference then consumes what it saw. */
  #atomic(source: string, firstCapture: number): string {
    const name = `$${this.#captures.length}`;
    this.#captures.splice(firstCapture, 0, false);
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  /** Java folds only ASCII unless it is told otherwise, and `#range` does that. */
  #caseless(source: string): string {
    return this.#has("i") && /[uU]/.test(this.#flags) ? `(?i:${source})` : source;
  }

  /** An anchor, a back reference or a group. */
  #structure(): string {
    if (this.#take(/\^/y)) {
      if (!this.#has("m")) return START;
      return this.#isSearch ? "^" : `(?<![^${this.#ends}])${NOT_IN_CRLF}(?=[^])`;
    }
    if (this.#take(/\$/y)) {
      if (!this.#has("m")) return LAST_LINE_END;
      return this.#isSearch ? "$" : `(?![^${this.#ends}])${NOT_IN_CRLF}`;
    }

    const anchor = this.#take(/\\([AzZbBR])/y);
    if (anchor) return ANCHORS[anchor[1]];
    const hasTenGroups = this.#captures.filter(Boolean).length >= 10;
    const reference = this.#take(hasTenGroups ? /\\(\d\d?)|\\k<(\w+)>/y : /\\(\d)|\\k<(\w+)>/y);
    if (reference) return `(?${this.#has("i") ? "i" : ""}:\\k<${reference[1] ?? reference[2]}>)`;
    return this.#group();
  }

  get #ends(): string {
    return this.#has("d") ? String.raw`\n` : ENDS;
  }

  #group(): string {
    const outer = this.#flags;
    const [, on, off = "", end] = this.#take(/\(\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y) ?? [];
    if (end) this.#flags = [...outer + on].filter((flag) => !off.includes(flag)).join("");
    if (end === ")") return "";

    const open = end ? "(?:" : this.#take(/\((?:\?(?:<?[=!]|>|<[a-zA-Z][a-zA-Z0-9]*>))?/y)![0];
    const firstCapture = this.#captures.length;
    if (open === "(" || /\w>$/.test(open)) this.#captures.push(true);
    const body = this.#alternatives();
    if (!this.#take(/\)/y)) throw this.#fault("Unclosed group");

    this.#flags = outer;
    return open === "(?>" ? this.#atomic(body, firstCapture) : `${open}${body})`;
  }

  /** What matches one character, or null where something else comes next. */
  #characters(): Characters | null {
    if (this.#take(/(?=[(^$]|\\[AzZbBRk1-9])/y)) return null;
    if (this.#take(/[?*+{]/y)) throw this.#fault("Nothing to repeat");
    if (this.#take(/\./y)) return { pattern: this.#has("s") ? "[^]" : `[^${this.#ends}]` };
    if (this.#take(/\[/y)) return this.#brackets();

    const named = this.#namedClass();
    if (named) return named;
    const code = this.#code();
    const { inside } = this.#range(code, code);
    return inside === escaped(code) ? { pattern: inside } : { inside };
  }

  #brackets(): Characters {
    const isNegated = this.#take(/\^/y);
    const operands: Characters[][] = [[]];
    do {
      this.#skipComments();
      if (this.#at >= this.#text.length) throw this.#fault("Unclosed character class");
      if (this.#take(/&&/y)) operands.push([]);
      else operands.at(-1)!.push(this.#member());
      this.#skipComments();
    } while (!this.#take(/\]/y));

    const [first, ...others] = operands.filter((sets) => sets.length > 0).map(union);
    const tests = others.map((set) => `(?=${patternOf(set)})`).join("");
    const set = tests ? { pattern: `(?:${tests}${patternOf(first)})` } : first ?? { inside: "" };
    return isNegated ? negated(set) : set;
  }

  #member(): Characters {
    const set = this.#take(/\[/y) ? this.#brackets() : this.#namedClass();
    if (set) return set;

    const low = this.#code();
    const high = this.#take(/-(?![[\]]|$)/y) ? this.#code() : low;
    if (high < low) throw this.#fault("Illegal character range");
    return this.#range(low, high);
  }

  #range(low: number, high: number): { inside: string } {
    const spans = [[low, high]];
    if (this.#has("i")) {
      spans.push([Math.max(low, 65) + 32, Math.min(high, 90) + 32]);
      spans.push([Math.max(low, 97) - 32, Math.min(high, 122) - 32]);
    }
    const written = ([from, to]: number[]): string =>
      from === to ? escaped(from) : `${escaped(from)}-${escaped(to)}`;
    return { inside: spans.filter(([from, to]) => from <= to).map(written).join("") };
  }

  #namedClass(): Characters | null {
    const match = this.#take(/\\([dwshv])|\\(p)(?:\{([^}]*)\}|(\w))/iy);
    if (!match) return null;

    const letter = match[1] ?? match[2];
    const set = this.#classNamed(match[1]?.toLowerCase() ?? match[3] ?? match[4]);
    return letter === letter.toLowerCase() ? set : negated(set);
  }

  #classNamed(written: string): Characters {
    const test = written.startsWith("java") ? characterTest(written.slice(4)) : undefined;
    if (test) return { pattern: `(?:${test.source})` };

    const bare = written.replace(/^Is|^(?:gc|general_category|sc|script)=/, "");
    const name = this.#has("i") && /^(?:Lower|Upper)$/.test(bare) ? "Alpha" : bare;
    if (Object.hasOwn(CLASSES, name)) {
      const [ascii, unicode = ascii] = CLASSES[name];
      return { inside: this.#has("U") || bare !== written ? unicode : ascii };
    }

    const inside = [`\\p{${name}}`, `\\p{Script=${name}}`].find(isRegex);
    if (inside) return { inside };
    throw badInput(`jed's regexes have no \\p{${written}}; write a range of characters`);
  }

  /** One character, however it is written. */
  #code(): number {
    const pair = this.#take(/\\u(d[89ab]\w\w)\\u(d[c-f]\w\w)/iy);
    if (pair) {
      return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!;
    }
    const hex = this.#take(/\\(?:x\{([\da-fA-F]{1,5})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4}))/y);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3], 16);
    const octal = this.#take(/\\0([0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[1], 8);
    const control = this.#take(/\\(?:c(.)|([tnrfae]))/y);
    if (control) return control[1] ? control[1].charCodeAt(0) ^ 64 : CONTROLS[control[2]];

    const lacking = this.#take(/\\[GXN]/y);
    if (lacking) throw badInput(`jed's regexes have no ${lacking[0]}`);
    const plain = this.#take(/\\([^a-zA-Z0-9])|([^\\])/uy);
    if (!plain) throw this.#fault("Illegal escape sequence");
    return (plain[1] ?? plain[2]).codePointAt(0)!;
  }
}

function isRegex(source: string): boolean {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}

/** `flags` are the letters that Java takes in `(?…)`. The result needs no flag but u. */
export function translate(pattern: string, flags: string): Translation {
  return new Translator(pattern, flags, false).translate();
}

/** For the editor's search, whose `^` and `$` are those of lines, and whose groups keep numbers. */
export function translateSearch(pattern: string, ignoreCase: boolean): string {
  const { source, groups } = new Translator(pattern, ignoreCase ? "mi" : "m", true).translate();
  if (groups.every((number, at) => number === at)) return source;
  throw badInput(
    `a search cannot have a group in or after an atomic or possessive one: ${quoted(pattern)}`,
  );
}
