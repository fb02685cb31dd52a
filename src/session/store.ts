import type { RegisterFile } from "../editor/registers.ts";
import { badState, causeOf } from "../errors.ts";
import { hashOf } from "../io/fingerprint.ts";
import type { Folders } from "../io/folders.ts";
import { lockByName, lockUserFile, NO_LOCK } from "../io/lock.ts";
import { followLinks, isAbsolute, join, shortPath } from "../io/paths.ts";
import {
  environment,
  makePrivateFolder,
  namesIn,
  readTextIfPresent,
  removeIfPresent,
  replacePrivateFile,
  statIfPresent,
} from "../io/system.ts";
import { utf8 } from "../io/unicode.ts";
import { record, shaped, string } from "../shape.ts";
import {
  type Captured,
  FORMAT_VERSION,
  formatSession,
  hasUnsavedEdits,
  parseSession,
  type Provenance,
  type Session,
} from "./format.ts";

export const DAY_MS = 24 * 60 * 60 * 1000;
/** How long writers with no store wait for each other. */
const PATIENCE_MS = 30_000;
/** Names the locks of the jed that started this program, which would wait for it for ever. */
export const HELD_LOCKS_VARIABLE = "JED_HELD_LOCKS";

const encode = (pieces: Iterable<string>): Iterable<Uint8Array> =>
  Iterator.from(pieces).map((piece) => utf8.encode(piece));

export const isPrecious = (session: Captured): boolean =>
  hasUnsavedEdits(session) || session.markers.length > 0;

/** A buffer's name in the store: its file's real path, or its title. */
export type Key = string;

export const keyOf = (name: string): Key => isAbsolute(name) ? followLinks(name) : name;
export const nameOf = (session: Session): string => session.path ?? session.title ?? "Untitled-1";

export const storedProvenance = (key: Key): Provenance => ({
  name: `the stored session of ${shortPath(key)}`,
  remedy: `'jed close --force' with that file discards it`,
});

export interface SessionContent {
  json(): Iterable<string>;
  /** The saved text, which is kept while there are unsaved edits. */
  base(): Iterable<Uint8Array>;
}

/** The session goes first, so that a kill never leaves one without its base. */
export function removeSessionFiles(
  folder: string,
  hash: string,
  names: readonly string[] = namesIn(folder),
): void {
  const own = names.filter((name) => name.startsWith(hash) && !name.endsWith(".lock"));
  for (const name of [`${hash}.json`, ...own]) removeIfPresent(join(folder, name));
}

/** Stored sessions, and what they share. With no folders it holds nothing. */
export class Store {
  /** Why nothing can be stored, once that is known. */
  failure: string | null = null;
  readonly registers: RegisterFile = { own: new Map(), inherited: () => this.readRegisters() };
  /** Sessions are neither read nor stored. */
  isFresh = false;
  /** A day has passed since the last pruning, and this call has taken on the next. */
  isPruningDue = false;
  readonly #folder: string | null;
  #withBase: Set<string> | undefined;

  constructor(folders: Folders | null) {
    this.#folder = folders?.state ?? null;
  }

  get exists(): boolean {
    return this.#root !== null;
  }

  get sessionFolder(): string | null {
    return this.#root && this.#sessions;
  }

  /** Queues behind other commands on the same buffer. */
  lock(key: Key, toRead = false): Disposable {
    const held = environment(HELD_LOCKS_VARIABLE)?.split("\n") ?? [];
    if (held.some((name) => name === key || name.endsWith(`${hashOf(key)}.lock`))) {
      if (toRead) return NO_LOCK;
      throw badState(`${shortPath(key)} is being edited by the jed that runs this command`);
    }
    if (this.#root && !this.failure) {
      try {
        makePrivateFolder(this.#sessions);
        return lockByName(this.#path(key, "lock"));
      } catch (error) {
        this.failure = `${this.#root}: ${causeOf(error)}`;
      }
    }
    return toRead ? NO_LOCK : lockUserFile(key, PATIENCE_MS);
  }

  has(key: Key): boolean {
    return this.#root !== null && statIfPresent(this.#path(key, "json")) !== null;
  }

  read(key: Key): Session | null {
    const json = this.#root && readTextIfPresent(this.#path(key, "json"));
    return json === null ? null : parseSession(json, storedProvenance(key));
  }

  /** A stored session, or the one from before it if it is provisional. */
  settled(key: Key, stored: Session | null): Session | null {
    const token = stored?.handoff?.token;
    const json = token ? readTextIfPresent(this.#path(key, `${token}.provisional`)) : null;
    if (json === null) return stored;
    return json === "" ? null : parseSession(json, storedProvenance(key));
  }

  /** Keeps the session from `before` a pipeline's first stage, in case another stage follows. */
  offer(key: Key, token: string, before: Session | null): void {
    const json = before ? formatSession(before) : [];
    const path = this.#path(key, `${token}.before`);
    replacePrivateFile(path, encode(json), before !== null && isPrecious(before));
  }

  /** Records that a stage has read a piped session, which makes the first stage provisional. */
  acknowledge(session: Session): void {
    if (!session.handoff || !this.#folder) return;
    const stem = this.#path(keyOf(nameOf(session)), session.handoff.token);
    try {
      Deno.renameSync(`${stem}.before`, `${stem}.provisional`);
    } catch {
      // It was read before, or a later call has stored another session since.
    }
  }

  /** The copy of the file that a session's unsaved edits were made to. */
  basePath(key: Key, fingerprint: string): string | null {
    return this.#root && this.#path(key, `${fingerprint}.base`);
  }

  write(key: Key, session: Captured, { json, base }: SessionContent, old: Captured | null): void {
    const wanted = this.#baseOf(key, session);
    if (wanted && !statIfPresent(wanted)) replacePrivateFile(wanted, base());
    // A session that holds nothing but a caret is not worth a sync.
    replacePrivateFile(this.#path(key, "json"), encode(json()), isPrecious(session));
    if (old) this.#removeOutdated(key, old, session);
    else this.#schedulePruning();
  }

  remove(key: Key): void {
    if (this.#root) removeSessionFiles(this.#sessions, hashOf(key));
  }

  /** Only a session with unsaved edits has a base, so one listing answers for a whole batch. */
  mayHaveEdits(path: string): boolean {
    if (!this.#root) return false;
    this.#withBase ??= new Set(
      namesIn(this.#sessions).filter((name) => name.endsWith(".base"))
        .map((name) => name.split(".")[0]),
    );
    return this.#withBase.size > 0 && this.#withBase.has(hashOf(keyOf(path)));
  }

  /** The path or title that was last opened from the working directory. */
  get current(): string | null {
    return this.#root && readTextIfPresent(this.#currentPath());
  }

  set current(name: string | null) {
    if (!this.#root || this.failure) return;
    makePrivateFolder(join(this.#root, "current"));
    using _lock = lockByName(`${this.#currentPath()}.lock`);
    if (name === null) removeIfPresent(this.#currentPath());
    else replacePrivateFile(this.#currentPath(), encode([name]), false);
  }

  forgetCurrentFiles(): void {
    const folder = this.#root && join(this.#root, "current");
    for (const name of folder ? namesIn(folder) : []) {
      if (!name.includes(".")) removeIfPresent(join(folder!, name));
    }
  }

  readRegisters(): Map<string, string> {
    const path = this.#root && join(this.#root, "registers.json");
    const json = path && readTextIfPresent(path);
    try {
      const stored = json
        ? shaped({ registers: record(string) })(JSON.parse(json), "it").registers
        : {};
      return new Map(Object.entries(stored));
    } catch (error) {
      throw badState(`${path} is damaged: ${causeOf(error)}; remove it to empty the registers`);
    }
  }

  writeRegisters(): void {
    const changed = this.registers.own;
    if (changed.size === 0) return;
    const path = join(this.#root!, "registers.json");
    using _lock = lockByName(`${path}.lock`);
    const registers = Object.fromEntries([...this.readRegisters(), ...changed]);
    replacePrivateFile(path, encode([JSON.stringify({ jed: FORMAT_VERSION, registers })]));
  }

  get #root(): string | null {
    return this.isFresh ? null : this.#folder;
  }

  get #sessions(): string {
    return join(this.#folder!, "sessions");
  }

  #path(key: Key, ending: string): string {
    return join(this.#sessions, `${hashOf(key)}.${ending}`);
  }

  #baseOf(key: Key, session: Captured): string | null {
    return hasUnsavedEdits(session) && session.disk ? this.basePath(key, session.disk) : null;
  }

  #removeOutdated(key: Key, old: Captured, session: Captured): void {
    const oldToken = old.handoff?.token;
    if (oldToken) removeIfPresent(this.#path(key, `${oldToken}.provisional`));
    if (oldToken && oldToken !== session.handoff?.token) {
      removeIfPresent(this.#path(key, `${oldToken}.before`));
    }

    // The session from before a handoff may need a base that this one does not.
    const mayHaveBase = oldToken !== undefined || hasUnsavedEdits(old);
    const isNeeded = old.disk === session.disk && (session.handoff || hasUnsavedEdits(session));
    if (old.disk && mayHaveBase && !isNeeded) removeIfPresent(this.basePath(key, old.disk)!);
  }

  #currentPath(): string {
    return join(this.#root!, "current", hashOf(Deno.cwd()));
  }

  #schedulePruning(): void {
    const stamp = join(this.#root!, "pruned");
    const last = statIfPresent(stamp);
    if (last && Date.now() - Number(last.mtime) < DAY_MS) return;
    Deno.writeFileSync(stamp, new Uint8Array(1), { mode: 0o600 });
    this.isPruningDue = last !== null;
  }
}
