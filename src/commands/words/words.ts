// From a call's words to its command, with its operands, files and flags still as text.
import { badInput, quoted } from "../../errors.ts";
import { statIfPresent } from "../../io/system.ts";
import {
  type Command,
  type Commands,
  commandsIn,
  fileCountOf,
  firstWordOf,
  flagsOf,
  usageOf,
} from "../command.ts";
import { type Scanned, scanPlain } from "./plain.ts";

export interface ScannedCall {
  readonly command: Command;
  /** Without the last, where a flag stands in for that. */
  readonly operands: readonly string[];
  readonly files: readonly string[];
  readonly flags: Scanned["flags"];
}

export interface HelpRequest {
  readonly help: readonly Command[];
}

/** Where the first operand is optional, a word that names a file is that file. */
function withOptionalOperand({ optionalWith }: Command, scanned: Scanned): readonly string[] {
  const { positional, flags } = scanned;
  if (optionalWith === undefined || !(optionalWith in flags)) return positional;
  const [first = "-"] = positional;
  const isFile = first === "-" || (/^[^\n]{1,255}$/.test(first) && statIfPresent(first) !== null);
  return isFile ? ["", ...positional] : positional;
}

function sortOut(command: Command, scanned: Scanned): ScannedCall {
  const { flags } = scanned;
  const positional = withOptionalOperand(command, scanned);
  const isReplaced = command.operandFlag !== undefined && command.operandFlag in flags;
  const wanted = Object.values(command.operands ?? {}).slice(0, isReplaced ? -1 : undefined);
  if (positional.length < wanted.length) {
    const { name } = wanted[positional.length];
    throw badInput(`${command.name} needs ${name}; usage: jed ${usageOf(command)}`);
  }

  const files = positional.slice(wanted.length);
  const most = fileCountOf(command);
  if (files.length > most) {
    const extra = quoted(files[most]);
    throw badInput(`${extra} is one argument too many; usage: jed ${usageOf(command)}`);
  }
  return { command, operands: positional.slice(0, wanted.length), files, flags };
}

async function scanFor(
  command: Command,
  words: readonly string[],
): Promise<ScannedCall | HelpRequest> {
  const scanned = scanPlain(words, flagsOf(command)) ??
    await (await import("./parser.ts")).scan(command, words);
  return scanned ? sortOut(command, scanned) : { help: [command] };
}

export async function scanCall(
  words: readonly string[],
  table: Commands,
): Promise<ScannedCall | HelpRequest> {
  const [first, second] = words;
  const named = await table.named(first);
  if (named.length === 0) {
    const { unknownCommand } = await import("./parser.ts");
    throw await unknownCommand(words, commandsIn(await table.families()).map(firstWordOf));
  }

  const single = named.find(({ name }) => !name.startsWith(`${first} `));
  if (single) return scanFor(single, words.slice(1));

  const member = named.find(({ name }) => name === `${first} ${second}`);
  if (member) return scanFor(member, words.slice(2));

  if (second === "--help" || second === "-h") return { help: named };
  const members = named.map(({ name }) => name.split(" ")[1]);
  throw badInput(`${first} needs one of: ${members.join(", ")}`);
}
