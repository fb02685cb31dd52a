// From a file's bytes to a Text.
import { JedError } from "../errors.ts";
import type { Codec } from "../io/codec.ts";
import {
  beginsWithMark,
  codecNamed,
  declaredCodec,
  evidentCodec,
  leavesOrderOpen,
} from "../io/encodings.ts";
import type { Source } from "../io/source.ts";
import { surveyUtf8, utf8 } from "../io/unicode.ts";
import { Chunk, CHUNK_SIZE } from "./chunk.ts";
import { countBreaks, exactFromFile } from "./line_ends.ts";
import { Text } from "./text.ts";

export class NotTextError extends JedError {
  constructor(name: string) {
    super(`${name} is binary, not text: it holds a NUL; for UTF-16 pass --encoding UTF-16LE`, 3);
  }
}

export interface Reading {
  /** The encoding that the user or a session names. */
  readonly encoding?: string;
  readonly hasMark?: boolean;
  /** Bytes in a chunk; tests make it small. */
  readonly chunkSize?: number;
}

/** For UTF-8, it also counts the sequences of several bytes, and the bytes that fit none. */
function load(
  source: Source,
  name: string,
  codec: Codec,
  reading: Reading,
): { text: Text; sequences: number; strays: number } {
  const { chunkSize = CHUNK_SIZE } = reading;
  const isMarked = beginsWithMark(source.read(0, Math.min(3, source.size)), codec);
  // A new file may be due to get a mark that it does not have yet.
  const hasMark = source.size === 0
    ? reading.hasMark ?? false
    : isMarked && (reading.hasMark ?? true);
  const size = source.size - source.size % codec.unit;
  const chunks: Chunk[] = [];
  let sequences = 0;
  let strays = 0;
  for (let start = hasMark ? codec.mark.length : 0; start < size;) {
    let bytes = source.read(start, Math.min(start + chunkSize, size));
    if (start + chunkSize < size) bytes = bytes.subarray(0, codec.lastCut(bytes));
    const stored = { source, start, end: start += bytes.length, codec };
    if (codec === utf8) {
      const survey = surveyUtf8(bytes);
      if (survey.hasNul) throw new NotTextError(name);
      sequences += survey.sequences;
      strays += survey.strays;
      chunks.push(new Chunk(stored, survey.length, survey.breaks));
    } else {
      const decoded = codec.decode(bytes);
      if (decoded.includes("\0")) throw new NotTextError(name);
      const exact = exactFromFile(decoded);
      chunks.push(new Chunk(stored, exact.length, countBreaks(exact)));
    }
  }
  const oddByte = size < source.size ? source.read(size, source.size)[0] : undefined;
  return { text: new Text({ codec, hasMark, oddByte }, chunks), sequences, strays };
}

/** Reads a source as the named encoding, or else as the one that its bytes point to. */
export function loadText(source: Source, name: string, reading: Reading = {}): Text {
  const { encoding } = reading;
  const head = (): Uint8Array => source.read(0, Math.min(4096, source.size));
  const evident = evidentCodec(head());
  const named = encoding && !(evident?.unit === 2 && leavesOrderOpen(encoding));
  const codec = named ? codecNamed(encoding) : evident;
  const { text, sequences, strays } = load(source, name, codec ?? utf8, reading);
  if (codec || (sequences > 0 && strays === 0)) return text;
  // Western text in a code page almost never forms a valid sequence by chance.
  const other = declaredCodec(head()) ??
    (sequences * 4 >= strays ? utf8 : codecNamed("windows-1252"));
  return other === utf8 ? text : load(source, name, other, reading).text;
}
