// The files that a batch works on.
import { badState } from "../../errors.ts";
import { absolute, fileKey, followLinks } from "../paths.ts";
import { checkNameIsUtf8, checkRegularFile } from "../source.ts";
import { statIfPresent } from "../system.ts";
import type { Walk, WalkOptions } from "./walk.ts";

export type { WalkOptions };

export interface BatchFile {
  readonly path: string;
  /** Found in a directory, so it is passed over if it is binary. */
  readonly isWalked: boolean;
}

export interface Listing {
  readonly files: BatchFile[];
  readonly hasFolder: boolean;
  /** What was passed over that the user should hear of. */
  readonly warnings: string[];
}

function lookUp(name: string): { path: string; info: Deno.FileInfo } {
  const path = absolute(name);
  const info = name ? statIfPresent(path) : null;
  if (info?.isDirectory === false) checkRegularFile(name, info);
  if (info) return { path, info };
  checkNameIsUtf8(name);
  throw badState(`there is no file ${name}`);
}

/**
 * Lists each path once, and a named file once however many names it has. Hard links that a walk
 * finds are all listed, since telling would cost a call for each file; a transaction sees them.
 */
export async function listFiles(
  names: readonly string[],
  options: WalkOptions = {},
): Promise<Listing> {
  const named = names.map(lookUp);
  const hasFolder = named.some(({ info }) => info.isDirectory);
  let walk: Walk | undefined;
  if (hasFolder || options.include?.length || options.exclude?.length) {
    walk = new (await import("./walk.ts")).Walk(options);
  }

  const files = new Map<string, BatchFile>();
  const keys = new Set<string>();
  for (const { path, info } of named) {
    if (info.isDirectory) {
      for (const found of walk!.filesIn(followLinks(path))) {
        if (!files.has(found)) files.set(found, { path: found, isWalked: true });
      }
      continue;
    }
    const key = fileKey(path, info);
    if (keys.has(key) || walk?.admits(path) === false) continue;
    keys.add(key);
    files.set(hasFolder ? followLinks(path) : path, { path, isWalked: false });
  }
  return { files: [...files.values()], hasFolder, warnings: [...new Set(walk?.warnings)] };
}
