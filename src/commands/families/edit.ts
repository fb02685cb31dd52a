// The families insert, delete, format, comment and history.
import { insertLines, insertText } from "../../edit/insert.ts";
import {
  COMMENTS,
  DELETIONS,
  FORMATS,
  JEDIT_COMMENTS,
  kebabCase,
  rowsOf,
  type SCROLLS,
} from "../../editor/actions.ts";
import { badInput, miss } from "../../errors.ts";
import { resolvePosition } from "../address.ts";
import type { Arguments, BufferCommand, Context } from "../command.ts";
import { readText } from "../texts.ts";

type PlainMethod =
  keyof (typeof DELETIONS & typeof FORMATS & typeof JEDIT_COMMENTS & typeof SCROLLS);

/** A command that is a text area's method and nothing more. */
export const methodCommand = (
  [method, summary]: [PlainMethod, string],
  example = "-l 12 -w app.py",
): BufferCommand => ({
  kind: "action",
  name: kebabCase(method),
  summary,
  example,
  caret: "uses",
  methods: [`textArea.${method}`],
  run: ({ textArea }) => textArea[method](),
});

const textOf = (args: Arguments): string =>
  args.has("from") ? readText(args.value("from")!) : args.operands[0];

const TAKES_TEXT = {
  kind: "action",
  operands: ["TEXT"],
  operandFlag: "from",
  caret: "uses",
} as const;
const FROM_FLAG = { from: { value: "PATH", summary: "Take TEXT from this file" } };

const INSERT: BufferCommand[] = [
  {
    ...TAKES_TEXT,
    name: "insert",
    summary: "Insert text at the caret, or beside each selection; nothing is deleted",
    example: "'# ' --at 12:1 -w app.py",
    flags: {
      at: { value: "POS", summary: "Insert here" },
      before: { summary: "Insert at each selection's start" },
      after: { summary: "Insert at each selection's end" },
      ...FROM_FLAG,
    },
    caret: (args) => args.has("at") ? "ignores" : "uses",
    methods: ["buffer.insert --at POS"],
    run({ pane, args }) {
      const side = args.oneOf("at", "before", "after");
      const where = side === "before" || side === "after"
        ? side
        : side
        ? resolvePosition(pane, args.value("at")!)
        : pane.caret;
      insertText(pane, textOf(args), where);
    },
  },
  {
    ...TAKES_TEXT,
    name: "insert-line",
    summary: "Insert lines below each selection, or the caret's line",
    example: "'import os' --if-missing -l 1 -w app.py",
    flags: {
      above: { summary: "Insert above instead" },
      indent: { summary: "Indent them as the line beside them" },
      "if-missing": { summary: "Do nothing if the buffer already has these lines" },
      ...FROM_FLAG,
    },
    run({ pane, args }) {
      insertLines(pane, textOf(args), {
        above: args.has("above"),
        indent: args.has("indent"),
        ifMissing: args.has("if-missing"),
      });
    },
  },
  {
    ...TAKES_TEXT,
    name: "set-selected-text",
    summary: "Replace each selection with text",
    example: "'debug = False' -l 12 -w app.py",
    flags: FROM_FLAG,
    methods: ["textArea.setSelectedText"],
    run({ textArea, pane, args }) {
      // Selected lines stop before their last newline, so a file's own would be one too many.
      const isLines = args.has("from") && pane.hasSelection &&
        pane.selections.all.every((one) => one.isLines);
      textArea.setSelectedText(isLines ? textOf(args).replace(/\n$/, "") : textOf(args));
    },
  },
  {
    ...TAKES_TEXT,
    name: "type",
    aliases: ["user-input"],
    summary: "Type text, with auto-indent, abbreviations and word wrap",
    example: "'x = 1' app.py",
    flags: FROM_FLAG,
    methods: ["textArea.userInput"],
    run: ({ textArea, args }) => textArea.userInput(textOf(args)),
  },
];

const DELETE: BufferCommand[] = rowsOf(DELETIONS).map((row) => methodCommand(row));

/** A final newline begins no line here, so there is none to join. */
function joinLines({ pane, textArea }: Context): void {
  const { text, caretLine } = pane;
  const hasSeveral = pane.lineGroups().length > 1 ||
    pane.selections.all.some(({ start, end }) => text.lineAt(start) < text.lineAt(end));
  if (!hasSeveral && text.lineEnd(caretLine) + 1 >= text.length) {
    throw miss(
      `line ${caretLine + 1} is the last of ${pane.content.name}; there is none to join to it`,
    );
  }
  textArea.joinLines();
}

const FORMAT: BufferCommand[] = rowsOf(FORMATS).map((row) => ({
  ...methodCommand(row, "-l 10-12 -w app.py"),
  ...row[0] === "joinLines" && { run: joinLines },
  ...row[0] === "removeTrailingWhiteSpace" &&
    { methods: ["buffer.removeTrailingWhiteSpace -l LINES"] },
}));

const COMMENT: BufferCommand[] = [
  ...rowsOf(COMMENTS).map(([method, summary]): BufferCommand => ({
    kind: "action",
    name: kebabCase(method),
    summary,
    example: "-l 10-20 -w app.py",
    flags: { with: { value: "TOKEN", summary: "Use this token, or a pair such as '/* */'" } },
    caret: "uses",
    run: ({ textArea, args }) => textArea[method](args.value("with")),
  })),
  ...rowsOf(JEDIT_COMMENTS).map((row) => methodCommand(row, "-l 2 -w main.c")),
];

const STEPS = { kind: "action", caret: "ignores", ownsHistory: true } as const;

const HISTORY: BufferCommand[] = [
  ...(["undo", "redo"] as const).map((name): BufferCommand => ({
    ...STEPS,
    name,
    summary: name === "undo"
      ? "Take back the last command's edit"
      : "Make the last undone edit again",
    example: "-w app.py",
    run({ buffer, textArea }) {
      if (buffer[name](textArea)) return;
      throw miss(
        `there is nothing to ${name} in ${buffer.file.name}; a history ends when its file is changed from outside`,
      );
    },
  })),
  {
    ...STEPS,
    name: "begin-compound-edit",
    summary: "Make the commands up to end-compound-edit one undo step",
    example: "app.py",
    methods: ["buffer.beginCompoundEdit"],
    run: ({ buffer }) => buffer.beginCompoundEdit(),
  },
  {
    ...STEPS,
    name: "end-compound-edit",
    summary: "End the step that begin-compound-edit began",
    example: "app.py",
    methods: ["buffer.endCompoundEdit"],
    run({ buffer, pane }) {
      if (!pane.document.history.isInsideCompound) {
        throw badInput("no compound edit is open; run begin-compound-edit first");
      }
      buffer.endCompoundEdit();
    },
  },
];

export default {
  insert: INSERT,
  delete: DELETE,
  format: FORMAT,
  comment: COMMENT,
  history: HISTORY,
};
