import { Changes } from "../buffer/changes.ts";
import { DECODED_AT_ONCE } from "../buffer/chunk.ts";
import type { Document } from "../buffer/document.ts";
import { withPlainEnds } from "../buffer/line_ends.ts";
import { badInput, count } from "../errors.ts";
import type { Span } from "../selection/selection.ts";
import { inCaseOf } from "./case.ts";
import type { Matcher } from "./search.ts";

/** Changes go in batches, so that millions of matches need little memory. */
const BATCH = 4096;
/** Chunks that a batch may span, so that those it edits are still decoded. */
const BATCH_CHUNKS = DECODED_AT_ONCE >> 1;
const ESCAPES: Record<string, string> = {
  "\\n": "\n",
  "\\t": "\t",
  "\\\\": "\\",
  "\\$": "$",
  $$: "$",
};

type Expand = (groups: RegExpExecArray | null) => string;

/** Reads `$1`, `$<name>`, `$&`, `\n` and `\t`, and refuses a group that the pattern lacks. */
export function compileReplacement(template: string, matcher: Matcher): Expand {
  const text = withPlainEnds(template);
  if (!matcher.query.regex) return () => text;
  const shape = new RegExp(`${matcher.regex!.source}|`, "u").exec("")!;
  const parts = text.split(/(\$(?:\d\d?|<\w+>|[&$])|\\[nt\\$1-9])/).flatMap(
    (part, index): (string | Expand)[] => {
      if (index % 2 === 0) return [part];
      if (Object.hasOwn(ESCAPES, part)) return [ESCAPES[part]];
      if (part[0] === "\\") {
        throw badInput(`write $${part[1]} for a group, not ${part}; or \\${part} for that text`);
      }
      if (part[1] === "<") {
        const name = part.slice(2, -1);
        if (!(name in (shape.groups ?? {}))) {
          throw badInput(`the pattern has no group named ${name}`);
        }
        return [(groups) => groups!.groups![name] ?? ""];
      }
      const digits = part === "$&" ? 0 : Number(part.slice(1)) < shape.length ? part.length - 1 : 1;
      const number = Number(part.slice(1, 1 + digits));
      if (number >= shape.length) {
        throw badInput(
          `the pattern has ${
            count(shape.length - 1, "group")
          }, so no ${part}; write $$ for a dollar`,
        );
      }
      return [(groups) => groups![number] ?? "", digits ? part.slice(1 + digits) : ""];
    },
  );
  return (groups) => {
    let result = "";
    for (const part of parts) result += typeof part === "string" ? part : part(groups);
    return result;
  };
}

export interface Replacing {
  readonly first?: boolean;
  readonly preserveCase?: boolean;
}

/** Replaces the matches in the spans as one undo step, and returns how many there were. */
export function replaceMatches(
  document: Document,
  matcher: Matcher,
  template: string,
  spans: readonly Span[],
  how: Replacing = {},
): number {
  const expand = compileReplacement(template, matcher);
  const original = document.text.copy();
  let changes = new Changes();
  let batchEnd = 0;
  let shift = 0;
  let matches = 0;
  document.allOrNothing(() => {
    matcher.scan(original, spans, (from, to, groups) => {
      const matched = groups?.[0] ?? matcher.query.pattern;
      const insert = how.preserveCase ? inCaseOf(matched, expand(groups)) : expand(groups);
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
      matches++;
      return !how.first;
    });
    document.edit(changes);
  });
  return matches;
}
