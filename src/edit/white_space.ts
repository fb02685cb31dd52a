// Indenting, shifting, tabs and filling paragraphs.
import { Changes } from "../buffer/changes.ts";
import { badInput } from "../errors.ts";
import { columnAt, columnsIn } from "../selection/characters.ts";
import { findLine } from "../selection/motions.ts";
import { spanOfLines } from "../selection/objects.ts";
import type { Pane } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { indentWidth, isBlank } from "../syntax/folds.ts";
import { Indenter } from "./indenter.ts";
import { blanks, indentOf } from "./insert.ts";
import { rewriteSpans } from "./rewrite.ts";

/** Gives lines new indentation. Where `widthFor` is null, a line stays as it is. */
export function setIndents(
  pane: Pane,
  lines: readonly number[],
  widthFor: (line: number, text: string) => number | null,
): void {
  const { text, options: { tabSize, noTabs } } = pane;
  const changes = new Changes();
  for (const line of lines) {
    const content = text.line(line);
    const width = widthFor(line, content);
    if (width === null) continue;
    const old = indentOf(content);
    const fresh = blanks(0, width, tabSize, noTabs);
    const start = text.lineStart(line);
    if (old !== fresh) changes.add(start, start + old.length, fresh);
  }
  pane.document.edit(changes);
}

export function indentSelectedLines(pane: Pane): void {
  const { syntax, name } = pane.content;
  const indenter = new Indenter(pane.content);
  if (!syntax.mode.definition.indent) {
    throw badInput(
      `mode ${syntax.mode} has no rules to indent ${name} by; use shift-indent-left or -right`,
    );
  }
  const { hasSelection } = pane;
  setIndents(pane, pane.selectedLines(), (line, text) => {
    const hasRules = syntax.modeAt(line).definition.indent !== undefined;
    return hasRules && !(hasSelection && isBlank(text)) ? indenter.widthFor(line) : null;
  });
  pane.setCaret(pane.caret);
}

export function shiftIndent(pane: Pane, direction: 1 | -1): void {
  const { tabSize, indentSize } = pane.options;
  const { hasSelection } = pane;
  setIndents(
    pane,
    pane.selectedLines(),
    (_, text) =>
      hasSelection && text === ""
        ? null
        : Math.max(0, indentWidth(text, tabSize) + direction * indentSize),
  );
}

/** Respells each run of blanks in the selections, or the caret's line, at the same width. */
export function convertBlanks(pane: Pane, to: "tabs" | "spaces"): void {
  const { tabSize } = pane.options;
  const line = pane.caretLine;
  const spans = pane.hasSelection ? pane.spans() : [spanOfLines(pane.text, [line, line])];
  const columnOf = columnsIn(pane.text, tabSize);
  rewriteSpans(pane, spans, (text, from) => {
    let column = columnOf(from);
    return text.replace(/[ \t]+|\n|[^ \t\n]+/g, (run) => {
      const start = column;
      column = run === "\n" ? 0 : columnAt(run, run.length, tabSize, start);
      if (!isBlank(run) || (to === "tabs" && run.length === 1)) return run;
      return blanks(start, column, tabSize, to === "spaces");
    });
  });
  pane.setCaret(pane.caret);
}

function fill(paragraph: string, width: number, tabSize: number, token: string | null): string {
  const lines = paragraph.split("\n");
  const indent = indentOf(lines[0]);
  const isComment = token && lines.every((line) => line.trimStart().startsWith(`${token} `));
  const prefix = isComment ? `${indent}${token} ` : indent;
  const words = lines.flatMap((line) =>
    line.trimStart().slice(isComment ? token.length : 0).match(/[^ \t]+/g) ?? []
  );
  const margin = columnAt(prefix, prefix.length, tabSize);
  let filled = prefix;
  let column = margin;
  words.forEach((word, index) => {
    const size = columnAt(word, word.length, tabSize);
    const breaks = index > 0 && column + 1 + size > width;
    const gap = index === 0 ? "" : " ";
    filled += (breaks ? `\n${prefix}` : gap) + word;
    column = (breaks ? margin : column + gap.length) + size;
  });
  return words.length > 0 ? filled : paragraph;
}

/** Fills the selected lines, or the caret's paragraph, to `maxLineLen`. */
export function formatParagraph(pane: Pane): void {
  const { text, caretLine, options } = pane;
  const { maxLineLength, tabSize } = options;
  if (maxLineLength === 0) throw badInput("maxLineLen is 0; set it to the width to fill to");
  if (!pane.hasSelection && isBlank(text.line(caretLine))) return;
  const around: Span = [
    (findLine(text, caretLine, -1, true) ?? -1) + 1,
    (findLine(text, caretLine, 1, true) ?? text.lineCount) - 1,
  ];
  const spans = (pane.hasSelection ? pane.lineGroups() : [around]).map((lines) =>
    spanOfLines(text, lines)
  );
  rewriteSpans(pane, spans, (selected) =>
    selected.split(/(\n(?:[ \t]*\n)+|^[ \t]*\n|\n[ \t]*$)/)
      .map((part, index) =>
        index % 2 ? part : fill(part, maxLineLength, tabSize, options.get("lineComment"))
      )
      .join(""));
}
