// Edits real, undeclared text in legacy encodings, and prints the table in docs/encodings.md.
import { type Buffer, convert, createEditor, JedError } from "../mod.ts";
import { codecNamed } from "../src/io/encodings.ts";
import { memorySource } from "../src/io/source.ts";
import { surveyUtf8 } from "../src/io/unicode.ts";
import { isForMeasuring, messagesIn } from "./catalogues.ts";

export const LANGUAGES: Record<string, string> = {
  "windows-1252": "fr de es pt it sv da fi",
  "windows-1250": "pl cs hu ro",
  "ISO-8859-2": "pl cs hu hr",
  "windows-1254": "tr",
  "windows-1257": "lt",
  "windows-1251": "ru uk bg",
  "KOI8-R": "ru",
  "IBM866": "ru",
  "windows-1253": "el",
  "windows-1255": "he",
  "windows-1256": "ar",
  "windows-874": "th",
  "Shift_JIS": "ja",
  "EUC-JP": "ja",
  "EUC-KR": "ko",
  "GBK": "zh_CN",
  "Big5": "zh_TW",
};

/** In messages; none stands for one word. */
export const SIZES = { word: 0, line: 1, paragraph: 5, page: 40 };

/**
 * `read`: every edit went ahead, and is right. `refused`: some were refused, and none is wrong.
 * The rest have a wrong edit: the bytes were `western` text or valid `utf8` too, or else `damaged`.
 */
export type Verdict = "read" | "refused" | "western" | "utf8" | "damaged";

/** The edited text as the runtime's own decoder reads it; null where the edit was refused. */
function edited(bytes: Uint8Array, edit: (buffer: Buffer) => void, encoding: string) {
  const jEdit = createEditor({ settings: null });
  const buffer = jEdit.newFile(jEdit.getActiveView());
  buffer.file.read(memorySource(bytes), null);
  const readAs = buffer.getStringProperty("encoding");
  try {
    edit(buffer);
  } catch (error) {
    if (error instanceof JedError && error.message.includes("encoding")) return null;
    throw error;
  }

  const result = Uint8Array.from(buffer.file.document.text.bytes().flatMap((piece) => piece));
  return { readAs, text: new TextDecoder(encoding).decode(result) };
}

function slashes(buffer: Buffer): void {
  for (const { index } of buffer.getText().matchAll(/\\/g)) {
    buffer.remove(index, 1);
    buffer.insert(index, "/");
  }
}

/** Adds `other` as a line, turns backslashes into slashes, and converts to UTF-8. */
export function judge(piece: string, other: string, encoding: string): Verdict {
  const text = `C:\\tmp ${piece}\n`;
  const bytes = codecNamed(encoding).encode(text);
  const trials = [
    [edited(bytes, (buffer) => buffer.insert(0, `${other}\n`), encoding), `${other}\n${text}`],
    [edited(bytes, slashes, encoding), text.replaceAll("\\", "/")],
    [edited(bytes, (buffer) => convert(buffer, { encoding: "UTF-8" }), "UTF-8"), text],
  ] as const;

  const [wrong] = trials.find(([result, wanted]) => result && result.text !== wanted) ?? [];
  if (!wrong) return trials.every(([result]) => result) ? "read" : "refused";
  if (surveyUtf8(bytes).strays === 0) return "utf8";
  return wrong.readAs === "windows-1252" ? "western" : "damaged";
}

function fits(message: string, encoding: string): boolean {
  try {
    const bytes = codecNamed(encoding).encode(message);
    return !message.includes("\r") && new TextDecoder(encoding).decode(bytes) === message;
  } catch {
    return false;
  }
}

/** Chinese and Japanese have no spaces, so two characters stand for a word. */
const wordOf = (message: string): string =>
  (/[ぁ-鿿]{2}/.exec(message) ?? /[^ \n]*[^\0-\x7f][^ \n]*/.exec(message))![0];

/** The verdicts on `count` pieces of each size, spread evenly over the messages. */
export function measure(encoding: string, count: number): Record<string, Verdict[]> {
  const byLanguage = LANGUAGES[encoding].split(" ").map((language) =>
    messagesIn(language, isForMeasuring)
  );

  function verdictAt(index: number, size: number): Verdict {
    const messages = byLanguage[index % byLanguage.length];
    const start = Math.floor(index / count * messages.length);
    const [other, ...rest] = messages.slice(start).concat(messages).values()
      .filter((message) => fits(message, encoding)).take(size + 2);
    return judge(size === 0 ? wordOf(rest[0]) : rest.slice(1).join("\n"), other, encoding);
  }

  return Object.fromEntries(
    Object.entries(SIZES).map(([name, size]) => [
      name,
      Array.from({ length: count }, (_, index) => verdictAt(index, size)),
    ]),
  );
}

if (import.meta.main) {
  const totals = new Map<Verdict, number>();
  for (const encoding of Object.keys(LANGUAGES)) {
    const cells = Object.values(measure(encoding, 50)).map((verdicts) => {
      for (const one of verdicts) totals.set(one, (totals.get(one) ?? 0) + 1);
      const read = verdicts.filter((one) => one === "read").length;
      const refused = verdicts.filter((one) => one === "refused").length;
      return `${read} / ${refused} / ${verdicts.length - read - refused}`;
    });
    console.log(`| ${encoding} | ${cells.join(" | ")} |`);
  }
  console.log(Object.fromEntries(totals));
}
