// Real text in many languages, from the gettext catalogues that are installed.

const LOCALES = "/usr/share/locale";
const MAGIC = 0x950412de;

/** By a catalogue's name. The detector's constants were tuned on those in between. */
export const isForLearning = (name: string): boolean => /^[a-g]/i.test(name);
export const isForMeasuring = (name: string): boolean => /^[q-z]/i.test(name);

function messagesOf(path: string): string[] {
  const bytes = Deno.readFileSync(path);
  const view = new DataView(bytes.buffer);
  const numberAt = (offset: number): number => view.getUint32(offset, true);
  if (numberAt(0) !== MAGIC) return [];

  const decoder = new TextDecoder();
  return Array.from({ length: numberAt(8) }, (_, index) => {
    const entry = numberAt(16) + 8 * index;
    const start = numberAt(entry + 4);
    return decoder.decode(bytes.subarray(start, start + numberAt(entry))).split("\0")[0];
  }).slice(1);
}

/** The messages that are not ASCII. The iso_ catalogues are left out: they list foreign names. */
export function messagesIn(language: string, takes: (name: string) => boolean): string[] {
  const folder = `${LOCALES}/${language}/LC_MESSAGES`;
  return [...Deno.readDirSync(folder)]
    .map(({ name }) => name)
    .filter((name) => name.endsWith(".mo") && !name.startsWith("iso_") && takes(name))
    .sort()
    .flatMap((name) => messagesOf(`${folder}/${name}`))
    .filter((message) => /[^\0-\x7f]/.test(message) && !message.includes("\ufffd"))
    // Code pages have only the older Romanian letters.
    .map((message) => message.replaceAll("ș", "ş").replaceAll("ț", "ţ"));
}
