import type { Changes } from "../buffer/changes.ts";
import type { JEdit } from "../editor/jedit.ts";
import { OpenFile } from "../editor/open_file.ts";
import { type Force, fullForce, saveQuickly, saveTo } from "../editor/saving.ts";
import type { View } from "../editor/view.ts";
import { badState, causeOf, JedError } from "../errors.ts";
import { codecNamed } from "../io/encodings.ts";
import { hashOf } from "../io/fingerprint.ts";
import { absolute, isAbsolute, shortPath } from "../io/paths.ts";
import { memorySource } from "../io/source.ts";
import { statIfPresent } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import { capture, summarize } from "./capture.ts";
import { formatSession, MAX_SESSION_SIZE, type Session } from "./format.ts";
import { missingFile, revive } from "./revive.ts";
import { type Key, type Store, storedProvenance } from "./store.ts";
import { keyOf, nameOf, PIPED, type Target } from "./target.ts";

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
}

/** Names a session's unsaved edits, so a piped copy can tell whether the store has gained others. */
const editsToken = ({ disk, edits }: Session): string | undefined =>
  edits.length > 0 ? hashOf(JSON.stringify([disk, edits])) : undefined;

/** A buffer taken from the store, a pipe or stdin for one command, with its locks. */
export class Checkout implements Disposable {
  readonly view: View;
  readonly file: OpenFile;
  readonly kind: Target["kind"];
  /** `stale`: the file changed under a caret or selection that someone had placed. */
  caretState: Session["caretState"] = "initial";
  /** The last batch of changes since the checkout, for showing where they were. */
  lastEdit: Changes | null = null;
  readonly #store: Store;
  readonly #locks = new DisposableStack();
  #key: Key;
  /** What the store holds under the key. */
  #stored: Session | null = null;
  #origin: string | undefined;

  constructor(editor: JEdit, store: Store, target: Target, options: CheckoutOptions = {}) {
    const name = target.kind === "stored"
      ? target.name
      : target.kind === "piped"
      ? nameOf(target.session)
      : "Untitled-1";
    this.#store = store;
    this.#key = keyOf(name);
    this.kind = target.kind;
    this.view = editor.getActiveView();
    this.file = isAbsolute(name)
      ? new OpenFile(editor.workspace, name)
      : new OpenFile(editor.workspace, null, name);
    this.file.document.log = [];
    editor.addBuffer(this.view, this.file);
    try {
      if (options.encoding) codecNamed(options.encoding);
      const keys = this.kind === "stored" || (options.toSave && this.file.path) ? [this.#key] : [];
      if (options.destination) keys.push(keyOf(absolute(options.destination)));
      for (const key of keys.sort()) this.#locks.use(store.lock(key, options.toRead));
      editor.workspace.recover();
      this.#load(target, options);
      if (options.encoding) this.file.setProperty("encoding", options.encoding);
      if (options.mode) this.file.setProperty("mode", options.mode);
      this.file.document.followers.add({ follow: (changes) => this.lastEdit = changes });
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  /** Spares the memory that edits take, where the session will be neither stored nor piped. */
  stopRecording(): void {
    this.file.document.history.isKept = false;
    this.file.document.log = null;
  }

  /** The session as one line of JSON, for the next stage of a pipeline. */
  toPipe(session: Session = capture(this.view, this.caretState)): string {
    const registers = this.#store.registers.own.size > 0
      ? Object.fromEntries(this.#store.registers.own)
      : undefined;
    return this.#format({ ...session, registers, origin: this.#origin });
  }

  /**
   * Stores the session, and returns it. Where that fails, it is an error only if the result has
   * `nowhereElse` to go.
   */
  keep(nowhereElse: boolean): Session | undefined {
    const store = this.#store;
    const { document } = this.file;
    if (!store.exists) {
      if (nowhereElse && document.isDirty) {
        warn("no session is stored, so this edit is not kept; add -w or -p");
      }
      return;
    }
    try {
      if (store.failure) throw new Error(store.failure);
      const session = capture(this.view, this.caretState);
      store.write(
        this.#key,
        session,
        this.#format(session),
        () => document.saved.bytes(),
        this.#stored,
      );
      store.writeRegisters(this.#store.registers.own);
      this.#stored = session;
      this.#origin = editsToken(session);
      return session;
    } catch (error) {
      const problem = `cannot store the session (${
        causeOf(error)
      }); set JED_HOME to a writable folder`;
      if (nowhereElse) throw badState(`${problem}, or use -w or a pipeline`);
      warn(problem);
    }
  }

  /** Saves the file and stores the session. */
  async save(force: Force): Promise<void> {
    if (this.kind !== "stored" && this.file.path) {
      this.#stored = this.#replaceable(this.#key, force.overrule ?? false);
    }
    await saveQuickly(this.file, force);
    this.keep(false);
  }

  /** Saves under another name, to which the session moves. */
  async saveAs(path: string, force = false): Promise<void> {
    const key = keyOf(absolute(path));
    const oldKey = this.#key;
    if (key === oldKey) return await this.save(fullForce(force));
    const replaced = this.#replaceable(key, force);
    const ownsOld = this.kind === "stored" || this.#isStoredAncestor();
    saveTo(this.file, path, { rename: true, replace: force, force });
    this.#key = key;
    this.#stored = replaced;
    this.keep(false);
    if (this.#store.failure) return;
    if (ownsOld) this.#store.remove(oldKey);
    const { current } = this.#store;
    if (current && keyOf(current) === oldKey) this.#store.current = this.file.path;
  }

  /** Whether the stored session's unsaved edits are those that this piped one began with. */
  #isStoredAncestor(): boolean {
    try {
      const stored = this.#store.read(this.#key);
      return this.#origin !== undefined && stored !== null && editsToken(stored) === this.#origin;
    } catch {
      return false;
    }
  }

  /** Call before printing: a reader that is slow must not hold up other commands. */
  unlock(): void {
    this.#locks.dispose();
  }

  [Symbol.dispose](): void {
    this.unlock();
    this.file.close();
  }

  #format(session: Session): string {
    const json = formatSession(session, summarize(this.view));
    if (json.length <= MAX_SESSION_SIZE) return json;
    throw badState("the session would be over the limit of 400 MB; use -w, -p or do");
  }

  /** The stored session that this one is about to replace, unless that would lose its edits. */
  #replaceable(key: Key, force: boolean): Session | null {
    try {
      const stored = this.#store.read(key);
      const token = stored && editsToken(stored);
      if (!token || force || (key === this.#key && token === this.#origin)) return stored;
    } catch (error) {
      if (!force) throw error;
      return null;
    }
    throw badState(
      `${
        shortPath(key)
      } has other unsaved edits stored; save or close it first, or use save --force`,
    );
  }

  #load(target: Target, options: CheckoutOptions): void {
    const { file } = this;
    if (target.kind === "piped") {
      for (const [name, text] of Object.entries(target.session.registers ?? {})) {
        this.#store.registers.own.set(name, text);
      }
      this.#origin = target.session.origin;
    }
    try {
      const session = target.kind === "piped"
        ? target.session
        : target.kind === "stored"
        ? this.#stored = this.#store.read(this.#key)
        : null;
      if (
        session &&
        !(options.create && session.edits.length === 0 && file.path && !statIfPresent(file.path))
      ) {
        return this.#revive(session, options);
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

  #revive(session: Session, { encoding }: CheckoutOptions): void {
    const provenance = this.kind === "piped" ? PIPED : storedProvenance(this.#key);
    const isSameText = revive(this.view, session, this.#store, provenance, encoding);
    this.caretState = isSameText || session.caretState === "initial" ? session.caretState : "stale";
    if (this.kind === "stored") this.#origin = editsToken(session);
  }
}
