// From a call's words to its command.
import { JEdit } from "../editor/jedit.ts";
import { usingRegisters } from "../editor/registers.ts";
import { Workspace } from "../editor/workspace.ts";
import { badInput, causeOf } from "../errors.ts";
import { defaultFolders, type Folders } from "../io/folders.ts";
import { join } from "../io/paths.ts";
import { mayRead, statIfPresent } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import { Store } from "../session/store.ts";
import { printAnswer, printLines } from "./output.ts";
import { perform } from "./perform.ts";
import { obtainPermissions } from "./permissions.ts";
import { Table } from "./table.ts";
import { forgetTextsRead } from "./texts.ts";
import { parse } from "./words.ts";

export const VERSION = "0.1.0";

/** The user's folders, unless they cannot be looked into. Optional ones are skipped quietly. */
function usableFolders(isOptional: boolean): Folders | null {
  const folders = defaultFolders();
  if (isOptional && !(folders && mayRead(folders.settings))) return null;
  try {
    if (!folders) throw new Error("there is no home folder");
    for (const folder of new Set([folders.settings, folders.state])) {
      if (!mayRead(folder)) throw new Error(`${folder} may not be read`);
      statIfPresent(join(folder, "properties"));
    }
    return folders;
  } catch (error) {
    warn(
      `going on without settings or sessions, since ${
        causeOf(error)
      }; set JED_HOME, or pass --no-settings`,
    );
    return null;
  }
}

async function printHelp(table: Table, topic: readonly string[]): Promise<void> {
  const { commandHelp, familyHelp, overview } = await import("./help.ts");
  const families = await table.families();
  const family = families.find(({ name }) => name === topic[0]);
  if (topic.length === 0) return printLines([overview(families)]);
  if (family && topic.length === 1) return printLines([familyHelp(family)]);
  const parsed = await parse(table, [...topic, "--help"]);
  if ("help" in parsed) printLines([commandHelp(parsed.help)]);
}

export async function dispatch(given: readonly string[]): Promise<void> {
  const words = given[0] === "--no-settings" && given.length > 1 ? hoist(given) : given;
  if (words.length === 0) throw badInput("no command was given; see 'jed --help'");
  if (words[0] === "--version" || words[0] === "-V") return printLines([`jed ${VERSION}`]);
  const flagWords = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  const usesSettings = !flagWords.includes("--no-settings");
  const isHelp = words[0] === "help" || flagWords.includes("--help") || flagWords.includes("-h");
  const table = new Table();
  const isPure = isHelp ||
    (await table.named(words[0])).some((one) => one.kind === "editor" && one.isPure);
  if (!isPure) obtainPermissions(usesSettings);
  const folders = usesSettings ? usableFolders(isPure) : null;
  const jEdit = new JEdit(() => new Workspace({ folders, isCommand: true, onNote: warn }));
  await table.addPlugins(await jEdit.loadPlugins());
  if (["help", "--help", "-h"].includes(words[0])) {
    return printHelp(
      table,
      flagWords.slice(1).filter((word) => word[0] !== "-"),
    );
  }
  const parsed = await parse(table, words);
  if ("help" in parsed) return printLines([(await import("./help.ts")).commandHelp(parsed.help)]);
  const { command, args } = parsed;
  const store = new Store(folders);
  // A program may call `main` many times.
  forgetTextsRead();
  using _registers = usingRegisters(store.registers);
  jEdit.workspace.dialogs.prepare(args.values("answer"));
  const call = { jEdit, store, table, args, operands: args.operands };
  if (command.kind !== "editor") return await perform(command, call);
  const found = await command.run(call);
  if (found) printAnswer(found, args.has("json"));
}

/** Moves a flag from before the command to the end of its flags. */
function hoist([flag, ...words]: readonly string[]): string[] {
  return words.toSpliced(words.includes("--") ? words.indexOf("--") : words.length, 0, flag);
}
