// `ensure-line`: this line is in the file.
import { Changes } from "../../buffer/changes.ts";
import type { Text } from "../../buffer/text.ts";
import { badInput, quoted } from "../../errors.ts";
import { lastLine } from "../../selection/motions.ts";
import type { Content } from "../../selection/pane.ts";
import type { Span } from "../../selection/selection.ts";
import { indentLength, isBlank } from "../../syntax/folds.ts";
import { isAmong } from "./comments.ts";
import { linesOf, spliceLines } from "./lines.ts";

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
    const isAnchor = span[0] === span[1];
    const found = lineToKeep(text, span, wanted, match) ??
      lineToKeep(text, paragraphIn(content, gap, wanted), wanted, isAnchor ? match : undefined);

    if (found === null) spliceLines(text, below, below, [wanted], changes);
    else {
      spliceLines(text, found, found + 1, [wanted], changes);
      if (match) noteLeftover(content, [span[0], found], wanted, match);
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

/** The wanted line may have been there all along, and then the one to be replaced is still above. */
function noteLeftover(content: Content, [first, kept]: Span, wanted: string, match: RegExp): void {
  const { text } = content.document;
  if (text.line(kept).search(match) >= 0) return;

  const left = lineToKeep(text, [first, kept - 1], wanted, match);
  if (left === null || text.line(left) === wanted) return;
  content.note(
    `line ${left + 1} of ${content.name} matches, but stays, since line ${kept + 1} is the text ` +
      `already; -l ${left + 1} replaces it`,
  );
}

/**
 * The paragraph that a span begins with. Earlier runs put their lines there, just out of reach of
 * an address such as `/^\[main\]/`.
 */
function paragraphIn({ document, syntax }: Content, [first, last]: Span, wanted: string): Span {
  const indent = indentLength(wanted);
  let boundary = /^\s*\[.*\]/;
  if (isAmong("markdown mdx", syntax.mode)) boundary = /^#+ /;
  // A list may stand at the indent of its key, and so of the next key.
  if (isAmong("yaml", syntax.mode) && /^\s*- /.test(wanted)) {
    boundary = new RegExp(`^ {${indent}}(?!- )[^\\s#]`);
  }

  let end = first;
  for (; end <= last; end++) {
    const line = document.text.line(end);
    if (line === wanted) return [first, end];
    if (isBlank(line) || boundary.test(line) || indentLength(line) < indent) break;
  }
  return [first, end - 1];
}
