import { action, editorCommand } from "../command.ts";
import { option, repeated, text, type Value } from "../parameters.ts";
import { ACTION_FLAGS, ANSWER_FLAG } from "../shared_flags.ts";
import { badInput, quoted } from "../../errors.ts";
import { isWindows } from "../../io/paths.ts";

const BATCH_FLAGS = { ...ANSWER_FLAG, ...ACTION_FLAGS };

const BATCH_DETAILS =
  "Each file starts from the disk, and no session is kept. With -w, no file is written until all\n" +
  "have succeeded. A directory is walked, without its ignored and binary files.";

/** The quote that is open at the end of some shell code. */
function openQuote(code: string): string {
  return code.replace(/\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*"|[^\\'"]/gy, "").slice(0, 1);
}

const SHELL_COMMAND: Value<string> = {
  ...text("COMMAND"),
  quote(value, before) {
    if (/^[\w./:@+,-]+$/.test(value) && !/[$\\]$/.test(before)) return value;
    if (isWindows || /\$[({]|[`#]|<<|\$'|[$\\]$/.test(before)) {
      const remedy = "pass it in an environment variable";
      throw badInput(`${quoted(value)} cannot be quoted at that place of a command; ${remedy}`);
    }
    const open = openQuote(before);
    return `${open}'${value.replaceAll("'", `'\\''`)}'${open}`;
  },
};

const SCRIPTS = [
  editorCommand({
    name: "do",
    operands: { script: text("SCRIPT") },
    operandFlag: "file",
    files: "many",
    summary: "Run commands, split by ; or newlines, on many files: all or nothing",
    details: BATCH_DETAILS,
    example: "'select-line 2; comment' -w app.py main.c",
    flags: {
      file: option(text("SCRIPTFILE"), "Take SCRIPT from this file", "f"),
      var: repeated(text("NAME=VALUE"), "Put VALUE, as text, for ${NAME} in the script"),
      ...BATCH_FLAGS,
    },
    async run(args, call, table) {
      const { planScript } = await import("../jobs/script_job.ts");
      return planScript(args.script, args.var, args, call, table);
    },
  }),
  editorCommand({
    name: "run",
    operands: { macro: text("MACRO") },
    files: "many",
    summary: "Run a macro, in TypeScript or BeanShell, on many files: all or nothing",
    details: BATCH_DETAILS,
    example: "number_lines.ts -w app.py",
    flags: { arg: repeated(text("TEXT"), "Add this to the macro's args"), ...BATCH_FLAGS },
    async run(args) {
      const { planMacro } = await import("../jobs/macro_job.ts");
      return planMacro(args.macro, args.arg, args);
    },
  }),
  action({
    name: "pipe",
    operands: { command: SHELL_COMMAND },
    summary: "Replace each selection, or all the text, with what a shell command makes of it",
    details:
      "The command gets the text on stdin as UTF-8. A final newline that it adds is dropped.",
    example: "sort -l 1-3 -w app.py",
    caret: "uses",
    runsUserCode: true,
    async run({ buffer, pane, args }) {
      const { filterSelections } = await import("../filter.ts");
      buffer.file.noteDoubt();
      await filterSelections(pane, args.command);
    },
  }),
];

export default { scripts: SCRIPTS };
