// Indenting as jEdit's macros expect it: in any mode, blank lines too, in the line above's blanks.
import { Changes } from "../buffer/changes.ts";
import { badInput } from "../errors.ts";
import { indexAtColumn } from "../selection/characters.ts";
import { findLine } from "../selection/motions.ts";
import type { Content, Pane } from "../selection/pane.ts";
import { indentLength, indentWidth, isBlank } from "../syntax/folds.ts";
import { stylesOf } from "./comment_style.ts";
import { Indenter } from "./indenter.ts";
import { blanks, indentOf, setSelectedText } from "./insert.ts";
import { type } from "./typing.ts";

/** Where jEdit has no rules for blocks, so a macro counts on each line being indented as the one above. */
const COPYING_MODES = new Set(["antlr", "cmake", "html", "lua", "xml", "xsl"]);

const isSignificant = ({ syntax }: Content, line: number): boolean =>
  syntax.modeAt(line).definition.indent?.significant ?? false;

/** The line that another's indentation starts from: the nearest above with text, or with blanks. */
function modelLine(content: Content, line: number): number | null {
  const { text } = content.document;
  if (isSignificant(content, line)) return line > 0 ? line - 1 : null;

  const above = findLine(text, line, -1, false);
  if (above !== null) return above;

  for (let blank = 0; blank < line; blank++) if (text.line(blank) !== "") return blank;
  return null;
}

const isBalanced = (code: string): boolean =>
  code.match(/[([{]/g)?.length === code.match(/[)\]}]/g)?.length;

/** jEdit looks little further than the line above, even if that is a comment or is misplaced. */
function widthBelow(content: Content, above: number, line: number): number {
  const { syntax, options } = content;
  const width = indentWidth(syntax.text.line(above), options.tabSize);
  const mode = syntax.modeAt(line).getName();
  if (COPYING_MODES.has(mode)) return width;

  const own = syntax.text.line(line);
  const startsAfresh = isSignificant(content, line) && isBlank(syntax.text.line(above));
  if (startsAfresh && !isBlank(own)) return Math.min(width, indentWidth(own, options.tabSize));

  const indenter = new Indenter(content);
  const code = syntax.code(above).trim();
  const deeperAfter = (end: string): number =>
    width + (code.endsWith(end) ? options.indentSize : 0);
  if (!indenter.isCloser(line)) {
    const onlyCloses = /^[}\];,]*$/.test(code);
    if (onlyCloses) return width;

    const opensByColon = mode === "yaml" || isSignificant(content, line);
    if (opensByColon && isBalanced(code)) return deeperAfter(":");
  }
  return indenter.widthFor(line) ?? deeperAfter("{");
}

/** Indentation of a width, made of `model` as far as that goes. */
function indentLike(
  { options: { tabSize, noTabs } }: Content,
  model: string,
  width: number,
): string {
  let kept = model.slice(0, indexAtColumn(model, width, tabSize));
  if (indentWidth(kept, tabSize) > width) kept = kept.slice(0, -1);
  return kept + blanks(indentWidth(kept, tabSize), width, tabSize, noTabs);
}

/** Indents a line by the rules of its mode. False if it stays as it is. */
export function indentLine(content: Content, line: number, mayDecrease = true): boolean {
  const { document, options: { tabSize } } = content;
  const { text } = document;
  document.checkLine(line);

  const old = indentOf(text.line(line));
  const above = modelLine(content, line);
  const width = above === null ? 0 : widthBelow(content, above, line);
  const growth = width - indentWidth(old, tabSize);
  if (growth === 0 || (growth < 0 && !mayDecrease)) return false;

  const fresh = indentLike(content, above === null ? "" : indentOf(text.line(above)), width);
  // As two changes, so that a caret at the line's start ends up after the new blanks.
  const start = text.lineStart(line);
  document.edit(Changes.of(start, start, fresh).add(start, start + old.length));
  return true;
}

export function indentLines(content: Content, lines: Iterable<number>): void {
  const { document } = content;
  document.compound(() =>
    document.linesInOrder(lines).forEach((line) => indentLine(content, line))
  );
}

/** Indents lines one level more or less, empty ones too. */
export function shiftLines(content: Content, lines: Iterable<number>, direction: 1 | -1): void {
  const { document, options: { tabSize, indentSize } } = content;
  const changes = new Changes();

  for (const line of document.linesInOrder(lines)) {
    const old = indentOf(document.text.line(line));
    const width = Math.max(0, indentWidth(old, tabSize) + direction * indentSize);
    const start = document.text.lineStart(line);
    changes.add(start, start + old.length, indentLike(content, "", width));
  }
  document.edit(changes);
}

/** Breaks the line and indents the new one. Unlike typing, it leaves the old one as it is. */
export function insertEnterAndIndent(pane: Pane): void {
  const { content, document, text, options } = pane;
  const autoIndent = options.get("autoIndent");

  document.compound(() => {
    setSelectedText(pane, "\n");
    if (autoIndent === "none") return;

    const line = pane.caretLine;
    const above = modelLine(content, line);
    const model = above === null ? "" : text.line(above);
    // Where indentation has meaning, a break before a line's text must not move it to another block.
    const keepsLevel = isSignificant(content, line) && isBlank(model);

    if (keepsLevel) document.replace(pane.caret, pane.caret, model);
    else {
      document.replace(pane.caret, pane.caret + indentLength(text.line(line)), indentOf(model));
      if (autoIndent === "full") indentLine(content, line);
    }
    pane.setCaret(text.lineStart(line) + indentLength(text.line(line)));
  });
}

/** In the indentation of a line that is too shallow, indents it. Elsewhere, types a tab. */
export function insertTabAndIndent(pane: Pane): void {
  const { text, caret, caretLine, options } = pane;
  const isInIndent = caret - text.lineStart(caretLine) <= indentLength(text.line(caretLine));
  const mayIndent = isInIndent && !pane.hasSelection && options.get("autoIndent") === "full";
  if (!mayIndent || !indentLine(pane.content, caretLine, false)) type(pane, "\t");
}

/** Puts `{{{` and `}}}` comments around each selection, with the caret where the title goes. */
export function addExplicitFold(pane: Pane): void {
  const { text, caret, content } = pane;
  if (pane.options.get("folding") !== "explicit") {
    throw badInput(`${content.name} has no explicit folds; set its property folding to explicit`);
  }

  const styleAt = stylesOf(content);
  const changes = new Changes();
  let title = caret;
  for (const [from, to] of pane.hasSelection ? pane.spans() : [[caret, caret]]) {
    const { line: [token], block } = styleAt(text.lineAt(from));
    const [open, close] = token ? [token, ""] : block ?? ["", ""];
    const indent = indentOf(text.line(text.lineAt(from)));
    const gap = to === 0 || /\s/.test(text.at(to - 1)) ? "" : " ";

    title = from + changes.shiftBefore(changes.size) + `${open}{{{ `.length;
    changes.add(from, from, `${open}{{{ ${close && ` ${close}`}\n${indent}`);
    changes.add(to, to, `${gap}${open}}}}${close}\n`);
  }
  pane.document.edit(changes);
  pane.setCaret(title);
}
