import { getKey, setKey, unsetKey } from "../keys/keys.ts";
import type { Buffer } from "./buffer.ts";

/**
 * The keys of a config file: JSON, YAML, TOML, INI, `.properties`, `.env` or `Key value` lines.
 * A path is written as in `services.db.ports[0]`. An edit changes the bytes of one value and no
 * others. Where that cannot be done, it throws a `JedError` and changes nothing.
 *
 * ```ts
 * import { createEditor, Keys } from "../../mod.ts";
 * const jEdit = createEditor({ settings: null });
 * const buffer = jEdit.newFile(jEdit.getActiveView());
 * buffer.setMode("yaml");
 * buffer.insert(0, "db:\n  image: 'postgres:16' # pinned\n");
 * Keys.set(buffer, "db.image", "postgres:17");
 * console.log(Keys.get(buffer, "db.image")); // postgres:17
 * ```
 */
export class Keys {
  private constructor() {}

  /**
   * The value at a path, or null if there is none. A string comes without its quotes and escapes,
   * unless `as` is `"raw"`. Anything else comes as it is written.
   */
  static get(buffer: Buffer, path: string, as?: "raw"): string | null {
    const found = getKey(buffer.file, checkText("path", path));
    return (as === "raw" ? found?.written : found?.text) ?? null;
  }

  /**
   * Sets the value at a path, and makes any missing parents. Returns whether the text changed. A
   * string stays a string; otherwise `value` is a number, boolean or null if it reads as one. With
   * `as`, it is always a `"string"`, or `"raw"` text in the file's own syntax.
   */
  static set(
    buffer: Buffer,
    path: string,
    value: string | number | boolean | null,
    as?: "string" | "raw",
  ): boolean {
    if (as !== undefined && as !== "string" && as !== "raw") {
      throw new TypeError(`as must be "string" or "raw", not ${as}`);
    }
    const isLiteral = value === null || typeof value === "boolean" || Number.isFinite(value);
    const text = isLiteral ? String(value) : checkText("value", value);
    return setKey(buffer.file, checkText("path", path), { text, as: as ?? "auto" });
  }

  /** Removes the key or section at a path, if it is there. Returns whether the text changed. */
  static unset(buffer: Buffer, path: string): boolean {
    return unsetKey(buffer.file, checkText("path", path));
  }
}

function checkText(name: string, text: unknown): string {
  if (typeof text === "string") return text;
  throw new TypeError(`${name} must be a string, not ${typeof text}`);
}
