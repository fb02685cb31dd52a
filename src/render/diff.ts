// Unified diffs. They compare bytes, so a patch fits its file in any encoding and with any line ends.
import type { OpenFile } from "../editor/open_file.ts";
import { type Codec, LF } from "../io/codec.ts";
import { isWindows } from "../io/paths.ts";
import { readFile } from "../io/source.ts";
import { concatBytes } from "../io/system.ts";
import { printable, styled } from "../io/terminal.ts";
import { type Difference, differences } from "./line_diff.ts";

const CONTEXT = 3;

const { Buffer: Bytes } = process.getBuiltinModule("node:buffer");

/** Lines with their ends, one character for each byte. */
function linesOf(bytes: Uint8Array): string[] {
  const view = Bytes.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const lines: string[] = [];
  for (let at = 0; at < bytes.length;) {
    lines.push(view.toString("latin1", at, at = view.indexOf(LF, at) + 1 || bytes.length));
  }
  return lines;
}

/**
 * The whole lines that both texts start and end with, which need no comparing. The start stops
 * short by some lines of context; the end brings its own.
 */
function sharedEnds(old: Uint8Array, fresh: Uint8Array) {
  const shorter = Math.min(old.length, fresh.length);
  let start = 0;
  let shared = 0;
  let skipped = 0;
  while (start < shorter && old[start] === fresh[start]) start++;
  while (
    start + shared < shorter && old[old.length - 1 - shared] === fresh[fresh.length - 1 - shared]
  ) shared++;
  for (let line = 0; line <= CONTEXT && start > 0; line++) {
    start = Math.max(0, old.lastIndexOf(LF, start - 1));
  }
  if (start > 0) start++;
  for (let at = 0; at < start; at++) if (old[at] === LF) skipped++;
  const nextLine = (at: number): number => old.indexOf(LF, at) + 1 || old.length;
  const end = nextLine(old.length - shared);
  let contextEnd = end;
  for (let line = 0; line < CONTEXT; line++) contextEnd = nextLine(contextEnd);
  return {
    start,
    skipped,
    tail: { length: old.length - end, context: linesOf(old.subarray(end, contextEnd)) },
  };
}

function headerName(prefix: string, name: string): string {
  const path = Bytes.from(
    prefix + (isWindows ? name.replaceAll("\\", "/") : name).replace(/^\//, ""),
  ).toString("latin1");
  if (!/["\\\0-\x1f\x7f]/.test(path)) return path.includes(" ") ? `${path}\t` : path;
  return `"${
    path.replace(
      /["\\\0-\x1f\x7f]/g,
      (odd) => `\\${odd.charCodeAt(0).toString(8).padStart(3, "0")}`,
    )
  }"`;
}

function* hunks(
  old: string[],
  fresh: string[],
  changes: readonly Difference[],
  skipped: number,
): Generator<string> {
  const range = (from: number, to: number): string =>
    `${skipped + from + (to > from ? 1 : 0)}${to - from === 1 ? "" : `,${to - from}`}`;
  function* marked(mark: string, lines: string[], from: number, to: number): Generator<string> {
    for (let at = from; at < to; at++) {
      yield mark + lines[at] + (lines[at].endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
  for (let first = 0, last = 0; first < changes.length; first = ++last) {
    while (last + 1 < changes.length && changes[last + 1].from - changes[last].to <= 2 * CONTEXT) {
      last++;
    }
    const lead = Math.min(CONTEXT, changes[first].from);
    const trail = Math.min(CONTEXT, old.length - changes[last].to);
    let at = changes[first].from - lead;
    yield `@@ -${range(at, changes[last].to + trail)} +${
      range(changes[first].newFrom - lead, changes[last].newTo + trail)
    } @@\n`;
    for (const { from, to, newFrom, newTo } of changes.slice(first, last + 1)) {
      yield* marked(" ", old, at, from);
      yield* marked("-", old, from, at = to);
      yield* marked("+", fresh, newFrom, newTo);
    }
    yield* marked(" ", old, at, at + trail);
  }
}

/** `old` is null for a file that does not exist yet. Empty where the two are equal. */
async function unifiedDiff(
  name: string,
  old: Uint8Array | null,
  fresh: Uint8Array,
): Promise<Uint8Array> {
  const before = old ?? new Uint8Array(0);
  const { start, skipped, tail } = sharedEnds(before, fresh);
  const [oldLines, newLines] = [before, fresh].map((bytes) =>
    linesOf(bytes.subarray(start, bytes.length - tail.length))
  );
  const changes = await differences(oldLines, newLines);
  if (changes.length === 0) return new Uint8Array(0);
  oldLines.push(...tail.context);
  const header = `--- ${old ? headerName("a/", name) : "/dev/null"}\n+++ ${
    headerName("b/", name)
  }\n`;
  const lines = Iterator.from([[header], hunks(oldLines, newLines, changes, skipped)]).flatMap((
    part,
  ) => part);
  return concatBytes(lines.map((line) => Bytes.from(line, "latin1")));
}

export function diffAgainstDisk(file: OpenFile): Promise<Uint8Array> {
  const { text, saved } = file.document;
  const found = file.path ? readFile(file.path, false) : null;
  const old = file.path
    ? found && found.source.read(0, found.source.size)
    : concatBytes(saved.bytes());
  return unifiedDiff(file.name, old, concatBytes(text.bytes()));
}

const STYLES: Record<string, string> = { "+": "32", "-": "31", "@": "36" };

/** A patch for a terminal. */
export function drawDiff(patch: Uint8Array, codec: Codec, inColor: boolean): string[] {
  return linesOf(patch).map((raw, index) => {
    const bytes = Bytes.from(raw.replace(/\r?\n$/, ""), "latin1");
    const isHeader = index < 2;
    const text = isHeader || codec.unit === 2
      ? bytes.toString().replace(/[\0\r]/g, "")
      : codec.decode(bytes);
    return styled(printable(text), !inColor ? "" : isHeader ? "1" : STYLES[raw[0]] ?? "");
  });
}
