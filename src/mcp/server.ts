// The one place that knows the MCP SDK.
import { fromJsonSchema, McpServer } from "npm:@modelcontextprotocol/server@2.6.0";
import { serveStdio } from "npm:@modelcontextprotocol/server@2.6.0/stdio";
import { VERSION } from "../commands/dispatch.ts";
import { failureOf } from "../commands/permissions.ts";
import { Table } from "../commands/table.ts";
import { confineReading } from "../io/system.ts";
import { Calls } from "./calls.ts";
import { Folders } from "./folders.ts";
import type { Reply } from "./replies.ts";
import { type Input, type Tool, toolsOf } from "./tools.ts";

/** Runs calls one after another, so that those which overlap see each other's edits. */
class Queue {
  #last: Promise<unknown> = Promise.resolve();

  add(run: () => Promise<Reply>): Promise<Reply> {
    const reply = this.#last.then(run).catch((error) => ({
      text: failureOf(error).message,
      isError: true,
    }));
    this.#last = reply;
    return reply;
  }
}

function serverOf(tools: readonly Tool[], queue: Queue): McpServer {
  const server = new McpServer({ name: "jed", version: VERSION });
  for (const { name, description, schema, isReadOnly, run } of tools) {
    const inputSchema = fromJsonSchema<Input>(schema);
    const annotations = { readOnlyHint: isReadOnly, openWorldHint: false };
    server.registerTool(name, { description, inputSchema, annotations }, async (input) => {
      const { text, isError } = await queue.add(() => run(input));
      return { content: [{ type: "text", text }], isError };
    });
  }
  return server;
}

/** Serves on stdio until the host hangs up. Relative paths start at the first folder. */
export async function serve(names: readonly string[]): Promise<void> {
  const folders = new Folders(names);
  Deno.chdir(folders.paths[0]);
  Deno.permissions.revokeSync({ name: "run" });
  confineReading((path) => folders.hold(path));

  const table = new Table();
  const tools = await toolsOf(table, new Calls(folders, table));
  const queue = new Queue();
  serveStdio(() => serverOf(tools, queue));
}
