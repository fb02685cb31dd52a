// What an action shows on a terminal: a few numbered lines around what it did.
import type { Changes } from "../buffer/changes.ts";
import { linesIn } from "../editor/places.ts";
import type { View } from "../editor/view.ts";
import { printable, styled, terminalSize, wantsColor } from "../io/terminal.ts";
import type { Pane } from "../selection/pane.ts";
import { fit, RowPainter } from "./rows.ts";
import { describe } from "./screen.ts";
import { themeOf } from "./theme.ts";

const AROUND = 2;
const MOST_ROWS = 14;

const NOT_KEPT = "not kept: add -w to save it, or -p to print it";

const waysOut = (name: string): string =>
  printable(`not saved: 'jed save ${name}' saves it, and 'jed undo ${name}' takes it back`);

/** Where the command edited, or else the ends of the selections, or else the caret. */
function offsetsOfInterest(pane: Pane, edit: Changes | null): number[] {
  if (edit) {
    return edit.insert.slice(0, MOST_ROWS).flatMap((insert, at) =>
      [0, insert.length].map((by) => edit.from[at] + edit.shiftBefore(at) + by)
    );
  }
  return pane.hasSelection
    ? pane.selections.all.slice(0, MOST_ROWS).flatMap(({ start, end }) => [start, end])
    : [pane.caret];
}

export function drawResult(view: View, edit: Changes | null, isStored: boolean): string[] {
  const textArea = view.getTextArea();
  const { pane } = textArea;
  const { hidden, text } = pane;
  const theme = themeOf(view.editor, wantsColor());
  const { columns } = terminalSize();
  const painter = new RowPainter(pane, theme, columns);
  const shown = new Set<number>();
  const last = hidden.toVirtual(Math.max(linesIn(text) - 1, pane.caretLine));
  for (const offset of offsetsOfInterest(pane, edit)) {
    const middle = hidden.toVirtual(text.lineAt(offset));
    for (let row = Math.max(0, middle - AROUND); row <= Math.min(last, middle + AROUND); row++) {
      shown.add(row);
    }
  }
  const rows = [...shown].sort((a, b) => a - b);
  const gap = styled("    ⋮", theme.gutter);
  const drawn = rows.slice(0, MOST_ROWS).flatMap((row, index) => [
    ...index > 0 && rows[index - 1] < row - 1 ? [gap] : [],
    painter.paint(hidden.toPhysical(row)).trimEnd(),
  ]);
  if (rows.length > MOST_ROWS) drawn.push(gap);

  const footer = [describe(textArea).join("  ")];
  if (pane.document.isDirty) footer.push(isStored ? waysOut(pane.content.name) : NOT_KEPT);
  return drawn.concat(footer.map((line) => styled(fit(line, columns).trimEnd(), theme.gutter)));
}
