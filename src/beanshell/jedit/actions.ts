// jEdit's names for the actions that need no window, where they are not jed's own.
import { action, type EditAction } from "../../editor/actions.ts";
import type { JEdit } from "../../editor/jedit.ts";
import { CLIPBOARD, Registers } from "../../editor/registers.ts";
import type { TextArea } from "../../editor/text_area.ts";
import { badInput, quoted } from "../../errors.ts";

/** Each has a second form, whose name starts with `select-`. */
const MOTIONS = new Map(Object.entries<(area: TextArea, select: boolean) => void>({
  "home": (area, select) => area.goToStartOfWhiteSpace(select),
  "end": (area, select) => area.goToEndOfWhiteSpace(select),
  "line-home": (area, select) => area.goToStartOfLine(select),
  "line-end": (area, select) => area.goToEndOfLine(select),
  "whitespace-home": (area, select) => area.goToStartOfWhiteSpace(select),
  "whitespace-end": (area, select) => area.goToEndOfWhiteSpace(select),
  "visible-home": (area, select) => area.goToFirstVisibleLine(select),
  "visible-end": (area, select) => area.goToLastVisibleLine(select),
  "document-home": (area, select) => area.goToBufferStart(select),
  "document-end": (area, select) => area.goToBufferEnd(select),
  "next-char": (area, select) => area.goToNextCharacter(select),
  "prev-char": (area, select) => area.goToPrevCharacter(select),
  "next-word": (area, select) => area.goToNextWord(select),
  "prev-word": (area, select) => area.goToPrevWord(select),
  "next-word-std": (area, select) => area.goToNextWord(select, true),
  "prev-word-std": (area, select) => area.goToPrevWord(select, true),
  "prev-word-std-after": (area, select) => area.goToPrevWord(select, true, true),
  "next-line": (area, select) => area.goToNextLine(select),
  "prev-line": (area, select) => area.goToPrevLine(select),
  "next-page": (area, select) => area.goToNextPage(select),
  "prev-page": (area, select) => area.goToPrevPage(select),
  "next-paragraph": (area, select) => area.goToNextParagraph(select),
  "prev-paragraph": (area, select) => area.goToPrevParagraph(select),
  "next-bracket": (area, select) => area.goToNextBracket(select),
  "prev-bracket": (area, select) => area.goToPrevBracket(select),
  "next-fold": (area, select) => area.goToNextFold(select),
  "prev-fold": (area, select) => area.goToPrevFold(select),
  "next-marker": (area, select) => area.getView().getEditPane().goToNextMarker(select),
  "prev-marker": (area, select) => area.getView().getEditPane().goToPrevMarker(select),
}));

const OTHERS = new Map(Object.entries<(area: TextArea) => void>({
  "match-bracket": (area) => area.goToMatchingBracket(),
  "parent-fold": (area) => area.goToParentFold(),
  "invert-selection": (area) => area.invertSelection(),
  "toggle-multi-select": (area) => area.toggleMultipleSelectionEnabled(),
  "toggle-rect-select": (area) => area.toggleRectangularSelectionEnabled(),
  "add-marker": (area) => area.getView().getEditPane().addMarker(),
  "remove-all-markers": (area) => area.getBuffer().removeAllMarkers(),
  "copy": (area) => Registers.copy(area),
  "cut": (area) => Registers.cut(area),
  "copy-append": (area) => Registers.append(area),
  "cut-append": (area) => Registers.append(area, CLIPBOARD, "\n", true),
  "paste": (area) => Registers.paste(area),
  "vertical-paste": (area) => Registers.paste(area, CLIPBOARD, true),
  "backspace-word-std": (area) => area.backspaceWord(true),
  "backspace-word-std-after": (area) => area.backspaceWord(true, true),
  "delete-word-std": (area) => area.deleteWord(true),
  "delete-start-line": (area) => area.deleteToStartOfLine(),
  "delete-end-line": (area) => area.deleteToEndOfLine(),
  "insert-newline": (area) => area.setSelectedText("\n"),
  "insert-newline-indent": (area) => area.insertEnterAndIndent(),
  "insert-tab": (area) => area.userInput("\t"),
  "insert-tab-indent": (area) => area.insertTabAndIndent(),
  "indent-lines": (area) => area.indentSelectedLines(),
  "shift-left": (area) => area.shiftIndentLeft(),
  "shift-right": (area) => area.shiftIndentRight(),
  "remove-trailing-ws": (area) => area.removeTrailingWhiteSpace(),
  "to-lower": (area) => area.toLowerCase(),
  "to-upper": (area) => area.toUpperCase(),
}));

function jEditAction(name: string): EditAction | undefined {
  const motion = MOTIONS.get(name.replace(/^select-/, ""));
  const select = name.startsWith("select-");
  const run = motion ? (area: TextArea) => motion(area, select) : OTHERS.get(name);
  return run && action(name, name, (view) => run(view.getTextArea()));
}

export function actionNamed(editor: JEdit, name: string): EditAction {
  const found = jEditAction(name) ?? editor.getAction(name);
  if (!found) throw badInput(`jed has no action ${quoted(name)}; call the text area's method`);
  return found;
}
