import { badInput, quoted } from "../errors.ts";
import { Mode, type ModeDefinition } from "./mode.ts";
import { BRACE_MODES } from "./modes/braces.ts";
import { CONFIG_MODES, UNKNOWN_MODE } from "./modes/config.ts";
import { MARKUP_MODES } from "./modes/markup.ts";
import { OTHER_MODES } from "./modes/others.ts";
import { SCRIPT_MODES } from "./modes/scripts.ts";

/** Endings that say nothing of a file's type, as in `config.yml.example`. */
const WRAPPER = /(\.(bak|old|orig|in|dist|example|sample|template|default|local|new)|~)$/;

const hasWord = (words: string | undefined, word: string): boolean =>
  words !== undefined && ` ${words.toLowerCase()} `.includes(` ${word} `);

/** The program that a `#!` line runs, past `env` and with no version. */
function interpreterOf(firstLine: string): string | undefined {
  if (!firstLine.startsWith("#!")) return undefined;
  const words = firstLine.slice(2).trim().toLowerCase().split(/\s+/)
    .map((word) => word.slice(word.lastIndexOf("/") + 1));
  return words.find((word) => !/^(env|busybox|npx|-.*|.*=.*)$/.test(word))
    ?.replace(/[-@]?[\d.]+$/, "");
}

/** Every mode that an editor knows, and the choice of one for a file. */
export class Catalog {
  /** Earlier ones win, so those that users add stand first. */
  #modes = [...BRACE_MODES, ...SCRIPT_MODES, ...MARKUP_MODES, ...OTHER_MODES, ...CONFIG_MODES]
    .map((definition) => new Mode(definition));
  #index: { exact: Map<string, Mode>; globs: [string[], Mode][] } | undefined;

  get all(): Mode[] {
    return this.#modes.toSorted((a, b) => a.getName() < b.getName() ? -1 : 1);
  }

  /** A definition with a known name changes only the fields that it gives. */
  add(definition: ModeDefinition): void {
    const name = definition.name.toLowerCase();
    const known = this.#modes.find((mode) => mode.getName() === name);
    const files = [definition.files, known?.definition.files].filter(Boolean).join(" ");
    const mode = new Mode({ ...known?.definition, ...definition, name, files });
    this.#modes = [mode, ...this.#modes.filter((other) => other !== known)];
    this.#index = undefined;
  }

  /** By its name, an alias or one of its extensions. */
  named(name: string): Mode | null {
    const key = name.toLowerCase();
    if (!/^\S+$/.test(key)) return null;
    return this.#modes.find((mode) => mode.getName() === key) ??
      this.#modes.find((mode) => hasWord(mode.definition.aliases, key)) ??
      this.#modes.find((mode) => hasWord(mode.definition.files, `*.${key}`)) ?? null;
  }

  require(name: string): Mode {
    const mode = this.named(name);
    if (mode) return mode;
    throw badInput(`there is no mode ${quoted(name)}; 'jed modes' lists them`);
  }

  /** `paths` are a file's name and, for a link, that of its target. */
  detect(paths: Iterable<string>, head: string): Mode {
    const firstLine = head.slice(0, 256).split("\n", 1)[0];
    for (const path of paths) {
      let name = path.toLowerCase().replaceAll("\\", "/");
      while (true) {
        const mode = this.#forPath(name);
        if (mode) return mode;
        if (!WRAPPER.test(name)) break;
        name = name.replace(WRAPPER, "");
      }
    }
    const interpreter = interpreterOf(firstLine);
    return this.#modes.find(({ definition }) =>
      interpreter
        ? hasWord(definition.interpreters, interpreter)
        : definition.firstLine && new RegExp(definition.firstLine).test(firstLine)
    ) ?? this.named(UNKNOWN_MODE)!;
  }

  /** A whole name wins, then a pattern that fixes the ending, then an extension, then the rest. */
  #forPath(path: string): Mode | undefined {
    const { exact, globs } = this.#index ??= this.#buildIndex();
    const names = path.split("/");
    const name = names.at(-1)!;
    const withFolder = names.slice(-2).join("/");
    const byGlob = (isOpenEnded: boolean): Mode | undefined =>
      globs.find(([parts]) =>
        (parts.at(-1) === "") === isOpenEnded &&
        fits(parts.some((part) => part.includes("/")) ? withFolder : name, parts)
      )?.[1];
    let mode = exact.get(withFolder) ?? exact.get(name) ?? byGlob(false);
    for (let dot = name.indexOf("."); !mode && dot >= 0; dot = name.indexOf(".", dot + 1)) {
      mode = exact.get(`*${name.slice(dot)}`);
    }
    return mode ?? byGlob(true);
  }

  #buildIndex(): { exact: Map<string, Mode>; globs: [string[], Mode][] } {
    const exact = new Map<string, Mode>();
    const globs: [string[], Mode][] = [];
    for (const mode of this.#modes) {
      for (const glob of mode.definition.files?.toLowerCase().split(" ") ?? []) {
        const isExact = !glob.includes("*", glob.startsWith("*.") ? 1 : 0);
        if (!isExact) globs.push([glob.split("*"), mode]);
        else if (glob && !exact.has(glob)) exact.set(glob, mode);
      }
    }
    return { exact, globs };
  }
}

/** Whether a name has these parts in order, from its start to its end. */
function fits(name: string, parts: readonly string[]): boolean {
  if (!name.startsWith(parts[0])) return false;
  let at = parts[0].length;
  for (const part of parts.slice(1, -1)) {
    if ((at = name.indexOf(part, at)) < 0) return false;
    at += part.length;
  }
  return name.slice(at).endsWith(parts.at(-1)!);
}
