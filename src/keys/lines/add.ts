// Where a new key goes, and how its line is laid out.
import type { Changes } from "../../buffer/changes.ts";
import { badInput, badState, quoted } from "../../errors.ts";
import {
  addAt,
  addBelow,
  addSection,
  endOfSection,
  indentAt,
  listLines,
  matchAt,
} from "../layout.ts";
import { defaultsOf } from "./defaults.ts";
import { type LinesFile, missingSection, type Place } from "./find.ts";
import { foldKey, foldSection, type Setting } from "./read.ts";

/** `write` gives the value's text for a key with some indentation. */
export function addSetting(
  file: LinesFile,
  place: Place,
  write: (indent: string) => string,
): Changes {
  const { source, dialect, sections } = file;
  const key = foldKey(dialect, place.name);
  checkSection(file, place);

  const section = place.sections.at(-1);
  const unused = place.sections.flatMap((one) => defaultsOf(source, one, dialect))
    .find((line) => line.key === key);
  const above = place.settings.at(-1) ?? unused ?? section?.settings.at(-1);
  const isTop = section === sections[0];
  const own = section?.settings ?? [];
  const all = sections.flatMap(({ settings }) => settings);

  const peers = own.length > 0 || isTop ? own : all.slice(sections[0].settings.length);
  const neighbour = nearest(peers, above?.to);
  const usualIndent = isTop ? "" : dialect.sections?.indent ?? "";
  const indent = neighbour ? indentAt(source, neighbour.from) : usualIndent;

  const name = dialect.writeKey?.(place.name, { source, key, indent }) ?? place.name;
  const separator = separatorAmong(own, name, above?.to) ?? separatorAmong(all, name, above?.to) ??
    (unused?.separator.replace(/^ =$/, " = ") || dialect.separator);
  checkKey(file, name, separator);

  const value = write(indent);
  const rest = /^[^\n]/.test(value) ? separator + value : separator.trimEnd() + value;
  const line = indent + (neighbour?.prefix ?? "") + name + rest;
  if (above) return addBelow(source, above.to, line);
  if (!section) return addNewSection(file, place.sectionName, line);
  if (!isTop) return addBelow(source, section.from, line);
  return addAt(source, endOfSection(source, sections[1]?.from), line);
}

/** The last setting that begins before an offset, or else the first. */
const nearest = (settings: readonly Setting[], offset = Infinity): Setting | undefined =>
  settings.findLast(({ from }) => from < offset) ?? settings[0];

/** The commonest separator among some settings, padded as the nearest such one is. */
function separatorAmong(
  settings: readonly Setting[],
  name: string,
  offset?: number,
): string | null {
  const models = settings.filter(({ separator, written }) =>
    /^[^\n]+$/.test(separator) && /^[^\n]/.test(written)
  );
  const alike = Map.groupBy(models, ({ separator }) => separator.replace(/ +/g, " "));
  const model = nearest([...alike.values()].sort((a, b) => b.length - a.length)[0] ?? [], offset);
  if (!model) return null;

  // Padding lines the values up, so it makes up for the length of the name.
  return model.separator.replace(
    / {2,}/,
    (padding) => " ".repeat(Math.max(padding.length + model.name.length - name.length, 1)),
  );
}

function checkKey({ dialect }: LinesFile, name: string, separator: string): void {
  const line = `${name}${separator}x`;
  const isKey = matchAt(dialect.key, line, 0)?.[2] === name && !dialect.marks.includes(line[0]);
  if (isKey && dialect.sections?.read(line) === undefined) return;
  throw badInput(`${dialect.name} allows no key named ${quoted(name)}; choose another name`);
}

function checkSection(file: LinesFile, place: Place): void {
  const { source, dialect } = file;
  const rules = dialect.sections;
  if (!rules || rules.areIgnored) return;
  if (place.sections.length > 1 && !rules.merge && place.settings.length === 0) {
    throw badState(
      `its section is repeated, on lines ${listLines(source, place.sections)}; ` +
        `choose one, as in ${quoted(`${place.sectionName}[0].${place.name}`)}`,
    );
  }

  const hint = missingSection(file, place);
  if (hint) throw badInput(hint);
}

function addNewSection(
  { source, dialect, sections }: LinesFile,
  name: string,
  line: string,
): Changes {
  const rules = dialect.sections!;
  const header = rules.write(name);
  if (foldSection(dialect, rules.read(header) ?? "") !== foldSection(dialect, name)) {
    throw badInput(`${dialect.name} allows no section named ${quoted(name)}; choose another name`);
  }

  const lines = `${header}\n${line}`;
  const last = sections.at(-1)!;
  if (last.key !== rules.last) return addSection(source, source.length, lines);
  const at = endOfSection(source, last.from);
  return addSection(source, at, source[at] === "\n" ? lines : `${lines}\n`);
}
