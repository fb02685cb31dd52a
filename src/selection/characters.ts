// Characters as people see them, and the columns that they take on a terminal.
import type { Text } from "../buffer/text.ts";
import { requireLibrary } from "../libraries.ts";

/** No code point below this joins its neighbour, or is wide. */
const FIRST_COMBINING = 0x300;
/** Longer than any character that people write. */
const REACH = 256;

let segmenter: Intl.Segmenter | undefined;

function segments(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text);
}

/** Letters and signs that never join a neighbour of the same sort. It spares the slow segmenter. */
function isSolitary(text: string, index: number): boolean {
  if (!(text.charCodeAt(index) >= FIRST_COMBINING)) return true;
  return /(?!\p{M})[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Han}\u3041-\u3096\u30a1-\u30fc\p{P}]/u.test(
    text[index],
  );
}

/** The end of the character that starts at `index`. */
export function characterEnd(text: string, index: number): number {
  if (isSolitary(text, index) && isSolitary(text, index + 1)) return index + 1;
  return index + segments(text.slice(index, index + REACH)).containing(0)!.segment.length;
}

/** The start of the character that holds the unit at `index`. */
export function characterStart(text: string, index: number): number {
  if (isSolitary(text, index) && isSolitary(text, index - 1)) return index;
  const from = Math.max(0, index - REACH);
  return from + segments(text.slice(from, index + 2)).containing(index - from)!.index;
}

export function nextCharacter(text: Text, offset: number): number {
  return offset >= text.length
    ? offset
    : offset + characterEnd(text.slice(offset, offset + REACH), 0);
}

export function previousCharacter(text: Text, offset: number): number {
  const from = Math.max(0, offset - REACH);
  return offset === 0 ? 0 : from + characterStart(text.slice(from, offset), offset - from - 1);
}

/** How many characters stand before `index`. */
export function countCharacters(text: string, index: number = text.length): number {
  let count = 0;
  for (let at = 0; at < index; at = characterEnd(text, at)) count++;
  return count;
}

/** The columns that the character from `index` to `end` takes when it starts at `column`. */
export function widthAt(
  line: string,
  index: number,
  end: number,
  column: number,
  tabSize: number,
): number {
  const code = line.codePointAt(index)!;
  if (code === 9) return tabSize - column % tabSize;
  if (code < 0x1100 && end === index + 1) return 1;
  const character = line.slice(index, end);
  if (/^[\u200b-\u200f\u2060\ufeff]/.test(character)) return 0;
  if (/^\p{Emoji_Presentation}|\ufe0f/u.test(character)) return 2;
  return code < 0x1100 ? 1 : requireLibrary("get-east-asian-width").eastAsianWidth(code);
}

/** The display column, from 0, at `index` of a text that begins at column `start`. */
export function columnAt(line: string, index: number, tabSize: number, start = 0): number {
  let column = start;
  for (let at = 0; at < index;) {
    const end = characterEnd(line, at);
    column += widthAt(line, at, end, column, tabSize);
    at = end;
  }
  return column;
}

/** Gives display columns for offsets. In rising order, many on one line cost no more than that line. */
export function columnsIn(text: Text, tabSize: number): (offset: number) => number {
  let last = { offset: 0, column: 0 };
  return (offset) => {
    const lineStart = text.lineStart(text.lineAt(offset));
    if (last.offset < lineStart || last.offset > offset) last = { offset: lineStart, column: 0 };
    const passed = text.slice(last.offset, offset);
    last = { offset, column: columnAt(passed, passed.length, tabSize, last.column) };
    return last.column;
  };
}

/**
 * The first character that starts at `target` or later, or the line's end. With `nearest`, the
 * closer edge of a character that straddles it.
 */
export function indexAtColumn(
  line: string,
  target: number,
  tabSize: number,
  nearest = false,
): number {
  let at = 0;
  for (let column = 0; at < line.length && column < target;) {
    const end = characterEnd(line, at);
    const width = widthAt(line, at, end, column, tabSize);
    if (nearest && target - column < width / 2) break;
    column += width;
    at = end;
  }
  return at;
}
