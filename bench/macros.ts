// The library's share of the scaling benchmark: jed run macros.ts --arg JOB --arg COUNT.
import type { MacroContext } from "../mod.ts";

export default function ({ buffer, args: [job, count] }: MacroContext): void {
  const scattered = (step: number): number => step * 7_919_317 % buffer.getLength();
  for (let step = 0; step < Number(count); step++) {
    if (job === "markers") buffer.addMarker(null, buffer.getLineStartOffset(step));
    else buffer.insert(scattered(step), "x");
  }
  if (job === "markers") buffer.insert(0, "x");
  if (job === "undo") { while (buffer.undo()); }
}
