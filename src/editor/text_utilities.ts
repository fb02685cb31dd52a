import { blanks, indentOf } from "../edit/insert.ts";
import { checkRange } from "../errors.ts";
import { eatingBlanks, wordEnd, type WordRules, wordStart } from "../selection/words.ts";
import { matchingBracket } from "../syntax/brackets.ts";
import { indentWidth } from "../syntax/folds.ts";
import type { Buffer } from "./buffer.ts";

/** With two flags the second is `eatWhitespace`; with more, `camelCasedWords` comes before it. */
function rulesFrom(flags: readonly boolean[]): WordRules {
  const [joinsSigns = true, splitsCamelCase, eats, eatsOnlyAfter] = flags.length === 2
    ? [flags[0], false, flags[1]]
    : flags;
  return { splitsSigns: !joinsSigns, splitsCamelCase, ...eatingBlanks(eats, eatsOnlyAfter) };
}

/** Respells each run of blanks, given the columns at its ends. Any other unit is one column. */
function respell(
  text: string,
  tabSize: number,
  spell: (from: number, to: number) => string,
): string {
  checkRange("tab size", tabSize, Number.MAX_SAFE_INTEGER, 1);
  let column = 0;

  return text.replace(/([ \t]+)|\n|[^ \t\n]+/g, (run, isBlank?: string) => {
    const from = column;
    if (!isBlank) {
      column = run === "\n" ? 0 : from + run.length;
      return run;
    }

    const lead = from % tabSize;
    column = from - lead + indentWidth(" ".repeat(lead) + run, tabSize);
    return spell(from, column);
  });
}

function fill(paragraph: string, width: number, tabSize: number): string {
  const indent = indentOf(paragraph);
  const room = width - indentWidth(indent, tabSize);
  const lines: string[] = [];

  for (const word of paragraph.match(/[^ \t\n\r\f]+/g) ?? []) {
    const fits = lines.length > 0 && lines.at(-1)!.length + 1 + word.length <= room;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return indent + lines.join(`\n${indent}`);
}

/**
 * Brackets, words, blanks and letter case.
 *
 * ```ts
 * console.log(TextUtilities.findWordStart("one two_2", 6, "_")); // 4
 * ```
 */
export class TextUtilities {
  /** From `getStringCase`: none of the other three. */
  static readonly MIXED = 0;
  /** From `getStringCase`: no capitals. */
  static readonly LOWER_CASE = 1;
  /** From `getStringCase`: no small letters. */
  static readonly UPPER_CASE = 2;
  /** From `getStringCase`: one capital, then small letters. */
  static readonly TITLE_CASE = 3;

  private constructor() {}

  /** The buffer offset of the partner of the bracket at `offset` in a line, or -1. */
  static findMatchingBracket(buffer: Buffer, line: number, offset: number): number {
    checkRange("offset", offset, buffer.getLineLength(line));
    return matchingBracket(buffer.file.syntax, buffer.getLineStartOffset(line) + offset) ?? -1;
  }

  /**
   * The start of the word that holds the character at `index`. `noWordSep` counts as letters.
   * The flags are jEdit's: `joinNonWordChars`, then `eatWhitespace` alone or else
   * `camelCasedWords`, `eatWhitespace` and `eatOnlyAfterWord`.
   */
  static findWordStart(
    line: string,
    index: number,
    noWordSep: string | null = "",
    ...flags: boolean[]
  ): number {
    checkRange("index", index, line.length - 1);
    return wordStart(line, index, noWordSep ?? "", rulesFrom(flags));
  }

  /**
   * The end of the word that holds the character before `index`, or the first character. The flags
   * are as for `findWordStart`.
   */
  static findWordEnd(
    line: string,
    index: number,
    noWordSep: string | null = "",
    ...flags: boolean[]
  ): number {
    checkRange("index", index, line.length);
    if (line === "") return 0;
    return wordEnd(line, Math.max(0, index - 1), noWordSep ?? "", rulesFrom(flags));
  }

  /** Fills paragraphs, which an empty line separates, to a width. Each keeps its first indent. */
  static format(text: string, maxLineLength: number, tabSize = 8): string {
    checkRange("tab size", tabSize, Number.MAX_SAFE_INTEGER, 1);
    return text.split("\n\n").map((one) => fill(one, maxLineLength, tabSize)).join("\n\n");
  }

  /** Spells blanks with as many tabs as fit. A blank one column wide is a space. */
  static spacesToTabs(text: string, tabSize: number): string {
    return respell(text, tabSize, (from, to) => blanks(from, to, tabSize, to - from === 1));
  }

  /** Turns each tab into the spaces that reach the same column. */
  static tabsToSpaces(text: string, tabSize: number): string {
    return respell(text, tabSize, (from, to) => " ".repeat(to - from));
  }

  /** `LOWER_CASE`, `UPPER_CASE`, `TITLE_CASE` or `MIXED`; -1 where no letter begins the text. */
  static getStringCase(text: string): number {
    if (/^\p{Ll}\P{Lu}*$/u.test(text)) return TextUtilities.LOWER_CASE;
    if (/^\p{Lu}\P{Ll}*$/u.test(text)) return TextUtilities.UPPER_CASE;
    if (/^\p{Lu}\p{Ll}\P{Lu}*$/u.test(text)) return TextUtilities.TITLE_CASE;
    return /^\P{L}/u.test(text) ? -1 : TextUtilities.MIXED;
  }

  /** The text with a first capital, and the rest in lower case. */
  static toTitleCase(text: string): string {
    return text.toLowerCase().replace(/^./u, (first) => first.toUpperCase());
  }
}
