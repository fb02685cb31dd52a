// The commands that plugins add.
import { macroContext } from "../editor/macros.ts";
import type { EditPlugin } from "../editor/plugins.ts";
import { failureIn } from "../editor/user_code.ts";
import { warn } from "../io/terminal.ts";
import { ANSWER_FLAG, type Command, wordsOf } from "./command.ts";

/** A plugin cannot take over a built-in name, so that scripts mean the same everywhere. */
export function commandsOf(plugins: readonly EditPlugin[], builtIn: readonly Command[]): Command[] {
  const taken = new Set(builtIn.flatMap(wordsOf));
  const commands: Command[] = [];
  for (const plugin of plugins) {
    for (const { name, summary, operands = [], run } of plugin.definition.commands ?? []) {
      if (taken.has(name)) {
        warn(
          `the command ${name} of the plugin ${plugin.getName()} is left out: that name is taken`,
        );
        continue;
      }
      taken.add(name);
      commands.push({
        kind: "action",
        name,
        summary,
        operands,
        example: [...operands, "FILE"].join(" "),
        flags: ANSWER_FLAG,
        caret: "uses",
        runsUserCode: true,
        async run({ view, operands }) {
          try {
            await run(macroContext(view, operands));
          } catch (error) {
            throw failureIn(plugin.getPath(), error);
          }
        },
      });
    }
  }
  return commands;
}
