// The one place that knows the argument parser.
import {
  buildApplication,
  buildCommand,
  buildRouteMap,
  run,
  text_en,
} from "npm:@stricli/core@1.3.0";
import { badInput, causeOf, quoted } from "../../errors.ts";
import { type Command, flagsOf } from "../command.ts";
import type { Flag, Flags } from "../parameters.ts";
import { adviceOnCall, adviceOnFlag } from "./habits.ts";
import { flagSpelt, type Scanned } from "./plain.ts";

type Given = Readonly<Record<string, string | string[] | boolean | undefined>>;

/** Runs Stricli, and returns what it would have printed. */
async function consult(
  root: Parameters<typeof buildApplication>[0],
  name: string,
  words: readonly string[],
): Promise<{ output: string; problem: string }> {
  const said = { output: "", problem: "" };
  const application = buildApplication(root, {
    name,
    scanner: { allowArgumentEscapeSequence: true },
    documentation: { disableAnsiColor: true },
    localization: {
      text: {
        ...text_en,
        exceptionWhileParsingArguments: causeOf,
        noCommandRegisteredForInput: ({ corrections }) => corrections.slice(0, 3).join(" or "),
      },
    },
  });
  await run(application, words, {
    process: {
      stdout: { write: (text) => said.output += text },
      stderr: { write: (text) => said.problem += text },
    },
  });
  return said;
}

/** Stricli would take the value in `--with --` or `-l12` for something else. */
function joinValues(words: readonly string[], flags: Flags): string[] {
  const takesValue = (word: string): boolean => Boolean(flags[flagSpelt(word, flags) ?? ""]?.value);
  const joined: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === "--") return joined.concat(words.slice(at));
    if (!word.startsWith("-")) joined.push(word);
    else if (takesValue(word) && words[at + 1]?.startsWith("-")) {
      joined.push(`${word}=${words[++at]}`);
    } else if (/^-\w[^a-z=]/i.test(word) && takesValue(word.slice(0, 2))) {
      joined.push(word.slice(0, 2), word.slice(2));
    } else if (/^--[a-z][\w-]+=/i.test(word) && /=$|\n/.test(word)) {
      joined.push(...word.split(/=(.*)/s, 2));
    } else joined.push(word);
  }
  return joined;
}

function declarationOf({ summary: brief, value, repeats }: Flag<unknown>): unknown {
  if (!value) return { kind: "boolean", brief, optional: true, withNegated: false };
  return { kind: "parsed", parse: String, brief, optional: true, variadic: repeats };
}

function valuesOf(given: Given): Scanned["flags"] {
  const values: Record<string, string[]> = {};
  for (const [name, value] of Object.entries(given)) {
    if (value === true) values[name] = [""];
    else if (value !== undefined && value !== false) values[name] = [value].flat();
  }
  return values;
}

function badWords(command: Command, words: readonly string[], problem: string): Error {
  const flags = flagsOf(command);
  for (const word of words.slice(0, words.includes("--") ? words.indexOf("--") : undefined)) {
    const advice = flagSpelt(word.split("=")[0], flags) ? undefined : adviceOnFlag(word);
    if (advice) return badInput(`${command.name} has no flag ${word}; ${advice}`);
  }

  const cause = problem.trim().replace(/^./, (first) => first.toLowerCase());
  const remedy = `see 'jed ${command.name} --help'; text that starts with - goes after --`;
  return badInput(`${cause} (${remedy})`);
}

/** Null where the words ask for help. */
export async function scan(command: Command, words: readonly string[]): Promise<Scanned | null> {
  const flags = flagsOf(command);
  const entries = Object.entries(flags);
  const declarations = entries.map(([name, flag]) => [name, declarationOf(flag)]);
  const aliases = entries.flatMap(([name, { short }]) => short ? [[short, name]] : []);

  let found: Scanned | undefined;
  const root = buildCommand<Record<string, never>, string[]>({
    func(given, ...positional) {
      found = { flags: valuesOf(given), positional };
    },
    docs: { brief: command.summary },
    parameters: {
      flags: Object.fromEntries(declarations),
      aliases: Object.fromEntries(aliases),
      positional: { kind: "array", parameter: { parse: String, brief: "" } },
    },
  });

  const { output, problem } = await consult(root, `jed ${command.name}`, joinValues(words, flags));
  if (found) return found;
  if (output) return null;
  throw badWords(command, words, problem);
}

async function nearestTo(word: string, names: readonly string[]): Promise<string> {
  const empty = buildCommand({ func() {}, parameters: {}, docs: { brief: "" } });
  const routes = buildRouteMap({
    routes: Object.fromEntries(names.map((name) => [name, empty])),
    docs: { brief: "" },
  });
  const near = (await consult(routes as never, "jed", [word.slice(0, 60)])).problem.trim();
  return near ? `did you mean ${near}?` : "see 'jed --help'";
}

export async function unknownCommand(
  words: readonly string[],
  names: readonly string[],
): Promise<Error> {
  const advice = adviceOnCall(words) ?? await nearestTo(words[0], names);
  return badInput(`there is no command ${quoted(words[0])}; ${advice}`);
}
