import type { Indentation } from "./buffer_local.ts";
import { EDITORCONFIG_PROPERTIES } from "./editorconfig.ts";
import { BUILT_IN, type EditorProperties } from "./editor_properties.ts";
import { parseBoolean, parseSetting } from "./values.ts";

/** The layers that belong to one buffer. */
export interface BufferLayers {
  readonly mode: {
    getName(): string;
    getProperty(name: string): string | null;
    readonly definition: { readonly properties?: object };
  };
  readonly byHand: ReadonlyMap<string, string>;
  readonly local: ReadonlyMap<string, string>;
  readonly indentation: Indentation | null;
  fromEditorConfig(name: string): string | null;
}

/** The modes that break with the other kind of indentation, whatever most of a file has. */
const FIXED_STYLES = ["makefile", "yaml"];

/**
 * A buffer's properties: editor < mode < .editorconfig < buffer-local < set by hand. The file's
 * own indentation takes the place of the mode's and the built-in default.
 */
export class Options {
  readonly #editor: EditorProperties;
  readonly #buffer: BufferLayers;

  constructor(editor: EditorProperties, buffer: BufferLayers) {
    this.#editor = editor;
    this.#buffer = buffer;
  }

  /** The highest layer's value that `parse` accepts, so a bad value in a file does no harm. */
  find<T>(name: string, parse: (value: string | null) => T | null): T | null {
    const buffer = this.#buffer;
    const editor = this.#editor;
    return parse(buffer.byHand.get(name) ?? null) ?? parse(buffer.local.get(name) ?? null) ??
      parse(this.#fromEditorConfig(name)) ??
      parse(editor.get(`mode.${buffer.mode.getName()}.${name}`)) ??
      parse(this.#byExample(name)) ??
      parse(buffer.mode.getProperty(name)) ??
      parse(editor.chosen(`buffer.${name}`)) ?? parse(editor.chosen(name)) ??
      parse(BUILT_IN.get(`buffer.${name}`) ?? BUILT_IN.get(name) ?? null);
  }

  get(name: string): string | null {
    return this.find(name, (value) => value);
  }

  /** The names that some layer gives a value for this buffer. */
  names(): string[] {
    const { mode, byHand, local } = this.#buffer;
    const prefixed = [...this.#editor.all().keys()].flatMap((name) => {
      const prefix = ["buffer.", `mode.${mode.getName()}.`].find((start) => name.startsWith(start));
      return prefix ? [name.slice(prefix.length)] : [];
    });
    const ofMode = [
      "lineComment",
      "commentStart",
      "commentEnd",
      ...Object.keys(mode.definition.properties ?? {}),
    ];
    return [...prefixed, ...ofMode, ...EDITORCONFIG_PROPERTIES, ...local.keys(), ...byHand.keys()];
  }

  #fromEditorConfig(name: string): string | null {
    const isIndentation = name === "noTabs" || name === "indentSize";
    if (isIndentation && this.#isAskedForBrokenStyle()) return null;

    const value = this.#buffer.fromEditorConfig(name);
    return name === "indentSize" && value === "tab" ? String(this.tabSize) : value;
  }

  /** A rule for all files, as under `[*]`, often reaches a makefile or YAML by oversight. */
  #isAskedForBrokenStyle(): boolean {
    const { mode } = this.#buffer;
    if (!FIXED_STYLES.includes(mode.getName())) return false;

    const asked = this.#buffer.fromEditorConfig("noTabs");
    return asked !== null && asked !== mode.getProperty("noTabs");
  }

  #byExample(name: string): string | null {
    if (name !== "noTabs" && name !== "indentSize") return null;

    const { mode } = this.#buffer;
    const chosen = this.#editor.chosen(`buffer.${name}`) ?? this.#editor.chosen(name);
    if (chosen !== null && mode.getProperty(name) === null) return null;

    const own = this.#buffer.indentation;
    if (!own) return null;
    if (name === "noTabs") return FIXED_STYLES.includes(mode.getName()) ? null : String(own.noTabs);
    if (own.noTabs !== this.noTabs) return null;
    return own.noTabs ? own.size?.toString() ?? null : String(this.tabSize);
  }

  #number(name: string): number {
    return this.find(name, (value) => parseSetting(name, value))!;
  }

  get tabSize(): number {
    return this.#number("tabSize");
  }

  get indentSize(): number {
    return this.#number("indentSize");
  }

  get maxLineLength(): number {
    return this.#number("maxLineLen");
  }

  get noTabs(): boolean {
    return this.find("noTabs", parseBoolean)!;
  }

  /** False where blanks at a line's end mean something, as in Markdown. */
  get trimsTrailingWhiteSpace(): boolean {
    return this.find("trimTrailingWhitespace", parseBoolean) ?? true;
  }

  /** Signs that count as part of a word. */
  get wordCharacters(): string {
    return this.get("noWordSep")!;
  }

  /** Lines in a pane. */
  get height(): number {
    return this.#number("view.height");
  }

  /** Lines that scrolling keeps between the caret and a pane's edge. */
  get scrollMargin(): number {
    return Math.min(this.#number("view.electricBorders"), (this.height - 1) >> 1);
  }
}
