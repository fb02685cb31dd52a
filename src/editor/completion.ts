// jEdit's two ways to finish the word before the caret.
import { expandAbbreviation, wordBeforeCaret } from "../edit/typing.ts";
import { miss, quoted } from "../errors.ts";
import type { View } from "./view.ts";

function commonStart(a: string, b: string): string {
  const letters = [...a];
  const others = [...b];
  const differs = letters.findIndex((letter, index) => letter !== others[index]);
  return differs < 0 ? a : letters.slice(0, differs).join("");
}

/**
 * Abbreviations. The property `abbrev.WORD` holds what WORD expands to.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const view = createEditor({ settings: null }).getActiveView();
 * view.getBuffer().setStringProperty("abbrev.fn", "function");
 * view.getTextArea().setSelectedText("fn");
 * Abbrevs.expandAbbrev(view);
 * ```
 */
export class Abbrevs {
  private constructor() {}

  /** Expands the word before the caret. False if it is no abbreviation; with `insist`, a throw. */
  static expandAbbrev(view: View, insist = false): boolean {
    const { pane } = view.getTextArea();
    const word = wordBeforeCaret(pane);
    if (expandAbbreviation(pane)) return true;
    if (!insist) return false;
    throw miss(`${quoted(word)} is no abbreviation; set the property abbrev.WORD for it`);
  }
}

/**
 * Completion from the words of the buffer.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const view = createEditor({ settings: null }).getActiveView();
 * view.getTextArea().setSelectedText("counter cou");
 * CompleteWord.completeWord(view);
 * console.log(view.getBuffer().getText()); // counter counter
 * ```
 */
export class CompleteWord {
  private constructor() {}

  /** Adds what all longer words that begin as the one before the caret share. Throws if none does. */
  static completeWord(view: View): void {
    const textArea = view.getTextArea();
    const { pane } = textArea;
    const start = wordBeforeCaret(pane);
    const letter = String.raw`[\p{L}\p{Nd}\p{M}${RegExp.escape(pane.options.wordCharacters)}]`;
    const longer = new RegExp(`(?<!${letter})${RegExp.escape(start)}(${letter}+)`, "gu");

    const endings = textArea.getText().matchAll(longer)
      .filter(({ index }) => index + start.length !== pane.caret)
      .map((match) => match[1])
      .toArray();
    if (start.trim() === "" || endings.length === 0) {
      throw miss(`no word in ${pane.content.name} completes ${quoted(start)}`);
    }
    textArea.setSelectedText(endings.reduce(commonStart));
  }
}
