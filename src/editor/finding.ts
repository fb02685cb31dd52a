// Selecting the next match, and listing all, in a buffer or through a set of files.
import type { Text } from "../buffer/text.ts";
import type { Span } from "../selection/selection.ts";
import type { Buffer } from "./buffer.ts";
import { visit } from "./file_search.ts";
import type { OpenFile } from "./open_file.ts";
import { describeMatches, findAll, formatFound, showFound } from "./search_results.ts";
import { matcherFor, settings } from "./search_settings.ts";
import type { View } from "./view.ts";

export const whole = (text: Text): Span => [0, text.length];

interface Finding {
  readonly reverse: boolean;
  /** Where an empty match does not count, since it would be found for ever. */
  readonly notEmptyAt?: number;
}

/** The first match in a span, or the last when searching in reverse. */
function nearest(file: OpenFile, span: Span, { reverse, notEmptyAt }: Finding): Span | null {
  let found: Span | null = null;
  matcherFor(file).scan(file.document.text, [span], (from, to) => {
    if (from === to && from === notEmptyAt) return true;
    found = [from, to];
    return reverse;
  });
  return found;
}

function show(view: View, buffer: Buffer, match: Span | null, reverse: boolean): boolean {
  if (!match) return false;

  view.setBuffer(buffer);
  const { pane } = view.getTextArea();
  pane.select(match);
  if (reverse) pane.moveCaret(match[0]);
  return true;
}

export function findFrom(view: View, buffer: Buffer, start: number, finding: Finding): boolean {
  const { document } = buffer.file;
  document.checkOffset(start);

  const ahead: Span = finding.reverse ? [0, start] : [start, document.text.length];
  return show(view, buffer, nearest(buffer.file, ahead, finding), finding.reverse);
}

/** From the caret, if the view's buffer is in the set, and then through the files that follow. */
export function findNext(view: View): boolean {
  const { files, reverse, wraps } = settings;
  const { caret, selections } = view.getTextArea().pane;
  const buffer = view.getBuffer();
  const fromCaret = { reverse, notEmptyAt: caret };

  const paths = reverse ? files.getFiles(view).reverse() : files.getFiles(view);
  const index = paths.findIndex((path) => view.editor.getBuffer(path) === buffer);
  const start = selections.at(caret)?.[reverse ? "start" : "end"] ?? caret;
  if (index >= 0 && findFrom(view, buffer, start, fromCaret)) return true;

  const rest = paths.slice(index + 1).concat(wraps ? paths.slice(0, index + 1) : []);
  for (const { file, wasOpen, open } of visit(view, files, rest)) {
    const finding = file === buffer.file ? fromCaret : { reverse };
    const match = nearest(file, whole(file.document.text), finding);
    if (match) return show(view, open(), match, reverse);
    if (!wasOpen) file.close();
  }
  return false;
}

/** Lists the matches in every file of the set, each after its file's name. False if there are none. */
export function listMatchesInFiles(view: View): boolean {
  const rows: string[] = [];

  for (const { file, wasOpen } of visit(view, settings.files)) {
    const { text } = file.document;
    for (const found of describeMatches(text, findAll(text, matcherFor(file), [whole(text)]))) {
      rows.push(`${file.name}:${formatFound(found)}`);
    }
    if (!wasOpen) file.close();
  }

  showFound(view, rows, rows.length);
  return rows.length > 0;
}
