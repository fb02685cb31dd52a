import { checkRange } from "../errors.ts";
import { wordEnd, wordStart } from "../selection/words.ts";
import { matchingBracket } from "../syntax/brackets.ts";
import type { Buffer } from "./buffer.ts";

/**
 * Questions about brackets and words.
 *
 * ```ts
 * console.log(TextUtilities.findWordStart("one two_2", 6, "_")); // 4
 * ```
 */
export class TextUtilities {
  private constructor() {}

  /** The buffer offset of the partner of the bracket at `offset` in a line, or -1. */
  static findMatchingBracket(buffer: Buffer, line: number, offset: number): number {
    checkRange("offset", offset, buffer.getLineLength(line));
    return matchingBracket(buffer.file.syntax, buffer.getLineStartOffset(line) + offset) ?? -1;
  }

  /** The start of the word that holds the character at `index`. `noWordSep` counts as letters. */
  static findWordStart(line: string, index: number, noWordSep: string | null = ""): number {
    checkRange("index", index, line.length - 1);
    return wordStart(line, index, noWordSep ?? "");
  }

  /** The end of the word that holds the character before `index`, or the first character. */
  static findWordEnd(line: string, index: number, noWordSep: string | null = ""): number {
    checkRange("index", index, line.length);
    return line === "" ? 0 : wordEnd(line, Math.max(0, index - 1), noWordSep ?? "");
  }
}
