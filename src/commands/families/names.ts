// The family names: what a parser finds in a buffer.
import { query } from "../command.ts";
import { loadExtra } from "../extras.ts";

const NAMES = [
  query({
    name: "symbols",
    summary: "List the functions, types, sections or entries, as FIRST-LAST:KIND:PATH",
    details:
      "-l '{PATH}' gives any command the lines of one. With -l, only those inside the lines.",
    example: "app.py",
    caret: "ignores",
    findsOwnLines: true,
    async run({ buffer, places, args }) {
      const { Symbols } = await loadExtra("editor/symbols");
      const spans = args.lines ? places.lines(args.lines) : [[0, Infinity]];
      const found = (await Symbols.list(buffer))
        .filter(({ firstLine, lastLine }) =>
          spans.some(([first, last]) => first <= firstLine && lastLine <= last)
        )
        .map(({ firstLine, lastLine, kind, path }) => (
          { first: firstLine + 1, last: lastLine + 1, kind, path }
        ));
      return {
        lines: () => found.map(({ first, last, kind, path }) => `${first}-${last}:${kind}:${path}`),
        json: () => found,
      };
    },
  }),
];

export default { names: NAMES };
