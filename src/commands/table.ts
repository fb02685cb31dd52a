import { macroContext } from "../editor/macros.ts";
import type { EditPlugin } from "../editor/plugins.ts";
import { warn } from "../io/terminal.ts";
import { ANSWER_FLAG, type Command, commandsIn, type Table } from "./command.ts";
import { ABOUT } from "./families/about.ts";
import { COMMENT, DELETE, FORMAT, HISTORY, INSERT } from "./families/edit.ts";
import { FILES } from "./families/files.ts";
import { MARKERS } from "./families/markers.ts";
import { METHODS } from "./families/methods.ts";
import { PROPS } from "./families/props.ts";
import { READ } from "./families/read.ts";
import { REGISTERS } from "./families/registers.ts";
import { SCRIPTS } from "./families/scripts.ts";
import { SEARCH } from "./families/search.ts";
import { MOVE, SELECT } from "./families/select.ts";
import { DIALOGS, FOLDS, SCROLL, WINDOW } from "./families/window.ts";

/** Every built-in command, the common families first. */
export const TABLE: Table = Object.entries({
  files: FILES,
  read: READ,
  search: SEARCH,
  select: SELECT,
  insert: INSERT,
  comment: COMMENT,
  delete: DELETE,
  format: FORMAT,
  scripts: SCRIPTS,
  history: HISTORY,
  markers: MARKERS,
  props: PROPS,
  registers: REGISTERS,
  folds: FOLDS,
  move: MOVE,
  scroll: SCROLL,
  window: WINDOW,
  dialogs: DIALOGS,
  methods: METHODS,
  about: ABOUT,
}).map(([name, commands]) => ({ name, commands }));

/** A plugin cannot take over a built-in name, so that scripts mean the same everywhere. */
export function tableWith(plugins: readonly EditPlugin[]): Table {
  if (plugins.length === 0) return TABLE;
  const taken = new Set(
    commandsIn(TABLE).flatMap(({ name, aliases = [] }) => [name.split(" ")[0], ...aliases]),
  );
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
        async run({ view, operands }) {
          try {
            await run(macroContext(view, operands));
          } catch (error) {
            throw (await import("../editor/user_code.ts")).failureIn(plugin.getPath(), error);
          }
        },
      });
    }
  }
  return [...TABLE, { name: "plugins", commands }];
}
