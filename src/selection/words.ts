// Words. A run of word characters, of white space, or of other signs is each one word.
import { characterEnd, characterStart } from "./characters.ts";

type Kind = "space" | "word" | "sign";

function kindAt(line: string, index: number, wordCharacters: string): Kind {
  const character = String.fromCodePoint(line.codePointAt(index)!);
  if (/[^\S\u00a0]/.test(character)) return "space";
  return /[\p{L}\p{Nd}\p{M}]/u.test(character) || wordCharacters.includes(character)
    ? "word"
    : "sign";
}

/** The start of the word that holds the unit at `index`. */
export function wordStart(line: string, index: number, wordCharacters: string): number {
  let start = characterStart(line, index);
  const kind = kindAt(line, start, wordCharacters);
  while (start > 0) {
    const previous = characterStart(line, start - 1);
    if (kindAt(line, previous, wordCharacters) !== kind) break;
    start = previous;
  }
  return start;
}

/** The end of the word that holds the unit at `index`. */
export function wordEnd(line: string, index: number, wordCharacters: string): number {
  let end = characterStart(line, index);
  const kind = kindAt(line, end, wordCharacters);
  while (end < line.length && kindAt(line, end, wordCharacters) === kind) {
    end = characterEnd(line, end);
  }
  return end;
}
