// Replacing stretches of text with new forms of themselves.
import { Changes } from "../buffer/changes.ts";
import { isHighSurrogate, isLowSurrogate } from "../buffer/chunk.ts";
import type { Pane } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";

function addTrimmed(changes: Changes, from: number, before: string, after: string): void {
  if (before === after) return;
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (isHighSurrogate(before.charCodeAt(head - 1))) head--;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (isLowSurrogate(before.charCodeAt(before.length - tail))) tail--;
  changes.add(from + head, from + before.length - tail, after.slice(head, after.length - tail));
}

/** Changes only what differs, line by line where the lines match up, so that markers stay put. */
function addRewrite(changes: Changes, from: number, before: string, after: string): void {
  const old = before.split("\n");
  const fresh = after.split("\n");
  if (old.length !== fresh.length) return addTrimmed(changes, from, before, after);
  old.forEach((line, index) => {
    addTrimmed(changes, from, line, fresh[index]);
    from += line.length + 1;
  });
}

export function rewriteSpans(
  pane: Pane,
  spans: readonly Span[],
  rewrite: (text: string, from: number, index: number) => string,
): void {
  const changes = new Changes();
  spans.forEach(([from, to], index) => {
    const before = pane.text.slice(from, to);
    addRewrite(changes, from, before, rewrite(before, from, index));
  });
  pane.document.edit(changes);
}
