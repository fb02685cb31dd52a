// The one place that knows the argument parser.
import {
  buildApplication,
  buildCommand,
  buildRouteMap,
  run,
  text_en,
} from "npm:@stricli/core@1.3.0";
import { badInput, causeOf, quoted } from "../errors.ts";
import { type Command, flagsOf, type FlagTable, isSpelling } from "./command.ts";
import type { Scanned } from "./words.ts";

/** Runs Stricli, and returns what it would have printed. */
async function consult(
  root: Parameters<typeof buildApplication>[0],
  name: string,
  words: readonly string[],
) {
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
function joinValues(words: readonly string[], flags: FlagTable): string[] {
  const takesValue = (word: string): boolean =>
    Object.entries(flags).some(([name, flag]) => flag.value && isSpelling(word, name, flag));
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

/** Null where the words ask for help. */
export async function scan(command: Command, words: readonly string[]): Promise<Scanned | null> {
  const flags = flagsOf(command);
  const entries = Object.entries(flags);
  let found: Scanned | undefined;
  const root = buildCommand<Record<string, never>, string[]>({
    func: (given, ...positional) => void (found = { flags: given, positional }),
    docs: { brief: command.summary },
    parameters: {
      flags: Object.fromEntries(entries.map(([name, { summary: brief, value, repeats }]) => [
        name,
        value
          ? {
            kind: "parsed",
            parse: String,
            brief,
            placeholder: value,
            optional: true,
            variadic: repeats,
          }
          : { kind: "boolean", brief, optional: true, withNegated: false },
      ])) as Record<string, never>,
      aliases: Object.fromEntries(
        entries.flatMap(([name, { short }]) => short ? [[short, name]] : []),
      ),
      positional: { kind: "array", parameter: { parse: String, brief: "" } },
    },
  });
  const { output, problem } = await consult(root, `jed ${command.name}`, joinValues(words, flags));
  if (found) return found;
  if (output) return null;
  throw badInput(
    `${
      problem.trim().replace(/^./, (first) => first.toLowerCase())
    } (see 'jed ${command.name} --help'; text that starts with - goes after --)`,
  );
}

export async function unknownCommand(word: string, names: readonly string[]): Promise<Error> {
  const stub = buildCommand({ func() {}, parameters: {}, docs: { brief: "" } });
  const routes = buildRouteMap({
    routes: Object.fromEntries(names.map((name) => [name, stub])),
    docs: { brief: "" },
  });
  const near = word.startsWith("-")
    ? ""
    : (await consult(routes as never, "jed", [word.slice(0, 60)])).problem.trim();
  return badInput(
    `there is no command ${quoted(word)}; ${near ? `did you mean ${near}?` : "see 'jed --help'"}`,
  );
}
