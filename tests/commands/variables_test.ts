// `do --var`: a value stays text wherever it is put.
import assert from "node:assert/strict";
import fc from "../fast_check.ts";
import { Calls } from "./in_process.ts";

const UNITS = [..."a1 -;|&$\\/'\"`*.+?()[]{}#", "$1", "$&", "\\U", "${V}", "$(echo no)", "-w", "é"];
const VALUES = fc.sample(fc.string({ unit: fc.constantFrom(...UNITS), minLength: 1 }), 40);

async function printed(box, script, value) {
  const { out, err } = await box.jed(["do", script, "--var", `V=${value}`, "~/f"]);
  return err || out;
}

Deno.test("in an operand, a regex, a replacement and an address", async () => {
  for (const value of VALUES) {
    using box = new Calls({ f: `x\n<${value}>\n` });
    assert.equal(await printed(box, "insert ${V}", value), `${value}x\n<${value}>\n`);
    assert.equal(await printed(box, "replace -r '^<${V}>$' y", value), "x\ny\n");
    assert.equal(await printed(box, "replace -r ^(x) $1${V}", value), `x${value}\n<${value}>\n`);
    assert.equal(await printed(box, "delete-line -l /^<${V}>$/", value), "x\n");
  }
});

Deno.test("in a shell command, whatever quote is open", async () => {
  using box = new Calls({ f: "x" });
  for (const value of VALUES.slice(0, 15)) {
    const command = `printf %s =\${V}= '=\${V}=' "=\${V}="`;
    const script = `pipe "${command.replaceAll('"', '\\"')}"`;
    assert.equal(await printed(box, script, value), `=${value}=`.repeat(3));
  }
  assert.match(await printed(box, "pipe 'echo $(echo ${V})'", "a b"), /cannot be quoted/);
});

Deno.test("as an address it may be numbers, and no regex", async () => {
  using box = new Calls({ f: "a\nb\nc\n" });
  assert.equal(await printed(box, "delete-line -l ${V}", "1-2"), "c\n");
  assert.match(await printed(box, "delete-line -l ${V}", "/./"), /is text, and no address/);
  assert.match((await box.jed("do comment --var 1=2 ~/f")).err, /NAME=VALUE/);
});
