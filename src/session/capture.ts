// From a view to a session.
import { anchorAt } from "../buffer/anchors.ts";
import { Changes } from "../buffer/changes.ts";
import { type Document, isSameFormat } from "../buffer/document.ts";
import { type History, MAX_UNDO_STEPS, type Step } from "../buffer/history.ts";
import { NO_SHORTCUT } from "../buffer/markers.ts";
import type { Format } from "../buffer/text.ts";
import { placeOf } from "../editor/places.ts";
import { needsSaving } from "../editor/saving.ts";
import { TextArea } from "../editor/text_area.ts";
import type { Layout, View } from "../editor/view.ts";
import { warn } from "../io/terminal.ts";
import type { Pane } from "../selection/pane.ts";
import type { Selection } from "../selection/selection.ts";
import {
  type Captured,
  type CapturedStep,
  packChanges,
  type PackedFormat,
  type PackedPane,
  type PackedSelection,
  type Session,
} from "./format.ts";

/** Roughly in characters of JSON, for undo and for redo. */
const MAX_HISTORY_SIZE = 64_000_000;
const SUMMARY_SELECTIONS = 100;
const SUMMARY_LENGTH = 80;

function sizeOf(step: Step): number {
  let size = 0;
  for (const revision of step) {
    if (revision instanceof Changes) {
      for (const text of revision.insert) size += text.length + 10;
    }
  }
  return size;
}

function packFormat({ codec, hasMark }: Format): PackedFormat {
  const isCodePage = codec.mark.length === 0;
  const candidates = codec.doubt?.candidates.slice() ?? (isCodePage ? [codec.name] : undefined);
  return { encoding: codec.name, bom: hasMark, candidates };
}

function packConversion(document: Document): Session["converted"] {
  const { format } = document.text;
  if (isSameFormat(format, document.saved.format)) return undefined;
  return { ...packFormat(format), changesBytes: document.isDirty };
}

const packStep = (step: Step): CapturedStep =>
  step.map((one) => one instanceof Changes ? { toJSON: () => packChanges(one) } : packFormat(one));

/** The newest steps that fit. */
function packSteps(steps: readonly Step[]): CapturedStep[] {
  let first = steps.length;
  let size = 0;
  while (first > 0 && steps.length - first < MAX_UNDO_STEPS) {
    size += sizeOf(steps[first - 1]);
    if (size > MAX_HISTORY_SIZE) break;
    first--;
  }
  if (first > 0 && first === steps.length) warn("this edit is too large to keep for undo");
  return steps.slice(first).map(packStep);
}

const packHistory = (history: History): Pick<Captured, "undo" | "redo" | "compound"> => ({
  undo: packSteps(history.undo),
  redo: packSteps(history.redo),
  compound: history.isInsideCompound ? history.compound : undefined,
});

function packSelection({ start, end, columns, isLines }: Selection): PackedSelection {
  if (columns) return [start, end, ...columns];
  return isLines ? [start, end, "lines"] : [start, end];
}

function packPane(pane: Pane): PackedPane {
  return {
    caret: pane.caret,
    anchor: anchorAt(pane.text, pane.caret),
    selections: pane.selections.all.map(packSelection),
    folds: pane.hidden.folds.map((fold) => [...fold]),
    narrowed: pane.hidden.narrowed ? [...pane.hidden.narrowed] : undefined,
    firstLine: pane.firstLine,
    goalColumn: pane.goalColumn ?? undefined,
    overwrite: pane.overwrites || undefined,
    multiple: pane.keepsSelections || undefined,
  };
}

function packPanels(view: View): Session["panels"] {
  const { shown, contents } = view.getDockableWindowManager();
  const textOf = (content: unknown): string | null => typeof content === "string" ? content : null;
  if (shown.size === 0) return undefined;
  return Object.fromEntries([...shown].map((name) => [name, textOf(contents.get(name))]));
}

export function capture(view: View, caretState: Session["caretState"]): Captured {
  const { file } = view.getBuffer();
  const { document } = file;
  const { text, saved } = document;
  const textAreas = view.getTextAreas();
  const status = view.getStatus();
  const packLayout = (layout: Layout<TextArea>): Layout<number> =>
    layout instanceof TextArea
      ? textAreas.indexOf(layout)
      : { split: layout.split, parts: [packLayout(layout.parts[0]), packLayout(layout.parts[1])] };
  return {
    path: file.path,
    title: file.path ? undefined : file.title,
    disk: file.disk?.fingerprint ?? null,
    ...packFormat(saved.format),
    oddByte: saved.format.oddByte,
    text: file.path ? undefined : saved.exact(0, saved.length),
    edits: packChanges(document.unsavedEdits),
    converted: packConversion(document),
    ...packHistory(document.history),
    markers: document.markers.all.map(({ shortcut, position }) => ({
      shortcut: shortcut === NO_SHORTCUT ? null : shortcut,
      offset: position,
      anchor: anchorAt(text, position),
    })),
    properties: Object.fromEntries(file.byHand),
    panes: textAreas.map(({ pane }) => packPane(pane)),
    layout: packLayout(view.layout),
    focus: textAreas.indexOf(view.focused),
    caretState,
    status: status.getMessage() === null ? undefined : status.message!,
    waiting: view.waitCursor.count || undefined,
    panels: packPanels(view),
  };
}

/** For people and `jq`. jed never reads it. */
export function summarize(view: View): unknown {
  const { pane } = view.getTextArea();
  const { text, selections: { all } } = pane;
  const startOf = (from: number, to: number): string =>
    text.slice(from, Math.min(to, from + SUMMARY_LENGTH)).toWellFormed();
  return {
    dirty: needsSaving(view.getBuffer().file),
    caret: placeOf(text, pane.caret),
    selectionCount: all.length,
    selections: all.slice(0, SUMMARY_SELECTIONS).map((one) =>
      one.columns
        ? pane.textOf(one).slice(0, SUMMARY_LENGTH).toWellFormed()
        : startOf(one.start, one.end)
    ),
  };
}
