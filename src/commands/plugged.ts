// The commands that plugins add.
import { macroContext } from "../editor/macros.ts";
import type { EditPlugin, PluginCommand } from "../editor/plugins.ts";
import { failureIn } from "../editor/user_code.ts";
import { warn } from "../io/terminal.ts";
import { action, type Command, wordsOf } from "./command.ts";
import { text, type Value } from "./parameters.ts";
import { ANSWER_FLAG } from "./shared_flags.ts";

function commandOf({ name, summary, operands = [], run }: PluginCommand, path: string): Command {
  const keys = operands.map((_, index): `operand${number}` => `operand${index}`);
  const declared: Record<`operand${number}`, Value<string>> = Object.fromEntries(
    keys.map((key, index) => [key, text(operands[index])]),
  );
  return action({
    name,
    summary,
    operands: declared,
    example: [...operands, "FILE"].join(" "),
    flags: ANSWER_FLAG,
    caret: "uses",
    runsUserCode: true,
    async run({ view, args }) {
      try {
        await run(macroContext(view, keys.map((key) => args[key])));
      } catch (error) {
        throw failureIn(path, error);
      }
    },
  });
}

/** A plugin cannot take over a built-in name, so that scripts mean the same everywhere. */
export function commandsOf(plugins: readonly EditPlugin[], builtIn: readonly Command[]): Command[] {
  const taken = new Set(builtIn.flatMap(wordsOf));
  const commands: Command[] = [];
  for (const plugin of plugins) {
    for (const added of plugin.definition.commands ?? []) {
      const { name } = added;
      if (taken.has(name)) {
        warn(
          `the command ${name} of the plugin ${plugin.getName()} is left out: that name is taken`,
        );
        continue;
      }
      taken.add(name);
      commands.push(commandOf(added, plugin.getPath()));
    }
  }
  return commands;
}
