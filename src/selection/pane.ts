import { anchorAt, relocate } from "../buffer/anchors.ts";
import type { Changes } from "../buffer/changes.ts";
import type { Document, Follower } from "../buffer/document.ts";
import type { Text } from "../buffer/text.ts";
import type { Options } from "../props/buffer_properties.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { columnAt } from "./characters.ts";
import { HiddenLines } from "./hidden_lines.ts";
import { LineSpans } from "./line_spans.ts";
import {
  linesOf,
  linesSelection,
  ordered,
  Selection,
  selectsText,
  type Span,
  spansOf,
} from "./selection.ts";
import { SelectionSet } from "./selection_set.ts";

/** Fewer selections cost less to keep up than the edits that they would have to catch up with. */
export const DEFER_ABOVE = 1000;

/** What a pane shows. */
export interface Content {
  /** As messages call it. */
  readonly name: string;
  readonly document: Document;
  readonly syntax: Syntax;
  readonly options: Options;
  /** Says, in a line that names the flag which changes it, that a result is right but may surprise. */
  note(message: string): void;
}

/** The end of a selection that stays while the one at `offset` moves. */
function anchorOf(held: Selection | null, offset: number): number {
  if (offset === held?.start) return held.end;
  return offset === held?.end ? held.start : offset;
}

/** One place of work in a buffer: a caret, selections, folds and a scroll position. */
export class Pane implements Follower {
  readonly content: Content;
  readonly selections: SelectionSet = new SelectionSet();
  readonly hidden: HiddenLines;
  caret = 0;
  /** The display column that moves up and down try to keep. */
  goalColumn: number | null = null;
  /** How many columns past its line's end the caret's corner of a rectangle is. */
  overhang = 0;
  /** Counted over visible lines. */
  firstLine = 0;
  overwrites = false;
  keepsSelections = false;
  /** Whether a motion that selects makes a rectangle. */
  selectsRectangles = false;
  /** The document's version after the last typed character, which the next may join in undo. */
  typedAt = -1;

  constructor(content: Content) {
    this.content = content;
    this.hidden = new HiddenLines(content.document);
    content.document.followers.add(this);
  }

  get document(): Document {
    return this.content.document;
  }

  get text(): Text {
    return this.content.document.text;
  }

  get options(): Options {
    return this.content.options;
  }

  get caretLine(): number {
    return this.text.lineAt(this.caret);
  }

  get hasSelection(): boolean {
    return !this.selections.isEmpty;
  }

  follow(changes: Changes): void {
    this.caret = changes.map(this.caret);
    this.goalColumn = null;
    this.overhang = 0;
    this.selections.map(changes);
    this.hidden.map(changes);
  }

  startOver(old: Text): void {
    const [caret] = relocate(this.text, [anchorAt(old, this.caret)]);
    this.hidden.folds = [];
    this.hidden.narrowed = null;
    this.setCaret(caret);
  }

  /** Takes another pane's caret, folds and scroll position. */
  copyPlace(other: Pane): void {
    this.caret = other.caret;
    this.firstLine = other.firstLine;
    this.hidden.folds = other.hidden.folds;
    this.hidden.narrowed = other.hidden.narrowed;
  }

  columnOf(offset: number): number {
    const start = this.text.lineStart(this.text.lineAt(offset));
    return columnAt(this.text.slice(start, offset), offset - start, this.options.tabSize);
  }

  /** Moves the caret and brings it into view. The selections stay. */
  moveCaret(offset: number): void {
    this.document.checkOffset(offset);
    if (offset !== this.caret) this.goalColumn = null;
    this.caret = this.text.splitsCharacter(offset) ? offset - 1 : offset;
    this.overhang = 0;
    this.typedAt = -1;
    const line = this.caretLine;
    this.hidden.reveal(line);
    this.scrollTo(line, true);
  }

  setCaret(offset: number): void {
    this.moveCaret(offset);
    this.selections.all = [];
  }

  /** Ends a motion: with `select`, the text passed over joins the selection at the caret. */
  goTo(offset: number, select: boolean): void {
    if (select && this.selectsRectangles) return this.moveCorner(offset, 0);

    if (select) this.extendSelection(this.caret, offset);
    else if (!this.keepsSelections) this.selections.all = [];
    this.moveCaret(offset);
  }

  /** Moves the caret, and with it a corner of the rectangle there, or of a new one. */
  moveCorner(offset: number, overhang: number): void {
    const held = this.selections.at(this.caret);
    const anchor = anchorOf(held, this.caret);
    const oldColumn = this.columnOf(this.caret) + this.overhang;
    const [left, right] = held?.columns ?? [];
    let anchorColumn = this.columnOf(anchor);
    if (oldColumn === left) anchorColumn = right!;
    else if (oldColumn === right) anchorColumn = left!;

    this.moveCaret(offset);
    this.goalColumn = null;
    this.overhang = overhang;
    this.selections.remove(held);

    const grown = new Selection.Rect(anchor, this.caret);
    const column = this.columnOf(this.caret) + overhang;
    grown.columns = ordered(anchorColumn, column);
    if (anchor !== this.caret || anchorColumn !== column) this.addSelection(grown);
  }

  /** Checks a selection against the text, and ties it to this pane. Another pane's is copied. */
  adopt(selection: Selection): Selection {
    if (selection.owner && selection.owner !== this) {
      const Kind = selection instanceof Selection.Rect ? Selection.Rect : Selection.Range;
      const { start, end, isLines, columns } = selection;
      selection = Object.assign(new Kind(start, end), { isLines, columns });
    }
    this.document.checkBoundary(selection.start);
    this.document.checkBoundary(selection.end);
    selection.owner = this;
    if (selection instanceof Selection.Rect) {
      selection.columns ??= ordered(this.columnOf(selection.start), this.columnOf(selection.end));
    }
    return selection;
  }

  /** An empty range selects nothing. */
  addSelection(selection: Selection): void {
    selection = this.adopt(selection);
    if (selectsText(selection)) this.selections.add(selection);
  }

  extendSelection(offset: number, end: number): void {
    this.document.checkBoundary(offset);
    this.document.checkBoundary(end);
    const held = this.selections.at(offset);
    this.selections.remove(held);
    const anchor = anchorOf(held, offset);
    if (anchor === end) return;
    const Kind = held?.columns || this.selectsRectangles ? Selection.Rect : Selection.Range;
    this.addSelection(new Kind(anchor, end));
  }

  /** Selects a span, in place of the other selections unless they are kept, with the caret after. */
  select([from, to]: Span): void {
    if (!this.keepsSelections) this.selections.all = [];
    this.addSelection(new Selection.Range(from, to));
    this.moveCaret(to);
  }

  /** Selects regions that jed itself has found, with the caret after the last. */
  selectAll(found: readonly Selection[], add = false): void {
    const all = this.#withoutCrossings(add ? this.selections.all.concat(found) : found);
    for (const selection of all) selection.owner = this;
    this.selections.set(all);
    if (found.length > 0) this.moveCaret(found.at(-1)!.end);
  }

  /** `selectAll` for stretches of whole lines, of which there is at least one. */
  selectLines(lines: LineSpans, add = false): void {
    const text = this.text.copy();
    const make = (): Selection[] =>
      Array.from(lines, ([first, last]) => {
        const selection = linesSelection(text, first, last);
        selection.owner = this;
        return selection;
      });
    if (add || !lines.areInOrder || lines.size <= DEFER_ABOVE) return this.selectAll(make(), add);

    this.selections.defer(lines, make);
    this.moveCaret(text.lineEnd(lines.last(lines.size - 1)));
  }

  /**
   * The selections, as an edit may take them. A rectangle can reach past its corners into another
   * selection; then all are given as ranges.
   */
  get separateSelections(): readonly Selection[] {
    const { all } = this.selections;
    if (all.length < 2 || all.every(({ columns }) => !columns)) return all;
    const spans = this.spans(all);
    if (spans.every(([from], index) => index === 0 || from >= spans[index - 1][1])) return all;
    const ranges = new SelectionSet();
    ranges.set(spans.map((span) => this.adopt(new Selection.Range(...span))));
    return ranges.all;
  }

  spans(selections: readonly Selection[] = this.separateSelections): Span[] {
    const isRanges = selections.every((selection) => !selection.columns);
    const tabSize = isRanges ? 1 : this.options.tabSize;
    return selections.flatMap((selection) => spansOf(this.text, selection, tabSize));
  }

  textOf(selection: Selection): string {
    return this.spans([selection]).map(([from, to]) => this.text.slice(from, to)).join("\n");
  }

  /** The first and last line of each selection, or the caret's line. No line comes twice. */
  lineGroups(): Span[] {
    if (!this.hasSelection) return [[this.caretLine, this.caretLine]];
    if (this.selections.deferredLines) return [...this.selections.deferredLines];

    const groups: Span[] = [];
    for (const selection of this.selections.all) {
      const [first, last] = linesOf(this.text, selection);
      const previous = groups.at(-1);
      if (previous && previous[1] >= first) groups[groups.length - 1] = [previous[0], last];
      else groups.push([first, last]);
    }
    return groups;
  }

  /** The selected lines, or the caret's, with neighbours as one stretch. */
  lineRuns(): LineSpans {
    return (this.selections.deferredLines ?? LineSpans.from(this.lineGroups())).joined();
  }

  selectedLines(): number[] {
    const lines: number[] = [];
    for (const [first, last] of this.lineGroups()) {
      for (let line = first; line <= last; line++) lines.push(line);
    }
    return lines;
  }

  /** Scrolls no further than to show the last line at the bottom. */
  scroll(firstLine: number): void {
    this.firstLine = Math.max(
      0,
      Math.min(firstLine, this.hidden.visibleCount - this.options.height),
    );
  }

  /** Scrolls a little for a line just out of view, and centres one that is further off. */
  scrollTo(line: number, withMargin: boolean): void {
    const { height } = this.options;
    const virtual = this.hidden.toVirtual(line);
    const margin = withMargin ? this.options.scrollMargin : 0;
    const top = this.firstLine;
    const bottom = top + height - 1;
    if (virtual < top - 1 || virtual > bottom + 1) this.scroll(virtual - (height >> 1));
    else if (virtual < top + margin) this.scroll(virtual - margin);
    else this.scroll(Math.max(top, virtual + margin - height + 1));
  }

  /** Rectangles side by side share offsets, and would be merged; a range for each line is not. */
  #withoutCrossings(selections: readonly Selection[]): readonly Selection[] {
    if (!selections.some(({ columns }) => columns)) return selections;
    const sorted = selections.toSorted((a, b) => a.start - b.start);
    const cross = sorted.some((one, index) => index > 0 && one.start < sorted[index - 1].end);
    if (!cross) return selections;
    return sorted.flatMap((one) =>
      one.columns ? this.spans([one]).map((span) => new Selection.Range(...span)) : [one]
    );
  }
}
