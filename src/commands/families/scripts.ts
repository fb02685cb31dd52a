import { ACTION_FLAGS, ANSWER_FLAG, type Command, type FlagTable } from "../command.ts";

const BATCH_FLAGS: FlagTable = {
  strict: { summary: "A miss in any file is a failure" },
  json: { summary: "Print each file's result as JSON" },
  ...ANSWER_FLAG,
  ...ACTION_FLAGS,
};

const BATCH_DETAILS =
  "Each file starts from the disk, and no session is kept. With -w, no file is written until all\n" +
  "have succeeded. A directory is walked, without its ignored and binary files.";

const SCRIPTS: Command[] = [
  {
    kind: "editor",
    name: "do",
    operands: ["SCRIPT"],
    operandFlag: "file",
    files: "many",
    summary: "Run commands, split by ; or newlines, on many files: all or nothing",
    details: BATCH_DETAILS,
    example: "'select-line 2; comment' -w app.py main.c",
    flags: {
      file: { short: "f", value: "SCRIPTFILE", summary: "Take SCRIPT from this file" },
      ...BATCH_FLAGS,
    },
    run: async (call) => (await import("../batch/jobs.ts")).runScript(call),
  },
  {
    kind: "editor",
    name: "run",
    operands: ["MACRO"],
    files: "many",
    summary: "Run a macro module on many files: all or nothing",
    details: BATCH_DETAILS,
    example: "number_lines.ts -w app.py",
    flags: {
      arg: { value: "TEXT", repeats: true, summary: "Add this to the macro's args" },
      ...BATCH_FLAGS,
    },
    run: async (call) => (await import("../batch/jobs.ts")).runMacro(call),
  },
  {
    kind: "action",
    name: "pipe",
    operands: ["COMMAND"],
    summary: "Replace each selection, or all the text, with what a shell command makes of it",
    details:
      "The command gets the text on stdin as UTF-8. A final newline that it adds is dropped.",
    example: "sort -l 1-3 -w app.py",
    caret: "uses",
    run: async ({ pane, operands }) =>
      (await import("../filter.ts")).filterSelections(pane, operands[0]),
  },
];

export default { scripts: SCRIPTS };
