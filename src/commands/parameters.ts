// How a command declares its operands and flags, so that `run` gets them parsed and typed.
import { badInput, quoted } from "../errors.ts";

/** A kind of operand, or of a flag's value. */
export interface Value<T> {
  /** As help shows it. */
  readonly name: string;
  /** `label` names the operand or flag in an error. */
  read(text: string, label: string): T;
  /**
   * Spells a variable's value so that it stays text when it follows `before`. Needed only where the
   * word has a syntax of its own.
   */
  quote?(value: string, before: string, hasFlag: (name: string) => boolean): string;
}

export interface Flag<T> {
  readonly summary: string;
  readonly short?: string;
  /** Absent for a switch. */
  readonly value?: Value<unknown>;
  readonly repeats?: boolean;
  /** `texts` has an entry for each time that the flag was given. */
  read(texts: readonly string[], label: string): T;
}

/** In the order in which they are given. */
export type Operands = Readonly<Record<string, Value<unknown>>>;
/** By name in camel case: `ignoreCase` is spelt `--ignore-case`. */
export type Flags = Readonly<Record<string, Flag<unknown>>>;

export type ArgsOf<Declared extends Operands | Flags> = {
  readonly [Name in keyof Declared]: ReturnType<Declared[Name]["read"]>;
};

export function toggle(summary: string, short?: string): Flag<boolean> {
  return { summary, short, read: (texts) => texts.length > 0 };
}

export function option<T>(value: Value<T>, summary: string, short?: string): Flag<T | undefined> {
  return {
    summary,
    short,
    value,
    read: (texts, label) => texts.length > 0 ? value.read(texts[0], label) : undefined,
  };
}

export function repeated<T>(value: Value<T>, summary: string): Flag<T[]> {
  return {
    summary,
    value,
    repeats: true,
    read: (texts, label) => texts.map((text) => value.read(text, label)),
  };
}

export const text = (name: string): Value<string> => ({ name, read: (given) => given });

export function wholeNumber(name: string): Value<number> {
  return {
    name,
    read(given, label) {
      if (/^\d{1,15}$/.test(given)) return Number(given);
      throw badInput(`${label} must be a whole number, not ${quoted(given)}`);
    },
  };
}

export function choice<const Choice extends string>(...choices: Choice[]): Value<Choice> {
  return {
    name: choices.join("|"),
    read(given, label) {
      const chosen = choices.find((one) => one === given.toLowerCase());
      if (chosen !== undefined) return chosen;
      throw badInput(`${label} must be one of ${choices.join(", ")}, not ${quoted(given)}`);
    },
  };
}

/** A value that `parse` reads, or finds to be null. `wanted` completes "… is not". */
export function parsed<T>(
  name: string,
  parse: (text: string) => T | null,
  wanted: string,
): Value<T> {
  return {
    name,
    read(given) {
      const value = parse(given);
      if (value === null) throw badInput(`${quoted(given)} is not ${wanted}`);
      return value;
    },
  };
}
