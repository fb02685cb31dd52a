// What sets one format of `key = value` lines apart from another.
import type { Value } from "../format.ts";
import { matchAt } from "../layout.ts";

export interface Sections {
  /** The name that a line opens, if it is a header. */
  read(line: string): string | undefined;
  /** Throws for a name that the format does not allow. */
  write(name: string): string;
  fold?(name: string): string;
  /** Whether every key must stand in a section. */
  readonly areRequired?: boolean;
  /** Whether the reader ignores them, so that a key is found in any. */
  readonly areIgnored?: boolean;
  /** Whether they only make exceptions to the keys above them. */
  readonly areExceptions?: boolean;
  /** Whether a header that comes again continues its section. */
  readonly merge?: boolean;
  /** The section that new ones go above. */
  readonly last?: string;
  /** For the keys of the first section that has any. */
  readonly indent?: string;
}

export interface Dialect {
  readonly name: string;
  /** The characters that begin a comment line. */
  readonly marks: string;
  /** Other lines that hold no key. */
  readonly directive?: RegExp;
  readonly sections?: Sections;
  /** Sticky. Its groups are a prefix such as `export `, the key, and the separator. */
  readonly key: RegExp;
  /** For a file that has none to copy. */
  readonly separator: string;
  /** What a value cannot be, for the message that refuses one. */
  readonly limits: string;
  /** Whether `$` and the like are live, so that equal text need not be an equal value. */
  readonly expands?: boolean;
  /** Whether it is open if case matters, and if quotes and comments are part of a value. */
  readonly hasUnknownReader?: boolean;
  /** Whether `[0]` is part of a name, and picks no repeat. */
  readonly hasBracketsInKeys?: boolean;

  /** Null where the value is malformed. `indent` is the width of the key's indentation. */
  endOfValue(source: string, from: number, indent: number): number | null;
  read(written: string): string;
  /** `old` is how the value is written now. */
  write(value: Value, old: string, file: Surroundings): string;
  readKey?(written: string): string;
  writeKey?(key: string, file: Surroundings): string;
  /** One spelling for all the names that mean the same key. */
  fold?(key: string): string;
  /** Which of a repeated key counts. Nothing where all may, or readers differ. */
  winner?(key: string): "first" | "last" | undefined;
}

export interface Surroundings {
  readonly source: string;
  /** Folded. */
  readonly key: string;
  /** Of the key's line. */
  readonly indent: string;
}

/** An `endOfValue` for a value that a sticky pattern matches. */
export const upTo = (pattern: RegExp) => (source: string, from: number): number | null => {
  const match = matchAt(pattern, source, from);
  return match && from + match[0].length;
};

export const restOfLine = upTo(/(?:[ \t]*[^ \t\n])*/y);
export const lowerCase = (name: string): string => name.toLowerCase();

/** The quote that stands at both ends of a text and nowhere between, or "". */
export const quoteOf = (written: string): string =>
  /^(?:"[^"]*"|'[^']*')$/.test(written) ? written[0] : "";

export const unquoted = (written: string): string =>
  quoteOf(written) ? written.slice(1, -1) : written;

/** Reads backslash escapes by a table. Others stay as they are. */
export const unescaped = (text: string, escapes: Record<string, string>): string =>
  text.replace(/\\([^])/g, (whole, letter: string) => escapes[letter] ?? whole);

/** Writes a backslash escape for each character that the table has one for. */
export function escaped(text: string, escapes: Record<string, string>): string {
  const letters = new Map(Object.entries(escapes).map(([letter, plain]) => [plain, letter]));
  return text.replace(/[^\w]/g, (one) => letters.has(one) ? `\\${letters.get(one)}` : one);
}
