import { type Folders, journalFolder, siteFolder } from "../io/folders.ts";
import { recover } from "../io/journal.ts";
import { join } from "../io/paths.ts";
import { warn } from "../io/terminal.ts";
import { Transaction } from "../io/transaction.ts";
import { EditorProperties } from "../props/editor_properties.ts";
import { EditorConfigs } from "../props/editorconfig.ts";
import { Catalog } from "../syntax/catalog.ts";
import { readUserModes } from "../syntax/user_modes.ts";
import { Dialogs } from "./dialogs.ts";
import type { OpenFile } from "./open_file.ts";

export interface WorkspaceOptions {
  readonly folders: Folders | null;
  readonly site?: string | null;
  readonly answers?: readonly string[];
  /** The process runs one command: large files stay on disk, and temporary properties outlive it. */
  readonly isCommand?: boolean;
  /** Hears of results that are right but may surprise. */
  readonly onNote?: (message: string) => void;
}

/** What all of an editor's buffers share. */
export class Workspace {
  readonly folders: Folders | null;
  readonly isCommand: boolean;
  readonly properties: EditorProperties;
  readonly editorConfigs: EditorConfigs = new EditorConfigs();
  readonly dialogs: Dialogs;
  readonly onNote: (message: string) => void;
  /** Nothing is written to the user's folders, not even a journal. */
  isFresh = false;
  /** Where set, a save to another path only calls this, and the call writes the file later. */
  deferCopy: ((file: OpenFile, path: string, rename: boolean) => void) | null = null;
  #catalog: Catalog | undefined;

  constructor(options: WorkspaceOptions) {
    const { folders, site = folders && siteFolder(), answers, isCommand = false } = options;
    this.onNote = options.onNote ?? (() => {});
    this.folders = folders;
    this.isCommand = isCommand;
    this.properties = new EditorProperties(folders, site, isCommand);
    this.dialogs = new Dialogs(answers);
  }

  get catalog(): Catalog {
    if (!this.#catalog) {
      const added = this.folders ? readUserModes(join(this.folders.settings, "modes")) : [];
      this.#catalog = new Catalog();
      for (const mode of added) this.#catalog.add(mode);
    }
    return this.#catalog;
  }

  transaction(): Transaction {
    const journals = this.isFresh ? null : journalFolder(this.folders);
    return new Transaction(journals, { holdsSignals: this.isCommand });
  }

  /** Undoes any save that was killed half way. Call it before reading a file. */
  recover(): void {
    recover(journalFolder(this.folders), warn);
  }
}
