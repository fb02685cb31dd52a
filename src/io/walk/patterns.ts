import { requireLibrary } from "../../libraries.ts";

/** True for a match, false for a match of a `!` pattern, undefined for neither. */
export type Verdict = boolean | undefined;

type Matcher = ReturnType<ReturnType<typeof requireLibrary<"ignore">>["default"]>;

/** Here no character has a case, and the order of the bytes is kept. */
const PRIVATE_USE = 0xe000;
const NOT_ASCII = /[^\0-\x7f]/;

/** Git matches bytes, and knows the case of ASCII only. */
function spelledByByte(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte < 0x80 ? byte : PRIVATE_USE + byte);
  return text;
}

const spelled = (text: string): string =>
  NOT_ASCII.test(text) ? spelledByByte(new TextEncoder().encode(text)) : text;

/** Patterns in .gitignore's syntax, of which the last to match decides. */
export class Patterns {
  readonly #lines: readonly string[];
  readonly #ignoresCase: boolean;
  #forFiles: Matcher | undefined;
  #forFolders: Matcher | undefined;

  static of(globs: readonly string[], ignoresCase = false): Patterns {
    return new Patterns(globs.map((glob) => spelled(glob).replace(/^#/, "\\#")), ignoresCase);
  }

  static parse(file: Uint8Array, ignoresCase: boolean): Patterns {
    const hasMark = file[0] === 0xef && file[1] === 0xbb && file[2] === 0xbf;
    const lines = spelledByByte(file.subarray(hasMark ? 3 : 0)).split(/\r?\n|\r$/);
    return new Patterns(lines.filter((line) => !/^#|^ *$/.test(line)), ignoresCase);
  }

  private constructor(lines: readonly string[], ignoresCase: boolean) {
    this.#lines = lines;
    this.#ignoresCase = ignoresCase;
  }

  /** Judges the path itself, whatever is said of the folders that lead to it. */
  verdict(relative: string, isFolder: boolean): Verdict {
    if (this.#lines.length === 0) return undefined;
    const { ignored, unignored } = this.#matcher(isFolder).test(spelled(relative));
    return ignored || unignored ? ignored : undefined;
  }

  /**
   * The package ignores whatever lies in an ignored folder, though another list may let that folder
   * in again. So every path is put to it as a file, and a last rule lets every folder in.
   */
  #matcher(isFolder: boolean): Matcher {
    const matcherOf = (lines: readonly string[]): Matcher =>
      requireLibrary("ignore").default({ ignorecase: this.#ignoresCase, allowRelativePaths: true })
        .add([...lines, "!*/"]);
    if (!isFolder) {
      this.#forFiles ??= matcherOf(this.#lines.filter((line) => !/\/ *$/.test(line)));
      return this.#forFiles;
    }
    this.#forFolders ??= matcherOf(this.#lines.map(withoutLastSlash));
    return this.#forFolders;
  }
}

/** A space before the slash must not become a trailing one, which would be dropped. */
function withoutLastSlash(line: string): string {
  const bare = line.replace(/\/ *$/, "");
  if (bare === line) return line;
  return bare.replace(/(?<!\\) $/, "\\ ");
}
