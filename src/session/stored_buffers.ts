// Work on the store as a whole.
import { JEdit } from "../editor/jedit.ts";
import { fullForce } from "../editor/saving.ts";
import { badState, causeOf } from "../errors.ts";
import { shortPath } from "../io/paths.ts";
import { statIfPresent } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import { Checkout } from "./checkout.ts";
import { hasUnsavedEdits, type Session } from "./format.ts";
import { keyOf, nameOf, type Store } from "./store.ts";
import type { Target } from "./target.ts";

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
  for (const { session } of store.all()) {
    if (session instanceof Error) warn(session.message);
    else rows.push({ path: nameOf(session), dirty: isDirty(session) });
  }
  return rows.sort((a, b) => a.path < b.path ? -1 : 1);
}

export function close(store: Store, target: Target, force: boolean): void {
  // An untitled buffer in a pipe is not the stored one of that title.
  if (target.kind === "text" || (target.kind === "piped" && !target.session.path)) return;
  const name = target.kind === "piped" ? nameOf(target.session) : target.name;
  const key = keyOf(name);
  using _lock = store.lock(key);
  if (
    !force &&
    (holdsWork(store, store.read(key)) || (target.kind === "piped" && isDirty(target.session)))
  ) throw unsaved([name]);
  if (!store.has(key) && target.kind === "stored" && !statIfPresent(key)) {
    throw badState(`there is no file or session ${shortPath(name)}; see 'jed buffers'`);
  }
  store.remove(key);
  if (store.current && keyOf(store.current) === key) store.current = null;
}

/** Closes all or none. */
export function closeAll(store: Store, force: boolean): void {
  const dirty: string[] = [];
  for (const { session } of force ? [] : store.all()) {
    if (session instanceof Error) throw session;
    if (holdsWork(store, session)) dirty.push(nameOf(session));
  }
  if (dirty.length > 0) throw unsaved(dirty);
  for (const { file, session } of store.all()) {
    const name = session instanceof Error ? null : nameOf(session);
    // The name may lead to another file by now, if it was a link.
    if (name && store.has(keyOf(name))) close(store, { kind: "stored", name }, force);
    else store.removeFile(file);
  }
  store.forgetCurrentFiles();
}

/** Saves all that it can, and then reports the rest. */
export async function saveAll(jEdit: JEdit, store: Store, force: boolean): Promise<void> {
  const failures: string[] = [];
  for (const { session } of store.all()) {
    try {
      if (session instanceof Error) throw session;
      if (!isDirty(session)) continue;
      using checkout = new Checkout(new JEdit(() => jEdit.workspace), store, {
        kind: "stored",
        name: nameOf(session),
      });
      await checkout.save(fullForce(force));
    } catch (error) {
      failures.push(causeOf(error));
    }
  }
  failures.slice(0, -1).forEach(warn);
  if (failures.length > 0) throw badState(failures.at(-1)!);
}
