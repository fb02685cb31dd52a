// The comments at the top of a file, above its first code.
import type { Text } from "../../buffer/text.ts";
import type { Span } from "../../selection/selection.ts";
import { isBlank } from "../../syntax/folds.ts";
import type { CommentStyle } from "../comment_style.ts";
import { withoutMarks } from "./comments.ts";

/** A comment that a tool reads. It is never part of the comment beside it. */
const DIRECTIVE = new RegExp(
  String
    .raw`^\W*(go:\w|\+build |@(ts-|flow|jsx|jest-|vitest-)|<reference |eslint|deno-|prettier-|` +
    String.raw`(frozen_string_literal|typed|pylint|mypy|pyright|ruff|flake8|type|fmt|vim?):|noqa|` +
    String.raw`shellcheck |yaml-language-server:|SBATCH |PBS |requires -)|coding[:=]|-\*-|^#!`,
);

/** The first and last line of each from `start` on: a block, or line comments with one mark. */
export function leadingComments(text: Text, start: number, style: CommentStyle): Span[] {
  const comments: Span[] = [];
  for (let line = start; line < text.lineCount; line++) {
    if (isBlank(text.line(line))) continue;
    const last = commentEnd(text, line, style);
    if (last === null) break;

    comments.push([line, last]);
    line = last;
  }
  return comments;
}

/** What each line of a comment says, whatever its marks and spacing. Blank lines are left out. */
export function wordsOf(lines: readonly string[], style: CommentStyle): string[] {
  return lines.map((line) => withoutMarks(line, style).replace(/^[*!/#;]+(\s+|$)/, ""))
    .map((words) => words.replace(/\s+/g, " ")).filter(Boolean);
}

/** Whether some whole lines in a row say this, however they are wrapped. */
export function holds(lines: readonly string[], wanted: string): boolean {
  return lines.some((first, start) => {
    let words = first;
    for (let next = start + 1; next < lines.length && wanted.startsWith(`${words} `); next++) {
      words += ` ${lines[next]}`;
    }
    return words === wanted;
  });
}

/** The pattern is tried on each line, with and without its marks, and on the whole. */
export function isOld(lines: readonly string[], words: readonly string[], match?: RegExp): boolean {
  if (!match || (lines.length === 1 && DIRECTIVE.test(lines[0]))) return false;
  const forms = [...lines, ...words, lines.join("\n"), words.join(" ")];
  return forms.some((form) => form.search(match) >= 0);
}

/** Null unless a comment begins the line, and has its last line to itself. */
function commentEnd(text: Text, first: number, style: CommentStyle): number | null {
  const opening = text.line(first).trimStart();
  if (style.block && opening.startsWith(style.block[0])) {
    const [open, close] = style.block;
    for (let line = first; line < text.lineCount; line++) {
      const rest = line === first ? opening.slice(open.length) : text.line(line);
      const at = rest.indexOf(close);
      if (at >= 0) return isBlank(rest.slice(at + close.length)) ? line : null;
    }
    return null;
  }

  const mark = markOf(opening, style);
  if (!mark) return null;
  if (DIRECTIVE.test(opening)) return first;

  let last = first;
  for (; last + 1 < text.lineCount; last++) {
    const next = text.line(last + 1).trimStart();
    if (markOf(next, style) !== mark || DIRECTIVE.test(next)) break;
  }
  return last;
}

/** `///` and `//!` are marks of their own, since they begin documentation. `#[` is PHP's code. */
function markOf(line: string, style: CommentStyle): string | undefined {
  if (line.startsWith("#[") && style.line.includes("//")) return undefined;
  const token = style.line.find((mark) => line.startsWith(mark));
  return token && (/^\/\/(!|\/(?!\/))/.exec(line)?.[0] ?? token);
}
