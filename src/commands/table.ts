import type { EditPlugin } from "../editor/plugins.ts";
import { type Command, type Commands, commandsIn, type Family, wordsOf } from "./command.ts";

type FamilyFile = { default: Record<string, readonly Command[]> };

/** A call loads these in turn until it finds its command, so the most used come first. */
const FAMILY_FILES: (() => Promise<FamilyFile>)[] = [
  () => import("./families/edit.ts"),
  () => import("./families/scripts.ts"),
  () => import("./families/search.ts"),
  () => import("./families/files.ts"),
  () => import("./families/keys.ts"),
  () => import("./families/ensure.ts"),
  () => import("./families/select.ts"),
  () => import("./families/read.ts"),
  () => import("./families/names.ts"),
  () => import("./families/convert.ts"),
  () => import("./families/markers.ts"),
  () => import("./families/props.ts"),
  () => import("./families/registers.ts"),
  () => import("./families/window.ts"),
  () => import("./families/methods.ts"),
  () => import("./families/about.ts"),
];

/** Importing a module again goes through Deno's loader again, and a call looks its command up twice. */
const loaded: Promise<FamilyFile>[] = [];
const load = (index: number): Promise<FamilyFile> => loaded[index] ??= FAMILY_FILES[index]();

/** The families as help lists them. */
const ORDER = `files read search names keys ensure select insert comment delete format convert
  scripts history markers props registers folds move scroll window dialogs methods about`;

/** The built-in commands, and those of plugins. */
export class Table implements Commands {
  #plugged: readonly Command[] = [];

  async addPlugins(plugins: readonly EditPlugin[]): Promise<void> {
    if (plugins.length === 0) return;
    const { commandsOf } = await import("./plugged.ts");
    this.#plugged = commandsOf(plugins, commandsIn(await this.families()));
  }

  /** The command that a call's first word names, or the members of a group such as `markers`. */
  async named(word: string): Promise<Command[]> {
    const isNamed = (command: Command): boolean => wordsOf(command).includes(word);
    for (const index of FAMILY_FILES.keys()) {
      const found = Object.values((await load(index)).default).flat().filter(isNamed);
      if (found.length > 0) return found;
    }
    return this.#plugged.filter(isNamed);
  }

  async families(): Promise<Family[]> {
    const order = ORDER.split(/\s+/);
    const files = await Promise.all(FAMILY_FILES.keys().map(load));
    const builtIn = files.flatMap((file) => Object.entries(file.default))
      .map(([name, commands]) => ({ name, commands }))
      .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
    if (this.#plugged.length === 0) return builtIn;
    return [...builtIn, { name: "plugins", commands: this.#plugged }];
  }
}
