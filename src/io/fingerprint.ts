const STRIPE = 16;

/**
 * Names content by its size and a 128-bit hash. It detects accidents, not forgeries: SHA-256 would
 * take as long as the rest of a large save, and Web Crypto is not synchronous.
 */
export class Fingerprinter {
  #lanes = Int32Array.of(0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344);
  #tail = new Uint8Array(STRIPE);
  #size = 0;

  add(bytes: Uint8Array): this {
    if (bytes.length === 0) return this;
    const held = this.#size % STRIPE;
    const topUp = held === 0 ? 0 : Math.min(STRIPE - held, bytes.length);
    this.#size += bytes.length;
    if (topUp > 0) {
      this.#tail.set(bytes.subarray(0, topUp), held);
      if (held + topUp < STRIPE) return this;
      mix(this.#lanes, this.#tail, 0, STRIPE);
    }
    const end = bytes.length - (bytes.length - topUp) % STRIPE;
    mix(this.#lanes, bytes, topUp, end);
    this.#tail.fill(0);
    if (end < bytes.length) this.#tail.set(bytes.subarray(end));
    return this;
  }

  finish(): string {
    mix(this.#lanes, this.#tail, 0, STRIPE);
    let hash = "";
    for (const lane of this.#lanes) hash += (lane >>> 0).toString(16).padStart(8, "0");
    return `${this.#size}-${hash}`;
  }
}

/** Each lane takes in its neighbour, so a change anywhere reaches all 128 bits. */
function mix(lanes: Int32Array, bytes: Uint8Array, start: number, end: number): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let a = lanes[0];
  let b = lanes[1];
  let c = lanes[2];
  let d = lanes[3];
  for (let at = start; at < end; at += STRIPE) {
    const w = Math.imul(a ^ view.getInt32(at, true), 0x9e3779b1);
    const x = Math.imul(b ^ view.getInt32(at + 4, true), 0x85ebca6b);
    const y = Math.imul(c ^ view.getInt32(at + 8, true), 0xc2b2ae35);
    const z = Math.imul(d ^ view.getInt32(at + 12, true), 0x27d4eb2f);
    d = (w << 15) | (w >>> 17);
    a = ((x << 13) | (x >>> 19)) + w | 0;
    b = ((y << 17) | (y >>> 15)) + x | 0;
    c = ((z << 11) | (z >>> 21)) + y | 0;
  }
  lanes[0] = a;
  lanes[1] = b;
  lanes[2] = c;
  lanes[3] = d;
}

export function fingerprintOf(pieces: Iterable<Uint8Array>): string {
  const fingerprinter = new Fingerprinter();
  for (const piece of pieces) fingerprinter.add(piece);
  return fingerprinter.finish();
}

/** 32 hex digits that stand for a string, in a file name or a session. */
export const hashOf = (text: string): string =>
  fingerprintOf([new TextEncoder().encode(text)]).slice(-32);

export const FINGERPRINT = /^\d{1,10}-[0-9a-f]{32}$/;
