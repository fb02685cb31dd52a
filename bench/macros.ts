// The library's share of the scaling benchmark: jed run macros.ts --arg JOB --arg COUNT.
import { type MacroContext, Selection } from "../mod.ts";

function insertScattered({ buffer }: MacroContext, count: number): void {
  for (let step = 0; step < count; step++) {
    buffer.insert(step * 7_919_317 % buffer.getLength(), "x");
  }
}

const JOBS: Record<string, (context: MacroContext, count: number) => void> = {
  inserts: insertScattered,
  undo(context, count) {
    insertScattered(context, count);
    while (context.buffer.undo());
  },
  markers({ buffer }, count) {
    for (let line = 0; line < count; line++) {
      buffer.addMarker(null, buffer.getLineStartOffset(line));
    }
    for (const marker of buffer.getMarkers()) buffer.insert(marker.getPosition(), "x");
  },
  selections({ buffer, textArea }, count) {
    for (let line = 0; line < count; line++) {
      const start = buffer.getLineStartOffset(line);
      textArea.addToSelection(new Selection.Range(start, start + 2));
    }
    for (const selection of textArea.getSelection()) buffer.insert(selection.getStart(), "x");
  },
};

export default (context: MacroContext): void =>
  JOBS[context.args[0]](context, Number(context.args[1]));
