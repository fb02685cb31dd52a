// Putting marks on lines, so that a language's compiler sees them as gone and the others as before.
import type { Batches } from "../buffer/batches.ts";
import type { Text } from "../buffer/text.ts";

import type { Span } from "../selection/selection.ts";
import { isBlank } from "../syntax/folds.ts";
import type { State } from "../syntax/lexer.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { checkHeld, checkHidden, checkRest, checkRun, doesNotNest } from "./comment_checks.ts";
import {
  commentErb,
  commentFixed,
  type Edit,
  edited,
  FIXED_FORMS,
  PHP_MARKS,
} from "./comment_forms.ts";
import { type CommentReader, outsideComments, type Way } from "./comment_reader.ts";
import { indentOf } from "./insert.ts";

/** Visits some lines a chunk's worth at a time, until `visit` returns false. */
function eachWindow(
  text: Text,
  [first, last]: Span,
  visit: (window: string, offset: number) => boolean,
): void {
  const end = text.lineEnd(last);
  for (let from = text.lineStart(first); from < end;) {
    const to = first === last ? end : Math.min(text.windowEnd(from), end);
    if (!visit(text.slice(from, to), from)) return;
    from = to;
  }
}

const nextLineStart = (window: string, at: number): number =>
  window.indexOf("\n", at) + 1 || window.length;

/** Whether the line that starts at an offset is not blank. Mostly its `column` tells. */
function hasText(window: string, start: number, end: number, column: number): boolean {
  if (start + column < end && window.charCodeAt(start + column) > 32) return true;
  return /[^ \t\n]/.test(window.slice(start, end));
}

/** Whether a line that is not blank begins with anything but `indent`. */
function hasTextOutside(window: string, indent: string): boolean {
  const line = `(?!${indent})[ \\t]*[^ \\t\\n]`;
  return new RegExp(`^${line}`).test(window) || new RegExp(`\\n${line}`).test(window);
}

function sharedIndent(text: Text, lines: Span): string {
  let shared = indentOf(text.line(lines[0]));
  if (lines[0] === lines[1]) return shared;
  eachWindow(text, lines, (window) => {
    while (shared !== "" && hasTextOutside(window, shared)) shared = shared.slice(0, -1);
    return shared !== "";
  });
  return shared;
}

/** Each line is marked for the state that the new text has there, and is then read again. */
export class Commenter {
  readonly #reader: CommentReader;
  readonly #syntax: Syntax;
  readonly #batches: Batches;

  constructor(reader: CommentReader, batches: Batches) {
    this.#reader = reader;
    this.#syntax = reader.syntax;
    this.#batches = batches;
  }

  /** Groups with only blank lines between them are judged as one run, and each has its own column. */
  comment(groups: readonly Span[]): void {
    const reader = this.#reader;
    let run: Span[] = [];
    for (const group of groups) {
      if (reader.areComments(group)) {
        reader.noteFirstLiteral(group);
        continue;
      }
      const lines: Span = [reader.textFrom(group[0], 1)!, reader.textFrom(group[1], -1)!];
      if (run.length > 0 && reader.textFrom(run.at(-1)![1] + 1, 1) !== lines[0]) {
        this.#commentRun(run);
        run = [];
      }
      run.push(lines);
    }
    if (run.length > 0) this.#commentRun(run);
  }

  #commentRun(groups: readonly Span[]): void {
    const [first] = groups[0];
    const [, last] = groups.at(-1)!;
    const way = this.#reader.wayAt(first);

    const columns = groups.map((group) => this.#columnFor(group, way));
    checkRun(this.#reader, { lines: [first, last], way, column: columns[0] });

    let state = this.#syntax.stateAt(first);
    for (const [index, group] of groups.entries()) {
      state = this.#commentLines(group, columns[index], state);
    }
    checkRest(this.#reader, [first, last], state);
  }

  /** In a makefile, a comment after a tab is part of a recipe. */
  #columnFor(lines: Span, { rules: { form } }: Way): number {
    const indent = form === "margin" ? "" : sharedIndent(this.#syntax.text, lines);
    return form === "make" && indent.startsWith("\t") ? 0 : indent.length;
  }

  /** Returns what is open after the lines, once they are comments. */
  #commentLines([first, last]: Span, column: number, state: State): State {
    const { form = "" } = this.#reader;
    for (let line = first; line <= last; line++) {
      const way = this.#reader.wayAt(line, state);
      if (state === this.#syntax.start && form === "erb") {
        return this.#commentTags([line, last], column);
      }
      if (state === this.#syntax.start && way.token && form !== "php" && !FIXED_FORMS[form]) {
        this.#markPlainly([line, last], column, way);
        break;
      }
      state = this.#commentLine(line, column, state, way);
    }
    return state;
  }

  /** Where nothing is open, a line comment opens nothing, so there is no need to read the lines. */
  #markPlainly(lines: Span, column: number, way: Way): void {
    const mark = `${way.token} `;
    eachWindow(this.#syntax.text, lines, (window, offset) => {
      checkHeld(this.#reader, window, offset, way);
      for (let start = 0; start < window.length;) {
        const end = nextLineStart(window, start);
        const at = offset + start + column;
        if (hasText(window, start, end, column)) this.#batches.add(at, at, mark);
        start = end;
      }
      return true;
    });
  }

  #commentTags([first, last]: Span, column: number): State {
    const { text, start } = this.#syntax;
    const from = text.lineStart(first);
    const edits = commentErb(text.slice(from, text.lineEnd(last)), column);
    if (!edits) {
      throw this.#reader.refusal(
        first,
        "begins lines whose text holds '%>', which would end a comment",
      );
    }
    this.#add(from, edits);
    return start;
  }

  #commentLine(line: number, column: number, state: State, way: Way): State {
    const syntax = this.#syntax;
    const content = syntax.text.line(line);
    if (isBlank(content) || !way.token) {
      const reading = syntax.read(content, line, state);
      if (outsideComments(content, reading) === "") return reading.end;
    }

    const isPhpPage = this.#reader.form === "php" && content.includes("<?") &&
      (state.region !== undefined ||
        (state === syntax.start && (!way.token || /^\s*</.test(content))));
    const edits = isPhpPage
      ? this.#phpPageEdits(line, content, column)
      : editsFor(content, column, way);
    const commented = edited(content, edits);
    const reading = syntax.read(commented, line, state);
    if (!isPhpPage && edits.length > 0) {
      checkHidden(this.#reader, { line, state, way, commented, reading });
    }

    this.#add(syntax.text.lineStart(line), edits);
    return reading.end;
  }

  #phpPageEdits(line: number, content: string, column: number): Edit[] {
    if (content.lastIndexOf("<?") > content.lastIndexOf("?>")) {
      throw this.#reader.refusal(line, "opens PHP code, and a mark before that would be printed");
    }
    if (content.includes("*/")) throw this.#reader.refusal(line, doesNotNest(["/*", "*/"]));
    return [[column, column, PHP_MARKS[0]], [content.length, content.length, PHP_MARKS[1]]];
  }

  #add(offset: number, edits: readonly Edit[]): void {
    for (const [from, to, insert] of edits) this.#batches.add(offset + from, offset + to, insert);
  }
}

function editsFor(content: string, column: number, { token, block, rules }: Way): Edit[] {
  const fixed = FIXED_FORMS[rules.form ?? ""];
  if (fixed) return commentFixed(fixed, content);
  if (token) return [[column, column, `${token} `]];
  return [[column, column, `${block![0]} `], [content.length, content.length, ` ${block![1]}`]];
}
