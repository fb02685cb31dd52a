import { badInput, badState } from "../errors.ts";
import { fingerprintOf } from "../io/fingerprint.ts";
import { absolute, followLinks, shortPath } from "../io/paths.ts";
import { isStill, readFile } from "../io/source.ts";
import { statIfPresent } from "../io/system.ts";
import type { Transaction, Write } from "../io/transaction.ts";
import type { OpenFile } from "./open_file.ts";
import { readLike, settle } from "./reading.ts";

const COMMAND_ADVICE =
  "see 'jed diff', then choose 'save --force', 'save --as PATH' or 'reload --force'";
const LIBRARY_ADVICE = "reload the buffer, or save it under another name";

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

/** A write, and what follows from it for the buffer. */
interface Save {
  readonly write: Write;
  /** The buffer now stands for the file that was written. */
  readonly adopts: boolean;
}

/** Returns what to do once the transaction is committed. */
function stage(file: OpenFile, due: Save | null, transaction: Transaction): () => void {
  if (!due) return () => {};
  const staged = transaction.stage({ ...due.write, lasts: true });
  if (!staged) {
    throw badState(`${file.name} is another name of a file that is being saved; save just one`);
  }

  return () => {
    if (!due.adopts) return;
    file.path = due.write.path;
    const { state, inPlace } = staged.written!;
    const reread = inPlace && file.isStreamed && readFile(staged.target, true);
    if (reread) file.rebase(readLike(file.document.text, reread.source, file.name), reread.source);
    file.disk = state;
    file.document.markSaved();
    file.redetect();
  };
}

function perform(file: OpenFile, due: Save | null): void {
  using transaction = file.workspace.transaction();
  const markWritten = stage(file, due, transaction);
  transaction.commit();
  markWritten();
}

export type Force = Pick<Write, "overrule" | "unprotect">;

/** What `save --force` permits. */
export const fullForce = (force = false): Force => ({ overrule: force, unprotect: force });

/** What saving a buffer to its own file must write; null if that would change nothing. */
function ownSave(file: OpenFile, force: Force): Save | null {
  if (!file.path) throw badInput(`${file.name} has no file; use save --as PATH, or -p to print it`);
  if (!needsSaving(file) && !(force.overrule && isChangedOnDisk(file))) return null;
  settle(file.document, file.name);
  const advice = file.workspace.isCommand ? COMMAND_ADVICE : LIBRARY_ADVICE;
  return { write: { ...ownWrite(file), ...force, advice }, adopts: true };
}

export function save(file: OpenFile, force: Force = {}): void {
  if (file.deferSave) file.deferSave();
  else perform(file, ownSave(file, force));
}

/** Adds what a save must write to a transaction, and returns what to do once that is committed. */
export function stageSave(file: OpenFile, transaction: Transaction, force: Force): () => void {
  return stage(file, ownSave(file, force), transaction);
}

export interface SavingElsewhere {
  /** The buffer takes the new path; otherwise a copy is written. */
  readonly rename: boolean;
  /** Replace a file that is there. */
  readonly replace: boolean;
  readonly force?: boolean;
}

const isOwnFile = (file: OpenFile, path: string): boolean =>
  file.path !== null && followLinks(path) === followLinks(file.path);

function saveElsewhere(file: OpenFile, path: string, how: SavingElsewhere): Save {
  const exists = statIfPresent(path)?.isFile ?? false;
  if (exists && !how.replace && !holdsTextOf(path, file)) {
    throw badState(`${shortPath(path)} already exists; pass --force to replace it`);
  }
  if (how.rename) settle(file.document, file.name);

  const write = {
    path,
    content: file.document.text.bytes(),
    expected: null,
    overrule: exists,
    unprotect: how.force,
    model: file.path && statIfPresent(file.path)?.isFile ? file.path : undefined,
  };
  return { write, adopts: how.rename };
}

export function saveTo(file: OpenFile, given: string, how: SavingElsewhere): void {
  const path = absolute(given);
  if (isOwnFile(file, path)) save(file, fullForce(how.force));
  else if (file.workspace.deferCopy) file.workspace.deferCopy(file, path, how.rename);
  else perform(file, saveElsewhere(file, path, how));
}

/** `saveTo` for a caller that can wait, so that a signal does not cut it short. */
export async function saveToAsync(
  file: OpenFile,
  given: string,
  how: SavingElsewhere,
): Promise<void> {
  const path = absolute(given);
  const due = isOwnFile(file, path)
    ? ownSave(file, fullForce(how.force))
    : saveElsewhere(file, path, how);

  using transaction = file.workspace.transaction();
  const markWritten = stage(file, due, transaction);
  await transaction.commitAsync();
  markWritten();
}
