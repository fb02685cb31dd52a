import { withPlainEnds } from "../../buffer/line_ends.ts";
import type { Text } from "../../buffer/text.ts";
import { compileReplacement, replaceMatches } from "../../edit/replace.ts";
import { escapeForReplacement } from "../../edit/replacement.ts";
import type { Query } from "../../edit/search.ts";
import { noteSedSign } from "../../edit/search_notes.ts";
import type { Spans } from "../../edit/span_list.ts";
import {
  describeInContext,
  describeMatches,
  firstCrowdedLine,
  formatFound,
  type Found,
  type FoundInContext,
  showMatches,
} from "../../editor/search_results.ts";
import { badInput } from "../../errors.ts";
import { Selection } from "../../selection/selection.ts";
import { MAX_SELECTIONS } from "../../selection/selection_set.ts";
import { action, type CaretUse, query } from "../command.ts";
import type { Answer } from "../outcome.ts";
import { option, text, toggle, type Value, wholeNumber } from "../parameters.ts";
import { PATTERN, Search, SEARCH_FLAGS, type SearchArgs } from "../searching.ts";
import { ADD_FLAG, adds, placesUnlessAdding } from "./select.ts";

/** The array is built whole, and no string could hold many more. */
const MOST_IN_JSON = 10_000_000;

const REPLACEMENT: Value<string> = {
  ...text("TEXT"),
  quote: (value, _before, hasFlag) => hasFlag("regex") ? escapeForReplacement(value) : value,
};

const usesScope = (args: SearchArgs): CaretUse => args.inSelection ? "uses" : "ignores";

/** What a file of a tree must hold to be worth opening. With `--expect`, each is. */
function seeks(
  { pattern, regex, ignoreCase, preserveCase, expect }: SearchArgs,
): Query | undefined {
  if (expect !== undefined) return undefined;
  return { pattern, regex, ignoreCase: ignoreCase || preserveCase };
}

interface Listing {
  readonly onlyMatching: boolean;
  readonly context: number | undefined;
}

type Listed = Found & Partial<FoundInContext>;

/** As grep's: a colon follows the path and number of a match, and a dash those of other lines. */
function* rowsOf(found: Iterable<Listed>, listing: Listing, path?: string): Generator<string> {
  const label = (sign: string): string => path === undefined ? "" : path + sign;
  let lastLine = Infinity;
  for (const one of found) {
    const { line, match, before = [], after = [] } = one;
    const first = line - before.length;
    if (listing.context !== undefined && first > lastLine + 1) yield "--";
    yield* before.map((text, index) => `${label("-")}${first + index}-${text}`);
    if (!listing.onlyMatching) yield label(":") + formatFound(one);
    else if (match !== "") yield label(":") + formatFound({ ...one, text: match });
    yield* after.map((text, index) => `${label("-")}${line + 1 + index}-${text}`);
    lastLine = line + after.length;
  }
}

function listed(text: Text, matches: Spans, listing: Listing): Answer {
  const { context, onlyMatching } = listing;
  const found = (): Generator<Listed> =>
    context === undefined
      ? describeMatches(text, matches)
      : describeInContext(text, matches, context);
  const withoutText = ({ text: _text, textColumn: _column, ...rest }: Listed): object => rest;
  return {
    lines: () => rowsOf(found(), listing),
    linesAbout: (path) => rowsOf(found(), listing, path),
    json: () => [
      ...onlyMatching ? found().filter(({ match }) => match !== "").map(withoutText) : found(),
    ],
  };
}

/** Whether TEXT looks meant to change the kind of line end, as with dos2unix or unix2dos. */
const triesToConvert = (pattern: string, text: string): boolean =>
  /\r(?!\n)/.test(text) || (pattern !== text && withPlainEnds(pattern) === withPlainEnds(text));

const SEARCH = [
  query({
    name: "find",
    operands: { pattern: PATTERN },
    summary: "Print each match, as LINE:COLUMN:text",
    example: "TODO app.py",
    flags: {
      ...SEARCH_FLAGS,
      onlyMatching: toggle("Print the match in place of its line", "o"),
      context: option(wholeNumber("N"), "Also print N lines on each side", "C"),
    },
    caret: usesScope,
    seeks,
    run(context) {
      const { pane: { text, content }, args } = context;
      const matches = new Search(context).matches();
      if (args.json && matches.length > MOST_IN_JSON) {
        throw badInput(
          `that is over the limit of ${MOST_IN_JSON} matches for --json; narrow it, or leave --json out`,
        );
      }

      const crowded = args.onlyMatching ? undefined : firstCrowdedLine(text, matches);
      if (crowded !== undefined) {
        content.note(
          `line ${crowded + 1} of ${content.name} is too long to repeat for each match, ` +
            "so each has an excerpt; -o prints the matches alone",
        );
      }
      return listed(text, matches, args);
    },
  }),
  action({
    name: "replace",
    operands: { pattern: PATTERN, text: REPLACEMENT },
    summary: "Replace each match",
    details: "Both are literal. With -r, TEXT may hold $1, ${1}, ${name}, $&, \\n and \\t; " +
      "\\U or \\L before a group changes case up to \\E; $$ is a dollar.",
    example: "-r 'retries = \\d+' 'retries = 5' --expect 1 -w app.py",
    flags: {
      ...SEARCH_FLAGS,
      preserveCase: toggle("Ignore case, and give TEXT the case of each match, word by word"),
    },
    caret: usesScope,
    seeks,
    run(context) {
      const { pane, args } = context;
      const search = new Search(context);
      // A bad TEXT is reported ahead of an unmet --expect.
      compileReplacement(args.text, search.matcher);
      if (args.regex) noteSedSign(pane.content, args.text);

      const how = { preserveCase: args.preserveCase, watch: search.begin() };
      const replaced = replaceMatches(pane.document, search.matcher, args.text, search.spans, how);
      if (replaced === 0 && args.expect === undefined) throw search.noMatch();
      if (replaced > 0 && triesToConvert(args.pattern, args.text)) {
        pane.content.note(
          "a line end in TEXT is written like those near it; 'jed convert --line-ends' changes them",
        );
      }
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
    seeks,
    run(context) {
      const search = new Search(context);
      const matches = search.matches(MAX_SELECTIONS + 1);
      const selections = Array.from(matches, ([from, to]) => new Selection.Range(from, to));
      context.pane.selectAll(selections, adds(context));
      // So that the next command does not take the caret for a match.
      if (matches.length === 0 && context.args.allowNone) throw search.noMatch();
    },
  }),
  action({
    name: "hyper-search",
    operands: { pattern: PATTERN },
    summary: "List the matches in the search-results panel of view",
    example: "TODO app.py",
    flags: SEARCH_FLAGS,
    caret: usesScope,
    seeks,
    run: (context) => showMatches(context.view, new Search(context).matches()),
  }),
];

export default { search: SEARCH };
