// Loading and running macros and plugins, and reporting where they fail.
import { badInput, badState, causeOf, JedError } from "../errors.ts";
import { shortPath, toFileUrl } from "../io/paths.ts";
import { statIfPresent } from "../io/system.ts";

/** A short error that gives the line of the user's module, in place of a stack trace. */
export function failureIn(path: string, error: unknown): JedError {
  const name = new URL(toFileUrl(path)).pathname.split("/").at(-1)!;
  const trace = error instanceof Error ? `${error.message}\n${error.stack}` : "";
  const names = [name, decodeURIComponent(name), encodeURI(decodeURIComponent(name))].map(
    RegExp.escape,
  );
  const place = new RegExp(`/(?:${names.join("|")})(:\\d+:\\d+)`).exec(trace)?.[1] ?? "";
  const cause = causeOf(error).replace(/\x1b\[[\d;]*m/g, "").split("\n")[0].replace(
    / at file:\S+$/,
    "",
  );
  return new JedError(
    `${shortPath(path)}${place}: ${cause}`,
    error instanceof JedError ? error.exitCode : 2,
  );
}

export async function importDefault(path: string): Promise<unknown> {
  if (!statIfPresent(path)?.isFile) throw badState(`there is no file ${shortPath(path)}`);
  let module: { default?: unknown };
  try {
    module = await import(toFileUrl(path));
  } catch (error) {
    throw failureIn(path, error);
  }
  if (module.default === undefined) throw badInput(`${shortPath(path)} has no default export`);
  return module.default;
}
