// Places as people count them: lines and columns from 1, in characters as they are seen.
import { NO_SHORTCUT } from "../buffer/markers.ts";
import type { Document } from "../buffer/document.ts";
import type { Text } from "../buffer/text.ts";
import { countCharacters } from "../selection/characters.ts";
import { lastLine } from "../selection/motions.ts";

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Lines, where a final newline begins none. */
export const linesIn = (text: Text): number => lastLine(text) + 1;

/** Gives places for offsets. In rising order, many on one line cost no more than that line. */
export function placesIn(text: Text): (offset: number) => Place {
  let last = { offset: -1, line: 0, column: 1 };
  return (offset) => {
    const line = text.lineAt(offset) + 1;
    const continues = line === last.line && offset >= last.offset;
    const from = continues ? last.offset : text.lineStart(line - 1);
    last = {
      offset,
      line,
      column: (continues ? last.column : 1) + countCharacters(text.slice(from, offset)),
    };
    return { line, column: last.column };
  };
}

export const placeOf = (text: Text, offset: number): Place => placesIn(text)(offset);

export interface MarkerRow extends Place {
  readonly shortcut: string | null;
  readonly text: string;
}

export function markerRows({ text, markers }: Document): MarkerRow[] {
  const placeAt = placesIn(text);
  return markers.all.map(({ shortcut, position }) => {
    const place = placeAt(position);
    return {
      shortcut: shortcut === NO_SHORTCUT ? null : shortcut,
      ...place,
      text: text.line(place.line - 1),
    };
  });
}

export const formatMarker = ({ shortcut, line, column, text }: MarkerRow): string =>
  `${shortcut ?? "-"} ${line}:${column}:${text}`;
