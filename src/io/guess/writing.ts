// How unlike writing a text is, as a cost in bits.
import { LETTER_COSTS } from "./letter_costs.ts";

export type Language = keyof typeof LETTER_COSTS;

const COST = {
  asciiLetter: 4,
  space: 2.5,
  /** The most for a letter of the language, and what it adds where it seldom follows the last. */
  ownLetter: 7,
  rarePair: 3.5,
  foreignLetter: 12,
  commonIdeograph: 13.5,
  rareIdeograph: 19,
  commonSign: 5,
  rareSign: 10,
  repeatedSign: 3,
  damage: 14,
  nonsense: 24,
};

const COMMON_SIGNS =
  "\u00a0“”‘’„–—…«»€£¥¢©®™°±×·•§µ¿¡´ªº²³¼½¾№\u3000，。、：；！？（）「」《》・،؟";
const LETTER = "[A-Za-zÀ-ÖØ-öø-ưΆ-ๅ]";
const SIGN = "[‚ƒ„“”‘†‡ˆ‰‹›•˜™€¡-¬®-³µ¶¸-¿×÷ˇ˘˛˝─-■№∙]";
const CAPITAL = "[À-ÖØ-ÞŠŽŒΆ-ΫЀ-Я]";
const SMALL = "[ß-öø-ÿά-ώа-џ]";

/** What writing seldom has in any language, and the cost of each instance. */
const ODDITIES = ([
  [`${LETTER}(?![§¦¬÷])${SIGN}+(?=${LETTER})`, 10],
  [`${LETTER}[¡¿£¥±¶¼¾‚¯]|${LETTER}{2}(?<!m)[³ªº]|[³¹¼¾©®ªº¥‚¯”](?=${LETTER})`, 5],
  [`${SIGN}(?=${SIGN})`, 4],
  [`(?<!${LETTER})’[ά-ώ]`, 5],
  [CAPITAL, 1.5],
  [`(?:[a-z]|${SMALL})${CAPITAL}|${SMALL}[A-Z]`, 8],
  [`(?:[A-Z]|${CAPITAL})${CAPITAL}(?:[a-z]|${SMALL})`, 6],
  // Characters of two bytes, such as 表 in Shift_JIS, can end in one of these.
  [`(?<![!-~]|${LETTER})(?![£€«»])(?:${SIGN}|[’–—])[@[-\`{-~]`, 8],
  // Western letters where no Western language puts them, as Czech and Baltic ones are misread.
  [
    `(?<!${LETTER})[ðÐ](?=${LETTER})|ð[kp]|[ìù](?=[a-z])|[aoáéí]ø|øí|${LETTER}{2}[ûîï](?!${LETTER})`,
    5,
  ],
  // Two scripts in one word.
  ["[A-Za-z](?=[Ά-ๅぁ-힣ｦ-ﾟ])|[Ά-ๅぁ-힣ｦ-ﾟ](?=[A-Za-z])", 4],
] as const).map(([source, bits]) => ({ pattern: new RegExp(source, "g"), bits }));

const NO_LETTER = /[^a-zß-öø-ư\u0300-\u0323ά-ӿא-תء-\u0652پ-یก-๎ぁ-ヺー-\ud7ff\uf900-\ufaffｦ-ﾟ]/g;

/** A text's letters in lower case, with `_` for each other unit. */
export const spelling = (text: string): string =>
  text.replaceAll("İ", "ı").toLowerCase().replace(NO_LETTER, "_");

/** Kana and Hangul count too: all are scored alone, not in pairs. */
export const isIdeograph = (letter: string): boolean => letter >= "ぁ";

const isAscii = (character: string): boolean => character < "\x80";

const tables = new Map<Language, Map<string, number>>();

/** The cost of each letter, and of the second of a pair given the first. */
function tableOf(language: Language): Map<string, number> {
  if (!tables.has(language)) {
    const entries = Object.entries(LETTER_COSTS[language]).flatMap(([cost, keys]) =>
      keys.split(" ").map((key) => [key, Number(cost)] as const)
    );
    tables.set(language, new Map(entries));
  }
  return tables.get(language)!;
}

function costOfLetters(letters: string, language: Language, common: string): number {
  const table = tableOf(language);

  function costAlone(letter: string): number {
    if (isAscii(letter)) return letter === "_" ? COST.space : COST.asciiLetter;

    const own = table.get(letter);
    if (!isIdeograph(letter)) return own ? Math.min(own, COST.ownLetter) : COST.foreignLetter;
    return own ?? (common.includes(letter) ? COST.commonIdeograph : COST.rareIdeograph);
  }

  let cost = 0;
  for (let at = 1; at < letters.length; at++) {
    const before = letters[at - 1];
    const letter = letters[at];
    const isPlain = isAscii(letter) && (isAscii(before) || isIdeograph(before));
    if (isPlain || isIdeograph(letter)) cost += costAlone(letter);
    else cost += table.get(before + letter) ?? costAlone(letter) + COST.rarePair;
  }
  return cost;
}

function costOfSigns(text: string, letters: string, isDamaged: boolean): number {
  const seen = new Set<string>();
  let cost = 0;

  for (let at = 0; at < text.length; at++) {
    const sign = text[at];
    if (isAscii(sign) || letters[at] !== "_") continue;

    if (sign === "\ufffd" && isDamaged) cost += COST.damage;
    else if (/[\x80-\x9f\ue000-\uf8ff\ufffd]/.test(sign)) cost += COST.nonsense;
    else if (seen.has(sign)) cost += COST.repeatedSign;
    else cost += COMMON_SIGNS.includes(sign) ? COST.commonSign : COST.rareSign;
    seen.add(sign);
  }
  return cost;
}

interface Manner {
  /** Ideographs in everyday use, beyond those of the table. */
  readonly common?: string;
  /** Bytes with no meaning are expected. */
  readonly isDamaged?: boolean;
}

/** The cost of a text in the language that fits it best. */
export function costOfWriting(
  text: string,
  languages: readonly Language[],
  { common = "", isDamaged = false }: Manner = {},
): number {
  const letters = spelling(text);
  let cost = Math.min(...languages.map((one) => costOfLetters(`_${letters}_`, one, common)));

  for (const { pattern, bits } of ODDITIES) cost += bits * (text.match(pattern)?.length ?? 0);
  return cost + costOfSigns(text, letters, isDamaged);
}
