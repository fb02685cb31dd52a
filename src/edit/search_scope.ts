// Narrowing a search to code, comments or strings.
import type { Text } from "../buffer/text.ts";
import type { Token } from "../syntax/lexer.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { Matcher } from "./search.ts";
import { SpanList, type Spans } from "./span_list.ts";

type Kind = Token["kind"];

/**
 * What a line's newline is part of. The one that ends a comment is part of nothing, so that no
 * replacement pulls code into the comment, unless another comment follows at once.
 */
function kindOfNewline(syntax: Syntax, line: number, last: Kind | undefined): Kind | null {
  const { kind } = syntax.stateAt(line + 1);
  if (last !== "comment" || kind === "comment") return kind;
  return syntax.tokens(line + 1)[0]?.kind === "comment" ? "comment" : null;
}

/** Visits the lines that a match may touch. The others need not be lexed. */
function eachCandidate(
  text: Text,
  matcher: Matcher,
  spans: Spans,
  visit: (line: number) => void,
): void {
  if (matcher.reach === 0) {
    const firstInEach = new Matcher({ ...matcher.query, perLine: true, first: true });
    firstInEach.scan(text, spans, (from) => visit(text.lineAt(from)));
    return;
  }
  const last = text.lineAt(spans.at(-1)![1]);
  for (let line = text.lineAt(spans.at(0)![0]); line <= last; line++) visit(line);
}

/** Adds a line's stretches of one kind, with their quotes or comment marks. */
function addStretches(stretches: SpanList, syntax: Syntax, kind: Kind, line: number): void {
  const { text } = syntax;
  const start = text.lineStart(line);
  let lastKind: Kind | undefined;
  syntax.eachToken(line, (token) => {
    lastKind = token.kind;
    if (token.kind === kind) stretches.extend(start + token.from, start + token.to);
  });
  if (line + 1 < text.lineCount && kindOfNewline(syntax, line, lastKind) === kind) {
    stretches.extend(text.lineEnd(line), text.lineEnd(line) + 1);
  }
}

/** The parts of the spans that are of one kind, and may hold a match. */
export function spansOfKind(syntax: Syntax, kind: Kind, matcher: Matcher, spans: Spans): Spans {
  const stretches = new SpanList();
  eachCandidate(syntax.text, matcher, spans, (line) => addStretches(stretches, syntax, kind, line));

  const parts = new SpanList();
  let passed = 0;
  for (const [from, to] of spans) {
    while (passed < stretches.length && stretches.at(passed)![1] <= from) passed++;
    for (let index = passed; index < stretches.length; index++) {
      const [start, end] = stretches.at(index)!;
      if (start > to) break;
      parts.add(Math.max(from, start), Math.min(to, end));
    }
  }
  return parts;
}
