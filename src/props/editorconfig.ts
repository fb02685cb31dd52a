// .editorconfig files, as jEdit's properties.
import { join, parentOf } from "../io/paths.ts";
import { mayRead } from "../io/system.ts";
import { requireLibrary } from "../libraries.ts";

interface ConfigFile {
  readonly name: string;
  readonly contents: string;
}

/** What a file must mention to bear on a property. The library is slow to load, so we look first. */
const MENTIONS = new Map([
  ["tabSize", /tab_width|indent_size/i],
  ["indentSize", /tab_width|indent_size/i],
  ["noTabs", /indent_style/i],
  ["maxLineLen", /max_line_length/i],
  ["lineSeparator", /end_of_line/i],
  ["encoding", /charset\s*=\s*latin1/i],
]);

export const EDITORCONFIG_PROPERTIES: readonly string[] = [...MENTIONS.keys()];

function readConfig(folder: string): ConfigFile[] {
  const name = join(folder, ".editorconfig");
  try {
    return mayRead(name) ? [{ name, contents: Deno.readTextFileSync(name) }] : [];
  } catch {
    return []; // Missing or closed to us; editors treat both as no file.
  }
}

export class EditorConfigs {
  readonly #filesByFolder = new Map<string, ConfigFile[]>();
  #last: { path: string; values: Record<string, unknown> } | undefined;

  get(path: string, name: string): string | null {
    const mention = MENTIONS.get(name);
    const files = mention ? this.#filesAbove(parentOf(path)) : [];
    if (!files.some(({ contents }) => mention!.test(contents))) return null;
    if (this.#last?.path !== path) this.#last = { path, values: resolve(path, files) };
    const value = this.#last.values[name];
    return value === undefined || value === "unset" ? null : String(value);
  }

  /** Nearest first. */
  #filesAbove(folder: string): ConfigFile[] {
    let files = this.#filesByFolder.get(folder);
    if (!files) {
      const parent = parentOf(folder);
      files = [...readConfig(folder), ...parent === folder ? [] : this.#filesAbove(parent)];
      this.#filesByFolder.set(folder, files);
    }
    return files;
  }
}

function resolve(path: string, files: readonly ConfigFile[]): Record<string, unknown> {
  const { Buffer } = process.getBuiltinModule("node:buffer");
  const config = requireLibrary("editorconfig").parseFromFilesSync(
    path,
    files.map(({ name, contents }) => ({ name, contents: Buffer.from(contents) })),
  );
  const style = config.indent_style;
  const length = config.max_line_length;
  return {
    tabSize: config.tab_width,
    indentSize: config.indent_size === "tab" ? config.tab_width : config.indent_size,
    noTabs: style === "space" ? true : style === "tab" ? false : undefined,
    maxLineLen: length === "off" ? 0 : length,
    lineSeparator: config.end_of_line,
    encoding: config.charset === "latin1" ? "ISO-8859-1" : undefined,
  };
}
