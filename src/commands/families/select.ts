import { kebabCase, MOTIONS, OBJECTS, rowsOf, WHOLE } from "../../editor/actions.ts";
import { placeOf } from "../../editor/places.ts";
import { miss } from "../../errors.ts";
import { blockAt, foldAt, paragraphAt, wordAt } from "../../selection/objects.ts";
import { rectangle, Selection } from "../../selection/selection.ts";
import {
  parseColumns,
  resolveLine,
  resolveLines,
  resolvePosition,
  selectLines,
} from "../address.ts";
import type { Arguments, BufferCommand, CaretUse, Context, FlagTable } from "../command.ts";

export const ADD_FLAG: FlagTable = { add: { summary: "Keep the earlier selections" } };
const SELECT_FLAG: FlagTable = { select: { summary: "Select the text passed over" } };

export const placesUnlessAdding = (args: Arguments): CaretUse =>
  args.has("add") ? "uses" : "places";

/** Whether a new selection joins the earlier ones. */
export const adds = ({ args, pane }: Context): boolean => args.has("add") || pane.keepsSelections;

const FINDERS = {
  selectWord: wordAt,
  selectParagraph: paragraphAt,
  selectBlock: blockAt,
  selectFold: foldAt,
};

function selectObject(context: Context, method: keyof typeof FINDERS, offset: number): void {
  const { pane, args } = context;
  const earlier = pane.selections.all;
  // A block grows from the selection at the caret, but not from one that --at happens to hit.
  if (args.has("at")) pane.selections.all = [];
  const span = FINDERS[method](pane, offset);
  const inset = args.has("inner") ? 1 : 0;
  pane.selections.all = earlier;
  if (!span) {
    const { line, column } = placeOf(pane.text, offset);
    throw miss(
      `there is no ${
        method.slice(6).toLowerCase()
      } around ${line}:${column} in ${pane.content.name}; pass --at POS`,
    );
  }
  pane.selectAll([new Selection.Range(span[0] + inset, span[1] - inset)], adds(context));
}

const SELECT: BufferCommand[] = [
  {
    kind: "action",
    name: "goto",
    operands: ["POS"],
    summary: "Move the caret",
    example: "12:5 app.py",
    flags: { ...SELECT_FLAG, ...ADD_FLAG },
    caret: (args) => args.has("select") ? "uses" : placesUnlessAdding(args),
    run({ pane, textArea, args, operands }) {
      const offset = resolvePosition(pane, operands[0]);
      if (args.has("add") && !args.has("select")) textArea.moveCaretPosition(offset);
      else pane.goTo(offset, args.has("select"));
    },
  },
  {
    kind: "action",
    name: "select",
    operands: ["FROM", "TO"],
    summary: "Select from one POS up to another",
    example: "3:5 '4:$' app.py",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    methods: ["textArea.addToSelection --add"],
    run(context) {
      const { pane, operands } = context;
      const [from, to] = operands.map((pos) => resolvePosition(pane, pos));
      pane.selectAll([new Selection.Range(from, to)], adds(context));
      pane.moveCaret(to);
    },
  },
  {
    kind: "action",
    name: "select-line",
    operands: ["LINES"],
    summary: "Select lines, without the last one's end",
    example: "10-20,/TODO/ app.py",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    methods: ["textArea.selectLine ."],
    run: (context) => selectLines(context.pane, context.operands[0], adds(context)),
  },
  {
    kind: "action",
    name: "select-rect",
    operands: ["LINES", "COLUMNS"],
    summary: "Select display columns of some lines",
    example: "2-4 5-12 table.txt",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    run(context) {
      const { pane, operands: [lines, columns] } = context;
      const { tabSize } = pane.options;
      const edges = parseColumns(columns);
      pane.selectAll(
        resolveLines(pane, lines).map((span) => rectangle(pane.text, span, edges, tabSize)),
        adds(context),
      );
    },
  },
  ...rowsOf(OBJECTS).map(([method, summary]): BufferCommand => ({
    kind: "action",
    name: kebabCase(method),
    summary,
    example: "--at 12:21 app.py",
    flags: {
      at: { value: "POS", summary: "Look here, not at the caret" },
      ...method === "selectBlock" && { inner: { summary: "Leave out the brackets" } },
      ...ADD_FLAG,
    },
    caret: (args) => args.has("at") ? placesUnlessAdding(args) : "uses",
    methods: [`textArea.${method}`],
    run(context) {
      const { pane, args } = context;
      const at = args.value("at");
      selectObject(context, method, at === undefined ? pane.caret : resolvePosition(pane, at));
    },
  })),
  {
    kind: "action",
    name: "select-fold-at",
    operands: ["LINE"],
    summary: "Select the indented block at a line",
    example: "12 app.py",
    flags: ADD_FLAG,
    caret: placesUnlessAdding,
    methods: ["textArea.selectFoldAt"],
    run(context) {
      const { pane, operands } = context;
      selectObject(context, "selectFold", pane.text.lineStart(resolveLine(pane, operands[0])));
    },
  },
  ...rowsOf(WHOLE).map(([method, summary]): BufferCommand => ({
    kind: "action",
    name: kebabCase(method),
    summary,
    example: "app.py",
    caret: method === "selectAll" ? "places" : "ignores",
    methods: [`textArea.${method}`],
    run: ({ textArea }) => textArea[method](),
  })),
];

const MOVE: BufferCommand[] = rowsOf(MOTIONS).map(([method, summary]) => ({
  kind: "action",
  name: kebabCase(method),
  summary,
  example: "--select app.py",
  flags: SELECT_FLAG,
  caret: "uses",
  methods: [`textArea.${method}`],
  run: ({ textArea, args }) => textArea[method](args.has("select")),
}));

export default { select: SELECT, move: MOVE };
