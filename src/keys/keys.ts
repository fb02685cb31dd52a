// Getting, setting and removing one key of a buffer.
import type { Changes } from "../buffer/changes.ts";
import { withPlainEnds } from "../buffer/line_ends.ts";
import { asJedError, badInput, JedError, quoted } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import { BadSyntax, type Config, type Edit, type Found, tryRead, type Value } from "./format.ts";
import { parse } from "./parse.ts";
import { type Path, startsWith } from "./path.ts";

/** A state that is wanted. */
interface Goal {
  plan(config: Config): Edit | null;
  /** Why a text that was edited as planned still falls short, if it does. */
  flaw(after: Config, result: string): string | null;
  readonly wayOut: string;
}

export function getKey(content: Content, path: string): Found | null {
  const { config } = parse(content);
  return explained(content, `get ${quoted(path)}`, () => config.get(path));
}

/** Whether the text changed. */
export function setKey(content: Content, path: string, given: Value): boolean {
  const isRaw = given.as === "raw";
  const value = isRaw ? { ...given, text: withPlainEnds(given.text).trim() } : given;

  return reach(content, `set ${quoted(path)}`, {
    plan: (config) => config.set(path, value),
    flaw(after, result) {
      const found = after.get(path);
      const isSet = isRaw
        ? found && applied(result, after.set(path, value)?.changes) === result
        : found?.text === value.text;
      return isSet ? null : `it would be read back as ${quoted(found?.text ?? "")}`;
    },
    wayOut: isRaw ? "--raw takes one value in the file's own syntax" : "use --raw or replace",
  });
}

/** Whether the text changed. */
export function unsetKey(content: Content, path: string): boolean {
  return reach(content, `unset ${quoted(path)}`, {
    plan: (config) => config.unset(path),
    flaw: (after) =>
      after.get(path) && "a merged or like-named value would take its place in a second run",
    wayOut: "use delete-line",
  });
}

/** Puts the task and the file before the message of a refusal. */
function explained<T>(content: Content, task: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof JedError)) throw error;
    throw asJedError(error, `cannot ${task} in ${content.name}: `);
  }
}

/** Makes an edit only if its result parses, meets the goal, and has every other value as before. */
function reach(content: Content, task: string, goal: Goal): boolean {
  const { source, format, config } = parse(content);

  return explained(content, task, () => {
    const edit = goal.plan(config);
    if (!edit) return false;
    const result = applied(source, edit.changes);
    const hasChanged = result !== source;

    if (hasChanged) {
      const after = tryRead(format, result);
      const flaw = after instanceof BadSyntax
        ? `the result would not parse as ${format.name} (${after.message})`
        : sideEffect(config, after, edit) ?? goal.flaw(after, result);
      if (flaw) throw badInput(`${flaw}; ${goal.wayOut}`);
      content.document.edit(edit.changes);
    }
    for (const note of edit.notes ?? []) content.note(note);
    return hasChanged;
  });
}

function applied(source: string, changes?: Changes): string {
  if (!changes) return source;
  const { from, to, insert } = changes;
  const pieces = insert.map((text, at) => source.slice(to[at - 1] ?? 0, from[at]) + text);
  return pieces.join("") + source.slice(changes.end);
}

function sideEffect(before: Config, after: Config, { paths }: Edit): string | null {
  const isEdited = (at: Path): boolean =>
    paths.some((path) => startsWith(at, path) || startsWith(path, at));
  const others = (config: Config): string =>
    JSON.stringify(config.facts().filter(([at]) => !isEdited(at)));
  return others(before) === others(after) ? null : "it would change other keys too";
}
