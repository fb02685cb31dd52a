import { replaceMatches } from "../edit/replace.ts";
import { Matcher } from "../edit/search.ts";
import type { Span } from "../selection/selection.ts";
import { findAll, showMatches } from "./search_results.ts";
import type { View } from "./view.ts";

const settings = {
  pattern: "",
  replacement: "",
  regex: false,
  ignoreCase: false,
  word: false,
  reverse: false,
  wraps: false,
};

function replaceIn(view: View, spans: readonly Span[]): boolean {
  const { document } = view.getTextArea().pane;
  return replaceMatches(document, new Matcher({ ...settings }), settings.replacement, spans) > 0;
}

/** The first match in a span, or the last when searching in reverse. */
function nearest(view: View, span: Span): Span | undefined {
  const { text, caret } = view.getTextArea().pane;
  let found: Span | undefined;
  new Matcher({ ...settings }).scan(text, [span], (from, to) => {
    // An empty match at the caret would be found for ever.
    if (from === to && from === caret) return true;
    found = [from, to];
    return settings.reverse;
  });
  return found;
}

/**
 * Search and replace. As in jEdit, the settings are shared by the whole process. Patterns are
 * literal, or JavaScript regular expressions with `$1` and `$<name>` in the replacement.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const view = createEditor({ settings: null }).getActiveView();
 * view.getBuffer().insert(0, "cat cat");
 * SearchAndReplace.setSearchString("cat");
 * SearchAndReplace.setReplaceString("dog");
 * SearchAndReplace.replaceAll(view);
 * ```
 */
export class SearchAndReplace {
  private constructor() {}

  /** Sets what to look for. */
  static setSearchString(value: string): void {
    settings.pattern = value;
  }

  /** What to look for. */
  static getSearchString(): string {
    return settings.pattern;
  }

  /** Sets what to put in its place. */
  static setReplaceString(value: string): void {
    settings.replacement = value;
  }

  /** What to put in its place. */
  static getReplaceString(): string {
    return settings.replacement;
  }

  /** Sets whether the search string is a regular expression. */
  static setRegexp(value: boolean): void {
    settings.regex = value;
  }

  /** Whether the search string is a regular expression. */
  static getRegexp(): boolean {
    return settings.regex;
  }

  /** Sets whether letter case is ignored. */
  static setIgnoreCase(value: boolean): void {
    settings.ignoreCase = value;
  }

  /** Whether letter case is ignored. */
  static getIgnoreCase(): boolean {
    return settings.ignoreCase;
  }

  /** Sets whether a match must be a whole word. */
  static setWholeWord(value: boolean): void {
    settings.word = value;
  }

  /** Whether a match must be a whole word. */
  static getWholeWord(): boolean {
    return settings.word;
  }

  /** Sets whether `find` looks back from the caret. */
  static setReverseSearch(value: boolean): void {
    settings.reverse = value;
  }

  /** Whether `find` looks back from the caret. */
  static getReverseSearch(): boolean {
    return settings.reverse;
  }

  /** Sets whether `find` goes on from the other end of the buffer. */
  static setAutoWrapAround(value: boolean): void {
    settings.wraps = value;
  }

  /** Whether `find` goes on from the other end of the buffer. */
  static getAutoWrapAround(): boolean {
    return settings.wraps;
  }

  /** Selects the next match from the caret or its selection. False if there is none. */
  static find(view: View): boolean {
    const { pane } = view.getTextArea();
    const { caret, text: { length } } = pane;
    const held = pane.selections.at(caret);
    const ahead: Span = settings.reverse ? [0, held?.start ?? caret] : [held?.end ?? caret, length];
    const match = nearest(view, ahead) ?? (settings.wraps ? nearest(view, [0, length]) : undefined);
    if (match) pane.select(match);
    if (match && settings.reverse) pane.moveCaret(match[0]);
    return match !== undefined;
  }

  /** Replaces the matches inside the selections. False if there are none. */
  static replace(view: View): boolean {
    return replaceIn(view, view.getTextArea().pane.spans());
  }

  /** Replaces every match in the buffer, as one undo step. False if there are none. */
  static replaceAll(view: View): boolean {
    return replaceIn(view, [[0, view.getBuffer().getLength()]]);
  }

  /** Lists the matches, in the buffer or the selections, in the `search-results` panel. */
  static hyperSearch(view: View, inSelection = false): boolean {
    const { pane } = view.getTextArea();
    const matches = findAll(
      pane.text,
      new Matcher({ ...settings }),
      inSelection ? pane.spans() : [[0, pane.text.length]],
    );
    showMatches(view, matches);
    return matches.length > 0;
  }
}
