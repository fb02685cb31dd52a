import { wordAt } from "../selection/objects.ts";
import type { Pane } from "../selection/pane.ts";
import { rewriteSpans } from "./rewrite.ts";

/** Changes the case of the selections, or of the word at the caret. */
export function changeCase(pane: Pane, convert: (text: string) => string): void {
  const word = pane.hasSelection ? null : wordAt(pane, pane.caret);
  const { caret, text: { length } } = pane;
  rewriteSpans(pane, word ? [word] : pane.spans(), (text) => convert(text));
  pane.setCaret(pane.text.length === length ? caret : pane.caret);
}

/** Gives `text` the case of `model`: all capitals, a first capital, or as it is. */
export function inCaseOf(model: string, text: string): string {
  const letters = model.replace(/[^\p{Lu}\p{Ll}]/gu, "");
  if (/^\p{Lu}{2,}$/u.test(letters)) return text.toUpperCase();
  if (/^\p{Lu}/u.test(letters)) return text.replace(/\p{L}/u, (first) => first.toUpperCase());
  return /^\p{Ll}/u.test(letters)
    ? text.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())
    : text;
}
