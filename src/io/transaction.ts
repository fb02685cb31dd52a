import { badState, causeOf, JedError } from "../errors.ts";
import { closedLike, isWritable } from "./access.ts";
import { Attempt } from "./attempt.ts";
import type { Draft, Write } from "./draft.ts";
import { fileKey, followLinks, parentOf, shortPath } from "./paths.ts";
import { saving } from "./replacement.ts";
import { checkRegularFile } from "./source.ts";
import { Spool } from "./spool.ts";
import { statIfPresent } from "./system.ts";
import { warn } from "./terminal.ts";
import { blockOn, EarlySyncs, HeldSignals } from "./waits.ts";

export type { Write };
export type Staged = Readonly<Pick<Draft, "target" | "written">>;

export interface TransactionOptions {
  /** The process is jed's own, so `commitAsync` may hold back SIGINT and SIGTERM. */
  readonly holdsSignals?: boolean;
}

export const isReadOnly = (path: string): boolean => {
  const info = statIfPresent(path);
  return info !== null && !isWritable(path, info);
};

/** The error for a save that failed, with the warnings of its rollback. */
function failure(error: unknown, target: string, warnings: readonly string[]): Error {
  if (error instanceof Deno.errors.NotCapable && warnings.length === 0) return error;
  const outcome = warnings.length > 0 ? warnings.join("; ") : "no file was changed";
  return error instanceof JedError
    ? new JedError(`${error.message}; ${outcome}`, error.exitCode)
    : badState(`cannot save ${shortPath(target)}: ${causeOf(error)}; ${outcome}`);
}

/**
 * Replaces files all or nothing. Nothing on disk has a name or changes until the commit, and one
 * that fails leaves every file as it was, unless its error says otherwise.
 */
export class Transaction implements Disposable {
  readonly #journalFolder: string | null;
  readonly #holdsSignals: boolean;
  readonly #spool = new Spool();
  readonly #drafts: Draft[] = [];
  readonly #keys = new Set<string>();

  constructor(journalFolder: string | null, options: TransactionOptions = {}) {
    this.#journalFolder = journalFolder;
    this.#holdsSignals = options.holdsSignals ?? false;
  }

  get paths(): string[] {
    return this.#drafts.map(({ path }) => path);
  }

  /** Returns null, and takes nothing, for another name of a file that is staged already. */
  stage(write: Write): Staged | null {
    const target = followLinks(write.path);
    const info = statIfPresent(target);
    if (info) checkRegularFile(target, info);
    const key = fileKey(target, info);
    if (this.#keys.has(key)) return null;

    const draft: Draft = { ...write, target, info, isWritable: !info || isWritable(target, info) };
    if (!draft.isWritable && !write.unprotect) {
      throw badState(`${shortPath(write.path)} is read-only; pass --force to write it anyway`);
    }
    try {
      if (info && write.model) draft.info = closedLike(target, write.model);
      if (!write.lasts) draft.content = this.#spool.keep(write.content, parentOf(target));
    } catch (error) {
      throw failure(error, target, []);
    }
    this.#keys.add(key);
    this.#drafts.push(draft);
    return draft;
  }

  commit(): void {
    using attempt = new Attempt(this.#journalFolder);
    try {
      blockOn(saving(attempt, this.#drafts));
    } catch (error) {
      throw failure(error, attempt.subject, attempt.undo());
    }
  }

  /**
   * Commits, syncing on other threads. If signals are held and one comes, the save is finished or
   * undone, and then the signal takes effect.
   */
  async commitAsync(): Promise<void> {
    if (this.#drafts.length === 0) return;
    using signals = this.#holdsSignals ? new HeldSignals() : null;
    using attempt = new Attempt(this.#journalFolder, new EarlySyncs());
    try {
      for (const wait of saving(attempt, this.#drafts)) {
        await wait.start();
        if (signals?.received && !attempt.isWritten) throw badState("interrupted");
      }
      await signals?.catchUp(this.#drafts[0].target);
      if (signals?.received) warn("interrupted; the save was finished first");
    } catch (error) {
      const thrown = failure(error, attempt.subject, attempt.undo());
      if (signals?.received) warn(thrown.message);
      throw thrown;
    }
  }

  [Symbol.dispose](): void {
    this.#spool[Symbol.dispose]();
  }
}
