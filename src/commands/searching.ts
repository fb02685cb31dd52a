// What find, replace, select-match and hyper-search share: their flags, checks, notes and misses.
import {
  escapeForPattern,
  Matcher,
  type Query,
  type Visit,
  wordCharactersOf,
} from "../edit/search.ts";
import { crossingWatcher, noteCutWord } from "../edit/search_notes.ts";
import { spansOfKind } from "../edit/search_scope.ts";
import { SpanList, type Spans } from "../edit/span_list.ts";
import { describeMatches, formatFound } from "../editor/search_results.ts";
import { count, miss, NoMatch, quoted } from "../errors.ts";
import type { Span } from "../selection/selection.ts";
import type { Args, Context } from "./command.ts";
import { requireSelection } from "./families/read.ts";
import { choice, option, text, toggle, type Value, wholeNumber } from "./parameters.ts";

/** Matches that an unmet `--expect` shows. */
const LISTED = 10;
const KINDS = { code: "code", comments: "comment", strings: "string" } as const;
const KIND = { ...choice("code", "comments", "strings"), name: "KIND" };

export const PATTERN: Value<string> = {
  ...text("PATTERN"),
  quote: (value, _before, hasFlag) => hasFlag("regex") ? escapeForPattern(value) : value,
};

export const SEARCH_FLAGS = {
  regex: toggle("PATTERN is a JavaScript regular expression", "r"),
  ignoreCase: toggle("Ignore letter case", "i"),
  word: toggle("Match whole words only"),
  perLine: toggle("Match within each line, as sed does"),
  first: toggle("Only the first match; with --per-line, the first in each line"),
  in: option(KIND, "Search only in code, comments or strings"),
  expect: option(wholeNumber("N"), "Exit 1 unless there are exactly N matches"),
  inSelection: toggle("Search only inside the selections", "s"),
};

export type SearchArgs = Args<typeof SEARCH_FLAGS> & { pattern: string; preserveCase?: boolean };

function queryOf({ pane, args }: Context<SearchArgs>): Query {
  const { pattern, regex, word, perLine, first } = args;
  const wordCharacters = word ? wordCharactersOf(pane.content) : "";
  const ignoreCase = args.ignoreCase || args.preserveCase;
  return { pattern, regex, ignoreCase, word, wordCharacters, perLine, first };
}

/** An old selection never narrows a search unless it is asked to. */
function spansOf({ pane, args }: Context<SearchArgs>, matcher: Matcher): Spans {
  const isNarrowed = args.lines || args.inSelection;
  if (isNarrowed) requireSelection(pane);
  const spans: Span[] = isNarrowed ? pane.spans() : [[0, pane.text.length]];
  if (!args.in) return spans;

  const { syntax, name } = pane.content;
  if (syntax.start.rules.length > 0) return spansOfKind(syntax, KINDS[args.in], matcher, spans);
  throw miss(
    `mode ${syntax.mode} does not tell code from comments and strings in ${name}; ` +
      "pass --mode NAME, or leave out --in",
  );
}

/** One command's search of one buffer. */
export class Search {
  readonly matcher: Matcher;
  readonly spans: Spans;
  readonly #context: Context<SearchArgs>;

  constructor(context: Context<SearchArgs>) {
    this.#context = context;
    this.matcher = new Matcher(queryOf(context));
    this.spans = spansOf(context, this.matcher);
  }

  /** Checks `--expect` and makes notes. Returns what must see each match that is then used. */
  begin(): Visit | undefined {
    const { content } = this.#context.pane;
    this.#checkExpectation();
    noteCutWord(content, this.matcher, this.spans);
    return crossingWatcher(content, this.matcher);
  }

  /** Throws where there are none, unless the call allows that. */
  matches(most = Infinity): Spans {
    const { pane, args } = this.#context;
    const watch = this.begin();
    const matches = new SpanList();
    this.matcher.scan(pane.text, this.spans, (from, to, groups) => {
      watch?.(from, to, groups);
      matches.add(from, to);
      return matches.length < most;
    });
    if (matches.length === 0 && !args.allowNone && args.expect === undefined) throw this.noMatch();
    return matches;
  }

  /** `--allow-none` covers it. */
  noMatch(): NoMatch {
    const { pane, args } = this.#context;
    const kind = args.in ? `the ${args.in} of ` : "";
    const part = args.lines || args.inSelection ? "the selected part of " : "";
    const where = kind + part + pane.content.name;
    return new NoMatch(`no match for ${quoted(args.pattern)} in ${where}; ${this.#wayOut()}`);
  }

  #wayOut(): string {
    const { args } = this.#context;
    if (args.perLine && this.matcher.pattern?.namesNewline) {
      return "with --per-line, no match holds a line end";
    }
    if (!args.regex && /[\\^$*+?[\]|]/.test(args.pattern)) {
      return "it is literal unless you pass -r";
    }
    if (args.in) return "a match must lie wholly there; pass --allow-none if none is fine";
    return "pass --allow-none if that is fine";
  }

  /** `--expect` counts every match, even with `--first`. */
  #checkExpectation(): void {
    const { pane, args } = this.#context;
    if (args.expect === undefined) return;
    const listed: Span[] = [];
    let total = 0;
    new Matcher({ ...this.matcher.query, first: false }).scan(pane.text, this.spans, (from, to) => {
      if (total++ < LISTED) listed.push([from, to]);
    });
    if (total === args.expect) return;

    const rows = describeMatches(pane.text, listed).map((one) => formatFound(one).slice(0, 120));
    const wanted = `${count(args.expect, "match", "matches")} for ${quoted(args.pattern)}`;
    const headline = `expected ${wanted} in ${pane.content.name}, but found ${total}`;
    throw miss([headline, ...rows, ...total > LISTED ? ["..."] : []].join("\n  "));
  }
}
