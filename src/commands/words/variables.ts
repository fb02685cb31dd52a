// `do --var`: values go into words that are already split and sorted, so they stay text.
import { badInput, quoted } from "../../errors.ts";
import { flagsOf } from "../command.ts";
import type { Value } from "../parameters.ts";
import type { ScannedCall } from "./words.ts";

export type Variables = ReadonlyMap<string, string>;

const REFERENCE = /(\$\{[A-Za-z_]\w*\})/;

export function readVariables(assignments: readonly string[]): Variables {
  return new Map(assignments.map((assignment) => {
    const [, name, value] = /^([A-Za-z_]\w*)=(.*)$/s.exec(assignment) ?? [];
    if (name === undefined) throw badInput(`--var takes NAME=VALUE, not ${quoted(assignment)}`);
    return [name, value];
  }));
}

export function withVariables(scanned: ScannedCall, variables: Variables): ScannedCall {
  const { command, operands, flags } = scanned;
  const hasFlag = (name: string): boolean => name in flags;

  function fill(word: string, kind: Value<unknown> | undefined): string {
    let filled = "";
    // A quoted value leaves the syntax around it as a plain character would.
    let before = "";
    word.split(REFERENCE).forEach((part, index) => {
      const value = index % 2 === 1 ? variables.get(part.slice(2, -1)) : undefined;
      filled += value === undefined ? part : kind?.quote?.(value, before, hasFlag) ?? value;
      before += value === undefined ? part : "0";
    });
    return filled;
  }

  const kinds = Object.values(command.operands ?? {});
  const known = flagsOf(command);
  const filledFlags = Object.entries(flags).map(([name, words]) => [
    name,
    words.map((word) => fill(word, known[name].value)),
  ]);
  return {
    ...scanned,
    operands: operands.map((word, index) => fill(word, kinds[index])),
    flags: Object.fromEntries(filledFlags),
  };
}
