// The record of a save in progress, from which a later process can undo it.
import { causeOf } from "../errors.ts";
import { openLocked } from "./lock.ts";
import { isWindows, join } from "./paths.ts";
import { type Entry, removeFolders, rollBack } from "./rollback.ts";
import { drain, isStill } from "./source.ts";
import {
  concatBytes,
  environment,
  isGranted,
  makePrivateFolder,
  mayWrite,
  namesIn,
  removeIfPresent,
  statIfPresent,
  writeAll,
} from "./system.ts";
import { type Steps, syncing } from "./waits.ts";

type Line =
  | { folder: string }
  /** Each takes the place of any earlier entry for its target. */
  | { entries: readonly Entry[] }
  | { done: true };

/** The lines of version 0.1, whose drafts lay beside their files. */
type EarlyLine = { target: string; draft: string } | { begun: Record<string, string> };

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

/** The first newline ends any line that was cut off. */
function append(file: Deno.FsFile, line: Line): void {
  writeAll(file, new TextEncoder().encode(`\n${JSON.stringify(line)}\n`));
}

/** A child that another thread is starting shares the lock for a moment, so closing is not enough. */
const unlock = (file: Deno.FsFile): void => file.unlockSync();

export class Journal {
  readonly folder: string;
  readonly #path: string;
  readonly #file: Deno.FsFile;

  /** Starts one in the store, or else in TMPDIR. Null where neither can be written. */
  static open(storeFolder: string | null, id: string, folders: readonly string[]): Journal | null {
    for (const folder of [storeFolder, sharedFolder()]) {
      if (!folder || !mayWrite(folder)) continue;
      let journal: Journal | undefined;
      try {
        makePrivateFolder(folder);
        if (folder !== storeFolder && !isOurs(folder)) continue;
        journal = new Journal(folder, id);
        for (const one of folders) journal.record({ folder: one });
        return journal;
      } catch {
        journal?.close(false);
      }
    }
    return null;
  }

  private constructor(folder: string, id: string) {
    this.folder = folder;
    this.#path = join(folder, `${id}.journal`);
    // The lock tells other processes that this save is alive.
    this.#file = openLocked(this.#path);
  }

  record(line: Line): void {
    append(this.#file, line);
  }

  /** Through its own handle: on Windows the lock keeps any other out. */
  *syncing(): Steps {
    yield { block: () => this.#file.syncSync(), start: () => this.#file.sync() };
    yield* syncing([], [this.folder]);
  }

  /** With `keep`, the journal stays for the next command to act on. */
  close(keep: boolean): void {
    unlock(this.#file);
    this.#file.close();
    try {
      if (!keep) removeIfPresent(this.#path);
    } catch {
      // The next command finds nothing left to do in it, and removes it.
    }
  }
}

/** A line that was cut off announced a step that never began. */
function linesOf(file: Deno.FsFile): (Line | EarlyLine)[] {
  return new TextDecoder().decode(concatBytes(drain(file))).split("\n").flatMap((json) => {
    try {
      return [JSON.parse(json)];
    } catch {
      return [];
    }
  });
}

/** Returns whether the journal has served its purpose. */
function replay(file: Deno.FsFile, warn: (message: string) => void): boolean {
  const folders: string[] = [];
  const byTarget = new Map<string, Entry>();
  let isDone = false;
  for (const line of linesOf(file)) {
    if ("folder" in line) folders.push(line.folder);
    else if ("entries" in line) line.entries.forEach((entry) => byTarget.set(entry.target, entry));
    else if ("done" in line) isDone = true;
    else if ("draft" in line) folders.push(line.draft, `${line.draft}.old`, `${line.draft}.part`);
    else {
      const backups = `${folders[0].replace(/\d+$/, "")}*.old`;
      warn(`a save by an older jed was interrupted; its backups are named like ${backups}`);
      return true;
    }
  }

  const entries = [...byTarget.values()];
  // It died on its last step, or someone has done the rest of its work.
  isDone ||= entries.every(({ target, after }) => isStill(target, { fingerprint: after }));
  if (isDone) {
    removeFolders(folders);
    return true;
  }
  const report = rollBack(entries, folders, (entry) => append(file, { entries: [entry] }));
  if (report.restored) warn(`rolled back an interrupted save of ${report.restored}`);
  report.warnings.forEach((warning) => warn(warning));
  return report.isFinished;
}

function replayIfAbandoned(path: string, warn: (message: string) => void): void {
  using file = Deno.openSync(path, { read: true, write: true });
  if (!file.tryLockSync(true)) return;

  try {
    if (statIfPresent(path) && replay(file, warn)) removeIfPresent(path);
  } finally {
    unlock(file);
  }
}

/** Undoes the saves whose processes died. */
export function recover(storeFolder: string | null, warn: (message: string) => void): void {
  for (const folder of [storeFolder, sharedFolder()]) {
    if (!folder || !isGranted({ name: "read", path: folder })) continue;
    let names: string[];
    try {
      names = namesIn(folder).filter((name) => name.endsWith(".journal"));
      if (names.length === 0 || !mayWrite(folder)) continue;
      if (folder !== storeFolder && !isOurs(folder)) continue;
    } catch {
      continue; // A folder closed to us holds no save of ours.
    }
    for (const path of names.map((name) => join(folder, name))) {
      try {
        replayIfAbandoned(path, warn);
      } catch (error) {
        if (statIfPresent(path)) warn(`cannot undo the save in ${path}: ${causeOf(error)}`);
      }
    }
  }
}
