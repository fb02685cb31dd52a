import type { Text } from "../buffer/text.ts";
import type { Matcher } from "../edit/search.ts";
import type { Span } from "../selection/selection.ts";
import { type Place, placesIn } from "./places.ts";
import { SEARCH_PANEL, type View } from "./view.ts";

const PANEL_ROWS = 200;
const PANEL_WIDTH = 200;

export interface Found extends Place {
  /** The line that the match starts on. */
  readonly text: string;
  readonly match: string;
}

export function* describeMatches(text: Text, matches: Iterable<Span>): Generator<Found> {
  const placeAt = placesIn(text);
  for (const [from, to] of matches) {
    const place = placeAt(from);
    yield { ...place, text: text.line(place.line - 1), match: text.slice(from, to) };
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

/** Lists matches in the view's panel of search results. */
export function showMatches(view: View, matches: readonly Span[]): void {
  const found = describeMatches(view.getTextArea().pane.text, matches.slice(0, PANEL_ROWS));
  const rows = [...found].map((one) => formatFound(one).slice(0, PANEL_WIDTH).toWellFormed());
  if (matches.length > PANEL_ROWS) rows.push(`and ${matches.length - PANEL_ROWS} more`);
  const panels = view.getDockableWindowManager();
  panels.registerDockableWindow(SEARCH_PANEL, rows.join("\n"));
  panels.showDockableWindow(SEARCH_PANEL);
}
