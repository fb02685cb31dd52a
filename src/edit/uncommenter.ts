// Taking comment marks off lines.
import type { Batches } from "../buffer/batches.ts";
import { badInput } from "../errors.ts";
import type { Span } from "../selection/selection.ts";
import { indentLength, isBlank } from "../syntax/folds.ts";

import type { Syntax } from "../syntax/syntax.ts";
import { cutsFor, type Edit, edited, STAR, uncommentErb } from "./comment_forms.ts";
import { type CommentReader, isInBlock } from "./comment_reader.ts";

export class Uncommenter {
  readonly #reader: CommentReader;
  readonly #syntax: Syntax;
  readonly #batches: Batches;
  /** Where the last change ends. */
  #end = 0;

  constructor(reader: CommentReader, batches: Batches) {
    this.#reader = reader;
    this.#syntax = reader.syntax;
    this.#batches = batches;
  }

  uncomment(groups: readonly Span[]): void {
    const reader = this.#reader;
    let left: { line: number; isAsked: boolean } | undefined;
    for (const group of groups) {
      if (reader.areWholeBlocks(group)) {
        this.#unwrap(group);
        continue;
      }
      const count = this.#batches.count;
      const line = this.#unmark(group);
      if (line === null || left?.isAsked) continue;
      // Among code that has line comments too, a block comment is prose, and is meant to stay.
      const isAsked = count === this.#batches.count &&
        reader.every(group, (at) => reader.isBlockText(at));
      if (isAsked || (!left && !reader.wayAt(line).token)) left = { line, isAsked };
    }
    if (!left) return;

    const message =
      `${reader.place(left.line)} is part of a longer comment, which keeps its marks; ` +
      `select just that with -l ${this.#commentAround(left.line)}`;
    if (left.isAsked && this.#batches.count === 0) throw badInput(message);
    reader.content.note(message);
  }

  /** Uncomments each line on its own. Returns the first that a longer comment keeps hidden. */
  #unmark(lines: Span): number | null {
    const reader = this.#reader;
    const syntax = this.#syntax;
    let left: number | null = null;
    reader.every(lines, (line, content) => {
      const edits = reader.unmarking(line, content);
      if (edits.length > 0) {
        if (reader.isLiteral(line)) reader.noteText(line);
        this.#add(syntax.text.lineStart(line), edits);
      } else if (!reader.wayAt(line).token && reader.areWholeBlocks([line, line])) {
        this.#unwrap([line, line]);
      } else if (left === null && this.#isInLongComment(line)) left = line;
      return true;
    });
    return left;
  }

  #isInLongComment(line: number): boolean {
    const syntax = this.#syntax;
    return (isInBlock(syntax.stateAt(line)) || isInBlock(syntax.stateAt(line + 1))) &&
      this.#reader.isBlockText(line);
  }

  /** The address of the comment that a line is part of. */
  #commentAround(line: number): string {
    const syntax = this.#syntax;
    let first = line;
    let last = line;
    while (isInBlock(syntax.stateAt(first))) first--;
    while (last + 1 < syntax.text.lineCount && isInBlock(syntax.stateAt(last + 1))) last++;
    return `${first + 1}-${last + 1}`;
  }

  /** Takes the marks off lines that are wholly block comments. A line that held only marks goes. */
  #unwrap([first, last]: Span): void {
    const syntax = this.#syntax;
    const { text } = syntax;
    if (this.#reader.form === "erb" && syntax.stateAt(first) === syntax.start) {
      const from = text.lineStart(first);
      return this.#add(from, uncommentErb(text.slice(from, text.lineEnd(last))));
    }

    let margin: number | null = null;
    for (let line = first; line <= last; line++) {
      const content = text.line(line);
      const { marks } = syntax.reading(line);
      const edits = cutsFor(content, marks, margin);
      if (marks.length > 0 && isBlank(edited(content, edits))) this.#removeLine(line);
      else this.#add(text.lineStart(line), edits);

      const mark = marks.at(-1);
      if (!mark) continue;
      const isStarred = mark.opens && content.slice(mark.from, mark.to).includes("*") &&
        this.#hasStars(line + 1);
      margin = isStarred ? indentLength(content) : null;
    }
  }

  /** Whether a comment's lines from this one on all begin with a star. */
  #hasStars(line: number): boolean {
    for (;; line++) {
      const content = this.#syntax.text.line(line);
      const [close] = this.#syntax.reading(line).marks;
      if (!isBlank(content.slice(0, close?.from)) && !STAR.test(content)) return false;
      if (close) return true;
    }
  }

  /** A last line with no line end takes the one before it along. */
  #removeLine(line: number): void {
    const { text } = this.#syntax;
    const from = text.lineStart(line);
    const to = text.lineEnd(line);
    this.#add(0, [to < text.length ? [from, to + 1] : [Math.max(from - 1, this.#end), to]]);
  }

  #add(offset: number, edits: readonly Edit[]): void {
    for (const [from, to, insert] of edits) {
      this.#batches.add(offset + from, offset + to, insert);
      this.#end = offset + to;
    }
  }
}
