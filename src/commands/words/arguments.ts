// From operands and flags as text to the typed arguments that a command declares.
import { kebabCase } from "../../editor/actions.ts";
import { badInput } from "../../errors.ts";
import type { Call } from "../call.ts";
import type { Flags } from "../parameters.ts";
import { SHARED_FLAGS, type SharedArgs } from "../shared_flags.ts";
import type { ScannedCall } from "./words.ts";

const CLASHING_OUTPUTS = [["write", "print", "diff"], ["write", "print", "check"]];

function refuseClashes({ command, flags }: ScannedCall): void {
  const withJson = [["json", "print"], ["json", "diff"]];
  for (const group of [command.exclusive ?? [], ...CLASHING_OUTPUTS, ...withJson]) {
    const [first, second] = group.map(kebabCase).filter((name) => name in flags);
    if (second) throw badInput(`--${first} and --${second} do not go together`);
  }
}

export function readArguments(scanned: ScannedCall, call: Call): SharedArgs {
  const { command, operands, files, flags } = scanned;
  refuseClashes(scanned);

  const args: Record<string, unknown> = { files };
  const declared: Flags = { ...SHARED_FLAGS, ...command.flags };
  for (const [name, flag] of Object.entries(declared)) {
    const spelt = kebabCase(name);
    args[name] = flag.read(flags[spelt] ?? [], `--${spelt}`);
  }

  const standIns = command.operandFlag ? flags[command.operandFlag] ?? [] : [];
  const texts = [...operands, ...standIns.map((path) => call.readText(path))];
  Object.entries(command.operands ?? {}).forEach(([name, value], index) => {
    args[name] = value.read(texts[index], value.name);
  });

  // Each field came from the declaration that gives it its type.
  return args as unknown as SharedArgs;
}
