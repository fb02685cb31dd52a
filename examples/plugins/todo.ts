// A plugin with a command, a mode and a panel. Copy it into the `plugins` folder of the settings.
import type { Plugin } from "../../mod.ts";

const plugin: Plugin = {
  name: "todo",
  description: "Add and list TODO comments",
  commands: [{
    name: "todo",
    summary: "Put a TODO comment above the caret's line",
    operands: ["TEXT"],
    run({ buffer, textArea, args: [text] }) {
      const line = textArea.getCaretLine();
      const start = buffer.getLineStartOffset(line);
      const indent = /^\s*/.exec(buffer.getLineText(line))![0];
      buffer.insert(start, `${indent}TODO: ${text}\n`);
      textArea.setCaretPosition(start);
      textArea.comment();
    },
  }],
  modes: [{ name: "todo-list", files: "*.todo TODO", lineComment: "//" }],
  panels: {
    todos: ({ buffer }) =>
      buffer.getText().split("\n")
        .flatMap((text, line) => text.includes("TODO") ? [`${line + 1}: ${text.trim()}`] : [])
        .join("\n"),
  },
};

export default plugin;
