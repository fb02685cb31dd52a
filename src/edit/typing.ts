// Keyboard input: overwrite, auto-indent, abbreviations and word wrap.
import { withPlainEnds } from "../buffer/line_ends.ts";
import { indexAtColumn, nextCharacter } from "../selection/characters.ts";
import { lengthBeforeTrailingBlanks } from "../selection/motions.ts";
import type { Pane } from "../selection/pane.ts";
import { wordStart } from "../selection/words.ts";
import { indentLength, indentWidth, isBlank } from "../syntax/folds.ts";
import { typeOverSelections } from "./delete.ts";
import { Indenter } from "./indenter.ts";
import { indentOf } from "./insert.ts";
import { setIndents, shiftIndent } from "./white_space.ts";

const beforeCaret = (pane: Pane): string =>
  pane.text.slice(pane.text.lineStart(pane.caretLine), pane.caret);

function reindentCloser(pane: Pane): void {
  const indenter = new Indenter(pane.content);
  const line = pane.caretLine;
  if (pane.options.get("autoIndent") !== "full" || !indenter.isCloser(line)) return;
  setIndents(pane, [line], () => indenter.widthFor(line));
}

function breakLine(pane: Pane): void {
  const { document, text, options } = pane;
  if (options.get("autoIndent") === "none") {
    return void document.replace(pane.caret, pane.caret, "\n");
  }
  // A word such as `end` is known to be whole only now.
  if (!pane.content.syntax.modeAt(pane.caretLine).definition.indent?.significant) {
    reindentCloser(pane);
  }
  const before = beforeCaret(pane);
  const after = text.slice(pane.caret, text.lineEnd(pane.caretLine));
  const from = pane.caret - (isBlank(before) ? before.length : 0);
  const indent = indentOf(before);
  document.replace(from, pane.caret + indentLength(after), `\n${indent}`);
  pane.caret = from + 1 + indent.length;
  const indenter = new Indenter(pane.content);
  const line = pane.caretLine;
  if (options.get("autoIndent") === "full" && !isBlank(before)) {
    setIndents(pane, [line], (_, content) => {
      const width = indenter.widthFor(line);
      return width === indentWidth(content, options.tabSize) ? null : width;
    });
    pane.caret = text.lineStart(line) + indentLength(text.line(line));
  }
}

export function wordBeforeCaret(pane: Pane): string {
  const before = beforeCaret(pane);
  return before && before.slice(wordStart(before, before.length - 1, pane.options.wordCharacters));
}

/** The property `abbrev.WORD` holds what WORD expands to. False if there is none. */
export function expandAbbreviation(pane: Pane): boolean {
  const word = wordBeforeCaret(pane);
  const expansion = word === "" ? null : pane.options.get(`abbrev.${word}`);
  if (expansion === null) return false;

  const indented = expansion.replaceAll("\n", `\n${indentOf(beforeCaret(pane))}`);
  pane.document.replace(pane.caret - word.length, pane.caret, indented);
  return true;
}

/** Breaks at the last blank that fits, once the text before the caret is too wide. */
function wrap(pane: Pane): void {
  const { maxLineLength, tabSize } = pane.options;
  const before = beforeCaret(pane);
  const indent = indentOf(before);
  const fits = indexAtColumn(before, maxLineLength, tabSize);
  if (maxLineLength === 0 || fits === before.length) return;
  const lastBlank = (upTo: number): number =>
    Math.max(before.lastIndexOf(" ", upTo), before.lastIndexOf("\t", upTo));
  const blank = lastBlank(fits) >= indent.length ? lastBlank(fits) : lastBlank(before.length);
  if (blank < indent.length) return;
  const start = pane.caret - before.length;
  const from = lengthBeforeTrailingBlanks(before.slice(0, blank));
  pane.document.replace(
    start + from,
    start + blank + indentLength(before.slice(blank)),
    `\n${indent}`,
  );
}

function typeTab(pane: Pane): void {
  const { options, selections: { all } } = pane;
  const spansLines = all.some(({ start, end, columns }) =>
    !columns && pane.text.lineAt(start) < pane.text.lineAt(end)
  );
  if (spansLines) return shiftIndent(pane, 1);
  const { tabSize } = options;
  const tab = options.noTabs
    ? " ".repeat(tabSize - pane.columnOf(all[0]?.start ?? pane.caret) % tabSize)
    : "\t";
  if (pane.hasSelection) typeOverSelections(pane, tab);
  else pane.document.replace(pane.caret, pane.caret, tab);
}

function mayCloseBlock(pane: Pane, typed: string): boolean {
  if (typed === ":") return /^\s*\w/.test(beforeCaret(pane));
  return /[)\]{}]/.test(typed) && beforeCaret(pane).trim() === typed;
}

function typeCharacter(pane: Pane, character: string): void {
  if (character === "\t") return typeTab(pane);
  if (pane.hasSelection) return typeOverSelections(pane, character);
  if (character === " " || character === "\n") expandAbbreviation(pane);
  if (character === "\n") return breakLine(pane);
  const { text, caret } = pane;
  const overwrites = pane.overwrites && text.at(caret) !== "\n" &&
    !/^[\p{M}\u200d]/u.test(character);
  pane.document.replace(caret, overwrites ? nextCharacter(text, caret) : caret, character);
  pane.caret = caret + character.length;
  if (mayCloseBlock(pane, character)) reindentCloser(pane);
  if (character !== " " && pane.options.get("wrap") === "hard") wrap(pane);
}

/** Types text a character at a time. A run of typing is one undo step. */
export function type(pane: Pane, input: string): void {
  const { document } = pane;
  document.checkInsertable(input);
  if (pane.typedAt === document.version && !document.history.isInsideCompound) {
    document.history.reopen();
  }
  document.compound(() => {
    for (const character of withPlainEnds(input)) typeCharacter(pane, character);
  });
  pane.moveCaret(pane.caret);
  pane.typedAt = document.version;
}
