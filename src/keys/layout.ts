// Finding, adding and removing the lines of a source text.
import { Changes } from "../buffer/changes.ts";
import { countBreaks } from "../buffer/line_ends.ts";
import type { Span } from "./format.ts";

export const lineStart = (source: string, offset: number): number =>
  offset === 0 ? 0 : source.lastIndexOf("\n", offset - 1) + 1;

export function lineEnd(source: string, offset: number): number {
  const end = source.indexOf("\n", offset);
  return end < 0 ? source.length : end;
}

export const lineNumber = (source: string, offset: number): number =>
  countBreaks(source.slice(0, offset)) + 1;

/** Line numbers for a message. */
export function listLines(source: string, spans: readonly Span[]): string {
  const shown = spans.slice(0, 8).map(({ from }) => lineNumber(source, from));
  return shown.join(", ") + (spans.length > shown.length ? ", ..." : "");
}

/** What a sticky pattern matches at `offset`. */
export function matchAt(pattern: RegExp, source: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(source);
}

/** The offset after what a sticky pattern matches at `offset`, if it does. */
export const skip = (pattern: RegExp, source: string, offset: number): number =>
  offset + (matchAt(pattern, source, offset)?.[0].length ?? 0);

/** What stands on the line before `offset`. */
export const textBefore = (source: string, offset: number): string =>
  source.slice(lineStart(source, offset), offset);

export const startsLine = (source: string, offset: number): boolean =>
  textBefore(source, offset).trim() === "";

export const indentAt = (source: string, offset: number): string =>
  matchAt(/[ \t]*/y, source, lineStart(source, offset))![0];

/** Indents every line that is not empty, but for the first. */
export const indentRest = (text: string, indent: string): string =>
  text.replace(/\n(?=[^\n])/g, `\n${indent}`);

/** The lines that begin in a span but outside its items, without their ends. */
export function* linesBetween(
  source: string,
  span: Span,
  items: readonly Span[],
): Generator<Span & { text: string }> {
  for (let index = 0; index <= items.length; index++) {
    const start = items[index - 1]?.to ?? span.from;
    const end = items[index]?.from ?? span.to;
    for (let from = start; from < end; from++) {
      if (from > 0 && source[from - 1] !== "\n") continue;
      const to = lineEnd(source, from);
      yield { from, to, text: source.slice(from, to) };
    }
  }
}

/** Adds lines below the one at `offset`. A text with no final newline stays without one. */
export function addBelow(source: string, offset: number, lines: string): Changes {
  const end = lineEnd(source, offset);
  return Changes.of(end, end, `\n${lines}`);
}

/** Adds lines at `offset`, which is the start of a line or the end of the text. */
export function addAt(source: string, offset: number, lines: string): Changes {
  const isInLine = offset !== lineStart(source, offset);
  return Changes.of(offset, offset, isInLine ? `\n${lines}` : `${lines}\n`);
}

/** Like `addAt`, with a blank line above. */
export function addSection(source: string, offset: number, lines: string): Changes {
  const isApart = offset === 0 || /(?:^|\n)[ \t]*\n$/.test(source.slice(0, offset));
  return addAt(source, offset, isApart ? lines : `\n${lines}`);
}

/** The start of the run of lines, just above the one at `offset`, that all match. */
function startOfRun(source: string, offset: number, pattern: RegExp): number {
  let start = lineStart(source, offset);
  while (start > 0 && pattern.test(textBefore(source, start - 1))) {
    start = lineStart(source, start - 1);
  }
  return start;
}

/** Where a section ends: above the comments of the header at `next`, and the blank lines there. */
export function endOfSection(source: string, next: number | undefined): number {
  if (next === undefined) return source.length;
  const comments = startOfRun(source, next, /^\s*[#;]/);
  return startOfRun(source, comments, /^\s*$/);
}

/** Sections, in order, with the blank lines above each. Those at the top take the ones below. */
export function withGaps(source: string, sections: readonly Span[]): Span[] {
  let top = 0;
  return sections.map(({ from, to }) => {
    const start = startOfRun(source, from, /^\s*$/);
    if (start > top) return { from: start, to };

    const end = skip(/(?:\n[ \t]*(?=\n))*/y, source, lineEnd(source, to));
    top = end + 1;
    return { from: start, to: end };
  });
}

/** Removes the lines that spans touch. A text with no final newline stays without one. */
export function removeLines(source: string, spans: readonly Span[]): Changes {
  const runs: { from: number; to: number }[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const from = lineStart(source, span.from);
    const to = lineEnd(source, span.to) + 1;
    const last = runs.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else runs.push({ from, to });
  }

  const changes = new Changes();
  for (const { from, to } of runs) {
    if (to <= source.length) changes.add(from, to);
    else changes.add(Math.max(from - 1, 0), source.length);
  }
  return changes;
}

/** Text as part of a regular expression. */
export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** The text of a span, with up to `width` blanks taken from each line but the first. */
export const dedented = (source: string, { from, to }: Span, width: number): string =>
  source.slice(from, to).replace(new RegExp(`\\n[ \\t]{0,${width}}`, "g"), "\n");
