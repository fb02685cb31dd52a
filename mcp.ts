/**
 * jed as an MCP server on stdio: `deno run -RWE mcp.ts DIR...`.
 *
 * @module
 */
import { failureOf } from "./src/commands/permissions.ts";
import { warn } from "./src/io/terminal.ts";
import { serve } from "./src/mcp/server.ts";

try {
  await serve(Deno.args);
} catch (error) {
  const { message, exitCode } = failureOf(error);
  warn(message);
  Deno.exitCode = exitCode;
}
