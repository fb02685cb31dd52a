// The text area and its selections, as a macro sees them.
import type { Buffer } from "../../editor/buffer.ts";
import type { TextArea } from "../../editor/text_area.ts";
import { type Columns, ordered, Selection } from "../../selection/selection.ts";
import { Cursor, List } from "../java/lists.ts";
import { forwarded, harmless, javaClass, type Methods } from "../signatures.ts";
import { Instance, type JavaClass, JavaException } from "../values.ts";

const PACKAGE = "org.gjt.sp.jedit.textarea";

const kindOf = (selection: Selection): string =>
  selection instanceof Selection.Rect ? "Rect" : "Range";

/** In jEdit both are 0 until a text area holds the selection. */
const startLine = (selection: Selection): number => selection.owner ? selection.getStartLine() : 0;
const endLine = (selection: Selection): number => selection.owner ? selection.getEndLine() : 0;

const SELECTION = javaClass<Selection>(`${PACKAGE}.Selection`, {
  subclass: (selection) => `Selection.${kindOf(selection)}`,
  show: (one) =>
    `${PACKAGE}.Selection$${kindOf(one)}[start=${one.getStart()},end=${one.getEnd()},` +
    `startLine=${startLine(one)},endLine=${endLine(one)}]`,
  methods: {
    ...forwarded<Selection>([
      "int getStart()",
      "int getStart(Buffer, int)",
      "int getEnd()",
      "int getEnd(Buffer, int)",
    ]),
    "int getStartLine()": startLine,
    "int getEndLine()": endLine,
  },
});

function selectionClass(
  name: "Range" | "Rect",
  forms: string[],
  methods: Methods<Selection> = {},
): JavaClass {
  const make = (...args: unknown[]): Selection => Reflect.construct(Selection[name], args);
  return javaClass(`${PACKAGE}.Selection.${name}`, {
    extends: SELECTION,
    methods,
    statics: Object.fromEntries(forms.map((form) => [`new(${form})`, make])),
  });
}

function columnsOf({ columns, start, end }: Selection, buffer: Buffer): Columns {
  const columnAt = (offset: number): number => {
    const line = buffer.getLineOfOffset(offset);
    return buffer.getVirtualWidth(line, offset - buffer.getLineStartOffset(line));
  };
  return columns ?? ordered(columnAt(start), columnAt(end));
}

const RANGE = selectionClass("Range", ["int, int", "Selection"]);
const RECT = selectionClass("Rect", [
  "int, int",
  "Selection",
  "int, int, int, int",
  "Buffer, int, int, int, int",
], {
  "int getStartColumn(Buffer)": (one, buffer: Buffer) => columnsOf(one, buffer)[0],
  "int getEndColumn(Buffer)": (one, buffer: Buffer) => columnsOf(one, buffer)[1],
});

const selectionValue = (selection: Selection): Instance =>
  new Instance(selection instanceof Selection.Rect ? RECT : RANGE, selection);

const TEXT = forwarded<TextArea>([
  "View getView()",
  "Buffer getBuffer()",
  "boolean isEditable()",
  "int getBufferLength()",
  "int getLineCount()",
  "int getLineOfOffset(int)",
  "int getLineStartOffset(int)",
  "int getLineEndOffset(int)",
  "int getLineLength(int)",
  "String getText()",
  "String getText(int, int)",
  "void getText(int, int, Segment)",
  "String getLineText(int)",
  "void getLineText(int, Segment)",
]);

const SELECTING = forwarded<TextArea>([
  "void setMultipleSelectionEnabled(boolean)",
  "boolean isMultipleSelectionEnabled()",
  "void toggleMultipleSelectionEnabled()",
  "void setRectangularSelectionEnabled(boolean)",
  "boolean isRectangularSelectionEnabled()",
  "void toggleRectangularSelectionEnabled()",
  "Selection[] getSelection()",
  "Selection getSelection(int)",
  "int getSelectionCount()",
  "Selection getSelectionAtOffset(int)",
  "void addToSelection(Selection)",
  "void addToSelection(Selection[])",
  "void extendSelection(int, int)",
  "void extendSelection(int, int, int, int)",
  "void invertSelection()",
  "void removeFromSelection(int)",
  "String getSelectedText(String?)",
  "String getSelectedText(Selection)",
  "int[] getSelectedLines()",
  "void selectBlock()",
  "void selectToMatchingBracket()",
  "void selectWord()",
  "void selectLine()",
  "void selectParagraph()",
  "void selectFold(int?)",
  "void selectFoldAt(int)",
  "void selectAll()",
  "void selectNone()",
]);

const MOVING = forwarded<TextArea>([
  "int getCaretPosition()",
  "int getCaretLine()",
  "int getMarkPosition()",
  "void goToStartOfLine(boolean?)",
  "void goToEndOfLine(boolean?)",
  "void goToStartOfWhiteSpace(boolean?)",
  "void goToEndOfWhiteSpace(boolean?)",
  "void goToEndOfCode(boolean?)",
  "void goToNextParagraph(boolean?)",
  "void goToPrevParagraph(boolean?)",
  "void goToNextBracket(boolean?)",
  "void goToPrevBracket(boolean?)",
  "void goToMatchingBracket()",
  "void goToNextFold(boolean?)",
  "void goToPrevFold(boolean?)",
  "void goToParentFold()",
  "void goToNextPage(boolean?)",
  "void goToPrevPage(boolean?)",
  "void goToFirstVisibleLine(boolean?)",
  "void goToLastVisibleLine(boolean?)",
  "void goToNextCharacter(boolean?)",
  "void goToPrevCharacter(boolean?)",
  "void goToNextWord(boolean?, boolean?)",
  "void goToPrevWord(boolean?, boolean?, boolean?)",
  "void goToNextLine(boolean?)",
  "void goToPrevLine(boolean?)",
  "void goToBufferStart(boolean?)",
  "void goToBufferEnd(boolean?)",
]);

const SHOWING = forwarded<TextArea>([
  "void scrollUpLine()",
  "void scrollDownLine()",
  "void scrollUpPage()",
  "void scrollDownPage()",
  "void scrollTo(int, boolean)",
  "void scrollTo(int, int, boolean)",
  "void scrollToCaret(boolean)",
  "void centerCaret()",
  "void scrollAndCenterCaret()",
  "int getElectricScroll()",
  "int getFirstLine()",
  "int getFirstPhysicalLine()",
  "int getLastPhysicalLine()",
  "int getScreenLineOfOffset(int)",
  "int getVisibleLines()",
  "int getVirtualLineCount()",
  "int virtualToPhysical(int)",
  "int physicalToVirtual(int)",
  "void collapseFold(int?)",
  "void expandFold(boolean)",
  "void addExplicitFold()",
  "void narrowToFold()",
  "void narrowToSelection()",
]);

const EDITING = forwarded<TextArea>([
  "void setText(String|null)",
  "void setSelectedText(String|null, boolean?)",
  "void setSelectedText(Selection, String|null)",
  "int replaceSelection(String|null)",
  "void backspace()",
  "void delete()",
  "void backspaceWord(boolean?, boolean?)",
  "void deleteWord(boolean?)",
  "void deleteLine()",
  "void deleteParagraph()",
  "void deleteToStartOfLine()",
  "void deleteToEndOfLine()",
  "void toLowerCase()",
  "void toUpperCase()",
  "void joinLines()",
  "void setOverwriteEnabled(boolean)",
  "boolean isOverwriteEnabled()",
  "void toggleOverwriteEnabled()",
  "void insertEnterAndIndent()",
  "void insertTabAndIndent()",
  "void lineComment()",
  "void rangeComment()",
  "void comment(String?)",
  "void uncomment(String?)",
  "void toggleComment(String?)",
  "void indentSelectedLines()",
  "void shiftIndentLeft()",
  "void shiftIndentRight()",
  "void formatParagraph()",
  "void removeTrailingWhiteSpace()",
]);

/** jEdit throws another exception for a caret than for other offsets. */
function checkCaret(area: TextArea, offset: number): number {
  const length = area.getBufferLength();
  if (offset >= 0 && offset <= length) return offset;
  const problem = `the caret cannot be at ${offset}: it must be from 0 to ${length}`;
  throw new JavaException("IllegalArgumentException", problem);
}

const moveCaret = (area: TextArea, offset: number, scroll?: boolean | number): void =>
  area.moveCaretPosition(checkCaret(area, offset), scroll);

/** With no selection jEdit converts the whole buffer, where the library converts a line. */
function retab(area: TextArea, method: "tabsToSpaces" | "spacesToTabs"): void {
  if (area.getSelectionCount() > 0) return area[method]();

  area.selectAll();
  area[method]();
  area.setCaretPosition(area.getBufferLength());
}

/** What a view and its parts have because they are drawn. */
export const COMPONENT: JavaClass = javaClass("java.awt.Component", {
  methods: {
    ...harmless("requestFocus()", "requestFocusInWindow()", "grabFocus()", "repaint()"),
    "Toolkit getToolkit()": () => true,
  },
});

export const TEXT_AREA: JavaClass = javaClass<TextArea>(`${PACKAGE}.JEditTextArea`, {
  extends: COMPONENT,
  implements: ["TextArea"],
  methods: {
    ...TEXT,
    ...SELECTING,
    ...MOVING,
    ...SHOWING,
    ...EDITING,
    ...harmless("propertiesChanged()", "invalidateLine(int)", "invalidateLineRange(int, int)"),
    "void setCaretPosition(int, boolean?)": (area, offset: number, scroll?: boolean) =>
      area.setCaretPosition(checkCaret(area, offset), scroll),
    "void moveCaretPosition(int, boolean?)": moveCaret,
    "void moveCaretPosition(int, int)": moveCaret,
    // What the Home and End keys do when first pressed.
    "void smartHome(boolean)": (area, select: boolean) => area.goToStartOfWhiteSpace(select),
    "void smartEnd(boolean)": (area, select: boolean) => area.goToEndOfWhiteSpace(select),
    "void home(boolean)": (area, select: boolean) => area.goToStartOfLine(select),
    "void end(boolean)": (area, select: boolean) => area.goToEndOfLine(select),
    "void goToNextMarker(boolean)": (area, select: boolean) =>
      area.getView().getEditPane().goToNextMarker(select),
    "void goToPrevMarker(boolean)": (area, select: boolean) =>
      area.getView().getEditPane().goToPrevMarker(select),
    "boolean lastLinePartial": () => false,
    "DisplayManager getDisplayManager()": (area) => area,
    "InputHandler getInputHandler()": (area) => area.getView(),
    "Iterator getSelectionIterator()": (area) =>
      new Cursor(new List(area.getSelection().map(selectionValue))),
    "void setSelection(Selection|null)": (area, one: Selection | null) =>
      area.setSelection(one ?? []),
    "void setSelection(Selection[])": (area, all: Selection[]) => area.setSelection(all),
    "void removeFromSelection(Selection|null)": (area, one: Selection | null) =>
      one && area.removeFromSelection(one),
    "void setFirstLine(int)": (area, line: number) =>
      area.setFirstLine(Math.max(0, Math.min(line, area.getVirtualLineCount() - 1))),
    "void setFirstPhysicalLine(int)": (area, line: number) =>
      area.setFirstLine(area.physicalToVirtual(line)),
    "void tabsToSpaces()": (area) => retab(area, "tabsToSpaces"),
    "void spacesToTabs()": (area) => retab(area, "spacesToTabs"),
    // jEdit does not indent after a typed newline, as the library does.
    "void userInput(char)": (area, typed: string) =>
      typed === "\n" ? area.setSelectedText(typed) : area.userInput(typed),
  },
});

const DISPLAY_MANAGER = javaClass<TextArea>(`${PACKAGE}.DisplayManager`, {
  methods: forwarded<TextArea>([
    "boolean isLineVisible(int)",
    "void collapseFold(int)",
    "void expandAllFolds()",
    "void expandFolds(int)",
    "void narrow(int, int)",
  ]),
});

export const TEXT_AREA_CLASSES: readonly JavaClass[] = [
  SELECTION,
  RANGE,
  RECT,
  TEXT_AREA,
  DISPLAY_MANAGER,
];
