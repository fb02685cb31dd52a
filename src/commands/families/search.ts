import { compileReplacement, replaceMatches } from "../../edit/replace.ts";
import { Matcher } from "../../edit/search.ts";
import { describeMatches, findAll, formatFound, showMatches } from "../../editor/search_results.ts";
import { count, miss, quoted } from "../../errors.ts";
import { Selection, type Span } from "../../selection/selection.ts";
import { MAX_SELECTIONS } from "../../selection/selection_set.ts";
import {
  type Arguments,
  type BufferCommand,
  type CaretUse,
  type Context,
  type FlagTable,
  wholeNumber,
} from "../command.ts";
import { requireSelection } from "./read.ts";
import { ADD_FLAG, adds, placesUnlessAdding } from "./select.ts";

const LISTED = 10;

const SEARCH_FLAGS: FlagTable = {
  regex: { short: "r", summary: "PATTERN is a JavaScript regular expression" },
  "ignore-case": { short: "i", summary: "Ignore letter case" },
  word: { summary: "Match whole words only" },
  first: { summary: "Only the first match" },
  expect: { value: "N", summary: "Exit 1 unless there are exactly N matches" },
  "allow-none": { summary: "No match is not a failure" },
  "in-selection": { short: "s", summary: "Search only inside the selections" },
};

const usesScope = (args: Arguments): CaretUse => args.has("in-selection") ? "uses" : "ignores";

const matcherOf = (args: Arguments): Matcher =>
  new Matcher({
    pattern: args.operands[0],
    regex: args.has("regex"),
    ignoreCase: args.has("ignore-case") || args.has("preserve-case"),
    word: args.has("word"),
  });

/** An old selection never narrows a search unless it is asked to. */
function scopeOf({ pane, args }: Context): Span[] {
  if (!args.has("lines") && !args.has("in-selection")) return [[0, pane.text.length]];
  requireSelection(pane);
  return pane.spans();
}

/** `--expect` counts every match, even with `--first`. */
function checkExpectation({ pane, args }: Context, matcher: Matcher, scope: readonly Span[]): void {
  if (!args.has("expect")) return;
  const expected = wholeNumber(args.value("expect")!, "--expect");
  const listed: Span[] = [];
  let total = 0;
  matcher.scan(pane.text, scope, (from, to) => void (total++ < LISTED && listed.push([from, to])));
  if (total === expected) return;
  const rows = [...describeMatches(pane.text, listed)].map((one) =>
    `\n  ${formatFound(one).slice(0, 120)}`
  );
  throw miss(
    `expected ${count(expected, "match", "matches")} for ${
      quoted(args.operands[0])
    } in ${pane.content.name}, ` +
      `but found ${total}${rows.join("")}${total > LISTED ? "\n  ..." : ""}`,
  );
}

function checkFound({ pane, args }: Context, matches: number): void {
  if (matches > 0 || args.has("allow-none") || args.has("expect")) return;
  const [pattern] = args.operands;
  const looksLikeRegex = !args.has("regex") && /[\\^$*+?[\]|]/.test(pattern);
  const where = args.has("lines") || args.has("in-selection") ? "the selected part of " : "";
  throw miss(
    `no match for ${quoted(pattern)} in ${where}${pane.content.name}; ` +
      (looksLikeRegex ? "it is literal unless you pass -r" : "pass --allow-none if that is fine"),
  );
}

function search(context: Context, most = Infinity): Span[] {
  const { pane, args } = context;
  const matcher = matcherOf(args);
  const scope = scopeOf(context);
  checkExpectation(context, matcher, scope);
  const matches = findAll(pane.text, matcher, scope, args.has("first") ? 1 : most);
  checkFound(context, matches.length);
  return matches;
}

const SEARCH: BufferCommand[] = [
  {
    kind: "query",
    name: "find",
    operands: ["PATTERN"],
    summary: "Print each match, as LINE:COLUMN:text",
    example: "TODO app.py",
    flags: SEARCH_FLAGS,
    caret: usesScope,
    run(context) {
      const matches = search(context);
      const found = () => describeMatches(context.pane.text, matches);
      return { lines: () => found().map(formatFound), json: () => [...found()] };
    },
  },
  {
    kind: "action",
    name: "replace",
    operands: ["PATTERN", "TEXT"],
    summary: "Replace each match",
    details:
      "Both are literal. With -r, TEXT may hold $1, $<name>, $&, \\n and \\t; $$ is a dollar.",
    example: "-r 'retries = \\d+' 'retries = 5' --expect 1 -w app.py",
    flags: {
      ...SEARCH_FLAGS,
      "preserve-case": { summary: "Ignore case, and give TEXT the case of each match" },
    },
    caret: usesScope,
    run(context) {
      const { pane, args, operands: [, text] } = context;
      const matcher = matcherOf(args);
      const scope = scopeOf(context);
      compileReplacement(text, matcher);
      checkExpectation(context, matcher, scope);
      const how = { first: args.has("first"), preserveCase: args.has("preserve-case") };
      checkFound(context, replaceMatches(pane.document, matcher, text, scope, how));
    },
  },
  {
    kind: "action",
    name: "select-match",
    operands: ["PATTERN"],
    summary: "Select each match",
    example: "--word retries app.py",
    flags: { ...SEARCH_FLAGS, ...ADD_FLAG },
    caret: (args) => args.has("in-selection") ? "uses" : placesUnlessAdding(args),
    run(context) {
      const matches = search(context, MAX_SELECTIONS + 1);
      context.pane.selectAll(
        matches.map(([from, to]) => new Selection.Range(from, to)),
        adds(context),
      );
    },
  },
  {
    kind: "action",
    name: "hyper-search",
    operands: ["PATTERN"],
    summary: "List the matches in the search-results panel of view",
    example: "TODO app.py",
    flags: SEARCH_FLAGS,
    caret: usesScope,
    run: (context) => showMatches(context.view, search(context)),
  },
];

export default { search: SEARCH };
