// The word, paragraph, block and fold at a place. Each is null where there is none.
import type { Text } from "../buffer/text.ts";
import { enclosingBlock } from "../syntax/brackets.ts";
import { FoldLevels } from "../syntax/folds.ts";
import { foldWithHeader } from "../syntax/long_headers.ts";
import type { Pane } from "./pane.ts";
import type { Span } from "./selection.ts";
import { wordEnd, wordStart } from "./words.ts";

export const spanOfLines = (text: Text, [first, last]: Span): Span => [
  text.lineStart(first),
  text.lineEnd(last),
];

export function wordAt(pane: Pane, offset: number): Span | null {
  const { text, options: { wordCharacters } } = pane;
  const line = text.lineAt(offset);
  const start = text.lineStart(line);
  const content = text.line(line);
  if (content === "") return null;
  const index = Math.min(offset - start, content.length - 1);
  return [
    start + wordStart(content, index, wordCharacters),
    start + wordEnd(content, index, wordCharacters),
  ];
}

/** Only an empty line ends this paragraph, as in jEdit. */
export function paragraphAt({ text }: Pane, offset: number): Span | null {
  const hasText = (line: number): boolean =>
    line >= 0 && line < text.lineCount && text.lineEnd(line) > text.lineStart(line);
  let first = text.lineAt(offset);
  let last = first;
  if (!hasText(first)) return null;
  while (hasText(first - 1)) first--;
  while (hasText(last + 1)) last++;
  return spanOfLines(text, [first, last]);
}

/** With its brackets. From a selection at the offset, the block around that. */
export function blockAt(pane: Pane, offset: number): Span | null {
  const held = pane.selections.at(offset);
  return enclosingBlock(pane.content.syntax, held?.start ?? offset, held?.end ?? offset);
}

export const foldLevels = (pane: Pane): FoldLevels =>
  new FoldLevels(pane.content.syntax, pane.options.tabSize);

export function foldAt(pane: Pane, offset: number): Span {
  const line = pane.text.lineAt(offset);
  return spanOfLines(pane.text, foldWithHeader(pane.content.syntax, foldLevels(pane), line));
}
