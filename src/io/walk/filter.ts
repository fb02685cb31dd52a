// --include and --exclude.
import { baseName, isWindows, shortPath } from "../paths.ts";
import { Patterns, type Verdict } from "./patterns.ts";

/** People write the paths that their shell would take. */
const patternsOf = (globs: readonly string[]): Patterns =>
  Patterns.of(globs.map((glob) => glob.replace(/^(!?)\.\//, "$1/")));

/** A place in a walk. A glob may start from the working directory or from the folder named. */
export interface Place {
  /** The ways to spell the path. */
  readonly spellings: readonly string[];
  readonly isIncluded: boolean;
}

export class Filter {
  readonly #include: Patterns;
  readonly #exclude: Patterns;
  readonly #includesAll: boolean;
  readonly #isEmpty: boolean;

  constructor(include: readonly string[], exclude: readonly string[]) {
    this.#include = patternsOf(include);
    this.#exclude = patternsOf(exclude);
    this.#includesAll = include.every((glob) => glob.startsWith("!"));
    this.#isEmpty = include.length + exclude.length === 0;
  }

  /** The place of something named on the command line; null if it is left out. */
  named(path: string, isFolder: boolean): Place | null {
    let place: Place | null = { spellings: [""], isIncluded: this.#includesAll };
    if (path === Deno.cwd()) return place;

    const short = shortPath(path);
    const names = short === path ? [baseName(path)] : short.split(isWindows ? "\\" : "/");
    for (const [index, name] of names.entries()) {
      place &&= this.step(place, name, isFolder || index < names.length - 1);
    }
    return place && { ...place, spellings: ["", ...place.spellings] };
  }

  /** The place of a name in a folder; null if it is left out. */
  step(folder: Place, name: string, isFolder: boolean): Place | null {
    if (this.#isEmpty) return folder;
    const spellings = folder.spellings.map((path) => path ? `${path}/${name}` : name);
    const verdict = (patterns: Patterns): Verdict =>
      spellings.map((path) => patterns.verdict(path, isFolder)).find((one) => one !== undefined);
    if (verdict(this.#exclude)) return null;

    const isIncluded = verdict(this.#include) ?? folder.isIncluded;
    return isIncluded || isFolder ? { spellings, isIncluded } : null;
  }
}
