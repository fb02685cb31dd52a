import { badInput, badState } from "../errors.ts";
import { fingerprintOf } from "../io/fingerprint.ts";
import { absolute, followLinks, shortPath } from "../io/paths.ts";
import { isStill, readFile } from "../io/source.ts";
import { statIfPresent } from "../io/system.ts";
import type { Staged, Write } from "../io/transaction.ts";
import type { OpenFile } from "./open_file.ts";
import { readLike, settle } from "./reading.ts";

/** Whether a save would write anything. */
export const needsSaving = (file: OpenFile): boolean =>
  file.document.isDirty || (file.path !== null && file.disk === null);

export const isChangedOnDisk = (file: OpenFile): boolean =>
  file.path !== null && !isStill(file.path, file.disk);

export const holdsTextOf = (path: string, file: OpenFile): boolean =>
  isStill(path, { fingerprint: fingerprintOf(file.document.text.bytes()) });

export const ownWrite = (file: OpenFile): Write => ({
  path: file.path!,
  content: file.document.text.bytes(),
  expected: file.disk,
});

function write(file: OpenFile, what: Write): Staged {
  using transaction = file.workspace.transaction();
  const staged = transaction.stage(what);
  transaction.commit();
  return staged;
}

function markWritten(file: OpenFile, { state, inPlace, target }: Staged): void {
  const reread = inPlace && file.isStreamed ? readFile(target, true) : null;
  if (reread) file.rebase(readLike(file.document.text, reread.source, file.name), reread.source);
  file.disk = state;
  file.document.markSaved();
  file.redetect();
}

export type Force = Pick<Write, "overrule" | "unprotect">;

/** What `save --force` permits. */
export const fullForce = (force = false): Force => ({ overrule: force, unprotect: force });

/** What saving a buffer to its own file must write; null if that would change nothing. */
function dueWrite(file: OpenFile, force: Force): Write | null {
  if (!file.path) throw badInput(`${file.name} has no file; use save --as PATH, or -p to print it`);
  if (!needsSaving(file) && !(force.overrule && isChangedOnDisk(file))) return null;
  settle(file.document, file.name);
  return { ...ownWrite(file), ...force };
}

export function save(file: OpenFile, force: Force = {}): void {
  if (file.deferSave) return file.deferSave();
  const due = dueWrite(file, force);
  if (due) markWritten(file, write(file, due));
}

/** `save` for a caller that can wait, which is quicker for a large file. */
export async function saveQuickly(file: OpenFile, force: Force): Promise<void> {
  const due = dueWrite(file, force);
  if (!due) return;
  using transaction = file.workspace.transaction();
  const staged = transaction.stage(due);
  if (file.isStreamed) await transaction.syncDrafts();
  transaction.commit();
  markWritten(file, staged);
}

export interface SavingElsewhere {
  /** The buffer takes the new path; otherwise a copy is written. */
  readonly rename: boolean;
  /** Replace a file that is there. */
  readonly replace: boolean;
  readonly force?: boolean;
}

export function saveTo(file: OpenFile, given: string, how: SavingElsewhere): void {
  const path = absolute(given);
  if (file.path && followLinks(path) === followLinks(file.path)) {
    return save(file, fullForce(how.force));
  }
  const exists = statIfPresent(path)?.isFile ?? false;
  if (exists && !how.replace && !holdsTextOf(path, file)) {
    throw badState(`${shortPath(path)} already exists; pass --force to replace it`);
  }
  if (how.rename) settle(file.document, file.name);
  const content = file.document.text.bytes();
  const staged = write(file, {
    path,
    content,
    expected: null,
    overrule: exists,
    unprotect: how.force,
  });
  if (!how.rename) return;
  file.path = path;
  markWritten(file, staged);
}
