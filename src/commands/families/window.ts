// What is a window in jEdit: folds, scrolling, panes, panels, the status line and dialogs.
import { kebabCase, rowsOf, SCROLLS, VIEW_ACTIONS } from "../../editor/actions.ts";
import { Macros } from "../../editor/macros.ts";
import { badInput, checkRange, miss } from "../../errors.ts";
import { collapse, collapseAll, expandEach } from "../../selection/folding.ts";
import { foldLevels } from "../../selection/objects.ts";
import { LINE, POS } from "../address/syntax.ts";
import { action, type BufferCommand, type Context, editorCommand, query } from "../command.ts";
import { answer } from "../outcome.ts";
import { option, text, toggle, wholeNumber } from "../parameters.ts";
import { ANSWER_FLAG, JSON_FLAG } from "../shared_flags.ts";
import { methodCommand } from "./edit.ts";

const FOLDS = [
  action({
    name: "fold",
    summary: "Hide the body of the indented block at the caret, or at each selected line",
    example: "-l /^def/ app.py",
    flags: { all: toggle("Fold every outermost block") },
    caret: (args) => args.all ? "ignores" : "uses",
    run({ pane, args }) {
      if (args.all ? collapseAll(pane) : collapse(pane, pane.selectedLines())) return;
      const where = args.all ? "" : `at line ${pane.caretLine + 1} `;
      throw miss(
        `there is no fold ${where}in ${pane.content.name}; a fold is a line and those indented below it`,
      );
    },
  }),
  action({
    name: "unfold",
    summary: "Open the fold at the caret, or those in the selected lines",
    example: "--all app.py",
    flags: { all: toggle("Open every fold") },
    caret: (args) => args.all ? "ignores" : "uses",
    run({ pane, textArea, args }) {
      if (args.all) textArea.expandAllFolds();
      else expandEach(pane, pane.lineGroups(), false);
    },
  }),
  action({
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
  }),
  action({
    name: "widen",
    summary: "Show what narrow hid",
    example: "app.py",
    caret: "ignores",
    run: ({ textArea }) => textArea.widen(),
  }),
];

/** An operand that counts visible lines from 1, as a line from 0. */
function virtualLine({ textArea, args: { line } }: Context<{ line: number }>): number {
  checkRange("visible line", line, textArea.getVirtualLineCount(), 1);
  return line - 1;
}

const MARGIN_FLAG = { margin: toggle("Keep some lines between it and the edge") };

const SCROLL = [
  ...rowsOf(SCROLLS).map((row): BufferCommand => ({
    ...methodCommand(row, "app.py"),
    caret: () => "ignores",
    accumulates: true,
  })),
  action({
    caret: "ignores",
    name: "scroll-to",
    operands: { at: POS },
    summary: "Scroll until a place is in view",
    example: "20 app.py",
    flags: MARGIN_FLAG,
    methods: ["textArea.scrollTo"],
    run: ({ textArea, places, args }) => textArea.scrollTo(places.offset(args.at), args.margin),
  }),
  action({
    caret: "ignores",
    name: "scroll-to-caret",
    summary: "Scroll until the caret is in view",
    example: "app.py",
    flags: MARGIN_FLAG,
    methods: ["textArea.scrollToCaret"],
    run: ({ textArea, args }) => textArea.scrollToCaret(args.margin),
  }),
  action({
    caret: "ignores",
    name: "set-first-line",
    operands: { line: wholeNumber("N") },
    summary: "Scroll the Nth visible line to the top",
    example: "5 app.py",
    methods: ["textArea.setFirstLine"],
    run: (context) => context.textArea.setFirstLine(virtualLine(context)),
  }),
  query({
    caret: "ignores",
    name: "get-first-line",
    summary: "Print which visible line is at the top",
    example: "app.py",
    methods: ["textArea.getFirstLine"],
    run: ({ textArea }) => answer(textArea.getFirstLine() + 1),
  }),
  query({
    caret: "ignores",
    name: "virtual-to-physical",
    operands: { line: wholeNumber("N") },
    summary: "Print the number of the Nth visible line",
    example: "5 app.py",
    methods: ["textArea.virtualToPhysical"],
    run: (context) => answer(context.textArea.virtualToPhysical(virtualLine(context)) + 1),
  }),
  query({
    caret: "ignores",
    name: "physical-to-virtual",
    operands: { line: LINE },
    summary: "Print which visible line a line is",
    example: "12 app.py",
    methods: ["textArea.physicalToVirtual"],
    run: ({ textArea, places, args }) =>
      answer(textArea.physicalToVirtual(places.line(args.line)) + 1),
  }),
];

const WINDOW = [
  ...rowsOf(VIEW_ACTIONS).map(([method, summary]) =>
    action({
      caret: "ignores",
      name: kebabCase(method),
      summary,
      example: "app.py",
      accumulates: true,
      methods: [`view.${method}`],
      run({ view }) {
        view[method]();
      },
    })
  ),
  ...(["setMessage", "setMessageAndClear"] as const).map((method) =>
    action({
      caret: "ignores",
      name: kebabCase(method),
      operands: { text: text("TEXT") },
      summary: `Put a message on the status line${
        method === "setMessage" ? "" : " for ten seconds"
      }`,
      example: "'review this' app.py",
      methods: [`statusBar.${method}`],
      run: ({ view, args }) => view.getStatus()[method](args.text),
    })
  ),
  query({
    caret: "ignores",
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
  }),
  ...(["show", "hide"] as const).map((verb) =>
    action({
      caret: "ignores",
      name: `panels ${verb}`,
      aliases: [`${verb}-dockable-window`],
      operands: { name: text("NAME") },
      summary: `${verb === "show" ? "Show" : "Hide"} a panel of view`,
      example: "markers app.py",
      run: ({ view, args }) => view.getDockableWindowManager()[`${verb}DockableWindow`](args.name),
    })
  ),
];

const DIALOGS = [
  ...(["message", "error"] as const).map((name) =>
    editorCommand({
      name,
      operands: { text: text("TEXT") },
      summary: `Write ${name === "error" ? "an error" : "a message"} to stderr`,
      example: "'nothing to do'",
      methods: [`Macros.${name}`],
      run: ({ text }) => Macros[name](null, text),
    })
  ),
  editorCommand({
    name: "input",
    operands: { prompt: text("PROMPT") },
    summary: "Ask for a line of text, and print it",
    example: "'Version?' --default 1.0",
    flags: {
      default: option(text("TEXT"), "The answer where none is given"),
      ...ANSWER_FLAG,
      ...JSON_FLAG,
    },
    methods: ["Macros.input"],
    run(args, { jEdit }) {
      const given = Macros.input(jEdit.getActiveView(), args.prompt, args.default);
      if (given === null) throw badInput("no answer was given");
      return answer(given);
    },
  }),
  editorCommand({
    name: "confirm",
    operands: { prompt: text("PROMPT") },
    summary: "Ask for a yes, and exit 1 on a no",
    example: "'Go on?' --answer yes",
    flags: ANSWER_FLAG,
    methods: ["Macros.confirm"],
    run({ prompt }, { jEdit }) {
      if (!Macros.confirm(jEdit.getActiveView(), prompt)) throw miss("");
    },
  }),
];

export default { folds: FOLDS, scroll: SCROLL, window: WINDOW, dialogs: DIALOGS };
