import { globSource } from "./glob.ts";

/** True for a match, false for a match of a `!` pattern, undefined for neither. */
export type Verdict = boolean | undefined;

interface Rule {
  readonly source: string;
  readonly isNegated: boolean;
  readonly needsFolder: boolean;
  /** It is for the whole path, not for the last name in it. */
  readonly isAnchored: boolean;
  regex?: RegExp;
}

/** Most paths match no rule, which two regexes can tell for many rules at once. */
interface Group {
  readonly rules: readonly Rule[];
  readonly anyName: RegExp;
  readonly anyPath: RegExp;
}

const RULES_A_GROUP = 200;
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

function ruleOf(line: string): Rule {
  const trimmed = line.replace(/(\\[^])| +$/g, "$1");
  const glob = trimmed.replace(/^!/, "").replace(/\/$/, "");
  return {
    source: globSource(glob.replace(/^\//, "")),
    isNegated: trimmed.startsWith("!"),
    needsFolder: trimmed.endsWith("/"),
    isAnchored: glob.includes("/"),
  };
}

/** Patterns in .gitignore's syntax, of which the last to match decides. */
export class Patterns {
  readonly #flags: string;
  /** The last comes first, as do the rules in each. */
  readonly #groups: Group[] = [];

  static of(globs: readonly string[], ignoresCase = false): Patterns {
    return new Patterns(globs.map(spelled), ignoresCase);
  }

  static parse(file: Uint8Array, ignoresCase: boolean): Patterns {
    const hasMark = file[0] === 0xef && file[1] === 0xbb && file[2] === 0xbf;
    const lines = spelledByByte(file.subarray(hasMark ? 3 : 0)).split(/\r?\n|\r$/);
    return new Patterns(lines.filter((line) => !/^#|^ *$/.test(line)), ignoresCase);
  }

  private constructor(lines: readonly string[], ignoresCase: boolean) {
    this.#flags = ignoresCase ? "i" : "";
    const all = lines.map(ruleOf).reverse();
    for (let at = 0; at < all.length; at += RULES_A_GROUP) {
      const rules = all.slice(at, at + RULES_A_GROUP);
      const anyName = this.#regexOf(rules.filter(({ isAnchored }) => !isAnchored));
      const anyPath = this.#regexOf(rules.filter(({ isAnchored }) => isAnchored));
      this.#groups.push({ rules, anyName, anyPath });
    }
  }

  /** Judges the path itself, whatever is said of the folders that lead to it. */
  verdict(relative: string, isFolder: boolean): Verdict {
    const path = spelled(relative);
    const name = path.slice(path.lastIndexOf("/") + 1);
    for (const { rules, anyName, anyPath } of this.#groups) {
      if (!anyName.test(name) && !anyPath.test(path)) continue;
      for (const rule of rules) {
        if (rule.needsFolder && !isFolder) continue;
        rule.regex ??= this.#regexOf([rule]);
        if (rule.regex.test(rule.isAnchored ? path : name)) return !rule.isNegated;
      }
    }
    return undefined;
  }

  #regexOf(rules: readonly Rule[]): RegExp {
    return new RegExp(`^(?:${rules.map(({ source }) => source).join("|")})$`, this.#flags);
  }
}
