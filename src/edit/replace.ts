import { Batches } from "../buffer/batches.ts";
import type { Document } from "../buffer/document.ts";
import { badInput } from "../errors.ts";
import type { Span } from "../selection/selection.ts";
import { inCaseOf } from "./case.ts";
import { type Expand, readReplacement } from "./replacement.ts";
import type { Matcher, Visit } from "./search.ts";

/** Reads TEXT for a search, and refuses a group that its pattern lacks. */
export const compileReplacement = (template: string, matcher: Matcher): Expand =>
  readReplacement(template, matcher.query.regex ? matcher.pattern : null);

/** An edit by a user's function would move the matches that are still to be replaced. */
function guarded(compute: Expand, document: Document): Expand {
  return (groups) => {
    const { version } = document;
    const text = compute(groups);
    if (document.version === version) return text;
    throw badInput("a computed replacement must not edit the buffer; return the new text");
  };
}

export interface Replacing {
  readonly preserveCase?: boolean;
  /** Sees each match, in the offsets of the text as it was. */
  readonly watch?: Visit;
}

/**
 * Replaces the matches in the spans as one undo step, and returns how many there were. What a
 * function gives for a match is plain text.
 */
export function replaceMatches(
  document: Document,
  matcher: Matcher,
  replacement: string | Expand,
  spans: Iterable<Span>,
  how: Replacing = {},
): number {
  const expand = typeof replacement === "string"
    ? compileReplacement(replacement, matcher)
    : guarded(replacement, document);
  const literal = [matcher.literal] as const;
  const original = document.text.copy();
  const batches = new Batches(document, original);
  const { preserveCase, watch } = how;
  let matches = 0;
  document.allOrNothing(() => {
    matcher.scan(original, spans, (from, to, groups) => {
      const match = groups ?? literal;
      const expanded = expand(match);
      const insert = preserveCase ? inCaseOf(match[0], expanded, match.slice(1)) : expanded;
      if (insert !== match[0]) batches.add(from, to, insert);
      watch?.(from, to, groups);
      matches++;
    });
    batches.flush();
  });
  return matches;
}
