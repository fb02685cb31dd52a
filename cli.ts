/**
 * jed's command line, as a function. Started directly, it runs as `jed.ts` does.
 *
 * @module
 */
import { dispatch } from "./src/commands/dispatch.ts";
import { notPermitted } from "./src/commands/permissions.ts";
import { asJedError } from "./src/errors.ts";
import { showPassing, warn } from "./src/io/terminal.ts";

/**
 * Runs one call, and returns its exit code. Errors go to stderr; it does not throw.
 *
 * ```ts
 * const code = await main(["--version"]);
 * ```
 */
export async function main(args: readonly string[] = Deno.args): Promise<number> {
  try {
    await dispatch(args);
    return 0;
  } catch (error) {
    const isDenied = error instanceof Deno.errors.NotCapable;
    const failure = isDenied
      ? notPermitted(error.message.replace(/, run again.*/, ""))
      : asJedError(error);
    if (failure.message) warn(failure.message);
    return failure.exitCode;
  } finally {
    showPassing("");
  }
}

if (import.meta.main) Deno.exitCode = await main();
