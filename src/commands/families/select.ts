import { kebabCase, MOTIONS, OBJECTS, rowsOf, WHOLE } from "../../editor/actions.ts";
import { placeOf } from "../../editor/places.ts";
import { NoMatch } from "../../errors.ts";
import { blockAt, foldAt, foldLevels, paragraphAt, wordAt } from "../../selection/objects.ts";
import type { Pane } from "../../selection/pane.ts";
import { rectangle, Selection } from "../../selection/selection.ts";
import { COLUMNS, LINE, LINES, POS } from "../address/syntax.ts";
import { action, type CaretUse, type Context } from "../command.ts";
import { option, toggle } from "../parameters.ts";

interface Adding {
  readonly add: boolean;
}

export const ADD_FLAG = { add: toggle("Keep the earlier selections") };
const SELECT_FLAG = { select: toggle("Select the text passed over") };
const INNER_FLAG = { inner: toggle("Leave out the brackets") };

export const placesUnlessAdding = ({ add }: Adding): CaretUse => add ? "uses" : "places";

/** Whether a new selection joins the earlier ones. */
export const adds = ({ args, pane }: Context<Adding>): boolean => args.add || pane.keepsSelections;

const FINDERS = {
  selectWord: wordAt,
  selectParagraph: paragraphAt,
  selectBlock: blockAt,
  selectFold: foldAt,
};

/** As in jEdit, a line that heads no fold and lies in none gives the whole text. */
function noteWholeText(pane: Pane, offset: number): void {
  const line = pane.text.lineAt(offset);
  const levels = foldLevels(pane);
  if (levels.isHeader(line) || levels.of(line) > 0) return;
  const result = `so all of ${pane.content.name} is selected`;
  pane.content.note(`line ${line + 1} is in no fold, ${result}; -l '{NAME}' takes a thing by name`);
}

/** With no offset, at the caret. */
function selectObject(
  context: Context<Adding & { readonly inner?: boolean }>,
  method: keyof typeof FINDERS,
  offset: number | undefined,
): void {
  const { pane, args } = context;
  const earlier = pane.selections.all;
  // A block grows from the selection at the caret, but not from one that --at happens to hit.
  if (offset !== undefined) pane.selections.all = [];
  const span = FINDERS[method](pane, offset ?? pane.caret);
  pane.selections.all = earlier;

  if (!span) {
    const { line, column } = placeOf(pane.text, offset ?? pane.caret);
    const object = method.replace("select", "").toLowerCase();
    const place = `${line}:${column} in ${pane.content.name}`;
    throw new NoMatch(`there is no ${object} around ${place}; pass --at POS`);
  }
  if (method === "selectFold" && span[0] === 0 && span[1] >= pane.text.length - 1) {
    noteWholeText(pane, offset ?? pane.caret);
  }

  const inset = args.inner ? 1 : 0;
  pane.selectAll([new Selection.Range(span[0] + inset, span[1] - inset)], adds(context));
}

const SELECT = [
  action({
    name: "goto",
    operands: { at: POS },
    summary: "Move the caret",
    example: "12:5 app.py",
    flags: { ...SELECT_FLAG, ...ADD_FLAG },
    caret: (args) => args.select ? "uses" : placesUnlessAdding(args),
    run({ pane, textArea, places, args }) {
      const offset = places.offset(args.at);
      if (args.add && !args.select) textArea.moveCaretPosition(offset);
      else pane.goTo(offset, args.select);
    },
  }),
  action({
    name: "select",
    operands: { from: { ...POS, name: "FROM" }, to: { ...POS, name: "TO" } },
    summary: "Select from one POS up to another",
    example: "3:5 '4:$' app.py",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    methods: ["textArea.addToSelection --add"],
    run(context) {
      const { pane, places, args } = context;
      const from = places.offset(args.from);
      const to = places.offset(args.to);
      pane.selectAll([new Selection.Range(from, to)], adds(context));
      pane.moveCaret(to);
    },
  }),
  action({
    name: "select-line",
    operands: { address: LINES },
    summary: "Select lines, without the last one's end",
    example: "10-20,/TODO/ app.py",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    methods: ["textArea.selectLine ."],
    run: (context) => context.places.select(context.args.address, adds(context)),
  }),
  action({
    name: "select-rect",
    operands: { address: LINES, columns: COLUMNS },
    summary: "Select display columns of some lines",
    example: "2-4 5-12 table.txt",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    run(context) {
      const { pane, places, args: { address, columns } } = context;
      const { tabSize } = pane.options;
      const spans = places.lines(address);
      const rectangles = spans.map((span) => rectangle(pane.text, span, columns, tabSize));
      pane.selectAll(rectangles, adds(context));
    },
  }),
  ...rowsOf(OBJECTS).map(([method, summary]) =>
    action({
      name: kebabCase(method),
      summary,
      example: "--at 12:21 app.py",
      flags: {
        at: option(POS, "Look here, not at the caret"),
        ...method === "selectBlock" ? INNER_FLAG : {} as Record<never, never>,
        ...ADD_FLAG,
      },
      caret: (args) => args.at ? placesUnlessAdding(args) : "uses",
      methods: [`textArea.${method}`],
      run(context) {
        const { places, args: { at } } = context;
        selectObject(context, method, at && places.offset(at));
      },
    })
  ),
  action({
    name: "select-fold-at",
    operands: { line: LINE },
    summary: "Select the indented block at a line",
    example: "12 app.py",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    methods: ["textArea.selectFoldAt"],
    run(context) {
      const { pane, places, args } = context;
      selectObject(context, "selectFold", pane.text.lineStart(places.line(args.line)));
    },
  }),
  ...rowsOf(WHOLE).map(([method, summary]) =>
    action({
      name: kebabCase(method),
      summary,
      example: "app.py",
      caret: method === "selectAll" ? "places" : "ignores",
      methods: [`textArea.${method}`],
      run: ({ textArea }) => textArea[method](),
    })
  ),
];

const MOVE = rowsOf(MOTIONS).map(([method, summary]) =>
  action({
    name: kebabCase(method),
    summary,
    example: "--select app.py",
    flags: SELECT_FLAG,
    caret: "uses",
    methods: [`textArea.${method}`],
    run: ({ textArea, args }) => textArea[method](args.select),
  })
);

export default { select: SELECT.map((command) => ({ ...command, selects: true })), move: MOVE };
