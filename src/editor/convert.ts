// Changing how a buffer is written: its encoding, byte-order mark, line ends and the like.
import { Changes } from "../buffer/changes.ts";
import type { Document } from "../buffer/document.ts";
import type { LineEnd } from "../buffer/line_ends.ts";
import { badInput, quoted } from "../errors.ts";
import { LINE_SEPARATORS } from "../props/values.ts";
import type { Buffer } from "./buffer.ts";
import { recode } from "./recode.ts";
import { tidyIndentation } from "./retab.ts";

/**
 * What {@link convert} should make of a buffer. What is left out stays as it is.
 *
 * ```ts
 * const forUnix: Conversion = { lineEnds: "lf", encoding: "UTF-8", bom: false };
 * ```
 */
export interface Conversion {
  /** The end of every line. */
  readonly lineEnds?: "lf" | "crlf" | "cr";
  /** The encoding to write the same characters in. */
  readonly encoding?: string;
  /** Whether the file begins with a byte-order mark. */
  readonly bom?: boolean;
  /** Whether the last line has a line end. */
  readonly finalNewline?: boolean;
  /** Do all that the file's `.editorconfig` asks, where the other fields are silent. */
  readonly editorConfig?: boolean;
}

/** Replaces the matches of a pattern in exact text. None may cross a line end. */
function replaceExactly(document: Document, pattern: RegExp, insert: string): void {
  const { text } = document;
  const changes = new Changes();

  for (let start = 0; start < text.length; start = text.windowEnd(start)) {
    for (const match of text.exact(start, text.windowEnd(start)).matchAll(pattern)) {
      changes.add(start + match.index, start + match.index + match[0].length, insert);
    }
  }
  document.editExactly(changes);
}

function setFinalNewline(document: Document, isWanted: boolean): void {
  const { text } = document;
  let end = text.length;
  while (text.at(end - 1) === "\n") end--;

  if (!isWanted) document.replace(end, text.length);
  else if (end > 0 && end === text.length) document.replace(end, end, "\n");
}

function lineEndNamed(name: string): LineEnd {
  const end = LINE_SEPARATORS.get(name);
  if (end) return end;
  throw badInput(`line ends are lf, crlf or cr, not ${quoted(name)}`);
}

/**
 * Changes how a buffer is written, as one edit that can be undone. It throws, and changes nothing,
 * where a character would be lost or the buffer's present encoding is in doubt.
 *
 * ```ts
 * import { convert, createEditor } from "../../mod.ts";
 *
 * const jEdit = createEditor({ settings: null });
 * const buffer = jEdit.newFile(jEdit.getActiveView());
 * buffer.insert(0, "Zürich\n");
 * convert(buffer, { encoding: "ISO-8859-1", lineEnds: "crlf" });
 * console.log(buffer.getStringProperty("encoding")); // ISO-8859-1
 * ```
 */
export function convert({ file }: Buffer, conversion: Conversion): void {
  const { document, path, workspace } = file;
  const config = conversion.editorConfig && path ? workspace.editorConfigs.all(path) : {};
  if (conversion.editorConfig && Object.keys(config).length === 0) {
    file.note("no .editorconfig asks anything of a file that was given; --editorconfig leaves it");
  }

  const lineEnds = conversion.lineEnds ?? config.lineSeparator;
  const end = lineEnds === undefined ? null : lineEndNamed(lineEnds);
  const finalNewline = conversion.finalNewline ?? config.insertFinalNewline;
  const charset = conversion.encoding === undefined ? config.charset : undefined;
  // To .editorconfig, utf-8 means with no mark.
  const bom = conversion.bom ?? (charset === "UTF-8" ? false : undefined);

  document.allOrNothing(() => {
    recode(file, conversion.encoding ?? charset, bom);
    if (config.trimTrailingWhitespace) {
      replaceExactly(document, /(?<![ \t])[ \t]+(?=[\n\r\0]|$)/g, "");
    }
    if (config.noTabs !== undefined) tidyIndentation(file, config.noTabs);
    if (finalNewline !== undefined) setFinalNewline(document, finalNewline);
    if (end) replaceExactly(document, new RegExp(`(?!${end})[\n\r\0]`, "g"), end);
  });
}
