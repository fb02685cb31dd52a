// From a call's words to its command and arguments.
import { badInput, quoted } from "../errors.ts";
import {
  Arguments,
  type Command,
  commandsIn,
  fileCountOf,
  firstWordOf,
  flagsOf,
  type FlagTable,
  isSpelling,
  usageOf,
} from "./command.ts";
import type { Table } from "./table.ts";

export type Parsed = { readonly command: Command; readonly args: Arguments } | {
  readonly help: readonly Command[];
};

export interface Scanned {
  readonly positional: readonly string[];
  readonly flags: Readonly<Record<string, unknown>>;
}

/**
 * Reads words that leave nothing to decide: each flag is known, stands alone and comes once. That
 * spares most calls the parser's loading time. Null leaves the words to the parser.
 */
export function scanPlain(words: readonly string[], known: FlagTable): Scanned | null {
  const positional: string[] = [];
  const flags: Record<string, string | string[] | true> = {};
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (!word.startsWith("-")) {
      positional.push(word);
      continue;
    }
    const name = Object.keys(known).find((name) => isSpelling(word, name, known[name]));
    if (name === undefined || name in flags) return null;
    if (!known[name].value) flags[name] = true;
    else if (!words[++at] || words[at].startsWith("-")) return null;
    else flags[name] = known[name].repeats ? [words[at]] : words[at];
  }
  return { positional, flags };
}

function split(
  command: Command,
  { positional, flags }: Scanned,
): Arguments {
  const isReplaced = command.operandFlag !== undefined && flags[command.operandFlag] !== undefined;
  const names = (command.operands ?? []).slice(isReplaced ? 1 : 0);
  const usage = `usage: jed ${usageOf(command)}`;
  if (positional.length < names.length) {
    throw badInput(`${command.name} needs ${names[positional.length]}; ${usage}`);
  }
  const files = positional.slice(names.length);
  const most = fileCountOf(command);
  if (files.length > most) {
    const hint = command.kind === "editor" ? "" : "; for several files use 'jed do'";
    throw badInput(`${quoted(files[most])} is one argument too many; ${usage}${hint}`);
  }
  return new Arguments(positional.slice(0, names.length), files, flags);
}

async function parseArguments(command: Command, words: readonly string[]): Promise<Parsed> {
  const scanned = scanPlain(words, flagsOf(command)) ??
    await (await import("./parser.ts")).scan(command, words);
  return scanned ? { command, args: split(command, scanned) } : { help: [command] };
}

/** Reads one command from its words. */
export async function parse(table: Table, words: readonly string[]): Promise<Parsed> {
  const [first, second] = words;
  const named = await table.named(first);
  const single = named.find(({ name }) => !name.startsWith(`${first} `));
  if (single) return parseArguments(single, words.slice(1));
  const member = named.find(({ name }) => name === `${first} ${second}`);
  if (member) return parseArguments(member, words.slice(2));
  if (named.length === 0) {
    const { unknownCommand } = await import("./parser.ts");
    throw await unknownCommand(
      first,
      commandsIn(await table.families()).map(firstWordOf),
    );
  }
  if (second !== "--help" && second !== "-h") {
    throw badInput(
      `${first} needs one of: ${named.map(({ name }) => name.split(" ")[1]).join(", ")}`,
    );
  }
  return { help: named };
}
