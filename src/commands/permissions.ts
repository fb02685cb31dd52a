import { asJedError, badInput, type JedError } from "../errors.ts";
import { isGranted } from "../io/system.ts";

const FLAGS = "--allow-read --allow-write --allow-env";

const LEAST = {
  read: { name: "read", path: "." },
  write: { name: "write", path: "." },
  env: { name: "env", variable: "JED_HOME" },
} as const;

const notPermitted = (cause: string): JedError =>
  badInput(`${cause}; run jed as: deno run ${FLAGS} jed.ts ... (pipe also needs --allow-run)`);

/** Whatever was thrown, as the error that a call ends with. */
export function failureOf(error: unknown): JedError {
  if (!(error instanceof Deno.errors.NotCapable)) return asJedError(error);
  return notPermitted(error.message.replace(/, run again.*/, ""));
}

/**
 * Asks once for each kind of access, where Deno would ask for every path and variable. Someone who
 * has granted access to just the working directory is not asked for more.
 */
export function obtainPermissions(names: readonly (keyof typeof LEAST)[]): void {
  for (const name of names) {
    if (isGranted({ name }) || isGranted(LEAST[name])) continue;
    if (Deno.permissions.requestSync({ name }).state === "granted") continue;
    throw notPermitted(`jed has no ${name} permission`);
  }
}
