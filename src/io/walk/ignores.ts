// What git ignores, from all of its sources and in its order.
import { baseName, followLinks, join, parentOf } from "../paths.ts";
import { mayRead } from "../system.ts";
import { GitConfig, readGitFile, readGitText, resolved, userGitFile } from "./git_config.ts";
import { trackedPaths } from "./git_index.ts";
import { Patterns } from "./patterns.ts";

/** No pattern singles it out, so one that matches it matches every name. */
const ANY_NAME = "\u{10ffff}";

interface List {
  readonly patterns: Patterns;
  /** How much of a path from the top leads to the folder that the patterns start from. */
  readonly cut: number;
}

class Repository {
  readonly gitFolder: string;
  readonly ignoresCase: boolean;
  readonly #commonFolder: string;
  readonly #config: GitConfig;
  readonly #top: string;
  #tracked: Set<string> | undefined;

  constructor(top: string, gitFolder: string) {
    const common = readGitText(join(gitFolder, "commondir"))?.trimEnd();
    this.#top = top;
    this.gitFolder = gitFolder;
    this.#commonFolder = common ? resolved(common, gitFolder) : gitFolder;
    this.#config = new GitConfig(gitFolder, this.#commonFolder);
    this.ignoresCase = this.#config.isOn("core.ignorecase");
  }

  /** The weaker comes first. */
  get excludeFiles(): string[] {
    const chosen = this.#config.get("core.excludesfile");
    const ofUser = chosen === undefined ? userGitFile("ignore") : resolved(chosen, this.#top);
    return [ofUser, join(this.#commonFolder, "info", "exclude")];
  }

  /** Whether the index has this path, or one inside it. */
  tracks(path: string): boolean {
    this.#tracked ??= this.#readTracked();
    return this.#tracked.has(this.#folded(path));
  }

  #folded(path: string): string {
    return this.ignoresCase ? path.toLowerCase() : path;
  }

  #readTracked(): Set<string> {
    const hashBytes = this.#config.get("extensions.objectformat") === "sha256" ? 32 : 20;
    const tracked = new Set<string>();
    for (const name of trackedPaths(this.gitFolder, hashBytes)) {
      let path = this.#folded(name);
      while (path && !tracked.has(path)) {
        tracked.add(path);
        path = path.slice(0, Math.max(path.lastIndexOf("/"), 0));
      }
    }
    return tracked;
  }
}

function lookAt(path: string): Deno.FileInfo | null {
  try {
    return mayRead(path) ? Deno.lstatSync(path) : null;
  } catch {
    return null;
  }
}

/** Where `.git` leads. In a linked worktree or a submodule it is a file. */
function gitFolderOf(top: string): string | null {
  const path = join(top, ".git");
  if (!lookAt(path)) return null;
  const pointer = /^gitdir: (.+)/.exec(readGitText(path) ?? "");
  const folder = pointer ? resolved(pointer[1], top) : path;
  return mayRead(folder) ? followLinks(folder) : folder;
}

function isRepository(top: string): boolean {
  const gitFolder = gitFolderOf(top);
  return gitFolder !== null && lookAt(join(gitFolder, "HEAD")) !== null;
}

/** The rules for the names in one folder. */
export class Ignores {
  readonly #repository: Repository | null;
  /** The folder's path from the top, with a last slash unless it is the top. */
  readonly #prefix: string;
  /** The strongest comes first. */
  readonly #lists: readonly List[];
  /** The folder is ignored, and entered only for the files that are tracked. */
  readonly #isIgnored: boolean;

  private constructor(
    repository: Repository | null,
    prefix: string,
    lists: readonly List[],
    isIgnored = false,
  ) {
    this.#repository = repository;
    this.#prefix = prefix;
    this.#lists = lists;
    this.#isIgnored = isIgnored;
  }

  static #atTop(top: string): Ignores {
    const gitFolder = gitFolderOf(top);
    const repository = gitFolder === null ? null : new Repository(top, gitFolder);
    let ignores = new Ignores(repository, "", []);
    for (const path of repository?.excludeFiles ?? []) ignores = ignores.#with(path);
    return ignores;
  }

  /**
   * The rules that a named folder inherits: from the top of its repository, or, outside one, from
   * the working directory. It is walked even if it is ignored itself.
   */
  static above(folder: string): Ignores {
    const chain = [folder];
    while (parentOf(chain[0]) !== chain[0]) chain.unshift(parentOf(chain[0]));
    const top = chain.findLast(isRepository) ?? chain.findLast(gitFolderOf) ??
      chain.find((one) => one === Deno.cwd()) ?? folder;

    let ignores = Ignores.#atTop(top);
    for (const next of chain.slice(chain.indexOf(top) + 1)) {
      // Git does not follow a link that is named .gitignore.
      const own = join(parentOf(next), ".gitignore");
      ignores = (lookAt(own)?.isFile ? ignores.#with(own) : ignores).inside(baseName(next));
    }
    if (!ignores.#isIgnored) return ignores;

    // A list that would leave nothing of it, as `*` does, yields to the naming too.
    const anything = ignores.#prefix + ANY_NAME;
    const lists = ignores.#lists.filter(({ patterns, cut }) =>
      !patterns.verdict(anything.slice(cut), false)
    );
    return new Ignores(ignores.#repository, ignores.#prefix, lists);
  }

  /** Adds what the folder itself holds. A repository inside another has only its own rules. */
  completed(folder: string, entries: readonly Deno.DirEntry[]): Ignores {
    const isNested = this.#prefix !== "" && entries.some(({ name }) => name === ".git") &&
      isRepository(folder);
    const inherited = isNested ? Ignores.#atTop(folder) : this;
    const hasOwn = entries.some(({ name, isFile }) => isFile && name === ".gitignore");
    return hasOwn ? inherited.#with(join(folder, ".gitignore")) : inherited;
  }

  /** What a folder in this one inherits. */
  inside(name: string): Ignores {
    const isIgnored = this.#matches(name, true);
    return new Ignores(this.#repository, `${this.#prefix}${name}/`, this.#lists, isIgnored);
  }

  hides(name: string, isFolder: boolean): boolean {
    return this.#matches(name, isFolder) && !this.#repository?.tracks(this.#prefix + name);
  }

  #matches(name: string, isFolder: boolean): boolean {
    if (this.#isIgnored) return true;
    for (const { patterns, cut } of this.#lists) {
      const verdict = patterns.verdict(this.#prefix.slice(cut) + name, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  #with(path: string): Ignores {
    const bytes = readGitFile(path);
    if (!bytes) return this;
    const patterns = Patterns.parse(bytes, this.#repository?.ignoresCase ?? false);
    const lists = [{ patterns, cut: this.#prefix.length }, ...this.#lists];
    return new Ignores(this.#repository, this.#prefix, lists, this.#isIgnored);
  }
}
