// Reading a buffer's bytes again, and carrying its places over to the new text.
import { anchorAt, relocate } from "../buffer/anchors.ts";
import { type Chunk, mayFuse } from "../buffer/chunk.ts";
import { LF } from "../io/codec.ts";
import type { Document } from "../buffer/document.ts";
import { PatchedSource } from "../buffer/patched_source.ts";
import { loadText, readingOf } from "../buffer/load.ts";
import { difference, haveSameContent, type Text } from "../buffer/text.ts";
import { memorySource, type Source } from "../io/source.ts";
import { concatBytes } from "../io/system.ts";

export const readLike = (text: Text, source: Source, name: string): Text =>
  loadText(source, name, readingOf(text.format));

/** Gives a document another text, with no history. Markers follow their lines. */
export function replaceText(document: Document, text: Text): void {
  const { markers } = document;
  const old = document.text;
  const positions = relocate(text, markers.all.map(({ position }) => anchorAt(old, position)));
  markers.restore(
    markers.all.map(({ shortcut }, index) => ({ shortcut, position: positions[index] })),
  );
  document.text = text;
  document.version++;
  document.history.clear();
  document.markSaved();
  for (const follower of document.followers) follower.startOver?.(old);
}

/** Reads a document's bytes as another encoding. Its unsaved edits become its one step to undo. */
export function reread(document: Document, name: string, encoding: string): void {
  const readAnew = (old: Text): Text =>
    loadText(memorySource(concatBytes(old.bytes())), name, { encoding });
  const text = readAnew(document.text);
  const saved = document.isDirty ? readAnew(document.saved) : text.copy();

  // Where no character changes, selections stay.
  if (haveSameContent(text, document.text)) document.text = text;
  else replaceText(document, text);
  document.saved = saved;
  document.log &&= [difference(saved, text)];

  document.history.clear();
  if (document.isDirty) document.history.record(difference(text, saved));
}

/**
 * An edit can bring a lone CR next to an LF, or stray bytes together into a character. This makes
 * the text what its bytes will read as, so that offsets kept past a save stay true.
 */
export function settle(document: Document, name: string): void {
  const { text, history } = document;
  if (!text.chunks.some((chunk, index) => couldFuse(chunk, text.chunks[index + 1]))) return;
  const repair = difference(text, readLike(text, memorySource(concatBytes(text.bytes())), name));
  if (repair.size === 0) return;
  history.reopen();
  history.record(document.applyWithInverse(repair));
}

function couldFuse(chunk: Chunk, next: Chunk | undefined): boolean {
  const { stored } = chunk;
  if (!stored) return mayFuse(chunk.exact);
  if (stored.source instanceof PatchedSource) return false;
  if (!next || (next.stored?.source === stored.source && next.stored.start === stored.end)) {
    return false;
  }
  // Most chunks end a line, and one byte shows that without decoding them.
  return stored.source.read(stored.end - 1, stored.end)[0] !== LF && mayFuse(chunk.exact.slice(-1));
}
