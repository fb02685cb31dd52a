// The files that a search goes through.
import { compileRegex } from "../edit/search.ts";
import { badState, causeOf } from "../errors.ts";
import { join } from "../io/paths.ts";
import { statIfPresent } from "../io/system.ts";
import { NEVER_WALKED } from "../io/walk/walk.ts";
import { MiscUtilities } from "./misc_utilities.ts";
import { StandardUtilities } from "./standard_utilities.ts";
import type { View } from "./view.ts";

const nameFilter = (glob: string): RegExp =>
  compileRegex(`^(?:${StandardUtilities.globToRE(glob)})$`, "is");

/**
 * The files for `SearchAndReplace.setSearchFileSet`.
 *
 * ```ts
 * import { createEditor, CurrentBufferSet } from "../../mod.ts";
 * const files: SearchFileSet = new CurrentBufferSet();
 * console.log(files.getFiles(createEditor({ settings: null }).getActiveView())); // [ "Untitled-1" ]
 * ```
 */
export abstract class SearchFileSet {
  /** The paths, in the order in which they are searched. */
  abstract getFiles(view: View): string[];

  /** How many files there are. */
  getFileCount(view: View): number {
    return this.getFiles(view).length;
  }

  /** The first path, or null. */
  getFirstFile(view: View): string | null {
    return this.getFiles(view).at(0) ?? null;
  }

  /** The path after another, or after null the first. Null after the last. */
  getNextFile(view: View, path: string | null): string | null {
    const files = this.getFiles(view);
    return files[path === null ? 0 : files.indexOf(path) + 1] ?? null;
  }
}

/**
 * The view's buffer, which is what a search looks at unless it is told otherwise.
 *
 * ```ts
 * import { SearchAndReplace } from "../../mod.ts";
 * SearchAndReplace.setSearchFileSet(new CurrentBufferSet());
 * ```
 */
export class CurrentBufferSet extends SearchFileSet {
  /** The path of the view's buffer. */
  getFiles(view: View): string[] {
    return [view.getBuffer().getPath()];
  }
}

/**
 * The open buffers whose names match a glob, in any letter case.
 *
 * ```ts
 * import { SearchAndReplace } from "../../mod.ts";
 * SearchAndReplace.setSearchFileSet(new AllBufferSet("*.{c,h}"));
 * ```
 */
export class AllBufferSet extends SearchFileSet {
  readonly #filter: RegExp;

  /** The buffers that match when the search is made. Every view has them all. */
  constructor(glob = "*", _view?: View | null) {
    super();
    this.#filter = nameFilter(glob);
  }

  /** The paths of the buffers. */
  getFiles(view: View): string[] {
    const buffers = view.getBuffers().filter((buffer) => this.#filter.test(buffer.getName()));
    return buffers.map((buffer) => buffer.getPath());
  }
}

/**
 * A list of files, open or not.
 *
 * ```ts
 * import { SearchAndReplace } from "../../mod.ts";
 * SearchAndReplace.setSearchFileSet(new BufferListSet(["README.md", "deno.json"]));
 * ```
 */
export class BufferListSet extends SearchFileSet {
  readonly #paths: readonly string[];

  /** The files at these paths, or of these buffers. */
  constructor(files: Iterable<string | { getPath(): string }>) {
    super();
    this.#paths = Array.from(files, (file) => typeof file === "string" ? file : file.getPath());
  }

  /** The paths, as they were given. */
  getFiles(_view: View): string[] {
    return this.#paths.slice();
  }
}

/**
 * The files in a folder whose names match a glob, in any letter case. As in jEdit, hidden files and
 * those that git ignores count. Links and version control's own folders do not, and a search passes
 * over binary files.
 *
 * ```ts
 * import { SearchAndReplace } from "../../mod.ts";
 * SearchAndReplace.setSearchFileSet(new DirectoryListSet("src", "*.ts", true));
 * ```
 */
export class DirectoryListSet extends SearchFileSet {
  readonly #folder: string;
  readonly #filter: RegExp;
  readonly #recurses: boolean;

  /** The files that are there when the search is made; with `recurse`, in the folders below too. */
  constructor(directory: string, glob = "*", recurse = false) {
    super();
    this.#folder = MiscUtilities.canonPath(directory);
    this.#filter = nameFilter(glob);
    this.#recurses = recurse;
  }

  /** The absolute paths, by name. */
  getFiles(_view: View): string[] {
    const folder = this.#folder;
    if (!statIfPresent(folder)?.isDirectory) {
      throw badState(`there is no folder ${folder} to search`);
    }
    return [...this.#filesIn(Deno.realPathSync(folder))];
  }

  *#filesIn(folder: string): Generator<string> {
    for (const { name, isFile, isDirectory } of entriesOf(folder)) {
      if (isFile && this.#filter.test(name)) yield join(folder, name);
      if (isDirectory && this.#recurses) yield* this.#filesIn(join(folder, name));
    }
  }
}

function entriesOf(folder: string): Deno.DirEntry[] {
  try {
    return [...Deno.readDirSync(folder)]
      .filter(({ name }) => !NEVER_WALKED.test(name))
      .sort((a, b) => StandardUtilities.compareStrings(a.name, b.name, true));
  } catch (error) {
    throw badState(`cannot search ${folder}: ${causeOf(error)}`);
  }
}
