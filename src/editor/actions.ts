// The operations that take no operand. The command line makes a command of each.
import type { TextArea } from "./text_area.ts";
import type { View } from "./view.ts";

/**
 * An operation that can be run by name.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const jEdit = createEditor({ settings: null });
 * jEdit.getAction("select-all")?.invoke(jEdit.getActiveView());
 * ```
 */
export interface EditAction {
  /** Its name, which is also its command. */
  getName(): string;
  /** What it does, in a line. */
  getLabel(): string;
  /** Runs it in a view. */
  invoke(view: View): void;
}

type Methods<T> = { [Name in keyof T]?: string };

export const MOTIONS = {
  goToStartOfLine: "Move to the start of the line",
  goToEndOfLine: "Move to the end of the line",
  goToStartOfWhiteSpace: "Move to the end of the indentation",
  goToEndOfWhiteSpace: "Move to the start of the trailing blanks",
  goToFirstVisibleLine: "Move to the top of the view",
  goToLastVisibleLine: "Move to the bottom of the view",
  goToNextCharacter: "Move one character on",
  goToPrevCharacter: "Move one character back",
  goToNextWord: "Move to the end of the word",
  goToPrevWord: "Move to the start of the word",
  goToNextLine: "Move one line down",
  goToPrevLine: "Move one line up",
  goToNextParagraph: "Move to the next paragraph",
  goToPrevParagraph: "Move to the end of the previous paragraph",
  goToNextBracket: "Move past the next closing bracket",
  goToPrevBracket: "Move to the last opening bracket",
  goToBufferStart: "Move to the start of the buffer",
  goToBufferEnd: "Move to the end of the buffer",
} satisfies Methods<TextArea>;

export const OBJECTS = {
  selectWord: "Select the word at the caret",
  selectParagraph: "Select the paragraph at the caret",
  selectBlock: "Select the bracketed code around the caret",
  selectFold: "Select the indented block at the caret",
} satisfies Methods<TextArea>;

export const WHOLE = {
  selectAll: "Select all the text",
  selectNone: "Select nothing",
} satisfies Methods<TextArea>;

export const DELETIONS = {
  delete: "Delete the selections, or the next character",
  deleteLine: "Delete every selected line",
  backspace: "Delete the selections, or the previous character",
  deleteWord: "Delete the selections, or on to the end of the word",
  backspaceWord: "Delete the selections, or back to the start of the word",
  deleteParagraph: "Delete the caret's paragraph",
  deleteToStartOfLine: "Delete back to the start of the line",
  deleteToEndOfLine: "Delete on to the end of the line",
} satisfies Methods<TextArea>;

export const FORMATS = {
  toUpperCase: "Put the selections, or the word at the caret, in upper case",
  toLowerCase: "Put the selections, or the word at the caret, in lower case",
  joinLines: "Join the selected lines, or this line with the next",
  indentSelectedLines: "Indent the selected lines by the rules of the mode",
  shiftIndentLeft: "Indent the selected lines one level less",
  shiftIndentRight: "Indent the selected lines one level more",
  tabsToSpaces: "Turn tabs into spaces in the selections, or this line",
  spacesToTabs: "Turn runs of spaces into tabs in the selections, or this line",
  formatParagraph: "Fill the selected lines, or this paragraph, to maxLineLen",
  removeTrailingWhiteSpace: "Remove the blanks at the ends of the selected lines",
} satisfies Methods<TextArea>;

export const COMMENTS = {
  comment: "Comment out the selected lines, unless they are comments",
  uncomment: "Take the comment marks off the selected lines",
  toggleComment: "Uncomment the selected lines if all are comments, else comment them",
} satisfies Methods<TextArea>;

export const JEDIT_COMMENTS = {
  lineComment: "Put a comment token on each selected line, as jEdit does",
  rangeComment: "Put block comment marks around each selection",
} satisfies Methods<TextArea>;

export const SCROLLS = {
  scrollUpLine: "Scroll up one line",
  scrollDownLine: "Scroll down one line",
  scrollUpPage: "Scroll up one page",
  scrollDownPage: "Scroll down one page",
  centerCaret: "Scroll the caret's line to the middle",
} satisfies Methods<TextArea>;

export const VIEW_ACTIONS = {
  splitHorizontally: "Split the pane into one above the other",
  splitVertically: "Split the pane into two side by side",
  unsplit: "Close all panes but this one",
  nextTextArea: "Give the focus to the next pane",
  prevTextArea: "Give the focus to the previous pane",
  showWaitCursor: "Show on the status line that work is under way",
  hideWaitCursor: "Take back one show-wait-cursor",
} satisfies Methods<View>;

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

export const rowsOf = <Name extends string>(table: Record<Name, string>): [Name, string][] =>
  Object.entries(table) as [Name, string][];

export const action = (name: string, label: string, invoke: (view: View) => void): EditAction => ({
  getName: () => name,
  getLabel: () => label,
  invoke,
});

export function builtInActions(): EditAction[] {
  const ofTextArea = {
    ...MOTIONS,
    ...OBJECTS,
    selectLine: "Select the caret's line",
    ...WHOLE,
    ...DELETIONS,
    ...FORMATS,
    ...COMMENTS,
    ...JEDIT_COMMENTS,
    ...SCROLLS,
  };
  return [
    ...rowsOf(ofTextArea).map(([method, label]) =>
      action(kebabCase(method), label, (view) => view.getTextArea()[method]())
    ),
    ...rowsOf(VIEW_ACTIONS).map(([method, label]) =>
      action(kebabCase(method), label, (view) => view[method]())
    ),
    action("undo", "Take back the last edit", (view) => view.getBuffer().undo(view.getTextArea())),
    action(
      "redo",
      "Make the last undone edit again",
      (view) => view.getBuffer().redo(view.getTextArea()),
    ),
    action("save", "Write the buffer to its file", (view) => view.getBuffer().save(view, null)),
  ];
}
