import type { JEdit } from "../../editor/jedit.ts";
import { miss, quoted } from "../../errors.ts";
import { storedSessions } from "../../session/stored_buffers.ts";
import { type Commands, commandsIn, editorCommand } from "../command.ts";
import { answer } from "../outcome.ts";
import { choice, text } from "../parameters.ts";
import { JSON_FLAG } from "../shared_flags.ts";

const LISTING = { flags: JSON_FLAG, example: "--json" };

const inColumns = (rows: readonly string[][]): string[] => {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, rest]) => `${name.padEnd(width)}  ${rest}`.trimEnd());
};

async function actionRows(table: Commands): Promise<{ name: string; summary: string }[]> {
  const actions = commandsIn(await table.families()).filter(({ kind }) => kind === "action");
  return actions.map(({ name, summary }) => ({ name, summary }));
}

function named<Row extends { name: string }>(
  rows: readonly Row[],
  name: string,
  noun: string,
): Row {
  const row = rows.find((one) => one.name === name);
  if (row) return row;
  throw miss(`there is no ${noun} ${quoted(name)}; 'jed ${noun}s' lists them`);
}

const ABOUT = [
  editorCommand({
    ...LISTING,
    name: "modes",
    aliases: ["get-modes"],
    summary: "List the modes and their files",
    methods: ["jEdit.getModes", "jEdit.getMode"],
    run(_args, { jEdit }) {
      const rows = jEdit.getModes().map((
        { definition: { name, files, lineComment, blockComment } },
      ) => ({
        name,
        files: files ? files.split(" ") : [],
        lineComment: lineComment ?? null,
        blockComment: blockComment ?? null,
      }));
      return answer(rows, inColumns(rows.map(({ name, files }) => [name, files.join(" ")])));
    },
  }),
  editorCommand({
    ...LISTING,
    name: "actions",
    aliases: ["get-actions"],
    summary: "List the commands that move, select or edit",
    methods: ["jEdit.getActions"],
    async run(_args, _call, table) {
      const rows = await actionRows(table);
      return answer(rows, inColumns(rows.map(Object.values)));
    },
  }),
  editorCommand({
    ...LISTING,
    name: "plugins",
    aliases: ["get-plugins"],
    summary: "List the plugins",
    methods: ["jEdit.getPlugins"],
    run(_args, { jEdit }) {
      const rows = pluginRows(jEdit);
      return answer(rows, inColumns(rows.map(({ name, description }) => [name, description])));
    },
  }),
  editorCommand({
    name: "completions",
    operands: { shell: { ...choice("bash", "zsh", "fish"), name: "SHELL" } },
    summary: "Print completions for bash, zsh or fish",
    example: "bash",
    isPure: true,
    async run({ shell }, _call, table) {
      const { COMPLETIONS } = await import("../help/completions.ts");
      return answer(COMPLETIONS[shell](commandsIn(await table.families())));
    },
  }),
  editorCommand({
    ...LISTING,
    name: "get-action",
    operands: { name: text("NAME") },
    summary: "Print what an action does",
    example: "comment",
    methods: ["jEdit.getAction"],
    async run({ name }, _call, table) {
      const row = named(await actionRows(table), name, "action");
      return answer(row, [row.summary]);
    },
  }),
  editorCommand({
    ...LISTING,
    name: "get-plugin",
    operands: { name: text("NAME") },
    summary: "Print a plugin's path",
    example: "todo",
    methods: ["jEdit.getPlugin"],
    run({ name }, { jEdit }) {
      const row = named(pluginRows(jEdit), name, "plugin");
      return answer(row, [row.path]);
    },
  }),
  editorCommand({
    ...LISTING,
    name: "get-buffer-count",
    summary: "Print how many buffers are stored",
    methods: ["jEdit.getBufferCount"],
    run: (_args, { store }) => answer([...storedSessions(store)].length),
  }),
  editorCommand({
    ...LISTING,
    name: "get-jedit-home",
    aliases: ["get-j-edit-home"],
    summary: "Print the folder or URL that jed runs from",
    methods: ["jEdit.getJEditHome"],
    run: (_args, { jEdit }) => answer(jEdit.getJEditHome()),
  }),
  editorCommand({
    ...LISTING,
    name: "get-settings-directory",
    summary: "Print the settings folder",
    methods: ["jEdit.getSettingsDirectory"],
    run(_args, { jEdit }) {
      const folder = jEdit.getSettingsDirectory();
      if (folder === null) {
        throw miss("there is no settings folder; set JED_HOME, or leave out --no-settings");
      }
      return answer(folder);
    },
  }),
];

const pluginRows = (jEdit: JEdit) =>
  jEdit.getPlugins().map((plugin) => ({
    name: plugin.getName(),
    description: plugin.definition.description ?? "",
    path: plugin.getPath(),
  }));

export default { about: ABOUT };
