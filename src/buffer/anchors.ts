// Finding a line again after someone else has changed the file.
import { firstIndex } from "./changes.ts";
import type { Text } from "./text.ts";

/** Neighbours, nearest first, that tell equal lines apart. */
const AROUND = [0, -1, 1, -2, 2];
const HASH_LENGTH = 8;
const HASHED_UNITS = 256;

/** A place, with short hashes of its line and of the lines around it. */
export interface Anchor {
  readonly line: number;
  readonly column: number;
  readonly context: string;
}

export const CONTEXT = /^[0-9a-f]{40}$/;

/** Indentation is left out, so that a line is found after a formatter has moved it. */
function lineHash(text: Text, line: number): string {
  if (line < 0 || line >= text.lineCount) return "0".repeat(HASH_LENGTH);
  const start = text.lineStart(line);
  const content = text.slice(start, Math.min(text.lineEnd(line), start + HASHED_UNITS)).trim();
  let hash = 0x811c9dc5;
  for (let at = 0; at < content.length; at++) {
    hash = Math.imul(hash ^ content.charCodeAt(at), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(HASH_LENGTH, "0");
}

export function anchorAt(text: Text, offset: number): Anchor {
  const line = text.lineAt(offset);
  const context = AROUND.map((distance) => lineHash(text, line + distance)).join("");
  return { line, column: offset - text.lineStart(line), context };
}

const hashIn = (anchor: Anchor, index: number): string =>
  anchor.context.slice(index * HASH_LENGTH, (index + 1) * HASH_LENGTH);

/** At most this many equal lines, those nearest the old place, are weighed for one anchor. */
const MOST_CANDIDATES = 2000;

/**
 * Each anchor's offset in a changed text. A line that was edited or removed is placed by its
 * neighbours, and failing that by its number.
 */
export function relocate(text: Text, anchors: readonly Anchor[]): number[] {
  const linesByHash = new Map<string, number[]>();
  for (const anchor of anchors) {
    for (let index = 0; index < 3; index++) linesByHash.set(hashIn(anchor, index), []);
  }
  for (let line = 0; anchors.length > 0 && line < text.lineCount; line++) {
    linesByHash.get(lineHash(text, line))?.push(line);
  }
  return anchors.map((anchor) => {
    let best = Math.min(anchor.line, text.lineCount - 1);
    let bestScore = -Infinity;
    const index = [0, 1, 2].find((index) => linesByHash.get(hashIn(anchor, index))!.length > 0);
    const found = index === undefined ? [] : linesByHash.get(hashIn(anchor, index))!;
    const middle = firstIndex(found.length, (at) => found[at] >= anchor.line);
    const near = found.slice(
      Math.max(0, middle - MOST_CANDIDATES / 2),
      middle + MOST_CANDIDATES / 2,
    );
    for (const match of near) {
      const line = Math.max(0, Math.min(match - AROUND[index!], text.lineCount - 1));
      const agreeing = AROUND.filter((by, at) => lineHash(text, line + by) === hashIn(anchor, at));
      const score = agreeing.length - Math.abs(line - anchor.line) / (text.lineCount + anchor.line);
      if (score > bestScore) [best, bestScore] = [line, score];
    }
    const offset = Math.min(text.lineStart(best) + anchor.column, text.lineEnd(best));
    return offset - (text.splitsCharacter(offset) ? 1 : 0);
  });
}
