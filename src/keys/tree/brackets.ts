// Adding and removing one of the items that stand between brackets, with its comma.
import { Changes } from "../../buffer/changes.ts";
import type { Span } from "../format.ts";
import {
  indentAt,
  indentRest,
  lineEnd,
  lineStart,
  removeLines,
  skip,
  startsLine,
  textBefore,
} from "../layout.ts";

export interface Brackets extends Span {
  readonly source: string;
  readonly items: readonly Span[];
  /** The syntax of one comment, as a regular expression. */
  readonly comment: string;
}

function commaAfter({ source, comment }: Brackets, item: Span): number | null {
  const next = skip(new RegExp(`(?:\\s+|${comment})*`, "y"), source, item.to);
  return source[next] === "," ? next : null;
}

/** Past the blanks and comments that follow `offset` on its line. */
const pastComments = ({ source, comment }: Brackets, offset: number): number =>
  skip(new RegExp(`(?:[ \\t]+|${comment})*`, "y"), source, offset);

const hasCommaFirst = (source: string, item: Span): boolean =>
  textBefore(source, item.from).trim() === ",";

/** Whether a new item gets a line of its own. */
export function isSpread({ source, items, from, to }: Brackets): boolean {
  const last = items.at(-1);
  if (!last) return lineEnd(source, from) < to;
  return startsLine(source, last.from) || hasCommaFirst(source, last);
}

export interface Placing {
  /** One level of indentation, for the first item. */
  readonly unit: string;
  /** What stands inside each bracket around a first item: a newline spreads them. */
  readonly padding: "" | " " | "\n";
  /** The end of a comment line that the item goes below. */
  readonly below?: number;
}

export function addItem(brackets: Brackets, text: string, placing: Placing): Changes {
  const { source, items } = brackets;
  const last = items.at(-1);
  if (!last) return addFirstItem(brackets, text, placing);

  const comma = commaAfter(brackets, last);
  if (!isSpread(brackets)) return Changes.of(last.to, last.to, `,${gapIn(brackets)}${text}`);

  const indent = indentAt(source, last.from);
  const start = textBefore(source, last.from);
  const line = `\n${start}${indentRest(text, indent)}`;
  const { below } = placing;
  if (below !== undefined && below < last.from && start === indent) {
    return Changes.of(below, below, `${line},`);
  }

  const afterComments = pastComments(brackets, comma === null ? last.to : comma + 1);
  const endsLine = source[afterComments] === "\n";
  if (!endsLine) return Changes.of(last.to, last.to, start === indent ? `,${line}` : line);

  const at = Math.max(afterComments, below ?? 0);
  if (comma !== null) return Changes.of(at, at, `${line},`);
  return Changes.of(last.to, last.to, start === indent ? "," : "").add(at, at, line);
}

/** What follows a comma between items on one line. */
function gapIn({ source, items }: Brackets): string {
  const [first, second] = items;
  if (second) return source.slice(first.to, second.from) === "," ? "" : " ";
  return /^"[^"]*":\S/.test(source.slice(first.from, first.to)) ? "" : " ";
}

function addFirstItem(brackets: Brackets, text: string, placing: Placing): Changes {
  const { source, from, to } = brackets;
  const { unit, padding, below } = placing;
  const outer = indentAt(source, from);
  const line = `\n${outer}${unit}${indentRest(text, outer + unit)}`;
  if (isSpread(brackets)) {
    const end = below ?? (startsLine(source, to - 1) ? lineStart(source, to - 1) - 1 : from + 1);
    return Changes.of(end, end, line);
  }

  const inside = source.slice(from + 1, to - 1).trim() === "" ? from + 1 : to - 1;
  return Changes.of(
    inside,
    to - 1,
    padding === "\n" ? `${line}\n${outer}` : padding + text + padding,
  );
}

/** A comment goes only with a line that the item has to itself. */
export function removeItem(brackets: Brackets, item: Span): Changes {
  const { source, items } = brackets;
  const index = items.indexOf(item);
  const after = commaAfter(brackets, item);
  const before = index > 0 ? commaAfter(brackets, items[index - 1]) : null;
  const isNear = (from: number, to: number): boolean => /^[ \t]*$/.test(source.slice(from, to));

  if (after !== null && isNear(item.to, after)) {
    return cut(brackets, { from: item.from, to: after + 1 });
  }
  if (before !== null && isNear(before + 1, item.from)) {
    return cut(brackets, { from: before, to: item.to });
  }

  const comma = after ?? before;
  if (comma === null && items.length === 1) {
    const rest = source.slice(brackets.from + 1, item.from) +
      source.slice(item.to, brackets.to - 1);
    if (/^ *$/.test(rest)) return Changes.of(brackets.from + 1, brackets.to - 1);
  }
  const removal = cut(brackets, item);
  if (comma === null) return removal;
  if (comma > item.from) return removal.add(comma, comma + 1);
  return Changes.of(comma, comma + 1).add(removal.from[0], removal.to[0]);
}

/** Removes a span with its lines, or else with the blanks that it would leave over. */
function cut(brackets: Brackets, span: Span): Changes {
  const { source } = brackets;
  const end = pastComments(brackets, span.to);
  const endsLine = source[end] === "\n";
  if (endsLine && startsLine(source, span.from)) return removeLines(source, [{ ...span, to: end }]);
  if (source[span.to - 1] !== ",") return Changes.of(span.from, span.to);
  if (!endsLine) return Changes.of(span.from, skip(/[ \t]*/y, source, span.to));

  const kept = textBefore(source, span.from).trimEnd();
  return Changes.of(lineStart(source, span.from) + kept.length, span.to);
}
