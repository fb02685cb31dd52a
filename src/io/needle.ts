// Quick looks through bytes, which the built-in methods take one at a time.

/** Whether any of the first `length` bytes is a NUL. */
export function hasNul(view: DataView, length: number): boolean {
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const word = view.getInt32(at);
    if (((word - 0x01010101) & ~word & 0x80808080) !== 0) return true;
  }
  for (; at < length; at++) if (view.getUint8(at) === 0) return true;
  return false;
}

const formsOf = (character: string, ignoreCase: boolean): number[] =>
  (ignoreCase ? [character.toLowerCase(), character.toUpperCase()] : [character])
    .map((form) => form.charCodeAt(0));

/**
 * Some ASCII to look for. Wherever it stands, one of its pairs of bytes begins at a multiple of its
 * length less one, so only those pairs are read.
 */
export class Needle {
  readonly length: number;
  /** For each place in it, the bytes that may stand there. */
  readonly #forms: number[][];
  /** For each pair of bytes, a bit for each place in it where that pair begins. */
  readonly #places = new Int32Array(1 << 16);

  /** `ascii` has from 2 to 32 characters. */
  constructor(ascii: string, ignoreCase: boolean) {
    this.length = ascii.length;
    this.#forms = [...ascii].map((character) => formsOf(character, ignoreCase));
    for (let place = 0; place + 1 < this.length; place++) {
      for (const first of this.#forms[place]) {
        for (const second of this.#forms[place + 1]) {
          this.#places[first | second << 8] |= 1 << place;
        }
      }
    }
  }

  /** Whether it is among the first `length` bytes. */
  isIn(view: DataView, length: number): boolean {
    const placesOfPair = this.#places;
    const stride = this.length - 1;
    for (let at = 0; at + 2 <= length; at += stride) {
      let places = placesOfPair[view.getUint16(at, true)];
      while (places !== 0) {
        const place = 31 - Math.clz32(places);
        if (this.#isAt(view, at - place, length)) return true;
        places ^= 1 << place;
      }
    }
    return false;
  }

  #isAt(view: DataView, start: number, length: number): boolean {
    if (start < 0 || start + this.length > length) return false;
    for (let place = 0; place + 1 < this.length; place++) {
      if ((this.#places[view.getUint16(start + place, true)] & 1 << place) === 0) return false;
    }
    return true;
  }
}
