// Unified diffs. They compare bytes, so a patch fits its file in any encoding and with any line ends.
import type { OpenFile } from "../editor/open_file.ts";
import { type Codec, LF } from "../io/codec.ts";
import { followLinks, isWindows, join, parentOf } from "../io/paths.ts";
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
    const end = view.indexOf(LF, at) + 1 || bytes.length;
    lines.push(view.toString("latin1", at, end));
    at = end;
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
  const path = Bytes.from(prefix + (isWindows ? name.replaceAll("\\", "/") : name))
    .toString("latin1");
  const escaped = path.replace(
    /["\\\0-\x1f\x7f]/g,
    (odd) => `\\${odd.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  if (escaped !== path) return `"${escaped}"`;
  return path.includes(" ") ? `${path}\t` : path;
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

  for (let first = 0; first < changes.length;) {
    let last = first;
    while (last + 1 < changes.length && changes[last + 1].from - changes[last].to <= 2 * CONTEXT) {
      last++;
    }
    const lead = Math.min(CONTEXT, changes[first].from);
    const trail = Math.min(CONTEXT, old.length - changes[last].to);
    let at = changes[first].from - lead;
    const oldRange = range(at, changes[last].to + trail);
    const newRange = range(changes[first].newFrom - lead, changes[last].newTo + trail);
    yield `@@ -${oldRange} +${newRange} @@\n`;

    for (const { from, to, newFrom, newTo } of changes.slice(first, last + 1)) {
      yield* marked(" ", old, at, from);
      yield* marked("-", old, from, to);
      yield* marked("+", fresh, newFrom, newTo);
      at = to;
    }
    yield* marked(" ", old, at, at + trail);
    first = last + 1;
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
  const oldName = old ? headerName("a/", name) : "/dev/null";
  const header = `--- ${oldName}\n+++ ${headerName("b/", name)}\n`;
  const lines = [header, ...hunks(oldLines, newLines, changes, skipped)];
  return concatBytes(lines.values().map((line) => Bytes.from(line, "latin1")));
}

/**
 * The folder that a diff of some files applies in: the working directory, or the nearest above it
 * that holds them all. Neither `git apply` nor `patch` goes through `..` or a link.
 */
export function diffFolder(paths: readonly string[]): string {
  let folder = Deno.cwd();
  for (const path of paths.map(followLinks)) {
    while (!path.startsWith(join(folder, "")) && parentOf(folder) !== folder) {
      folder = parentOf(folder);
    }
  }
  return folder;
}

function nameIn(folder: string, file: OpenFile): string {
  if (folder !== Deno.cwd()) {
    file.note(`--diff names its files from ${folder}, since one lies outside; apply it there`);
  }

  const path = file.realPath!;
  const start = join(folder, "");
  // On Windows, it may be on another drive.
  return path.startsWith(start) ? path.slice(start.length) : path;
}

/** `folder` is the `diffFolder` of all the files in the diff, where there are several. */
export function diffAgainstDisk(file: OpenFile, folder?: string): Promise<Uint8Array> {
  const { text, saved } = file.document;
  const fresh = concatBytes(text.bytes());
  if (!file.path) return unifiedDiff(file.name, concatBytes(saved.bytes()), fresh);

  const source = readFile(file.path, false)?.source;
  const name = nameIn(folder ?? diffFolder([file.path]), file);
  return unifiedDiff(name, source?.read(0, source.size) ?? null, fresh);
}

const STYLES: Record<string, string> = { "+": "32", "-": "31", "@": "36" };
const HEADER_LINES = 2;

/** A patch for a terminal. After a conversion, the old lines are in `oldCodec`. */
export function drawDiff(
  patch: Uint8Array,
  newCodec: Codec,
  inColor: boolean,
  oldCodec: Codec = newCodec,
): string[] {
  return linesOf(patch).map((raw, index) => {
    const bytes = Bytes.from(raw.replace(/\r?\n$/, ""), "latin1");
    const isHeader = index < HEADER_LINES;
    const codec = raw[0] === "-" ? oldCodec : newCodec;
    const text = isHeader || codec.unit === 2
      ? bytes.toString().replace(/[\0\r]/g, "")
      : codec.decode(bytes);
    const style = isHeader ? "1" : STYLES[raw[0]] ?? "";
    return styled(printable(text), inColor ? style : "");
  });
}
