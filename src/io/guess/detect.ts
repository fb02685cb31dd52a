// Guessing the code page of bytes that are not UTF-8. Each page's reading of them gets a cost in
// bits, for how unlike writing it is. The cheapest readings are the candidates.
import { codecNamed } from "../encodings.ts";
import { CODE_PAGES, type CodePage, EURO_PAGE, UTF8_PAGE, WESTERN_PAGE } from "./code_pages.ts";
import { costOfWriting, isIdeograph, spelling } from "./writing.ts";

/** Stands among the candidates for the code pages that the detector does not know. */
export const ANOTHER = "another";

const SAMPLE_BYTES = 1024;
/** The ASCII bytes that a sampled word keeps before its first other byte. */
const LEAD_IN = 3;
/** A reading that costs no more than this above the cheapest is a candidate too. */
const MARGIN = 12;
/** Two Western signs or letters often make one ideograph, so Western must be this much cheaper. */
const IDEOGRAPH_MARGIN = 6;
/** Of Western text only Icelandic and Faroese have these, which are everyday letters in other pages. */
const ICELANDIC = { letters: /[ðþý]/i, rarity: 6 };
/** Letters in a row, as in a regex or a test string. They make no word, but they are Western. */
const RECITAL =
  /(?<![\x80-\xff])(?:[äöüß]{3,}|[æøå]{3,}|åäö(?:åäö)?|áé[íóúñü]+|à?é[àâçèêëîïôõùûü]{2,})(?![\x80-\xff])/gi;
/** The cost of a page that is not known, of each run of its bytes beyond ASCII, and of each byte. */
const UNKNOWN = { rarity: 8, run: 4.5, byte: 7.5 };

interface Reading {
  readonly name: string;
  readonly cost: number;
  readonly text?: string;
  readonly hasIdeographs?: boolean;
}

/** No byte below 0x30 is part of another character. */
function wordAround(bytes: Uint8Array, at: number): Uint8Array {
  let start = at;
  while (start > at - LEAD_IN && bytes[start - 1] >= 0x30) start--;

  let end = at;
  while (end < at + SAMPLE_BYTES && bytes[end] >= 0x30) end++;
  return bytes.subarray(start, end);
}

/**
 * The first words that are not ASCII, each once, and any later word with a byte that they lack:
 * that may be all that tells two pages apart. It has a character for each byte.
 */
function sampleOf(pieces: Iterable<Uint8Array>): string {
  const words = new Map<string, string>();
  const isSeen = new Uint8Array(256);
  let size = 0;

  for (const piece of pieces) {
    for (let at = 0, runStart = 0; at < piece.length; at++) {
      if (piece[at] < 0x30) runStart = at + 1;
      if (piece[at] < 0x80 || (size >= SAMPLE_BYTES && isSeen[piece[at]])) continue;

      while (piece[runStart] < 0x80) runStart++;
      const bytes = wordAround(piece, runStart);
      const word = String.fromCharCode(...bytes);
      // A hundred numbered copies of a word are no better evidence than one.
      const key = word.replace(/\d+/g, "0");
      if (!words.has(key)) size += word.length;
      words.set(key, word);
      for (const byte of bytes) isSeen[byte] = 1;
      while (piece[at + 1] >= 0x30) at++;
    }
  }
  return [...words.values()].join(" ");
}

const commonByPage = new Map<CodePage, string>();

function commonIdeographs(page: CodePage): string {
  if (!page.common) return "";

  if (!commonByPage.has(page)) {
    const [firstLead, lastLead, firstTrail] = page.common;
    const bytes: number[] = [];
    for (let lead = firstLead; lead <= lastLead; lead++) {
      for (let trail = firstTrail; trail < 0xff; trail++) bytes.push(lead, trail);
    }
    commonByPage.set(page, new TextDecoder(page.name).decode(Uint8Array.from(bytes)));
  }
  return commonByPage.get(page)!;
}

function readAs(page: CodePage, bytes: Uint8Array, runs: number): Reading {
  // TextDecoder spares loading a package.
  const decoder = page.isOffWeb ? codecNamed(page.name) : new TextDecoder(page.name);
  const text = decoder.decode(bytes);
  const manner = { common: commonIdeographs(page), isDamaged: page === UTF8_PAGE };
  const isWestern = page === WESTERN_PAGE || page === EURO_PAGE;
  const rarity = page.rarity + (isWestern && ICELANDIC.letters.test(text) ? ICELANDIC.rarity : 0);
  // A bit for each run keeps Western text Western where its words are unusual.
  const allowance = isWestern ? runs : 0;

  return {
    name: page.name,
    text,
    cost: rarity + costOfWriting(text, page.languages, manner) - allowance,
    hasIdeographs: page.common && [...spelling(text)].some(isIdeograph),
  };
}

/**
 * The encodings that some bytes may be in, likeliest first. Where the best reading is the one
 * that windows-1252 gives, that is the only candidate.
 */
export function detectEncodings(pieces: Iterable<Uint8Array>, mayBeUtf8: boolean): string[] {
  const sample = sampleOf(pieces).replace(RECITAL, "");
  const bytes = Uint8Array.from(sample, (byte) => byte.charCodeAt(0));
  const ascii = sample.replace(/[^\0-\x7f]/g, "");
  const runs = sample.split(/[^\0-\x7f]+/).length - 1;

  const readings = [...CODE_PAGES, ...mayBeUtf8 ? [UTF8_PAGE] : []]
    .filter(({ needs }) => needs?.test(sample) ?? true)
    .map((page) => readAs(page, bytes, runs));
  readings.push({
    name: ANOTHER,
    cost: UNKNOWN.rarity + UNKNOWN.run * runs + UNKNOWN.byte * (sample.length - ascii.length) +
      costOfWriting(ascii, ["western"]),
  });
  readings.sort((a, b) => a.cost - b.cost);

  const [best] = readings;
  const mayBeIdeographs = readings.some(({ cost, hasIdeographs }) =>
    hasIdeographs && cost <= best.cost + IDEOGRAPH_MARGIN
  );
  const western = readings.find(({ name }) => name === WESTERN_PAGE.name)!;
  if (best.text === western.text && !mayBeIdeographs) return [western.name];
  return readings.filter(({ cost }) => cost <= best.cost + MARGIN).map(({ name }) => name);
}
