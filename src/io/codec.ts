import { badInput, type JedError } from "../errors.ts";

/**
 * A lossless encoding: `encode(decode(bytes))` is always `bytes`. A byte with no meaning decodes
 * to the lone surrogate U+DC00 + byte, which no real text holds.
 */
export interface Codec {
  readonly name: string;
  /** Bytes in a code unit. */
  readonly unit: 1 | 2;
  /** The byte-order mark, which a file may or may not begin with. */
  readonly mark: readonly number[];
  decode(bytes: Uint8Array): string;
  /** Throws where the encoding cannot hold a character. The bytes are valid until the next call. */
  encode(text: string): Uint8Array;
  /** The last place inside `bytes` that splits no character and no CRLF; after a line if possible. */
  lastCut(bytes: Uint8Array): number;
  /** Present where this is only the likeliest encoding of the one file that it reads. */
  readonly doubt?: Doubt;
}

/** What a Doubt needs of a text. */
export interface Characters {
  readonly length: number;
  at(offset: number): string;
  slice(from: number, to: number): string;
  lineAt(offset: number): number;
  lineStart(line: number): number;
  windowEnd(offset: number): number;
}

/** The encodings that a file may be in. A check throws unless they all come to the same. */
export interface Doubt {
  readonly candidates: readonly string[];
  /** The candidates, for a message. */
  readonly names: string;
  refusal(action: string): JedError;
  readsAlike(text: Characters): boolean;
  /** For an offset where a change begins or ends. */
  checkCut(text: Characters, offset: number): void;
  /** `saved` is the text that the file holds. */
  checkInsert(insert: string, saved: Characters): void;
  /** For the matches of a pattern between two offsets. */
  checkMatches(text: Characters, from: number, to: number, pattern: RegExp): void;
  /** For which lines a pattern matches. */
  checkLines(text: Characters, pattern: RegExp): void;
}

export const LF = 10;
export const CR = 13;
const STRAY_BASE = 0xdc00;

export const strayFor = (byte: number): string => String.fromCharCode(STRAY_BASE + byte);

/** The byte that a code point stands for, or -1 where it is a character. */
export const byteOfStray = (code: number): number =>
  code > STRAY_BASE && code <= STRAY_BASE + 0xff ? code - STRAY_BASE : -1;

export function describeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return character.isWellFormed() ? `'${character}' (U+${code})` : `the lone U+${code}`;
}

export function unencodable(character: string, encoding: string): JedError {
  const shown = describeCharacter(character);
  return badInput(
    `the encoding ${encoding} cannot hold ${shown}; pass --encoding if the file has another, ` +
      `or run 'jed convert --to UTF-8' first`,
  );
}

/** `lastCut` for encodings that agree with ASCII on line ends. */
export function lastByteCut(bytes: Uint8Array, mayCutBefore: (at: number) => boolean): number {
  const afterLine = bytes.lastIndexOf(LF) + 1;
  if (afterLine > 0) return afterLine;
  for (let at = bytes.length - 1; at > 0; at--) if (mayCutBefore(at)) return at;
  return bytes.length - 1;
}

/** Encodes the characters with `encode`, and gives each stray its byte back. */
export function encodeAroundStrays(
  text: string,
  name: string,
  encode: (characters: string) => Uint8Array,
): Uint8Array {
  if (text.isWellFormed()) return encode(text);
  const bytes = new Uint8Array(text.length * 4);
  let length = 0;
  text.split(/(\p{Cs})/u).forEach((part, index) => {
    if (index % 2 === 0) {
      const encoded = part ? encode(part) : [];
      bytes.set(encoded, length);
      length += encoded.length;
    } else {
      const byte = byteOfStray(part.charCodeAt(0));
      if (byte < 0) throw unencodable(part, name);
      bytes[length++] = byte;
    }
  });
  return bytes.slice(0, length);
}
