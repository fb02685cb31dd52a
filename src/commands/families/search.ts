import { compileReplacement, replaceMatches } from "../../edit/replace.ts";
import { escapeForReplacement } from "../../edit/replacement.ts";
import { escapeForPattern, Matcher } from "../../edit/search.ts";
import { describeMatches, findAll, formatFound, showMatches } from "../../editor/search_results.ts";
import { count, miss, NoMatch, quoted } from "../../errors.ts";
import { Selection, type Span } from "../../selection/selection.ts";
import { MAX_SELECTIONS } from "../../selection/selection_set.ts";
import { action, type Args, type CaretUse, type Context, query } from "../command.ts";
import { option, text, toggle, type Value, wholeNumber } from "../parameters.ts";
import { requireSelection } from "./read.ts";
import { ADD_FLAG, adds, placesUnlessAdding } from "./select.ts";

const LISTED = 10;

const PATTERN: Value<string> = {
  ...text("PATTERN"),
  quote: (value, _before, hasFlag) => hasFlag("regex") ? escapeForPattern(value) : value,
};

const REPLACEMENT: Value<string> = {
  ...text("TEXT"),
  quote: (value, _before, hasFlag) => hasFlag("regex") ? escapeForReplacement(value) : value,
};

const SEARCH_FLAGS = {
  regex: toggle("PATTERN is a JavaScript regular expression", "r"),
  ignoreCase: toggle("Ignore letter case", "i"),
  word: toggle("Match whole words only"),
  first: toggle("Only the first match"),
  expect: option(wholeNumber("N"), "Exit 1 unless there are exactly N matches"),
  inSelection: toggle("Search only inside the selections", "s"),
};

type SearchArgs = Args<typeof SEARCH_FLAGS> & { pattern: string; preserveCase?: boolean };
type Search = Context<SearchArgs>;

const usesScope = (args: SearchArgs): CaretUse => args.inSelection ? "uses" : "ignores";

const matcherOf = ({ pattern, regex, ignoreCase, preserveCase, word }: SearchArgs): Matcher =>
  new Matcher({ pattern, regex, ignoreCase: ignoreCase || preserveCase, word });

/** An old selection never narrows a search unless it is asked to. */
function scopeOf({ pane, args }: Search): Span[] {
  if (!args.lines && !args.inSelection) return [[0, pane.text.length]];
  requireSelection(pane);
  return pane.spans();
}

/** `--expect` counts every match, even with `--first`. */
function checkExpectation({ pane, args }: Search, matcher: Matcher, scope: readonly Span[]): void {
  if (args.expect === undefined) return;
  const listed: Span[] = [];
  let total = 0;
  matcher.scan(pane.text, scope, (from, to) => {
    if (total++ < LISTED) listed.push([from, to]);
  });
  if (total === args.expect) return;

  const rows = [...describeMatches(pane.text, listed)].map((one) => formatFound(one).slice(0, 120));
  if (total > LISTED) rows.push("...");
  const wanted = `${count(args.expect, "match", "matches")} for ${quoted(args.pattern)}`;
  const headline = `expected ${wanted} in ${pane.content.name}, but found ${total}`;
  throw miss([headline, ...rows].join("\n  "));
}

/** `--allow-none` covers it. */
function noMatch({ pane, args }: Search): NoMatch {
  const looksLikeRegex = !args.regex && /[\\^$*+?[\]|]/.test(args.pattern);
  const where = args.lines || args.inSelection ? "the selected part of " : "";
  return new NoMatch(
    `no match for ${quoted(args.pattern)} in ${where}${pane.content.name}; ` +
      (looksLikeRegex ? "it is literal unless you pass -r" : "pass --allow-none if that is fine"),
  );
}

function search(context: Search, most = Infinity): Span[] {
  const { pane, args } = context;
  const matcher = matcherOf(args);
  const scope = scopeOf(context);
  checkExpectation(context, matcher, scope);

  const matches = findAll(pane.text, matcher, scope, args.first ? 1 : most);
  if (matches.length === 0 && !args.allowNone && args.expect === undefined) throw noMatch(context);
  return matches;
}

const SEARCH = [
  query({
    name: "find",
    operands: { pattern: PATTERN },
    summary: "Print each match, as LINE:COLUMN:text",
    example: "TODO app.py",
    flags: SEARCH_FLAGS,
    caret: usesScope,
    run(context) {
      const matches = search(context);
      const found = () => describeMatches(context.pane.text, matches);
      return { lines: () => found().map(formatFound), json: () => [...found()] };
    },
  }),
  action({
    name: "replace",
    operands: { pattern: PATTERN, text: REPLACEMENT },
    summary: "Replace each match",
    details:
      "Both are literal. With -r, TEXT may hold $1, $<name>, $&, \\n and \\t; $$ is a dollar.",
    example: "-r 'retries = \\d+' 'retries = 5' --expect 1 -w app.py",
    flags: {
      ...SEARCH_FLAGS,
      preserveCase: toggle("Ignore case, and give TEXT the case of each match"),
    },
    caret: usesScope,
    run(context) {
      const { pane, args } = context;
      const matcher = matcherOf(args);
      const scope = scopeOf(context);
      compileReplacement(args.text, matcher);
      checkExpectation(context, matcher, scope);

      const replaced = replaceMatches(pane.document, matcher, args.text, scope, args);
      if (replaced === 0 && args.expect === undefined) throw noMatch(context);
    },
  }),
  action({
    name: "select-match",
    operands: { pattern: PATTERN },
    summary: "Select each match",
    example: "--word retries app.py",
    flags: { ...SEARCH_FLAGS, ...ADD_FLAG },
    selects: true,
    caret: (args) => args.inSelection ? "uses" : placesUnlessAdding(args),
    run(context) {
      const matches = search(context, MAX_SELECTIONS + 1);
      const selections = matches.map(([from, to]) => new Selection.Range(from, to));
      context.pane.selectAll(selections, adds(context));
      // So that the next command does not take the caret for a match.
      if (matches.length === 0 && context.args.allowNone) throw noMatch(context);
    },
  }),
  action({
    name: "hyper-search",
    operands: { pattern: PATTERN },
    summary: "List the matches in the search-results panel of view",
    example: "TODO app.py",
    flags: SEARCH_FLAGS,
    caret: usesScope,
    run: (context) => showMatches(context.view, search(context)),
  }),
];

export default { search: SEARCH };
