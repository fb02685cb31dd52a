import { badState, causeOf } from "../errors.ts";
import { defaultFolders, type Folders, foldersAt } from "../io/folders.ts";
import { absolute, followLinks, isAbsolute, join } from "../io/paths.ts";
import { namesIn } from "../io/system.ts";
import { warn } from "../io/terminal.ts";
import {
  type Color,
  type Font,
  fontProperties,
  formatColor,
  formatInteger,
  parseBoolean,
  parseColor,
  parseInteger,
  readFont,
} from "../props/values.ts";
import type { Mode } from "../syntax/mode.ts";
import { action, builtInActions, type EditAction } from "./actions.ts";
import { Buffer } from "./buffer.ts";
import { formatMessage } from "./dialogs.ts";
import type { EditPane } from "./edit_pane.ts";
import { macroContext } from "./macros.ts";
import { OpenFile } from "./open_file.ts";
import type { EditPlugin } from "./plugins.ts";
import { needsSaving, stageSave } from "./saving.ts";
import { View } from "./view.ts";
import { Workspace } from "./workspace.ts";

/**
 * How to make an editor.
 *
 * ```ts
 * const quiet: EditorOptions = { settings: null, answers: ["yes"] };
 * ```
 */
export interface EditorOptions {
  /** The settings folder. Null reads and stores none. The default is `JED_HOME`, or the platform's. */
  readonly settings?: string | null;
  /** The folder of site properties. The default is `JED_SITE`, or the platform's. */
  readonly site?: string | null;
  /** Answers for the questions that the editor or a macro will ask, in order. */
  readonly answers?: readonly string[];
}

const pathFrom = (folder: string | null, path: string): string =>
  folder && !isAbsolute(path) ? join(folder, path) : path;

/**
 * An editor: its buffers, view, properties, modes, actions and plugins.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const jEdit = createEditor({ settings: null });
 * jEdit.setIntegerProperty("buffer.tabSize", 2);
 * console.log(jEdit.newFile(jEdit.getActiveView()).getTabSize()); // 2
 * ```
 */
export class JEdit {
  readonly #start: () => Workspace;
  #workspace: Workspace | undefined;
  #view: View | undefined;
  #buffers: Buffer[] = [];
  /** Closed and temporary buffers, by real path. The disk is out of date if a save is held back. */
  readonly #unwritten = new Map<string | null, Buffer>();
  /** @internal */
  plugins: EditPlugin[] = [];
  /** @internal Hears of each buffer that the editor gains, before its caller does. */
  onOpen: ((file: OpenFile) => void) | null = null;

  /** @internal Editors come from `createEditor`. */
  constructor(start: () => Workspace) {
    this.#start = start;
  }

  /** @internal Made on first use, so that importing the library does nothing. */
  get workspace(): Workspace {
    return this.#workspace ??= this.#start();
  }

  /** @internal */
  addBuffer(view: View | EditPane | null, file: OpenFile): Buffer {
    const buffer = new Buffer(this, file);
    this.#buffers.push(buffer);
    this.onOpen?.(file);
    view?.setBuffer(buffer);
    return buffer;
  }

  /** @internal Reads a file that is no buffer yet. */
  readFile(path: string, properties?: ReadonlyMap<string, unknown> | null): OpenFile {
    this.workspace.recover();
    const file = new OpenFile(this.workspace, absolute(path));
    for (const [name, value] of properties ?? []) file.setProperty(name, String(value));
    file.load();
    return file;
  }

  /** @internal Writes all of these buffers' files, or none. */
  saveTogether(buffers: readonly Buffer[]): void {
    const due = buffers.filter(({ file }) => !file.deferSave);
    if (due.length > 0) {
      using transaction = this.workspace.transaction();
      const markWritten = due.map(({ file }) => stageSave(file, transaction, {}));
      transaction.commit();
      for (const mark of markWritten) mark();
    }
    for (const buffer of buffers) if (buffer.file.deferSave) buffer.save();
  }

  /** @internal Opens again a buffer that was closed before its save could be written. */
  reopen(realPath: string): Buffer | null {
    const buffer = this.#unwritten.get(realPath);
    this.#unwritten.delete(realPath);
    if (!buffer?.hasHeldSave) return null;

    this.#buffers.push(buffer);
    return buffer;
  }

  /** The editor's view. */
  getActiveView(): View {
    if (this.#view) return this.#view;
    this.#view = new View(this);
    this.#registerPanels();
    return this.#view;
  }

  /** Opens a file in a view, or shows it if it is open. A missing file gives a new buffer. */
  openFile(view: View | EditPane | null, path: string): Buffer;
  /** Opens `path` from the folder `parent`. With `newFile` it starts empty, whatever is on disk. */
  openFile(
    view: View | EditPane | null,
    parent: string | null,
    path: string,
    newFile: boolean,
    properties: ReadonlyMap<string, unknown> | null,
  ): Buffer;
  openFile(
    view: View | EditPane | null,
    first: string | null,
    name?: string,
    newFile = false,
    properties?: ReadonlyMap<string, unknown> | null,
  ): Buffer {
    const path = name === undefined ? first! : pathFrom(first, name);
    const open = this.getBuffer(path) ?? this.reopen(followLinks(path));
    if (open) {
      view?.setBuffer(open);
      return open;
    }

    const file = this.readFile(path, properties);
    if (newFile) file.document.replace(0, file.document.text.length);

    const [only, other] = this.#buffers;
    if (only && !other && only.isUntitled() && only.getLength() === 0) this.#close(only);
    return this.addBuffer(view, file);
  }

  /**
   * Reads a file into a buffer that is not listed, so that `saveAllBuffers` leaves it alone. A file
   * that is open gives its own buffer.
   */
  openTemporary(_view: View | null, parent: string | null, path: string, newFile = false): Buffer {
    const whole = pathFrom(parent, path);
    const known = this.getBuffer(whole) ?? this.reopen(followLinks(whole));
    if (known) return known;

    const file = this.readFile(whole);
    if (newFile) file.document.replace(0, file.document.text.length);
    this.onOpen?.(file);

    const buffer = new Buffer(this, file);
    this.#unwritten.set(file.realPath, buffer);
    return buffer;
  }

  /** Lists a buffer from `openTemporary` with the others. */
  commitTemporary(buffer: Buffer): void {
    const listed = this.getBuffer(buffer.getPath());
    if (!listed) this.#buffers.push(buffer);
    else if (listed !== buffer) throw badState(`${buffer.file.name} is open in another buffer`);
  }

  /** Makes an untitled buffer in a view. It has no path, so jEdit's `directory` has no effect. */
  newFile(view: View | EditPane | null, _directory?: string | null): Buffer {
    let number = 1;
    while (this.#buffers.some((buffer) => buffer.getPath() === `Untitled-${number}`)) number++;
    return this.addBuffer(view, new OpenFile(this.workspace, null, `Untitled-${number}`));
  }

  /** Closes a buffer, asking about unsaved edits. False, and still open, where nobody says yes or no. */
  closeBuffer(_view: View | EditPane | null, buffer: Buffer): boolean {
    if (buffer.isDirty()) {
      const question = `Save the edits to ${buffer.file.name}?`;
      const answer = this.workspace.dialogs.choose(question, ["yes", "no", "cancel"], "cancel");
      if (answer === "cancel" || (answer === "yes" && !buffer.save())) return false;
    }
    this.#close(buffer);
    return true;
  }

  /** Closes a buffer and drops its unsaved edits, with no question. */
  _closeBuffer(_view: View | null, buffer: Buffer): void {
    this.#close(buffer);
  }

  /** Reads every file again. Unsaved edits are dropped; with `confirm`, only on a yes. */
  reloadAllBuffers(view: View | null, confirm = true): void {
    for (const buffer of this.#buffers) if (!buffer.isNewFile()) buffer.reload(view, !confirm);
  }

  /**
   * Saves every buffer that has unsaved edits; with `confirm`, only on a yes. Those that have a path
   * are all written, or none is. Then it asks where to save each untitled one.
   */
  saveAllBuffers(view: View | null, confirm = false): void {
    if (confirm && this.workspace.dialogs.choose("Save all buffers?", ["yes", "no"]) === "no") {
      return;
    }

    const due = this.#buffers.filter(({ file }) => needsSaving(file));
    this.saveTogether(due.filter((buffer) => !buffer.isUntitled()));
    for (const buffer of due) if (buffer.isUntitled()) buffer.saveAs(view);
  }

  /** Closes every buffer as `closeBuffer` does. False if one stays open. */
  closeAllBuffers(view: View | null, _isExiting?: boolean): boolean {
    const dirtyFirst = this.#buffers.toSorted((a, b) => Number(b.isDirty()) - Number(a.isDirty()));
    return dirtyFirst.every((buffer) => this.closeBuffer(view, buffer));
  }

  /**
   * Closes every buffer and saves the settings; with `reallyExit`, drops temporary properties too.
   * The process goes on. Throws where unsaved edits are in the way.
   */
  exit(view: View | null, reallyExit = true): void {
    if (!this.closeAllBuffers(view)) {
      throw badState("a buffer has unsaved edits; save or reload it before exit");
    }
    if (reallyExit) this.workspace.properties.clearTemporary();
    this.saveSettings();
  }

  /** The open buffers. */
  getBuffers(): Buffer[] {
    return this.#buffers.slice();
  }

  /** The buffer that was opened first, or null. */
  getFirstBuffer(): Buffer | null {
    return this.#buffers.at(0) ?? null;
  }

  /** The buffer that was opened last, or null. */
  getLastBuffer(): Buffer | null {
    return this.#buffers.at(-1) ?? null;
  }

  /** How many buffers are open. */
  getBufferCount(): number {
    return this.#buffers.length;
  }

  /** The open buffer for a path, through any link, or null. */
  getBuffer(path: string): Buffer | null {
    const real = this.#buffers.some(({ file }) => file.path) && followLinks(path);
    return this.#buffers.find(({ file }) =>
      file.path ? file.realPath === real : file.title === path
    ) ?? null;
  }

  /** A property from the highest layer that has it, or else `fallback`. */
  getProperty(name: string, fallback?: string | null): string | null;
  /** A property with `args` in place of `{0}`, `{1}` and so on, or null. */
  getProperty(name: string, args: readonly unknown[]): string | null;
  getProperty(name: string, second: string | readonly unknown[] | null = null): string | null {
    const value = this.workspace.properties.get(name) ?? null;
    if (!Array.isArray(second)) return value ?? second as string | null;
    return value && formatMessage(value, second);
  }

  /** Sets a user property, which `saveSettings` stores. Null unsets it. */
  setProperty(name: string, value: string | null): void {
    this.workspace.properties.set(name, value === null ? null : String(value));
  }

  /** Removes a user or temporary property, so that the layers below apply. */
  unsetProperty(name: string): void {
    this.setProperty(name, null);
  }

  /** Sets a property that lasts until `exit`, and is never stored with the settings. */
  setTemporaryProperty(name: string, value: string | null): void {
    this.workspace.properties.setTemporary(name, value === null ? null : String(value));
  }

  /** A property as true or false; `fallback` where it is neither. */
  getBooleanProperty(name: string, fallback = false): boolean {
    return parseBoolean(this.getProperty(name)) ?? fallback;
  }

  /** Sets a property to `true` or `false`. */
  setBooleanProperty(name: string, value: boolean): void {
    this.setProperty(name, String(Boolean(value)));
  }

  /** A property as a whole number; `fallback` where it is not one. */
  getIntegerProperty(name: string, fallback = 0): number {
    return parseInteger(this.getProperty(name)) ?? fallback;
  }

  /** Sets a property to a whole number. */
  setIntegerProperty(name: string, value: number): void {
    this.setProperty(name, formatInteger(value));
  }

  /** A property as a colour; `fallback` where it is not one. */
  getColorProperty(name: string, fallback: Color | null = null): Color | null {
    return parseColor(this.getProperty(name)) ?? fallback;
  }

  /** Sets a property to a colour, given by its parts or as `#rrggbb`. */
  setColorProperty(name: string, value: Color | string): void {
    this.setProperty(name, formatColor(value));
  }

  /** A property as a font; `fallback` where it is not one. */
  getFontProperty(name: string, fallback: Font | null = null): Font | null {
    return readFont((part) => this.getProperty(part), name) ?? fallback;
  }

  /** Sets the three properties of a font. */
  setFontProperty(name: string, value: Font): void {
    for (const [part, text] of fontProperties(name, value)) this.setProperty(part, text);
  }

  /** A copy of all properties in force. */
  getProperties(): Map<string, string> {
    return this.workspace.properties.all();
  }

  /** Stores the user properties that were set. It does nothing where there are no settings. */
  saveSettings(): void {
    this.workspace.properties.save();
  }

  /** The version of jEdit whose API this follows. */
  getVersion(): string {
    return "5.5.0";
  }

  /** The folder that jed runs from, or its URL. */
  getJEditHome(): string {
    const home = new URL("../../", import.meta.url);
    if (home.protocol !== "file:") return home.href;
    return decodeURIComponent(home.pathname).replace(/^\/(?=[A-Za-z]:)|\/$/g, "");
  }

  /** The settings folder, or null where there is none. */
  getSettingsDirectory(): string | null {
    return this.workspace.folders?.settings ?? null;
  }

  /** The operations that can be run by name, with those of plugins. */
  getActions(): EditAction[] {
    const added = this.plugins.flatMap(({ definition }) => definition.commands ?? []);
    return builtInActions().concat(
      added.map(({ name, summary, run }) =>
        action(name, summary, (view) => run(macroContext(view, [])))
      ),
    );
  }

  /** The action with a name, or null. */
  getAction(name: string): EditAction | null {
    return this.getActions().find((one) => one.getName() === name) ?? null;
  }

  /** All modes, by name. */
  getModes(): Mode[] {
    return this.workspace.catalog.all;
  }

  /** The mode with a name, an alias or an extension, or null. */
  getMode(name: string): Mode | null {
    return this.workspace.catalog.named(name);
  }

  /** Loads the modules in the `plugins` folder of the settings. One that fails gets a warning. */
  async loadPlugins(): Promise<EditPlugin[]> {
    const settings = this.getSettingsDirectory();
    const folder = settings && join(settings, "plugins");
    for (const name of folder ? namesIn(folder) : []) {
      const path = join(folder!, name);
      if (!/\.m?[jt]s$/.test(name) || this.plugins.some((one) => one.getPath() === path)) continue;
      try {
        const plugin = await (await import("./plugins.ts")).loadPlugin(path);
        for (const mode of plugin.definition.modes ?? []) this.workspace.catalog.add(mode);
        this.plugins.push(plugin);
      } catch (error) {
        warn(`a plugin is left out: ${causeOf(error)}`);
      }
    }
    this.#registerPanels();
    return this.getPlugins();
  }

  /** The plugins that `loadPlugins` has loaded. */
  getPlugins(): EditPlugin[] {
    return this.plugins.slice();
  }

  /** The loaded plugin with a name, or null. */
  getPlugin(name: string, _load?: boolean): EditPlugin | null {
    return this.plugins.find((plugin) => plugin.getName() === name) ?? null;
  }

  #registerPanels(): void {
    const view = this.#view;
    if (!view) return;

    const panels = view.getDockableWindowManager();
    for (const { definition } of this.plugins) {
      for (const [name, draw] of Object.entries(definition.panels ?? {})) {
        panels.registerDockableWindow(name, () => draw(macroContext(view, [])));
      }
    }
  }

  #close(buffer: Buffer): void {
    this.#buffers = this.#buffers.filter((other) => other !== buffer);
    if (buffer.hasHeldSave) this.#unwritten.set(buffer.file.realPath, buffer);
    for (const textArea of this.#view?.getTextAreas() ?? []) textArea.release(buffer);
  }
}

function foldersFor(settings: string | null | undefined): Folders | null {
  if (settings === undefined) return defaultFolders();
  return settings === null ? null : foldersAt(settings);
}

/**
 * Makes an editor. It reads nothing until it is used.
 *
 * ```ts
 * const jEdit = createEditor({ settings: null });
 * const buffer = jEdit.newFile(jEdit.getActiveView());
 * console.log(buffer.getName()); // Untitled-1
 * ```
 */
export function createEditor(options: EditorOptions = {}): JEdit {
  const { settings, site, answers } = options;
  return new JEdit(() => {
    const folders = foldersFor(settings);
    return new Workspace({ folders, site, answers });
  });
}
