// jEdit's two ways to comment, which add marks whatever is there already.
import { Changes } from "../buffer/changes.ts";
import { badInput } from "../errors.ts";
import type { Pane } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { indentLength } from "../syntax/folds.ts";
import { stylesOf } from "./comment_style.ts";

const noStyle = (pane: Pane, kind: string): Error =>
  badInput(
    `no ${kind} style is known for ${pane.content.name}; pass --mode NAME, or use comment --with`,
  );

export function lineComment(pane: Pane): void {
  const { text } = pane;
  const styleAt = stylesOf(pane.content);
  const changes = new Changes();
  for (const line of pane.selectedLines()) {
    const { line: [token], block } = styleAt(line);
    const content = text.line(line);
    const at = text.lineStart(line) + indentLength(content);
    const end = text.lineEnd(line);
    if (token) changes.add(at, at, `${token} `);
    else if (!block) throw noStyle(pane, "comment");
    else if (at < end) changes.add(at, at, `${block[0]} `).add(end, end, ` ${block[1]}`);
  }
  pane.document.edit(changes);
  pane.setCaret(pane.caret);
}

export function rangeComment(pane: Pane): void {
  const { text, caret, hasSelection } = pane;
  const styleAt = stylesOf(pane.content);
  const changes = new Changes();
  const spans: Span[] = hasSelection ? pane.spans() : [[caret, caret]];
  for (const [from, to] of spans) {
    const line = text.lineAt(from);
    const { block } = styleAt(line, from - text.lineStart(line));
    if (!block) throw noStyle(pane, "block comment");
    changes.add(from, from, `${block[0]} `).add(to, to, ` ${block[1]}`);
  }
  pane.document.edit(changes);
  pane.setCaret(hasSelection ? pane.caret : caret + changes.insert[0].length);
}
