// What `SearchAndReplace` has been told, and the matcher and replacement that follow from it.
import { withPlainEnds } from "../buffer/line_ends.ts";
import type { Expand } from "../edit/replacement.ts";
import { Matcher, wordCharactersOf } from "../edit/search.ts";
import { badInput } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import { CurrentBufferSet, type SearchFileSet } from "./file_sets.ts";
import { TextUtilities } from "./text_utilities.ts";
import type { View } from "./view.ts";

/** Gives JavaScript's form of a Java regular expression, for the flags `gmu`. */
export type Translate = (
  pattern: string,
  ignoreCase: boolean,
) => { source: string; ignoreCase: boolean };

/** Makes a function of BeanShell code. It is given a match and its groups, `_0` first. */
export type ScriptCompiler = (
  view: View,
  code: string,
) => (groups: readonly (string | null)[]) => string | null;

/** jEdit's methods are static and name no editor, so these are shared by the process. */
export const settings = {
  pattern: "",
  /** Set where a BeanShell macro gave the pattern. Then the replacement has jEdit's rules too. */
  translate: null as Translate | null,
  replacement: "",
  isScript: false,
  regex: false,
  ignoreCase: false,
  word: false,
  reverse: false,
  wraps: false,
  files: new CurrentBufferSet() as SearchFileSet,
};

let compileScript: ScriptCompiler | undefined;

/** The interpreter lies above this folder, so it brings itself. */
export function setScriptCompiler(compiler: ScriptCompiler): void {
  compileScript = compiler;
}

export function setJavaSearchString(pattern: string, translate: Translate): void {
  Object.assign(settings, { pattern, translate });
}

/** Puts the settings back as they are now, when the result is disposed of. */
export function keepingSearchSettings(): Disposable {
  const kept = { ...settings };
  return { [Symbol.dispose]: () => Object.assign(settings, kept) };
}

export function matcherFor(content: Content): Matcher {
  const { pattern, translate, regex, ignoreCase, word } = settings;
  const query = { pattern, regex, ignoreCase, word };
  const wordCharacters = word ? wordCharactersOf(content) : undefined;
  if (!regex || !translate || pattern === "") return new Matcher({ ...query, wordCharacters });

  const java = translate(pattern, ignoreCase);
  return new Matcher({
    ...query,
    wordCharacters,
    pattern: java.source,
    ignoreCase: java.ignoreCase,
  });
}

/** A missing group is empty, and a `$` or backslash before any other character is dropped. */
function jEditTemplate(template: string): Expand {
  const escapes: Record<string, string> = { "\\n": "\n", "\\t": "\t", $$: "$" };
  return (groups) =>
    template.replace(/\$(\d+)|[$\\][^]/g, (sign, number?: string) => {
      if (number !== undefined) return groups[Number(number)] ?? "";
      return escapes[sign] ?? (sign[0] === "\\" ? sign[1] : "");
    });
}

function script(view: View, code: string): Expand {
  if (!compileScript) throw badInput("a BeanShell replace needs jed's mod.ts; import from that");
  const evaluate = compileScript(view, code);
  return (groups) => evaluate(groups.map((group) => group ?? null)) ?? "";
}

function inCaseOfMatch(expand: Expand): Expand {
  return (groups) => {
    const text = expand(groups);
    switch (TextUtilities.getStringCase(groups[0])) {
      case TextUtilities.LOWER_CASE:
        return text.toLowerCase();
      case TextUtilities.UPPER_CASE:
        return text.toUpperCase();
      case TextUtilities.TITLE_CASE:
        return TextUtilities.toTitleCase(text);
      default:
        return text;
    }
  };
}

export function currentReplacement(view: View): string | Expand {
  const { translate, isScript, regex, ignoreCase } = settings;
  const text = withPlainEnds(settings.replacement);
  if (!translate) return isScript ? script(view, text) : text;

  let expand: Expand = () => text;
  if (isScript) expand = script(view, text);
  else if (regex) expand = jEditTemplate(text);

  const isLowerCase = TextUtilities.getStringCase(text) === TextUtilities.LOWER_CASE;
  return ignoreCase && isLowerCase ? inCaseOfMatch(expand) : expand;
}
