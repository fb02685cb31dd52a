import assert from "node:assert/strict";
import { entriesOf, hasOutline, PARSE_LIMIT, syntaxErrorIn } from "../../src/keys/outline.ts";
import { formatPath } from "../../src/keys/path.ts";
import { open } from "./support.ts";

async function outline(name, text) {
  const entries = await entriesOf(open(name, text));
  return entries.map(({ path, kind, from, to }) => [formatPath(path), kind, text.slice(from, to)]);
}

Deno.test("entries come in order, each from its name to the end of its value", async () => {
  assert.deepEqual(await outline("a.json", '{"a.b": [1]}'), [
    ['"a.b"', "key", '"a.b": [1]'],
    ['"a.b"[0]', "item", "1"],
  ]);
  assert.deepEqual(await outline("a.yml", "a:\n  - b: |\n      x\n\n# c\n---\nd:\n"), [
    ["[0].a", "key", "a:\n  - b: |\n      x"],
    ["[0].a[0]", "item", "- b: |\n      x"],
    ["[0].a[0].b", "key", "b: |\n      x"],
    ["[1].d", "key", "d:"],
  ]);
  assert.deepEqual(await outline("a.toml", "[[a]]\nb.c = 1\n\n# d\n[e]\n"), [
    ["a[0]", "section", "[[a]]\nb.c = 1"],
    ["a[0].b.c", "key", "b.c = 1"],
    ["e", "section", "[e]"],
  ]);
  assert.deepEqual(await outline("a.ini", "[a.b]\nk =\n  x\n\n[c]\n"), [
    ["a.b", "section", "[a.b]\nk =\n  x"],
    ["a.b.k", "key", "k =\n  x"],
    ["c", "section", "[c]"],
  ]);
});

Deno.test("a section or a YAML entry has the comments that end it", async () => {
  const first = async (name, text) => (await outline(name, text))[0][2];
  assert.equal(await first("a.ini", "[a]\n;k=1\n\n;j=1\n\n; b\n[b]\n"), "[a]\n;k=1\n\n;j=1");
  assert.equal(await first("a.toml", "[a]\nk = 1\n#j = 1\n\n"), "[a]\nk = 1\n#j = 1");
  const entry = "a:\n  b: 1 # x\n\n  # c: 1";
  assert.equal(await first("a.yml", `${entry}\n# d\nd: 1\n`), entry);
  assert.equal((await outline("a.yml", entry))[1][2], "b: 1");
});

Deno.test("only config files have an outline", () => {
  assert.equal(hasOutline(open("a.toml", "")), true);
  assert.equal(hasOutline(open("a.sh", "A=1\n")), false);
  assert.equal(hasOutline(open("a.jsonl", "{}\n")), false);
  assert.equal(hasOutline(open("site.conf", "server {\n  listen 80;\n}\n")), false);
});

Deno.test("JSON is strict unless its name or its saved text allows comments", async () => {
  const trailing = '{"a": 1,}';
  assert.equal((await syntaxErrorIn(open("package.json", "{}"), trailing)).offset, 8);
  assert.equal(await syntaxErrorIn(open("tsconfig.json", "{}"), trailing), null);
  assert.equal(await syntaxErrorIn(open("a.json", "{} // c"), trailing), null);
  assert.equal((await syntaxErrorIn(open("a.ini", ""), "[a]\n[b\n")).offset, 4);
});

Deno.test("a text that is too large or too deep is refused", async () => {
  await assert.rejects(entriesOf(open("a.ini", "a".repeat(PARSE_LIMIT + 1))), /5 million/);
  await assert.rejects(entriesOf(open("a.yml", "a".repeat(2_000_001))), /2 million/);
  await assert.rejects(entriesOf(open("a.json", "[".repeat(100000))), /nested too deeply/);
});
