import type { Changes } from "../buffer/changes.ts";
import { Chunk } from "../buffer/chunk.ts";
import { Document, isSameFormat } from "../buffer/document.ts";
import { fileFromExact } from "../buffer/line_ends.ts";
import { codecDeclaredIn, emptyText, loadText, type Reading } from "../buffer/load.ts";
import type { Text } from "../buffer/text.ts";
import { badState, causeOf } from "../errors.ts";
import { codecNamed, leavesOrderOpen } from "../io/encodings.ts";
import { baseName, followLinks, shortPath } from "../io/paths.ts";
import { type DiskState, memorySource, readFile, type Source } from "../io/source.ts";
import { warn } from "../io/terminal.ts";
import { bufferLocalProperties, type Indentation, indentationOf } from "../props/buffer_local.ts";
import { Options } from "../props/buffer_properties.ts";
import { checkProperty, LINE_SEPARATORS } from "../props/values.ts";
import type { Content } from "../selection/pane.ts";
import type { Mode } from "../syntax/mode.ts";
import { Syntax } from "../syntax/syntax.ts";
import { replaceText, reread } from "./reading.ts";
import type { Workspace } from "./workspace.ts";

/** How much of a text may decide its mode. */
const HEAD_LENGTH = 8192;

/** A buffer's inside: its document, the file it came from, its mode and its properties. */
export class OpenFile implements Content {
  readonly workspace: Workspace;
  readonly document: Document = new Document();
  readonly byHand: Map<string, string> = new Map();
  readonly options: Options;
  /** Null for an untitled buffer. */
  path: string | null;
  title: string;
  /** What the file held when the saved text was read or written; null if there was no file. */
  disk: DiskState | null = null;
  /** Where set, a save only calls this, and a batch writes the file later. */
  deferSave: (() => void) | null = null;
  #real: { path: string | null; real: string | null } | undefined;
  #shown: { path: string; name: string } | undefined;
  #source: Source | undefined;
  #local: Map<string, string> | undefined;
  #indentation: { of: Text; found: Indentation | null } | undefined;
  #mode: Mode | undefined;
  #syntax: Syntax | undefined;

  constructor(workspace: Workspace, path: string | null, title = "Untitled-1") {
    this.workspace = workspace;
    this.path = path;
    this.title = title;
    this.options = new Options(workspace.properties, this);
    this.document.followers.add({ follow: (changes: Changes) => this.#syntax?.follow(changes) });
    this.document.chooseLineEnd = (near) =>
      LINE_SEPARATORS.get(this.byHand.get("lineSeparator") ?? "") ?? near ??
        this.options.find("lineSeparator", (value) => LINE_SEPARATORS.get(value ?? "") ?? null) ??
        "\n";
  }

  get name(): string {
    if (!this.path) return this.title;
    if (this.#shown?.path !== this.path) {
      this.#shown = { path: this.path, name: shortPath(this.path) };
    }
    return this.#shown.name;
  }

  get baseName(): string {
    return this.path ? baseName(this.path) : this.title;
  }

  /** The path with links resolved, which tells whether two names are one file. */
  get realPath(): string | null {
    if (this.#real?.path !== this.path) {
      this.#real = { path: this.path, real: this.path && followLinks(this.path) };
    }
    return this.#real.real;
  }

  get local(): ReadonlyMap<string, string> {
    return this.#local ??= bufferLocalProperties(this.document.text);
  }

  /** How the saved text is indented. Edits on the way to a save do not change the rules. */
  get indentation(): Indentation | null {
    const { saved } = this.document;
    if (this.#indentation?.of !== saved) {
      this.#indentation = { of: saved, found: indentationOf(saved) };
    }
    return this.#indentation.found;
  }

  fromEditorConfig(name: string): string | null {
    return this.path && this.workspace.editorConfigs.get(this.path, name);
  }

  get mode(): Mode {
    if (this.#mode) return this.#mode;
    const { catalog } = this.workspace;
    const { path, document: { text } } = this;
    const chosen = catalog.named(this.byHand.get("mode") ?? "") ??
      catalog.named(this.local.get("mode") ?? "");
    const head = text.slice(0, Math.min(HEAD_LENGTH, text.length));
    this.#mode = chosen
      ? catalog.dialectOf(chosen, path ?? "", head)
      : catalog.detect(namesOf(path), head);
    return this.#mode;
  }

  get syntax(): Syntax {
    return this.#syntax ??= new Syntax(this.document, this.mode, this.workspace.catalog);
  }

  note(message: string): void {
    this.workspace.onNote(message);
  }

  /** For a command that shows or hands on the text as characters. */
  noteDoubt(): void {
    const { text } = this.document;
    const { name, doubt } = text.format.codec;
    if (!doubt || doubt.readsAlike(text)) return;
    this.note(`${this.name} is read as ${name}, but may be ${doubt.names}; --encoding says which`);
  }

  /** Drops what was worked out from the file's name, first lines and properties. */
  redetect(): void {
    this.#local = this.#mode = this.#syntax = undefined;
  }

  /** The mode, encoding and line separator answer with what is in force, set or not. */
  getProperty(name: string): string | null {
    const { text } = this.document;
    if (name === "mode") return this.mode.getName();
    if (name === "encoding") return text.format.codec.name;
    if (name === "lineSeparator") {
      return fileFromExact(this.document.chooseLineEnd(text.endNear(0)));
    }
    return this.options.get(name);
  }

  setProperty(name: string, value: string | null): void {
    if (value !== null) checkProperty(name, value);
    if (name === "mode" && value !== null) value = this.workspace.catalog.require(value).getName();
    if (name === "encoding" && value !== null) this.#reinterpret(value);
    if (value === null) this.byHand.delete(name);
    else this.byHand.set(name, value);
    if (name !== "mode") return;

    this.redetect();
    if (value !== null) this.#obeyDeclarationOf(value);
  }

  /** Reads the file, in place of any text. A missing file leaves the buffer empty and new. */
  load(): void {
    const found = this.path ? readFile(this.path, this.workspace.isCommand) : null;
    this.read(found?.source ?? memorySource(new Uint8Array(0)), found?.state ?? null);
  }

  /** Takes a source as the saved text, and closes it in the end. */
  read(source: Source, disk: DiskState | null, reading?: Reading): void {
    const previous = this.#source;
    const encoding = this.byHand.get("encoding");
    try {
      const isBlank = source.size === 0 && encoding && !reading;
      const how = reading ?? {
        encoding,
        modeOf: (head: string) => this.#modeOf(head),
        charset: () => this.fromEditorConfig("charset"),
      };
      this.adopt(isBlank ? emptyText(encoding) : loadText(source, this.name, how));
      if (!reading && !encoding) this.#obeyEncodingProperty(source);
    } catch (error) {
      source.close?.();
      throw error;
    }
    this.disk = disk;
    this.#source = source;
    previous?.close?.();
  }

  /** Takes a text as the saved text. */
  adopt(text: Text): void {
    replaceText(this.document, text);
    this.redetect();
  }

  /** Whether the text still reads from the file on disk. */
  get isStreamed(): boolean {
    return this.#source?.close !== undefined;
  }

  /** Reads an equal text from the file, after a save has overwritten the bytes that backed it. */
  rebase(text: Text, source: Source): void {
    this.close();
    this.#source = source;
    this.document.text = text;
    this.document.markSaved();
  }

  /** Drops the text too: a closed file can linger until a full collection, and a batch closes many. */
  close(): void {
    this.#source?.close?.();
    this.#source = this.#indentation = undefined;
    this.document.text = this.document.saved = emptyText("UTF-8");
    Chunk.forgetDecoded();
  }

  /** The mode's name, before there is a text. Null where nothing tells it. */
  #modeOf(head: string): string | null {
    const { path } = this;
    const name = this.byHand.get("mode") ??
      this.workspace.catalog.detect(namesOf(path), head).getName();
    return path || name !== "plain" ? name : null;
  }

  /** A byte-order mark outranks a property, and .editorconfig outranks the editor's. */
  #obeyEncodingProperty(source: Source): void {
    const { codec, hasMark } = this.document.text.format;
    const encoding = hasMark || codec.unit === 2 ? null : this.options.get("encoding");
    if (encoding === null) return;

    const { path, workspace: { editorConfigs } } = this;
    if (!this.local.has("encoding") && path && editorConfigs.all(path).charset) return;

    try {
      const wanted = codecNamed(encoding);
      if (source.size === 0) this.adopt(emptyText(encoding));
      else if (wanted !== codec && wanted.unit === 1) {
        this.adopt(loadText(source, this.name, { encoding }));
      }
    } catch (error) {
      warn(`${this.name} is read as ${codec.name}, since ${causeOf(error)}`);
    }
  }

  /** A mode that is set by hand may heed a declaration that the file's name did not. */
  #obeyDeclarationOf(mode: string): void {
    const { document } = this;
    const codec = document.isDirty ? null : codecDeclaredIn(document.text, mode);
    if (!codec || this.options.get("encoding") !== null) return;
    reread(document, this.name, codec.name);
    this.redetect();
  }

  /** Reads the same bytes as another encoding. Text that no file holds yet is written in it instead. */
  #reinterpret(encoding: string): void {
    const { document } = this;
    const { text, saved } = document;
    const isSame = codecNamed(encoding) === text.format.codec ||
      (text.format.codec.unit === 2 && leavesOrderOpen(encoding));
    if (isSame) return;

    if (saved.length === 0 && !(this.disk && saved.format.hasMark)) {
      return document.changeFormat(emptyText(encoding));
    }

    // Edits that were made in doubt are right in any of the encodings.
    const mayKeepEdits = text.format.codec.doubt && isSameFormat(text.format, saved.format);
    if (document.isDirty && !mayKeepEdits) {
      throw badState(
        `${this.name} has unsaved edits in ${text.format.codec.name}; save or reload --force first`,
      );
    }
    reread(document, this.name, encoding);
    this.redetect();
  }
}

/** Resolves a link only if its own name says nothing. */
function* namesOf(path: string | null): Generator<string> {
  if (!path) return;
  yield path;
  yield followLinks(path);
}
