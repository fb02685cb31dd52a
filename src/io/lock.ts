// Advisory locks, which the system lets go of when their process dies.
import { isWindows } from "./paths.ts";
import { isMissing, removeIfPresent, sleep, statIfPresent } from "./system.ts";

const held = new Set<string>();
export const NO_LOCK: Disposable = { [Symbol.dispose]() {} };

/** The paths that this process has locked. */
export const heldLocks = (): string[] => [...held];

function waitFor(file: Deno.FsFile, patienceMs: number): void {
  if (patienceMs === Infinity) return file.lockSync(true);
  for (const until = Date.now() + patienceMs; !file.tryLockSync(true) && Date.now() < until;) {
    sleep(2);
  }
}

/** Locks the file now at `path`: while we waited, the last holder may have replaced it. */
function acquire(path: string, options: Deno.OpenOptions, patienceMs: number): Deno.FsFile {
  while (true) {
    const file = Deno.openSync(path, options);
    try {
      waitFor(file, patienceMs);
      if (isWindows || file.statSync().ino === statIfPresent(path)?.ino) return file;
    } catch (error) {
      file.close();
      throw error;
    }
    file.close();
  }
}

function holding(path: string, release: () => void): Disposable {
  held.add(path);
  return {
    [Symbol.dispose]() {
      if (held.delete(path)) release();
    },
  };
}

/** Queues on a file of jed's own, which exists only while it is held. */
export function lockByName(path: string): Disposable {
  if (held.has(path)) return NO_LOCK;
  const file = acquire(path, { write: true, create: true, mode: 0o600 }, Infinity);
  return holding(path, () => {
    // Windows cannot remove an open file, so there it stays.
    if (!isWindows) removeIfPresent(path);
    file.close();
  });
}

/**
 * Locks a user's file, which orders jed processes that share no store. It gives up waiting in the
 * end, since the holder may be a `flock` around jed itself; a save still checks the content.
 */
export function lockUserFile(path: string, patienceMs: number): Disposable {
  // A Windows lock would also keep jed's own reads out.
  if (isWindows || held.has(path) || !statIfPresent(path)?.isFile) return NO_LOCK;
  try {
    const file = acquire(path, { read: true }, patienceMs);
    return holding(path, () => file.close());
  } catch (error) {
    if (isMissing(error) || error instanceof Error && /os error/.test(error.message)) {
      return NO_LOCK;
    }
    throw error;
  }
}
