import type { JEdit } from "../../editor/jedit.ts";
import { badInput, miss, quoted } from "../../errors.ts";
import { answer, type Command, commandsIn, JSON_FLAG } from "../command.ts";
import type { Table } from "../table.ts";

const LISTING = { flags: JSON_FLAG, example: "--json" };

const inColumns = (rows: readonly string[][]): string[] => {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, rest]) => `${name.padEnd(width)}  ${rest}`.trimEnd());
};

const actionRows = async (table: Table) =>
  commandsIn(await table.families()).filter(({ kind }) => kind === "action").map((
    { name, summary },
  ) => ({
    name,
    summary,
  }));

function named<Row extends { name: string }>(
  rows: readonly Row[],
  name: string,
  noun: string,
): Row {
  const row = rows.find((one) => one.name === name);
  if (row) return row;
  throw miss(`there is no ${noun} ${quoted(name)}; 'jed ${noun}s' lists them`);
}

const ABOUT: Command[] = [
  {
    kind: "editor",
    ...LISTING,
    name: "modes",
    aliases: ["get-modes"],
    summary: "List the modes and their files",
    methods: ["jEdit.getModes", "jEdit.getMode"],
    run({ jEdit }) {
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
  },
  {
    kind: "editor",
    ...LISTING,
    name: "actions",
    aliases: ["get-actions"],
    summary: "List the commands that move, select or edit",
    methods: ["jEdit.getActions"],
    async run({ table }) {
      const rows = await actionRows(table);
      return answer(rows, inColumns(rows.map(Object.values)));
    },
  },
  {
    kind: "editor",
    ...LISTING,
    name: "plugins",
    aliases: ["get-plugins"],
    summary: "List the plugins",
    methods: ["jEdit.getPlugins"],
    run({ jEdit }) {
      const rows = pluginRows(jEdit);
      return answer(rows, inColumns(rows.map(({ name, description }) => [name, description])));
    },
  },
  {
    kind: "editor",
    name: "completions",
    operands: ["SHELL"],
    summary: "Print completions for bash, zsh or fish",
    example: "bash",
    isPure: true,
    async run({ table, operands: [shell] }) {
      const { COMPLETIONS } = await import("../completions.ts");
      const write = COMPLETIONS.get(shell);
      if (!write) {
        throw badInput(`there are no completions for ${quoted(shell)}; choose bash, zsh or fish`);
      }
      return answer(write(commandsIn(await table.families())));
    },
  },
  {
    kind: "editor",
    ...LISTING,
    name: "get-action",
    operands: ["NAME"],
    summary: "Print what an action does",
    example: "comment",
    methods: ["jEdit.getAction"],
    async run({ table, operands }) {
      const row = named(await actionRows(table), operands[0], "action");
      return answer(row, [row.summary]);
    },
  },
  {
    kind: "editor",
    ...LISTING,
    name: "get-plugin",
    operands: ["NAME"],
    summary: "Print a plugin's path",
    example: "todo",
    methods: ["jEdit.getPlugin"],
    run({ jEdit, operands }) {
      const row = named(pluginRows(jEdit), operands[0], "plugin");
      return answer(row, [row.path]);
    },
  },
  {
    kind: "editor",
    ...LISTING,
    name: "get-buffer-count",
    summary: "Print how many buffers are stored",
    methods: ["jEdit.getBufferCount"],
    run: ({ store }) => answer([...store.all()].length),
  },
  {
    kind: "editor",
    ...LISTING,
    name: "get-jedit-home",
    aliases: ["get-j-edit-home"],
    summary: "Print the folder or URL that jed runs from",
    methods: ["jEdit.getJEditHome"],
    run: ({ jEdit }) => answer(jEdit.getJEditHome()),
  },
  {
    kind: "editor",
    ...LISTING,
    name: "get-settings-directory",
    summary: "Print the settings folder",
    methods: ["jEdit.getSettingsDirectory"],
    run({ jEdit }) {
      const folder = jEdit.getSettingsDirectory();
      if (folder === null) {
        throw miss("there is no settings folder; set JED_HOME, or leave out --no-settings");
      }
      return answer(folder);
    },
  },
];

const pluginRows = (jEdit: JEdit) =>
  jEdit.getPlugins().map((plugin) => ({
    name: plugin.getName(),
    description: plugin.definition.description ?? "",
    path: plugin.getPath(),
  }));

export default { about: ABOUT };
