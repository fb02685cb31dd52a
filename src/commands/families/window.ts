// What is a window in jEdit: folds, scrolling, panes, panels, the status line and dialogs.
import { kebabCase, rowsOf, SCROLLS, VIEW_ACTIONS } from "../../editor/actions.ts";
import { Macros } from "../../editor/macros.ts";
import { badInput, checkRange, miss } from "../../errors.ts";
import { collapse, collapseAll, expand } from "../../selection/folding.ts";
import { foldLevels } from "../../selection/objects.ts";
import { resolveLine, resolvePosition } from "../address.ts";
import {
  answer,
  ANSWER_FLAG,
  type BufferCommand,
  type Command,
  type Context,
  JSON_FLAG,
  wholeNumber,
} from "../command.ts";
import { methodCommand } from "./edit.ts";

const FOLDS: BufferCommand[] = [
  {
    kind: "action",
    name: "fold",
    summary: "Hide the body of the indented block at the caret, or at each selected line",
    example: "-l /^def/ app.py",
    flags: { all: { summary: "Fold every outermost block" } },
    caret: (args) => args.has("all") ? "ignores" : "uses",
    run({ pane, args }) {
      if (args.has("all") ? collapseAll(pane) : collapse(pane, pane.selectedLines())) return;
      const where = args.has("all") ? "" : `at line ${pane.caretLine + 1} `;
      throw miss(
        `there is no fold ${where}in ${pane.content.name}; a fold is a line and those indented below it`,
      );
    },
  },
  {
    kind: "action",
    name: "unfold",
    summary: "Open the fold at the caret, or those in the selected lines",
    example: "--all app.py",
    flags: { all: { summary: "Open every fold" } },
    caret: (args) => args.has("all") ? "ignores" : "uses",
    run({ pane, textArea, args }) {
      if (args.has("all")) textArea.expandAllFolds();
      else for (const lines of pane.lineGroups()) expand(pane, lines, false);
    },
  },
  {
    kind: "action",
    name: "narrow",
    summary: "Show only the selected lines, or the block at the caret",
    example: "-l 10-20 app.py",
    caret: "uses",
    run({ pane, textArea }) {
      const groups = pane.hasSelection
        ? pane.lineGroups()
        : [foldLevels(pane).around(pane.caretLine)];
      textArea.narrow(groups[0][0], groups.at(-1)![1]);
    },
  },
  {
    kind: "action",
    name: "widen",
    summary: "Show what narrow hid",
    example: "app.py",
    caret: "ignores",
    run: ({ textArea }) => textArea.widen(),
  },
];

/** An operand that counts visible lines from 1, as a line from 0. */
function virtualLine({ textArea, operands }: Context): number {
  const line = wholeNumber(operands[0], "N");
  checkRange("visible line", line, textArea.getVirtualLineCount(), 1);
  return line - 1;
}

const MARGIN_FLAG = { margin: { summary: "Keep some lines between it and the edge" } };
const SETTING = { kind: "action", caret: "ignores" } as const;
const FACT = { kind: "query", caret: "ignores" } as const;

const SCROLL: BufferCommand[] = [
  ...rowsOf(SCROLLS).map((row): BufferCommand => ({
    ...methodCommand(row, "app.py"),
    caret: "ignores",
  })),
  {
    ...SETTING,
    name: "scroll-to",
    operands: ["POS"],
    summary: "Scroll until a place is in view",
    example: "20 app.py",
    flags: MARGIN_FLAG,
    methods: ["textArea.scrollTo"],
    run: ({ textArea, pane, args, operands }) =>
      textArea.scrollTo(resolvePosition(pane, operands[0]), args.has("margin")),
  },
  {
    ...SETTING,
    name: "scroll-to-caret",
    summary: "Scroll until the caret is in view",
    example: "app.py",
    flags: MARGIN_FLAG,
    methods: ["textArea.scrollToCaret"],
    run: ({ textArea, args }) => textArea.scrollToCaret(args.has("margin")),
  },
  {
    ...SETTING,
    name: "set-first-line",
    operands: ["N"],
    summary: "Scroll the Nth visible line to the top",
    example: "5 app.py",
    methods: ["textArea.setFirstLine"],
    run: (context) => context.textArea.setFirstLine(virtualLine(context)),
  },
  {
    ...FACT,
    name: "get-first-line",
    summary: "Print which visible line is at the top",
    example: "app.py",
    methods: ["textArea.getFirstLine"],
    run: ({ textArea }) => answer(textArea.getFirstLine() + 1),
  },
  {
    ...FACT,
    name: "virtual-to-physical",
    operands: ["N"],
    summary: "Print the number of the Nth visible line",
    example: "5 app.py",
    methods: ["textArea.virtualToPhysical"],
    run: (context) => answer(context.textArea.virtualToPhysical(virtualLine(context)) + 1),
  },
  {
    ...FACT,
    name: "physical-to-virtual",
    operands: ["LINE"],
    summary: "Print which visible line a line is",
    example: "12 app.py",
    methods: ["textArea.physicalToVirtual"],
    run: ({ textArea, pane, operands }) =>
      answer(textArea.physicalToVirtual(resolveLine(pane, operands[0])) + 1),
  },
];

const WINDOW: BufferCommand[] = [
  ...rowsOf(VIEW_ACTIONS).map(([method, summary]): BufferCommand => ({
    ...SETTING,
    name: kebabCase(method),
    summary,
    example: "app.py",
    methods: [`view.${method}`],
    run: ({ view }) => view[method](),
  })),
  ...(["setMessage", "setMessageAndClear"] as const).map((method): BufferCommand => ({
    ...SETTING,
    name: kebabCase(method),
    operands: ["TEXT"],
    summary: `Put a message on the status line${method === "setMessage" ? "" : " for ten seconds"}`,
    example: "'review this' app.py",
    methods: [`statusBar.${method}`],
    run: ({ view, operands }) => view.getStatus()[method](operands[0]),
  })),
  {
    ...FACT,
    name: "panels list",
    aliases: ["get-dockable-window-manager"],
    summary: "List the panels, with * before those on show",
    example: "app.py",
    methods: ["view.getDockableWindowManager"],
    run({ view }) {
      const panels = view.getDockableWindowManager();
      const rows = panels.getRegisteredDockableWindows().map((name) => ({
        name,
        shown: panels.isDockableWindowVisible(name),
      }));
      return answer(rows, rows.map(({ name, shown }) => `${shown ? "*" : " "} ${name}`));
    },
  },
  ...(["show", "hide"] as const).map((verb): BufferCommand => ({
    ...SETTING,
    name: `panels ${verb}`,
    aliases: [`${verb}-dockable-window`],
    operands: ["NAME"],
    summary: `${verb === "show" ? "Show" : "Hide"} a panel of view`,
    example: "markers app.py",
    run: ({ view, operands }) =>
      view.getDockableWindowManager()[`${verb}DockableWindow`](operands[0]),
  })),
];

const DIALOGS: Command[] = [
  ...(["message", "error"] as const).map((name): Command => ({
    kind: "editor",
    name,
    operands: ["TEXT"],
    summary: `Write ${name === "error" ? "an error" : "a message"} to stderr`,
    example: "'nothing to do'",
    methods: [`Macros.${name}`],
    run: ({ operands }) => Macros[name](null, operands[0]),
  })),
  {
    kind: "editor",
    name: "input",
    operands: ["PROMPT"],
    summary: "Ask for a line of text, and print it",
    example: "'Version?' --default 1.0",
    flags: {
      default: { value: "TEXT", summary: "The answer where none is given" },
      ...ANSWER_FLAG,
      ...JSON_FLAG,
    },
    methods: ["Macros.input"],
    run({ jEdit, args, operands }) {
      const given = Macros.input(jEdit.getActiveView(), operands[0], args.value("default"));
      if (given === null) throw badInput("no answer was given");
      return answer(given);
    },
  },
  {
    kind: "editor",
    name: "confirm",
    operands: ["PROMPT"],
    summary: "Ask for a yes, and exit 1 on a no",
    example: "'Go on?' --answer yes",
    flags: ANSWER_FLAG,
    methods: ["Macros.confirm"],
    run({ jEdit, operands }) {
      if (!Macros.confirm(jEdit.getActiveView(), operands[0])) throw miss("");
    },
  },
];

export default { folds: FOLDS, scroll: SCROLL, window: WINDOW, dialogs: DIALOGS };
