// Properties that a file sets for itself, as in `:tabSize=2:noTabs=true:`, or by example.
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

export interface Indentation {
  readonly noTabs: boolean;
  /** Spaces in a level; null for tabs, or where the file does not show it. */
  readonly size: number | null;
}

/** How much of a text shows its indentation. */
const SAMPLE = 32_000;
/** What lies in triple quotes is data, often in another format's indentation. */
const LONG_STRING = /("""|''')[^]*?\1/g;
const SIZES = [4, 2, 3, 8];

/** How most of a text's indented lines are indented; null if none is. */
export function indentationOf(text: Text): Indentation | null {
  /** For each size, how often a line is that much deeper than the last. */
  const steps = new Map<number, number>();
  let withTabs = 0;
  let withSpaces = 0;
  let depth: number | null = 0;

  const sample = text.slice(0, Math.min(SAMPLE, text.length)).replace(LONG_STRING, '""');
  for (const line of sample.split("\n")) {
    const width = line.search(/[^ ]/);
    // The stars of a block comment stand one column off.
    if (line.trim() === "" || (line[width] === "*" && width % 2 === 1)) continue;

    if (line[0] === "\t") withTabs++;
    else if (width > 1) withSpaces++;
    if (depth !== null && width > depth) {
      steps.set(width - depth, (steps.get(width - depth) ?? 0) + 1);
    }
    // The line after one that goes on is aligned, not indented.
    depth = line[0] === "\t" || /[,\\&|+=]$/.test(line) ? null : width;
  }

  if (withTabs === withSpaces) return null;
  if (withTabs > withSpaces) return { noTabs: false, size: null };

  const [size] = SIZES.filter((one) => steps.has(one)).sort((a, b) =>
    steps.get(b)! - steps.get(a)!
  );
  return { noTabs: true, size: size ?? null };
}
