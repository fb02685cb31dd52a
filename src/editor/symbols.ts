import { formatPath } from "../keys/path.ts";
import type { Placed } from "../names/symbols.ts";
import type { Buffer } from "./buffer.ts";

/**
 * A named thing in a buffer, as it stood when it was asked for. Lines and offsets count from 0.
 *
 * ```ts
 * import { createEditor, type SymbolInfo, Symbols } from "../../mod.ts";
 * const buffer = createEditor({ settings: null }).newFile(null);
 * buffer.setMode("markdown");
 * buffer.insert(0, "# Use\nRun it.\n");
 * const section: SymbolInfo = await Symbols.find(buffer, "Use");
 * console.log(section.kind, section.lastLine); // section 1
 * ```
 */
export interface SymbolInfo {
  /** Its whole dotted path, such as `Cart.total`. */
  readonly path: string;
  /** What it is, such as `class`, `method` or `section`. */
  readonly kind: string;
  /** The line of its first decorator or attribute, or else its own first. */
  readonly firstLine: number;
  /** Its last line that is not blank. */
  readonly lastLine: number;
  /** The offset of its first character. Other code may stand before that on the line. */
  readonly start: number;
  /** The offset after its last character. */
  readonly end: number;
}

function infoOf({ path, kind, first, last, from, to }: Placed): SymbolInfo {
  return { path: formatPath(path), kind, firstLine: first, lastLine: last, start: from, end: to };
}

/**
 * What a parser knows of a buffer: its functions, types, sections and entries, and its errors.
 * Parsers load on first use. A mode that has none is a `JedError` with exit code 2.
 *
 * ```ts
 * import { createEditor, Symbols } from "../../mod.ts";
 * const buffer = createEditor({ settings: null }).newFile(null);
 * buffer.setMode("python");
 * buffer.insert(0, "class Cart:\n    def total(self):\n        return 1\n");
 * const { start } = await Symbols.find(buffer, "total");
 * await Symbols.validate(buffer, () => buffer.insert(start, "async "));
 * console.log((await Symbols.list(buffer)).map(({ path }) => path)); // [ "Cart", "Cart.total" ]
 * ```
 */
export class Symbols {
  private constructor() {}

  /** Every named thing, in the order of the text, each before those inside it. */
  static async list(buffer: Buffer): Promise<SymbolInfo[]> {
    const { symbolsOf } = await import("../names/symbols.ts");
    return (await symbolsOf(buffer.file)).map(infoOf);
  }

  /** The thing with this path, or this end of one. None or several is a `JedError`, exit code 1. */
  static async find(buffer: Buffer, name: string): Promise<SymbolInfo> {
    const { thingNamed } = await import("../names/lookup.ts");
    return infoOf(await thingNamed(buffer.file, name));
  }

  /**
   * Runs `edit` as one undo step. If it throws, or brings a syntax error, it is taken back. The
   * error is then a `JedError` with exit code 1, which names the line.
   */
  static async validate(buffer: Buffer, edit: () => unknown): Promise<void> {
    const { checkNoWorse, requireParser } = await import("../names/validate.ts");
    requireParser(buffer.file);

    const { document } = buffer.file;
    const before = document.text.copy();
    const takeBack = document.checkpoint();
    document.history.begin();
    try {
      await edit();
      await checkNoWorse(buffer.file, before);
    } catch (error) {
      takeBack();
      throw error;
    } finally {
      document.history.end();
    }
  }
}
