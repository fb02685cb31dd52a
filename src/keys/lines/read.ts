// Reads a file of sections and `key = value` lines.
import { BadSyntax, type Span } from "../format.ts";
import { lineEnd, lineStart, matchAt, skip } from "../layout.ts";
import type { Dialect } from "./dialect.ts";

/** Its span leaves out the indentation, and any comment after the value. */
export interface Setting extends Span {
  readonly name: string;
  /** The name, folded. */
  readonly key: string;
  /** The name of its section, folded. */
  readonly section: string;
  readonly prefix: string;
  /** Empty for a key that stands alone. */
  readonly separator: string;
  /** The value as it is written. It ends the span. */
  readonly written: string;
}

/** From its header up to the next. The one before any header is named "". */
export interface Section {
  readonly name: string;
  /** The name, folded. */
  readonly key: string;
  readonly from: number;
  to: number;
  readonly settings: Setting[];
}

export const foldKey = (dialect: Dialect, name: string): string => dialect.fold?.(name) ?? name;

export const foldSection = ({ sections }: Dialect, name: string): string =>
  sections?.fold?.(name) ?? name;

export function readSections(source: string, dialect: Dialect): Section[] {
  const sections: Section[] = [{ name: "", key: "", from: 0, to: source.length, settings: [] }];
  for (let start = 0; start < source.length;) {
    const from = skip(/[ \t\f]*/y, source, start);
    let end = lineEnd(source, from);
    const line = source.slice(from, end);
    const isPassed = line === "" || dialect.marks.includes(line[0]) ||
      dialect.directive?.test(line);
    const name = isPassed ? undefined : dialect.sections?.read(line);

    if (name !== undefined) {
      sections.at(-1)!.to = start;
      sections.push({
        name,
        key: foldSection(dialect, name),
        from,
        to: source.length,
        settings: [],
      });
    } else if (!isPassed) {
      const setting = readSetting(source, from, sections.at(-1)!.key, dialect);
      sections.at(-1)!.settings.push(setting);
      end = lineEnd(source, setting.to);
    }
    start = end + 1;
  }
  return sections;
}

function readSetting(source: string, from: number, section: string, dialect: Dialect): Setting {
  const match = matchAt(dialect.key, source, from);
  if (!match) throw new BadSyntax(from, "this is no key with a value, header or comment");

  const [whole, prefix, key, separator] = match;
  const start = from + whole.length;
  const indent = from - lineStart(source, from);
  const to = separator === "" ? start : dialect.endOfValue(source, start, indent);
  const after = to === null ? "" : source.slice(to, lineEnd(source, to)).trim();
  if (to === null || (after !== "" && !dialect.marks.includes(after[0]))) {
    throw new BadSyntax(start, "the value has an open quote, a bad escape, or text after its end");
  }

  const name = dialect.readKey?.(key) ?? key;
  const written = source.slice(start, to);
  return { name, key: foldKey(dialect, name), section, prefix, separator, written, from, to };
}
