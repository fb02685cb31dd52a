// `header`: this comment is at the top of the file.
import { Changes } from "../../buffer/changes.ts";
import type { Text } from "../../buffer/text.ts";
import { badInput, count, miss, quoted } from "../../errors.ts";
import { lastLine } from "../../selection/motions.ts";
import type { Content } from "../../selection/pane.ts";
import type { Span } from "../../selection/selection.ts";
import { isBlank } from "../../syntax/folds.ts";
import type { Mode } from "../../syntax/mode.ts";
import { type CommentStyle, ownStyleOf, unknownStyle } from "../comment_style.ts";
import { asComment, hasComments, isAmong } from "./comments.ts";
import { holds, isOld, leadingComments, wordsOf } from "./leading_comments.ts";
import { linesOf, spliceLines } from "./lines.ts";
import { DECLARING_MODES, preambleEnd } from "./preamble.ts";

export interface HeaderOptions {
  readonly match?: RegExp;
  /** In place of the file's own. */
  readonly style?: CommentStyle;
}

/** How much of a text is searched for the end of its preamble. */
const HEAD_LENGTH = 1 << 18;

/** Returns whether the text changed. */
export function ensureHeader(
  content: Content,
  given: string,
  options: HeaderOptions = {},
): boolean {
  const { document, syntax } = content;
  const { mode } = syntax;
  const { text } = document;
  const lines = linesOf(given.replace(/^\s*\n/, "").trimEnd());
  if (lines.length === 0) throw badInput("the header is empty; give its text");
  const style = options.style ?? ownStyleOf(content);
  // Plain text has a `#` for `comment` to use, but no reader of it knows that mark.
  const isProse = !options.style && isAmong("text", mode) && style.line[0] === "#";
  if (isProse || !hasComments(style)) throw miss(unknownStyle(content).message);
  const header = asComment(lines, style, syntax);

  const head = text.slice(0, Math.min(text.length, HEAD_LENGTH));
  const top = preambleEnd(head, mode);
  // A comment on the line of `<?php` or `<?xml …?>` may be the old header, so it gets its own line.
  const gap = gapBeforeComment(text, top, style);
  if (gap !== null) {
    document.compound(() => {
      document.edit(Changes.of(top, top + gap, "\n"));
      ensureHeader(content, given, options);
    });
    return true;
  }

  const comments = commentsAround(text, top, style, mode);
  const said = comments.map((span) => wordsOf(linesIn(text, span), style));
  const wanted = wordsOf(header, style).join(" ");
  const isExact = said.some((words) => words.join(" ") === wanted);
  if (isExact || isWritten(text, header, comments.at(-1)?.[0] ?? text.lineAt(top))) return false;

  const old = comments.find((span, at) => isOld(linesIn(text, span), said[at], options.match));
  if (!old && holds(said.flat(), wanted)) return false;
  refuseDeclaration(lines, mode);

  if (old) {
    noteLoss(content, old, said[comments.indexOf(old)].length - wordsOf(header, style).length);
    document.edit(replacing(text, old, header, top));
  } else if (isAmong("php", mode) && !/<\?php\b/i.test(head.slice(0, top))) {
    // Outside its tags, a comment would be printed. PHP drops the newline after `?>`.
    const close = top < text.length ? "\n?>\n" : "";
    document.edit(Changes.of(top, top, `<?php\n${header.join("\n")}\n${close}`));
  } else {
    document.edit(adding(text, top, header));
  }
  return true;
}

/** The width of the blanks between a preamble and a comment on its last line, if there is one. */
function gapBeforeComment(text: Text, top: number, { line, block }: CommentStyle): number | null {
  const at = text.lineAt(top);
  if (top === text.lineStart(at)) return null;

  const rest = text.slice(top, text.lineEnd(at));
  const isComment = [...line, block?.[0]].some((mark) => mark && rest.trimStart().startsWith(mark));
  return isComment ? rest.search(/\S/) : null;
}

/** Those below the preamble, and the one that Python allows above its `coding:` line. */
function commentsAround(text: Text, top: number, style: CommentStyle, mode: Mode): Span[] {
  const start = text.lineAt(top) + (top > text.lineStart(text.lineAt(top)) ? 1 : 0);
  const below = leadingComments(text, start, style);
  const hasOneAbove = start === 2 && isAmong(DECLARING_MODES, mode) &&
    /^\s*#(?!!)/.test(text.line(0));
  return hasOneAbove ? [[0, 0], ...below] : below;
}

/** Whether the header stands as it is written, from line `latest` or above. Part may be preamble. */
function isWritten(text: Text, header: readonly string[], latest: number): boolean {
  const lineAt = (line: number): string => line < text.lineCount ? text.line(line) : "";
  for (let first = 0; first <= latest; first++) {
    const isHere = header.every((line, index) => lineAt(first + index) === line);
    if (isHere && isBlank(lineAt(first + header.length))) return true;
  }
  return false;
}

/** Python and Ruby take `coding: x` in a comment at the top for the file's encoding. */
function refuseDeclaration(lines: readonly string[], mode: Mode): void {
  const pattern = new RegExp(mode.definition.comments?.cannotHoldAtTop ?? "(?!)");
  const line = lines.slice(0, 2).find((one) => pattern.test(one) && !/\butf-?8\b/i.test(one));
  if (line) {
    throw badInput(`${quoted(line)} would declare an encoding in the mode ${mode}; reword it`);
  }
}

const linesIn = (text: Text, [first, last]: Span): string[] =>
  text.slice(text.lineStart(first), text.lineEnd(last)).split("\n");

/** An old comment with more to say than the header may have held more than the old header. */
function noteLoss(content: Content, [first, last]: Span, linesLost: number): void {
  if (linesLost <= 0) return;
  const length = last - first + 1;
  content.note(
    `--match replaced a whole comment of ${count(length, "line")} in ${content.name}, ` +
      `at line ${first + 1}; replace changes a part of one`,
  );
}

function adding(
  text: Text,
  top: number,
  header: readonly string[],
  changes = new Changes(),
): Changes {
  const line = text.lineAt(top);
  if (top === text.lineStart(line)) {
    return spliceLines(text, line, line, spaced(text, header, line), changes);
  }
  if (top === text.length) return spliceLines(text, line + 1, line + 1, header, changes);

  // Code follows `<?php` or `<?xml …?>` on its line.
  const gap = text.slice(top, text.lineEnd(line)).search(/\S/);
  return changes.add(top, top + gap, `\n${header.join("\n")}\n\n`);
}

function replacing(
  text: Text,
  [first, last]: Span,
  header: readonly string[],
  top: number,
): Changes {
  if (text.lineStart(first) >= top) {
    return spliceLines(text, first, last + 1, spaced(text, header, last + 1));
  }
  // A longer header in the old one's place would push `coding:` off the second line.
  return adding(text, top, header, spliceLines(text, first, last + 1, []));
}

/** With a blank line after it, unless line `next` is one or the text ends. */
function spaced(text: Text, header: readonly string[], next: number): readonly string[] {
  return next > lastLine(text) || isBlank(text.line(next)) ? header : [...header, ""];
}
