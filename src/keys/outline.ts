// The sections and entries of a config file, and whether it parses.
import { quoted } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import { BadSyntax, type Entry, type Fault, tryRead } from "./format.ts";
import { formatOf } from "./formats.ts";
import { endOfSection } from "./layout.ts";
import { parse, requireFormat } from "./parse.ts";
import { formatPath } from "./path.ts";

export { checkParseSize, PARSE_LIMIT } from "./size_limit.ts";

/** Scripts and unknown files have keys only if they hold nothing else, so they have no outline. */
export const hasOutline = (content: Content): boolean =>
  !["shellscript", "plain"].includes(content.syntax.mode.getName()) && formatOf(content) !== null;

/** In order. Throws for a text that is too large or does not parse. */
export const entriesOf = (content: Content): Promise<Entry[]> =>
  Promise.try(() => {
    const { source, config } = parse(content);
    return withLastComments(source, config.entries());
  });

/** A section runs on over its commented-out keys, up to the comments on the next header. */
function withLastComments(source: string, entries: readonly Entry[]): Entry[] {
  const sections = entries.filter(({ kind }) => kind === "section");
  const starts = new Map(sections.map((section, at) => [section, sections[at + 1]?.from]));

  return entries.map((entry) => {
    if (!starts.has(entry)) return entry;
    const rest = source.slice(entry.to, endOfSection(source, starts.get(entry)));
    return { ...entry, to: entry.to + rest.trimEnd().length };
  });
}

/** Each key that its table has already, in a format whose parser lets pass what its readers refuse. */
export function repeatedKeysIn(content: Content, source: string): Fault[] {
  const format = requireFormat(content);
  const config = format.name === "YAML" ? tryRead(format, source) : null;
  if (!config || config instanceof BadSyntax) return [];

  const keys = config.entries().filter(({ path }) => path.at(-1) !== "<<");
  return [...Map.groupBy(keys, ({ path }) => formatPath(path))].flatMap(([name, namesakes]) =>
    namesakes.slice(1).map(({ from }) => (
      { offset: from, message: `the key ${quoted(name)} is repeated` }
    ))
  );
}

/** A file is held to the strict form of its format, unless it was saved in the lenient one. */
export function syntaxErrorIn(
  content: Content,
  source: string,
): Promise<Fault | null> {
  const format = requireFormat(content);
  let result = tryRead(format, source);
  if (result instanceof BadSyntax && format.lenient) {
    const saved = content.document.saved.slice(0);
    const wasLenient = saved !== "" && tryRead(format, saved) instanceof BadSyntax;
    if (wasLenient) result = tryRead(format.lenient, source);
  }
  return Promise.resolve(result instanceof BadSyntax ? result : null);
}
