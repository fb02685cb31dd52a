import type { Changes } from "../buffer/changes.ts";
import { withPlainEnds } from "../buffer/line_ends.ts";
import { type Marker, NO_SHORTCUT } from "../buffer/markers.ts";
import { removeTrailingBlanks } from "../edit/delete.ts";
import { indentOf } from "../edit/insert.ts";
import { indentLine, indentLines, shiftLines } from "../edit/jedit_indents.ts";
import { badState, checkRange } from "../errors.ts";
import { followLinks, isAbsolute, join, parentOf } from "../io/paths.ts";
import { statIfPresent } from "../io/system.ts";
import { isReadOnly } from "../io/transaction.ts";
import { formatInteger, parseBoolean, parseInteger } from "../props/values.ts";
import { columnAt, indexAtColumn } from "../selection/characters.ts";
import { Selection } from "../selection/selection.ts";
import { indentLength, indentWidth } from "../syntax/folds.ts";
import type { Mode } from "../syntax/mode.ts";
import type { JEdit } from "./jedit.ts";
import type { OpenFile } from "./open_file.ts";
import { save, saveTo } from "./saving.ts";
import type { Segment } from "./segment.ts";
import type { TextArea } from "./text_area.ts";
import type { View } from "./view.ts";

/**
 * An offset that follows its text through edits, until it is disposed of.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const buffer = createEditor({ settings: null }).getActiveView().getBuffer();
 * using position: Position = buffer.createPosition(0);
 * buffer.insert(0, "one");
 * console.log(position.getOffset()); // 3
 * ```
 */
export interface Position extends Disposable {
  /** Where it is now. */
  getOffset(): number;
}

function deliver(text: string, segment?: Segment): string | void {
  if (!segment) return text;
  Object.assign(segment, { array: text, offset: 0, count: text.length });
}

/**
 * An open file. Offsets and lines count from 0, and a line end of any kind is one `\n`. An offset
 * or line out of range throws a `RangeError`, and changes nothing.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const jEdit = createEditor({ settings: null });
 * const buffer = jEdit.newFile(jEdit.getActiveView());
 * buffer.insert(0, "one\ntwo\n");
 * console.log(buffer.getLineText(1)); // two
 * ```
 */
export class Buffer {
  /** @internal */
  readonly file: OpenFile;
  readonly #editor: JEdit;
  /** Properties that were set to something other than a string, as they were given. */
  readonly #objects = new Map<string, unknown>();
  /** The document's version at the last save that `jed run` has held back. */
  #heldVersion: number | null = null;

  /** @internal Buffers come from `jEdit.openFile` and `jEdit.newFile`. */
  constructor(editor: JEdit, file: OpenFile) {
    this.#editor = editor;
    this.file = file;
  }

  /** @internal Whether it was saved, and the file is still to be written. */
  get hasHeldSave(): boolean {
    return this.#heldVersion !== null && this.file.deferSave !== null;
  }

  /** @internal False for a temporary buffer, and for a closed one. */
  get isListed(): boolean {
    return this.#editor.getBuffers().includes(this);
  }

  /** The file's name, without its folder. */
  getName(): string {
    return this.file.baseName;
  }

  /** The file's absolute path, or an untitled buffer's name. With `short`, as messages give it. */
  getPath(short = false): string {
    return short ? this.file.name : this.file.path ?? this.file.title;
  }

  /** The file's folder, or for an untitled buffer the working directory. It ends in a separator. */
  getDirectory(): string {
    return join(this.file.path ? parentOf(this.file.path) : Deno.cwd(), "");
  }

  /** The buffer that was opened after this one, or null. */
  getNext(): Buffer | null {
    return this.#neighbour(1);
  }

  /** The buffer that was opened before this one, or null. */
  getPrev(): Buffer | null {
    return this.#neighbour(-1);
  }

  /** The path to give to `Deno`'s file functions, or null for an untitled buffer. */
  getFile(): string | null {
    return this.file.path;
  }

  /** Whether no file on disk holds the buffer yet. */
  isNewFile(): boolean {
    return this.file.disk === null;
  }

  /** Whether the text differs from what was last read or saved. */
  isDirty(): boolean {
    const { isDirty, version } = this.file.document;
    return isDirty && !(this.hasHeldSave && this.#heldVersion === version);
  }

  /** Whether the file may not be written. */
  isReadOnly(): boolean {
    return this.file.path !== null && isReadOnly(this.file.path);
  }

  /** Whether the file may be written. */
  isEditable(): boolean {
    return !this.isReadOnly();
  }

  /** Whether the buffer has no path. */
  isUntitled(): boolean {
    return this.file.path === null;
  }

  /** The editing mode. */
  getMode(): Mode {
    return this.file.mode;
  }

  /** Sets the editing mode, given as a mode or by name. With none, it is detected again. */
  setMode(mode?: Mode | string, _ignoresContext?: boolean): void {
    this.file.setProperty("mode", mode === undefined ? null : String(mode));
  }

  /** Sets the property `wrap` to the next of `none`, `soft` and `hard`. */
  toggleWordWrap(_view?: View | null): void {
    const next = { none: "soft", soft: "hard" }[this.getStringProperty("wrap") ?? ""];
    this.setStringProperty("wrap", next ?? "none");
  }

  /** The columns in one level of indentation. */
  getIndentSize(): number {
    return this.file.options.indentSize;
  }

  /** The distance between tab stops. */
  getTabSize(): number {
    return this.file.options.tabSize;
  }

  /** A property as `setProperty` was given it, or else as a string; null if it is not set. */
  getProperty(name: string): unknown {
    return this.#objects.get(name) ?? this.file.getProperty(name);
  }

  /** Sets a property of this buffer. Null unsets it. */
  setProperty(name: string, value: unknown): void {
    this.setStringProperty(name, value === null || value === undefined ? null : String(value));
    if (typeof value !== "string") this.#objects.set(name, value);
  }

  /** Removes what was set for this buffer, so that the layers below apply. */
  unsetProperty(name: string): void {
    this.setStringProperty(name, null);
  }

  /** A property from the highest layer that has it, or null. */
  getStringProperty(name: string): string | null {
    return this.file.getProperty(name);
  }

  /** Sets a property of this buffer. Setting `encoding` reads the file's bytes again. */
  setStringProperty(name: string, value: string | null): void {
    this.file.setProperty(name, value === null ? null : String(value));
    this.#objects.delete(name);
  }

  /** A property as true or false; `fallback` where it is neither. */
  getBooleanProperty(name: string, fallback = false): boolean {
    return parseBoolean(this.getStringProperty(name)) ?? fallback;
  }

  /** Sets a property to `true` or `false`. */
  setBooleanProperty(name: string, value: boolean): void {
    this.setStringProperty(name, String(Boolean(value)));
  }

  /** A property as a whole number; `fallback` where it is not one. */
  getIntegerProperty(name: string, fallback = 0): number {
    return parseInteger(this.getStringProperty(name)) ?? fallback;
  }

  /** Sets a property to a whole number. */
  setIntegerProperty(name: string, value: number): void {
    this.setStringProperty(name, formatInteger(value));
  }

  /** Reads the file again. Unsaved edits are dropped only on a yes, or with `discard`. */
  reload(_view?: View | null, discard = false): void {
    const { file } = this;
    if (!file.path || !statIfPresent(file.path)) {
      throw badState(`${file.name} is not on disk to reload`);
    }
    const question = `Discard the unsaved edits to ${file.name}?`;
    const mustAsk = !discard && this.isDirty();
    if (!mustAsk || file.workspace.dialogs.choose(question, ["yes", "no"]) === "yes") file.load();
  }

  /**
   * Saves to `path`, or to the buffer's own file if that is null. With `rename` false, `path` gets
   * a copy. Throws where its own file has changed on disk, unless `overwrite` is set. Returns false
   * where the user gives no name.
   */
  save(
    view: View | null = null,
    path: string | null = null,
    rename = true,
    overwrite = false,
  ): boolean {
    if (path !== null) saveTo(this.file, path, { rename, replace: true });
    else if (this.file.path) save(this.file, { overrule: overwrite });
    else return this.saveAs(view, true);

    const isOwnFile = path === null || followLinks(path) === this.file.realPath;
    if (isOwnFile && this.file.deferSave) this.#heldVersion = this.file.document.version;
    return true;
  }

  /** Asks for a path and saves there. False where the user gives up. */
  saveAs(view: View | null, rename = true): boolean {
    const { dialogs } = this.file.workspace;
    const path = dialogs.input(`Save ${this.file.name} as:`);
    if (!path) return false;
    if (statIfPresent(path) && dialogs.choose(`Replace ${path}?`, ["yes", "no"]) === "no") {
      return false;
    }
    return this.save(view, path, rename);
  }

  /** All the text. */
  getText(): string;
  /** `length` characters from `offset`. */
  getText(offset: number, length: number): string;
  /** Puts `length` characters from `offset` in a segment. */
  getText(offset: number, length: number, segment: Segment): void;
  getText(
    offset = 0,
    length: number = this.getLength() - offset,
    segment?: Segment,
  ): string | void {
    this.#checkSpan(offset, length);
    return deliver(this.file.document.text.slice(offset, offset + length), segment);
  }

  /** A line, without its end. */
  getLineText(line: number): string;
  /** Puts a line, without its end, in a segment. */
  getLineText(line: number, segment: Segment): void;
  /** Puts a line from the index `start` on, without its end, in a segment. */
  getLineText(line: number, start: number, segment: Segment): void;
  getLineText(line: number, second?: Segment | number, segment?: Segment): string | void {
    this.file.document.checkLine(line);
    const text = this.file.document.text.line(line);
    if (typeof second !== "number") return deliver(text, second);

    checkRange("start", second, text.length);
    return deliver(text.slice(second), segment);
  }

  /** Begins edits that undo as one. Pairs may nest. */
  beginCompoundEdit(): void {
    this.file.document.history.begin();
  }

  /** Ends the edits that `beginCompoundEdit` began. */
  endCompoundEdit(): void {
    this.file.document.history.end();
  }

  /** Whether a `beginCompoundEdit` still waits for its end. */
  insideCompoundEdit(): boolean {
    return this.file.document.history.isInsideCompound;
  }

  /** Takes back the last edit, and selects what that restores in `textArea`. False if there is none. */
  undo(textArea?: TextArea): boolean {
    return this.#travel("undo", textArea);
  }

  /** Makes the last undone edit again. False if there is none. */
  redo(textArea?: TextArea): boolean {
    return this.#travel("redo", textArea);
  }

  /** Inserts text. Its line ends become those of the lines around it. */
  insert(offset: number, text: string | Segment): void {
    const isSegment = typeof text === "object" && text !== null && "count" in text;
    this.file.document.replace(offset, offset, isSegment ? text.toString() : text);
  }

  /** Inserts text, its later lines indented as the line at `offset`. Returns that indent's length. */
  insertIndented(offset: number, text: string): number {
    const indent = indentOf(this.getLineText(this.getLineOfOffset(offset)));
    this.insert(offset, withPlainEnds(text).replaceAll("\n", `\n${indent}`));
    return indent.length;
  }

  /** Puts a file's text in place of the view's selections. A relative path starts in its folder. */
  insertFile(view: View, path: string): boolean {
    const other = this.#editor.readFile(isAbsolute(path) ? path : this.getDirectory() + path);
    try {
      if (!other.disk) throw badState(`there is no file ${other.name} to insert`);
      const { text } = other.document;
      view.getTextArea().setSelectedText(text.slice(0, text.length));
    } finally {
      other.close();
    }
    return true;
  }

  /** Removes `length` characters from `offset`. */
  remove(offset: number, length: number): void {
    this.#checkSpan(offset, length);
    this.file.document.replace(offset, offset + length);
  }

  /** Removes the spaces and tabs at the ends of these lines. */
  removeTrailingWhiteSpace(lines: readonly number[]): void {
    removeTrailingBlanks(this.file.document, lines);
  }

  /** Indents the lines from `first` to `last` by the mode's rules, or else as the line above. */
  indentLines(first: number, last: number): void;
  /** Indents these lines by the mode's rules, or else as the line above. */
  indentLines(lines: readonly number[]): void;
  indentLines(first: number | readonly number[], last?: number): void {
    if (typeof first !== "number") return indentLines(this.file, first);

    this.file.document.checkLine(first);
    this.file.document.checkLine(last!);
    this.indentLines(Array.from({ length: last! - first + 1 }, (_, index) => first + index));
  }

  /** Indents one line; only further, unless `mayDecrease`. False if it stays as it is. */
  indentLine(line: number, mayDecrease = true): boolean {
    return indentLine(this.file, line, mayDecrease);
  }

  /** Indents these lines one level less. */
  shiftIndentLeft(lines: readonly number[]): void {
    shiftLines(this.file, lines, -1);
  }

  /** Indents these lines one level more. */
  shiftIndentRight(lines: readonly number[]): void {
    shiftLines(this.file, lines, 1);
  }

  /** The width of a line's indentation. Its length is put first in `length`, if that is given. */
  getCurrentIndentForLine(line: number, length?: number[] | null): number {
    const text = this.getLineText(line);
    if (length) length[0] = indentLength(text);
    return indentWidth(text, this.getTabSize());
  }

  /** The display column, from 0, at an index in a line. */
  getVirtualWidth(line: number, index: number): number {
    const text = this.getLineText(line);
    checkRange("index", index, text.length);
    return columnAt(text, index, this.getTabSize());
  }

  /**
   * The index in a line of a display column. Where the line has no character there it is -1, and
   * the line's width is put first in `width`, if that is given.
   */
  getOffsetOfVirtualColumn(line: number, column: number, width?: number[] | null): number {
    const text = this.getLineText(line);
    const index = indexAtColumn(text, column, this.getTabSize());
    if (index < text.length) return index;

    if (width) width[0] = this.getVirtualWidth(line, text.length);
    return -1;
  }

  /** An offset that follows its text. Each costs a little at every edit, until it is disposed of. */
  createPosition(offset: number): Position {
    const { document } = this.file;
    document.checkOffset(offset);

    const follower = {
      follow(changes: Changes): void {
        offset = changes.map(offset);
      },
      startOver(): void {
        offset = Math.min(offset, document.text.length);
      },
    };
    document.followers.add(follower);
    return { getOffset: () => offset, [Symbol.dispose]: () => document.followers.delete(follower) };
  }

  /** The line that holds an offset. */
  getLineOfOffset(offset: number): number {
    this.file.document.checkOffset(offset);
    return this.file.document.text.lineAt(offset);
  }

  /** The offset of a line's first character. */
  getLineStartOffset(line: number): number {
    this.file.document.checkLine(line);
    return this.file.document.text.lineStart(line);
  }

  /** The offset after a line's newline. For the last line that is one past the end, as in jEdit. */
  getLineEndOffset(line: number): number {
    this.file.document.checkLine(line);
    return this.file.document.text.lineEnd(line) + 1;
  }

  /** A line's length, without its end. */
  getLineLength(line: number): number {
    return this.getLineEndOffset(line) - 1 - this.getLineStartOffset(line);
  }

  /** The number of lines. A final newline begins an empty one. */
  getLineCount(): number {
    return this.file.document.text.lineCount;
  }

  /** The length in UTF-16 units. */
  getLength(): number {
    return this.file.document.text.length;
  }

  /** Sets a marker. Its shortcut is one character, or `"\0"` for none. */
  addMarker(shortcut: string | null, offset: number): void {
    this.file.document.checkBoundary(offset);
    this.file.document.markers.add(shortcut || NO_SHORTCUT, offset);
  }

  /** Removes the markers on an offset's line, or sets one at the offset if there are none. */
  addOrRemoveMarker(shortcut: string | null, offset: number): void {
    const line = this.getLineOfOffset(offset);
    if (this.getMarkerAtLine(line)) this.removeMarker(line);
    else this.addMarker(shortcut, offset);
  }

  /** The markers, in order. */
  getMarkers(): Marker[] {
    return this.file.document.markers.all.slice();
  }

  /** The first marker on a line, or null. */
  getMarkerAtLine(line: number): Marker | null {
    const { markers } = this.file.document;
    return markers.within(this.getLineStartOffset(line), this.getLineEndOffset(line) - 1)[0] ??
      null;
  }

  /** The marker with a shortcut, or null. */
  getMarker(shortcut: string): Marker | null {
    const { markers } = this.file.document;
    return shortcut === NO_SHORTCUT
      ? markers.all.find((marker) => marker.shortcut === shortcut) ?? null
      : markers.named(shortcut);
  }

  /** Removes the markers on a line. */
  removeMarker(line: number): void {
    this.file.document.markers.remove(
      this.getLineStartOffset(line),
      this.getLineEndOffset(line) - 1,
    );
  }

  /** Removes every marker. */
  removeAllMarkers(): void {
    this.file.document.markers.restore([]);
  }

  #neighbour(step: 1 | -1): Buffer | null {
    const all = this.#editor.getBuffers();
    return all.includes(this) ? all[all.indexOf(this) + step] ?? null : null;
  }

  #checkSpan(offset: number, length: number): void {
    this.file.document.checkOffset(offset);
    checkRange("length", length, this.getLength() - offset);
  }

  #travel(direction: "undo" | "redo", textArea?: TextArea): boolean {
    const back = this.file.document.travel(direction);
    const last = back?.at(-1);
    if (last && textArea?.getBuffer() === this) {
      textArea.setCaretPosition(last.to[0]);
      if (direction === "undo") {
        textArea.addToSelection(new Selection.Range(last.from[0], last.to[0]));
      }
    }
    return back !== null;
  }
}
