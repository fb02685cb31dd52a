// The tools, with descriptions and schemas that come from the command table.
import { type Command, type Commands, flagsOf, usageOf } from "../commands/command.ts";
import type { Flag, Flags } from "../commands/parameters.ts";
import type { ScannedCall } from "../commands/words/words.ts";
import { kebabCase } from "../editor/actions.ts";
import type { Calls } from "./calls.ts";
import type { Reply } from "./replies.ts";

export type Input = Readonly<Record<string, unknown>>;
type Schema = Record<string, unknown>;

export interface Tool {
  readonly name: string;
  readonly description: string;
  readonly schema: Schema;
  readonly isReadOnly: boolean;
  /** The input fits the schema. */
  run(input: Input): Promise<Reply>;
}

const STRINGS = { type: "array", items: { type: "string" } };
const FILES = { ...STRINGS, minItems: 1, description: "Files or directories" };

const FIND_FLAGS = "regex ignoreCase word perLine in first context lines include exclude encoding";
const EDIT_FLAGS = "include exclude strict validate encoding";
/** The commands that the description of `edit` lists. Any other action is a step too. */
const STEPS =
  `replace,insert-line,set-selected-text,delete-line,comment,uncomment,key set,key unset,
ensure-line,ensure-block,header`;

const ADDRESSES = "LINES is 12, 10-20, 5-$, /regex/, /from/-/to/ or {Class.method}.";

function schemaOf({ summary: description, value, repeats }: Flag<unknown>): Schema {
  if (repeats) return { ...STRINGS, description };
  if (!value) return { type: "boolean", description };
  return { type: value.name === "N" ? "integer" : "string", description };
}

function objectOf(required: Schema, optional: Schema): Schema {
  const properties = { ...required, ...optional };
  return {
    type: "object",
    properties,
    required: Object.keys(required),
    additionalProperties: false,
  };
}

function flagsNamed(command: Command, names: string): Flags {
  const all = flagsOf(command);
  return Object.fromEntries(names.split(" ").map((name) => [name, all[kebabCase(name)]]));
}

const schemasOf = (flags: Flags): Schema =>
  Object.fromEntries(Object.entries(flags).map(([name, flag]) => [name, schemaOf(flag)]));

/** The flags among an input, as the command line would have scanned them. */
function scannedFlags(input: Input, flags: Flags): ScannedCall["flags"] {
  const given = Object.keys(flags).filter((name) => (input[name] ?? false) !== false);
  return Object.fromEntries(
    given.map((name) => [kebabCase(name), [input[name]].flat().map(String)]),
  );
}

function queryTool(name: string, command: Command, flagNames: string, calls: Calls): Tool {
  const flags = flagsNamed(command, flagNames);
  const operands = Object.keys(command.operands ?? {});
  const required = Object.fromEntries(operands.map((operand) => [operand, { type: "string" }]));
  return {
    name,
    description: `${command.summary}. ${ADDRESSES}`,
    schema: objectOf({ ...required, files: FILES }, schemasOf(flags)),
    isReadOnly: true,
    run: (input) =>
      calls.ask({
        command,
        operands: operands.map((operand) => String(input[operand])),
        files: input.files as string[],
        flags: scannedFlags(input, flags),
      }),
  };
}

function stepUsage(command: Command): string {
  const flags = Object.entries(command.flags ?? {}).filter(([name]) => name !== "from");
  const spelt = flags.map(([name, { value }]) =>
    `--${kebabCase(name)}${value ? ` ${value.name}` : ""}`
  );
  const usage = usageOf(command).replace(" [FILE...]", "");
  return spelt.length > 0 ? `${usage} [${spelt.join(" ")}]` : usage;
}

function editTool(script: Command, steps: readonly Command[], calls: Calls): Tool {
  const flags = flagsNamed(script, EDIT_FLAGS);
  const description = [
    "Run steps on each file, all or nothing, and return the diff. Line ends and encodings are kept.",
    `A step is a command's words, as in ["replace","old","new","--expect","1"]; text is literal,`,
    `and goes after "--" if it starts with a dash. "-l", LINES narrows any step. ${ADDRESSES}`,
  ].join(" ");
  const required = {
    files: FILES,
    steps: { type: "array", minItems: 1, items: { ...STRINGS, minItems: 1 } },
  };
  const write = { type: "boolean", description: "Save the files; otherwise only show the diff" };
  return {
    name: "edit",
    description: [description, ...steps.map(stepUsage)].join("\n"),
    schema: objectOf(required, { write, ...schemasOf(flags) }),
    isReadOnly: false,
    run: (input) =>
      calls.edit({
        files: input.files as string[],
        steps: input.steps as string[][],
        write: input.write === true,
        flags: scannedFlags(input, flags),
      }),
  };
}

export async function toolsOf(table: Commands, calls: Calls): Promise<Tool[]> {
  async function command(name: string): Promise<Command> {
    return (await table.named(name.split(" ")[0])).find((one) => one.name === name)!;
  }

  const steps = await Promise.all(STEPS.split(/,\s*/).map(command));
  return [
    queryTool("read", await command("text"), "lines encoding", calls),
    queryTool("find", await command("find"), FIND_FLAGS, calls),
    queryTool("symbols", await command("symbols"), "include exclude", calls),
    editTool(await command("do"), steps, calls),
  ];
}
