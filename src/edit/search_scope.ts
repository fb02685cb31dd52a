// Narrowing a search to code, comments or strings.
import type { Span } from "../selection/selection.ts";
import type { Token } from "../syntax/lexer.ts";
import type { Syntax } from "../syntax/syntax.ts";

type Kind = Token["kind"];

/**
 * What a line's newline is part of. The one that ends a comment is part of nothing, so that no
 * replacement pulls code into the comment, unless another comment follows at once.
 */
function kindOfNewline(syntax: Syntax, line: number): Kind | null {
  const last = syntax.tokens(line).at(-1)?.kind;
  const { kind } = syntax.stateAt(line + 1);
  if (last !== "comment" || kind === "comment") return kind;
  return syntax.tokens(line + 1)[0]?.kind === "comment" ? "comment" : null;
}

/** Each whole stretch of one kind, with its quotes or comment marks, in a run of lines. */
function stretchesOf(syntax: Syntax, kind: Kind, [first, last]: Span): Span[] {
  const { text } = syntax;
  const stretches: [number, number][] = [];
  const add = (from: number, to: number): void => {
    const previous = stretches.at(-1);
    if (previous?.[1] === from) previous[1] = to;
    else stretches.push([from, to]);
  };

  for (let line = first; line <= last; line++) {
    const start = text.lineStart(line);
    for (const token of syntax.tokens(line)) {
      if (token.kind === kind) add(start + token.from, start + token.to);
    }
    if (line + 1 < text.lineCount && kindOfNewline(syntax, line) === kind) {
      add(text.lineEnd(line), text.lineEnd(line) + 1);
    }
  }
  return stretches;
}

/** The parts of the spans that are of one kind. */
export function spansOfKind(syntax: Syntax, kind: Kind, spans: readonly Span[]): Span[] {
  if (spans.length === 0) return [];
  const { text } = syntax;
  const lines: Span = [text.lineAt(spans[0][0]), text.lineAt(spans.at(-1)![1])];
  const stretches = stretchesOf(syntax, kind, lines);

  const parts: Span[] = [];
  let passed = 0;
  for (const [from, to] of spans) {
    while (passed < stretches.length && stretches[passed][1] <= from) passed++;
    for (let index = passed; index < stretches.length; index++) {
      const [start, end] = stretches[index];
      if (start > to || (start === to && from < to)) break;
      parts.push([Math.max(from, start), Math.min(to, end)]);
    }
  }
  return parts;
}
