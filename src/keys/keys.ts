// Getting, setting and removing one key of a buffer.
import type { Changes } from "../buffer/changes.ts";
import { withPlainEnds } from "../buffer/line_ends.ts";
import { asJedError, badInput, JedError, quoted } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import { BadSyntax, type Config, type Edit, type Found, type Value } from "./format.ts";
import { parse, type Parsed, tryRead } from "./parse.ts";
import { type Path, startsWith } from "./path.ts";

export function getKey(content: Content, path: string): Found | null {
  const { config } = parse(content);
  return about(content, "get", path, () => config.get(path));
}

/** Whether the text changed. */
export function setKey(content: Content, path: string, given: Value): boolean {
  const parsed = parse(content);
  const value = given.as === "raw" ? { ...given, text: withPlainEnds(given.text).trim() } : given;

  return about(
    content,
    "set",
    path,
    () =>
      apply(content, parsed, parsed.config.set(path, value), (after) => {
        const found = after.get(path);
        const isSame = value.as === "raw"
          ? found && withoutIndents(found.written) === withoutIndents(value.text)
          : found?.text === value.text;
        if (isSame) return;
        throw badInput(
          `it would be read back as ${quoted(found?.written ?? "")}; ${wayOut(value)}`,
        );
      }, wayOut(value)),
  );
}

/** Whether the text changed. */
export function unsetKey(content: Content, path: string): boolean {
  const parsed = parse(content);

  return about(
    content,
    "unset",
    path,
    () =>
      apply(content, parsed, parsed.config.unset(path), (after) => {
        if (after.get(path) === null) return;
        throw badInput(
          "another value would take its place, from a merge or a like name; use delete-line",
        );
      }, "use delete-line"),
  );
}

const withoutIndents = (text: string): string => text.replace(/\n[ \t]*/g, "\n");

const wayOut = ({ as }: Value): string =>
  as === "raw" ? "--raw takes one value in the file's own syntax" : "use --raw or replace";

/** Puts the file and the path before the message of a refusal. */
function about<T>(content: Content, verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof JedError)) throw error;
    throw asJedError(error, `cannot ${verb} ${quoted(path)} in ${content.name}: `);
  }
}

/** Makes an edit only if its result parses, passes `check`, and has every other value as before. */
function apply(
  content: Content,
  { source, format, config }: Parsed,
  edit: Edit | null,
  check: (after: Config) => void,
  way: string,
): boolean {
  if (!edit) return false;
  const result = applied(source, edit.changes);
  if (result === source) return false;

  const after = tryRead(format, result);
  if (after instanceof BadSyntax) {
    throw badInput(`the result would not parse as ${format.name} (${after.message}); ${way}`);
  }
  if (otherFacts(config, edit) !== otherFacts(after, edit)) {
    throw badInput(`it would change other keys too; ${way}`);
  }
  check(after);

  content.document.edit(edit.changes);
  if (edit.note) content.note(edit.note);
  return true;
}

function applied(source: string, { from, to, insert }: Changes): string {
  const pieces = insert.map((text, at) => source.slice(to[at - 1] ?? 0, from[at]) + text);
  return pieces.join("") + source.slice(to.at(-1) ?? 0);
}

function otherFacts(config: Config, { paths }: Edit): string {
  const isEdited = (at: Path): boolean =>
    paths.some((path) => startsWith(at, path) || startsWith(path, at));
  return JSON.stringify(config.facts().filter(([at]) => !isEdited(at)));
}
