// `jed view`: panes, panels and the status line.
import { linesIn, placeOf } from "../editor/places.ts";
import { needsSaving } from "../editor/saving.ts";
import { TextArea } from "../editor/text_area.ts";
import type { Layout, View } from "../editor/view.ts";
import { causeOf, count } from "../errors.ts";
import { styled, terminalSize, wantsColor } from "../io/terminal.ts";
import { fit, RowPainter, widthOf } from "./rows.ts";
import { type Theme, themeOf } from "./theme.ts";

const PANEL_ROWS = 8;
const LEAST_WIDTH = 12;
const MOST_SIZE = 10_000;

/** What a status line says of a pane: on its left, and on its right. */
export function describe(textArea: TextArea): [string, string] {
  const { pane } = textArea;
  const { file } = textArea.getBuffer();
  const { line, column } = placeOf(pane.text, pane.caret);
  const ending = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" }[file.getProperty("lineSeparator")!];
  const facts = [
    pane.hasSelection && count(pane.selections.size, "selection"),
    pane.hidden.narrowed && "narrowed",
    pane.overwrites && "overwrite",
    `${line}:${column}`,
    file.mode.getName(),
    `${file.getProperty("encoding")} ${ending}`,
  ];
  return [file.name + (needsSaving(file) ? " [unsaved]" : ""), facts.filter(Boolean).join("  ")];
}

function bar(left: string, right: string, width: number, style: string): string {
  const room = width - widthOf(right) - 3;
  return styled(
    room >= LEAST_WIDTH ? ` ${fit(left, room)} ${right} ` : fit(` ${left}  ${right}`, width),
    style,
  );
}

/** The pane's lines and its status line. With `pads`, it fills the height even if the text is short. */
function drawPane(
  view: View,
  textArea: TextArea,
  theme: Theme,
  width: number,
  height: number,
  pads: boolean,
): string[] {
  const { pane } = textArea;
  const { hidden, text } = pane;
  const painter = new RowPainter(pane, theme, width);
  const caret = hidden.toVirtual(pane.caretLine);
  const lastLine = Math.max(linesIn(text) - 1, pane.caretLine);
  let top = textArea.getFirstLine();
  // Drawn smaller than it scrolls, a pane still shows a caret that is in its view.
  if (caret >= top + height && caret < top + textArea.getVisibleLines()) {
    top = caret - (height >> 1);
  }
  const rows: string[] = [];
  for (let virtual = top; virtual < Math.min(top + height, hidden.visibleCount); virtual++) {
    if (hidden.toPhysical(virtual) <= lastLine) {
      rows.push(painter.paint(hidden.toPhysical(virtual)));
    }
  }
  while (pads && rows.length < height) rows.push(" ".repeat(width));
  const [name, facts] = describe(textArea);
  const isFocused = textArea === view.focused;
  const mark = isFocused && view.layout !== textArea ? "● " : "";
  return [...rows, bar(mark + name, facts, width, isFocused ? theme.bar : theme.idleBar)];
}

function drawLayout(
  view: View,
  layout: Layout<TextArea>,
  theme: Theme,
  width: number,
  height: number,
  pads: boolean,
): string[] {
  if (layout instanceof TextArea) {
    return drawPane(view, layout, theme, Math.max(width, LEAST_WIDTH), Math.max(1, height), pads);
  }
  const [first, second] = layout.parts;
  if (layout.split === "rows") {
    const upper = (height - 1) >> 1;
    return [
      ...drawLayout(view, first, theme, width, upper, pads),
      ...drawLayout(view, second, theme, width, height - 1 - upper, pads),
    ];
  }
  const leftWidth = (width - 1) >> 1;
  const draw = (rows: number, padded: boolean): string[][] => [
    drawLayout(view, first, theme, leftWidth, rows, padded),
    drawLayout(view, second, theme, width - 1 - leftWidth, rows, padded),
  ];
  const isSimple = first instanceof TextArea && second instanceof TextArea;
  const [left, right] = draw(
    pads || !isSimple ? height : Math.max(...draw(height, false).map((rows) => rows.length)) - 1,
    true,
  );
  return Array.from(
    { length: Math.max(left.length, right.length) },
    (_, row) =>
      (left[row] ?? " ".repeat(leftWidth)) + styled("┃", theme.gutter) + (right[row] ?? ""),
  );
}

function drawPanels(view: View, theme: Theme, width: number): string[] {
  const panels = view.getDockableWindowManager();
  return [...panels.shown].flatMap((name) => {
    let lines: string[];
    try {
      lines = (panels.getDockable(name) ?? "(its plugin is not loaded)").split("\n");
    } catch (error) {
      lines = [`(it failed: ${causeOf(error)})`];
    }
    if (lines.length > PANEL_ROWS) {
      lines.splice(PANEL_ROWS - 1, Infinity, `… ${lines.length - PANEL_ROWS + 1} more`);
    }
    const title = fit(`── ${name} `, width).replace(
      / +$/,
      (rest) => ` ${"─".repeat(rest.length - 1)}`,
    );
    return [styled(title, theme.gutter), ...lines.map((line) => fit(` ${line}`, width))];
  });
}

export function drawScreen(
  view: View,
  wanted: { width?: number; height?: number; plain?: boolean },
): string[] {
  const isTerminal = Deno.stdout.isTerminal();
  const size = isTerminal ? terminalSize() : { columns: 100, rows: Infinity };
  const theme = themeOf(view.editor, wantsColor() && !wanted.plain);
  const width = Math.max(LEAST_WIDTH, Math.min(wanted.width ?? size.columns, MOST_SIZE));
  const message = [view.isWaitCursorShown() && "⠿ working", view.getStatus().getMessage()].filter(
    Boolean,
  ).join("  ");
  const below = [...drawPanels(view, theme, width), ...message ? [fit(` ${message}`, width)] : []];
  // Room is left for the status line and the shell's next prompt.
  const height = wanted.height ??
    Math.min(view.getTextArea().getVisibleLines(), size.rows - below.length - 3);
  return [
    ...drawLayout(view, view.layout, theme, width, Math.min(height, MOST_SIZE), false),
    ...below,
  ].map((row) => row.trimEnd());
}
