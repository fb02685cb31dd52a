import { badState } from "../errors.ts";
import type { Draft } from "./draft.ts";
import { Journal } from "./journal.ts";
import { join, parentOf, shortPath } from "./paths.ts";
import { type Entry, removeFolders, rollBack } from "./rollback.ts";
import { Staging } from "./staging.ts";
import { isClosed, mayRead, statIfPresent } from "./system.ts";
import type { EarlySyncs } from "./waits.ts";

/** One try at a save: what it has put on disk so far, and so what there is to undo or remove. */
export class Attempt implements Disposable {
  readonly id: string = `${Deno.pid}-${Math.random().toString(36).slice(2, 10)}`;
  /** The entries with a backup whose targets have been touched. */
  readonly touched: Entry[] = [];
  /** The file at hand, for an error to name. */
  subject = "";
  /** Every file holds its new content. */
  isWritten = false;
  /** Undefined until it is needed; null where none can be kept. */
  journal: Journal | null | undefined;
  /** Present where the event loop will run. */
  readonly earlySyncs: EarlySyncs | undefined;
  readonly #journalFolder: string | null;
  readonly #folders: string[] = [];
  readonly #kinds = new Map<string, string>();
  readonly #stagings = new Map<string, Staging>();
  #isOver = false;

  constructor(journalFolder: string | null, earlySyncs?: EarlySyncs) {
    this.earlySyncs = earlySyncs;
    this.#journalFolder = journalFolder;
  }

  openJournal(): Journal | null {
    if (this.journal === undefined) {
      this.journal = Journal.open(this.#journalFolder, this.id, this.#folders);
    }
    return this.journal;
  }

  /** A new file is drafted in its own folder, whose defaults it must take. */
  stagingFor(draft: Draft): Staging {
    const folder = parentOf(draft.target);
    const key = draft.info ? this.#kindOf(folder) : folder;
    const staging = this.#stagings.get(key) ?? this.#stagingNear(draft);
    this.#stagings.set(key, staging);
    return staging;
  }

  /** Returns a warning for whatever it could not put back. */
  undo(): string[] {
    const record = (entry: Entry): void => this.journal?.record({ entries: [entry] });
    const { warnings, isFinished } = rollBack(this.touched, this.#folders, record);
    this.#isOver = true;
    this.journal?.close(!isFinished);
    return warnings;
  }

  [Symbol.dispose](): void {
    if (this.#isOver) return;
    let isTidy = true;
    try {
      removeFolders(this.#folders);
    } catch {
      isTidy = false; // The next command tries again.
    }
    this.journal?.close(!isTidy);
  }

  /**
   * Folders of one kind share a staging. A rename stays within a file system, and whoever may write
   * the folder around a staging could put another in its place.
   */
  #kindOf(folder: string): string {
    if (!this.#kinds.has(folder)) {
      const info = mayRead(folder) ? statIfPresent(folder) : null;
      this.#kinds.set(folder, info ? [info.dev, info.uid, info.gid, info.mode].join() : folder);
    }
    return this.#kinds.get(folder)!;
  }

  #stagingNear({ target, info }: Draft): Staging {
    try {
      return this.#stagingIn(parentOf(target));
    } catch (error) {
      this.#folders.pop();
      const isDenied = error instanceof Deno.errors.NotCapable;
      if (!info || !(isDenied || isClosed(error))) throw error;

      const journal = this.openJournal();
      if (journal) return this.#stagingIn(journal.folder);
      if (isDenied) throw error;
      throw badState(
        `cannot save ${shortPath(target)}: there is nowhere to keep a recovery copy; ` +
          `set TMPDIR or JED_HOME to a writable folder`,
      );
    }
  }

  #stagingIn(parent: string): Staging {
    const folder = join(parent, `.jed-${this.id}-${this.#stagings.size}`);
    this.#folders.push(folder);
    if (this.journal) this.journal.record({ folder });
    // One rename needs no journal; with a store it gets one, so that a kill leaves no litter.
    else if (this.#journalFolder) this.openJournal();
    return new Staging(folder);
  }
}
