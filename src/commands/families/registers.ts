import { rowsOf } from "../../editor/actions.ts";
import { checkRegisterName, CLIPBOARD, Registers } from "../../editor/registers.ts";
import { quoted } from "../../errors.ts";
import { action, editorCommand } from "../command.ts";
import { answer } from "../outcome.ts";
import { option } from "../parameters.ts";
import { JSON_FLAG } from "../shared_flags.ts";
import { requireSelection } from "./read.ts";

const SUMMARIES = {
  copy: "Copy the selections to a register",
  cut: "Move the selections to a register",
  paste: "Replace the selections with a register, or insert it at the caret",
};

const REGISTERS = [
  ...rowsOf(SUMMARIES).map(([name, summary]) =>
    action({
      name,
      summary,
      example: "--register a -l 12 app.py",
      flags: { register: option({ name: "CHAR", read: checkRegisterName }, "Use this register") },
      caret: "uses",
      run({ textArea, buffer, pane, args }) {
        if (name !== "paste") {
          requireSelection(pane);
          buffer.file.noteDoubt();
        }
        Registers[name](textArea, args.register ?? CLIPBOARD);
      },
    })
  ),
  editorCommand({
    name: "registers",
    summary: "List the stored registers",
    example: "--json",
    flags: JSON_FLAG,
    run(_args, { store }) {
      const all = [...store.readRegisters()];
      return answer(Object.fromEntries(all), all.map(([name, text]) => `${name} ${quoted(text)}`));
    },
  }),
];

export default { registers: REGISTERS };
