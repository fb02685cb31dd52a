// Whole lines, as the commands that state what should be so put them in and take them out.
import { Changes } from "../../buffer/changes.ts";
import { withPlainEnds } from "../../buffer/line_ends.ts";
import type { Text } from "../../buffer/text.ts";

/** A final newline ends the last line, and does not begin another. */
export function linesOf(given: string): string[] {
  const lines = withPlainEnds(given).split("\n");
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/**
 * Adds the change that puts `lines` in place of those from `first` to before `end`. A text that
 * has no final newline does not gain one.
 */
export function spliceLines(
  text: Text,
  first: number,
  end: number,
  lines: readonly string[],
  changes: Changes = new Changes(),
): Changes {
  const joined = lines.join("\n");
  if (first < end && lines.length > 0) {
    const from = text.lineStart(first);
    const to = text.lineEnd(end - 1);
    return text.slice(from, to) === joined ? changes : changes.add(from, to, joined);
  }

  if (end < text.lineCount) {
    const insert = lines.length > 0 ? `${joined}\n` : "";
    return changes.add(text.lineStart(first), text.lineStart(end), insert);
  }
  const from = first > 0 ? text.lineEnd(first - 1) : 0;
  return changes.add(from, text.length, lines.length > 0 ? `\n${joined}` : "");
}
