import type { Span } from "../format.ts";
import { linesWithin } from "../layout.ts";

/** The first line that matches within a span, outside its items: a commented-out default. */
export function lineBetween(
  source: string,
  { from, to }: Span,
  items: readonly Span[],
  pattern: RegExp,
): Span | undefined {
  const starts = [from, ...items.map((item) => item.to)];
  for (const [index, start] of starts.entries()) {
    for (const line of linesWithin(source, { from: start, to: items[index]?.from ?? to })) {
      if (pattern.test(line.text)) return line;
    }
  }
}
