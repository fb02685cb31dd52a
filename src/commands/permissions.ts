import { asJedError, badInput, type JedError } from "../errors.ts";

const FLAGS = "--allow-read --allow-write --allow-env";

const notPermitted = (cause: string): JedError =>
  badInput(`${cause}; run jed as: deno run ${FLAGS} jed.ts ... (pipe also needs --allow-run)`);

/** Whatever was thrown, as the error that a call ends with. */
export function failureOf(error: unknown): JedError {
  if (!(error instanceof Deno.errors.NotCapable)) return asJedError(error);
  return notPermitted(error.message.replace(/, run again.*/, ""));
}

const isGranted = (descriptor: Deno.PermissionDescriptor): boolean =>
  Deno.permissions.querySync(descriptor).state === "granted";

/**
 * Asks once for each kind of access, where Deno would ask for every path and variable. Someone who
 * has granted access to just the working directory is not asked for more.
 */
export function obtainPermissions(usesSettings: boolean): void {
  const wanted: [Deno.PermissionDescriptor, Deno.PermissionDescriptor][] = [
    [{ name: "read" }, { name: "read", path: "." }],
    [{ name: "write" }, { name: "write", path: "." }],
    [{ name: "env" }, { name: "env", variable: "JED_HOME" }],
  ];
  for (const [whole, part] of wanted.slice(0, usesSettings ? 3 : 1)) {
    if (
      isGranted(whole) || isGranted(part) || Deno.permissions.requestSync(whole).state === "granted"
    ) continue;
    throw notPermitted(`jed has no ${whole.name} permission`);
  }
}
