// LINES, POS and COLUMNS: the command line's names for places, counted from 1.
import { compileRegex, Matcher, scanLines } from "../edit/search.ts";
import { linesIn } from "../editor/places.ts";
import { findAll } from "../editor/search_results.ts";
import { badInput, count, miss, quoted } from "../errors.ts";
import { characterEnd, countCharacters } from "../selection/characters.ts";
import type { Pane } from "../selection/pane.ts";
import { type Columns, linesSelection, type Span } from "../selection/selection.ts";
import { checkSelectionCount } from "../selection/selection_set.ts";

type Point =
  | { readonly kind: "number"; readonly line: number }
  | { readonly kind: "last" | "caret" }
  | { readonly kind: "marker"; readonly shortcut: string }
  | { readonly kind: "pattern"; readonly regex: RegExp; readonly shown: string };

const POINT = /(\d+)|(\$)|(\.)|@([^])|\/((?:\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^\\/[])+)\/(i?)/uy;
const LINES_FORMS = "12, 10-20, 5-$, ., @a, /regex/ or /from/-/to/, joined by commas";
const POS_FORMS = "12, 12:5, 12:$, @a or /regex/";

/** Reads one point at `index`, and says where it ends. */
function readPoint(address: string, index: number, wanted: string): [Point, number] {
  POINT.lastIndex = index;
  const match = POINT.exec(address);
  if (!match) throw notAnAddress(address, wanted);
  const [shown, digits, last, caret, shortcut, source, flags] = match;
  const point: Point = digits
    ? { kind: "number", line: Number(digits) }
    : last || caret
    ? { kind: last ? "last" : "caret" }
    : shortcut
    ? { kind: "marker", shortcut }
    : { kind: "pattern", regex: compileRegex(source, flags), shown };
  return [point, index + shown.length];
}

const notAnAddress = (address: string, wanted: string): Error =>
  badInput(`${quoted(address)} is not an address; use ${wanted}`);

export function parseLines(address: string): [Point, Point?][] {
  const parts: [Point, Point?][] = [];
  for (let at = 0;; at++) {
    let first: Point;
    let last: Point | undefined;
    [first, at] = readPoint(address, at, LINES_FORMS);
    if (address[at] === "-") [last, at] = readPoint(address, at + 1, LINES_FORMS);
    parts.push([first, last]);
    if (at === address.length) return parts;
    if (address[at] !== ",") throw notAnAddress(address, LINES_FORMS);
  }
}

export const namesCaret = (address: string): boolean =>
  parseLines(address).flat().some((point) => point?.kind === "caret");

function markerOffset(pane: Pane, shortcut: string): number {
  const marker = pane.document.markers.named(shortcut);
  if (marker) return marker.position;
  throw miss(`${pane.content.name} has no marker ${quoted(shortcut)}; see 'jed markers list'`);
}

const noLineMatches = (pane: Pane, shown: string, after = 0): Error =>
  miss(`no line of ${pane.content.name} ${after ? `after line ${after} ` : ""}matches ${shown}`);

/** A pattern is looked for from line `from` on. An empty text has one place, which counts as line 1. */
function lineOf(pane: Pane, point: Point, from = 0): number {
  const { text } = pane;
  const lines = linesIn(text);
  switch (point.kind) {
    case "last":
      return Math.max(0, lines - 1);
    case "caret":
      return pane.caretLine;
    case "marker":
      return text.lineAt(markerOffset(pane, point.shortcut));
    case "number":
      if (point.line === 0) throw badInput("there is no line 0; lines count from 1");
      if (point.line <= Math.max(lines, 1)) return point.line - 1;
      throw badInput(
        `${pane.content.name} has ${count(lines, "line")}; there is no line ${point.line}`,
      );
    case "pattern": {
      let found = -1;
      scanLines(text, point.regex, from, (line) => {
        found = line;
        return false;
      });
      if (found < 0) throw noLineMatches(pane, point.shown, from);
      return found;
    }
  }
}

/** The first and last line, from 0, of each part of a LINES address. */
export function resolveLines(pane: Pane, address: string): Span[] {
  const spans: Span[] = [];
  for (const [start, end] of parseLines(address)) {
    if (start.kind === "pattern" && !end) {
      const before = spans.length;
      scanLines(pane.text, start.regex, 0, (line) => checkSelectionCount(spans.push([line, line])));
      if (spans.length === before) throw noLineMatches(pane, start.shown);
      continue;
    }
    const first = lineOf(pane, start);
    const last = end ? lineOf(pane, end, first + 1) : first;
    if (last < first) {
      throw badInput(`${quoted(address)} runs backwards, from line ${first + 1} to ${last + 1}`);
    }
    spans.push([first, last]);
  }
  return spans;
}

export function resolveLine(pane: Pane, address: string): number {
  const [point, end] = readPoint(address, 0, "12, $, ., @a or /regex/");
  if (end < address.length) throw badInput(`${quoted(address)} is not one line`);
  return lineOf(pane, point);
}

export function selectLines(pane: Pane, address: string, add = false): void {
  pane.selectAll(
    resolveLines(pane, address).map(([first, last]) => linesSelection(pane.text, first, last)),
    add,
  );
}

function firstMatch(pane: Pane, { regex, shown }: Point & { kind: "pattern" }): number {
  const { text } = pane;
  let offset: number | undefined;
  if (regex.source.includes("\\n")) {
    const matcher = new Matcher({
      pattern: regex.source,
      regex: true,
      ignoreCase: regex.ignoreCase,
    });
    offset = findAll(text, matcher, [[0, text.length]], 1)[0]?.[0];
  } else {
    scanLines(text, regex, 0, (line) => {
      offset = text.lineStart(line) + text.line(line).search(regex);
      return false;
    });
  }
  if (offset === undefined) throw noLineMatches(pane, shown);
  return offset;
}

/** The offset that a POS names. */
export function resolvePosition(pane: Pane, address: string): number {
  const { text } = pane;
  const [point, end] = readPoint(address, 0, POS_FORMS);
  if (end === address.length) {
    if (point.kind === "marker") return markerOffset(pane, point.shortcut);
    if (point.kind === "pattern") return firstMatch(pane, point);
    return point.kind === "caret" ? pane.caret : text.lineStart(lineOf(pane, point));
  }
  const column = /^:(\d+|\$)$/.exec(address.slice(end))?.[1];
  if (!column) throw notAnAddress(address, POS_FORMS);
  const line = lineOf(pane, point);
  if (column === "$") return text.lineEnd(line);
  if (Number(column) === 0) throw badInput("there is no column 0; columns count from 1");
  const content = text.line(line);
  let index = 0;
  for (let left = Number(column) - 1; left > 0; left--, index = characterEnd(content, index)) {
    if (index < content.length) continue;
    const size = count(countCharacters(content), "character");
    throw badInput(
      `line ${line + 1} of ${pane.content.name} has ${size}; there is no column ${column}`,
    );
  }
  return text.lineStart(line) + index;
}

export function parseColumns(address: string): Columns {
  const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(address) ?? [];
  if (Number(first) >= 1 && Number(last) >= Number(first)) return [Number(first) - 1, Number(last)];
  throw badInput(`${quoted(address)} names no columns; use 3-8 or 3, counted from 1`);
}
