import { Stretch } from "../buffer/stretches.ts";
import type { Text } from "../buffer/text.ts";
import { checkRange } from "../errors.ts";
import { columnAt, indexAtColumn } from "./characters.ts";

/**
 * What a selection needs to know of its buffer. A `Buffer` is one.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const lines: Lines = createEditor({ settings: null }).getActiveView().getBuffer();
 * ```
 */
export interface Lines {
  /** The line that holds an offset. */
  getLineOfOffset(offset: number): number;
  /** The offset where a line starts. */
  getLineStartOffset(line: number): number;
  /** A line's text, without its end. */
  getLineText(line: number): string;
  /** The distance between tab stops. */
  getTabSize(): number;
}

export type Span = readonly [from: number, to: number];

/** Display columns from 0: the first one inside a rectangle, and the first one past it. */
export type Columns = readonly [left: number, right: number];

/**
 * A selected region: a `Selection.Range` or a `Selection.Rect`. While a text area holds it, it
 * follows edits.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const textArea = createEditor({ settings: null }).getActiveView().getTextArea();
 * textArea.setSelectedText("abc\ndef");
 * textArea.addToSelection(new Selection.Rect(1, 6));
 * console.log(textArea.getSelectedText()); // b, then e
 * ```
 */
export abstract class Selection extends Stretch {
  /** @internal Made of whole lines, so an empty last line counts too. */
  isLines = false;
  /** @internal Set for a rectangle once a text area holds it. */
  columns: Columns | null = null;
  /** @internal */
  owner: { readonly text: Text } | null = null;

  /** The region between two offsets, in either order. */
  constructor(start: number, end: number) {
    checkRange("offset", start, Number.MAX_SAFE_INTEGER);
    checkRange("offset", end, Number.MAX_SAFE_INTEGER);
    super(Math.min(start, end), Math.max(start, end));
  }

  /** Where the selection starts. */
  getStart(): number;
  /** Where its part of one line starts. */
  getStart(buffer: Lines, line: number): number;
  getStart(buffer?: Lines, line?: number): number {
    return buffer ? this.#onLine(buffer, line!)[0] : this.start;
  }

  /** Where the selection ends. */
  getEnd(): number;
  /** Where its part of one line ends. */
  getEnd(buffer: Lines, line: number): number;
  getEnd(buffer?: Lines, line?: number): number {
    return buffer ? this.#onLine(buffer, line!)[1] : this.end;
  }

  /** The line where it starts. It must have been added to a text area. */
  getStartLine(): number {
    return this.#lineOf(this.start);
  }

  /** The line where it ends. It must have been added to a text area. */
  getEndLine(): number {
    return this.#lineOf(this.end);
  }

  #lineOf(offset: number): number {
    if (this.owner) return this.owner.text.lineAt(Math.min(offset, this.owner.text.length));
    throw new Error("a selection has no lines until it is added to a text area");
  }

  #onLine(buffer: Lines, line: number): Span {
    const start = buffer.getLineStartOffset(line);
    const text = buffer.getLineText(line);
    if (!(this instanceof Selection.Rect)) {
      const within = (offset: number) => buffer.getLineOfOffset(offset) === line;
      return [
        within(this.start) ? this.start : start,
        within(this.end) ? this.end : start + text.length,
      ];
    }
    const column = (offset: number): number => {
      const corner = buffer.getLineOfOffset(offset);
      const index = offset - buffer.getLineStartOffset(corner);
      return columnAt(buffer.getLineText(corner), index, buffer.getTabSize());
    };
    const columns = this.columns ?? ordered(column(this.start), column(this.end));
    return spanOfColumns(text, start, columns, buffer.getTabSize());
  }
}

/** The two kinds of selection. */
// deno-lint-ignore no-namespace -- jEdit's names, as types and as classes.
export namespace Selection {
  /** All the text between two offsets. */
  export class Range extends Selection {
    /** The text between two offsets, in either order. */
    constructor(start: number, end: number);
    /** The text from the start of another selection to its end. */
    constructor(other: Selection);
    constructor(first: number | Selection, end?: number) {
      const corners = first instanceof Selection ? first : { start: first, end: end! };
      super(corners.start, corners.end);
    }
  }

  /** The rectangle that has two offsets as opposite corners. */
  export class Rect extends Selection {
    /** The rectangle with these corners. */
    constructor(start: number, end: number);
    /** The rectangle with the ends of another selection as its corners. */
    constructor(other: Selection);
    /** The rectangle with the corners `start` and `end`. The lines follow from those. */
    constructor(startLine: number, start: number, endLine: number, end: number);
    /** The rectangle between two lines and two display columns, which may be past a line's end. */
    constructor(buffer: Lines, firstLine: number, left: number, lastLine: number, right: number);
    constructor(first: number | Selection | Lines, ...rest: number[]) {
      const { start, end, columns } = cornersOf(first, rest);
      super(start, end);
      this.columns = columns;
    }
  }
}

/** Reads the arguments of any constructor of `Selection.Rect`. */
function cornersOf(
  first: number | Selection | Lines,
  rest: readonly number[],
): Pick<Selection, "start" | "end" | "columns"> {
  if (first instanceof Selection) return first;
  if (typeof first === "number") {
    const [start, end] = rest.length === 3 ? [rest[0], rest[2]] : [first, rest[0]];
    return { start, end, columns: null };
  }

  const lines = ordered(rest[0], rest[2]);
  const columns = ordered(rest[1], rest[3]);
  const [top, bottom] = lines.map((line) =>
    spanOfColumns(
      first.getLineText(line),
      first.getLineStartOffset(line),
      columns,
      first.getTabSize(),
    )
  );
  return { start: top[0], end: bottom[1], columns };
}

export const selectsText = ({ start, end, columns }: Selection): boolean =>
  start < end || columns !== null;

export const ordered = (a: number, b: number): Span => a <= b ? [a, b] : [b, a];

/** A tab or wide character belongs to the column that it starts in. */
export function spanOfColumns(
  line: string,
  start: number,
  columns: Columns,
  tabSize: number,
): Span {
  const at = (column: number): number => start + indexAtColumn(line, column, tabSize);
  return [at(columns[0]), at(columns[1])];
}

export function linesSelection(text: Text, first: number, last: number): Selection {
  const selection = new Selection.Range(text.lineStart(first), text.lineEnd(last));
  selection.isLines = true;
  return selection;
}

export function rectangle(text: Text, lines: Span, columns: Columns, tabSize: number): Selection {
  const on = (line: number): Span =>
    spanOfColumns(text.line(line), text.lineStart(line), columns, tabSize);
  const selection = new Selection.Rect(on(lines[0])[0], on(lines[1])[1]);
  selection.columns = columns;
  return selection;
}

/** The first and last line. A range that stops at a line's start leaves that line out. */
export function linesOf(text: Text, selection: Selection): Span {
  const first = text.lineAt(selection.start);
  const last = text.lineAt(selection.end);
  const stopsShort = last > first && !selection.isLines && !selection.columns &&
    text.lineStart(last) === selection.end;
  return [first, stopsShort ? last - 1 : last];
}

/** The stretches of text in a selection: one for a range, one a line for a rectangle. */
export function spansOf(text: Text, selection: Selection, tabSize: number): Span[] {
  if (!selection.columns) return [[selection.start, selection.end]];
  const [first, last] = linesOf(text, selection);
  const spans: Span[] = [];
  for (let line = first; line <= last; line++) {
    spans.push(spanOfColumns(text.line(line), text.lineStart(line), selection.columns, tabSize));
  }
  return spans;
}
