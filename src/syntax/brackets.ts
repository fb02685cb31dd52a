// Brackets in code. Those in strings and comments do not count.
import type { Syntax } from "./syntax.ts";

export const OPENERS = "([{";
export const CLOSERS = ")]}";

/**
 * The first bracket from `offset` on (or before it, going back) that has no partner on the way
 * there. With `only`, brackets of other kinds are passed over. Null if there is none.
 */
function unmatchedBracket(
  syntax: Syntax,
  offset: number,
  direction: 1 | -1,
  only?: number,
): number | null {
  const { text } = syntax;
  const [entering, leaving] = direction === 1 ? [OPENERS, CLOSERS] : [CLOSERS, OPENERS];
  const depths = [0, 0, 0];
  const firstLine = text.lineAt(offset);
  for (let line = firstLine; line >= 0 && line < text.lineCount; line += direction) {
    const code = syntax.code(line);
    const start = text.lineStart(line);
    const from = line === firstLine ? offset - start : direction === 1 ? 0 : code.length;
    for (let at = direction === 1 ? from : from - 1; at >= 0 && at < code.length; at += direction) {
      const entered = entering.indexOf(code[at]);
      const left = leaving.indexOf(code[at]);
      if (entered >= 0) depths[entered]++;
      else if (left >= 0 && (only ?? left) === left && depths[left]-- === 0) return start + at;
    }
  }
  return null;
}

/** The partner of the bracket at `offset`; null if it has none, or is no bracket in code. */
export function matchingBracket(syntax: Syntax, offset: number): number | null {
  const line = syntax.text.lineAt(offset);
  const bracket = syntax.code(line)[offset - syntax.text.lineStart(line)] ?? " ";
  const opener = OPENERS.indexOf(bracket);
  const closer = CLOSERS.indexOf(bracket);
  if (opener >= 0) return unmatchedBracket(syntax, offset + 1, 1, opener);
  return closer >= 0 ? unmatchedBracket(syntax, offset, -1, closer) : null;
}

/** A pair that lies, with the range, inside one string or comment on one line. */
function pairInProse(syntax: Syntax, from: number, to: number): [number, number] | null {
  const line = syntax.text.lineAt(from);
  const start = syntax.text.lineStart(line);
  const token = syntax.tokens(line).find((one) => start + one.from < from && to < start + one.to);
  if (!token || token.kind === "code") return null;
  const prose = syntax.text.slice(start + token.from, start + token.to);
  const open: number[] = [];
  for (let at = 0, base = start + token.from; at < prose.length; at++) {
    if (OPENERS.includes(prose[at])) open.push(at);
    else if (prose[at] === CLOSERS[OPENERS.indexOf(prose[open.at(-1)!])]) {
      const opener = base + open.pop()!;
      if (opener < from && base + at >= to) return [opener, base + at + 1];
    }
  }
  return null;
}

/** The innermost pair around a range, with its brackets. */
export function enclosingBlock(syntax: Syntax, from: number, to: number): [number, number] | null {
  const inProse = pairInProse(syntax, from, to);
  if (inProse) return inProse;
  for (let open: number | null = from; (open = unmatchedBracket(syntax, open, -1)) !== null;) {
    const close = matchingBracket(syntax, open);
    if (close !== null && close >= to) return [open, close + 1];
  }
  return null;
}
