// The record of a save in progress, from which a later process can undo it.
import { causeOf } from "../errors.ts";
import { isWindows, join, shortPath } from "./paths.ts";
import { drain, isStill } from "./source.ts";
import {
  concatBytes,
  environment,
  makePrivateFolder,
  mayRead,
  namesIn,
  readIfPresent,
  removeIfPresent,
  statIfPresent,
  syncFolder,
  writeAll,
} from "./system.ts";

/** `draft` holds the new content until it replaces `target`; its backup holds the old. */
export interface Entry {
  readonly target: string;
  readonly draft: string;
  /** Of the new content. Set once targets may have been touched. */
  fingerprint?: string;
}

type Line = Entry | { begun: Record<string, string> } | { done: true };

export const backupOf = (entry: Entry): string => `${entry.draft}.old`;

/** Where journals go when there is no store. */
function sharedFolder(): string {
  const temporary = environment("TMPDIR") ?? environment("TEMP") ?? "/tmp";
  const user = environment("USER") ?? environment("USERNAME") ?? environment("HOME") ?? "";
  return join(temporary, `jed-journal-${user.replace(/\W/g, "_")}`);
}

/** In a shared folder, someone else could plant a journal that points at our files. */
function isOurs(folder: string): boolean {
  if (isWindows) return true;
  const info = Deno.lstatSync(folder);
  if (!info.isDirectory || (info.mode! & 0o077) !== 0) return false;
  const probe = Deno.makeTempFileSync({ dir: folder });
  const { uid } = Deno.statSync(probe);
  Deno.removeSync(probe);
  return uid === info.uid;
}

export class Journal {
  readonly folder: string;
  readonly #path: string;
  readonly #file: Deno.FsFile;

  constructor(folder: string | null, id: string) {
    this.folder = folder ?? sharedFolder();
    makePrivateFolder(this.folder);
    if (!folder && !isOurs(this.folder)) throw new Error(`${this.folder} is another user's`);
    this.#path = join(this.folder, `${id}.journal`);
    while (true) {
      this.#file = Deno.openSync(this.#path, { append: true, create: true, mode: 0o600 });
      // The lock tells other processes that this save is alive.
      this.#file.lockSync(true);
      if (statIfPresent(this.#path)) break;
      this.#file.close();
    }
  }

  record(line: Line): void {
    writeAll(this.#file, new TextEncoder().encode(`${JSON.stringify(line)}\n`));
  }

  sync(): void {
    this.#file.syncSync();
    syncFolder(this.folder);
  }

  /** With `keep`, the journal stays for the next command to act on. */
  close(keep: boolean): void {
    // A child that another thread is starting shares the lock for a moment, so closing is not enough.
    this.#file.unlockSync();
    this.#file.close();
    try {
      if (!keep) removeIfPresent(this.#path);
    } catch {
      // The next command finds nothing left to do in it, and removes it.
    }
  }
}

/** Copies content into a file without replacing the file itself. */
export function overwrite(target: string, from: string, create = false): void {
  using source = Deno.openSync(from);
  using file = Deno.openSync(target, { write: true, create, mode: 0o600 });
  for (const piece of drain(source)) writeAll(file, piece);
  file.truncateSync(source.statSync().size);
  file.syncSync();
}

/** Whether an interrupted write, and nothing else, could have left `now`. */
function isBlendOf(now: Uint8Array, old: Uint8Array, fresh: Uint8Array): boolean {
  return now.length >= Math.min(old.length, fresh.length) &&
    now.every((byte, at) => byte === old[at] || byte === fresh[at]);
}

/** Gives a target its old content back. False where someone else has changed it since. */
function restore(entry: Entry): boolean {
  const backup = backupOf(entry);
  if (entry.fingerprint === undefined || !statIfPresent(backup)) return true;
  const fresh = readIfPresent(entry.draft);
  if (!fresh) {
    if (!isStill(entry.target, { fingerprint: entry.fingerprint })) return false;
    Deno.renameSync(backup, entry.target);
    return true;
  }
  const now = readIfPresent(entry.target);
  const old = Deno.readFileSync(backup);
  if (!now || !isBlendOf(now, old, fresh)) return false;
  if (now.length !== old.length || now.some((byte, at) => byte !== old[at])) {
    overwrite(entry.target, backup);
  }
  return true;
}

export function discard(entry: Entry): void {
  // The backup goes first: with no draft beside it, it would mean that the rename happened.
  removeIfPresent(backupOf(entry));
  removeIfPresent(`${entry.draft}.part`);
  removeIfPresent(entry.draft);
}

/** Undoes a save, and returns a warning for each file that it had to leave. */
export function rollBack(entries: readonly Entry[]): string[] {
  const warnings: string[] = [];
  for (const entry of entries) {
    if (restore(entry)) discard(entry);
    else {
      removeIfPresent(entry.draft);
      warnings.push(
        `${shortPath(entry.target)} changed after an interrupted save and is left as it is; ` +
          `its earlier content is in ${backupOf(entry)}`,
      );
    }
  }
  return warnings;
}

function replay(text: string, warn: (message: string) => void): void {
  const entries: Entry[] = [];
  let done = false;
  // What follows the last newline was cut off, so the step it announced never began.
  for (const json of text.split("\n").slice(0, -1)) {
    const line: Line = JSON.parse(json);
    if ("done" in line) done = true;
    else if ("begun" in line) entries.forEach((one) => one.fingerprint = line.begun[one.draft]);
    else entries.push(line);
  }
  if (done) return entries.forEach(discard);
  rollBack(entries).forEach(warn);
  const begun = entries.filter((entry) => entry.fingerprint);
  if (begun.length > 0) {
    const others = begun.length > 1 ? ` and ${begun.length - 1} more` : "";
    warn(`rolled back an interrupted save of ${shortPath(begun[0].target)}${others}`);
  }
}

/** Undoes the saves whose processes died. */
export function recover(storeFolder: string | null, warn: (message: string) => void): void {
  for (const folder of [storeFolder, sharedFolder()]) {
    if (!folder || !mayRead(folder)) continue;
    let names: string[];
    try {
      names = namesIn(folder).filter((name) => name.endsWith(".journal"));
      if (names.length === 0 || (folder !== storeFolder && !isOurs(folder))) continue;
    } catch {
      continue; // A folder closed to us holds no save of ours.
    }
    for (const path of names.map((name) => join(folder, name))) {
      try {
        using file = Deno.openSync(path, { read: true, write: true });
        if (!file.tryLockSync(true) || !statIfPresent(path)) continue;
        replay(new TextDecoder().decode(concatBytes(drain(file))), warn);
        removeIfPresent(path);
      } catch (error) {
        if (statIfPresent(path)) warn(`cannot undo the save in ${path}: ${causeOf(error)}`);
      }
    }
  }
}
