// The files that a batch works on.
import { badState } from "../../errors.ts";
import { absolute, followLinks, join, parentOf } from "../paths.ts";
import { checkRegularFile } from "../source.ts";
import { mayRead, readTextIfPresent, statIfPresent } from "../system.ts";
import { libraries } from "../../libraries.ts";

export interface BatchFile {
  readonly path: string;
  /** Found in a directory, so it is passed over if it is binary. */
  readonly isWalked: boolean;
}

/** Whether a path is ignored; undefined where these rules do not mention it. */
type Rules = (path: string, isFolder: boolean) => boolean | undefined;

/** Version control's own folders, and the drafts of a save. */
const NEVER_WALKED = /^\.(git|hg|svn|jj)$|^\.jed-\d+-/;

async function rulesIn(folder: string, name = ".gitignore"): Promise<Rules[]> {
  const path = join(folder, name);
  const source = mayRead(path) ? readTextIfPresent(path) : null;
  if (!source) return [];
  const matcher = (await libraries.ignore()).default({
    ignorecase: false,
    allowRelativePaths: true,
  }).add(source);
  return [(file, isFolder) => {
    const relative = file.slice(join(folder, "").length);
    const { ignored, unignored } = matcher.test(isFolder ? `${relative}/` : relative);
    return ignored || (unignored ? false : undefined);
  }];
}

/** The rules from the top of a folder's repository down to just above it; or, outside one, from the working directory. */
async function rulesAbove(folder: string): Promise<Rules[]> {
  const chain = [folder];
  const isTop = (one: string): boolean => mayRead(one) && statIfPresent(join(one, ".git")) !== null;
  while (!isTop(chain[0]) && parentOf(chain[0]) !== chain[0]) chain.unshift(parentOf(chain[0]));
  const top = isTop(chain[0]) ? 0 : chain.indexOf(Deno.cwd());
  if (top < 0) return [];
  const rules = await rulesIn(chain[top], join(".git", "info", "exclude"));
  for (const one of chain.slice(top, -1)) rules.push(...await rulesIn(one));
  // A folder that is named is walked even if it is ignored itself.
  return rules.filter((ignores) => top === chain.length - 1 || !ignores(folder, true));
}

/** Links are not followed: they may lead out of the tree, or round in a circle. */
async function walk(
  folder: string,
  inherited: readonly Rules[],
  found: (path: string) => void,
): Promise<void> {
  const rules = [...inherited, ...await rulesIn(folder)];
  for (const entry of [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1)) {
    const path = join(folder, entry.name);
    const verdict = rules.map((ignores) => ignores(path, entry.isDirectory)).findLast((one) =>
      one !== undefined
    );
    if (verdict || NEVER_WALKED.test(entry.name)) continue;
    if (entry.isDirectory) await walk(path, rules, found);
    else if (entry.isFile) found(path);
  }
}

export interface WalkOptions {
  /** Globs in .gitignore's syntax. With any, only the files that match one are listed. */
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** List what git ignores too. */
  readonly noIgnore?: boolean;
}

export interface Listing {
  readonly files: BatchFile[];
  readonly hasFolder: boolean;
  /** What was passed over that the user should hear of. */
  readonly warnings: string[];
}

/** Each file once, however many names it has. */
export async function listFiles(
  names: readonly string[],
  _options: WalkOptions = {},
): Promise<Listing> {
  const files: BatchFile[] = [];
  const seen = new Set<string>();
  const add = (path: string, info: Deno.FileInfo, isWalked: boolean): void => {
    // A number holds 53 bits, which is too few for the inode numbers of some file systems.
    const identity = Number.isSafeInteger(info.ino) && info.ino
      ? `${info.dev}:${info.ino}`
      : followLinks(path);
    if (!seen.has(identity)) files.push({ path, isWalked });
    seen.add(identity);
  };
  let hasFolder = false;
  for (const name of names) {
    const info = statIfPresent(name);
    if (!info) throw badState(`there is no file ${name}`);
    if (info.isDirectory) {
      hasFolder = true;
      const folder = followLinks(name);
      try {
        await walk(
          folder,
          await rulesAbove(folder),
          (path) => add(path, Deno.statSync(path), true),
        );
      } catch (error) {
        throw badState(`cannot walk ${name}: ${error instanceof Error ? error.message : error}`);
      }
    } else {
      checkRegularFile(name, info);
      add(absolute(name), info, false);
    }
  }
  return { files, hasFolder, warnings: [] };
}
