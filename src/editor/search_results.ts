// Matches as they are listed: with their places, their lines and the lines around them.
import type { Text } from "../buffer/text.ts";
import type { Matcher } from "../edit/search.ts";
import type { Spans } from "../edit/span_list.ts";
import { countCharacters } from "../selection/characters.ts";
import type { Span } from "../selection/selection.ts";
import { linesIn, type Place, placesIn } from "./places.ts";
import { SEARCH_PANEL, type View } from "./view.ts";

const PANEL_ROWS = 200;
const PANEL_WIDTH = 200;

/** A line is not repeated for each match where it has more matches than this... */
const CROWD = 16;
/** ...and the copies would come to more units than this. */
const MOST_REPEATED = 1_000_000;
/** Units of such a line that are given on each side of a match. */
const EXCERPT = 40;

export interface Found extends Place {
  /** The line that the match starts on, or an excerpt of it. */
  readonly text: string;
  /** The column where `text` begins, if it is an excerpt. */
  readonly textColumn?: number;
  readonly match: string;
}

export interface FoundInContext extends Found {
  /** The lines just above and below, but for those that another match has. */
  readonly before: string[];
  readonly after: string[];
}

interface MatchedLine {
  readonly line: number;
  /** The index of its first match, and of the one after its last. */
  readonly first: number;
  readonly end: number;
  readonly isCrowded: boolean;
}

function* matchedLines(text: Text, matches: Spans): Generator<MatchedLine> {
  for (let first = 0; first < matches.length;) {
    const line = text.lineAt(matches.at(first)![0]);
    const lineEnd = text.lineEnd(line);
    let end = first + 1;
    while (end < matches.length && matches.at(end)![0] <= lineEnd) end++;
    const size = end - first;
    const isCrowded = size > CROWD && size * (lineEnd - text.lineStart(line)) > MOST_REPEATED;
    yield { line, first, end, isCrowded };
    first = end;
  }
}

/** The first line, from 0, whose matches are described by excerpts. */
export const firstCrowdedLine = (text: Text, matches: Spans): number | undefined =>
  matchedLines(text, matches).find(({ isCrowded }) => isCrowded)?.line;

function excerptOf(text: Text, { line, column }: Place, [from, to]: Span): Omit<Found, "match"> {
  const whole = (offset: number): number => offset - (text.splitsCharacter(offset) ? 1 : 0);
  const start = whole(Math.max(from - EXCERPT, text.lineStart(line - 1)));
  const end = whole(Math.min(to + EXCERPT, text.lineEnd(line - 1)));
  const textColumn = column - countCharacters(text.slice(start, from));
  return { line, column, text: text.slice(start, end), textColumn };
}

export function* describeMatches(text: Text, matches: Spans): Generator<Found> {
  const placeAt = placesIn(text);
  for (const { line, first, end, isCrowded } of matchedLines(text, matches)) {
    const content = isCrowded ? "" : text.line(line);
    for (let index = first; index < end; index++) {
      const span = matches.at(index)!;
      const place = placeAt(span[0]);
      const match = text.slice(...span);
      yield isCrowded
        ? { ...excerptOf(text, place, span), match }
        : { line: place.line, column: place.column, text: content, match };
    }
  }
}

/** Describes matches with `size` lines on each side. No line comes twice as context. */
export function* describeInContext(
  text: Text,
  matches: Spans,
  size: number,
): Generator<FoundInContext> {
  const linesBetween = (first: number, end: number): string[] =>
    Array.from({ length: Math.max(0, end - first) }, (_, index) => text.line(first + index));

  let index = 0;
  let firstUnshown = 0;
  for (const found of describeMatches(text, matches)) {
    const line = found.line - 1;
    const [from, to] = matches.at(index++)!;
    const lastLine = text.lineAt(Math.max(from, to - 1));
    const nextLine = index < matches.length ? text.lineAt(matches.at(index)![0]) : linesIn(text);
    const before = linesBetween(Math.max(firstUnshown, line - size), line);
    const after = linesBetween(line + 1, Math.min(lastLine + size + 1, nextLine));
    firstUnshown = line + 1 + after.length;
    yield { ...found, before, after };
  }
}

export const formatFound = ({ line, column, text }: Found): string => `${line}:${column}:${text}`;

export function findAll(
  text: Text,
  matcher: Matcher,
  spans: readonly Span[],
  most = Infinity,
): Span[] {
  const matches: Span[] = [];
  matcher.scan(text, spans, (from, to) => matches.push([from, to]) < most);
  return matches;
}

/** Lists the first of `total` rows in the view's panel of search results. */
export function showFound(view: View, rows: Iterable<string>, total: number): void {
  const shown = Iterator.from(rows).take(PANEL_ROWS)
    .map((row) => row.slice(0, PANEL_WIDTH).toWellFormed())
    .toArray();
  if (total > PANEL_ROWS) shown.push(`and ${total - PANEL_ROWS} more`);
  const panels = view.getDockableWindowManager();
  panels.registerDockableWindow(SEARCH_PANEL, shown.join("\n"));
  panels.showDockableWindow(SEARCH_PANEL);
}

export function showMatches(view: View, matches: Spans): void {
  const found = describeMatches(view.getTextArea().pane.text, matches);
  showFound(view, found.map(formatFound), matches.length);
}
