// Reading the words that leave nothing to decide, which spares most calls the parser's loading time.
import type { Flags } from "../parameters.ts";

export interface Scanned {
  readonly positional: readonly string[];
  /** The values of each flag that was given. A switch has one, which is empty. */
  readonly flags: Readonly<Record<string, readonly string[]>>;
}

/** The name of the flag that a word spells, if any. */
export function flagSpelt(word: string, known: Flags): string | undefined {
  return Object.keys(known).find((name) => {
    const { short } = known[name];
    return word === `--${name}` || (short !== undefined && word === `-${short}`);
  });
}

/** Null unless each flag is known, stands alone and comes once. */
export function scanPlain(words: readonly string[], known: Flags): Scanned | null {
  const positional: string[] = [];
  const flags: Record<string, string[]> = {};
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (!word.startsWith("-")) {
      positional.push(word);
      continue;
    }

    const name = flagSpelt(word, known);
    if (name === undefined || name in flags) return null;
    if (!known[name].value) {
      flags[name] = [""];
      continue;
    }

    at++;
    if (!words[at] || words[at].startsWith("-")) return null;
    flags[name] = [words[at]];
  }
  return { positional, flags };
}
