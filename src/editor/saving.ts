import { badInput, badState } from "../errors.ts";
import { fingerprintOf } from "../io/fingerprint.ts";
import { absolute, followLinks, shortPath } from "../io/paths.ts";
import { isStill, readFile } from "../io/source.ts";
import { statIfPresent } from "../io/system.ts";
import type { Staged, Transaction, Write } from "../io/transaction.ts";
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

function markWritten(file: OpenFile, path: string, staged: Staged, wroteInPlace: boolean): void {
  file.path = path;
  const reread = wroteInPlace && file.isStreamed ? readFile(staged.target, true) : null;
  if (reread) file.rebase(readLike(file.document.text, reread.source, file.name), reread.source);
  file.disk = staged.state;
  file.document.markSaved();
  file.redetect();
}

function perform(file: OpenFile, due: Save | null): void {
  if (!due) return;
  using transaction = file.workspace.transaction();
  const staged = transaction.write(due.write);
  if (due.adopts) markWritten(file, due.write.path, staged, transaction.wroteInPlace);
}

async function performAsync(file: OpenFile, due: Save | null): Promise<void> {
  if (!due) return;
  using transaction = file.workspace.transaction();
  const staged = transaction.stage(due.write, true)!;
  await transaction.commitAsync();
  if (due.adopts) markWritten(file, due.write.path, staged, transaction.wroteInPlace);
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
  const due = ownSave(file, force);
  if (!due) return () => {};
  const staged = transaction.stage(due.write, true)!;
  return () => markWritten(file, due.write.path, staged, transaction.wroteInPlace);
}

/** `save` for a caller that can wait. It is quicker for a large file, and holds back signals. */
export async function saveQuickly(file: OpenFile, force: Force): Promise<void> {
  await performAsync(file, ownSave(file, force));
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
  else perform(file, saveElsewhere(file, path, how));
}

/** `saveTo` for a caller that can wait. */
export async function saveToAsync(
  file: OpenFile,
  given: string,
  how: SavingElsewhere,
): Promise<void> {
  const path = absolute(given);
  if (isOwnFile(file, path)) await saveQuickly(file, fullForce(how.force));
  else await performAsync(file, saveElsewhere(file, path, how));
}
