// A macro: jed run examples/number_lines.ts --arg ': ' -p examples/app.py
import type { MacroContext } from "../mod.ts";

export default function numberLines({ buffer, args: [separator = " "] }: MacroContext): void {
  for (let line = 0; line < buffer.getLineCount(); line++) {
    const start = buffer.getLineStartOffset(line);
    if (start < buffer.getLength()) buffer.insert(start, `${line + 1}${separator}`);
  }
}
