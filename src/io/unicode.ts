// UTF-8 and UTF-16.
import { type Codec, CR, encodeAroundStrays, lastByteCut, LF, strayFor } from "./codec.ts";

// With `fatal` it would be six times slower.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

const isTrail = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** The length of the valid sequence that a byte of 0x80 or more begins, or 0. */
function sequenceAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4 || at + 1 >= bytes.length) return 0;

  const second = bytes[at + 1];
  if (!isTrail(second)) return 0;
  if (lead < 0xe0) return 2;

  // Overlong forms, surrogates, and what lies past U+10FFFF.
  if (second < 0xa0 ? lead === 0xe0 : lead === 0xed) return 0;
  if (second < 0x90 ? lead === 0xf0 : lead === 0xf4) return 0;

  const length = lead < 0xf0 ? 3 : 4;
  if (at + length > bytes.length) return 0;
  return isTrail(bytes[at + 2]) && isTrail(bytes[at + length - 1]) ? length : 0;
}

function decodeWithStrays(bytes: Uint8Array): string {
  let text = "";
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const length = bytes[at] < 0x80 ? 1 : sequenceAt(bytes, at);
    if (length === 0) {
      text += decoder.decode(bytes.subarray(start, at)) + strayFor(bytes[at]);
      start = at + 1;
    }
    at += length || 1;
  }
  return text + decoder.decode(bytes.subarray(start));
}

const SCRATCH_UNITS = 1 << 16;
let scratch: Uint8Array | undefined;

/** For a chunk of ASCII, `encodeInto` is many times faster than `encode`. */
function encodeCharacters(text: string): Uint8Array {
  if (text.length < 4096 || text.length > SCRATCH_UNITS) return encoder.encode(text);
  scratch ??= new Uint8Array(3 * SCRATCH_UNITS);
  return scratch.subarray(0, encoder.encodeInto(text, scratch).written);
}

export const utf8: Codec = {
  name: "UTF-8",
  unit: 1,
  mark: [0xef, 0xbb, 0xbf],
  decode(bytes) {
    const text = decoder.decode(bytes);
    return text.includes("\ufffd") ? decodeWithStrays(bytes) : text;
  },
  encode: (text) => encodeAroundStrays(text, "UTF-8", encodeCharacters),
  lastCut: (bytes) => lastByteCut(bytes, (at) => !isTrail(bytes[at])),
};

/** What some UTF-8 would decode to. A CRLF counts as one unit. */
export interface Survey {
  length: number;
  breaks: number;
  sequences: number;
  strays: number;
  hasNul: boolean;
}

/**
 * Measures UTF-8 without decoding it, passing over plain ASCII eight bytes at a time.
 * `lineEnds` gets the offset of each line end.
 */
export function surveyUtf8(bytes: Uint8Array, lineEnds?: Uint16Array): Survey {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const size = bytes.length;
  let length = size;
  let breaks = 0;
  let sequences = 0;
  let strays = 0;
  let hasNul = false;
  for (let at = 0; at < size;) {
    while (at + 8 <= size) {
      // A byte's top bit ends up set if it is below 14 or above 127; the lowest such bit is exact.
      const low = view.getInt32(at, true);
      const high = view.getInt32(at + 4, true);
      const lowFlags = (low | (low - 0x0e0e0e0e)) & 0x80808080;
      const highFlags = (high | (high - 0x0e0e0e0e)) & 0x80808080;
      if ((lowFlags | highFlags) === 0) at += 8;
      else {
        const flags = lowFlags || highFlags;
        at += ((31 - Math.clz32(flags & -flags)) >> 3) + (lowFlags ? 0 : 4);
        break;
      }
    }
    if (at === size) break;
    const byte = bytes[at++];
    if (byte === CR && at < size && bytes[at] === LF) length--;
    else if (byte === LF || byte === CR) {
      if (lineEnds) lineEnds[breaks] = at - 1 - (size - length);
      breaks++;
    } else if (byte === 0) hasNul = true;
    else if (byte >= 0x80) {
      const sequence = sequenceAt(bytes, at - 1);
      if (sequence === 0) strays++;
      else {
        sequences++;
        at += sequence - 1;
        length -= sequence === 2 ? 1 : 2;
      }
    }
  }
  return { length, breaks, sequences, strays, hasNul };
}

/** By code unit, since TextDecoder would replace a lone surrogate. */
function utf16(name: string, littleEndian: boolean): Codec {
  const low = littleEndian ? 0 : 1;
  const high = 1 - low;
  const unitAt = (bytes: Uint8Array, at: number): number => bytes[at + low] | bytes[at + high] << 8;
  return {
    name,
    unit: 2,
    mark: littleEndian ? [0xff, 0xfe] : [0xfe, 0xff],
    decode(bytes) {
      let text = "";
      for (let at = 0; at < bytes.length;) {
        const units: number[] = [];
        for (; at < bytes.length && units.length < 8192; at += 2) units.push(unitAt(bytes, at));
        text += String.fromCharCode(...units);
      }
      return text;
    },
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      for (let at = 0; at < text.length; at++) {
        bytes[at * 2 + low] = text.charCodeAt(at);
        bytes[at * 2 + high] = text.charCodeAt(at) >> 8;
      }
      return bytes;
    },
    lastCut(bytes) {
      const last = bytes.length - 2;
      for (let at = last; at >= 0; at -= 2) if (unitAt(bytes, at) === LF) return at + 2;
      return (unitAt(bytes, last) & 0xfc00) === 0xdc00 ? bytes.length : last;
    },
  };
}

export const utf16le: Codec = utf16("UTF-16LE", true);
export const utf16be: Codec = utf16("UTF-16BE", false);
