// `ensure-line`: this line is in the file.
import { Changes } from "../../buffer/changes.ts";
import type { Text } from "../../buffer/text.ts";
import { badInput, quoted } from "../../errors.ts";
import type { Content } from "../../selection/pane.ts";
import type { Span } from "../../selection/selection.ts";
import { indentLength, isBlank } from "../../syntax/folds.ts";
import { lastLine, linesOf, spliceLines } from "./lines.ts";

export interface LineOptions {
  readonly match?: RegExp;
  /** First and last lines. Each span gets the line. */
  readonly within?: readonly Span[];
}

/** Returns whether the text changed. */
export function ensureLine(content: Content, given: string, options: LineOptions = {}): boolean {
  const [wanted = "", ...others] = linesOf(given);
  if (others.length > 0) {
    throw badInput(`${quoted(given)} is more than one line; ensure-block keeps several`);
  }

  const { document } = content;
  const { text } = document;
  const { match, within = [[0, lastLine(text)]] } = options;
  const changes = new Changes();
  const spans = apart(within, lastLine(text));
  for (const [index, span] of spans.entries()) {
    const below = span[1] + 1;
    const gap: Span = [below, Math.min(spans[index + 1]?.[0] ?? Infinity, lastLine(text))];
    const found = lineToKeep(text, span, wanted, match);
    if (found !== null) spliceLines(text, found, found + 1, [wanted], changes);
    else if (!isInParagraph(content, gap, wanted)) {
      spliceLines(text, below, below, [wanted], changes);
    }
  }
  return document.edit(changes, true).size > 0;
}

/** In order, with those that overlap made one, and none past line `end`. */
function apart(spans: readonly Span[], end: number): Span[] {
  const joined: [number, number][] = [];
  for (const [first, last] of spans.toSorted(([a], [b]) => a - b)) {
    const previous = joined.at(-1);
    if (previous && first <= previous[1]) previous[1] = Math.max(previous[1], Math.min(last, end));
    else joined.push([first, Math.min(last, end)]);
  }
  return joined;
}

/** The wanted line counts as a match, or each run would replace one more line. */
function lineToKeep(
  text: Text,
  [first, last]: Span,
  wanted: string,
  match?: RegExp,
): number | null {
  for (let line = last; line >= first; line--) {
    const found = text.line(line);
    if (found === wanted || (match && found.search(match) >= 0)) return line;
  }
  return null;
}

/**
 * Whether the line is in the paragraph that a span begins with. Earlier runs put it there, just
 * out of reach of an address such as `/^\[main\]/`.
 */
function isInParagraph(
  { document, syntax }: Content,
  [first, last]: Span,
  wanted: string,
): boolean {
  const section = syntax.mode.getName() === "markdown" ? /^#+ / : /^\s*\[.*\]/;
  for (let line = first; line <= last; line++) {
    const found = document.text.line(line);
    if (found === wanted) return true;
    if (isBlank(found) || section.test(found) || indentLength(found) < indentLength(wanted)) break;
  }
  return false;
}
