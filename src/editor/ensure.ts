import { ensureBlock, removeBlock } from "../edit/ensure/block.ts";
import { ensureHeader } from "../edit/ensure/header.ts";
import { ensureLine } from "../edit/ensure/line.ts";
import { checkRange } from "../errors.ts";
import type { Buffer } from "./buffer.ts";

/**
 * Edits that say what should be so. Each is one undo step, uses no caret, and returns whether it
 * changed the buffer, which it does not do a second time.
 *
 * ```ts
 * import { createEditor, Ensure } from "../../mod.ts";
 * const buffer = createEditor({ settings: null }).newFile(null);
 * buffer.setMode("shellscript");
 * buffer.insert(0, "#!/bin/sh\nPORT=80\n");
 * Ensure.header(buffer, "SPDX-License-Identifier: MIT");
 * Ensure.block(buffer, "umask 077", { name: "privacy" });
 * console.log(Ensure.line(buffer, "PORT=8080", { match: /^PORT=/ })); // true
 * console.log(Ensure.line(buffer, "PORT=8080", { match: /^PORT=/ })); // false
 * ```
 */
export class Ensure {
  private constructor() {}

  /**
   * Puts `text` in place of the last line that matches, or else adds it, unless it is there.
   * `lines` are the first and last line to look in and to add below, from 0.
   */
  static line(
    buffer: Buffer,
    text: string,
    { match, lines }: { match?: RegExp; lines?: readonly [first: number, last: number] } = {},
  ): boolean {
    if (lines) {
      buffer.file.document.checkLine(lines[1]);
      checkRange("line", lines[0], lines[1]);
    }
    return ensureLine(buffer.file, text, { match, within: lines && [lines] });
  }

  /**
   * Keeps `text` between the comments `BEGIN name` and `END name`; the name is `jed` by default. A
   * new block goes below the line `below`, or at the end. A lone mark is a `JedError`.
   */
  static block(
    buffer: Buffer,
    text: string,
    { name, below }: { name?: string; below?: number } = {},
  ): boolean {
    if (below !== undefined) buffer.file.document.checkLine(below);
    return ensureBlock(buffer.file, text, { name, below });
  }

  /** Takes out a block, with its marks. */
  static removeBlock(buffer: Buffer, { name }: { name?: string } = {}): boolean {
    return removeBlock(buffer.file, { name });
  }

  /**
   * Puts `text` as a comment at the top, below whatever must come first, or in place of a leading
   * comment that matches. A mode with no comments is a `JedError`.
   */
  static header(buffer: Buffer, text: string, { match }: { match?: RegExp } = {}): boolean {
    return ensureHeader(buffer.file, text, { match });
  }
}
