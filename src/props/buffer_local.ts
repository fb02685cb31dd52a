// Properties that a file sets for itself, as in `:tabSize=2:noTabs=true:`.
import type { Text } from "../buffer/text.ts";

const LINES = 10;
/** Only this much of each end is read, however long its lines are. */
const REACH = 10_000;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

function parseBufferLocal(lines: string): Map<string, string> {
  const found = new Map<string, string>();
  for (const [, name, value] of lines.matchAll(/:([\w.-]+)=((?:\\.|[^\\:\n])*)(?=:)/g)) {
    found.set(name, value.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter));
  }
  return found;
}

export function bufferLocalProperties(text: Text): Map<string, string> {
  const head = text.slice(0, Math.min(REACH, text.length)).split("\n", LINES).join("\n");
  const tail = text.slice(Math.max(0, text.length - REACH));
  let cut = tail.endsWith("\n") ? tail.length - 1 : tail.length;
  for (let line = 0; line < LINES && cut > 0; line++) cut = tail.lastIndexOf("\n", cut - 1);
  return parseBufferLocal(`${head}\n${tail.slice(Math.max(cut, 0))}`);
}
