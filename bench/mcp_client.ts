// jed's MCP server, started and called as a host does.
import { Client } from "npm:@modelcontextprotocol/client@2.6.0";
import { StdioClientTransport } from "npm:@modelcontextprotocol/client@2.6.0/stdio";

export interface Connection extends AsyncDisposable {
  readonly client: Client;
  readonly pid: number;
  call(name: string, input: Record<string, unknown>): Promise<{ text: string; isError: boolean }>;
}

export async function connect(folders: readonly string[]): Promise<Connection> {
  const transport = new StdioClientTransport({
    command: Deno.execPath(),
    args: ["run", "-RWE", `${import.meta.dirname}/../mcp.ts`, ...folders],
    env: Deno.env.toObject(),
  });
  const client = new Client({ name: "jed-bench", version: "1" });
  await client.connect(transport);

  return {
    client,
    pid: transport.pid!,
    async call(name, input) {
      const { content, isError = false } = await client.callTool({ name, arguments: input });
      const texts = content.map((part) => part.type === "text" ? part.text : "");
      return { text: texts.join(""), isError };
    },
    [Symbol.asyncDispose]: () => client.close(),
  };
}
