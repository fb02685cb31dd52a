// From a file's bytes to a Text.
import { badState, JedError } from "../errors.ts";
import type { Codec } from "../io/codec.ts";
import { declaredCodec, findDeclaration } from "../io/declarations.ts";
import {
  beginsWithMark,
  codecNamed,
  evidentCodec,
  isIso2022,
  ISO_2022,
  leavesOrderOpen,
  usesMark,
} from "../io/encodings.ts";
import { piecesOf, type Source } from "../io/source.ts";
import { mayRead } from "../io/system.ts";
import { surveyUtf8, utf8 } from "../io/unicode.ts";
import { Chunk, CHUNK_SIZE } from "./chunk.ts";
import { countBreaks, exactFromFile } from "./line_ends.ts";
import { type Format, Text } from "./text.ts";

/** How much of a file may tell its encoding outright, in bytes or units. */
export const HEAD_SIZE = 4096;

/** Finding the lines while a file is read spares decoding it for them, at two bytes a line. */
const INDEXED_UP_TO = 128 << 20;
const lineEndsFound = new Uint16Array(CHUNK_SIZE);

const importGuessing = () => import("../io/guess/mod.ts");
/** Synchronous code can load only a local file that it may read. Elsewhere, this loads it now. */
const early = import.meta.filename && mayRead(import.meta.dirname!) ? null : await importGuessing();

function guessing(): Awaited<ReturnType<typeof importGuessing>> {
  if (early) return early;

  // In a package, the files are JavaScript.
  const path = `../io/guess/mod${import.meta.filename!.slice(-".ts".length)}`;
  return process.getBuiltinModule("node:module").createRequire(import.meta.url)(path);
}

export class NotTextError extends JedError {
  constructor(name: string) {
    super(`${name} is binary, not text: it holds a NUL; for UTF-16 pass --encoding UTF-16LE`, 3);
  }
}

export interface Reading {
  /** The encoding that the user or a session names. */
  readonly encoding?: string;
  readonly hasMark?: boolean;
  /** Where `encoding` was a doubtful guess, all that the file may be in. */
  readonly candidates?: readonly string[];
  /** The mode of a file that begins so, for what it may declare. */
  readonly modeOf?: (head: string) => string | null;
  /** What a file should be in. It counts where the bytes and the declarations allow. */
  readonly charset?: () => string | null;
  /** Bytes in a chunk; tests make it small. */
  readonly chunkSize?: number;
}

/** How to read bytes that were written in a format. */
export const readingOf = ({ codec, hasMark }: Format): Reading & { encoding: string } => ({
  encoding: codec.name,
  hasMark,
  candidates: codec.doubt?.candidates,
});

export function codecOf(encoding: string, candidates: readonly string[] = []): Codec {
  const codec = codecNamed(encoding);
  const isCertain = candidates.every((name) => name === encoding);
  return isCertain ? codec : guessing().inDoubt(codec, candidates);
}

export const emptyText = (encoding: string): Text =>
  new Text({ codec: codecNamed(encoding), hasMark: usesMark(encoding) });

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
  const lineEnds = size <= INDEXED_UP_TO ? lineEndsFound : undefined;
  let sequences = 0;
  let strays = 0;

  for (let start = hasMark ? codec.mark.length : 0; start < size;) {
    let bytes = source.read(start, Math.min(start + chunkSize, size));
    if (start + chunkSize < size) bytes = bytes.subarray(0, codec.lastCut(bytes));
    const stored = { source, start, end: start + bytes.length, codec };
    start = stored.end;

    if (codec === utf8) {
      const survey = surveyUtf8(bytes, lineEnds);
      if (survey.hasNul) throw new NotTextError(name);
      sequences += survey.sequences;
      strays += survey.strays;
      const isSparse = 8 * survey.breaks <= bytes.length;
      const ends = isSparse ? lineEnds?.slice(0, survey.breaks) : undefined;
      chunks.push(new Chunk(stored, survey.length, survey.breaks, ends));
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

const headOf = (source: Source): Uint8Array => source.read(0, Math.min(HEAD_SIZE, source.size));

/** The codec of a file that is ASCII, or else not valid UTF-8. */
function legacyCodec(source: Source, reading: Reading, sequences: number, strays: number): Codec {
  const head = utf8.decode(headOf(source));
  const declaration = findDeclaration(head, () => reading.modeOf?.(head) ?? null);
  const declared = declaration && declaredCodec(declaration);
  if (declared) return declared;
  if (strays === 0 && /^iso.?2022/i.test(declaration?.label ?? "")) {
    return codecOf("UTF-8", [ISO_2022]);
  }

  const charset = codecNamed(reading.charset?.() ?? "UTF-8");
  // With no NUL and nothing but ASCII, a file is not yet the UTF-16 that it should be.
  if (charset !== utf8 && (charset.unit === 1 || strays > 0)) return charset;
  if (strays === 0) return isIso2022(head) ? codecOf("UTF-8", [ISO_2022]) : utf8;

  // Text in a code page forms valid sequences by chance, but not so many.
  if (sequences > 16 + 8 * strays) return utf8;

  const { ANOTHER, detectEncodings } = guessing();
  const candidates = detectEncodings(piecesOf(source), sequences * 4 >= strays);
  return codecOf(candidates.find((name) => name !== ANOTHER) ?? "windows-1252", candidates);
}

/** Reads a source as the named encoding, or else as the one that its bytes point to. */
export function loadText(source: Source, name: string, reading: Reading = {}): Text {
  const { encoding, candidates } = reading;
  const evident = evidentCodec(headOf(source));
  const isNamed = encoding && !(evident?.unit === 2 && leavesOrderOpen(encoding));
  const known = isNamed ? codecOf(encoding, candidates) : evident;
  if (known) return load(source, name, known, reading).text;
  if (source.size === 0) return emptyText(reading.charset?.() ?? "UTF-8");

  let asUtf8: ReturnType<typeof load>;
  try {
    asUtf8 = load(source, name, utf8, reading);
  } catch (error) {
    // UTF-16 with little ASCII has too few zeros to be evident.
    const charset = error instanceof NotTextError && reading.charset?.();
    if (!charset || codecNamed(charset).unit === 1) throw error;
    return load(source, name, codecNamed(charset), reading).text;
  }

  const { text, sequences, strays } = asUtf8;
  if (sequences > 0 && strays === 0) return text;

  const codec = legacyCodec(source, reading, sequences, strays);
  return codec === utf8 ? text : load(source, name, codec, reading).text;
}

/** The characters of a file that is only read, and that `--encoding` does not concern. */
export function loadCharacters(source: Source, name: string): string {
  const text = loadText(source, name);
  const { doubt } = text.format.codec;
  if (!doubt || doubt.readsAlike(text)) return text.slice(0);

  throw badState(
    `${name} may be in ${doubt.names}; run 'jed convert --encoding NAME --to UTF-8' on it first`,
  );
}

/** The other codec that a text declares in a mode, unless its bytes prove the one that it has. */
export function codecDeclaredIn(text: Text, mode: string): Codec | null {
  const { codec, hasMark } = text.format;
  const declaration = findDeclaration(text.slice(0, Math.min(HEAD_SIZE, text.length)), () => mode);
  const declared = declaration && declaredCodec(declaration);
  if (!declared || declared === codec || hasMark || codec.unit === 2) return null;

  const isPlainlyUtf8 = codec === utf8 &&
    text.bytes().some((piece) => surveyUtf8(piece).sequences > 0);
  return isPlainlyUtf8 ? null : declared;
}
