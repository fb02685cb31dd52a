// Words. A run of word characters, of white space, or of other signs is each one word.
import { characterEnd, characterStart, nextCharacter, previousCharacter } from "./characters.ts";
import type { Pane } from "./pane.ts";

type Kind = "space" | "word" | "sign";

function kindAt(line: string, index: number, wordCharacters: string): Kind {
  const character = String.fromCodePoint(line.codePointAt(index)!);
  if (/[^\S\u00a0]/.test(character)) return "space";
  return /[\p{L}\p{Nd}\p{M}]/u.test(character) || wordCharacters.includes(character)
    ? "word"
    : "sign";
}

/** jEdit's variations on where a word ends. */
export interface WordRules {
  /** Each sign is a word by itself. */
  readonly splitsSigns?: boolean;
  /** A capital begins a word, as in `toHTMLPage`. */
  readonly splitsCamelCase?: boolean;
  /** Which blanks go with a word: those beyond it on the way, or always those after it. */
  readonly blanks?: "beyond" | "after";
}

function beginsHump(line: string, index: number): boolean {
  const isCapital = (at: number): boolean => /\p{Lu}/u.test(line.charAt(at));
  if (!isCapital(index)) return false;
  return !isCapital(index - 1) || /[\p{Ll}\p{Nd}]/u.test(line.charAt(index + 1));
}

/** The start of the word that holds the unit at `index`. */
export function wordStart(
  line: string,
  index: number,
  wordCharacters: string,
  rules: WordRules = {},
): number {
  let start = characterStart(line, index);
  const kind = kindAt(line, start, wordCharacters);
  if (kind === "sign" && rules.splitsSigns) return start;

  while (start > 0) {
    if (rules.splitsCamelCase && beginsHump(line, start)) return start;
    const previous = characterStart(line, start - 1);
    if (kindAt(line, previous, wordCharacters) !== kind) break;
    start = previous;
  }

  if (start === 0 || !rules.blanks) return start;
  const joinsPrevious = rules.blanks === "after"
    ? kind === "space"
    : kindAt(line, start - 1, wordCharacters) === "space";
  if (!joinsPrevious) return start;
  return wordStart(line, start - 1, wordCharacters, { ...rules, blanks: undefined });
}

/** The end of the word that holds the unit at `index`. */
export function wordEnd(
  line: string,
  index: number,
  wordCharacters: string,
  rules: WordRules = {},
): number {
  const start = characterStart(line, index);
  const kind = kindAt(line, start, wordCharacters);
  let end = characterEnd(line, start);
  if (kind === "sign" && rules.splitsSigns) return end;

  while (end < line.length && kindAt(line, end, wordCharacters) === kind) {
    if (rules.splitsCamelCase && beginsHump(line, end)) break;
    end = characterEnd(line, end);
  }

  const joinsNext = rules.blanks && end < line.length &&
    kindAt(line, end, wordCharacters) === "space";
  return joinsNext ? wordEnd(line, end, wordCharacters) : end;
}

/** The rules that jEdit's flags `eatWhitespace` and `eatOnlyAfterWord` ask for. */
export function eatingBlanks(eatWhitespace: boolean, eatOnlyAfterWord = false): WordRules {
  if (eatOnlyAfterWord) return { blanks: "after" };
  return eatWhitespace ? { blanks: "beyond" } : {};
}

/** The edge of the word beside the caret; from a line's edge, that of the next line on the way. */
export function wordEdge(pane: Pane, direction: 1 | -1, rules: WordRules): number {
  const { text, caret, caretLine, options: { wordCharacters } } = pane;
  const line = text.line(caretLine);
  const start = text.lineStart(caretLine);
  const index = caret - start;

  if (direction === 1) {
    if (index === line.length) return nextCharacter(text, caret);
    return start + wordEnd(line, index, wordCharacters, rules);
  }
  if (index === 0) return previousCharacter(text, caret);
  return start + wordStart(line, index - 1, wordCharacters, rules);
}
