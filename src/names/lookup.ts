// `{NAME}`: from a name to the lines of the one thing that has it.
import { JedError, miss, NoMatch, quoted } from "../errors.ts";
import { formatPath, parsePath, type Path, startsWith } from "../keys/path.ts";
import type { Content } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { isBlank } from "../syntax/folds.ts";
import { parserOf } from "./parsers.ts";
import { type Placed, symbolsOf } from "./symbols.ts";
import { checkWholeLines } from "./whole_lines.ts";

/** How many names a message lists. */
const MOST_LISTED = 12;

/**
 * The first and last line of a thing, from 0. Lines that hold other code too are refused for an
 * edit, and have a note for a query.
 */
export async function linesNamed(
  content: Content,
  name: string,
  use: "edit" | "query" = "edit",
): Promise<Span> {
  const thing = await thingNamed(content, name);
  checkWholeLines(content, thing, use);
  return [thing.first, thing.last];
}

export async function thingNamed(content: Content, name: string): Promise<Placed> {
  const all = await symbolsOf(content);
  const fitting = thingsFitting(all, name);
  const found = fitting.length > 0 ? withoutAsides(fitting) : numbered(all, name);
  if (found.length === 0) throw await notFound(content, all, name);
  if (found.length === 1) return found[0];
  if (areOverloads(content, found)) {
    const { to, last } = found.at(-1)!;
    return { ...found[0], to, last, isDoubtful: found.some((one) => one.isDoubtful) };
  }

  const choices = listed(found, (thing) => `${uniqueName(thing, all)} (line ${thing.first + 1})`);
  throw miss(
    `${quoted(name)} fits ${found.length} things in ${content.name}; use one of ${choices}`,
  );
}

/** The best fit wins: a whole path before the end of one, and a path before a literal reading. */
function thingsFitting(all: readonly Placed[], name: string): Placed[] {
  const wanted = pathOrNull(name);
  const literal = name.trim();
  const dotted = literal.replaceAll("::", ".");
  const endsLiterally = ({ path, spelling }: Placed): boolean =>
    spelling === literal ||
    path.some((_, start) => [literal, dotted].includes(path.slice(start).join(".")));

  const tests: ((thing: Placed) => boolean)[] = [
    ({ path }) => wanted !== null && isSamePath(path, wanted),
    ({ path }) => [literal, dotted].includes(path.join(".")),
    ({ path }) => wanted !== null && isSamePath(path.slice(-wanted.length), wanted),
    endsLiterally,
    // TOML's `[[bin]]` has no lines but those of its items.
    ({ path }) => typeof path.at(-1) === "number" && path.slice(0, -1).join(".") === literal,
  ];
  return tests.values().map((test) => all.filter(test)).find(({ length }) => length > 0) ?? [];
}

/** A heading or an operator need not be a well-formed path. */
function pathOrNull(name: string): Path | null {
  try {
    return parsePath(name);
  } catch (error) {
    if (error instanceof JedError) return null;
    throw error;
  }
}

const isSamePath = (a: Path, b: Path): boolean => a.length === b.length && startsWith(a, b);

/** `total[1]` is the second of several things that have one path. */
function numbered(all: readonly Placed[], name: string): Placed[] {
  const parts = /^(.+)\[(\d+)\]$/s.exec(name);
  if (!parts) return [];

  const namesakes = Map.groupBy(thingsFitting(all, parts[1]), ({ path }) => formatPath(path));
  return [...namesakes.values()].filter(({ length }) => length > 1)
    .flatMap((things) => things[Number(parts[2])] ?? []);
}

function uniqueName(thing: Placed, all: readonly Placed[]): string {
  const namesakes = all.filter(({ path }) => isSamePath(path, thing.path));
  return formatPath(namesakes.length > 1 ? [...thing.path, namesakes.indexOf(thing)] : thing.path);
}

/** A prototype yields to its function, and an `impl` or a constructor to its type. */
function withoutAsides(things: readonly Placed[]): readonly Placed[] {
  const yields = (aside: Placed): boolean =>
    things.some(({ role, path }) => role !== "aside" && startsWith(aside.path, path));
  return things.filter((thing) => thing.role !== "aside" || !yields(thing));
}

/** Whether these are the signatures of one function, with no other code among them. */
function areOverloads({ syntax }: Content, things: readonly Placed[]): boolean {
  return things.slice(1).every(({ first, path }, index) => {
    const above = things[index];
    for (let line = above.last + 1; line < first; line++) {
      if (!isBlank(syntax.code(line))) return false;
    }
    return above.role === "overload" && isSamePath(path, above.path);
  });
}

/** A name that stands in text which did not parse may well be there, so it is no mere absence. */
async function notFound(content: Content, all: readonly Placed[], name: string): Promise<JedError> {
  const { text } = content.document;
  const last = String(pathOrNull(name)?.at(-1) ?? name);
  const unread = await parserOf(content)?.unreadAt?.(text.slice(0), last) ?? null;
  if (unread !== null) {
    return miss(
      `${quoted(last)} is at line ${text.lineAt(unread) + 1} of ${content.name}, in code that ` +
        "does not parse; give lines by number or /pattern/, or use select-fold",
    );
  }

  const near = all.filter(({ path }) =>
    String(path.at(-1)).toLowerCase().includes(last.toLowerCase())
  );
  const shown = near.length > 0 ? near : all;
  const known = shown.length > 0 ? `; it has ${listed(shown, ({ path }) => formatPath(path))}` : "";
  return new NoMatch(
    `nothing in ${content.name} is named ${quoted(name)}${known}; 'jed symbols' lists the names`,
  );
}

function listed(things: readonly Placed[], describe: (thing: Placed) => string): string {
  const more = things.length - MOST_LISTED;
  const list = things.slice(0, MOST_LISTED).map(describe).join(", ");
  return more > 0 ? `${list} and ${more} more` : list;
}
