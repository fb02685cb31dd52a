// Brackets in code. Those in strings and comments do not count.
import { firstIndex } from "../buffer/changes.ts";
import type { Syntax } from "./syntax.ts";

export const OPENERS = "([{";
export const CLOSERS = ")]}";

interface Bracket {
  readonly offset: number;
  /** Its place in `OPENERS` or `CLOSERS`. */
  readonly kind: number;
}

interface Line {
  readonly line: number;
  readonly start: number;
  readonly content: string;
  /** Where its brackets in code are. */
  readonly columns: readonly number[];
  /** In turn, where each string or comment that holds a bracket begins and ends. */
  readonly prose: readonly number[];
}

function readLine(syntax: Syntax, line: number): Line {
  const content = syntax.text.line(line);
  const columns: number[] = [];
  const prose: number[] = [];
  const bracket = /[()[\]{}]/g;
  const nextFrom = (column: number): number => {
    bracket.lastIndex = column;
    return bracket.test(content) ? bracket.lastIndex - 1 : Infinity;
  };

  let next = nextFrom(0);
  if (next !== Infinity) {
    syntax.eachToken(line, ({ from, to, kind }) => {
      if (kind !== "code" && next < to) {
        prose.push(from, to);
        next = nextFrom(to);
      }
      for (; next < to; next = nextFrom(next + 1)) columns.push(next);
    });
  }
  return { line, start: syntax.text.lineStart(line), content, columns, prose };
}

/** Finds the partners of brackets, in a text that does not change meanwhile. */
export class Brackets {
  readonly #syntax: Syntax;
  /** The opener of each closer that `openerOf` has met, where it is not on the same line. */
  readonly #openers = new Map<number, number | null>();
  #recent: Line | undefined;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /** The partner of the bracket at `offset`; null if it has none, or is no bracket in code. */
  partnerOf(offset: number): number | null {
    const { start, content, columns } = this.#lineAt(offset);
    if (!columns.includes(offset - start)) return null;
    const kind = OPENERS.indexOf(content[offset - start]);
    if (kind < 0) return this.openerOf(offset);
    return this.unmatched(offset + 1, 1).find((one) => one.kind === kind)?.offset ?? null;
  }

  /** For a closer in code. It leaps over pairs that it has met, so deep nesting is walked once. */
  openerOf(closer: number): number | null {
    const { text } = this.#syntax;
    const closing = text.at(closer);
    const opening = OPENERS[CLOSERS.indexOf(closing)];
    const waiting: number[] = [];
    for (let before = closer + 1; before > 0;) {
      const { start, content, columns } = this.#lineAt(before - 1);
      let index = firstIndex(columns.length, (at) => start + columns[at] >= before);
      before = start;
      while (--index >= 0) {
        const offset = start + columns[index];
        const sign = content[columns[index]];
        if (sign === opening) {
          const partner = waiting.pop()!;
          if (partner > start + content.length) this.#openers.set(partner, offset);
          if (waiting.length === 0) return offset;
        } else if (sign === closing) {
          waiting.push(offset);
          const known = this.#openers.get(offset);
          if (known === undefined) continue;
          before = known === null ? 0 : known + 1;
          break;
        }
      }
    }

    for (const offset of waiting) this.#openers.set(offset, null);
    return null;
  }

  /** Each bracket from `offset` on (or before it, going back) that has no partner on the way there. */
  *unmatched(offset: number, direction: 1 | -1): Generator<Bracket, undefined> {
    const { text } = this.#syntax;
    const [entering, leaving] = direction === 1 ? [OPENERS, CLOSERS] : [CLOSERS, OPENERS];
    const depths = [0, 0, 0];
    for (let line = text.lineAt(offset); line >= 0 && line < text.lineCount; line += direction) {
      const { start, content, columns } = this.#line(line);
      const ahead = firstIndex(columns.length, (at) => start + columns[at] >= offset);
      let index = direction === 1 ? ahead : ahead - 1;
      for (; index >= 0 && index < columns.length; index += direction) {
        const sign = content[columns[index]];
        const kind = leaving.indexOf(sign);
        if (kind < 0) depths[entering.indexOf(sign)]++;
        else if (depths[kind] > 0) depths[kind]--;
        else yield { offset: start + columns[index], kind };
      }
    }
  }

  /** A pair that lies, with the range, inside one string or comment on one line. */
  pairInProse(from: number, to: number): [number, number] | null {
    const { start, content, prose } = this.#lineAt(from);
    const index = 2 * firstIndex(prose.length / 2, (at) => start + prose[2 * at + 1] > to);
    if (index === prose.length) return null;

    const open: number[] = [];
    for (let at = prose[index]; at < prose[index + 1]; at++) {
      if (OPENERS.includes(content[at])) open.push(at);
      else if (content[at] === CLOSERS[OPENERS.indexOf(content[open.at(-1)!])]) {
        const opener = start + open.pop()!;
        if (opener < from && start + at >= to) return [opener, start + at + 1];
      }
    }
    return null;
  }

  #lineAt(offset: number): Line {
    return this.#line(this.#syntax.text.lineAt(offset));
  }

  #line(line: number): Line {
    if (this.#recent?.line !== line) this.#recent = readLine(this.#syntax, line);
    return this.#recent;
  }
}

/** The partner of the bracket at `offset`; null if it has none, or is no bracket in code. */
export const matchingBracket = (syntax: Syntax, offset: number): number | null =>
  new Brackets(syntax).partnerOf(offset);

/** The innermost pair around a range, with its brackets. */
export function enclosingBlock(syntax: Syntax, from: number, to: number): [number, number] | null {
  const brackets = new Brackets(syntax);
  const inProse = brackets.pairInProse(from, to);
  if (inProse) return inProse;

  // Going outwards, the nth opener of a kind is closed by the nth closer of that kind.
  const closers = [...CLOSERS].map((_, kind) =>
    brackets.unmatched(from, 1).filter((one) => one.kind === kind)
  );
  for (const opener of brackets.unmatched(from, -1)) {
    const closer = closers[opener.kind].next().value;
    if (closer && closer.offset >= to) return [opener.offset, closer.offset + 1];
  }
  return null;
}
