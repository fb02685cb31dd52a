/** Some ASCII to look for in bytes, by Horspool's method: most bytes are never read. */
export class Needle {
  readonly length: number;
  readonly #bytes: Uint8Array;
  /** The byte that each byte is compared as. */
  readonly #folded = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  /** How far to move on, by the byte under the needle's end. */
  readonly #skips: Uint16Array;

  /** `ascii` has from 1 to 65,535 characters. */
  constructor(ascii: string, ignoreCase: boolean) {
    if (ignoreCase) this.#folded.copyWithin(0x41, 0x61, 0x7b);
    this.length = ascii.length;
    this.#bytes = Uint8Array.from(ascii, (character) => this.#folded[character.charCodeAt(0)]);

    const skips = new Uint16Array(256).fill(this.length);
    for (let at = 0; at < this.length - 1; at++) skips[this.#bytes[at]] = this.length - 1 - at;
    this.#skips = skips.map((_, byte) => skips[this.#folded[byte]]);
  }

  /** Whether it is among the first `length` bytes. */
  isIn(haystack: Uint8Array, length: number): boolean {
    const bytes = this.#bytes;
    const folded = this.#folded;
    const skips = this.#skips;
    const last = bytes.length - 1;
    for (let end = last; end < length; end += skips[haystack[end]]) {
      let back = 0;
      while (back <= last && folded[haystack[end - back]] === bytes[last - back]) back++;
      if (back > last) return true;
    }
    return false;
  }
}
