import { baseName, isAbsolute, isWindows, join } from "../io/paths.ts";
import { environment } from "../io/system.ts";
import { StandardUtilities } from "./standard_utilities.ts";

const SEPARATOR = isWindows ? String.raw`[\\/]` : "/";
const LAST_SEPARATORS = new RegExp(`${SEPARATOR}+$`);
const FIRST_SEPARATORS = new RegExp(`^${SEPARATOR}+`);
/** `.` or `..` at the start of a path. */
const FIRST_DOTS = new RegExp(String.raw`^(\.\.?)(?:${SEPARATOR}|$)`);
const HOME = new RegExp(`^~(?=${SEPARATOR}|$)`);

const withoutLastSeparators = (path: string): string => path.replace(LAST_SEPARATORS, "");

/**
 * Paths as text. Nothing here looks at the disk.
 *
 * ```ts
 * console.log(MiscUtilities.constructPath("/srv/app", "../main.c")); // /srv/main.c
 * ```
 */
export class MiscUtilities {
  private constructor() {}

  /** The last name in a path. */
  static getFileName(path: string): string {
    return path.length === 1 ? path : baseName(withoutLastSeparators(path));
  }

  /** The last name in a path, up to its first dot. */
  static getFileNameNoExtension(path: string): string {
    return MiscUtilities.getFileName(path).split(".")[0];
  }

  /** The same as `getFileNameNoExtension`. */
  static getBaseName(path: string): string {
    return MiscUtilities.getFileNameNoExtension(path);
  }

  /** The last name in a path, up to its last dot. */
  static getCompleteBaseName(path: string): string {
    return MiscUtilities.getFileName(path).replace(/\.[^.]*$/, "");
  }

  /** The last name in a path, from its last dot on; empty if it has none. */
  static getFileExtension(path: string): string {
    return /\.[^.]*$/.exec(MiscUtilities.getFileName(path))?.[0] ?? "";
  }

  /** The path without its last name. It ends in a separator, or is empty. */
  static getParentOfPath(path: string): string {
    const bare = withoutLastSeparators(path);
    return bare === "" ? path.slice(0, 1) : bare.slice(0, bare.length - baseName(bare).length);
  }

  /** Whether a path starts at a root or at `~`, or is a URL. */
  static isAbsolutePath(path: string): boolean {
    return isAbsolute(path) || HOME.test(path) || /^[a-z][\w+.-]+:\//i.test(path);
  }

  /** The path with the home folder in place of `~`, and with no `file:` before it. */
  static canonPath(path: string): string {
    const home = (): string => environment(isWindows ? "USERPROFILE" : "HOME") ?? "~";
    return path.replace(/^file:(\/\/)?/, "").replace(HOME, home);
  }

  /** Two paths with one separator between. */
  static concatPath(parent: string, path: string): string {
    return join(parent || "/", path.replace(FIRST_SEPARATORS, ""));
  }

  /**
   * Where a path leads from the folder `parent`, or from the working directory if that is null;
   * and where `further` leads from there. Only a `.` or `..` that begins a path is resolved.
   */
  static constructPath(parent: string | null, path: string, further?: string): string {
    if (further !== undefined) {
      return MiscUtilities.constructPath(MiscUtilities.constructPath(parent, path), further);
    }
    if (MiscUtilities.isAbsolutePath(path)) return MiscUtilities.canonPath(path);

    const folder = parent ?? Deno.cwd();
    const dots = FIRST_DOTS.exec(path);
    if (!dots) return path === "" ? folder : MiscUtilities.concatPath(folder, path);

    const next = dots[1] === ".." ? MiscUtilities.getParentOfPath(folder) : folder;
    const rest = path.slice(dots[0].length).replace(FIRST_SEPARATORS, "");
    return MiscUtilities.constructPath(next, rest);
  }

  /** Text with a newline for `\n`, a tab for `\t`, and no backslash before anything else. */
  static escapesToChars(text: string): string {
    return text.replace(/\\([^])/g, (_, next: string) => ({ n: "\n", t: "\t" })[next] ?? next);
  }

  /** The same as `StandardUtilities.createWhiteSpace`, where the guide has it. */
  static createWhiteSpace(width: number, tabSize: number): string {
    return StandardUtilities.createWhiteSpace(width, tabSize);
  }

  /** The same as `StandardUtilities.compareStrings`, where the guide has it. */
  static compareStrings(a: string, b: string, ignoreCase = false): number {
    return StandardUtilities.compareStrings(a, b, ignoreCase);
  }
}
