import { blanks, indentOf } from "../edit/insert.ts";
import { lengthBeforeTrailingBlanks } from "../selection/motions.ts";
import { indentLength, indentWidth } from "../syntax/folds.ts";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t" };
const GLOB_SIGNS: Record<string, string> = { "*": ".*", "?": "." };

function digitsAt(text: string, index: number): number {
  const digits = /\d*/y;
  digits.lastIndex = index;
  return digits.exec(text)![0].length;
}

/**
 * Blanks, escapes, globs and the order of names.
 *
 * ```ts
 * const names = ["a10", "a9"].sort((a, b) => StandardUtilities.compareStrings(a, b, false));
 * console.log(names); // [ "a9", "a10" ]
 * ```
 */
export class StandardUtilities {
  private constructor() {}

  /** Blanks `width` columns wide, from the column `start`. A `tabSize` of 0 gives only spaces. */
  static createWhiteSpace(width: number, tabSize: number, start = 0): string {
    if (width <= 0) return "";
    return blanks(start, start + width, tabSize, tabSize === 0 || width === 1);
  }

  /** A line's leading blanks. */
  static getIndentString(line: string): string {
    return indentOf(line);
  }

  /** How many blanks a line begins with. */
  static getLeadingWhiteSpace(line: string): number {
    return indentLength(line);
  }

  /** How many columns a line's leading blanks take. */
  static getLeadingWhiteSpaceWidth(line: string, tabSize: number): number {
    return indentWidth(line, tabSize);
  }

  /** How many blanks a line ends with. */
  static getTrailingWhiteSpace(line: string): number {
    return line.length - lengthBeforeTrailingBlanks(line);
  }

  /** Puts a backslash before each character of `toEscape`. A newline is `\n`, and a tab `\t`. */
  static charsToEscapes(text: string, toEscape = "\n\t\\\"'"): string {
    return text.replace(/[^]/g, (one) => toEscape.includes(one) ? ESCAPES[one] ?? `\\${one}` : one);
  }

  /** Below, at or above 0 as `a` sorts before, with or after `b`. Numbers sort by their value. */
  static compareStrings(a: string, b: string, ignoreCase = false): number {
    const left = ignoreCase ? a.toLowerCase() : a;
    const right = ignoreCase ? b.toLowerCase() : b;

    for (let at = 0; at < left.length && at < right.length; at++) {
      const areNumbers = /^[1-9]{2}$/.test(left[at] + right[at]);
      const byDigits = areNumbers ? Math.sign(digitsAt(left, at) - digitsAt(right, at)) : 0;
      const order = byDigits || left.charCodeAt(at) - right.charCodeAt(at);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  }

  /** The regular expression for a glob with `*`, `?`, `[a-z]`, `{a,b}` or `{!a}`, or for `(re)…`. */
  static globToRE(glob: string): string {
    if (glob.startsWith("(re)")) return glob.slice("(re)".length);

    /** What ends each `{` that is open. */
    const ends: string[] = [];
    return glob.replace(/\\[^]|\{!?|[*?.+(),}]/g, (sign) => {
      if (sign[0] === "\\") return sign;
      if (sign === ",") return ends.length > 0 ? "|" : sign;
      if (sign === "}") return ends.pop() ?? sign;
      if (sign[0] !== "{") return GLOB_SIGNS[sign] ?? `\\${sign}`;

      ends.push(sign === "{" ? ")" : ").*");
      return sign === "{" ? "(" : "(?!";
    });
  }
}
