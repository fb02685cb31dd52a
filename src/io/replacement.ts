// The steps of a save on disk, in the order that lets each be undone.
import type { Attempt } from "./attempt.ts";
import { checkUnchanged, type Draft, reconfirming } from "./draft.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { INHERITED_LOCK, lockingUserFile } from "./lock.ts";
import { join, parentOf } from "./paths.ts";
import { contentOf, type Entry, identityOf, overwrite } from "./rollback.ts";
import type { Staging } from "./staging.ts";
import { concatBytes, isClosed, mayRunShell } from "./system.ts";
import { removingAhead, type Steps, syncing } from "./waits.ts";

const LOCK_PATIENCE_MS = 10_000;
const SMALL_BYTES = 256 << 10;

interface Item {
  readonly draft: Draft;
  readonly entry: Entry;
  readonly staging: Staging;
}

/** A rename cannot reach a mount point, a closed folder, or another's file in a sticky folder. */
const needsInPlace = (error: unknown): boolean =>
  isClosed(error) || /\(os error (16|18)\)/.test(String(error)); // EBUSY, EXDEV

/** False where only writing in place can serve. */
function renamed({ draft, entry }: Item): boolean {
  checkUnchanged(draft);
  try {
    Deno.renameSync(entry.draft, entry.target);
    return true;
  } catch (error) {
    if (draft.info && needsInPlace(error)) return false;
    throw error;
  }
}

/** The drafts that will be written in place are synced later, with their backups. */
function* syncingDrafts(items: readonly Item[]): Steps {
  const paths = items.filter(({ entry }) => !entry.inPlace).map(({ entry }) => entry.draft);
  for (const wait of syncing(paths)) {
    yield items.length === 1 ? reconfirming(items[0].draft, wait) : wait;
  }
}

/** From here on, a process that finds the journal can restore these files. */
function* planning(attempt: Attempt, items: readonly Item[], isTorn?: boolean): Steps {
  const journal = attempt.openJournal();
  const files: string[] = [];
  const folders = new Set<string>();
  for (const { entry, staging } of items) {
    attempt.subject = entry.target;
    entry.identity = entry.inPlace ? undefined : identityOf(Deno.statSync(entry.draft));
    folders.add(staging.backups).add(staging.path).add(parentOf(staging.path));
    if (!entry.inPlace) continue;
    staging.copy(entry);
    files.push(entry.draft, entry.backup);
  }
  yield* syncing(files, folders);

  if (!journal) return;
  journal.record({ entries: items.map(({ entry }) => ({ ...entry, isTorn })) });
  yield* journal.syncing();
}

function writeInPlace(attempt: Attempt, entry: Entry): void {
  entry.isTorn = true;
  attempt.touched.push(entry);
  overwrite(entry.target, contentOf(entry, "draft"));
  entry.identity = identityOf(Deno.statSync(entry.target));
  entry.isTorn = false;
}

function* replacing(attempt: Attempt, item: Item, isBatch: boolean): Steps {
  const { draft, entry } = item;
  const isPlanned = isBatch && entry.inPlace;
  attempt.subject = entry.target;
  using lock = yield* lockingUserFile(entry.target, LOCK_PATIENCE_MS);

  // A rename would leave the holder of an inherited lock with a file that has no name.
  if (!entry.inPlace && lock !== INHERITED_LOCK && renamed(item)) {
    if (isBatch) attempt.touched.push(entry);
    return;
  }

  entry.inPlace = true;
  if (!isPlanned) yield* planning(attempt, [item], true);
  checkUnchanged(draft);
  if (isPlanned) attempt.journal?.record({ entries: [{ ...entry, isTorn: true }] });
  writeInPlace(attempt, entry);
  attempt.journal?.record({ entries: [entry] });
}

/**
 * A lone small file that must be written in place has its two texts put in the journal itself,
 * which takes three syncs in place of eight. Null if this is no such file.
 */
function* savingSmall(attempt: Attempt, draft: Draft): Steps<Entry[] | null> {
  const { target, info } = draft;
  if (!info || info.size > SMALL_BYTES || !draft.isWritable || mayRunShell()) return null;
  attempt.subject = target;
  const fresh = concatBytes(draft.content);
  draft.content = [fresh];
  const journal = fresh.length <= SMALL_BYTES && attempt.openJournal();
  if (!journal) return null;

  using _lock = yield* lockingUserFile(target, LOCK_PATIENCE_MS);
  const old = Deno.readFileSync(target);
  const entry: Entry = {
    target,
    draft: join(journal.folder, `${attempt.id}.new`),
    backup: join(journal.folder, `${attempt.id}.old`),
    before: fingerprintOf([old]),
    after: fingerprintOf([fresh]),
    inPlace: true,
    texts: { draft: fresh.toBase64(), backup: old.toBase64() },
  };
  journal.record({ entries: [{ ...entry, isTorn: true }] });
  yield* journal.syncing();

  checkUnchanged(draft);
  writeInPlace(attempt, entry);
  return [entry];
}

function* savingByDrafts(attempt: Attempt, drafts: readonly Draft[]): Steps<Entry[]> {
  const isBatch = drafts.length > 1;
  if (isBatch) attempt.openJournal();
  const items = drafts.map((draft) => {
    attempt.subject = draft.target;
    const staging = attempt.stagingFor(draft);
    const entry = staging.draft(draft, attempt.earlySyncs);
    if (isBatch && draft.info && !entry.inPlace) staging.link(entry);
    return { draft, entry, staging };
  });
  for (const staging of new Set(items.map(({ staging }) => staging))) staging.dressDrafts();
  yield* syncingDrafts(items);
  if (attempt.earlySyncs) yield* attempt.earlySyncs.settling();

  if (isBatch) yield* planning(attempt, items);
  for (const item of items) yield* replacing(attempt, item, isBatch);
  return items.map(({ entry }) => entry);
}

export function* saving(attempt: Attempt, drafts: readonly Draft[]): Steps {
  const small = drafts.length === 1 ? yield* savingSmall(attempt, drafts[0]) : null;
  const entries = small ?? (yield* savingByDrafts(attempt, drafts));
  attempt.isWritten = true;
  for (const [index, { after, inPlace }] of entries.entries()) {
    drafts[index].written = { state: { fingerprint: after }, inPlace };
  }

  const overwritten = entries.filter(({ inPlace }) => inPlace);
  const folders = entries.filter(({ inPlace }) => !inPlace).map(({ target }) => parentOf(target));
  yield* syncing(overwritten.map(({ target }) => target), folders);
  if (attempt.touched.length > 0) attempt.journal?.record({ done: true });
  if (entries.length <= 1) return;

  // The backups may go only once the journal surely says that they are not needed.
  if (attempt.journal) yield* attempt.journal.syncing();
  const backups = entries.map(({ backup }) => backup);
  yield* removingAhead([...backups, ...overwritten.map(({ draft }) => draft)]);
}
