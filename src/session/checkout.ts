import type { Changes } from "../buffer/changes.ts";
import type { JEdit } from "../editor/jedit.ts";
import { OpenFile } from "../editor/open_file.ts";
import { type Force, fullForce, saveToAsync, stageSave } from "../editor/saving.ts";
import type { View } from "../editor/view.ts";
import { badState, causeOf, JedError } from "../errors.ts";
import { codecNamed } from "../io/encodings.ts";
import { hashOf } from "../io/fingerprint.ts";
import { absolute, isAbsolute, shortPath } from "../io/paths.ts";
import { memorySource } from "../io/source.ts";
import { statIfPresent } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import type { Transaction } from "../io/transaction.ts";
import { capture, summarize } from "./capture.ts";
import { type Captured, formatSession, hasUnsavedEdits, type Session } from "./format.ts";
import { Leftovers } from "./handover.ts";
import { missingFile, revive } from "./revive.ts";
import { type Key, keyOf, nameOf, type Store, storedProvenance } from "./store.ts";
import { PIPED, type Target } from "./target.ts";
import { rejoin, withhold } from "./withheld.ts";

export interface CheckoutOptions {
  /** Nothing will be stored, so the lock is only against a write under way. */
  readonly toRead?: boolean;
  /** A piped session will be saved, so it needs the lock too. */
  readonly toSave?: boolean;
  /** Where it will be saved, if not to its own file. */
  readonly destination?: string;
  readonly create?: boolean;
  /** Unsaved edits, and a session that cannot be read, may be dropped. */
  readonly discard?: boolean;
  readonly encoding?: string;
  readonly mode?: string;
  /** Whether to start from before a provisional edit, given the `by` of its handoff. */
  readonly passesOver?: (madeBy: string | undefined) => boolean;
}

/** Names a session's unsaved edits, so a piped copy can tell whether the store has gained others. */
function editsToken(session: Captured | null): string | undefined {
  if (!session || !hasUnsavedEdits(session)) return undefined;
  const { disk, edits, converted } = session;
  return hashOf(JSON.stringify(converted ? [disk, edits, converted] : [disk, edits]));
}

function nameOfTarget(target: Target): string {
  if (target.kind === "piped") return nameOf(target.session);
  return target.kind === "text" ? "Untitled-1" : target.name;
}

/** A buffer taken from the store, a pipe, stdin or the disk for one call, with its locks. */
export class Checkout implements Disposable {
  readonly view: View;
  readonly file: OpenFile;
  readonly kind: Target["kind"];
  /** It was found in a directory, not named. */
  readonly isWalked: boolean;
  /** `stale`: the file changed under a caret or selection that someone had placed. */
  caretState: Session["caretState"] = "initial";
  leftovers: Leftovers = new Leftovers();
  /** The last batch of changes since the checkout, for showing where they were. */
  lastEdit: Changes | null = null;
  readonly #store: Store;
  readonly #locks = new DisposableStack();
  readonly #versionAtStart: number;
  #key: Key;
  /** What the store holds under the key. */
  #stored: Captured | null = null;
  /** The stored session that it began with, or took its history from. */
  #earlier: Session | null = null;
  /** It builds on a provisional edit, which can then no longer be passed over. */
  #isOnProvisional = false;
  #origin: string | undefined;

  constructor(editor: JEdit, store: Store, target: Target, options: CheckoutOptions = {}) {
    const name = nameOfTarget(target);
    this.#store = store;
    this.#key = target.kind === "disk" ? name : keyOf(name);
    this.kind = target.kind;
    this.isWalked = target.kind === "disk" && target.isWalked;
    this.view = editor.getActiveView();
    this.file = isAbsolute(name)
      ? new OpenFile(editor.workspace, name)
      : new OpenFile(editor.workspace, null, name);
    editor.addBuffer(this.view, this.file);

    try {
      if (options.encoding) codecNamed(options.encoding);
      if (this.kind !== "disk") this.#beginSession(options);
      this.#load(target, options);
      if (options.encoding) this.setByFlag("encoding", options.encoding);
      if (options.mode) this.setByFlag("mode", options.mode);
    } catch (error) {
      this[Symbol.dispose]();
      throw error;
    }
    this.#versionAtStart = this.file.document.version;
    this.file.document.followers.add({ follow: (changes) => this.lastEdit = changes });
  }

  /** Whether the text was touched since the checkout. */
  get isEdited(): boolean {
    return this.file.document.version !== this.#versionAtStart;
  }

  setByFlag(name: "mode" | "encoding", value: string): void {
    this.file.setProperty(name, value);
    this.leftovers.setByFlag(name, this.file.byHand.get(name)!);
  }

  /** Spares the memory that edits take, where the session will be neither stored nor piped. */
  stopRecording(): void {
    this.file.document.history.isKept = false;
    this.file.document.log = null;
  }

  /** Spares the memory of the edits, where they will be saved or else not stored at all. */
  expectSave(): void {
    const { document } = this.file;
    if (!document.isDirty) document.log = null;
  }

  /** The session as one line of JSON, for the next stage of a pipeline. */
  toPipe(session: Captured = this.#capture()): string {
    const { registers: { own }, isFresh } = this.#store;
    const pieces = this.#format({
      ...withhold(session, this.#earlier),
      registers: own.size > 0 ? Object.fromEntries(own) : undefined,
      origin: this.#origin,
      fresh: isFresh || undefined,
    });
    return [...pieces].join("");
  }

  /**
   * Stores the session, and returns it. Where that fails, it is an error only if the result has
   * `nowhereElse` to go. With `offer`, the next jed stage to read it makes this call provisional.
   */
  keep(nowhereElse: boolean, offer?: { by?: string }): Captured | undefined {
    const store = this.#store;
    if (!store.exists) return;
    try {
      if (store.failure) throw new Error(store.failure);
      const session = this.#capture();
      const origin = editsToken(session);
      if (offer && !this.#isOnProvisional) {
        session.handoff = { token: hashOf(`${origin} ${JSON.stringify(session.panes)}`), ...offer };
        store.offer(this.#key, session.handoff.token, this.#earlier);
      }

      const base = () => this.file.document.saved.bytes();
      store.write(this.#key, session, this.#format(session), base, this.#stored);
      store.writeRegisters();
      this.#stored = session;
      this.#origin = origin;
      return session;
    } catch (error) {
      const remedy = "set JED_HOME to a writable folder";
      const problem = `cannot store the session (${causeOf(error)}); ${remedy}`;
      if (nowhereElse) throw badState(`${problem}, or use -w or a pipeline`);
      warn(problem);
    }
  }

  /** Adds what is due to a transaction. Returns what to do once that is committed. */
  stage(transaction: Transaction, force: Force): () => void {
    if (this.kind !== "stored" && this.file.path) {
      this.#stored = this.#replaceable(this.#key, force.overrule ?? false);
    }
    const markWritten = stageSave(this.file, transaction, force);
    return () => {
      markWritten();
      this.#keepSaved();
    };
  }

  /** Saves the file and stores the session. */
  async save(force: Force): Promise<void> {
    using transaction = this.file.workspace.transaction();
    const finish = this.stage(transaction, force);
    await transaction.commitAsync();
    finish();
  }

  /** Saves under another name, to which the session moves. */
  async saveAs(path: string, force = false): Promise<void> {
    const key = keyOf(absolute(path));
    const oldKey = this.#key;
    if (key === oldKey) return await this.save(fullForce(force));

    const replaced = this.#replaceable(key, force);
    const ownsOld = this.kind === "stored" || this.#isStoredAncestor();
    await saveToAsync(this.file, path, { rename: true, replace: force, force });
    this.#key = key;
    this.#stored = replaced;
    this.#keepSaved();
    if (this.#store.failure) return;

    if (ownsOld) this.#store.remove(oldKey);
    const { current } = this.#store;
    if (current && keyOf(current) === oldKey) this.#store.current = this.file.path;
  }

  /** Call before printing: a reader that is slow must not hold up other commands. */
  unlock(): void {
    this.#locks.dispose();
  }

  [Symbol.dispose](): void {
    this.unlock();
    this.file.close();
  }

  #keepSaved(): void {
    this.leftovers.afterSave(this.view.getTextArea().pane.hasSelection);
    this.keep(false);
  }

  #capture(): Captured {
    return { ...capture(this.view, this.caretState), leftovers: this.leftovers.pack() };
  }

  #format(session: Captured): Iterable<string> {
    return formatSession(session, summarize(this.view));
  }

  /** Null too where it cannot be read: it is not this call's to complain of. */
  #readQuietly(): Session | null {
    try {
      return this.#store.read(this.#key);
    } catch {
      return null;
    }
  }

  /** Whether the stored session's unsaved edits are those that this piped one began with. */
  #isStoredAncestor(): boolean {
    return this.#origin !== undefined && editsToken(this.#readQuietly()) === this.#origin;
  }

  /** The stored session that this one is about to replace, unless that would lose its edits. */
  #replaceable(key: Key, force: boolean): Session | null {
    const isSafe = (session: Session | null): boolean => {
      const token = editsToken(session);
      return !token || (key === this.#key && token === this.#origin);
    };
    try {
      const stored = this.#store.read(key);
      if (force || isSafe(stored) || isSafe(this.#store.settled(key, stored))) return stored;
    } catch (error) {
      if (!force) throw error;
      return null;
    }
    const remedy = "save or close it first, or use save --force";
    throw badState(`${shortPath(key)} has other unsaved edits stored; ${remedy}`);
  }

  #beginSession({ toRead, toSave, destination }: CheckoutOptions): void {
    const keys = this.kind === "stored" || (toSave && this.file.path) ? [this.#key] : [];
    if (destination) keys.push(keyOf(absolute(destination)));
    for (const key of keys.sort()) this.#locks.use(this.#store.lock(key, toRead));

    this.file.workspace.recover();
    this.file.document.log = [];
  }

  #takeFromStore({ passesOver }: CheckoutOptions): Session | null {
    const stored = this.#store.read(this.#key);
    const settled = this.#store.settled(this.#key, stored);
    this.#stored = stored;
    this.#earlier = passesOver?.(stored?.handoff?.by) ? settled : stored;
    this.#isOnProvisional = this.#earlier !== settled;
    this.#origin = editsToken(this.#earlier);
    return this.#earlier;
  }

  #takeFromPipe(session: Session): Session {
    for (const [name, text] of Object.entries(session.registers ?? {})) {
      this.#store.registers.own.set(name, text);
    }
    this.#origin = session.origin;
    if (session.withheld) this.#earlier = this.#readQuietly();
    return rejoin(session, this.#earlier);
  }

  #load(target: Target, options: CheckoutOptions): void {
    const { file } = this;
    try {
      if (target.kind === "stored" && this.#revive(this.#takeFromStore(options), options)) return;
      if (target.kind === "piped" && this.#revive(this.#takeFromPipe(target.session), options)) {
        return;
      }
    } catch (error) {
      if (!options.discard || !(error instanceof JedError)) throw error;
      if (target.kind === "stored") this.#store.remove(this.#key);
      file.byHand.clear();
    }

    if (options.encoding) file.byHand.set("encoding", options.encoding);
    if (target.kind === "text") return file.read(memorySource(target.bytes), null);
    file.load();
    if (!file.disk && !options.create) throw missingFile(file);
  }

  /** False where there is no session to go on with. */
  #revive(session: Session | null, { create, encoding }: CheckoutOptions): boolean {
    const { file } = this;
    if (!session) return false;
    if (create && !hasUnsavedEdits(session) && file.path && !statIfPresent(file.path)) return false;

    const provenance = this.kind === "piped" ? PIPED : storedProvenance(this.#key);
    const isSameText = revive(this.view, session, this.#store, provenance, encoding);
    this.caretState = isSameText || session.caretState === "initial" ? session.caretState : "stale";
    this.leftovers = new Leftovers(session.leftovers);
    if (this.kind === "stored") this.leftovers.setEdits(hasUnsavedEdits(session));
    return true;
  }
}
