// Finding a codec by name or from a file's first bytes, and the legacy code pages.
import { badInput, quoted } from "../errors.ts";
import { requireLibrary } from "../libraries.ts";
import {
  byteOfStray,
  type Codec,
  encodeAroundStrays,
  lastByteCut,
  strayFor,
  unencodable,
} from "./codec.ts";
import { utf16be, utf16le, utf8 } from "./unicode.ts";

function singleByte(name: string, characterOf: (byte: number) => string): Codec {
  const bytesByCode = new Map<number, number>();
  const codes = Uint16Array.from({ length: 256 }, (_, byte) => {
    const code = characterOf(byte).charCodeAt(0);
    if (code === 0xfffd || bytesByCode.has(code)) return strayFor(byte).charCodeAt(0);
    bytesByCode.set(code, byte);
    return code;
  });
  return {
    name,
    unit: 1,
    mark: [],
    decode(bytes) {
      let text = "";
      for (let at = 0; at < bytes.length;) {
        const units: number[] = [];
        for (; at < bytes.length && units.length < 8192; at++) units.push(codes[bytes[at]]);
        text += String.fromCharCode(...units);
      }
      return text;
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        const byte = code < 256 && codes[code] === code
          ? code
          : bytesByCode.get(code) ?? byteOfStray(code);
        if (byte < 0) throw unencodable(String.fromCodePoint(text.codePointAt(at)!), name);
        bytes[at] = byte;
      }
      return bytes;
    },
    lastCut: (bytes) => lastByteCut(bytes, () => true),
  };
}

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

type Converter = Pick<Codec, "decode" | "encode">;

/** Some code pages spell a character in two ways; the spelling that would not return is a stray. */
function multiByte(name: string, { decode, encode }: Converter): Codec {
  function faithfully(bytes: Uint8Array): string | null {
    const text = decode(bytes);
    return !text.includes("\ufffd") && sameBytes(encode(text), bytes) ? text : null;
  }
  function byCharacter(bytes: Uint8Array): string {
    let text = "";
    for (let at = 0; at < bytes.length;) {
      let length = 1;
      let character = bytes[at] < 0x80 ? String.fromCharCode(bytes[at]) : null;
      while (character === null && length <= 4) {
        character = faithfully(bytes.subarray(at, at + length));
        if (character === null) length++;
      }
      if (character === null) {
        const isRareSpelling = /^[^\ufffd]$/u.test(decode(bytes.subarray(at, at + 2)));
        length = isRareSpelling ? 2 : 1;
        character = [...bytes.subarray(at, at + length)].map(strayFor).join("");
      }
      text += character;
      at += length;
    }
    return text;
  }
  function strictly(text: string): Uint8Array {
    const bytes = encode(text);
    if (decode(bytes) === text) return bytes;
    throw unencodable([...text].find((one) => decode(encode(one)) !== one) ?? text[0], name);
  }
  return {
    name,
    unit: 1,
    mark: [],
    decode: (bytes) => faithfully(bytes) ?? byCharacter(bytes),
    encode: (text) => encodeAroundStrays(text, name, strictly),
    // No trail byte is below 0x30.
    lastCut: (bytes) => lastByteCut(bytes, (at) => bytes[at] < 0x30),
  };
}

const ICONV_NAMES = new Map([["xmaccyrillic", "maccyrillic"], ["iso88598i", "iso88598"]]);

function codePage(name: string): Codec {
  const iconv = requireLibrary("iconv-lite");
  const own = ICONV_NAMES.get(keyOf(name)) ?? name;
  const converter: Converter = {
    decode: (bytes) => iconv.decode(bytes, own, { stripBOM: false }),
    encode: (text) => new Uint8Array(iconv.encode(text, own)),
  };
  const probe = "a+&\t\r\n";
  const isKnown: boolean = iconv.encodingExists(own);
  if (!isKnown || !sameBytes(converter.encode(probe), utf8.encode(probe))) {
    throw badInput(
      `the encoding ${quoted(name)} is not supported; try UTF-8, UTF-16LE, UTF-16BE, ` +
        `windows-1251, ISO-8859-2, Shift_JIS, GBK or another code page`,
    );
  }
  const highBytes = Uint8Array.from({ length: 128 }, (_, at) => 0x80 + at);
  return converter.decode(highBytes).length < 128
    ? multiByte(name, converter)
    : singleByte(name, (byte) => converter.decode(Uint8Array.of(byte)));
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, "");
const codecs = new Map<string, Codec>([
  ["utf8", utf8],
  ["utf8y", utf8],
  ["utf8bom", utf8],
  ["utf16", utf16le],
  ["utf16le", utf16le],
  ["utf16be", utf16be],
]);

export function codecNamed(name: string): Codec {
  const key = keyOf(name);
  let codec = codecs.get(key);
  if (codec) return codec;
  if (key === "windows1252" || key === "cp1252") {
    const decoder = new TextDecoder("windows-1252");
    codec = singleByte("windows-1252", (byte) => decoder.decode(Uint8Array.of(byte)));
  } else if (key === "iso88591" || key === "latin1") {
    codec = singleByte("ISO-8859-1", (byte) => String.fromCharCode(byte));
  } else codec = codePage(name);
  codecs.set(key, codec);
  return codec;
}

/** "UTF-16" leaves the byte order to the file. */
export const leavesOrderOpen = (name: string): boolean => keyOf(name) === "utf16";

/** Whether a new file in an encoding gets a byte-order mark. UTF-16 needs one to be recognised. */
export const usesMark = (name: string): boolean => /^utf(?:8y|8bom|16.*)$/.test(keyOf(name));

export const beginsWithMark = (head: Uint8Array, codec: Codec): boolean =>
  codec.mark.length > 0 && codec.mark.every((byte, at) => head[at] === byte);

/** The encoding that a file's first bytes give away: by a mark, or by the zeros of UTF-16. */
export function evidentCodec(head: Uint8Array): Codec | null {
  const marked = [utf8, utf16le, utf16be].find((codec) => beginsWithMark(head, codec));
  if (marked || head.length < 4 || !head.includes(0)) return marked ?? null;
  const whole = head.subarray(0, head.length & ~1);
  return [utf16le, utf16be].find((codec) => {
    const text = codec.decode(whole);
    const ascii = text.replace(/[^\t\n\r -~]/g, "").length;
    return ascii * 2 > text.length && !/[\0-\x08\x0e-\x1a]/.test(text);
  }) ?? null;
}

/** It spells other scripts in ASCII bytes, so it passes for UTF-8. jed has no codec for it. */
export const ISO_2022 = "ISO-2022";

export const isIso2022 = (head: string): boolean => /\x1b\$[@AB)]/.test(head);
