import { Changes } from "../buffer/changes.ts";
import { DECODED_AT_ONCE } from "../buffer/chunk.ts";
import type { Document } from "../buffer/document.ts";
import { badInput } from "../errors.ts";
import type { Span } from "../selection/selection.ts";
import { inCaseOf } from "./case.ts";
import { type Expand, readReplacement } from "./replacement.ts";
import type { Matcher, Visit } from "./search.ts";

/** Changes go in batches, so that millions of matches need little memory. */
const BATCH = 4096;
/** Chunks that a batch may span, so that those it edits are still decoded. */
const BATCH_CHUNKS = DECODED_AT_ONCE >> 1;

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
  readonly first?: boolean;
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
  spans: readonly Span[],
  how: Replacing = {},
): number {
  const expand = typeof replacement === "string"
    ? compileReplacement(replacement, matcher)
    : guarded(replacement, document);
  const literal = [matcher.literal] as const;
  const original = document.text.copy();
  let changes = new Changes();
  let batchEnd = 0;
  let shift = 0;
  let matches = 0;
  document.allOrNothing(() => {
    matcher.scan(original, spans, (from, to, groups) => {
      const matched = (groups ?? literal)[0];
      const expanded = expand(groups ?? literal);
      const insert = how.preserveCase ? inCaseOf(matched, expanded, groups?.slice(1)) : expanded;
      if (from >= batchEnd) {
        document.edit(changes);
        changes = new Changes();
        shift = document.text.length - original.length;
        batchEnd = original.chunkStart(
          Math.min(original.chunkAt(from) + BATCH_CHUNKS, original.chunks.length),
        );
      }
      if (insert !== matched) changes.add(from + shift, to + shift, insert);
      // A batch ends with a chunk, so that none is rewritten twice.
      if (changes.size === BATCH) batchEnd = original.chunkEnd(from);
      how.watch?.(from, to, groups);
      matches++;
      return !how.first;
    });
    document.edit(changes);
  });
  return matches;
}
