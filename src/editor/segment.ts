/**
 * A stretch of a buffer's text, filled by `buffer.getText` or `buffer.getLineText`.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const buffer = createEditor({ settings: null }).getActiveView().getBuffer();
 * buffer.insert(0, "hello");
 * const segment = new Segment();
 * buffer.getText(1, 3, segment);
 * console.log(segment.toString()); // ell
 * ```
 */
export class Segment {
  /** The characters, read as `array[offset + index]`. */
  array = "";
  /** Where the stretch starts in `array`. */
  offset = 0;
  /** How many characters it has. */
  count = 0;

  /** How many characters it has. */
  length(): number {
    return this.count;
  }

  /** The character at an index from its start. */
  charAt(index: number): string {
    return this.toString().charAt(index);
  }

  /** Its text. */
  toString(): string {
    return this.array.slice(this.offset, this.offset + this.count);
  }
}
