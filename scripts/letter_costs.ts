// Writes src/io/guess/letter_costs.ts: how common letters and pairs are in each language.
import { isIdeograph, spelling } from "../src/io/guess/writing.ts";
import { isForLearning, messagesIn } from "./catalogues.ts";

const WESTERN = "fr de es pt it ca nl sv fi da nb is et ga";
const LANGUAGES: Record<string, string> = {
  western: WESTERN,
  french: "fr",
  german: "de",
  spanish: "es ca",
  portuguese: "pt pt_BR",
  italian: "it ca",
  swedish: "sv fi",
  danish: "da nb",
  icelandic: "is",
  irish: "ga",
  estonian: "et",
  polish: "pl",
  czech: "cs sk",
  hungarian: "hu",
  croatian: "hr sl",
  romanian: "ro",
  turkish: "tr",
  lithuanian: "lt",
  latvian: "lv",
  vietnamese: "vi",
  cyrillic: "ru ru uk bg sr be",
  greek: "el",
  hebrew: "he",
  arabic: "ar ar fa",
  thai: "th",
  japanese: "ja",
  korean: "ko",
  simplified: "zh_CN",
  traditional: "zh_TW",
};
const MOST_ENTRIES = 400;
/** Rarer entries are left out, as a share of all: for a letter, and for a pair. */
const LEAST_SHARE: Record<number, number> = { 1: 0.00005, 2: 0.0003 };

/** windows-1258 spells a tone as a mark after its letter. */
const withToneMarks = (text: string): string =>
  text.normalize("NFD").replace(/(\p{L})(\u0323?)([\u0302\u0306\u031b])/gu, "$1$3$2")
    .replace(/\p{L}[\u0302\u0306\u031b]/gu, (letter) => letter.normalize());

/** Each locale's different words count alike, so that neither a long catalogue nor a pet word rules. */
function sharesIn(locales: string[]): Map<string, number> {
  const shares = new Map<string, number>();
  const add = (key: string, share: number) => shares.set(key, (shares.get(key) ?? 0) + share);

  for (const locale of locales) {
    const text = messagesIn(locale, isForLearning).join(" ");
    const words = new Set(spelling(locale === "vi" ? withToneMarks(text) : text).split("_"));
    const all = `_${[...words].filter((word) => /[^\0-\x7f]/.test(word)).join("_")}_`;
    for (let at = 1; at < all.length; at++) {
      add(all[at], 1 / all.length / locales.length);
      add(all.slice(at - 1, at + 1), 1 / all.length / locales.length);
    }
  }
  return shares;
}

function costsOf(locales: string[]): Record<number, string> {
  const shares = sharesIn(locales);
  const entries = [...shares]
    .filter(([key, share]) => /[^\0-\x7f]/.test(key) && share >= LEAST_SHARE[key.length])
    .filter(([key]) => key.length === 1 || ![...key].some(isIdeograph))
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_ENTRIES);

  const byCost = Object.groupBy(entries, ([key, share]) => {
    const given = key.length === 2 ? shares.get(key[0])! : 1;
    return Math.round(-Math.log2(share / given));
  });
  return Object.fromEntries(
    Object.entries(byCost).map(([cost, group]) => [cost, group!.map(([key]) => key).join(" ")]),
  );
}

const costs = Object.fromEntries(
  Object.entries(LANGUAGES).map(([name, locales]) => [name, costsOf(locales.split(" "))]),
);
Deno.writeTextFileSync(
  new URL("../src/io/guess/letter_costs.ts", import.meta.url),
  `// Written by scripts/letter_costs.ts. For each language, letters and pairs by their cost in bits.
// deno-fmt-ignore
export const LETTER_COSTS = ${JSON.stringify(costs, null, 2)};
`,
);
