import { replaceMatches } from "../edit/replace.ts";
import type { Matcher } from "../edit/search.ts";
import { checkRange } from "../errors.ts";
import type { Pane } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import type { Buffer } from "./buffer.ts";
import { editAll, visit } from "./file_search.ts";
import { CurrentBufferSet, type SearchFileSet } from "./file_sets.ts";
import { findFrom, findNext, listMatchesInFiles, whole } from "./finding.ts";
import type { OpenFile } from "./open_file.ts";
import { findAll, showMatches } from "./search_results.ts";
import { currentReplacement, matcherFor, settings } from "./search_settings.ts";
import type { View } from "./view.ts";

/**
 * jEdit removes a match and then inserts, and a recorded macro goes on from there: a caret at the
 * match's start ends up after the new text, and a lone selection of just that match is gone.
 */
function stepPastMatch(pane: Pane, matcher: Matcher, spans: readonly Span[]): void {
  const { caret, selections } = pane;
  const only = selections.size === 1 ? selections.all[0] : null;
  const last = Math.max(caret, only?.start ?? 0);

  matcher.scan(pane.text, spans, (from, to) => {
    if (from === caret) pane.caret = to;
    if (from === only?.start && to === only.end) selections.all = [];
    return from < last;
  });
}

function replacer(view: View): (file: OpenFile, spans?: readonly Span[]) => boolean {
  const replacement = currentReplacement(view);
  const pane = settings.translate && view.getTextArea().pane;

  return (file, spans = [whole(file.document.text)]) => {
    const matcher = matcherFor(file);
    if (file === pane?.content) stepPastMatch(pane, matcher, spans);
    return replaceMatches(file.document, matcher, replacement, spans) > 0;
  };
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
    settings.translate = null;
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

  /** Sets whether the replace string is BeanShell code, with the match in `_0` and groups from `_1`. */
  static setBeanShellReplace(value: boolean): void {
    settings.isScript = value;
  }

  /** Whether the replace string is BeanShell code. */
  static getBeanShellReplace(): boolean {
    return settings.isScript;
  }

  /** Sets the files for `find`, `replaceAll` and `hyperSearch`. */
  static setSearchFileSet(files: SearchFileSet): void {
    settings.files = files;
  }

  /** The files for `find`, `replaceAll` and `hyperSearch`. */
  static getSearchFileSet(): SearchFileSet {
    return settings.files;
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

  /** Selects the next match from the caret or its selection, or in a later file. False if none. */
  static find(view: View): boolean;
  /**
   * Shows a buffer and selects its next match from `start`, or with `reverse` the one before. An
   * empty match at `start` counts only the `firstTime`. It does not wrap around.
   */
  static find(
    view: View,
    buffer: Buffer,
    start: number,
    firstTime?: boolean,
    reverse?: boolean,
  ): boolean;
  static find(view: View, buffer?: Buffer, start = 0, firstTime = false, reverse = false): boolean {
    if (!buffer) return findNext(view);

    const notEmptyAt = firstTime ? undefined : start;
    return findFrom(view, buffer, start, { reverse, notEmptyAt });
  }

  /** Replaces the matches inside the selections. False if there are none. */
  static replace(view: View): boolean;
  /** Replaces the matches between two offsets of a buffer. False if there are none. */
  static replace(view: View, buffer: Buffer, start: number, end: number): boolean;
  static replace(view: View, buffer?: Buffer, start?: number, end?: number): boolean {
    if (!buffer) return replacer(view)(view.getBuffer().file, view.getTextArea().pane.spans());

    buffer.file.document.checkBoundary(start!);
    checkRange("offset", end!, buffer.getLength(), start);
    buffer.file.document.checkBoundary(end!);
    return replacer(view)(buffer.file, [[start!, end!]]);
  }

  /**
   * Replaces every match in every file of the set, as one undo step in each, or throws and replaces
   * none. False if there are none. A file that was not open becomes an unsaved buffer; with
   * `dontOpenChangedFiles` those are saved together instead.
   */
  static replaceAll(view: View, dontOpenChangedFiles = false): boolean {
    const replace = replacer(view);
    if (settings.files instanceof CurrentBufferSet) return replace(view.getBuffer().file);

    const edited = editAll(visit(view, settings.files), replace);
    const opened = edited.filter(({ wasOpen }) => !wasOpen).map(({ open }) => open());
    if (dontOpenChangedFiles) {
      view.editor.saveTogether(opened);
      for (const buffer of opened) view.editor._closeBuffer(view, buffer);
    }
    return edited.length > 0;
  }

  /** Lists the matches, in the set or the selections, in the `search-results` panel. */
  static hyperSearch(view: View, inSelection = false): boolean {
    const isInBuffer = inSelection || settings.files instanceof CurrentBufferSet;
    if (!isInBuffer) return listMatchesInFiles(view);

    const { pane } = view.getTextArea();
    const spans = inSelection ? pane.spans() : [whole(pane.text)];
    const matches = findAll(pane.text, matcherFor(pane.content), spans);
    showMatches(view, matches);
    return matches.length > 0;
  }
}
