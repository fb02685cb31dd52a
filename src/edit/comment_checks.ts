// Whether commented lines are hidden, and those around them still read as before.
import { quoted } from "../errors.ts";
import type { Span } from "../selection/selection.ts";
import { indentLength, isBlank } from "../syntax/folds.ts";
import type { State } from "../syntax/lexer.ts";
import type { Reading } from "../syntax/syntax.ts";
import {
  type CommentReader,
  isForeign,
  isInBlock,
  outsideComments,
  type Way,
} from "./comment_reader.ts";

const SELECT_ALL = "select all of it";

/** Lines that are commented out together. The first and last are not blank. */
export interface Run {
  readonly lines: Span;
  /** The way at its start, and where its first mark goes. */
  readonly way: Way;
  readonly column: number;
}

/** Finds the lines that continue one another, as after a backslash. */
class Joints {
  readonly #reader: CommentReader;
  readonly #ends: RegExp;
  readonly #begins: RegExp;
  readonly #skipsComments: boolean;

  constructor(reader: CommentReader, rule: NonNullable<Way["rules"]["continuation"]>) {
    this.#reader = reader;
    this.#ends = new RegExp(rule.ends ?? "(?!)");
    this.#begins = new RegExp(rule.begins ?? "(?!)");
    this.#skipsComments = rule.mayDrop?.includes("middle") ?? false;
  }

  /** Whether one statement lies on both sides of the start of a line. */
  isJoinedAt(line: number): boolean {
    const { syntax } = this.#reader;
    const above = this.#nearest(line - 1, -1);
    const below = this.#nearest(line, 1);
    if (above === null || below === null) return false;
    if (isBlank(syntax.text.line(below)) || syntax.continued(below)) return false;

    const state = syntax.stateAt(below);
    const isOutermost = state.depth === 0 || state === state.region;
    return this.#ends.test(syntax.code(above)) ||
      (isOutermost && this.#begins.test(syntax.code(below)));
  }

  /** The first and last line of the statements that some lines are part of. */
  around([first, last]: Span): Span {
    while (this.isJoinedAt(first)) first--;
    while (this.isJoinedAt(last + 1)) last++;
    return [first, last];
  }

  #nearest(line: number, step: 1 | -1): number | null {
    const { syntax } = this.#reader;
    for (; line >= 0 && line < syntax.text.lineCount; line += step) {
      if (!this.#skipsComments || !isBlank(syntax.code(line))) return line;
    }
    return null;
  }
}

function checkContinuation(reader: CommentReader, { lines, way, column }: Run): void {
  const { continuation, form } = way.rules;
  if (!continuation) return;
  const { text } = reader.syntax;
  const [first, last] = lines;
  const joints = new Joints(reader, continuation);
  const hasHead = joints.isJoinedAt(first);
  const hasTail = joints.isJoinedAt(last + 1);
  if (!hasHead && !hasTail) return;

  const [from, to] = joints.around(lines);
  if (hasHead && continuation.mayDrop?.includes(hasTail ? "middle" : "last")) {
    // Make hands a recipe to the shell whole, and to a shell a mark that touches a word is a letter.
    const isRecipe = form === "make" && text.line(from).startsWith("\t");
    const touches = way.token === "#" && !hasTail && column === 0 &&
      /\S\\$/.test(text.line(first - 1));
    if (!isRecipe && !touches) return;
  }
  throw reader.refusal(
    hasHead ? first : last,
    "is part of a continued line, which a comment would cut short",
    `${SELECT_ALL} with -l ${from + 1}-${to + 1}`,
  );
}

/** Tcl counts the braces in a comment when it looks for the end of a block. */
function checkBraces(reader: CommentReader, lines: Span): void {
  let depth = 0;
  reader.every(lines, (_, content) => {
    for (const [sign] of content.matchAll(/\\.|[{}]/g)) {
      if (sign === "{") depth++;
      if (sign === "}" && --depth < 0) return false;
    }
    return true;
  });
  if (depth === 0) return;
  throw reader.refusal(
    lines[0],
    "begins lines whose braces do not pair up, and Tcl counts braces in comments",
    "select the whole block",
  );
}

function checkNesting(reader: CommentReader, { lines: [, last], column }: Run): void {
  const next = reader.textFrom(last + 1, 1);
  if (next === null || indentLength(reader.syntax.text.line(next)) <= column) return;
  throw reader.refusal(
    last,
    "has deeper lines below it, which its comment would take in",
    "select them too",
  );
}

function checkTop(reader: CommentReader, { lines: [first, last], way }: Run): void {
  const { cannotHoldAtTop } = way.rules;
  if (!cannotHoldAtTop) return;
  // Below a line of code, nothing is a declaration.
  if (first > 0 && !isBlank(reader.syntax.code(0))) return;

  for (let line = first; line <= Math.min(last, 1); line++) {
    const content = reader.syntax.text.line(line);
    const [held] = new RegExp(cannotHoldAtTop).exec(content) ?? [];
    if (!held || reader.unmarking(line, content).length > 0) continue;
    throw reader.refusal(
      line,
      `holds ${quoted(held)}, which a comment this near the top would declare`,
    );
  }
}

/** The checks that need only the text as it is. */
export function checkRun(reader: CommentReader, run: Run): void {
  checkContinuation(reader, run);
  checkTop(reader, run);
  if (run.way.rules.form === "tcl") checkBraces(reader, run.lines);
  if (run.way.rules.form === "nesting") checkNesting(reader, run);
}

const marksOf = ({ token, block }: Way): string => quoted(token ?? block!.join(" "));

export const doesNotNest = (block: readonly string[]): string =>
  `holds part of a comment, and ${quoted(block.join(" "))} does not nest`;

/** Refuses whole lines, which start at `offset`, if they have text that a comment cannot hold. */
export function checkHeld(reader: CommentReader, lines: string, offset: number, way: Way): void {
  const held = way.cannotHold?.exec(lines);
  if (!held) return;
  const shown = held[0].trim() ? quoted(held[0].trim()) : "a line separator";
  throw reader.refusal(
    reader.syntax.text.lineAt(offset + held.index),
    `holds ${shown}, which cannot stand in a ${marksOf(way)} comment`,
  );
}

/** A line with its new marks, as it is read from the state at its start. */
interface Marked {
  readonly line: number;
  readonly state: State;
  readonly way: Way;
  readonly commented: string;
  readonly reading: Reading;
}

function isInTag(state: State): boolean {
  for (let open = state; open.parent && open !== state.region; open = open.parent) {
    if (open.rule!.isTag) return true;
  }
  return false;
}

/** Whether a line ends the string that it begins in, and has more than brackets after that. */
function hasCodeAfterString({ state, commented, reading: { tokens, end } }: Marked): boolean {
  const after = tokens.slice(tokens.findLastIndex(({ kind }) => kind === "string") + 1);
  return end.depth < state.depth &&
    after.some(({ from, to, kind }) => kind === "code" && /\w/.test(commented.slice(from, to)));
}

/** Checks that a marked line is all comment, or else is literal text. */
export function checkHidden(reader: CommentReader, marked: Marked): void {
  const { line, state, way, commented, reading } = marked;
  const { syntax } = reader;
  if (isInTag(state)) {
    throw reader.refusal(line, "is inside a tag, where no comment can stand", SELECT_ALL);
  }

  const isInString = state.kind === "string" && reading.tokens[0].kind === "string";
  if (isInString && hasCodeAfterString(marked)) {
    throw reader.refusal(line, "ends a string, and has code after it", SELECT_ALL);
  }
  if (isInString || isForeign(state)) return reader.noteText(line);

  const content = syntax.text.line(line);
  checkHeld(reader, content, syntax.text.lineStart(line), way);
  const left = outsideComments(commented, reading);
  if (!way.token) {
    const endsEarly = left !== "" && content.includes(way.block![1]);
    if (endsEarly || state.kind === "comment" || reading.marks.length > 2) {
      throw reader.refusal(line, doesNotNest(way.block!));
    }
  }

  // The end of PHP code ends a line comment too, so the lines below are still a page.
  const endsPhp = reader.form === "php" && left === "?>" && syntax.stateAt(line + 1).region;
  if (left === "" || endsPhp) return;
  throw isInBlock(state)
    ? reader.refusal(line, "has code after the end of a comment", SELECT_ALL)
    : reader.refusal(line, `holds text that would end a ${marksOf(way)} comment`);
}

/** Whether text is read alike in two states. Brackets do not count: a user may drop half a pair. */
function areAlike(a: State, b: State): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || a.mode !== b.mode || a.region?.rule !== b.region?.rule) return false;
  if (a.kind !== "code") return a.rule === b.rule && a.line === b.line;
  return a.rule?.isTag === b.rule?.isTag && a.rule?.blockComment === b.rule?.blockComment;
}

function nameOf(state: State): string {
  if (state.kind !== "code") return `a ${state.kind}`;
  if (state.rule?.isTag) return "a tag";
  return state.region ? "a block of another language" : "an element or expression";
}

/** Checks that what follows a run is read as before, given what is now open at the run's end. */
export function checkRest(reader: CommentReader, [first, last]: Span, now: State): void {
  const { syntax } = reader;
  const next = reader.textFrom(last + 1, 1);
  if (next === null && now.kind === "code") return;
  const before = syntax.stateAt(last + 1);
  if (areAlike(before, now)) return;

  // Some things, such as a YAML block, are seen to end only on the next line.
  if (next !== null) {
    const old = syntax.reading(next);
    const fresh = syntax.read(syntax.text.line(next), next, now);
    const shape = ({ tokens }: Reading): string => tokens.map(({ to, kind }) => kind + to).join();
    const isHidden = old.tokens[0].kind === before.kind && before.kind !== "code";
    if (!isHidden && areAlike(old.end, fresh.end) && shape(old) === shape(fresh)) return;
  }

  const isBegun = before.depth > 0 && before.line >= first;
  const cause = isBegun
    ? `begins ${nameOf(before)} that goes on past the selected lines`
    : `ends ${nameOf(now)} that begins above the selected lines`;
  throw reader.refusal(isBegun ? before.line : last, cause, SELECT_ALL);
}
