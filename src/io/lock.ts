// Advisory locks, which the system lets go of when their process dies.
import { badState } from "../errors.ts";
import { isWindows, shortPath } from "./paths.ts";
import { isMissing, removeIfPresent, runShell, statIfPresent } from "./system.ts";
import { blockOn, pause, type Steps } from "./waits.ts";

const RETRY_MS = 2;
/** Most waits are for another jed, and end sooner than it takes to ask who holds the lock. */
const ASK_AFTER_MS = 100;

const held = new Set<string>();
export const NO_LOCK: Disposable = { [Symbol.dispose]() {} };
/** Whoever started this process locked the file for it, as `flock FILE jed ...` does. */
export const INHERITED_LOCK: Disposable = { [Symbol.dispose]() {} };

/** The paths that this process has locked. */
export const heldLocks = (): string[] => [...held];

/** While we waited for a lock, the last holder may have replaced or removed the file. */
const isStillAt = (path: string, file: Deno.FsFile): boolean =>
  isWindows || file.statSync().ino === statIfPresent(path)?.ino;

function holding(path: string, release: () => void): Disposable {
  held.add(path);
  return {
    [Symbol.dispose]() {
      if (held.delete(path)) release();
    },
  };
}

/** Makes or opens a file of jed's own, and waits for its lock. */
export function openLocked(path: string): Deno.FsFile {
  while (true) {
    // Windows does not lock a file that is open only for appending.
    const file = Deno.openSync(path, { write: true, create: true, mode: 0o600 });
    try {
      file.lockSync(true);
      if (isStillAt(path, file)) return file;
    } catch (error) {
      file.close();
      throw error;
    }
    file.close();
  }
}

/** Queues on a file of jed's own, which exists only while it is held. */
export function lockByName(path: string): Disposable {
  if (held.has(path)) return NO_LOCK;
  const file = openLocked(path);
  return holding(path, () => {
    // Windows cannot remove an open file, so there it stays.
    if (!isWindows) removeIfPresent(path);
    file.close();
  });
}

/** Linux lists the locks of each open file, those that a process was started with too. */
function isLockInherited(path: string): boolean {
  const locks = runShell('grep -hs FLOCK "/proc/$1/fdinfo/"*; true', [String(Deno.pid)]);
  return locks?.includes(`:${statIfPresent(path)?.ino} `) ?? false;
}

/** Null while someone else has the lock. */
function tryLock(path: string): Disposable | null {
  let file: Deno.FsFile | undefined;
  try {
    file = Deno.openSync(path);
    if (file.tryLockSync(true) && isStillAt(path, file)) {
      const locked = file;
      file = undefined;
      return holding(path, () => locked.close());
    }
    return null;
  } catch (error) {
    // The file has gone, or its file system has no locks.
    if (isMissing(error) || /os error/.test(String(error))) return NO_LOCK;
    throw error;
  } finally {
    file?.close();
  }
}

/**
 * Locks a user's file, which orders jed processes that share no store, and keeps a save from
 * replacing a file that another program has locked. It fails once its patience is spent.
 */
export function* lockingUserFile(path: string, patienceMs: number): Steps<Disposable> {
  // A Windows lock would also keep jed's own reads out.
  if (isWindows || held.has(path) || !statIfPresent(path)?.isFile) return NO_LOCK;
  const began = Date.now();
  let hasAsked = false;
  while (true) {
    const lock = tryLock(path);
    if (lock) return lock;

    const waited = Date.now() - began;
    if (!hasAsked && waited >= ASK_AFTER_MS) {
      if (isLockInherited(path)) return INHERITED_LOCK;
      hasAsked = true;
    }
    if (waited >= patienceMs) {
      throw badState(
        `${shortPath(path)} is still locked by another program after ${patienceMs / 1000} s; ` +
          `try again when it is done, or, if that program runs jed, have it lock another file`,
      );
    }
    yield pause(RETRY_MS);
  }
}

export const lockUserFile = (path: string, patienceMs: number): Disposable =>
  blockOn(lockingUserFile(path, patienceMs));
