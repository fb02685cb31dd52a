// Text that every match of a query must hold, by which a file can be ruled out undecoded.
import { isCount, partsOf } from "./regex.ts";
import type { Query } from "./search.ts";

/** Stands for whatever is not plain text. */
const GAP = "\n";

/** The plain characters that a regex must match in a row, with a gap for all else. */
function plainParts(source: string): string {
  let plain = "";
  let depth = 0;
  for (const part of partsOf(source)) {
    if (part[0] === "(") depth++;
    if (part === ")") depth--;
    if (part === "|" && depth === 0) return "";

    if (isCount(part) && part !== "+") plain = plain.slice(0, -1);
    const isText = depth === 0 && /^(?:[^\\^$.*+?()[\]{}|]|\\[^\w<>\s])$/.test(part);
    plain += isText ? part.at(-1) : GAP;
  }
  return plain;
}

/** The longest stretch of printable ASCII in every match; empty if none is sure. */
export function requiredText({ pattern, regex, ignoreCase }: Query): string {
  // Ignoring case, k matches the Kelvin sign and s the long s. Some code pages respell \ and ~.
  const unsure = ignoreCase ? /[^ -}]|[\\ksKS]/ : /[^ -}]|\\/;
  const runs = (regex ? plainParts(pattern) : pattern).split(unsure);
  return runs.reduce((longest, run) => run.length > longest.length ? run : longest);
}
