// Buffers, with their modes, markers and listeners, as a macro sees them.
import type { Changes } from "../../buffer/changes.ts";
import type { Follower } from "../../buffer/document.ts";
import type { Text } from "../../buffer/text.ts";
import type { Marker } from "../../buffer/markers.ts";
import type { Buffer, Position } from "../../editor/buffer.ts";
import { type Conversion, convert } from "../../editor/convert.ts";
import { MiscUtilities } from "../../editor/misc_utilities.ts";
import { Segment } from "../../editor/segment.ts";
import { badInput, checkRange } from "../../errors.ts";
import { FoldLevels } from "../../syntax/folds.ts";
import type { Mode } from "../../syntax/mode.ts";
import { List } from "../java/lists.ts";
import { sequenceMethods } from "../java/strings.ts";
import type { Scope } from "../scope.ts";
import { forwarded, forwardedTo, harmless, javaClass } from "../signatures.ts";
import {
  box,
  Boxed,
  Instance,
  type JavaArray,
  type JavaClass,
  show,
  type Value,
} from "../values.ts";

const WHOLE_NUMBERS = /^(?:tabSize|indentSize|maxLineLen|collapseFolds)$/;

/** An object that a macro keeps in a buffer's property. */
class Kept {
  constructor(readonly value: Value) {}

  toString(): string {
    return show(this.value);
  }
}

function propertyValue(name: string, held: unknown): Value {
  if (held instanceof Kept) return box(held.value);
  if (held === null) return null;
  return new Boxed(WHOLE_NUMBERS.test(name) ? Number(held) | 0 : String(held));
}

const INDENTING_BRACKETS = new Map([["indentOpenBrackets", "{"], ["indentCloseBrackets", "}"]]);

/** Macros look for jEdit's indent properties to learn whether a mode has rules for indenting. */
function modeProperty(mode: Mode, name: string): Value {
  const { indent, blockComment } = mode.definition;
  const hasRules = indent !== undefined && !indent.copies && blockComment?.[0] !== "<!--";
  const fallback = hasRules ? INDENTING_BRACKETS.get(name) : null;
  return propertyValue(name, mode.getProperty(name) ?? fallback ?? null);
}

const MODE = javaClass<Mode>("org.gjt.sp.jedit.Mode", {
  show: (mode) => mode.getName(),
  methods: {
    "String getName()": (mode) => mode.getName(),
    "Object getProperty(String)": modeProperty,
    "boolean getBooleanProperty(String)": (mode, name: string) => mode.getProperty(name) === "true",
  },
});

const MARKER = javaClass<Marker>("org.gjt.sp.jedit.Marker", {
  methods: forwarded<Marker>(["int getPosition()", "char getShortcut()"]),
});

const SEGMENT = javaClass<Segment>("javax.swing.text.Segment", {
  implements: ["CharSequence"],
  show: String,
  statics: { "new()": () => new Segment() },
  methods: {
    ...sequenceMethods<Segment>(String),
    "char[] array": ({ array }) => array.split(""),
    "int offset": ({ offset }) => offset,
    "int count": ({ count }) => count,
  },
});

/** Java's way to return a second number: in an array of one. */
function withSecondResult(holder: JavaArray | null, run: (cell: number[]) => number): number {
  const cell = [Number(holder?.items[0] ?? 0)];
  const result = run(cell);
  if (holder?.element === "int") holder.items.fill(cell[0], 0, 1);
  return result;
}

const HEARD = ["contentInserted", "contentRemoved"];
const UNHEARD = ["preContentInserted", "preContentRemoved", "transactionComplete"];

/** Tells a macro's listener of each insertion and removal, once the call that made it is done. */
class Listening implements Follower {
  /** The text before the latest edit. */
  #before: Text;

  constructor(readonly buffer: Buffer, readonly listener: Scope) {
    const unheard = UNHEARD.find((name) => listener.has(name));
    if (unheard) throw badInput(`jed calls only ${HEARD.join(" and ")}, not ${unheard}`);
    this.#before = buffer.file.document.text.copy();
  }

  follow(changes: Changes): void {
    const { text } = this.buffer.file.document;
    for (let index = 0; index < changes.size; index++) {
      const from = changes.from[index];
      const to = changes.to[index];
      const start = from + changes.shiftBefore(index);
      const { length } = changes.insert[index];
      const line = text.lineAt(start);
      const linesRemoved = this.#before.lineAt(to) - this.#before.lineAt(from);
      this.#tell("contentRemoved", [line, start, linesRemoved], to - from);
      this.#tell("contentInserted", [line, start, text.lineAt(start + length) - line], length);
    }
    this.#before = text.copy();
  }

  #tell(method: string, place: number[], length: number): void {
    const { buffer, listener } = this;
    if (length === 0 || !listener.has(method)) return;
    listener.deferred.push(() => {
      if (!buffer.file.document.followers.has(this)) return;
      listener.call(method, [new Instance(BUFFER, buffer), ...place, length]);
    });
  }
}

function stopListening({ file }: Buffer, listener: Scope): void {
  const { followers } = file.document;
  for (const one of followers) {
    if (one instanceof Listening && one.listener === listener) followers.delete(one);
  }
}

/** Inside another language, such as a page's script, that language's property. */
function contextProperty(buffer: Buffer, offset: number, name: string): string | null {
  const line = buffer.getLineOfOffset(offset);
  const mode = buffer.file.syntax.modeAt(line, offset - buffer.getLineStartOffset(line));
  return mode === buffer.getMode() ? buffer.getStringProperty(name) : mode.getProperty(name);
}

const LINE_ENDS = new Map<string, Conversion["lineEnds"]>([["\n", "lf"], ["\r\n", "crlf"], [
  "\r",
  "cr",
]]);

/** In jEdit the line separator is that of every line, not only of new ones. */
function setProperty(buffer: Buffer, name: string, value: Value): void {
  const lineEnds = name === "lineSeparator" && LINE_ENDS.get(show(value));
  if (lineEnds) convert(buffer, { lineEnds });
  buffer.setProperty(name, value === null ? null : new Kept(value));
}

function toggleLineSeparator(buffer: Buffer): void {
  const separators = [...LINE_ENDS.keys()];
  const now = separators.indexOf(buffer.getStringProperty("lineSeparator")!);
  setProperty(buffer, "lineSeparator", separators[(now + 1) % separators.length]);
}

function foldLevelsAt(buffer: Buffer, line: number): FoldLevels {
  checkRange("line", line, buffer.getLineCount() - 1);
  return new FoldLevels(buffer.file.syntax, buffer.getTabSize());
}

/** Macros call it on a scratch buffer, so that closing that asks nothing. */
function setDirty(buffer: Buffer, isDirty: boolean): void {
  if (isDirty === buffer.isDirty()) return;
  if (isDirty || !buffer.isUntitled()) {
    throw badInput("jed's setDirty only marks an untitled buffer as clean; save or reload instead");
  }
  buffer.file.document.markSaved();
}

/** The file system, for its paths alone. */
const VFS = javaClass<true>("org.gjt.sp.jedit.io.VFS", {
  methods: { "String getName()": () => "file" },
  statics: forwardedTo(MiscUtilities, [
    "String getFileName(String)",
    "String getParentOfPath(String)",
    "String constructPath(String, String)",
  ]),
});

const FILE = forwarded<Buffer>([
  "String getName()",
  "String getPath(boolean?)",
  "String getDirectory()",
  "File getFile()",
  "Buffer getNext()",
  "Buffer getPrev()",
  "boolean isNewFile()",
  "boolean isDirty()",
  "boolean isReadOnly()",
  "boolean isEditable()",
  "boolean isUntitled()",
  "void reload(View|null)",
  "boolean save(View|null, String|null, boolean?, boolean?)",
  "boolean saveAs(View|null, boolean)",
  "boolean insertFile(View, String)",
]);

const PROPERTIES = forwarded<Buffer>([
  "Mode getMode()",
  "void setMode(String?)",
  "void setMode(Mode)",
  "void toggleWordWrap(View|null)",
  "int getIndentSize()",
  "int getTabSize()",
  "void unsetProperty(String)",
  "String getStringProperty(String)",
  "boolean getBooleanProperty(String, boolean?)",
  "int getIntegerProperty(String, int?)",
]);

const TEXT = forwarded<Buffer>([
  "String getText()",
  "String getText(int, int)",
  "void getText(int, int, Segment)",
  "String getLineText(int)",
  "void getLineText(int, Segment)",
  "void getLineText(int, int, Segment)",
  "int getLineOfOffset(int)",
  "int getLineStartOffset(int)",
  "int getLineEndOffset(int)",
  "int getLineLength(int)",
  "int getLineCount()",
  "int getLength()",
  "int getVirtualWidth(int, int)",
  "Position createPosition(int)",
]);

const EDITING = forwarded<Buffer>([
  "void beginCompoundEdit()",
  "boolean insideCompoundEdit()",
  "void undo(TextArea)",
  "void redo(TextArea)",
  "int insertIndented(int, String)",
  "void remove(int, int)",
  "void removeTrailingWhiteSpace(int[])",
  "void indentLines(int, int)",
  "void indentLines(int[])",
  "boolean indentLine(int, boolean)",
  "void shiftIndentLeft(int[])",
  "void shiftIndentRight(int[])",
]);

const MARKERS = forwarded<Buffer>([
  "void addMarker(char, int)",
  "void addOrRemoveMarker(char, int)",
  "Marker getMarkerAtLine(int)",
  "Marker getMarker(char)",
  "void removeMarker(int)",
  "void removeAllMarkers()",
]);

export const BUFFER: JavaClass = javaClass<Buffer>("org.gjt.sp.jedit.Buffer", {
  implements: ["JEditBuffer"],
  show: (buffer) => `${buffer.getName()} (${buffer.getDirectory()})`,
  constants: { LINESEP: "lineSeparator", ENCODING: "encoding" },
  methods: {
    ...FILE,
    ...PROPERTIES,
    ...TEXT,
    ...EDITING,
    ...MARKERS,
    ...harmless(
      "readLock()",
      "readUnlock()",
      "writeLock()",
      "writeUnlock()",
      "propertiesChanged()",
    ),
    "boolean isLoaded()": () => true,
    "boolean isTemporary()": (buffer) => !buffer.isListed,
    "boolean isLoading()": () => false,
    "boolean isPerformingIO()": () => false,
    "String getSymlinkPath()": (buffer) => buffer.file.realPath ?? buffer.getPath(),
    "Object getProperty(String)": (buffer, name: string) =>
      propertyValue(name, buffer.getProperty(name)),
    "void setProperty(String, Object)": setProperty,
    "void setStringProperty(String, String|null)": setProperty,
    "void setBooleanProperty(String, boolean)": setProperty,
    "void setIntegerProperty(String, int)": setProperty,
    "void toggleLineSeparator(View|null)": toggleLineSeparator,
    "int getFoldLevel(int)": (buffer, line: number) => foldLevelsAt(buffer, line).of(line),
    "boolean isFoldStart(int)": (buffer, line: number) => foldLevelsAt(buffer, line).isHeader(line),
    "int[] getFoldAtLine(int)": (buffer, line: number) => foldLevelsAt(buffer, line).around(line),
    "Marker getMarkerInRange(int, int)": (buffer, start: number, end: number) =>
      buffer.getMarkers().find((one) => one.getPosition() >= start && one.getPosition() < end),
    "void setDirty(boolean)": setDirty,
    "VFS getVFS()": () => true,
    "String getContextSensitiveProperty(int, String)": contextProperty,
    "String getLineSegment(int)": (buffer, line: number) => buffer.getLineText(line),
    "String getSegment(int, int)": (buffer, at: number, size: number) => buffer.getText(at, size),
    "void insert(int, CharSequence|null)": (buffer, offset: number, text: string | null) =>
      buffer.insert(offset, text ?? ""),
    // jEdit passes over an end that has no beginning.
    "void endCompoundEdit()": (buffer) => buffer.insideCompoundEdit() && buffer.endCompoundEdit(),
    "int getCurrentIndentForLine(int, Array|null)": (buffer, line: number, length: JavaArray) =>
      withSecondResult(length, (cell) => buffer.getCurrentIndentForLine(line, cell)),
    "int getOffsetOfVirtualColumn(int, int, Array|null)": (
      buffer,
      line: number,
      column: number,
      width: JavaArray,
    ) => withSecondResult(width, (cell) => buffer.getOffsetOfVirtualColumn(line, column, cell)),
    "Vector getMarkers()": (buffer) =>
      new List(buffer.getMarkers().map((marker) => new Instance(MARKER, marker))),
    "void addBufferListener(BufferListener, int?)": (buffer, listener: Scope) =>
      buffer.file.document.followers.add(new Listening(buffer, listener)),
    "void removeBufferListener(BufferListener)": stopListening,
  },
});

export const BUFFER_CLASSES: readonly JavaClass[] = [
  BUFFER,
  MODE,
  MARKER,
  SEGMENT,
  VFS,
  javaClass("javax.swing.text.Position", { methods: forwarded<Position>(["int getOffset()"]) }),
];
