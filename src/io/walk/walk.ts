import { badState, causeOf } from "../../errors.ts";
import { join, shortPath } from "../paths.ts";
import { statIfPresent } from "../system.ts";
import { Filter, type Place } from "./filter.ts";
import { Ignores } from "./ignores.ts";

/** Version control's own folders, and the drafts of a save. */
export const NEVER_WALKED = /^\.(git|hg|svn|jj)$|^\.jed-\d+-/;

export interface WalkOptions {
  /** Globs in .gitignore's syntax. With any, only the files that match one are listed. */
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** List what git ignores too. */
  readonly noIgnore?: boolean;
}

function entriesOf(folder: string): Deno.DirEntry[] {
  try {
    return [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
    throw badState(
      `cannot list ${shortPath(folder)}: ${causeOf(error)}; leave it out with --exclude`,
    );
  }
}

/** Finds files by reading folders only. Links are not followed: they may lead out, or in a circle. */
export class Walk {
  readonly warnings: string[] = [];
  readonly #filter: Filter;
  readonly #noIgnore: boolean;
  #hasIgnored = false;
  #hasFiltered = false;

  constructor({ include = [], exclude = [], noIgnore = false }: WalkOptions) {
    this.#filter = new Filter(include, exclude);
    this.#noIgnore = noIgnore;
  }

  /** Whether the globs leave in a file that was named. */
  admits(path: string): boolean {
    return this.#filter.named(path, false) !== null;
  }

  filesIn(folder: string): string[] {
    const place = this.#filter.named(folder, true);
    if (!place) return [];

    const files: string[] = [];
    this.#hasIgnored = false;
    this.#hasFiltered = false;
    this.#visit(folder, place, this.#noIgnore ? null : Ignores.above(folder), files);
    if (files.length > 0) return files;

    if (this.#hasFiltered) {
      this.warnings.push(`--include and --exclude leave no file in ${shortPath(folder)}`);
    } else if (this.#hasIgnored) {
      this.warnings.push(`${shortPath(folder)} has only ignored files; --no-ignore walks them`);
    }
    return files;
  }

  #visit(folder: string, place: Place, inherited: Ignores | null, files: string[]): void {
    const entries = entriesOf(folder);
    const ignores = inherited?.completed(folder, entries);
    const prefix = join(folder, "");
    for (let index = 0; index < entries.length; index++) {
      const { name, isFile, isDirectory } = entries[index];
      if (!(isFile || isDirectory) || NEVER_WALKED.test(name)) continue;
      const next = this.#filter.step(place, name, isDirectory);
      const path = prefix + name;
      if (!next) this.#hasFiltered = true;
      else if (ignores?.hides(name, isDirectory)) this.#hasIgnored = true;
      else if (isGarbled(path, name, entries[index - 1]?.name)) {
        this.warnings.push(`passed over ${shortPath(path)}: its name is not UTF-8; rename it`);
      } else if (isFile) files.push(path);
      else this.#visit(path, next, ignores?.inside(name) ?? null, files);
    }
  }
}

/** Deno gives U+FFFD for the bytes that are not UTF-8, and then no file, or another, has the name. */
const isGarbled = (path: string, name: string, previous?: string): boolean =>
  name.includes("\ufffd") && (name === previous || !statIfPresent(path));
