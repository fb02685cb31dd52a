import {
  type Command,
  type Commands,
  type Family,
  firstWordOf,
  flagsOf,
  usageOf,
} from "../command.ts";
import type { Flag } from "../parameters.ts";
import { scanCall } from "../words/words.ts";

const WIDTH = 100;
const NAME_WIDTH = 12;

/** Long families of alike names are summed up; `jed help FAMILY` lists them. */
const SHORTENED: Record<string, string> = {
  move: "go-to-next-word, go-to-end-of-line and more, each with --select",
  scroll: "scroll-down-page, center-caret, set-first-line and more",
  window: "split-horizontally, unsplit, set-message, panels list|show|hide and more",
  methods: "get-line-count, get-caret-line, is-dirty and the rest of jEdit's API",
  props: "props get|set|unset|list, and typed getters and setters",
};

function namesOf({ commands }: Family): string[] {
  const groups = Map.groupBy(commands, firstWordOf);
  return [...groups].map(([first, group]) =>
    `${first} ${group.map(({ name }) => name.split(" ")[1] ?? "").join("|")}`.trim()
  );
}

function wrap(name: string, items: readonly string[]): string {
  const lines = [`  ${name}`.padEnd(NAME_WIDTH)];
  items.forEach((item, index) => {
    if (lines.at(-1)!.length + item.length + 2 > WIDTH) lines.push(" ".repeat(NAME_WIDTH));
    lines[lines.length - 1] += ` ${item}${index < items.length - 1 ? "," : ""}`;
  });
  return lines.join("\n");
}

export const spellFlag = (name: string, { short, value }: Flag<unknown>): string =>
  `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value.name}` : ""}`;

export const exampleOf = ({ name, example }: Command): string => `jed ${name} ${example}`.trim();

/** One command in full, or each of a group in short. */
export function commandHelp(commands: readonly Command[]): string {
  if (commands.length > 1) {
    return commands.map((one) =>
      `jed ${usageOf(one)}\n    ${one.summary}\n    Example: ${exampleOf(one)}`
    ).join("\n");
  }
  const [command] = commands;
  const flags = Object.entries(flagsOf(command)).map(([name, flag]) =>
    `  ${flag.short ? "" : "    "}${spellFlag(name, flag)}`.padEnd(25) + ` ${flag.summary}`
  );
  return [
    `Usage: jed ${usageOf(command)} [flags]`,
    [`${command.summary}.`, command.details].filter(Boolean).join("\n"),
    `Example: ${exampleOf(command)}`,
    `Flags\n${flags.join("\n")}`,
  ].join("\n\n");
}

function familyHelp({ commands }: Family): string {
  const width = Math.max(...commands.map(({ name }) => name.length));
  return commands.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}`).join("\n");
}

const overview = (families: readonly Family[]): string =>
  `jed: a text editor with no window. Usage: jed COMMAND OPERANDS [FILE...] [flags]

  jed key set services.db.image pg:17 -w compose.yml  say what should be so
  jed comment -l '{Cart.total}' --diff cart.py        see a change without making it
  jed select-line 12 app.py | jed comment | jed save  a pipeline
  jed replace old new -w src/                         many files, all or nothing

Commands
${
    families.map((family) =>
      wrap(family.name, SHORTENED[family.name] ? [SHORTENED[family.name]] : namesOf(family))
    ).join("\n")
  }

Flags of every action
  -l LINES  select first     -w  save         -p  print the text     -q  print nothing
  --diff    print a patch    --check  exit 1 on a change             --mode NAME, --encoding NAME
  --fresh   from the disk    --validate, --allow-none                --include, --exclude GLOB

LINES: 12  5-$  .  @a  /re/  !/re/  /re/+1  /from/-/to/g  {NAME}  1,3     POS: 12  12:5  @a  /re/
Exit: 0 done, 1 no match or --check, 2 bad input, 3 a file or its state
More: jed COMMAND --help, jed help FAMILY, jed --version`;

/** Help on everything, a family or a command. */
export async function helpOn(topic: readonly string[], table: Commands): Promise<string> {
  const families = await table.families();
  if (topic.length === 0) return overview(families);

  const family = families.find(({ name }) => name === topic[0]);
  if (family && topic.length === 1) return familyHelp(family);

  const scanned = await scanCall([...topic, "--help"], table);
  return commandHelp("help" in scanned ? scanned.help : [scanned.command]);
}
