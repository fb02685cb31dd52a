/**
 * jed's command line, as a function. Started directly, it runs as `jed.ts` does.
 *
 * @module
 */
import { dispatch } from "./src/commands/dispatch.ts";
import { failureOf } from "./src/commands/permissions.ts";
import { print } from "./src/commands/print.ts";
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
    using outcome = await dispatch(args);
    print(outcome);
    if (outcome.failure) throw outcome.failure;
    return 0;
  } catch (error) {
    const { message, exitCode } = failureOf(error);
    if (message) warn(message);
    return exitCode;
  } finally {
    showPassing("");
  }
}

if (import.meta.main) Deno.exitCode = await main();
