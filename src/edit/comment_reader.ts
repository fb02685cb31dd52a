// What the comment commands need to know of a buffer's lines.
import { badInput, type JedError } from "../errors.ts";
import { findLine } from "../selection/motions.ts";
import type { Content } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { indentLength, isBlank } from "../syntax/folds.ts";
import type { State } from "../syntax/lexer.ts";
import type { Mode, ModeDefinition } from "../syntax/mode.ts";
import type { Reading, Syntax } from "../syntax/syntax.ts";
import {
  cutsFor,
  type Edit,
  FIXED_FORMS,
  uncommentFixed,
  uncommentPhpPage,
} from "./comment_forms.ts";
import { type CommentStyle, styleOfMode, unknownStyle } from "./comment_style.ts";

type Rules = NonNullable<ModeDefinition["comments"]>;

/** How much of a line shows whether it begins with a block comment. */
const HEAD_LENGTH = 200;

/** How a comment is written at some place. */
export interface Way {
  /** Where there is a line comment, the pair is not used for new ones. */
  readonly token: string | undefined;
  readonly block: CommentStyle["block"];
  readonly rules: Rules;
  /** Matches a line comment's whole mark where it is tried. */
  readonly mark: RegExp | null;
  readonly cannotHold: RegExp | null;
}

/** A token that ends in a letter is a word, in any case. */
const patternOf = (token: string): string =>
  /\w$/.test(token) ? `(?i:${RegExp.escape(token)})(?!\\w)` : RegExp.escape(token);

function wayOf({ line, block }: CommentStyle, rules: Rules): Way {
  const mark = rules.mark ?? line.toSorted((a, b) => b.length - a.length).map(patternOf).join("|");
  return {
    token: line[0],
    block,
    rules,
    mark: line.length > 0 ? new RegExp(mark, "y") : null,
    cannotHold: rules.cannotHold ? new RegExp(rules.cannotHold, "m") : null,
  };
}

/** The text of a line that is in no comment, without the blanks around it. */
export const outsideComments = (content: string, { tokens }: Reading): string =>
  tokens.map(({ from, to, kind }) => kind === "comment" ? "" : content.slice(from, to)).join("")
    .trim();

/** Whether a state is inside a comment that only a closing mark ends. */
export const isInBlock = ({ kind, rule }: State): boolean => kind === "comment" && !rule!.oneLine;

/** Whether a state is a block in a language of which nothing is known. */
export const isForeign = (state: State): boolean =>
  state === state.region && state.rules.length === 0;

export class CommentReader {
  readonly content: Content;
  readonly syntax: Syntax;
  /** The special form of the buffer's own language, which reaches into those that it embeds. */
  readonly form: Rules["form"];
  readonly #ways = new Map<Mode | CommentStyle["block"], Way>();
  #hasNoted = false;

  constructor(content: Content, syntax: Syntax) {
    this.content = content;
    this.syntax = syntax;
    this.form = syntax.mode.definition.comments?.form;
  }

  /** The way for a line that begins in a state. */
  wayAt(line: number, state: State = this.syntax.stateAt(line)): Way {
    const { syntax } = this;
    while (state.kind === "comment") state = state.parent!;
    const pair = state.rule?.blockComment;
    // A PHP file may be a page from its first line on.
    const mode = this.form === "php" && state === syntax.start
      ? syntax.read(syntax.text.line(line), line, state).tokens[0]?.mode ?? state.mode
      : state.mode;

    let way = this.#ways.get(pair ?? mode);
    if (way) return way;
    way = pair
      ? wayOf({ line: [], block: pair }, {})
      : wayOf(styleOfMode(mode), mode.definition.comments ?? {});
    if (!way.token && !way.block) throw unknownStyle(this.content);
    this.#ways.set(pair ?? mode, way);
    return way;
  }

  /** Whether a line begins in text where marks mean nothing, such as a heredoc. */
  isLiteral(line: number): boolean {
    return this.syntax.continued(line)?.kind === "string" || isForeign(this.syntax.stateAt(line));
  }

  /** The edits that take the marks off a line, but for those of a real block comment. */
  unmarking(line: number, content: string): Edit[] {
    const wrapping = this.form === "php" ? uncommentPhpPage(content) : [];
    if (wrapping.length > 0) return wrapping;

    const { mark, rules: { form = "" } } = this.wayAt(line);
    const fixed = FIXED_FORMS[form];
    const inColumn = fixed ? uncommentFixed(fixed, content) : [];
    if (inColumn.length > 0 || isShebang(line, content)) return inColumn;
    if (!mark) return this.isLiteral(line) ? this.#unwrappingText(line, content) : [];

    const from = indentLength(content);
    // In Fortran's sixth column, any sign continues the line above.
    if (form === "fortran" && from === 5) return [];
    mark.lastIndex = from;
    if (!mark.test(content)) return [];
    return [[from, mark.lastIndex + (content[mark.lastIndex] === " " ? 1 : 0)]];
  }

  /** In literal text the lexer sees no comment, so the line is read as if it stood alone. */
  #unwrappingText(line: number, content: string): Edit[] {
    const reading = this.syntax.read(content, line, this.syntax.start);
    const isWrapped = reading.marks.length === 2 && outsideComments(content, reading) === "";
    return isWrapped ? cutsFor(content, reading.marks, null) : [];
  }

  /** Whether a line holds nothing but comments, of which the first is all or part of a block. */
  isBlockText(line: number): boolean {
    const content = this.syntax.text.line(line);
    return (isInBlock(this.syntax.stateAt(line)) || this.#opensBlock(line, content)) &&
      outsideComments(content, this.syntax.reading(line)) === "";
  }

  /** Looks no further than it must: most lines begin with a word, and some are very long. */
  #opensBlock(line: number, content: string): boolean {
    const indent = indentLength(content);
    const head = content.slice(0, indent + HEAD_LENGTH);
    if (/^\s*\w/.test(head) && !/^\w/.test(this.wayAt(line).block?.[0] ?? "")) return false;
    return this.syntax.read(head, line, this.syntax.stateAt(line)).marks[0]?.from <= indent;
  }

  /** Whether some lines are block comments from their start to their end. */
  areWholeBlocks([first, last]: Span): boolean {
    return this.every([first, last], (line) => this.isBlockText(line)) &&
      !isInBlock(this.syntax.stateAt(first)) && !isInBlock(this.syntax.stateAt(last + 1));
  }

  areComments(lines: Span): boolean {
    const isComment = (line: number, content: string): boolean => {
      const { token } = this.wayAt(line);
      if (this.unmarking(line, content).length > 0) return true;
      return token ? token === "#" && isShebang(line, content) : this.isBlockText(line);
    };
    return this.every(lines, isComment) || this.areWholeBlocks(lines);
  }

  /** Joins the groups that one block comment runs through with no line left out. */
  joined(groups: readonly Span[]): Span[] {
    const joined: Span[] = [];
    for (const group of groups) {
      const above = joined.at(-1);
      const isJoined = above?.[1] === group[0] - 1 && isInBlock(this.syntax.stateAt(group[0]));
      if (isJoined) joined[joined.length - 1] = [above[0], group[1]];
      else joined.push(group);
    }
    return joined;
  }

  /** Whether all the lines that are not blank pass a test. */
  every([first, last]: Span, test: (line: number, content: string) => boolean): boolean {
    for (let line = first; line <= last; line++) {
      const content = this.syntax.text.line(line);
      if (!isBlank(content) && !test(line, content)) return false;
    }
    return true;
  }

  /** The nearest line that is not blank, from `line` on in a direction. */
  textFrom(line: number, step: 1 | -1): number | null {
    return findLine(this.syntax.text, line - step, step, false);
  }

  place(line: number): string {
    return `line ${line + 1} of ${this.content.name}`;
  }

  refusal(line: number, cause: string, wayOut = "leave that line out"): JedError {
    return badInput(`${this.place(line)} ${cause}; ${wayOut}, or choose the marks with --with`);
  }

  /** Lines that only look like comments, such as `#include` in a heredoc, stay and still count. */
  noteFirstLiteral([first, last]: Span): void {
    for (let line = first; line <= last && !this.#hasNoted; line++) {
      if (this.isLiteral(line)) this.noteText(line);
    }
  }

  /** One note serves a whole call. */
  noteText(line: number): void {
    if (this.#hasNoted) return;
    this.#hasNoted = true;
    this.content.note(
      `${this.place(line)} is inside a string or other literal text, and is edited as text; ` +
        "--with TOKEN does that with no note",
    );
  }
}

const isShebang = (line: number, content: string): boolean =>
  line === 0 && content.startsWith("#!");
