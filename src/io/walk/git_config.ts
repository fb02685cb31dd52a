// Git's settings, read without running git.
import { followLinks, isAbsolute, join, parentOf } from "../paths.ts";
import { environment, mayRead } from "../system.ts";
import { Patterns } from "./patterns.ts";

const MOST_INCLUDE_DEPTH = 10;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", b: "\b", "\n": "" };
const SECTION = /\[(?<section>[\w.-]+)(?:\s+"(?<part>(?:[^"\\\n]|\\.)*)")?\]/;
const VALUE = /(?:[^\n"\\#;]|\\[^]|"(?:[^\n"\\]|\\[^])*")*/;
const ITEM = new RegExp(
  `[#;].*|${SECTION.source}|(?<key>[a-z][\\w-]*)[ \\t]*(?:=(?<value>${VALUE.source}))?`,
  "gi",
);

/** Git passes over a file of its own that it cannot read. */
export function readGitFile(path: string): Uint8Array | null {
  try {
    return mayRead(path) ? Deno.readFileSync(path) : null;
  } catch {
    return null;
  }
}

export function readGitText(path: string): string | null {
  const bytes = readGitFile(path);
  return bytes && new TextDecoder().decode(bytes).replaceAll("\r\n", "\n");
}

const home = (): string | undefined => environment("HOME") ?? environment("USERPROFILE");

/** A path as git writes one: from the home folder, from `base`, or in full. */
export function resolved(path: string, base: string): string {
  if (path.startsWith("~/")) return join(home() ?? "/", path.slice(2));
  return isAbsolute(path) ? path : join(base, path);
}

export function userGitFile(name: string): string {
  return join(environment("XDG_CONFIG_HOME") ?? resolved("~/.config", ""), "git", name);
}

function unquoted(value: string): string {
  return value.trim().replace(/\\([^])|"/g, (_, escaped = "") => ESCAPES[escaped] ?? escaped);
}

/** Names are in lower case, but for the quoted part of a section's. */
function* settingsIn(text: string): Generator<[name: string, value: string]> {
  let prefix = "";
  for (const match of text.matchAll(ITEM)) {
    const { section, part, key, value = "true" } = match.groups!;
    if (section) prefix = section.toLowerCase() + (part ? `.${part.replace(/\\(.)/g, "$1")}` : "");
    else if (key) yield [`${prefix}.${key.toLowerCase()}`, unquoted(value)];
  }
}

/** The settings of one repository, from all their files in git's order. */
export class GitConfig {
  readonly #values = new Map<string, string>();
  readonly #gitFolder: string;

  /** The two folders differ in a linked worktree. */
  constructor(gitFolder: string, commonFolder: string) {
    this.#gitFolder = gitFolder;
    if (!isTrue(environment("GIT_CONFIG_NOSYSTEM"))) {
      this.#read(environment("GIT_CONFIG_SYSTEM") ?? "/etc/gitconfig");
    }
    const chosen = environment("GIT_CONFIG_GLOBAL");
    const ofUser = chosen ? [chosen] : [userGitFile("config"), resolved("~/.gitconfig", "")];
    for (const path of [...ofUser, join(commonFolder, "config")]) this.#read(path);
    if (this.isOn("extensions.worktreeconfig")) this.#read(join(gitFolder, "config.worktree"));

    for (let index = 0; index < Number(environment("GIT_CONFIG_COUNT")); index++) {
      const name = environment(`GIT_CONFIG_KEY_${index}`);
      if (!name) break;
      this.#values.set(name.toLowerCase(), environment(`GIT_CONFIG_VALUE_${index}`) ?? "");
    }
  }

  get(name: string): string | undefined {
    return this.#values.get(name);
  }

  isOn(name: string): boolean {
    return isTrue(this.get(name));
  }

  #read(path: string, depth = 0): void {
    if (depth > MOST_INCLUDE_DEPTH) return;
    const folder = parentOf(path);
    for (const [name, value] of settingsIn(readGitText(path) ?? "")) {
      this.#values.set(name, value);
      if (this.#isInclude(name, folder)) this.#read(resolved(value, folder), depth + 1);
    }
  }

  #isInclude(name: string, folder: string): boolean {
    const condition = /^includeif\.(gitdir|gitdir\/i|onbranch):(.+)\.path$/.exec(name);
    if (!condition) return name === "include.path";

    const kind = condition[1];
    const glob = condition[2].replace(/\/$/, "/**");
    if (kind === "onbranch") {
      const head = /^ref: refs\/heads\/(.+)/.exec(readGitText(join(this.#gitFolder, "HEAD")) ?? "");
      return head !== null && matches(glob, head[1], false);
    }
    const full = glob.replace(/^[~.](?=\/)/, (start) => {
      return followLinks(start === "~" ? home() ?? "/" : folder);
    });
    return matches(isAbsolute(full) ? full : `**/${full}`, this.#gitFolder, kind === "gitdir/i");
  }
}

const isTrue = (value = ""): boolean => /^(true|yes|on|-?[1-9]\d*)$/i.test(value);

function matches(glob: string, path: string, ignoresCase: boolean): boolean {
  const patterns = Patterns.of([`/${glob.replace(/^\//, "")}`], ignoresCase);
  return patterns.verdict(path.replace(/^\//, ""), false) === true;
}
