import { badInput, quoted } from "../errors.ts";
import { Mode, type ModeDefinition, revised } from "./mode.ts";
import { A_TO_D } from "./modes/a_to_d.ts";
import { DIALECTS, RIVALS, shownMarks } from "./modes/by_content.ts";
import { E_TO_L } from "./modes/e_to_l.ts";
import { M_TO_R } from "./modes/m_to_r.ts";
import { S_TO_Z } from "./modes/s_to_z.ts";

/** Text whose type nothing gives away. */
const UNKNOWN_MODE = "plain";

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

/** A file's name in lower case, then with each of its wrappers taken off. */
function* namesOf(path: string): Generator<string> {
  let name = path.toLowerCase().replaceAll("\\", "/");
  yield name;
  while (WRAPPER.test(name)) {
    name = name.replace(WRAPPER, "");
    yield name;
  }
}

/** Whether a path ends in a name, or folders and a name, that a glob matches. */
function fits(path: string, glob: string): boolean {
  if (!path.endsWith(glob.slice(glob.lastIndexOf("*") + 1))) return false;
  const name = path.split("/").slice(-glob.split("/").length).join("/");
  const [first, ...others] = glob.split("*");
  if (!name.startsWith(first)) return false;

  let at = first.length;
  for (const part of others.slice(0, -1)) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return others.length === 0 ? name === first : name.slice(at).endsWith(others.at(-1)!);
}

const fitsAny = (path: string, globs: string): boolean =>
  [...namesOf(path)].some((name) => globs.split(" ").some((glob) => fits(name, glob)));

interface Index {
  /** Whole names, with or without a folder, and extensions as `*.x`. */
  readonly exact: Map<string, Mode>;
  /** The other globs: those that fix the ending, those that do not, and those of a whole folder. */
  readonly globs: Record<"closed" | "open" | "folder", [string, Mode][]>;
}

const BUILT_IN = [...A_TO_D, ...E_TO_L, ...M_TO_R, ...S_TO_Z].map((one) => new Mode(one));

/** Editors that add no mode share one, which a server would otherwise build for each call. */
const INDEXES = new WeakMap<readonly Mode[], Index>();

/** Every mode that an editor knows, and the choice of one for a file. */
export class Catalog {
  /** Earlier ones win, so those that users add stand first. */
  #modes: readonly Mode[] = BUILT_IN;
  /** What users have said of each mode. It outranks whatever a file's content suggests. */
  readonly #added = new Map<string, ModeDefinition>();
  /** Dialects are kept, since the lexer tells modes apart by identity. */
  readonly #dialects = new Map<object, Mode>();

  get all(): Mode[] {
    return this.#modes.toSorted((a, b) => a.getName() < b.getName() ? -1 : 1);
  }

  /** A definition with a known name changes only the fields that it gives. */
  add(definition: ModeDefinition): void {
    const name = definition.name.toLowerCase();
    const known = this.#modes.find((mode) => mode.getName() === name);
    const files = [definition.files, known?.definition.files].filter(Boolean).join(" ");
    const mode = new Mode(revised(known?.definition ?? { name }, { ...definition, name, files }));

    this.#modes = [mode, ...this.#modes.filter((other) => other !== known)];
    this.#added.set(name, { ...this.#added.get(name), ...definition, name });
    this.#dialects.clear();
  }

  /** By its name, an alias or one of its extensions. */
  named(name: string): Mode | null {
    const key = name.toLowerCase();
    if (!/^\S+$/.test(key)) return null;
    const known = this.#modes.find((mode) => mode.getName() === key) ??
      this.#modes.find((mode) => hasWord(mode.definition.aliases, key));
    if (known) return known;

    const owner = this.#modes.find((mode) => hasWord(mode.definition.files, `*.${key}`));
    return owner ? this.dialectOf(owner, `.${key}`, "") : null;
  }

  require(name: string): Mode {
    const mode = this.named(name);
    if (mode) return mode;
    throw badInput(`there is no mode ${quoted(name)}; 'jed modes' lists them`);
  }

  /** `paths` are a file's name and, for a link, that of its target. `head` is how it begins. */
  detect(paths: Iterable<string>, head: string): Mode {
    const tried: string[] = [];
    for (const path of paths) {
      for (const name of namesOf(path)) {
        const mode = this.#forName(name);
        if (mode) return this.dialectOf(this.#rivalOf(mode, name, head) ?? mode, name, head);
        tried.push(name);
      }
    }

    const mode = this.#forFirstLine(head.slice(0, 256).split("\n", 1)[0]) ??
      this.#forFolder(tried) ?? this.named(UNKNOWN_MODE)!;
    return this.dialectOf(mode, "", head);
  }

  /** A mode in the form that a file's name and content call for, such as fixed-form Fortran. */
  dialectOf(mode: Mode, path: string, head: string): Mode {
    const name = mode.getName();
    const dialect = DIALECTS[name]?.find(({ files, content }) =>
      (files === undefined || fitsAny(path, files)) && (!content || content.test(head))
    );
    const changes = dialect?.changes ?? shownMarks(name, head);
    if (!changes) return mode;
    if (dialect && this.#dialects.has(dialect)) return this.#dialects.get(dialect)!;

    const { files: _, ...added } = this.#added.get(name) ?? {};
    const made = new Mode(revised({ ...mode.definition, ...changes }, added));
    if (dialect) this.#dialects.set(dialect, made);
    return made;
  }

  /** Another language that uses the same file names, where the content is plainly in it. */
  #rivalOf(mode: Mode, path: string, head: string): Mode | null {
    const name = mode.getName();
    if (fitsAny(path, this.#added.get(name)?.files?.toLowerCase() ?? "")) return null;
    const rival = RIVALS[name]?.find(([files, content]) =>
      fitsAny(path, files) && content.test(head)
    );
    return rival ? this.named(rival[2]) : null;
  }

  #forFirstLine(firstLine: string): Mode | undefined {
    const interpreter = interpreterOf(firstLine);
    return this.#modes.find(({ definition }) =>
      interpreter
        ? hasWord(definition.interpreters, interpreter)
        : definition.firstLine && new RegExp(definition.firstLine).test(firstLine)
    );
  }

  /** A whole name wins, then a pattern that fixes the ending, then an extension, then the rest. */
  #forName(path: string): Mode | undefined {
    const { exact, globs } = this.#indexed();
    const names = path.split("/");
    const name = names.at(-1)!;
    const byGlob = (list: [string, Mode][]): Mode | undefined =>
      list.find(([glob]) => fits(path, glob))?.[1];

    let mode = exact.get(names.slice(-2).join("/")) ?? exact.get(name) ?? byGlob(globs.closed);
    for (let dot = name.indexOf("."); !mode && dot >= 0; dot = name.indexOf(".", dot + 1)) {
      mode = exact.get(`*${name.slice(dot)}`);
    }
    return mode ?? byGlob(globs.open);
  }

  /** A folder says least of all: a script in `cron.d` is still a script. */
  #forFolder(paths: readonly string[]): Mode | undefined {
    return this.#indexed().globs.folder.find(([glob]) => paths.some((path) => fits(path, glob)))
      ?.[1];
  }

  #indexed(): Index {
    const known = INDEXES.get(this.#modes);
    if (known) return known;

    const { exact, globs }: Index = {
      exact: new Map(),
      globs: { closed: [], open: [], folder: [] },
    };
    for (const mode of this.#modes) {
      for (const glob of mode.definition.files?.toLowerCase().split(" ") ?? []) {
        if (glob.endsWith("/*") && !this.#added.has(mode.getName())) {
          globs.folder.push([glob, mode]);
        } else if (glob.endsWith("*")) globs.open.push([glob, mode]);
        else if (glob.includes("*", glob.startsWith("*.") ? 1 : 0)) globs.closed.push([glob, mode]);
        else if (glob && !exact.has(glob)) exact.set(glob, mode);
      }
    }
    INDEXES.set(this.#modes, { exact, globs });
    return { exact, globs };
  }
}
