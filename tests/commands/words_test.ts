// Reading a call's words, and loading no more than it needs.
import assert from "node:assert/strict";
import { commandsIn, flagsOf, wordsOf } from "../../src/commands/command.ts";
import { scan } from "../../src/commands/words/parser.ts";
import { Table } from "../../src/commands/table.ts";
import { scanPlain } from "../../src/commands/words/plain.ts";
import fc from "../fast_check.ts";
import { Sandbox } from "../support.ts";

const COMMANDS = commandsIn(await new Table().families());

const ODD_WORDS = ["", "-", "--", "-h", "--help", "-wq", "-l12", "--lines=3", "--x", "-5", "a=b"];

function callsTo(command) {
  const flags = Object.entries(flagsOf(command))
    .flatMap(([name, { short }]) => short ? [`--${name}`, `-${short}`] : [`--${name}`]);
  const word = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...flags) },
    { weight: 4, arbitrary: fc.constantFrom("12", "a b", "true", "false", "x\n", "--", " -w") },
    fc.constantFrom(...ODD_WORDS),
    fc.string(),
  );
  return fc.array(word, { maxLength: 6 }).map((words) => ({ command, words }));
}

Deno.test("words that are read without the parser mean what they would with it", async () => {
  let plainCalls = 0;
  for (const { command, words } of fc.sample(fc.oneof(...COMMANDS.map(callsTo)), 20_000)) {
    const plain = scanPlain(words, flagsOf(command));
    if (!plain) continue;
    plainCalls++;
    assert.deepEqual(plain, await scan(command, words), JSON.stringify(words));
  }
  assert.ok(plainCalls > 5000);
});

Deno.test("every name and alias finds its command, and a group all of its members", async () => {
  for (const word of new Set(COMMANDS.flatMap(wordsOf))) {
    const expected = COMMANDS.filter((command) => wordsOf(command).includes(word));
    assert.deepEqual(await new Table().named(word), expected, word);
  }
});

Deno.test("a plain edit loads no package and one file of commands", async () => {
  using box = new Sandbox({ "f.py": "a\n" });
  await box.ok('deno run -A --coverage=ran "$PROJECT/jed.ts" comment -l 1 -w f.py');
  const loaded = box.names(box.path("ran")).map((name) => JSON.parse(box.read(`ran/${name}`)).url);
  assert.equal(box.read("f.py"), "# a\n");
  assert.deepEqual(
    loaded.filter((url) => /commands\/families|parser\.ts|\/npm\//.test(url))
      .map((url) => url.split("/").slice(-2).join("/")),
    ["families/edit.ts"],
  );
});
