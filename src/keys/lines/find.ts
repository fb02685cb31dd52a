// Which section and key a path means, where either may hold dots.
import { badInput, quoted } from "../../errors.ts";
import { listLines } from "../layout.ts";
import { parsePath } from "../path.ts";
import { defaultsOf } from "./defaults.ts";
import { type Dialect, lowerCase } from "./dialect.ts";
import { foldKey, foldSection, type Section, type Setting } from "./read.ts";

export interface LinesFile {
  readonly source: string;
  readonly dialect: Dialect;
  readonly sections: readonly Section[];
}

/** One reading of a path. */
export interface Place {
  readonly sectionName: string;
  /** Those of that name; none if it is new. */
  readonly sections: readonly Section[];
  readonly name: string;
  /** Every line there that sets the key. */
  readonly settings: readonly Setting[];
  /** Which of them, as in `Port[1]`. */
  readonly index?: number;
}

function splitIndex(text: string): [string, number | undefined] {
  const [, name, index] = /^(.+)\[(\d+)\]$/s.exec(text) ?? [];
  return name ? [name, Number(index)] : [text, undefined];
}

/** With no quotes in it, a path may hold any brackets: `Name[de]`, `*.[ch]`. */
function namesOf(path: string): string[] {
  if (path !== "" && !path.includes('"')) return path.split(".");
  const names: string[] = [];
  for (const step of parsePath(path)) {
    names.push(typeof step === "string" ? step : `${names.pop() ?? ""}[${step}]`);
  }
  return names;
}

/** The sections that a whole path names. `Peer[1]` is the second of that name. */
export function sectionsNamed(file: LinesFile, path: string): Section[] {
  return sectionsOf(file, namesOf(path).join("."));
}

function sectionsOf({ dialect, sections }: LinesFile, text: string): Section[] {
  const [name, index] = splitIndex(text);
  const key = foldSection(dialect, name);
  const named = sections.filter((section) => section.key === key);
  return index === undefined ? named : named.slice(index, index + 1);
}

function placeOf(
  file: LinesFile,
  section: string,
  sections: readonly Section[],
  text: string,
): Place {
  const [name, index] = file.dialect.hasBracketsInKeys ? [text] : splitIndex(text);
  const key = foldKey(file.dialect, name);
  const settings = sections.flatMap((one) => one.settings.filter((setting) => setting.key === key));
  return { sectionName: splitIndex(section)[0], sections, name, settings, index };
}

export function find(file: LinesFile, path: string): Place {
  const place = likeliestPlace(file, path);
  if (file.dialect.hasUnknownReader && place.settings.length === 0) checkCase(file, place);
  return place;
}

/** Many readers take names that differ only in case for one, and many do not. */
function checkCase(file: LinesFile, { sections, sectionName, name }: Place): void {
  const [wanted, others] = sections.length > 0
    ? [name, sections.flatMap(({ settings }) => settings)]
    : [sectionName, file.sections];
  const twin = others.find((one) =>
    one.name !== wanted && lowerCase(one.name) === lowerCase(wanted)
  );
  if (twin) throw badInput(`the file spells it ${quoted(twin.name)}; write it so`);
}

function likeliestPlace(file: LinesFile, path: string): Place {
  const { source, dialect } = file;
  const names = namesOf(path);
  const splitAt = (at: number): Place => {
    const section = names.slice(0, at).join(".");
    return placeOf(file, section, sectionsOf(file, section), names.slice(at).join("."));
  };
  if (!dialect.sections) return splitAt(0);

  // Quotes say that the last name is the whole key. The shortest key comes first.
  const splits = names.map((_, at) => at).filter((at) => at !== 1 || names[0] !== "").reverse();
  const places = splits.slice(0, path.includes('"') ? 1 : undefined).map(splitAt);
  if (dialect.sections.areIgnored) return findInAny(file, places, names.join("."));

  const found = places.filter(({ settings }) => settings.length > 0);
  if (found.length > 1) {
    const lines = listLines(source, found.map(({ settings }) => settings[0]));
    throw badInput(`it fits the keys on lines ${lines}; put double quotes around the key's name`);
  }
  return found[0] ?? places.find((place) => hasDefault(file, place)) ??
    places.find((place) => place === places[0] ? place.sections.length > 0 : hasKin(place)) ??
    places[0];
}

function hasDefault({ source, dialect }: LinesFile, { sections, name }: Place): boolean {
  const key = foldKey(dialect, name);
  return sections.some((one) => defaultsOf(source, one, dialect).some((line) => line.key === key));
}

/** Whether a key with dots would stand among others with dots. */
const hasKin = ({ sections }: Place): boolean =>
  sections.some(({ settings }) => settings.some(({ name }) => name.includes(".")));

/** In php.ini a key is the same in any section but those of one path or host. */
function findInAny(file: LinesFile, places: Place[], path: string): Place {
  const general = file.sections.filter(({ name }) => !/^(?:PATH|HOST)=/i.test(name));
  const whole = placeOf(file, "", general, path);
  if (whole.settings.length > 0 || hasDefault(file, whole)) return whole;

  // `opcache.jit` is a whole key, though there is a section `[opcache]`.
  const named = places.find(({ sectionName, sections }) => sectionName && sections.length > 0);
  if (!named || (named.settings.length === 0 && /^[a-z][^.]*\.[^.]*$/.test(path))) return whole;
  if (!general.includes(named.sections[0])) return named;
  return { ...named, settings: placeOf(file, "", general, named.name).settings };
}

/** Advice for a bare name in a file of sections only, where it is likely a path cut short. */
export function missingSection({ dialect, sections }: LinesFile, place: Place): string | null {
  const rules = dialect.sections;
  if (!rules || rules.areIgnored || rules.areExceptions || place.sectionName !== "") return null;

  const key = foldKey(dialect, place.name);
  const holder = sections.find(({ settings }) => settings.some((one) => one.key === key));
  if (!rules.areRequired && (!holder || sections[0].settings.length > 0)) return null;
  const example = `${(holder ?? sections[1])?.name ?? "SECTION"}.${place.name}`;
  return `name its section too, as in ${quoted(example)}`;
}
