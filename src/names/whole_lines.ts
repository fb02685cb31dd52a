// Whether a thing's lines are that thing and no more, so that an edit of them takes nothing else.
import { miss } from "../errors.ts";
import { formatPath } from "../keys/path.ts";
import type { Content } from "../selection/pane.ts";
import { indentLength, isBlank } from "../syntax/folds.ts";
import type { Placed } from "./symbols.ts";

const tally = (code: string, pattern: RegExp): number => code.match(pattern)?.length ?? 0;
const depthOf = (code: string): number => tally(code, /[{[(]/g) - tally(code, /[}\])]/g);

/** Refuses an edit of lines that hold more than the thing, or less. A query has a note. */
export function checkWholeLines(content: Content, thing: Placed, use: "edit" | "query"): void {
  const { first, last } = thing;
  const subject = `${formatPath(thing.path)} in ${content.name}`;
  const lines = first === last ? `${first + 1}` : `${first + 1}-${last + 1}`;
  const object = (problem: string): void => {
    if (use === "edit") throw miss(`${problem}; -l ${lines} takes those lines as they are`);
    content.note(`${problem}; -l ${lines} takes those lines with no note`);
  };

  const company = companyOf(content, thing);
  if (company === "neighbour") object(`${subject} shares a line with other code`);
  else if (thing.isDoubtful && !seemsWhole(content, thing)) {
    object(`${subject} does not parse, so its end is a guess`);
  } else if (company === "holder") {
    content.note(`${subject} shares a line with what holds it, so this is all of -l ${lines}`);
  }
}

/** A holder has nothing in it but the thing, as in `class A { go() {} }`, or is a list's dash. */
function companyOf(
  { document: { text }, syntax }: Content,
  { from, to, first, last }: Placed,
): "neighbour" | "holder" | null {
  const isAlone = (before: string, after: string): boolean => /^[\s,;]*$/.test(before + after);
  const start = from - text.lineStart(first);
  const end = to - text.lineStart(last);
  if (isAlone(text.line(first).slice(0, start), text.line(last).slice(end))) return null;

  const before = syntax.code(first).slice(0, start);
  const after = syntax.code(last).slice(end);
  const cutsComment = [first, last + 1].some((line) =>
    line < text.lineCount && syntax.continued(line)?.kind === "comment"
  );
  if (cutsComment) return "neighbour";
  if (isAlone(before, after)) return null;

  const onlyOpens = /^[^,;}]*[-{[(:]\s*$|^\s*<\?php\s*$/.test(before);
  const onlyCloses = /^[\s}\]),;]*$/.test(after);
  return onlyOpens && onlyCloses && depthOf(before + after) === 0 ? "holder" : "neighbour";
}

/** The lexer's second opinion: its brackets pair up, and the next code is not indented below it. */
function seemsWhole({ document: { text }, syntax }: Content, { first, last }: Placed): boolean {
  let depth = 0;
  for (let line = first; line <= last; line++) depth += depthOf(syntax.code(line));

  let next = last + 1;
  while (next < text.lineCount && isBlank(syntax.code(next))) next++;
  const goesOn = next < text.lineCount &&
    indentLength(text.line(next)) > indentLength(text.line(first));
  return depth === 0 && !goesOn;
}
