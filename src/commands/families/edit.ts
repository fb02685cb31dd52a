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
import { POS } from "../address/syntax.ts";
import { action, type BufferCommand, type Context } from "../command.ts";
import { option, text, toggle } from "../parameters.ts";
import { FROM_FLAG } from "../shared_flags.ts";

type PlainMethod =
  keyof (typeof DELETIONS & typeof FORMATS & typeof JEDIT_COMMENTS & typeof SCROLLS);

/** A command that is a text area's method and nothing more. */
export function methodCommand(
  [method, summary]: [PlainMethod, string],
  example: string,
): BufferCommand {
  return action({
    name: kebabCase(method),
    summary,
    example,
    caret: "uses",
    methods: [`textArea.${method}`],
    run: ({ textArea }) => textArea[method](),
  });
}

const TAKES_TEXT = { operands: { text: text("TEXT") }, operandFlag: "from" };

const INSERT = [
  action({
    ...TAKES_TEXT,
    name: "insert",
    summary: "Insert text at the caret, or beside each selection; nothing is deleted",
    example: "'# ' --at 12:1 -w app.py",
    flags: {
      at: option(POS, "Insert here"),
      before: toggle("Insert at each selection's start"),
      after: toggle("Insert at each selection's end"),
      ...FROM_FLAG,
    },
    exclusive: ["at", "before", "after"],
    caret: ({ at }) => at ? "ignores" : "uses",
    methods: ["buffer.insert --at POS"],
    run({ pane, places, args: { text, at, before, after } }) {
      if (before || after) insertText(pane, text, before ? "before" : "after");
      else insertText(pane, text, at ? places.offset(at) : pane.caret);
    },
  }),
  action({
    ...TAKES_TEXT,
    name: "insert-line",
    summary: "Insert lines below each selection, or the caret's line",
    example: "'import os' --if-missing -l 1 -w app.py",
    flags: {
      above: toggle("Insert above instead"),
      indent: toggle("Indent them as the line beside them"),
      ifMissing: toggle("Do nothing if the buffer already has these lines"),
      ...FROM_FLAG,
    },
    caret: "uses",
    run: ({ pane, args }) => insertLines(pane, args.text, args),
  }),
  action({
    ...TAKES_TEXT,
    name: "set-selected-text",
    summary: "Replace each selection with text",
    example: "'debug = False' -l 12 -w app.py",
    flags: FROM_FLAG,
    caret: "uses",
    methods: ["textArea.setSelectedText"],
    run({ textArea, pane, args: { text, from } }) {
      // Selected lines stop before their last newline, so a file's own would be one too many.
      const isLines = from !== undefined && pane.hasSelection &&
        pane.selections.all.every((one) => one.isLines);
      textArea.setSelectedText(isLines ? text.replace(/\n$/, "") : text);
    },
  }),
  action({
    ...TAKES_TEXT,
    name: "type",
    aliases: ["user-input"],
    summary: "Type text, with auto-indent, abbreviations and word wrap",
    example: "'x = 1' app.py",
    flags: FROM_FLAG,
    caret: "uses",
    methods: ["textArea.userInput"],
    run: ({ textArea, args }) => textArea.userInput(args.text),
  }),
];

const DELETE = rowsOf(DELETIONS).map((row) => methodCommand(row, "-l 12 -w app.py"));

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

function trim({ pane, textArea }: Context): void {
  if (pane.options.trimsTrailingWhiteSpace) return textArea.removeTrailingWhiteSpace();
  const cause =
    `trim_trailing_whitespace is false for ${pane.content.name}, so it is left as it is`;
  pane.content.note(`${cause}; 'props set trimTrailingWhitespace true' overrules that`);
}

const OWN_FORMATS: Partial<Record<PlainMethod, Partial<BufferCommand>>> = {
  joinLines: { run: joinLines },
  removeTrailingWhiteSpace: { run: trim, methods: ["buffer.removeTrailingWhiteSpace -l LINES"] },
};

const FORMAT = rowsOf(FORMATS).map((row): BufferCommand => ({
  ...methodCommand(row, "-l 10-12 -w app.py"),
  formatsLines: true,
  ...OWN_FORMATS[row[0]],
}));

const COMMENT = [
  ...rowsOf(COMMENTS).map(([method, summary]) =>
    action({
      name: kebabCase(method),
      summary,
      example: "-l 10-20 -w app.py",
      flags: { with: option(text("TOKEN"), "Use this token, or a pair such as '/* */'") },
      caret: "uses",
      run: ({ textArea, args }) => textArea[method](args.with),
    })
  ),
  ...rowsOf(JEDIT_COMMENTS).map((row) => methodCommand(row, "-l 2 -w main.c")),
];

const STEPS = { caret: "ignores", ownsHistory: true, accumulates: true } as const;
const TRAVELS = {
  undo: "Take back the last command's edit",
  redo: "Make the last undone edit again",
};

const HISTORY = [
  ...rowsOf(TRAVELS).map(([name, summary]) =>
    action({
      ...STEPS,
      name,
      summary,
      example: "-w app.py",
      run({ buffer, textArea }) {
        if (buffer[name](textArea)) return;
        const reason = "a history ends when its file is changed from outside";
        throw miss(`there is nothing to ${name} in ${buffer.file.name}; ${reason}`);
      },
    })
  ),
  action({
    ...STEPS,
    name: "begin-compound-edit",
    summary: "Make the commands up to end-compound-edit one undo step",
    example: "app.py",
    methods: ["buffer.beginCompoundEdit"],
    run: ({ buffer }) => buffer.beginCompoundEdit(),
  }),
  action({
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
  }),
];

export default {
  insert: INSERT,
  delete: DELETE,
  format: FORMAT,
  comment: COMMENT,
  history: HISTORY,
};
