// The steps of a save on disk, in the order that lets each be undone.
import { badState } from "../errors.ts";
import { Journal } from "./journal.ts";
import { INHERITED_LOCK, lockingUserFile } from "./lock.ts";
import { join, parentOf, shortPath } from "./paths.ts";
import { type Entry, identityOf, overwrite, removeFolders, rollBack } from "./rollback.ts";
import { type DiskState, isStill, reconfirmed } from "./source.ts";
import { type Original, Staging } from "./staging.ts";
import { isClosed, statIfPresent } from "./system.ts";
import { type Steps, syncing, type Wait } from "./waits.ts";

const LOCK_PATIENCE_MS = 10_000;

export interface Draft extends Original {
  content: Iterable<Uint8Array>;
  expected: DiskState | null;
  readonly overrule?: boolean;
  readonly advice?: string;
  /** Set by the commit. After a write in place, what was open on the file reads the new content. */
  written?: { readonly state: DiskState; readonly inPlace: boolean };
}

interface Item {
  readonly draft: Draft;
  readonly entry: Entry;
  readonly staging: Staging;
}

/** A rename cannot reach a mount point, a closed folder, or another's file in a sticky folder. */
const needsInPlace = (error: unknown): boolean =>
  isClosed(error) || /\(os error (16|18)\)/.test(String(error)); // EBUSY, EXDEV

function checkUnchanged({ target, info, expected, overrule, advice }: Draft): void {
  if (overrule) return;
  const now = info && statIfPresent(target);
  const hasSameAccess = now?.mode === info?.mode && now?.uid === info?.uid &&
    now?.gid === info?.gid;
  if (hasSameAccess && isStill(target, expected)) return;
  throw badState(
    `${shortPath(target)} changed on disk since jed read it; ${advice ?? "run the command again"}`,
  );
}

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

/** Spends the wait for another thread on reading a large file once more. */
const reconfirming = (draft: Draft, wait: Wait): Wait => ({
  block: wait.block,
  async start() {
    const waiting = wait.start();
    try {
      draft.expected = reconfirmed(draft.target, draft.expected);
    } finally {
      await waiting;
    }
  },
});

/** The drafts that will be written in place are synced later, with their backups. */
function* syncingDrafts(items: readonly Item[]): Steps {
  const paths = items.filter(({ entry }) => !entry.inPlace).map(({ entry }) => entry.draft);
  for (const wait of syncing(paths)) {
    yield items.length === 1 ? reconfirming(items[0].draft, wait) : wait;
  }
}

export class Replacement implements Disposable {
  /** The file at hand, for an error to name. */
  subject = "";
  /** Every file holds its new content. */
  isWritten = false;
  readonly #id = `${Deno.pid}-${Math.random().toString(36).slice(2, 10)}`;
  readonly #journalFolder: string | null;
  /** Undefined until it is needed; null where none can be kept. */
  #journal: Journal | null | undefined;
  readonly #folders: string[] = [];
  readonly #stagings = new Map<number | string, Staging>();
  /** The entries with a backup whose targets have been touched. */
  readonly #touched: Entry[] = [];
  #isClosed = false;

  constructor(journalFolder: string | null) {
    this.#journalFolder = journalFolder;
  }

  *steps(drafts: readonly Draft[]): Steps {
    const isBatch = drafts.length > 1;
    if (isBatch) this.#openJournal();
    const items = drafts.map((draft) => this.#draft(draft));
    for (const { draft, entry, staging } of items) {
      this.subject = entry.target;
      if (isBatch && draft.info && !entry.inPlace) staging.link(entry);
    }
    for (const staging of this.#stagings.values()) staging.dressDrafts();
    yield* syncingDrafts(items);
    if (isBatch) yield* this.#plan(items);

    for (const item of items) yield* this.#replace(item, isBatch);
    this.isWritten = true;
    for (const { draft, entry } of items) {
      draft.written = { state: { fingerprint: entry.after }, inPlace: entry.inPlace };
    }

    const entries = items.map(({ entry }) => entry);
    yield* syncing(
      entries.filter(({ inPlace }) => inPlace).map(({ target }) => target),
      entries.filter(({ inPlace }) => !inPlace).map(({ target }) => parentOf(target)),
    );
    if (this.#journal && this.#touched.length > 0) {
      this.#journal.record({ done: true });
      // The backups may go only once the journal surely says that they are not needed.
      if (isBatch) yield* this.#journal.syncing();
    }
  }

  /** Returns a warning for whatever it could not put back. */
  undo(): string[] {
    const record = (entry: Entry): void => this.#journal?.record({ entries: [entry] });
    const { warnings, isFinished } = rollBack(this.#touched, this.#folders, record);
    this.#isClosed = true;
    this.#journal?.close(!isFinished);
    return warnings;
  }

  [Symbol.dispose](): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    let isTidy = true;
    try {
      removeFolders(this.#folders);
    } catch {
      isTidy = false; // The next command tries again.
    }
    this.#journal?.close(!isTidy);
  }

  #openJournal(): Journal | null {
    if (this.#journal === undefined) {
      this.#journal = Journal.open(this.#journalFolder, this.#id, this.#folders);
    }
    return this.#journal;
  }

  #draft(draft: Draft): Item {
    this.subject = draft.target;
    // A rename stays within a file system. A new file takes its defaults from its own folder.
    const key = draft.info?.dev ?? parentOf(draft.target);
    const staging = this.#stagings.get(key) ?? this.#stagingFor(draft);
    this.#stagings.set(key, staging);

    const entry = staging.draft(draft, draft.content);
    entry.before = draft.expected?.fingerprint ?? null;
    return { draft, entry, staging };
  }

  #stagingFor({ target, info }: Draft): Staging {
    try {
      return this.#stagingIn(parentOf(target));
    } catch (error) {
      this.#folders.pop();
      const isDenied = error instanceof Deno.errors.NotCapable;
      if (!info || !(isDenied || isClosed(error))) throw error;

      const journal = this.#openJournal();
      if (journal) return this.#stagingIn(journal.folder);
      if (isDenied) throw error;
      throw badState(
        `cannot save ${shortPath(target)}: there is nowhere to keep a recovery copy; ` +
          `set TMPDIR or JED_HOME to a writable folder`,
      );
    }
  }

  #stagingIn(parent: string): Staging {
    const folder = join(parent, `.jed-${this.#id}-${this.#stagings.size}`);
    this.#folders.push(folder);
    if (this.#journal) this.#journal.record({ folder });
    // One rename needs no journal; with a store it gets one, so that a kill leaves no litter.
    else if (this.#journalFolder) this.#openJournal();
    return new Staging(folder);
  }

  /** From here on, a process that finds the journal can restore these files. */
  *#plan(items: readonly Item[], isTorn?: boolean): Steps {
    const journal = this.#openJournal();
    const files: string[] = [];
    const folders = new Set<string>();
    for (const { entry, staging } of items) {
      this.subject = entry.target;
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

  *#replace(item: Item, isBatch: boolean): Steps {
    const { draft, entry } = item;
    const isPlanned = isBatch && entry.inPlace;
    this.subject = entry.target;
    using lock = yield* lockingUserFile(entry.target, LOCK_PATIENCE_MS);

    // A rename would leave the holder of an inherited lock with a file that has no name.
    if (!entry.inPlace && lock !== INHERITED_LOCK && renamed(item)) {
      if (isBatch) this.#touched.push(entry);
      return;
    }

    entry.inPlace = true;
    if (!isPlanned) yield* this.#plan([item], true);
    checkUnchanged(draft);
    entry.isTorn = true;
    if (isPlanned) this.#journal?.record({ entries: [entry] });
    this.#touched.push(entry);
    overwrite(entry.target, entry.draft);
    entry.identity = identityOf(Deno.statSync(entry.target));
    entry.isTorn = false;
    this.#journal?.record({ entries: [entry] });
  }
}
