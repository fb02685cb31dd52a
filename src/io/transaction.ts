import { badState, causeOf, JedError } from "../errors.ts";
import { closedLike, isWritable } from "./access.ts";
import { fileKey, followLinks, parentOf, shortPath } from "./paths.ts";
import { type Draft, Replacement } from "./replacement.ts";
import { checkRegularFile, type DiskState } from "./source.ts";
import { Spool } from "./spool.ts";
import { statIfPresent } from "./system.ts";
import { warn } from "./terminal.ts";
import { blockOn, HeldSignals } from "./waits.ts";

export interface Write {
  readonly path: string;
  readonly content: Iterable<Uint8Array>;
  /** What the file must still hold; null for no file. */
  readonly expected: DiskState | null;
  /** Write even if the file is read-only. */
  readonly unprotect?: boolean;
  /** Write whatever the file holds. */
  readonly overrule?: boolean;
  /** The file whose text this is, and whose permissions a new file takes. */
  readonly model?: string;
  /** The way out, if the file has changed on disk. */
  readonly advice?: string;
}

export interface Staged {
  readonly target: string;
  readonly state: DiskState;
}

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
 * Replaces files all or nothing. Disposing of it before a commit leaves every file as it was, and
 * so does a commit that fails, unless its error says otherwise.
 */
export class Transaction implements Disposable {
  readonly #replacement: Replacement;
  readonly #holdsSignals: boolean;
  readonly #spool = new Spool();
  readonly #spooled: Draft[] = [];
  readonly #keys = new Set<string>();
  #signals: HeldSignals | null = null;

  constructor(journalFolder: string | null, options: TransactionOptions = {}) {
    this.#replacement = new Replacement(journalFolder);
    this.#holdsSignals = options.holdsSignals ?? false;
  }

  /**
   * Takes a file's new content. Returns null, and takes nothing, for another name of a file that is
   * staged already. With `isLast`, the caller goes on to `commitAsync` without running anything of
   * the user's, so the content can go straight to its draft.
   */
  stage(write: Write, isLast = false): Staged | null {
    if (isLast) this.#holdSignals();
    return this.#stage(write, isLast);
  }

  /** Stages one file and commits. */
  write(write: Write): Staged {
    const staged = this.#stage(write, true)!;
    this.commit();
    return staged;
  }

  /** Whether the commit overwrote a file, so that what was open on it now reads the new content. */
  get wroteInPlace(): boolean {
    return this.#replacement.wroteInPlace;
  }

  async syncDrafts(): Promise<void> {}

  commit(): void {
    try {
      blockOn(this.#replacement.commit(this.#spooled));
    } catch (error) {
      throw this.#undo(error);
    } finally {
      this[Symbol.dispose]();
    }
  }

  /**
   * Commits, syncing on other threads. If signals are held and one comes, the save is finished or
   * undone, and then the signal takes effect.
   */
  async commitAsync(): Promise<void> {
    if (this.#keys.size > 0) this.#holdSignals();
    try {
      for (const wait of this.#replacement.commit(this.#spooled)) {
        await wait.start();
        if (this.#signals?.received && !this.#replacement.isWritten) throw badState("interrupted");
      }
      if (this.#signals?.received) warn("interrupted; the save was finished first");
    } catch (error) {
      const failure = this.#undo(error);
      if (this.#signals?.received) warn(failure.message);
      throw failure;
    } finally {
      this[Symbol.dispose]();
    }
  }

  [Symbol.dispose](): void {
    this.#spool[Symbol.dispose]();
    this.#replacement.close();
    this.#signals?.release();
    this.#signals = null;
  }

  #holdSignals(): void {
    if (this.#holdsSignals) this.#signals ??= new HeldSignals();
  }

  #stage({ content, ...write }: Write, isLast: boolean): Staged | null {
    const target = followLinks(write.path);
    const info = statIfPresent(target);
    if (info) checkRegularFile(target, info);
    const key = fileKey(target, info);
    if (this.#keys.has(key)) return null;

    const found = { ...write, target, info, isWritable: !info || isWritable(target, info) };
    if (!found.isWritable && !write.unprotect) {
      throw badState(`${shortPath(write.path)} is read-only; pass --force to write it anyway`);
    }
    this.#keys.add(key);
    try {
      if (info && write.model) found.info = closedLike(target, write.model);
      if (isLast) {
        const fingerprint = this.#replacement.draftLast({ ...found, pieces: content });
        return { target, state: { fingerprint } };
      }
      const { pieces, fingerprint } = this.#spool.keep(content, parentOf(target));
      this.#spooled.push({ ...found, pieces, fingerprint });
      return { target, state: { fingerprint } };
    } catch (error) {
      throw failure(error, target, []);
    }
  }

  #undo(error: unknown): Error {
    return failure(error, this.#replacement.subject, this.#replacement.undo());
  }
}
