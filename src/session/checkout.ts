import type { Changes } from "../buffer/changes.ts";
import type { JEdit } from "../editor/jedit.ts";
import { OpenFile } from "../editor/open_file.ts";
import { type Force, fullForce, saveToAsync, stageSave } from "../editor/saving.ts";
import type { View } from "../editor/view.ts";
import { badState, causeOf, JedError } from "../errors.ts";
import { codecNamed } from "../io/encodings.ts";
import { absolute, isAbsolute } from "../io/paths.ts";
import { memorySource } from "../io/source.ts";
import { statIfPresent } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import type { Transaction } from "../io/transaction.ts";
import { capture, summarize } from "./capture.ts";
import { type Captured, formatSession, hasUnsavedEdits, type Session } from "./format.ts";
import { Leftovers } from "./handover.ts";
import { missingFile, revive } from "./revive.ts";
import { type Offer, type PassesOver, Slot } from "./slot.ts";
import { keyOf, type Store, storedProvenance } from "./store.ts";
import { nameOfTarget, PIPED, type Target } from "./target.ts";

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
  readonly passesOver?: PassesOver;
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
  #slot: Slot;

  constructor(editor: JEdit, store: Store, target: Target, options: CheckoutOptions = {}) {
    const name = nameOfTarget(target);
    this.#store = store;
    this.#slot = new Slot(store, target.kind === "disk" ? name : keyOf(name));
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
    return [...this.#format(this.#slot.forPipe(session))].join("");
  }

  /**
   * Stores the session, and returns it. Where that fails, it is an error only if the result has
   * `nowhereElse` to go.
   */
  keep(nowhereElse: boolean, offer?: Offer): Captured | undefined {
    const store = this.#store;
    if (!store.exists) return;
    try {
      if (store.failure) throw new Error(store.failure);
      const session = this.#capture();
      const json = () => this.#format(session);
      const base = () => this.file.document.saved.bytes();
      this.#slot.write(session, { json, base }, offer);
      store.writeRegisters();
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
    if (this.kind !== "stored" && this.file.path) this.#slot.claim(force.overrule ?? false);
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
    const slot = new Slot(this.#store, keyOf(absolute(path)));
    const oldKey = this.#slot.key;
    if (slot.key === oldKey) return await this.save(fullForce(force));

    slot.claim(force);
    const ownsOld = this.kind === "stored" || this.#slot.holdsAncestor;
    await saveToAsync(this.file, path, { rename: true, replace: force, force });
    this.#slot = slot;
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

  #beginSession({ toRead, toSave, destination }: CheckoutOptions): void {
    const keys = this.kind === "stored" || (toSave && this.file.path) ? [this.#slot.key] : [];
    if (destination) keys.push(keyOf(absolute(destination)));
    for (const key of keys.sort()) this.#locks.use(this.#store.lock(key, toRead));

    this.file.workspace.recover();
    this.file.document.log = [];
  }

  #sessionOf(target: Target, { passesOver }: CheckoutOptions): Session | null {
    if (target.kind === "stored") return this.#slot.fromStore(passesOver);
    return target.kind === "piped" ? this.#slot.fromPipe(target.session) : null;
  }

  #load(target: Target, options: CheckoutOptions): void {
    const { file } = this;
    try {
      if (this.#revive(this.#sessionOf(target, options), options)) return;
    } catch (error) {
      if (!options.discard || !(error instanceof JedError)) throw error;
      if (target.kind === "stored") this.#store.remove(this.#slot.key);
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

    const provenance = this.kind === "piped" ? PIPED : storedProvenance(this.#slot.key);
    const isSameText = revive(this.view, session, this.#store, provenance, encoding);
    this.caretState = isSameText || session.caretState === "initial" ? session.caretState : "stale";
    this.leftovers = new Leftovers(session.leftovers);
    if (this.kind === "stored") this.leftovers.setEdits(hasUnsavedEdits(session));
    return true;
  }
}
