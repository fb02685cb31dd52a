// The state of one call. A program may make many, so none of it is kept in a module.
import { loadCharacters } from "../buffer/load.ts";
import { JEdit } from "../editor/jedit.ts";
import { Workspace } from "../editor/workspace.ts";
import { badInput, badState, causeOf } from "../errors.ts";
import { defaultFolders, type Folders } from "../io/folders.ts";
import { absolute, join } from "../io/paths.ts";
import { checkRegularFile, memorySource, readStandardInput } from "../io/source.ts";
import { mayRead, statIfPresent } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import { Store } from "../session/store.ts";
import { findTarget, type Target } from "../session/target.ts";

/** Deno opens the last two only with every permission. */
const NAMES_OF_STDIN = ["-", "/dev/stdin", "/dev/fd/0"];

export interface CallOptions {
  /** Its output is read as text, by a person or the like, and is not piped as bytes. */
  readonly isOnTerminal: boolean;
  /** Where present, it has no stdin, and reads only the regular files that this lets through. */
  readonly admit?: (path: string) => void;
}

export class Call {
  readonly jEdit: JEdit;
  readonly store: Store;
  /** Results that are right, but may surprise. */
  readonly notes: Set<string> = new Set();
  readonly isOnTerminal: boolean;
  readonly #admit: CallOptions["admit"];
  /** A pipe can be read only once. */
  readonly #texts = new Map<string, string>();
  #input: Target | undefined;

  constructor(folders: Folders | null, { isOnTerminal, admit }: CallOptions) {
    const onNote = (note: string): void => void this.notes.add(note);
    this.jEdit = new JEdit(() => new Workspace({ folders, isCommand: true, onNote }));
    this.store = new Store(folders);
    this.isOnTerminal = isOnTerminal;
    this.#admit = admit;
  }

  /** From here on, it starts from the disk and stores nothing. */
  beFresh(): void {
    this.store.isFresh = true;
    this.jEdit.workspace.isFresh = true;
  }

  /** An editor with no buffer yet, and the call's settings and plugins. */
  newEditor(): JEdit {
    const editor = new JEdit(() => this.jEdit.workspace);
    editor.plugins = this.jEdit.plugins;
    return editor;
  }

  /** The buffer that a FILE names; with none, the one on stdin or the one last opened. */
  findTarget(file?: string): Target {
    if (file !== undefined) return findTarget(file, this.store);
    if (this.#input) return this.#input;

    const input = findTarget(undefined, this.store);
    if (input.kind === "piped") {
      this.store.acknowledge(input.session);
      if (input.session.fresh) this.beFresh();
    }
    this.#input = input;
    return input;
  }

  /** The text of a file that stands for an operand, as with --from. */
  readText(path: string): string {
    const text = this.#texts.get(path) ?? loadCharacters(memorySource(this.#read(path)), path);
    this.#texts.set(path, text);
    return text;
  }

  #read(path: string): Uint8Array {
    if (this.#admit) {
      this.#admit(path);
      const info = statIfPresent(absolute(path));
      if (info) checkRegularFile(path, info);
    }

    const isStdin = !this.#admit && NAMES_OF_STDIN.includes(path);
    if (isStdin && this.#input && this.#input.kind !== "stored") {
      throw badInput(`stdin cannot be both the buffer and ${path}; name a FILE`);
    }
    try {
      return isStdin ? readStandardInput() : Deno.readFileSync(absolute(path));
    } catch (error) {
      throw badState(`cannot read ${path}: ${causeOf(error)}`);
    }
  }
}

/** The user's folders, unless they cannot be looked into. Optional ones are skipped quietly. */
export function usableFolders(isOptional: boolean): Folders | null {
  const folders = defaultFolders();
  if (isOptional && !(folders && mayRead(folders.settings))) return null;
  try {
    if (!folders) throw new Error("there is no home folder");
    for (const folder of new Set([folders.settings, folders.state])) {
      if (!mayRead(folder)) throw new Error(`${folder} may not be read`);
      statIfPresent(join(folder, "properties"));
    }
    return folders;
  } catch (error) {
    const remedy = "set JED_HOME, or pass --no-settings";
    warn(`going on without settings or sessions, since ${causeOf(error)}; ${remedy}`);
    return null;
  }
}
