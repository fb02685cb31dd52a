// jed's regular expressions: JavaScript's, where only \n ends a line and \b knows every letter.
import { withPlainEnds } from "../buffer/line_ends.ts";
import { badInput, causeOf, quoted } from "../errors.ts";

/** What words are made of, as the inside of a class. */
export const LETTERS = String.raw`\p{L}\p{N}\p{M}_`;

/** Where an ASCII letter or digit meets another letter. */
export const SEAM = String.raw`\w(?=[^\0-\x7f])[\p{L}\p{M}]|[^\0-\x7f](?<=[\p{L}\p{M}])\w`;

/** The way out of a note about `\w`. */
export const WIDER_WORDS = String.raw`write [\p{L}\p{N}_] for every letter`;

/** An escape, a class, a count, a group's opening or one character. */
const PART =
  /\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\c\w|\\k<[^>]*>|\\[1-9]\d*|\\[^]|\[(?:\\[^]|[^\]\\])*\]|\{\d+(?:,\d*)?\}|\(\?(?:<?[=!]|<[^>]*>|[ims-]*:)|[^]/gu;
const NEWLINE = /\n|\\(?:n|x0a|u000a|u\{0*a\}|cj)/i;
const RETURN = /^\[?\\(?:r|x0[dD]|u000[dD]|u\{0*[dD]\}|c[mM])\]?$/;
/** JavaScript ends a line at these too. */
const SEPARATORS = String.raw`[\u2028\u2029]`;

export interface Reading {
  /** `^` and `$` match at each line, as with the m flag. */
  readonly multiline: boolean;
  /** Nothing matches a line end, so that each of many lines is matched as if it were alone. */
  readonly perLine?: boolean;
  /** For text that is all ASCII, where JavaScript's own `\b` is right, and quicker to compile. */
  readonly isAscii?: boolean;
  /** `\w` and `\W` know every letter too. */
  readonly wideWords?: boolean;
}

/** A regex's text in its smallest parts. It need not be valid. */
export const partsOf = (source: string): string[] => source.match(PART) ?? [];

export const isCount = (part: string): boolean => /^(?:[?*+]$|\{\d)/.test(part);

/** Other dialects take a `]` that begins a class for a member, where JavaScript ends the class. */
function checkClasses(parts: readonly string[]): void {
  const endsTooSoon = (part: string, index: number): boolean =>
    part === "[]" ||
    (part === "[^]" && parts.includes("]", index) && !isCount(parts[index + 1]));
  if (parts.some(endsTooSoon)) throw new Error("write \\] for a bracket in a class, as in [^\\]]");
}

/** The u flag refuses `\-`, `\"` and a lone `{` or `]`, which mean themselves in other dialects. */
function withLiteralSigns(part: string): string {
  if (/^\\[<>]$|^\[.*\[:\w+:\]$/.test(part)) {
    throw new Error(`${part} is POSIX; write \\b, \\s, \\d or \\p{L}`);
  }
  if (/^[\]{}]$/.test(part)) return `\\${part}`;
  return part.replace(
    /\\([^])/g,
    (escape, sign: string) =>
      /[ !"#%&',:;<=>@_`~-]/.test(sign) ? `\\x${sign.charCodeAt(0).toString(16)}` : escape,
  );
}

function matchesNewline(part: string): boolean {
  if (part.length === 1) return part === "\n";
  return /^(?:\[|\\[^bBk1-9])/.test(part) && new RegExp(part, "u").test("\n");
}

function withoutNewline(part: string): string {
  if (/^\\[sWD]$/.test(part)) return `[^\\n\\${part[1] === "s" ? "S" : part[1].toLowerCase()}]`;
  return /^\[\^[^-]/.test(part) ? `[^\\n${part.slice(2)}` : `(?:(?!\\n)${part})`;
}

function wordBoundary(part: string): string {
  const letter = `[${LETTERS}]`;
  const [afterLetter, afterOther] = part === "\\b" ? "!=" : "=!";
  return `(?:(?<=${letter})(?${afterLetter}${letter})|(?<!${letter})(?${afterOther}${letter}))`;
}

function withWideWords(part: string): string {
  if (part === "\\W") return `[^${LETTERS}]`;
  if (part === "\\w") return `[${LETTERS}]`;
  return part.replace(/\\[^]/g, (escape) => escape === "\\w" ? LETTERS : escape);
}

/** The flags in force inside a group that opens with `part`. */
function flagsInside(part: string, outside: string): string {
  const [, added = "", removed = ""] = /^\(\?([ims]*)-?([ims]*):$/.exec(part) ?? [];
  return [...outside, ...added].filter((flag) => !removed.includes(flag)).join("");
}

const carriageReturnRefused = (): Error =>
  badInput(
    "a pattern cannot match a CR, since every line end reads as \\n; " +
      "to change line ends, use 'jed convert --line-ends lf'",
  );

/** A pattern with each line end as "\n". */
export function withPatternEnds(pattern: string): string {
  if (/\r(?!\n)/.test(pattern)) throw carriageReturnRefused();
  return withPlainEnds(pattern);
}

/** A regex as a user wrote it, checked and taken apart. */
export class Pattern {
  readonly #parts: readonly string[];

  constructor(source: string) {
    const parts = partsOf(withPatternEnds(source));
    try {
      checkClasses(parts);
      this.#parts = parts.map(withLiteralSigns);
      new RegExp(this.#parts.join(""), "u");
    } catch (error) {
      const cause = causeOf(error).split(": ").at(-1)!;
      const lowered = cause.replace(/^[A-Z]/, (first) => first.toLowerCase());
      throw badInput(`bad regex ${quoted(source)}: ${lowered}; the syntax is JavaScript's`);
    }
    if (this.#needsReturn()) throw carriageReturnRefused();
  }

  /** Whether it can match a line end, or look past one. */
  get seesOtherLines(): boolean {
    return this.#parts.some((part) => matchesNewline(part) || /^\(\?(?:\w*s|\w*-\w*m)/.test(part));
  }

  get namesNewline(): boolean {
    return this.#parts.some((part) => NEWLINE.test(part.replaceAll("\\\\", "")));
  }

  get looksAhead(): boolean {
    return this.#parts.includes("(?=") || this.#parts.includes("(?!");
  }

  get hasWordBoundary(): boolean {
    return this.#parts.includes("\\b") || this.#parts.includes("\\B");
  }

  /** Whether it has `\w` or `\W`, which know only ASCII. */
  get hasNarrowWords(): boolean {
    return this.#parts.some((part) => withWideWords(part) !== part);
  }

  /** The source that means this to JavaScript, with the u flag. */
  source(reading: Reading): string {
    const flags = [reading.multiline ? "m" : ""];
    return this.#parts.map((part) => {
      if (part[0] === "(") flags.push(flagsInside(part, flags.at(-1)!));
      if (part === ")") flags.pop();
      return translate(reading.wideWords ? withWideWords(part) : part, flags.at(-1)!, reading);
    }).join("");
  }

  /** Whether no match can do without a CR, as with `\r$`, though not `\r?\n` or `\r|\n`. */
  #needsReturn(): boolean {
    const groups = [{ opening: "(", needs: false, everyChoiceNeeds: true }];
    for (const [index, part] of this.#parts.entries()) {
      const group = groups.at(-1)!;
      const isOptional = /^(?:[?*]|\{0+\b)/.test(this.#parts[index + 1] ?? "");
      if (part[0] === "(") groups.push({ opening: part, needs: false, everyChoiceNeeds: true });
      else if (part === "|") {
        group.everyChoiceNeeds &&= group.needs;
        group.needs = false;
      } else if (part === ")") {
        groups.pop();
        const counts = !isOptional && !group.opening.endsWith("!");
        groups.at(-1)!.needs ||= counts && group.needs && group.everyChoiceNeeds;
      } else group.needs ||= !isOptional && RETURN.test(part);
    }
    return groups[0].needs && groups[0].everyChoiceNeeds;
  }
}

function translate(part: string, flags: string, { perLine, isAscii }: Reading): string {
  if (part === "^" || part === "$") {
    const guard = part === "^" ? `(?<!${SEPARATORS})` : `(?!${SEPARATORS})`;
    if (flags.includes("m")) return part + guard;
    return perLine ? `(?m:${part})${guard}` : part;
  }
  if (part === ".") return flags.includes("s") && !perLine ? part : "[^\\x0a]";
  if (part === "\\b" || part === "\\B") return isAscii ? part : wordBoundary(part);
  return perLine && matchesNewline(part) ? withoutNewline(part) : part;
}
