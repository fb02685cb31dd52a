// The pages of the manual that come from the command table.
import { type Command, commandsIn, usageOf } from "../src/commands/command.ts";
import { exampleOf, spellFlag } from "../src/commands/help/help.ts";
import type { Flags } from "../src/commands/parameters.ts";
import { QUERY_FLAGS, SHARED_FLAGS } from "../src/commands/shared_flags.ts";
import { kebabCase } from "../src/editor/actions.ts";
import { Table } from "../src/commands/table.ts";

const FAMILIES = await new Table().families();
const NOTICE = "<!-- Written by `deno task docs` from the command table. -->";
const SHARED: Flags = SHARED_FLAGS;

const code = (text: string): string => `\`${text}\``;
const prose = (text: string): string =>
  text.replaceAll("\n", " ").replaceAll("<", "&lt;").replace(/[*$\\]/g, "\\$&");
const row = (cells: readonly string[]): string =>
  `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const table = (heads: string[], rows: string[][]): string =>
  [heads, heads.map(() => "---"), ...rows].map(row).join("\n");

function describe(command: Command): string[] {
  const flags = Object.entries(command.flags ?? {});
  const own = flags.filter(([name, flag]) => SHARED[name] !== flag);
  const shared = flags.filter(([name, flag]) => SHARED[name] === flag).map(([name]) =>
    code(`--${kebabCase(name)}`)
  );
  const lines = [
    prose([`${command.summary}.`, command.details].filter(Boolean).join(" ")),
    ...own.map(([name, flag]) =>
      `${code(spellFlag(kebabCase(name), flag))}: ${prose(flag.summary)}`
    ),
    ...shared.length > 0 ? [`Takes ${shared.join(", ")}`] : [],
    ...command.aliases ? [`Also named ${command.aliases.map(code).join(", ")}`] : [],
  ];
  return [
    code(usageOf(command)),
    command.kind === "editor" ? "" : command.kind,
    lines.join("<br>"),
    code(exampleOf(command)),
  ];
}

const QUERY_NAMES = Object.keys(QUERY_FLAGS).map((name) => code(`--${kebabCase(name)}`)).join(", ");

const commandsPage = (): string =>
  [
    "# Commands",
    NOTICE,
    "[The command line](command-line.md) explains buffers, addresses, output and exit codes.",
    `Every action takes the flags below, but for \`--answer\`. Every query takes ${QUERY_NAMES}. All commands take \`--fresh\` and \`--no-settings\`.`,
    table(
      ["flag", "effect"],
      Object.entries(SHARED).map((
        [name, flag],
      ) => [code(spellFlag(kebabCase(name), flag)), flag.summary]),
    ),
    ...FAMILIES.map(({ name, commands }) =>
      `## ${name}\n\n${
        table(["command", "kind", "what it does", "example"], commands.map(describe))
      }`
    ),
  ].join("\n\n") + "\n";

const CLASSES: Record<string, string> = {
  jEdit: "jEdit",
  view: "View",
  statusBar: "StatusBar",
  selection: "Selection",
  textArea: "JEditTextArea",
  buffer: "Buffer",
  marker: "Marker",
  Macros: "Macros",
};

function apiPage(): string {
  const uses = commandsIn(FAMILIES).flatMap(({ name, methods = [] }) =>
    methods.map((entry) => {
      const [call, ...rest] = entry.split(" ");
      return { call, command: code(["jed", name, ...rest].join(" ")) };
    })
  );
  const sections = Object.entries(CLASSES).map(([object, className]) => {
    const byCall = Map.groupBy(
      uses.filter(({ call }) => call.startsWith(`${object}.`)),
      ({ call }) => call,
    );
    const rows = [...byCall].sort(([a], [b]) => a < b ? -1 : 1).map(([call, all]) => [
      code(call.split(".")[1]),
      code(`${call}()`),
      all.map(({ command }) => command).join(", "),
    ]);
    return `## ${className}\n\n${table(["jEdit's method", "library", "command"], rows)}`;
  });
  return [
    "# jEdit's API in jed",
    NOTICE,
    "`deno doc mod.ts` gives each method's overloads. [The library](library.md) gives the conventions.",
    ...sections,
  ].join("\n\n") + "\n";
}

export const PAGES: Record<string, () => string> = {
  "docs/commands.md": commandsPage,
  "docs/api.md": apiPage,
};

if (import.meta.main) {
  for (const [path, write] of Object.entries(PAGES)) {
    Deno.writeTextFileSync(new URL(`../${path}`, import.meta.url), write());
  }
}
