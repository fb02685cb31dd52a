import { badState, causeOf } from "../errors.ts";
import { codecNamed } from "../io/encodings.ts";
import type { Folders } from "../io/folders.ts";
import { lockByName } from "../io/lock.ts";
import { followLinks, join, parentOf } from "../io/paths.ts";
import { makePrivateFolder, mayRead, readIfPresent, replacePrivateFile } from "../io/system.ts";
import { surveyUtf8, utf8 } from "../io/unicode.ts";
import { parseProperties, updateProperties } from "./properties_file.ts";
import { checkProperty } from "./values.ts";

export const BUILT_IN: ReadonlyMap<string, string> = new Map([
  ["buffer.tabSize", "4"],
  ["buffer.indentSize", "4"],
  ["buffer.noTabs", "false"],
  ["buffer.noWordSep", "_"],
  ["buffer.maxLineLen", "80"],
  ["buffer.wrap", "none"],
  ["buffer.autoIndent", "full"],
  ["view.height", "25"],
  ["view.electricBorders", "3"],
]);

/** One layer of properties, kept in a file if it has a path. */
class Layer {
  readonly values: Map<string, string>;
  readonly #path: string | null;
  readonly #unsaved = new Map<string, string | null>();

  constructor(path: string | null) {
    this.#path = path;
    const { source } = this.#read();
    this.values = source ? parseProperties(source.replace(/^\ufeff/, ""), path!) : new Map();
  }

  set(name: string, value: string | null): void {
    if (value === null) this.values.delete(name);
    else this.values.set(name, value);
    this.#unsaved.set(name, value);
  }

  /** Writes only what changed here, over whatever other processes have stored meanwhile. */
  save(): void {
    if (!this.#path || this.#unsaved.size === 0) return;
    try {
      makePrivateFolder(parentOf(this.#path));
      using _lock = lockByName(`${this.#path}.lock`);
      const { source, codec } = this.#read();
      const mark = source.startsWith("\ufeff") ? "\ufeff" : "";
      const updated = mark + updateProperties(source.slice(mark.length), this.#path, this.#unsaved);
      replacePrivateFile(followLinks(this.#path), [codec.encode(updated)]);
      this.#unsaved.clear();
    } catch (error) {
      throw badState(
        `cannot store ${this.#path}: ${causeOf(error)}; set JED_HOME to a writable folder`,
      );
    }
  }

  /** Java reads Latin-1, but people write UTF-8. */
  #read() {
    const bytes = this.#path ? readIfPresent(this.#path) : null;
    const codec = bytes && surveyUtf8(bytes).strays > 0 ? codecNamed("latin1") : utf8;
    return { source: bytes ? codec.decode(bytes) : "", codec };
  }
}

/** The editor's properties: built-in < site < user < temporary. */
export class EditorProperties {
  readonly #site: Layer;
  readonly #user: Layer;
  readonly #temporary: Layer;

  /** With `sharesTemporary`, temporary properties outlive the process, until `clearTemporary`. */
  constructor(folders: Folders | null, site: string | null, sharesTemporary: boolean) {
    this.#site = new Layer(site && mayRead(site) ? join(site, "properties") : null);
    this.#user = new Layer(folders && join(folders.settings, "properties"));
    this.#temporary = new Layer(
      folders && sharesTemporary ? join(folders.state, "temporary") : null,
    );
  }

  /** A value that someone has set, as opposed to a built-in one. */
  chosen(name: string): string | null {
    return this.#temporary.values.get(name) ?? this.#user.values.get(name) ??
      this.#site.values.get(name) ?? null;
  }

  get(name: string): string | null {
    return this.chosen(name) ?? BUILT_IN.get(name) ?? null;
  }

  all(): Map<string, string> {
    const layers = [this.#site, this.#user, this.#temporary];
    return new Map([...BUILT_IN, ...layers.flatMap((layer) => [...layer.values])]);
  }

  set(name: string, value: string | null): void {
    if (value !== null) checkProperty(name, value);
    if (this.#temporary.values.has(name)) this.#temporary.set(name, null);
    this.#user.set(name, value);
  }

  setTemporary(name: string, value: string | null): void {
    if (value !== null) checkProperty(name, value);
    this.#temporary.set(name, value);
  }

  clearTemporary(): void {
    for (const name of [...this.#temporary.values.keys()]) this.#temporary.set(name, null);
  }

  save(): void {
    this.#user.save();
    this.#temporary.save();
  }
}
