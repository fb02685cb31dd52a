import { changeCase } from "../edit/case.ts";
import { comment, toggleComment, uncomment } from "../edit/comment.ts";
import {
  deleteCharacter,
  deleteLines,
  deleteParagraph,
  deleteSelectionOr,
  deleteTo,
  joinLines,
  typeOverSelections,
} from "../edit/delete.ts";
import { replaceSelections, setSelectedText } from "../edit/insert.ts";
import { lineComment, rangeComment } from "../edit/jedit_comments.ts";
import {
  addExplicitFold,
  insertEnterAndIndent,
  insertTabAndIndent,
} from "../edit/jedit_indents.ts";
import { type } from "../edit/typing.ts";
import {
  convertBlanks,
  formatParagraph,
  indentSelectedLines,
  shiftIndent,
} from "../edit/white_space.ts";
import { badInput, checkRange } from "../errors.ts";
import { collapse, expand, narrow } from "../selection/folding.ts";
import * as motions from "../selection/motions.ts";
import {
  blockAt,
  foldAt,
  foldLevels,
  paragraphAt,
  spanOfLines,
  wordAt,
} from "../selection/objects.ts";
import { Pane } from "../selection/pane.ts";
import { ordered, Selection, selectsText, type Span } from "../selection/selection.ts";
import { eatingBlanks, wordEdge } from "../selection/words.ts";
import type { Buffer } from "./buffer.ts";
import type { Segment } from "./segment.ts";
import type { View } from "./view.ts";

/**
 * One pane of a view: a caret, selections, folds and a scroll position over a buffer. With
 * `select`, a motion also selects the text that it passes.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const textArea = createEditor({ settings: null }).getActiveView().getTextArea();
 * textArea.setSelectedText("one two");
 * textArea.goToPrevWord(true);
 * textArea.toUpperCase();
 * console.log(textArea.getBuffer().getText()); // one TWO
 * ```
 */
export class TextArea {
  readonly #view: View;
  /** Where it was in each buffer that it has shown. */
  readonly #panes = new Map<Buffer, Pane>();
  #buffer: Buffer | null = null;
  /** @internal The buffer that it showed before this one. */
  recent: Buffer | null = null;

  /** @internal Text areas come from `view.getTextArea`. */
  constructor(view: View) {
    this.#view = view;
  }

  /** @internal */
  get pane(): Pane {
    const buffer = this.getBuffer();
    if (!this.#panes.has(buffer)) this.#panes.set(buffer, new Pane(buffer.file));
    return this.#panes.get(buffer)!;
  }

  /** @internal */
  show(buffer: Buffer): void {
    if (buffer !== this.#buffer) this.recent = this.#buffer;
    this.#buffer = buffer;
  }

  /** @internal Lets go of one buffer, or of all. */
  release(only?: Buffer): void {
    for (const [buffer, pane] of this.#panes) {
      if (only && buffer !== only) continue;
      pane.document.followers.delete(pane);
      this.#panes.delete(buffer);
    }
    if (this.#buffer === only) this.#buffer = null;
    if (this.recent === only) this.recent = null;
  }

  /** The view that holds it. */
  getView(): View {
    return this.#view;
  }

  /** Whether the buffer's file may be written. */
  isEditable(): boolean {
    return this.getBuffer().isEditable();
  }

  /** The buffer that it shows. */
  getBuffer(): Buffer {
    const { editor } = this.#view;
    return this.#buffer ??= editor.getLastBuffer() ?? editor.newFile(null);
  }

  /** The buffer's length. */
  getBufferLength(): number {
    return this.getBuffer().getLength();
  }

  /** The buffer's number of lines. */
  getLineCount(): number {
    return this.getBuffer().getLineCount();
  }

  /** The line that holds an offset. */
  getLineOfOffset(offset: number): number {
    return this.getBuffer().getLineOfOffset(offset);
  }

  /** The offset of a line's first character. */
  getLineStartOffset(line: number): number {
    return this.getBuffer().getLineStartOffset(line);
  }

  /** The offset after a line's newline. For the last line that is one past the end. */
  getLineEndOffset(line: number): number {
    return this.getBuffer().getLineEndOffset(line);
  }

  /** A line's length, without its end. */
  getLineLength(line: number): number {
    return this.getBuffer().getLineLength(line);
  }

  /** All the text. */
  getText(): string;
  /** `length` characters from `offset`. */
  getText(offset: number, length: number): string;
  /** Puts `length` characters from `offset` in a segment. */
  getText(offset: number, length: number, segment: Segment): void;
  getText(offset?: number, length?: number, segment?: Segment): string | void {
    return this.getBuffer().getText(offset!, length!, segment!);
  }

  /** A line, without its end. */
  getLineText(line: number): string;
  /** Puts a line, without its end, in a segment. */
  getLineText(line: number, segment: Segment): void;
  getLineText(line: number, segment?: Segment): string | void {
    return this.getBuffer().getLineText(line, segment!);
  }

  /** Replaces all the text. */
  setText(text: string | null): void {
    this.pane.document.replace(0, this.getBufferLength(), text ?? "");
    this.setCaretPosition(this.getBufferLength());
  }

  /** With true, motions and new selections keep the earlier selections. */
  setMultipleSelectionEnabled(enabled: boolean): void {
    this.pane.keepsSelections = enabled;
  }

  /** Whether motions and new selections keep the earlier selections. */
  isMultipleSelectionEnabled(): boolean {
    return this.pane.keepsSelections;
  }

  /** Switches multiple selection on or off. */
  toggleMultipleSelectionEnabled(): void {
    this.pane.keepsSelections = !this.pane.keepsSelections;
  }

  /** With true, a motion that selects makes a rectangle. */
  setRectangularSelectionEnabled(enabled: boolean): void {
    this.pane.selectsRectangles = enabled;
  }

  /** Whether a motion that selects makes a rectangle. */
  isRectangularSelectionEnabled(): boolean {
    return this.pane.selectsRectangles;
  }

  /** Switches rectangular selection on or off, and gives the selection at the caret that shape. */
  toggleRectangularSelectionEnabled(): void {
    const { pane } = this;
    const held = pane.selections.at(pane.caret);
    pane.selectsRectangles = !pane.selectsRectangles;
    if (!held) return;

    pane.selections.remove(held);
    pane.addSelection(
      pane.selectsRectangles ? new Selection.Rect(held) : new Selection.Range(held),
    );
  }

  /** The selections in order, in a new array. */
  getSelection(): Selection[];
  /** One of the selections, counted from 0. */
  getSelection(index: number): Selection;
  getSelection(index?: number): Selection[] | Selection {
    const { all } = this.pane.selections;
    if (index === undefined) return all.slice();

    checkRange("selection", index, all.length - 1);
    return all[index];
  }

  /** How many selections there are. */
  getSelectionCount(): number {
    return this.pane.selections.size;
  }

  /** The selection that holds or touches an offset, or null. */
  getSelectionAtOffset(offset: number): Selection | null {
    this.pane.document.checkOffset(offset);
    return this.pane.selections.at(offset);
  }

  /** Adds selections. Those that overlap or touch become one. */
  addToSelection(selection: Selection | readonly Selection[]): void {
    const { pane } = this;
    const given = [selection].flat();
    if (given.length === 1) return pane.addSelection(given[0]);
    const added = given.map((one) => pane.adopt(one)).filter(selectsText);
    pane.selections.set(pane.selections.all.concat(added), true);
  }

  /** Replaces the selections. */
  setSelection(selection: Selection | readonly Selection[]): void {
    const chosen = [selection].flat().map((one) => this.pane.adopt(one));
    this.selectNone();
    this.addToSelection(chosen);
  }

  /**
   * Moves the edge of the selection at `offset` to `end`, or selects from one to the other.
   * jEdit's counts of columns past the ends of lines must be 0.
   */
  extendSelection(offset: number, end: number, extraStart = 0, extraEnd = 0): void {
    if (extraStart !== 0 || extraEnd !== 0) {
      throw badInput(
        "extendSelection cannot go past a line's end; add a Selection.Rect made from lines and columns",
      );
    }
    this.pane.extendSelection(offset, end);
  }

  /** Selects what is not selected, and nothing else. */
  invertSelection(): void {
    const { pane } = this;
    const edges = [0, ...pane.selections.all.flatMap(({ start, end }) => [start, end])];
    edges.push(pane.text.length);

    this.selectNone();
    for (let at = 0; at < edges.length; at += 2) {
      pane.addSelection(new Selection.Range(edges[at], edges[at + 1]));
    }
  }

  /** Removes a selection, or the one at an offset. */
  removeFromSelection(selection: Selection | number): void {
    this.pane.selections.remove(
      typeof selection === "number" ? this.getSelectionAtOffset(selection) : selection,
    );
  }

  /** The text of one selection. */
  getSelectedText(selection: Selection): string;
  /** The text of all selections with a separator between, a newline by default; null if none. */
  getSelectedText(separator?: string): string | null;
  getSelectedText(which: Selection | string = "\n"): string | null {
    const { pane } = this;
    if (typeof which !== "string") return pane.textOf(pane.adopt(which));
    return pane.hasSelection
      ? pane.selections.all.map((one) => pane.textOf(one)).join(which)
      : null;
  }

  /** The lines that hold a selection, in order; with none, the caret's line. */
  getSelectedLines(): number[] {
    return this.pane.selectedLines();
  }

  /** Selects the bracketed code around the caret. Brackets in strings and comments do not count. */
  selectBlock(): void {
    this.#select(blockAt(this.pane, this.pane.caret));
  }

  /** Selects from the bracket before the caret to its partner, both included. */
  selectToMatchingBracket(): void {
    const pair = motions.bracketPair(this.pane);
    if (!pair) return;

    const [open, close] = ordered(...pair);
    this.#select([open, close + 1]);
  }

  /** Selects the word, blanks or signs at the caret. */
  selectWord(): void {
    this.#select(wordAt(this.pane, this.pane.caret));
  }

  /** Selects the caret's line, without its end. */
  selectLine(): void {
    this.#select(spanOfLines(this.pane.text, [this.pane.caretLine, this.pane.caretLine]));
  }

  /** Selects the lines around the caret, up to an empty line on each side. */
  selectParagraph(): void {
    this.#select(paragraphAt(this.pane, this.pane.caret));
  }

  /** Selects the fold that a line, or the caret's line, heads or lies in. */
  selectFold(line: number = this.pane.caretLine): void {
    this.selectFoldAt(line);
  }

  /** Selects the fold that a line heads or lies in. */
  selectFoldAt(line: number): void {
    this.pane.document.checkLine(line);
    this.#select(foldAt(this.pane, this.pane.text.lineStart(line)));
  }

  /** Selects all the text. */
  selectAll(): void {
    this.selectNone();
    this.#select([0, this.pane.text.length]);
  }

  /** Selects nothing. */
  selectNone(): void {
    this.pane.selections.all = [];
  }

  /** The caret's offset. */
  getCaretPosition(): number {
    return this.pane.caret;
  }

  /** Moves the caret, and selects nothing. `scroll` is as for `moveCaretPosition`. */
  setCaretPosition(offset: number, scroll = true): void {
    this.moveCaretPosition(offset, scroll);
    this.selectNone();
  }

  /**
   * Moves the caret, and keeps the selections. It scrolls with a margin for true or 2, with none
   * for false or 1, and not at all for 0.
   */
  moveCaretPosition(offset: number, scroll: boolean | number = true): void {
    const { pane } = this;
    const { firstLine } = pane;
    pane.moveCaret(offset);
    if (scroll === true || scroll === 2) return;

    pane.scroll(firstLine);
    if (scroll !== 0) this.scrollToCaret();
  }

  /** The far end of the selection at the caret, or the caret's offset if there is none. */
  getMarkPosition(): number {
    const { caret, selections } = this.pane;
    const held = selections.at(caret);
    if (held?.start === caret) return held.end;
    return held?.end === caret ? held.start : caret;
  }

  /** The caret's line. */
  getCaretLine(): number {
    return this.pane.caretLine;
  }

  /** Moves to the start of the line. */
  goToStartOfLine(select = false): void {
    motions.moveInLine(this.pane, motions.startOfLine, "start", select);
  }

  /** Moves to the end of the line. */
  goToEndOfLine(select = false): void {
    motions.moveInLine(this.pane, motions.endOfLine, "end", select);
  }

  /** Moves to the end of the line's indentation. */
  goToStartOfWhiteSpace(select = false): void {
    motions.moveInLine(this.pane, motions.afterIndent, "start", select);
  }

  /** Moves to the start of the line's trailing blanks. */
  goToEndOfWhiteSpace(select = false): void {
    motions.moveInLine(this.pane, motions.beforeTrailingBlanks, "end", select);
  }

  /** Moves to the end of the line's code, before any comment. */
  goToEndOfCode(select = false): void {
    this.pane.goTo(motions.endOfCode(this.pane), select);
  }

  /** Moves to the start of the next paragraph. */
  goToNextParagraph(select = false): void {
    this.pane.goTo(motions.nextParagraph(this.pane.text, this.pane.caret), select);
  }

  /** Moves to the end of the previous paragraph. */
  goToPrevParagraph(select = false): void {
    this.pane.goTo(motions.previousParagraph(this.pane.text, this.pane.caret), select);
  }

  /** Moves to just after the next closing bracket. */
  goToNextBracket(select = false): void {
    motions.moveIfFound(this.pane, motions.nextBracket, select);
  }

  /** Moves to just before the last opening bracket. */
  goToPrevBracket(select = false): void {
    motions.moveIfFound(this.pane, motions.previousBracket, select);
  }

  /** Moves to just after the partner of the bracket before the caret. */
  goToMatchingBracket(): void {
    const pair = motions.bracketPair(this.pane);
    if (pair) this.pane.setCaret(pair[1] + 1);
  }

  /** Moves to the next line that heads a fold. */
  goToNextFold(select = false): void {
    motions.moveToFold(this.pane, 1, select);
  }

  /** Moves to the previous line that heads a fold. */
  goToPrevFold(select = false): void {
    motions.moveToFold(this.pane, -1, select);
  }

  /** Moves to the line that heads the fold around the caret. */
  goToParentFold(): void {
    motions.moveToFold(this.pane, -1, false, true);
  }

  /** Moves one page down. */
  goToNextPage(select = false): void {
    motions.moveByPage(this.pane, 1, select);
  }

  /** Moves one page up. */
  goToPrevPage(select = false): void {
    motions.moveByPage(this.pane, -1, select);
  }

  /** Moves to the top of the view. */
  goToFirstVisibleLine(select = false): void {
    this.pane.goTo(motions.edgeOfView(this.pane, "top"), select);
  }

  /** Moves to the bottom of the view. */
  goToLastVisibleLine(select = false): void {
    this.pane.goTo(motions.edgeOfView(this.pane, "bottom"), select);
  }

  /** Moves one character on. */
  goToNextCharacter(select = false): void {
    motions.moveByCharacter(this.pane, 1, select);
  }

  /** Moves one character back. */
  goToPrevCharacter(select = false): void {
    motions.moveByCharacter(this.pane, -1, select);
  }

  /** Moves to the end of the word, blanks or signs at the caret, and if asked past blanks there. */
  goToNextWord(select = false, eatWhitespace = false): void {
    motions.moveByWord(this.pane, 1, select, eatingBlanks(eatWhitespace));
  }

  /**
   * Moves to the start of the word, blanks or signs before the caret. `eatWhitespace` goes on past
   * the blanks before a word; `eatOnlyAfterWord` instead goes on past the word before blanks.
   */
  goToPrevWord(select = false, eatWhitespace = false, eatOnlyAfterWord = false): void {
    motions.moveByWord(this.pane, -1, select, eatingBlanks(eatWhitespace, eatOnlyAfterWord));
  }

  /** Moves one visible line down. */
  goToNextLine(select = false): void {
    motions.moveByLines(this.pane, 1, select);
  }

  /** Moves one visible line up. */
  goToPrevLine(select = false): void {
    motions.moveByLines(this.pane, -1, select);
  }

  /** Moves to the start of the buffer. */
  goToBufferStart(select = false): void {
    this.pane.goTo(0, select);
  }

  /** Moves to the end of the buffer. */
  goToBufferEnd(select = false): void {
    this.pane.goTo(this.pane.text.length, select);
  }

  /** Scrolls up one line. */
  scrollUpLine(): void {
    this.pane.scroll(this.getFirstLine() - 1);
  }

  /** Scrolls down one line. */
  scrollDownLine(): void {
    this.pane.scroll(this.getFirstLine() + 1);
  }

  /** Scrolls up a page, less one line. */
  scrollUpPage(): void {
    this.pane.scroll(this.getFirstLine() - Math.max(1, this.getVisibleLines() - 1));
  }

  /** Scrolls down a page, less one line. */
  scrollDownPage(): void {
    this.pane.scroll(this.getFirstLine() + Math.max(1, this.getVisibleLines() - 1));
  }

  /** Scrolls until an offset is in view; with `withMargin`, some lines from the edge. */
  scrollTo(offset: number, withMargin?: boolean): void;
  /** Scrolls until a place in a line is in view. */
  scrollTo(line: number, offset: number, withMargin: boolean): void;
  scrollTo(place: number, second: number | boolean = false, withMargin = false): void {
    if (typeof second === "number") this.scrollTo(this.getLineStartOffset(place), withMargin);
    else this.pane.scrollTo(this.getLineOfOffset(place), second);
  }

  /** Scrolls until the caret is in view; with `withMargin`, some lines from the edge. */
  scrollToCaret(withMargin = false): void {
    this.scrollTo(this.pane.caret, withMargin);
  }

  /** Scrolls the caret's line to the middle. */
  centerCaret(): void {
    this.pane.scroll(this.physicalToVirtual(this.pane.caretLine) - (this.getVisibleLines() >> 1));
  }

  /** The same as `centerCaret`. */
  scrollAndCenterCaret(): void {
    this.centerCaret();
  }

  /** How many lines scrolling keeps between the caret and an edge: `view.electricBorders`. */
  getElectricScroll(): number {
    return this.pane.options.scrollMargin;
  }

  /** Scrolls a virtual line to the top, or as near as the last page allows. */
  setFirstLine(line: number): void {
    checkRange("line", line, this.getVirtualLineCount() - 1);
    this.pane.scroll(line);
  }

  /** The virtual line at the top. */
  getFirstLine(): number {
    return Math.min(this.pane.firstLine, this.getVirtualLineCount() - 1);
  }

  /** The buffer's line at the top. */
  getFirstPhysicalLine(): number {
    return this.virtualToPhysical(this.getFirstLine());
  }

  /** The buffer's line at the bottom. */
  getLastPhysicalLine(): number {
    const end = Math.min(this.getFirstLine() + this.getVisibleLines(), this.getVirtualLineCount());
    return this.virtualToPhysical(end - 1);
  }

  /** The row of the view that shows an offset, from 0; -1 if it is out of view. */
  getScreenLineOfOffset(offset: number): number {
    const line = this.getLineOfOffset(offset);
    const row = this.physicalToVirtual(line) - this.getFirstLine();
    return this.isLineVisible(line) && row >= 0 && row < this.getVisibleLines() ? row : -1;
  }

  /** How many lines the view holds: the property `view.height`. */
  getVisibleLines(): number {
    return this.pane.options.height;
  }

  /** How many lines no fold or narrowing hides. */
  getVirtualLineCount(): number {
    return this.pane.hidden.visibleCount;
  }

  /** Whether no fold or narrowing hides a line. */
  isLineVisible(line: number): boolean {
    this.pane.document.checkLine(line);
    return this.pane.hidden.isVisible(line);
  }

  /** The buffer's line for a line counted over visible ones. */
  virtualToPhysical(line: number): number {
    checkRange("line", line, this.getVirtualLineCount() - 1);
    return this.pane.hidden.toPhysical(line);
  }

  /** A line counted over visible ones. A hidden line counts as the one above it. */
  physicalToVirtual(line: number): number {
    this.pane.document.checkLine(line);
    return this.pane.hidden.toVirtual(line);
  }

  /** Hides the body of the fold at a line, or at the caret. False if there is no fold. */
  collapseFold(line: number = this.pane.caretLine): boolean {
    this.pane.document.checkLine(line);
    return this.#collapse([line]);
  }

  /** Opens the fold at the caret; with `fully`, those inside it too. */
  expandFold(fully = false): void {
    expand(this.pane, [this.pane.caretLine, this.pane.caretLine], fully);
  }

  /** Opens every fold. */
  expandAllFolds(): void {
    this.pane.hidden.folds = [];
  }

  /** Shows so many levels of indentation, and collapses the folds that are deeper. */
  expandFolds(levels: number): void {
    const { pane } = this;
    const deepest = Math.max(0, levels - 1) * pane.options.indentSize;
    const folds = foldLevels(pane);
    const lines = Array.from({ length: pane.text.lineCount }, (_, line) => line);

    this.expandAllFolds();
    this.#collapse(lines.filter((line) => folds.isHeader(line) && folds.of(line + 1) > deepest));
  }

  /** Puts `{{{` and `}}}` comments around the selections, where `folding` is `explicit`. */
  addExplicitFold(): void {
    addExplicitFold(this.pane);
  }

  /** Hides all but the lines from `first` to `last`. */
  narrow(first: number, last: number): void {
    this.pane.document.checkLine(first);
    checkRange("line", last, this.pane.text.lineCount - 1, first);
    narrow(this.pane, [first, last]);
  }

  /** Hides all but the fold at the caret. */
  narrowToFold(): void {
    this.narrow(...foldLevels(this.pane).around(this.pane.caretLine));
  }

  /** Hides all but the lines of the selection, if there is just one, and selects nothing. */
  narrowToSelection(): void {
    if (this.getSelectionCount() !== 1) return;

    const selection = this.getSelection(0);
    this.narrow(selection.getStartLine(), selection.getEndLine());
    this.selectNone();
  }

  /** Shows what `narrow` hid. */
  widen(): void {
    this.pane.hidden.narrowed = null;
  }

  /**
   * Replaces each selection with a text, or inserts it at the caret if there is none. The caret
   * goes after the last, unless `moveCaret` is false.
   */
  setSelectedText(text: string | null, moveCaret?: boolean): void;
  /** Replaces one selection with a text. */
  setSelectedText(selection: Selection, text: string | null): void;
  setSelectedText(first: Selection | string | null, second?: string | boolean | null): void {
    const { pane } = this;
    if (first instanceof Selection) {
      const held = pane.selections.at(first.end) === first;
      replaceSelections(pane, [pane.adopt(first)], String(second ?? ""));
      if (held) pane.selections.remove(first);
    } else if (second === false) {
      this.replaceSelection(first);
      this.selectNone();
    } else setSelectedText(pane, first ?? "");
  }

  /**
   * As `setSelectedText`, but the caret keeps its place, and several selections each leave a caret.
   * Returns the offset after the last new text, or -1 if nothing was selected.
   */
  replaceSelection(text: string | null): number {
    const { pane } = this;
    if (!pane.hasSelection) {
      setSelectedText(pane, text ?? "");
      return -1;
    }

    this.#passSelection();
    using caret = this.getBuffer().createPosition(pane.caret);
    typeOverSelections(pane, text ?? "");
    const end = pane.caret;
    pane.moveCaret(caret.getOffset());
    return end;
  }

  /** Deletes the selections, or the character before the caret. */
  backspace(): void {
    deleteCharacter(this.pane, -1);
  }

  /** Deletes the selections, or the character after the caret. */
  delete(): void {
    deleteCharacter(this.pane, 1);
  }

  /** Deletes the selections, or back to where `goToPrevWord` leads. */
  backspaceWord(eatWhitespace = false, eatOnlyAfterWord = false): void {
    const rules = eatingBlanks(eatWhitespace, eatOnlyAfterWord);
    deleteSelectionOr(this.pane, () => wordEdge(this.pane, -1, rules));
  }

  /** Deletes the selections, or on to where `goToNextWord` leads. */
  deleteWord(eatWhitespace = false): void {
    deleteSelectionOr(this.pane, () => wordEdge(this.pane, 1, eatingBlanks(eatWhitespace)));
  }

  /** Deletes every selected line, or the caret's. */
  deleteLine(): void {
    deleteLines(this.pane);
  }

  /** Deletes the caret's paragraph. */
  deleteParagraph(): void {
    deleteParagraph(this.pane);
  }

  /** Deletes from the caret back to the start of its line. */
  deleteToStartOfLine(): void {
    deleteTo(this.pane, motions.startOfLine(this.pane.text, this.pane.caret));
  }

  /** Deletes from the caret on to the end of its line. */
  deleteToEndOfLine(): void {
    deleteTo(this.pane, motions.endOfLine(this.pane.text, this.pane.caret));
  }

  /** Puts the selections, or the word at the caret, in lower case. */
  toLowerCase(): void {
    this.#passSelection();
    changeCase(this.pane, (text) => text.toLowerCase());
  }

  /** Puts the selections, or the word at the caret, in upper case. */
  toUpperCase(): void {
    this.#passSelection();
    changeCase(this.pane, (text) => text.toUpperCase());
  }

  /** Joins the selected lines, or the caret's line with the next. */
  joinLines(): void {
    joinLines(this.pane);
  }

  /** With true, typing replaces the character after the caret. */
  setOverwriteEnabled(enabled: boolean): void {
    this.pane.overwrites = enabled;
  }

  /** Whether typing replaces the character after the caret. */
  isOverwriteEnabled(): boolean {
    return this.pane.overwrites;
  }

  /** Switches overwriting on or off. */
  toggleOverwriteEnabled(): void {
    this.pane.overwrites = !this.pane.overwrites;
  }

  /** Types one or more characters, with auto-indent, abbreviations and word wrap. */
  userInput(text: string): void {
    type(this.pane, text);
  }

  /** Breaks the line at the caret, and indents the new one. */
  insertEnterAndIndent(): void {
    insertEnterAndIndent(this.pane);
  }

  /** Indents the line if the caret is in its indentation and that is too short; else types a tab. */
  insertTabAndIndent(): void {
    insertTabAndIndent(this.pane);
  }

  /** Puts a comment token after each selected line's own indentation, whatever the line holds. */
  lineComment(): void {
    lineComment(this.pane);
  }

  /** Puts block comment marks around each selection, or at the caret. */
  rangeComment(): void {
    rangeComment(this.pane);
  }

  /** Comments out the selected lines, unless they are comments. `token` overrides the mode's. */
  comment(token?: string): void {
    comment(this.pane, token);
  }

  /** Takes the comment marks off the selected lines. */
  uncomment(token?: string): void {
    uncomment(this.pane, token);
  }

  /** Uncomments the selected lines if all are comments, and else comments them. */
  toggleComment(token?: string): void {
    toggleComment(this.pane, token);
  }

  /** Indents the selected lines by the rules of the mode. */
  indentSelectedLines(): void {
    indentSelectedLines(this.pane);
  }

  /** Indents the selected lines one level less. */
  shiftIndentLeft(): void {
    shiftIndent(this.pane, -1);
  }

  /** Indents the selected lines one level more. */
  shiftIndentRight(): void {
    shiftIndent(this.pane, 1);
  }

  /** Turns the tabs in the selections, or the caret's line, into spaces. */
  tabsToSpaces(): void {
    this.#passSelection();
    convertBlanks(this.pane, "spaces");
  }

  /** Turns runs of spaces in the selections, or the caret's line, into tabs. */
  spacesToTabs(): void {
    this.#passSelection();
    convertBlanks(this.pane, "tabs");
  }

  /** Fills the selected lines, or the caret's paragraph, to `maxLineLen`. */
  formatParagraph(): void {
    formatParagraph(this.pane);
  }

  /** Removes the blanks at the ends of the selected lines, or the caret's. */
  removeTrailingWhiteSpace(): void {
    this.getBuffer().removeTrailingWhiteSpace(this.getSelectedLines());
  }

  /** A caret that is hidden goes to the fold's first line, and keeps its column as in jEdit. */
  #collapse(lines: readonly number[]): boolean {
    const { pane } = this;
    const { caretLine } = pane;
    const column = pane.columnOf(pane.caret);
    const found = collapse(pane, lines);

    if (pane.caretLine !== caretLine) {
      pane.setCaret(motions.offsetAtColumn(pane, pane.caretLine, column));
    }
    return found;
  }

  /** A caret in a range that is replaced ends up after the new text, as in jEdit. */
  #passSelection(): void {
    const { pane } = this;
    const held = pane.selections.at(pane.caret);
    if (held && !held.columns) pane.caret = held.end;
  }

  #select(span: Span | null): void {
    if (span) this.pane.select(span);
  }
}
