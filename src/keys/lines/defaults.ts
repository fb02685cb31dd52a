// Commented-out defaults, such as `#Port 22`.
import type { Span } from "../format.ts";
import { linesBetween, matchAt } from "../layout.ts";
import type { Dialect } from "./dialect.ts";
import { foldKey, type Section } from "./read.ts";

export interface Default extends Span {
  /** Folded. */
  readonly key: string;
  readonly separator: string;
}

/** A section's defaults. Those that touch their mark come first, since prose seldom does. */
export function defaultsOf(source: string, section: Section, dialect: Dialect): Default[] {
  const tight: Default[] = [];
  const loose: Default[] = [];
  const comment = new RegExp(`^[ \\t]*[${dialect.marks}]+([ \\t]*)(.*)`);

  for (const { from, to, text } of linesBetween(source, section, section.settings)) {
    const [, gap, rest] = comment.exec(text) ?? [];
    if (!rest) continue;
    // What follows a commented-out header belongs to that other section.
    const isHeader = dialect.sections?.read(rest) !== undefined && (!gap || rest[0] === "[");
    if (isHeader && !dialect.sections?.areIgnored) break;

    const [whole, , name, separator] = matchAt(dialect.key, rest, 0) ?? [];
    if (whole === undefined) continue;
    const isProse = gap && !separator.includes("=") && !/^\S+$/.test(rest.slice(whole.length));
    if (!isProse) (gap ? loose : tight).push({ key: foldKey(dialect, name), separator, from, to });
  }
  return [...tight, ...loose];
}
