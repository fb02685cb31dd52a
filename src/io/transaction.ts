import { badState, causeOf, JedError } from "../errors.ts";
import { Fingerprinter } from "./fingerprint.ts";
import { backupOf, discard, type Entry, Journal, overwrite, rollBack } from "./journal.ts";
import { lockUserFile } from "./lock.ts";
import { followLinks, isWindows, join, parentOf, shortPath } from "./paths.ts";
import { checkRegularFile, type DiskState, isStill, reconfirmed } from "./source.ts";
import { removeIfPresent, statIfPresent, syncFolder, writeAll } from "./system.ts";

const SYNCS_AT_ONCE = 16;
const LOCK_PATIENCE_MS = 3000;

export interface Write {
  readonly path: string;
  readonly content: Iterable<Uint8Array>;
  /** What the file must still hold; null for no file. */
  readonly expected: DiskState | null;
  /** Write even if the file is read-only. */
  readonly unprotect?: boolean;
  /** Write whatever the file holds. */
  readonly overrule?: boolean;
}

export interface Staged extends Entry, Pick<Write, "overrule"> {
  expected: DiskState | null;
  readonly state: DiskState;
  inPlace: boolean;
}

export const isReadOnly = (path: string): boolean => {
  const info = statIfPresent(path);
  return info !== null && !isWritable(path, info);
};

function isWritable(path: string, info: Deno.FileInfo): boolean {
  // Root may open anything, so the mode bits decide first.
  if (!info.isFile || (info.mode !== null && (info.mode & 0o222) === 0)) return false;
  try {
    Deno.openSync(path, { write: true }).close();
    return true;
  } catch (error) {
    return error instanceof Deno.errors.NotCapable;
  }
}

function changedOnDisk(path: string): JedError {
  return badState(
    `${shortPath(path)} changed on disk since jed read it; see 'jed diff', then choose ` +
      `'save --force', 'save --as PATH' or 'reload --force'`,
  );
}

const cannotSave = (target: string, error: unknown): Error =>
  error instanceof JedError || error instanceof Deno.errors.NotCapable
    ? error
    : badState(`cannot save ${shortPath(target)}: ${causeOf(error)}; no file was changed`);

/** Windows syncs only a file that is open for writing. */
const openToSync = (path: string): Deno.FsFile =>
  Deno.openSync(path, { read: true, write: isWindows });

/** Gives the draft the file's owner and mode. False where the owner cannot be kept. */
function inherit(draft: string, made: Deno.FileInfo, info: Deno.FileInfo): boolean {
  if (isWindows) return true;
  let kept = true;
  try {
    if (made.uid !== info.uid || made.gid !== info.gid) Deno.chownSync(draft, info.uid, info.gid);
  } catch {
    kept = false;
  }
  // After chown, which clears the set-user-ID bit. FAT and the like have one mode for all files.
  if (made.mode !== info.mode) Deno.chmodSync(draft, info.mode! & (kept ? 0o7777 : 0o777));
  return kept;
}

/** A rename cannot reach a mount point, nor another user's file in a sticky folder. */
const needsInPlace = (error: unknown): boolean =>
  error instanceof Deno.errors.PermissionDenied ||
  (error instanceof Error && /\(os error (16|18)\)/.test(error.message)); // EBUSY, EXDEV

/**
 * Replaces files all or nothing. Each new content is first written and synced beside its file;
 * `commit` then renames them in. Disposing of it before that leaves every file as it was.
 */
export class Transaction implements Disposable {
  readonly #id = `${Deno.pid}-${Math.random().toString(36).slice(2, 10)}`;
  readonly #entries: Entry[] = [];
  readonly #staged: Staged[] = [];
  #synced = 0;
  readonly #journalFolder: string | null;
  #journal: Journal | undefined;
  #committed = false;

  constructor(journalFolder: string | null) {
    this.#journalFolder = journalFolder;
  }

  stage({ path, content, expected, overrule, unprotect }: Write): Staged {
    const target = followLinks(path);
    return this.#saving(target, () => {
      const info = statIfPresent(target);
      if (info) checkRegularFile(target, info);
      const writable = !info || isWritable(target, info);
      if (!writable && !unprotect) {
        throw badState(`${shortPath(path)} is read-only; pass --force to write it anyway`);
      }
      const { draft, file, isBeside } = this.#openDraft(target, info !== null);
      using _open = file;
      const fingerprinter = new Fingerprinter();
      for (const piece of content) {
        fingerprinter.add(piece);
        writeAll(file, piece);
      }
      const keepsOwner = !info || !isBeside || inherit(draft, file.statSync(), info);
      const inPlace = !isBeside || (info?.nlink ?? 1) > 1 || (!keepsOwner && writable);
      const state = { fingerprint: fingerprinter.finish() };
      const staged = { target, draft, state, inPlace, expected, overrule };
      this.#staged.push(this.#entries[this.#entries.length - 1] = staged);
      return staged;
    });
  }

  /**
   * Syncs the drafts on other threads, which is optional but quicker than leaving it to `commit`.
   * Doing so while others are being made would slow both.
   */
  async syncDrafts(): Promise<void> {
    const syncSome = async (): Promise<void> => {
      while (this.#synced < this.#staged.length) {
        const { draft, target } = this.#staged[this.#synced++];
        try {
          using file = openToSync(draft);
          await file.sync();
        } catch (error) {
          throw cannotSave(target, error);
        }
      }
    };
    const syncing = Promise.allSettled(Array.from({ length: SYNCS_AT_ONCE }, syncSome));
    if (this.#staged.length === 1) {
      this.#staged[0].expected = reconfirmed(this.#staged[0].target, this.#staged[0].expected);
    }
    for (const outcome of await syncing) if (outcome.status === "rejected") throw outcome.reason;
  }

  commit(): void {
    const isBatch = this.#staged.length > 1;
    for (const staged of this.#staged) {
      this.#saving(staged.target, () => {
        for (; this.#synced < this.#staged.length; this.#synced++) {
          using file = openToSync(this.#staged[this.#synced].draft);
          file.syncSync();
        }
        if (isBatch) this.#begin();
        this.#replace(staged, isBatch);
      });
    }
    new Set(this.#staged.map(({ target }) => parentOf(target))).forEach(syncFolder);
    const [first] = this.#staged;
    if (first?.fingerprint) this.#saving(first.target, () => this.#journal!.record({ done: true }));
    this.#committed = true;
  }

  [Symbol.dispose](): void {
    let unfinished = false;
    try {
      if (!this.#committed) rollBack(this.#entries);
      else {
        // The backups may go only once the journal surely says that they are not needed.
        if (this.#staged[0]?.fingerprint) this.#journal!.sync();
        for (const staged of this.#staged) {
          if (staged.inPlace) discard(staged);
          else if (staged.fingerprint) removeIfPresent(backupOf(staged));
        }
      }
    } catch {
      unfinished = true; // The next command tries again, and reports it.
    }
    this.#journal?.close(unfinished);
  }

  #saving<T>(target: string, step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw cannotSave(target, error);
    }
  }

  #needJournal(): Journal {
    if (!this.#journal) {
      try {
        this.#journal = new Journal(this.#journalFolder, this.#id);
      } catch {
        this.#journal = new Journal(null, this.#id);
      }
      for (const { target, draft } of this.#entries) this.#journal.record({ target, draft });
    }
    return this.#journal;
  }

  #openDraft(
    target: string,
    exists: boolean,
  ): { draft: string; file: Deno.FsFile; isBeside: boolean } {
    const open = (folder: string, isBeside: boolean) => {
      const entry = { target, draft: join(folder, `.jed-${this.#id}-${this.#staged.length}`) };
      this.#journal?.record(entry);
      const mode = exists ? 0o600 : 0o666;
      const file = Deno.openSync(entry.draft, { write: true, createNew: true, mode });
      this.#entries.push(entry);
      return { draft: entry.draft, file, isBeside };
    };
    // One rename needs no journal; with a store it gets one, so that a kill leaves no litter.
    if (this.#journalFolder || this.#entries.length > 0) this.#needJournal();
    try {
      return open(parentOf(target), true);
    } catch (error) {
      const isClosed = error instanceof Deno.errors.PermissionDenied ||
        /read-only/.test(causeOf(error));
      if (!exists || !isClosed) throw error;
      return open(this.#needJournal().folder, false);
    }
  }

  /** From here on, a process that finds the journal restores the backups. */
  #begin(): void {
    if (this.#staged[0].fingerprint) return;
    const journal = this.#needJournal();
    const begun = this.#staged.map(({ draft, state }) => [draft, state.fingerprint] as const);
    journal.record({ begun: Object.fromEntries(begun) });
    journal.sync();
    for (const staged of this.#staged) staged.fingerprint = staged.state.fingerprint;
  }

  #replace(staged: Staged, keepBackup: boolean): void {
    const { target, draft } = staged;
    using _lock = lockUserFile(target, LOCK_PATIENCE_MS);
    if (!staged.overrule && !isStill(target, staged.expected)) throw changedOnDisk(target);
    if (!staged.inPlace) {
      try {
        if (keepBackup) linkOrCopy(staged);
        return Deno.renameSync(draft, target);
      } catch (error) {
        if (!needsInPlace(error)) throw error;
        removeIfPresent(backupOf(staged));
        staged.inPlace = true;
      }
    }
    this.#begin();
    copyToBackup(staged);
    withWriteAccess(target, () => overwrite(target, draft));
  }
}

/** A backup appears only when it is whole. */
function copyToBackup(entry: Entry): void {
  const part = `${entry.draft}.part`;
  overwrite(part, entry.target, true);
  Deno.renameSync(part, backupOf(entry));
  syncFolder(parentOf(part));
}

function linkOrCopy(entry: Entry): void {
  try {
    Deno.linkSync(entry.target, backupOf(entry));
  } catch {
    copyToBackup(entry);
    inherit(backupOf(entry), Deno.statSync(backupOf(entry)), Deno.statSync(entry.target));
  }
}

function withWriteAccess(path: string, write: () => void): void {
  const { mode } = Deno.statSync(path);
  if (mode === null || (mode & 0o222) !== 0) return write();
  Deno.chmodSync(path, mode & 0o7777 | 0o200);
  try {
    write();
  } finally {
    Deno.chmodSync(path, mode & 0o7777);
  }
}
