// Headers that span lines, such as a function's with a line for each parameter.
import type { FoldLevels } from "./folds.ts";
import type { Syntax } from "./syntax.ts";

/** How a line begins that goes on with the header above it, at that header's own level. */
const GOES_ON = /^(?:[)\]>]|\}[^(]*\)|\}\s*[:,=&|>]|where\b|\{$)/;
/** A line between two parts of a parameter, such as the `}: {` before its type. */
const BETWEEN_BRACES = /^\}\s*[:,=&|][^)]*\{$/;

/** A longer line is minified or data, and costs too much to read for what it cannot be. */
const LONGEST_LINE = 10_000;

function codeOf(syntax: Syntax, line: number): string {
  const { text } = syntax;
  return text.lineEnd(line) - text.lineStart(line) > LONGEST_LINE ? "" : syntax.code(line).trim();
}

/** Whether code has a `(` or `[` that it does not close. */
function leavesListOpen(code: string): boolean {
  let depth = 0;
  for (const [bracket] of code.matchAll(/[()[\]]/g)) {
    depth = "([".includes(bracket) ? depth + 1 : Math.max(0, depth - 1);
  }
  return depth > 0;
}

const isAmongParameters = (code: string): boolean =>
  leavesListOpen(code) || BETWEEN_BRACES.test(code);

const endsHeader = (code: string): boolean => /[{:;,]$/.test(code) && !isAmongParameters(code);

/** The nearest line above or below that is at the same level, with only deeper ones between. */
function sibling(syntax: Syntax, levels: FoldLevels, line: number, step: 1 | -1): number | null {
  const level = levels.of(line);
  for (let next = line + step; next >= 0 && next < syntax.text.lineCount; next += step) {
    if (levels.of(next) <= level) return levels.of(next) === level ? next : null;
  }
  return null;
}

/** The first and last line of the header that `line` is part of, if it spans lines and has a body. */
function longHeaderAt(
  syntax: Syntax,
  levels: FoldLevels,
  line: number,
): [number, number] | null {
  if (!syntax.modeAt(line).definition.indent) return null;
  const code = (line: number): string => codeOf(syntax, line);
  const joins = (above: number, below: number): boolean =>
    GOES_ON.test(code(below)) && !endsHeader(code(above));

  let first = line;
  while (GOES_ON.test(code(first))) {
    const above = sibling(syntax, levels, first, -1);
    if (above === null || !joins(above, first)) break;
    first = above;
  }

  let last = line;
  while (!endsHeader(code(last))) {
    const below = sibling(syntax, levels, last, 1);
    if (below === null || !joins(last, below)) break;
    last = below;
  }

  const isOneLineAndBrace = last === first + 1 && code(last) === "{";
  const hasBody = levels.isHeader(last) && !isAmongParameters(code(last)) &&
    !/^where\b(?!.*\{$)/.test(code(last));
  return last > first && hasBody && !isOneLineAndBrace ? [first, last] : null;
}

/** The first and last line of the fold that a line heads or lies in, with all of its header. */
export function foldWithHeader(syntax: Syntax, levels: FoldLevels, line: number): [number, number] {
  const [top, bottom] = levels.around(line);
  const isInFold = levels.of(top) < levels.of(line);
  const header = longHeaderAt(syntax, levels, line) ??
    (isInFold ? longHeaderAt(syntax, levels, top) : null);
  if (header) return [header[0], levels.around(header[1])[1]];

  // Parameters that line up under the first are deeper than the body.
  const areParameters = leavesListOpen(codeOf(syntax, top)) && /[{:]$/.test(codeOf(syntax, bottom));
  return isInFold && areParameters ? levels.around(top) : [top, bottom];
}
