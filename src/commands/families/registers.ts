import { checkRegisterName, CLIPBOARD, Registers } from "../../editor/registers.ts";
import { quoted } from "../../errors.ts";
import { answer, type Command, JSON_FLAG } from "../command.ts";
import { requireSelection } from "./read.ts";

const SUMMARIES = {
  copy: "Copy the selections to a register",
  cut: "Move the selections to a register",
  paste: "Replace the selections with a register, or insert it at the caret",
};

const REGISTERS: Command[] = [
  ...(["copy", "cut", "paste"] as const).map((name): Command => ({
    kind: "action",
    name,
    summary: SUMMARIES[name],
    example: "--register a -l 12 app.py",
    flags: { register: { value: "CHAR", summary: "Use this register" } },
    caret: "uses",
    run({ textArea, pane, args }) {
      const register = checkRegisterName(args.value("register") ?? CLIPBOARD);
      if (name !== "paste") requireSelection(pane);
      Registers[name](textArea, register);
    },
  })),
  {
    kind: "editor",
    name: "registers",
    summary: "List the stored registers",
    example: "--json",
    flags: JSON_FLAG,
    run() {
      const all = [...Registers.getRegisters()];
      return answer(Object.fromEntries(all), all.map(([name, text]) => `${name} ${quoted(text)}`));
    },
  },
];

export default { registers: REGISTERS };
