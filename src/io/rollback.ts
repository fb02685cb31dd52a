// Undoing a save that failed or was killed, without undoing what anyone has done since.
import { causeOf } from "../errors.ts";
import { withWriteAccess } from "./access.ts";
import { lockUserFile } from "./lock.ts";
import { baseName, parentOf, shortPath } from "./paths.ts";
import { drain, isStill } from "./source.ts";
import {
  concatBytes,
  readIfPresent,
  removeIfPresent,
  replacePrivateFile,
  statIfPresent,
  writeAll,
} from "./system.ts";
import { blockOn, syncing } from "./waits.ts";

const LOCK_PATIENCE_MS = 1000;
const MOST_NAMED = 5;

/** `draft` holds the new content until it replaces `target`; `backup` holds the old. */
export interface Entry {
  readonly target: string;
  readonly draft: string;
  readonly backup: string;
  /** Fingerprints. `before` is null where there was no file. */
  before: string | null;
  readonly after: string;
  inPlace: boolean;
  /** The identity of the file as jed leaves it. */
  identity?: string;
  /** It is being overwritten, so it may hold parts of both texts. */
  isTorn?: boolean;
  /** The content, in base64, of a draft and a backup that were small enough to need no files. */
  readonly texts?: { readonly draft: string; readonly backup: string };
}

type Fate =
  | "old"
  | "restored"
  /** Someone else has changed it, and the backup is the only copy of the old text. */
  | "kept"
  /** Someone else has changed it. */
  | "left"
  /** It is as jed wrote it, but the backup has gone. */
  | "stranded";

export interface Report {
  /** The files that got their old text back, as a phrase; empty for none. */
  readonly restored: string;
  /** Empty only if no file holds anything of the save. */
  readonly warnings: string[];
  /** False if another try may get further. */
  readonly isFinished: boolean;
}

/** Differs once anyone rewrites a file, even with the same text, or changes who may use it. */
export const identityOf = ({ ino, mtime, mode, uid, gid }: Deno.FileInfo): string =>
  [ino, Number(mtime), mode, uid, gid].join();

export function* contentOf(entry: Entry, part: "draft" | "backup"): Generator<Uint8Array> {
  if (entry.texts) return yield Uint8Array.fromBase64(entry.texts[part]);
  using file = Deno.openSync(entry[part]);
  yield* drain(file);
}

const has = (entry: Entry, part: "draft" | "backup"): boolean =>
  entry.texts !== undefined || statIfPresent(entry[part]) !== null;

/** Puts content into a file without replacing the file itself. */
export function overwrite(target: string, content: Iterable<Uint8Array>): void {
  withWriteAccess(target, () => {
    using file = Deno.openSync(target, { write: true });
    let size = 0;
    for (const piece of content) {
      writeAll(file, piece);
      size += piece.length;
    }
    file.truncateSync(size);
  });
}

/** Whether an interrupted write could have left the target as it is. */
function isBlend(entry: Entry): boolean {
  const now = readIfPresent(entry.target);
  if (!now || !has(entry, "backup") || !has(entry, "draft")) return false;
  const old = concatBytes(contentOf(entry, "backup"));
  const fresh = concatBytes(contentOf(entry, "draft"));
  if (now.length < Math.min(old.length, fresh.length)) return false;
  return now.every((byte, at) => byte === old[at] || byte === fresh[at]);
}

function restore(entry: Entry, record: (entry: Entry) => void): void {
  const { target, backup } = entry;
  if (entry.before === null) return removeIfPresent(target);
  if (!entry.inPlace) return Deno.renameSync(backup, target);
  try {
    record({ ...entry, isTorn: true });
  } catch {
    // The file comes before the record of it.
  }
  overwrite(target, contentOf(entry, "backup"));
  blockOn(syncing([target]));
}

function undo(entry: Entry, record: (entry: Entry) => void): Fate {
  const { target, before } = entry;
  if (!entry.inPlace && has(entry, "draft")) return "old";
  if (isStill(target, before === null ? null : { fingerprint: before })) return "old";
  // A power cut can lose the line that says it was begun, so a blend keeps its backup.
  if (entry.inPlace && !entry.isTorn && !entry.identity && !isBlend(entry)) return "old";

  using _lock = lockUserFile(target, LOCK_PATIENCE_MS);
  const info = statIfPresent(target);
  const isNew = isStill(target, { fingerprint: entry.after });
  const isOurs = info !== null && identityOf(info) === entry.identity && isNew;
  const hasBackup = before === null || has(entry, "backup");
  if (!hasBackup) return isOurs || entry.isTorn ? "stranded" : "left";
  if (isOurs || (entry.isTorn && isBlend(entry))) {
    restore(entry, record);
    return "restored";
  }
  if (isNew || before === null) return "left";
  if (entry.texts) replacePrivateFile(entry.backup, contentOf(entry, "backup"));
  return "kept";
}

function named(entries: readonly Entry[]): string {
  const names = entries.slice(0, MOST_NAMED).map(({ target }) => shortPath(target)).join(", ");
  return entries.length > MOST_NAMED ? `${names} and ${entries.length - MOST_NAMED} more` : names;
}

function warningsOf({ kept, left, stranded }: Record<Fate, Entry[]>): string[] {
  const warnings: string[] = [];
  const changed = [...kept, ...left];
  if (changed.length > 0) {
    const places = new Set(kept.map(({ backup }) => kept.length > 1 ? parentOf(backup) : backup));
    const where = kept.length > 0 ? `; earlier content is in ${[...places].join(", ")}` : "";
    warnings.push(
      `changed by someone else after an interrupted save, and left so: ${named(changed)}${where}`,
    );
  }
  if (stranded.length > 0) {
    warnings.push(
      `cannot undo an interrupted save, since its backups are gone; ` +
        `what it wrote is still in ${named(stranded)}`,
    );
  }
  for (const { target } of stranded.filter(({ isTorn }) => isTorn)) {
    warnings.push(`${shortPath(target)} may be half written`);
  }
  return warnings;
}

/** Removes a save's own folders, with the drafts and backups in them. */
export function removeFolders(folders: readonly string[]): void {
  for (const folder of folders) {
    if (baseName(folder).startsWith(".jed-")) removeIfPresent(folder, { recursive: true });
  }
}

function tidy(entries: readonly Entry[], folders: readonly string[], kept: Set<Entry>): void {
  const needed = new Set([...kept].map(({ draft }) => parentOf(draft)));
  removeFolders(folders.filter((folder) => !needed.has(folder)));
  for (const entry of entries.filter(({ draft }) => needed.has(parentOf(draft)))) {
    if (!kept.has(entry)) removeIfPresent(entry.backup);
    removeIfPresent(entry.draft);
  }
}

/** Gives its old text back to each file that is still the very one that jed wrote. */
export function rollBack(
  entries: readonly Entry[],
  folders: readonly string[],
  record: (entry: Entry) => void,
): Report {
  const fates: Record<Fate, Entry[]> = { old: [], restored: [], kept: [], left: [], stranded: [] };
  const failed: Entry[] = [];
  let cause = "";
  for (const entry of entries) {
    try {
      fates[undo(entry, record)].push(entry);
    } catch (error) {
      failed.push(entry);
      cause ||= causeOf(error);
    }
  }
  blockOn(syncing([], fates.restored.map(({ target }) => parentOf(target))));

  const restored = named(fates.restored);
  const warnings = warningsOf(fates);
  if (failed.length > 0) {
    const backups = parentOf(failed[0].backup);
    warnings.push(`cannot undo the save of ${named(failed)} (${cause}); backups are in ${backups}`);
    return { restored, warnings, isFinished: false };
  }
  try {
    tidy(entries, folders, new Set(fates.kept));
    return { restored, warnings, isFinished: true };
  } catch {
    return { restored, warnings, isFinished: false };
  }
}
