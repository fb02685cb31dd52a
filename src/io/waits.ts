// What a save waits for. Its steps are written once, and run with or without the event loop.
import { isWindows } from "./paths.ts";
import { sleep } from "./system.ts";

const JOBS_AT_ONCE = 16;
/** Signals are seen between waits, so no one wait may be long. */
const JOBS_A_WAIT = 512;
const SIGNALS: readonly Deno.Signal[] = ["SIGINT", isWindows ? "SIGBREAK" : "SIGTERM"];
/** Deno acts on a signal from another thread, which must get there before the process exits. */
const DELIVERY_MS = 1000;

export interface Wait {
  block(): void;
  start(): Promise<void>;
}

export type Steps<T = void> = Generator<Wait, T, void>;

export function blockOn<T>(steps: Steps<T>): T {
  while (true) {
    const step = steps.next();
    if (step.done) return step.value;
    try {
      step.value.block();
    } catch (error) {
      steps.throw(error); // So that the steps let go of their locks.
      throw error;
    }
  }
}

export const pause = (milliseconds: number): Wait => ({
  block: () => sleep(milliseconds),
  start: () => new Promise((resolve) => setTimeout(resolve, milliseconds)),
});

/** Windows syncs only a file that is open for writing. */
const openToSync = (path: string): Deno.FsFile =>
  Deno.openSync(path, { read: true, write: isWindows });

/** Does a job for each path: in turn if it must block, and otherwise on several threads. */
function* forEach(
  paths: readonly string[],
  block: (path: string) => void,
  start: (path: string) => Promise<void>,
): Steps {
  for (let at = 0; at < paths.length; at += JOBS_A_WAIT) {
    const some = paths.slice(at, at + JOBS_A_WAIT);
    const queue = some.values();
    const work = async (): Promise<void> => {
      for (const path of queue) await start(path);
    };
    yield {
      block: () => some.forEach((path) => block(path)),
      start: () => settled(Array.from({ length: Math.min(JOBS_AT_ONCE, some.length) }, work)),
    };
  }
}

/** Unlike `Promise.all`, it leaves nothing running when it fails. */
async function settled(jobs: readonly Promise<void>[]): Promise<void> {
  for (const outcome of await Promise.allSettled(jobs)) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
}

/** Makes the content of files, and the names in folders, durable. Some systems refuse the latter. */
export function syncing(files: readonly string[], folders: Iterable<string> = []): Steps {
  const mayFail = new Set(folders);
  return forEach([...files, ...mayFail], (path) => {
    try {
      using file = openToSync(path);
      file.syncSync();
    } catch (error) {
      if (!mayFail.has(path)) throw error;
    }
  }, async (path) => {
    try {
      using file = openToSync(path);
      await file.sync();
    } catch (error) {
      if (!mayFail.has(path)) throw error;
    }
  });
}

/** Syncs a large file on another thread while the rest of it is written, which shortens the last sync. */
export class EarlySyncs {
  readonly #begun: Promise<void>[] = [];

  begin(path: string): void {
    const sync = async (): Promise<void> => {
      using file = openToSync(path);
      await file.syncData();
    };
    const begun = sync();
    begun.catch(() => {}); // A save that fails for another reason never gets to `settling`.
    this.#begun.push(begun);
  }

  /** A failure that one of them met may not be reported to a later sync. */
  *settling(): Steps {
    if (this.#begun.length > 0) yield { block() {}, start: () => settled(this.#begun) };
  }
}

/** Freeing a file's blocks can wait on the disk as long as a sync. What fails is left for later. */
export const removingAhead = (paths: readonly string[]): Steps =>
  forEach(paths, () => {}, (path) => Deno.remove(path).catch(() => {}));

/**
 * Keeps SIGINT and SIGTERM from ending the process. They are then seen only by the event loop, so
 * nothing that may run without end, such as a user's regex, may run meanwhile.
 */
export class HeldSignals implements Disposable {
  received: Deno.Signal | null = null;
  readonly #listeners = SIGNALS.map((signal) => ({
    signal,
    listen: () => this.received ??= signal,
  }));

  constructor() {
    for (const { signal, listen } of this.#listeners) Deno.addSignalListener(signal, listen);
  }

  /**
   * Lets the event loop turn, by a look at a file that may be read. The first `setTimeout` would
   * load node's timers, and `Atomics.waitAsync` does not keep the loop alive.
   */
  async catchUp(path: string): Promise<void> {
    await Deno.stat(path).catch(() => {});
  }

  /** A signal that came meanwhile now has its usual effect, so a shell's loop stops too. */
  [Symbol.dispose](): void {
    for (const { signal, listen } of this.#listeners) Deno.removeSignalListener(signal, listen);
    if (!this.received) return;
    Deno.kill(Deno.pid, this.received);
    sleep(DELIVERY_MS);
  }
}
