// Writing a buffer's characters in another encoding, with none lost and no false label left.
import { HEAD_SIZE } from "../buffer/load.ts";
import type { Format, Text } from "../buffer/text.ts";
import { badInput, badState, type JedError } from "../errors.ts";
import { type Codec, describeCharacter } from "../io/codec.ts";
import { type Declaration, declaredCodec, findDeclaration } from "../io/declarations.ts";
import { codecNamed, leavesOrderOpen, usesMark } from "../io/encodings.ts";
import { surveyUtf8, utf8 } from "../io/unicode.ts";
import type { OpenFile } from "./open_file.ts";

/** The modes whose readers take a file that declares nothing for UTF-8. */
const MUST_DECLARE = ["python", "ruby", "erlang", "xml"];

/** The line, from 1, of the first character beyond ASCII that passes a test, and that character. */
function firstMatch(text: Text, test: (character: string) => boolean): [number, string] | null {
  const passed = new Set<string>();
  for (let index = 0; index < text.chunks.length; index++) {
    for (const match of text.chunks[index].plain.matchAll(/[^\0-\x7f]/gu)) {
      if (passed.has(match[0])) continue;
      if (test(match[0])) return [text.lineAt(text.chunkStart(index) + match.index) + 1, match[0]];
      passed.add(match[0]);
    }
  }
  return null;
}

function canHold(codec: Codec, character: string): boolean {
  try {
    return character.isWellFormed() && codec.encode(character).length > 0;
  } catch {
    return false;
  }
}

function lossOf({ name, document: { text } }: OpenFile, codec: Codec): JedError | null {
  const from = text.format.codec.name;
  const lost = firstMatch(text, (character) => !canHold(codec, character));
  if (lost?.[1].isWellFormed()) {
    return badInput(
      `${codec.name} cannot hold ${describeCharacter(lost[1])} on line ${lost[0]} of ${name}; ` +
        `replace it first, or choose another encoding`,
    );
  }
  if (!lost && text.format.oddByte === undefined) return null;

  return badState(
    `line ${lost?.[0] ?? text.lineCount} of ${name} has a byte that means nothing in ${from}; ` +
      `remove it first, or pass --encoding if the file is in another`,
  );
}

function isUtf8Already({ chunks, format: { codec } }: Text): boolean {
  const surveys = chunks.map((chunk) => surveyUtf8(chunk.bytes(codec)));
  return surveys.every(({ strays }) => strays === 0) &&
    surveys.some(({ sequences }) => sequences > 0);
}

function checkRecodable(file: OpenFile, codec: Codec): void {
  const { text } = file.document;
  const from = text.format.codec;
  if (from.doubt && !from.doubt.readsAlike(text)) throw from.doubt.refusal("converting it");

  // As when a script that converts a file is run twice.
  if (codec === utf8 && from.unit === 1 && !from.doubt && isUtf8Already(text)) {
    throw badState(
      `${file.name} is valid UTF-8 already, and converting it from ${from.name} would garble it; ` +
        `pass --encoding UTF-8`,
    );
  }

  const loss = lossOf(file, codec);
  if (loss) throw loss;
}

function formatFor(present: Format, encoding?: string, bom?: boolean): Format {
  const keepsCodec = encoding === undefined ||
    (present.codec.unit === 2 && leavesOrderOpen(encoding));
  const codec = keepsCodec ? present.codec : codecNamed(encoding);
  if (bom && codec.mark.length === 0) {
    throw badInput(`${codec.name} has no byte-order mark; add --to UTF-8`);
  }

  const isSame = codec === present.codec;
  const usual = (isSame && present.hasMark) || (encoding !== undefined && usesMark(encoding));
  return { codec, hasMark: bom ?? usual, oddByte: isSame ? present.oddByte : undefined };
}

function relabel(file: OpenFile, declaration: Declaration, { codec, hasMark }: Format): void {
  const { label, at, kind } = declaration;
  const name = codec.unit === 2 && hasMark ? "UTF-16" : codec.name;
  const fresh = kind.labels?.[name] ?? name;
  const isTrue = label.toLowerCase() === fresh.toLowerCase() ||
    declaredCodec(declaration) === codec;
  if (isTrue) return;

  file.document.replace(at, at + label.length, fresh);
  file.note(`${file.name} declared ${label}; it now declares ${fresh}, as --to has it`);
}

/** Call it inside a compound edit. */
export function recode(file: OpenFile, encoding?: string, bom?: boolean): void {
  const { document } = file;
  const { text } = document;
  const format = formatFor(text.format, encoding, bom);
  const isRecoded = format.codec !== text.format.codec;
  if (isRecoded) checkRecodable(file, format.codec);

  document.convert(format);
  // It told how to read the old bytes.
  if (isRecoded) file.byHand.delete("encoding");
  if (encoding === undefined) return;

  const mode = file.mode.getName();
  const head = text.slice(0, Math.min(HEAD_SIZE, text.length));
  const declaration = findDeclaration(head, () => file.path || mode !== "plain" ? mode : null);
  const isCodePage = format.codec.mark.length === 0;
  if (declaration) relabel(file, declaration, format);
  else if (isRecoded && isCodePage && MUST_DECLARE.includes(mode) && document.isDirty) {
    file.note(
      `${file.name} does not declare the encoding that --to gave it, and ${mode} assumes UTF-8`,
    );
  }
}
