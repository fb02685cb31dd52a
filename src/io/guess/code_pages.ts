// The code pages that the detector tries.
import type { Language } from "./writing.ts";

export interface CodePage {
  /** A name that `codecNamed` takes, and `TextDecoder` too unless `isOffWeb`. */
  readonly name: string;
  /** In bits: how much less often it is met than windows-1252. */
  readonly rarity: number;
  readonly languages: readonly Language[];
  /** The characters that its standard counts as common: two lead bytes, and the least trail byte. */
  readonly common?: readonly [number, number, number];
  /** It is worth trying only on a sample that has such bytes. */
  readonly needs?: RegExp;
  readonly isOffWeb?: boolean;
}

const WESTERN: readonly Language[] = [
  "western",
  "french",
  "german",
  "spanish",
  "portuguese",
  "italian",
  "swedish",
  "danish",
  "icelandic",
  "irish",
  "estonian",
];
const CENTRAL: readonly Language[] = ["polish", "czech", "hungarian", "croatian", "romanian"];
const CHINESE = { languages: ["simplified", "traditional"], common: [0xb0, 0xd7, 0xa1] } as const;

/** DOS has letters where Windows has signs. */
const DOS = {
  isOffWeb: true,
  needs: /[\x81-\x84\x86-\x90\x98-\x9f]|[a-z][\x85\x93-\x97\xa0-\xa9][a-z]/i,
};

export const WESTERN_PAGE: CodePage = { name: "windows-1252", rarity: 0, languages: WESTERN };
export const EURO_PAGE: CodePage = {
  name: "ISO-8859-15",
  rarity: 3,
  languages: WESTERN,
  needs: /[\xa4\xbc\xbd]/,
};

export const CODE_PAGES: readonly CodePage[] = [
  WESTERN_PAGE,
  EURO_PAGE,
  { name: "IBM850", rarity: 9, languages: WESTERN, ...DOS },
  { name: "macintosh", rarity: 12, languages: WESTERN },
  { name: "windows-1250", rarity: 4, languages: CENTRAL },
  { name: "ISO-8859-2", rarity: 4, languages: CENTRAL },
  { name: "IBM852", rarity: 11, languages: CENTRAL, ...DOS },
  { name: "windows-1254", rarity: 4, languages: ["turkish"] },
  { name: "windows-1257", rarity: 5, languages: ["lithuanian", "latvian"] },
  { name: "windows-1258", rarity: 13, languages: ["vietnamese"] },
  { name: "windows-1251", rarity: 5, languages: ["cyrillic"] },
  { name: "KOI8-R", rarity: 7, languages: ["cyrillic"] },
  { name: "KOI8-U", rarity: 8, languages: ["cyrillic"], needs: /[\xa4\xa6\xa7\xad\xb4\xb6\xb7]/ },
  { name: "IBM866", rarity: 8, languages: ["cyrillic"] },
  { name: "ISO-8859-5", rarity: 10, languages: ["cyrillic"] },
  { name: "x-mac-cyrillic", rarity: 18, languages: ["cyrillic"] },
  { name: "windows-1253", rarity: 8, languages: ["greek"] },
  { name: "ISO-8859-7", rarity: 8, languages: ["greek"] },
  { name: "windows-1255", rarity: 8, languages: ["hebrew"] },
  { name: "windows-1256", rarity: 8, languages: ["arabic"] },
  { name: "ISO-8859-6", rarity: 11, languages: ["arabic"] },
  { name: "windows-874", rarity: 9, languages: ["thai"] },
  { name: "Shift_JIS", rarity: 5, languages: ["japanese"], common: [0x82, 0x97, 0x40] },
  { name: "EUC-JP", rarity: 7, languages: ["japanese"], common: [0xa4, 0xcf, 0xa1] },
  { name: "EUC-KR", rarity: 6, languages: ["korean"], common: [0xb0, 0xc8, 0xa1] },
  { name: "GBK", rarity: 5, ...CHINESE },
  { name: "GB18030", rarity: 7, ...CHINESE, needs: /[\x81-\xfe]\d[\x81-\xfe]\d/ },
  { name: "Big5", rarity: 6, languages: ["traditional"], common: [0xa4, 0xc5, 0x40] },
];

/** UTF-8 with some damaged bytes. */
export const UTF8_PAGE: CodePage = {
  name: "UTF-8",
  rarity: 0,
  languages: [...new Set(CODE_PAGES.flatMap(({ languages }) => languages))],
};
