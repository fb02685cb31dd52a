import assert from "node:assert/strict";
import { Calls } from "../commands/in_process.ts";

Deno.test("key set takes its value from a file, or from stdin", async () => {
  using calls = new Calls({ "a.yml": "v: x\nc: |\n  old\n", VERSION: "1.10\r\n", pem: "p\nq\n" });
  await calls.run("key set v --from ~/VERSION -w ~/a.yml", "key set c --from ~/pem -w ~/a.yml");
  await calls.jed("key set n --from - -w ~/a.yml", "7\n");
  assert.equal(calls.read("a.yml"), 'v: "1.10"\nc: |\n  p\n  q\nn: 7\n');
});
