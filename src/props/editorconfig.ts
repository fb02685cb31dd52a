// .editorconfig files, as jEdit's properties.
import { join, parentOf } from "../io/paths.ts";
import { mayRead } from "../io/system.ts";
import { requireLibrary } from "../libraries.ts";

interface ConfigFile {
  readonly name: string;
  readonly contents: string;
}

/** What is asked of one file. A value that is `unset`, or that the spec lacks, is absent. */
export interface EditorConfig {
  readonly tabSize?: number;
  readonly indentSize?: number | "tab";
  readonly noTabs?: boolean;
  readonly maxLineLen?: number;
  readonly lineSeparator?: string;
  /** A name that `codecNamed` takes. */
  readonly charset?: string;
  readonly trimTrailingWhitespace?: boolean;
  readonly insertFinalNewline?: boolean;
}

/** What a file must mention to bear on a property. The library is slow to load, so we look first. */
const MENTIONS = new Map<string, RegExp>([
  ["tabSize", /tab_width|indent_size/i],
  ["indentSize", /indent_size|indent_style\s*=\s*tab/i],
  ["noTabs", /indent_style/i],
  ["maxLineLen", /max_line_length/i],
  ["lineSeparator", /end_of_line/i],
  // Plain UTF-8 is what a file is read as anyway.
  ["charset", /charset\s*=\s*(?:latin1|utf-8-bom|utf-16)/i],
  ["trimTrailingWhitespace", /trim_trailing_whitespace/i],
]);

export const EDITORCONFIG_PROPERTIES: readonly string[] = [...MENTIONS.keys()]
  .map((name) => name === "charset" ? "encoding" : name);

const CHARSETS = new Map<unknown, string>([
  ["latin1", "ISO-8859-1"],
  ["utf-8", "UTF-8"],
  ["utf-8-bom", "UTF-8-BOM"],
  ["utf-16le", "UTF-16LE"],
  ["utf-16be", "UTF-16BE"],
]);

function readConfig(folder: string): ConfigFile[] {
  const name = join(folder, ".editorconfig");
  try {
    // The decoder drops a byte-order mark, which would hide the first line.
    return mayRead(name)
      ? [{ name, contents: new TextDecoder().decode(Deno.readFileSync(name)) }]
      : [];
  } catch {
    return []; // Missing or closed to us; editors treat both as no file.
  }
}

export class EditorConfigs {
  readonly #filesByFolder = new Map<string, ConfigFile[]>();
  #last: { path: string; config: EditorConfig } | undefined;

  get(path: string, name: string): string | null {
    const mention = MENTIONS.get(name);
    const files = mention ? this.#filesAbove(parentOf(path)) : [];
    if (!files.some(({ contents }) => mention!.test(contents))) return null;
    return this.all(path)[name as keyof EditorConfig]?.toString() ?? null;
  }

  all(path: string): EditorConfig {
    if (this.#last?.path !== path) {
      const files = this.#filesAbove(parentOf(path));
      this.#last = { path, config: files.length > 0 ? resolve(path, files) : {} };
    }
    return this.#last.config;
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

const asNumber = (value: unknown): number | undefined =>
  typeof value === "number" ? value : undefined;

const asFlag = (value: unknown): boolean | undefined =>
  typeof value === "boolean" ? value : undefined;

function resolve(path: string, files: readonly ConfigFile[]): EditorConfig {
  const { Buffer } = process.getBuiltinModule("node:buffer");
  const raw = requireLibrary("editorconfig").parseFromFilesSync(
    path,
    files.map(({ name, contents }) => ({ name, contents: Buffer.from(contents) })),
  );

  const style = ["space", "tab"].find((name) => name === raw.indent_style);
  const isByTab = raw.indent_size === "tab" || style === "tab";
  const config: EditorConfig = {
    tabSize: asNumber(raw.tab_width) ?? asNumber(raw.indent_size),
    indentSize: asNumber(raw.indent_size) ?? (isByTab ? "tab" : undefined),
    noTabs: style === undefined ? undefined : style === "space",
    maxLineLen: raw.max_line_length === "off" ? 0 : asNumber(raw.max_line_length),
    lineSeparator: ["lf", "crlf", "cr"].find((name) => name === String(raw.end_of_line)),
    charset: CHARSETS.get(raw.charset),
    trimTrailingWhitespace: asFlag(raw.trim_trailing_whitespace),
    insertFinalNewline: asFlag(raw.insert_final_newline),
  };
  return Object.fromEntries(Object.entries(config).filter(([, value]) => value !== undefined));
}
