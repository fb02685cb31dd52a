// Work on the store as a whole.
import { JEdit } from "../editor/jedit.ts";
import { fullForce } from "../editor/saving.ts";
import { badState, causeOf } from "../errors.ts";
import { baseName, join, parentOf, shortPath } from "../io/paths.ts";
import { namesIn, readTextIfPresent, statIfPresent } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import { Checkout, type CheckoutOptions } from "./checkout.ts";
import { formatSession, hasUnsavedEdits, parseSession, type Session } from "./format.ts";
import { type Key, keyOf, nameOf, removeSessionFiles, type Store } from "./store.ts";
import { nameOfTarget, type Target } from "./target.ts";

type SessionTarget = Extract<Target, { kind: "stored" | "piped" }>;

const isDirty = (session: Session | null): boolean => session !== null && hasUnsavedEdits(session);

/** A provisional edit stands in no one's way. */
function holdsWork(store: Store, session: Session | null): boolean {
  return session !== null && isDirty(store.settled(keyOf(nameOf(session)), session));
}

const unsaved = (names: readonly string[]): Error =>
  badState(
    `${names.map(shortPath).join(", ")} ${
      names.length > 1 ? "have" : "has"
    } unsaved edits; save, or pass --force to discard them`,
  );

function parseOrError(json: string, file: string): Session | Error {
  try {
    return parseSession(json, { name: file, remedy: "'jed close --all --force' discards it" });
  } catch (error) {
    return error as Error;
  }
}

/** Every stored session, or why it cannot be read, with the file that holds it. */
export function* storedSessions(
  { sessionFolder }: Store,
): Generator<{ file: string; session: Session | Error }> {
  if (!sessionFolder) return;
  for (const name of namesIn(sessionFolder)) {
    const file = join(sessionFolder, name);
    const json = name.endsWith(".json") ? readTextIfPresent(file) : null;
    if (json !== null) yield { file, session: parseOrError(json, file) };
  }
}

/** Forgets a provisional edit, as any action does. Returns whether other unsaved edits remain. */
export function dropProvisional(store: Store, key: Key): boolean {
  try {
    const stored = store.read(key);
    const settled = store.settled(key, stored);
    if (!settled) store.remove(key);
    else if (isDirty(settled)) return true;
    else if (settled !== stored) {
      store.write(key, settled, { json: () => formatSession(settled), base: () => [] }, stored);
    }
    return false;
  } catch {
    return true; // What cannot be read may hold some.
  }
}

/** The first title that holds nothing, emptied of its history. */
export function freeTitle(store: Store): string {
  for (let number = 1;; number++) {
    const title = `Untitled-${number}`;
    using _lock = store.lock(title);
    if (holdsWork(store, store.read(title))) continue;
    if (!store.failure) store.remove(title);
    return title;
  }
}

export function listBuffers(store: Store): { path: string; dirty: boolean }[] {
  const rows = [];
  for (const { session } of storedSessions(store)) {
    if (session instanceof Error) warn(session.message);
    else rows.push({ path: nameOf(session), dirty: isDirty(session) });
  }
  return rows.sort((a, b) => a.path < b.path ? -1 : 1);
}

/** One target for each buffer, in the order in which locks are taken. */
function inLockOrder(targets: readonly SessionTarget[]): [Key, SessionTarget][] {
  const byKey = new Map(targets.map((target) => [keyOf(nameOfTarget(target)), target]));
  return [...byKey].sort(([a], [b]) => a < b ? -1 : 1);
}

/** An untitled buffer in a pipe is not the stored one of that title. */
const isInStore = (target: Target): target is SessionTarget =>
  target.kind === "stored" || (target.kind === "piped" && target.session.path !== null);

/** Closes all or none. */
export function close(store: Store, targets: readonly Target[], force: boolean): void {
  using locks = new DisposableStack();
  const buffers = inLockOrder(targets.filter(isInStore));
  for (const [key, target] of buffers) {
    locks.use(store.lock(key));
    const name = nameOfTarget(target);
    const isPipedWork = target.kind === "piped" && isDirty(target.session);
    if (!force && (holdsWork(store, store.read(key)) || isPipedWork)) throw unsaved([name]);
    if (!store.has(key) && target.kind === "stored" && !statIfPresent(key)) {
      throw badState(`there is no file or session ${shortPath(name)}; see 'jed buffers'`);
    }
  }

  for (const [key] of buffers) {
    store.remove(key);
    if (store.current && keyOf(store.current) === key) store.current = null;
  }
}

/** Saves all or none. */
export async function saveTogether(
  jEdit: JEdit,
  store: Store,
  targets: readonly Target[],
  options: CheckoutOptions & { readonly force: boolean },
): Promise<void> {
  using checkouts = new DisposableStack();
  using transaction = jEdit.workspace.transaction();
  const finishes = inLockOrder(targets.filter(isInStore)).map(([, target]) => {
    const editor = new JEdit(() => jEdit.workspace);
    const checkout = checkouts.use(new Checkout(editor, store, target, options));
    return checkout.stage(transaction, fullForce(options.force));
  });

  await transaction.commitAsync();
  for (const finish of finishes) finish();
}

/** Closes all or none. */
export function closeAll(store: Store, force: boolean): void {
  const dirty: string[] = [];
  for (const { session } of force ? [] : storedSessions(store)) {
    if (session instanceof Error) throw session;
    if (holdsWork(store, session)) dirty.push(nameOf(session));
  }
  if (dirty.length > 0) throw unsaved(dirty);
  for (const { file, session } of storedSessions(store)) {
    const name = session instanceof Error ? null : nameOf(session);
    // The name may lead to another file by now, if it was a link.
    if (name && store.has(keyOf(name))) close(store, [{ kind: "stored", name }], force);
    else removeSessionFiles(parentOf(file), baseName(file).slice(0, -".json".length));
  }
  store.forgetCurrentFiles();
}

/** Saves all that it can, and then reports the rest. */
export async function saveAll(jEdit: JEdit, store: Store, force: boolean): Promise<void> {
  const failures: string[] = [];
  for (const { session } of storedSessions(store)) {
    try {
      if (session instanceof Error) throw session;
      if (!isDirty(session)) continue;
      await saveTogether(jEdit, store, [{ kind: "stored", name: nameOf(session) }], { force });
    } catch (error) {
      failures.push(causeOf(error));
    }
  }
  failures.slice(0, -1).forEach(warn);
  if (failures.length > 0) throw badState(failures.at(-1)!);
}
