import { wordAt } from "../selection/objects.ts";
import type { Pane } from "../selection/pane.ts";
import { rewriteSpans } from "./rewrite.ts";

/**
 * Changes the case of the selections, or of the word at the caret. As in jEdit, a caret in a
 * selection goes to its end.
 */
export function changeCase(pane: Pane, convert: (text: string) => string): void {
  const word = pane.hasSelection ? null : wordAt(pane, pane.caret);
  const { caret, text: { length } } = pane;
  const held = pane.selections.at(caret);
  rewriteSpans(pane, word ? [word] : pane.spans(), (text) => convert(text));
  if (held) pane.setCaret(pane.selections.at(pane.caret)?.end ?? pane.caret);
  else pane.setCaret(pane.text.length === length ? caret : pane.caret);
}

/** Gives `text` the case of `model`: all capitals, a first capital, or as it is. */
function inCaseOfWord(model: string, text: string): string {
  const letters = model.replace(/[^\p{Lu}\p{Ll}]/gu, "");
  if (/^\p{Lu}{2,}$/u.test(letters)) return text.toUpperCase();
  if (/^\p{Lu}/u.test(letters)) return text.replace(/\p{L}/u, (first) => first.toUpperCase());
  return /^\p{Ll}/u.test(letters)
    ? text.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())
    : text;
}

/**
 * Gives each word of `text` the case of the word at its place in `model`, or of the last one.
 * Words that `text` takes from the match's `groups` have their case already.
 */
export function inCaseOf(
  model: string,
  text: string,
  groups: readonly (string | undefined)[] = [],
): string {
  const word = /\p{L}[\p{L}\p{M}\p{N}]*(?:['’]\p{L}+(?!['’\p{L}]))?/gu;
  const wordsOf = (some = ""): string[] => some.match(word) ?? [];
  const copied = new Set(groups.flatMap(wordsOf)).intersection(new Set(wordsOf(text)));
  const models = wordsOf(model).filter((one) => !copied.has(one));
  const own = wordsOf(text).filter((one) => !copied.has(one));
  const isAllCapitals = !/\p{Ll}/u.test(model);
  if (isAllCapitals || (copied.size === 0 && (models.length < 2 || own.length < 2))) {
    return inCaseOfWord(model, text);
  }

  let index = 0;
  return text.replace(word, (one) => {
    if (copied.has(one)) return one;
    const peer = models[index++] ?? (models.length > 1 ? models.at(-1)! : "");
    return inCaseOfWord(peer, one);
  });
}
