// The folders that a server may work in.
import { badInput, badState } from "../errors.ts";
import { absolute, followLinks, join } from "../io/paths.ts";
import { statIfPresent } from "../io/system.ts";

export class Folders {
  /** With links resolved. */
  readonly paths: readonly string[];

  constructor(names: readonly string[]) {
    if (names.length === 0) throw badInput("name the folders to serve: mcp.ts DIR...");
    for (const name of names) {
      if (!statIfPresent(name)?.isDirectory) throw badState(`there is no directory ${name}`);
    }
    this.paths = names.map(followLinks);
  }

  /** Whether a path leads inside, through any `..` and links. */
  hold(path: string): boolean {
    const real = followLinks(absolute(path));
    // A path that could not be resolved keeps its dots.
    if (real.split(/[\\/]/).includes("..")) return false;
    return this.paths.some((folder) => join(real, "").startsWith(join(folder, "")));
  }

  /** Throws unless a path leads inside. */
  admit(path: string): void {
    if (this.hold(path)) return;
    throw badState(`${path} is outside the folders that are served: ${this.paths.join(", ")}`);
  }
}
