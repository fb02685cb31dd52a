// From a session to a view. Everything goes through the checks that live values pass.
import { relocate } from "../buffer/anchors.ts";
import { Changes } from "../buffer/changes.ts";
import type { Step } from "../buffer/history.ts";
import { codecOf } from "../buffer/load.ts";
import { NO_SHORTCUT } from "../buffer/markers.ts";
import type { Format, Text } from "../buffer/text.ts";
import type { OpenFile } from "../editor/open_file.ts";
import type { TextArea } from "../editor/text_area.ts";
import { type Layout, MAX_PANES, type View } from "../editor/view.ts";
import { checkRange } from "../errors.ts";
import { utf8 } from "../io/unicode.ts";
import type { Pane } from "../selection/pane.ts";
import { Selection } from "../selection/selection.ts";
import {
  type PackedFormat,
  type PackedPane,
  type PackedStep,
  type Session,
  unpackChanges,
} from "./format.ts";

export function unpackFormat(
  { encoding, bom, candidates }: PackedFormat,
  oddByte?: number,
): Format {
  return { codec: codecOf(encoding, candidates), hasMark: bom, oddByte };
}

/** Checks that each step would fit the text that the steps after it leave. */
function unpackSteps(packed: readonly PackedStep[], { length, format }: Text): Step[] {
  const steps = packed.map((step) =>
    step.map((one) => Array.isArray(one) ? unpackChanges(one) : unpackFormat(one, format.oddByte))
  );

  for (const changes of steps.flat().filter((one) => one instanceof Changes).reverse()) {
    if (changes.size === 0) throw new Error("its history has an empty change");
    checkRange("an offset in its history,", changes.end, length);
    length += changes.shiftBefore(changes.size);
  }
  return steps;
}

/** Puts the edits, history and markers over the saved text that they were made for. */
export function restoreEdits(file: OpenFile, session: Session): void {
  const { document } = file;
  const { converted, oddByte } = session;
  const edits = unpackChanges(session.edits);
  document.checkOffset(edits.end);

  // Either encoding may lack a character that the other side of the edits has.
  if (converted && edits.size > 0) document.apply({ codec: utf8, hasMark: false });
  document.apply(edits);
  if (converted) document.apply(unpackFormat(converted, oddByte));

  if (edits.size > 0) file.redetect();
  document.history.undo = unpackSteps(session.undo, document.text);
  document.history.redo = unpackSteps(session.redo, document.text);
  if (session.compound) document.history.compound = session.compound;
  for (const { offset } of session.markers) document.checkOffset(offset);
  placeMarkers(file, session, session.markers.map(({ offset }) => offset));
}

function placeMarkers(file: OpenFile, { markers }: Session, positions: readonly number[]): void {
  file.document.markers.restore(
    markers.map(({ shortcut }, index) => ({
      shortcut: shortcut ?? NO_SHORTCUT,
      position: positions[index],
    })),
  );
}

function restorePane(pane: Pane, packed: PackedPane): void {
  const { document } = pane;
  document.checkBoundary(packed.caret);
  pane.caret = packed.caret;
  pane.selections.set(packed.selections.map(([start, end, left, right]) => {
    const selection = right === undefined
      ? new Selection.Range(start, end)
      : new Selection.Rect(start, end);
    if (left === "lines") selection.isLines = true;
    else if (right !== undefined) selection.columns = [left!, right];
    return pane.adopt(selection);
  }));
  for (const [, to] of [...packed.folds, ...packed.narrowed ? [packed.narrowed] : []]) {
    document.checkOffset(to);
  }
  pane.hidden.folds = packed.folds;
  pane.hidden.narrowed = packed.narrowed ?? null;
  pane.firstLine = packed.firstLine;
  pane.goalColumn = packed.goalColumn ?? null;
}

/** With `isSameText` false, carets and markers follow their lines, and the rest starts afresh. */
export function restoreView(view: View, session: Session, isSameText: boolean): void {
  const buffer = view.getBuffer();
  const { panes, markers } = session;
  checkRange("the number of panes,", panes.length, MAX_PANES, 1);
  const textAreas = panes.map(() => view.newTextArea());
  const unpackLayout = (layout: Layout<number>): Layout<TextArea> => {
    if (typeof layout !== "number") {
      return {
        split: layout.split,
        parts: [unpackLayout(layout.parts[0]), unpackLayout(layout.parts[1])],
      };
    }
    checkRange("pane", layout, panes.length - 1);
    return textAreas[layout];
  };
  view.layout = unpackLayout(session.layout);
  view.focused = unpackLayout(session.focus) as TextArea;
  const laidOut = view.getTextAreas();
  if (laidOut.length !== panes.length || textAreas.some((one, index) => laidOut[index] !== one)) {
    throw new Error("its layout does not hold each pane once");
  }
  const moved = isSameText
    ? []
    : relocate(buffer.file.document.text, [...panes, ...markers].map(({ anchor }) => anchor));
  if (!isSameText) placeMarkers(buffer.file, session, moved.slice(panes.length));
  textAreas.forEach((textArea, index) => {
    textArea.show(buffer);
    textArea.pane.overwrites = panes[index].overwrite ?? false;
    textArea.pane.keepsSelections = panes[index].multiple ?? false;
    if (isSameText) restorePane(textArea.pane, panes[index]);
    else textArea.setCaretPosition(session.caretState === "initial" ? 0 : moved[index]);
  });
  view.getStatus().message = session.status ?? null;
  view.waitCursor.count = session.waiting ?? 0;
  const panels = view.getDockableWindowManager();
  for (const [name, text] of Object.entries(session.panels ?? {})) {
    if (text !== null) panels.registerDockableWindow(name, text);
    panels.shown.add(name);
  }
}
