// Passing over lines that can leave nothing open, without lexing them.
import { firstIndex } from "../buffer/changes.ts";
import type { Chunk } from "../buffer/chunk.ts";
import type { Text } from "../buffer/text.ts";
import { LF } from "../io/codec.ts";
import { utf8 } from "../io/unicode.ts";
import type { LexerRule } from "./mode.ts";

/** One piece of a pattern, and its quantifier. */
const ATOM =
  /(\\(?:x\w\w|u\w{4}|k<\w+>|c\w|\d+|[^])|\[(?:\\[^]|[^\]\\])*\]|\((?:\?<?[=!]|\?<\w+>|\?[a-z-]*:)?|[^])((?:[*+?]|\{\d+,?\d*\})\??)?/g;

type Atoms = Iterator<RegExpExecArray, undefined>;
/** Texts of which every match holds one. Null where none are known. */
type Needles = string[] | null;

/** The one character that an atom stands for, or "". */
function characterOf(atom: string): string {
  if (/^\\x\w\w$/.test(atom)) return String.fromCharCode(parseInt(atom.slice(2), 16));
  return /^(?:\\\W|[^\\.^$[(])$/.test(atom) ? atom.at(-1)! : "";
}

/** Signs are rarer than letters, and a list is only as rare as its commonest text. */
const rarity = (needles: Needles): number =>
  needles ? Math.min(...needles.map((needle) => needle.replace(/\W/g, "...").length)) : 0;

/** Reads a pattern up to the end of the group at hand, and says whether that group is optional. */
function readGroup(atoms: Atoms, ignoresCase: boolean): { needles: Needles; isOptional: boolean } {
  const choices: Needles[] = [null];
  let run = "";
  let isOptional = false;
  const offer = (needles: Needles): void => {
    if (rarity(needles) > rarity(choices.at(-1)!)) choices[choices.length - 1] = needles;
  };

  for (let next = atoms.next(); !next.done; next = atoms.next()) {
    const [, atom, quantifier = ""] = next.value;
    const mayLack = /^(?:[*?]|\{0)/.test(quantifier);
    if (atom === ")") {
      isOptional = mayLack;
      break;
    }

    const character = atom === "|" || mayLack ? "" : characterOf(atom);
    const isExact = character !== "" && !(ignoresCase && /\p{L}/u.test(character));
    if (isExact) offer([run + character]);
    run = isExact && !quantifier ? run + character : "";

    if (atom === "|") choices.push(null);
    else if (atom[0] === "(") {
      const inner = readGroup(atoms, ignoresCase || /^\(\?[a-z]*i/.test(atom));
      if (!inner.isOptional && !atom.endsWith("!")) offer(inner.needles);
    } else if (!mayLack && /^\[[^\w\\^-]+\]$/.test(atom)) offer([...atom.slice(1, -1)]);
  }
  return { needles: choices.includes(null) ? null : choices.flat() as string[], isOptional };
}

/** Whether a rule may stay open past the end of a line that has no backslash there. */
function outlastsLine({ end, delayed, oneLine, next, rules = [] }: LexerRule): boolean {
  if (delayed) return true;
  if (end === undefined) return false;
  return !oneLine || next !== undefined || typeof rules === "string" || rules.some(outlastsLine);
}

/** For each pair of bytes, 1 if either is the last byte of a needle, short of its line end. */
function pairsOf(needles: readonly string[]): Uint8Array {
  const pairs = new Uint8Array(1 << 16);
  for (const needle of needles) {
    const byte = utf8.encode(needle.replace(/(?<=.)\n$/, "")).at(-1)!;
    for (let other = 0; other < 256; other++) {
      pairs[byte << 8 | other] = 1;
      pairs[other << 8 | byte] = 1;
    }
  }
  return pairs;
}

/** Finds the lines on which a mode's rules might open something that goes on to the next. */
export class Openers {
  readonly #needles: string[];
  #pairs: Uint8Array | undefined;
  #scanned: { chunk: Chunk; places: number[] } | undefined;

  /** Null where the patterns do not show what such a line must hold. The first line is left out. */
  static of(rules: readonly LexerRule[]): Openers | null {
    const needles = new Set<string>();
    for (const rule of rules.filter(({ firstLine }) => !firstLine)) {
      if (rule.oneLine) needles.add("\\\n");
      if (!outlastsLine(rule)) continue;
      const found = readGroup(rule.begin.matchAll(ATOM), false).needles;
      if (!found) return null;
      for (const needle of found) needles.add(needle);
    }
    return new Openers([...needles]);
  }

  private constructor(needles: string[]) {
    this.#needles = needles;
  }

  /** The first such line from `first` on. The search may stop short of it, once past `last`. */
  next(text: Text, first: number, last: number): number {
    if (this.#needles.length === 0) return last;
    const from = text.lineStart(first);
    const lastChunk = text.chunkAt(text.lineStart(Math.min(last, text.lineCount - 1)));
    const firstChunk = text.chunkAt(from);
    for (let index = firstChunk; index <= lastChunk; index++) {
      if (index > firstChunk && index < lastChunk && this.#lacksNeedles(text.chunks[index])) {
        continue;
      }
      const start = text.chunkStart(index);
      const places = this.#placesIn(text.chunks[index]);
      const place = places[firstIndex(places.length, (at) => start + places[at] >= from)];
      if (place !== undefined) return text.lineAt(start + place);
    }
    return text.lineAt(text.chunkStart(lastChunk + 1) - 1);
  }

  /** Tells from a chunk's bytes, where it can, which spares decoding it. */
  #lacksNeedles({ stored }: Chunk): boolean {
    if (stored?.codec !== utf8) return false;
    const bytes = stored.source.read(stored.start, stored.end);
    if (bytes.at(-1) !== LF) return false;

    this.#pairs ??= pairsOf(this.#needles);
    const pairs = this.#pairs;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (const limit = bytes.length - 8; at <= limit; at += 8) {
      const low = view.getInt32(at, true);
      const high = view.getInt32(at + 4, true);
      if (pairs[low & 0xffff] | pairs[low >>> 16] | pairs[high & 0xffff] | pairs[high >>> 16]) {
        return false;
      }
    }
    return bytes.subarray(at).every((byte) => !pairs[byte]);
  }

  #placesIn(chunk: Chunk): number[] {
    if (this.#scanned?.chunk === chunk) return this.#scanned.places;
    const { plain } = chunk;
    // A needle could lie across the end of a chunk that stops within a line.
    const places = plain.endsWith("\n") ? [] : [plain.length];
    for (const needle of this.#needles) {
      for (let at = plain.indexOf(needle); at >= 0; at = plain.indexOf(needle, at + 1)) {
        places.push(at);
      }
    }
    this.#scanned = { chunk, places: places.sort((a, b) => a - b) };
    return places;
  }
}
