import assert from "node:assert/strict";
import { Symbols } from "../../src/editor/symbols.ts";
import { PARSE_LIMIT } from "../../src/keys/size_limit.ts";
import { bufferOf } from "../edit/ensure/support.ts";
import { hasProgram, ROOT } from "../support.ts";
import { compareWithPeer } from "./peers.ts";

// Each sample in tests/data/symbols has its text, a line `=====`, and its symbols.
for (const { name } of Deno.readDirSync(`${ROOT}/tests/data/symbols`)) {
  Deno.test(`the symbols of ${name}`, async () => {
    const sample = Deno.readTextFileSync(`${ROOT}/tests/data/symbols/${name}`);
    const [text, expected] = sample.split(/^=====\n/m);
    const found = await Symbols.list(bufferOf(name.replace(/\.txt$/, ""), text));
    const rows = found.map((one) =>
      `${one.firstLine + 1}-${one.lastLine + 1}:${one.kind}:${one.path}\n`
    );
    assert.equal(rows.join(""), expected);
  });
}

async function checkAgainstPeer(folder, extension) {
  const paths = [...Deno.readDirSync(folder)].map(({ name }) => `${folder}/${name}`)
    .filter((path) => path.endsWith(extension));
  const { symbols, missed, extra } = await compareWithPeer(paths);
  assert.deepEqual({ missed, extra }, { missed: [], extra: [] });
  assert.ok(symbols > 30);
}

Deno.test("Python's ast agrees on its json package", { ignore: !hasProgram("python3") }, () => {
  const args = ["-c", "import json; print(json.__path__[0], end='')"];
  const { stdout } = new Deno.Command("python3", { args }).outputSync();
  return checkAgainstPeer(new TextDecoder().decode(stdout), ".py");
});

Deno.test("the TypeScript compiler agrees on src/buffer", () =>
  checkAgainstPeer(`${ROOT}/src/buffer`, ".ts"));

Deno.test("offsets count UTF-16 units", async () => {
  const buffer = bufferOf("a.js", `/* ${"😀é".repeat(3000)} */ function 名() {}\n`);
  const { start, end } = await Symbols.find(buffer, "名");
  assert.equal(buffer.getText().slice(start, end), "function 名() {}");
});

Deno.test("a character that straddles two pieces of the input stays whole", async () => {
  for (const padding of ["", " "]) {
    const name = "𐀀".repeat(5000);
    const found = await Symbols.list(bufferOf("a.py", `${padding}\ndef ${name}(): pass\n`));
    assert.deepEqual(found.map(({ path }) => path === name), [true]);
  }
});

Deno.test("a mode with no parser, and a text past the limit, are refused", async () => {
  await assert.rejects(Symbols.list(bufferOf("a.lua", "")), {
    exitCode: 2,
    message: /select-fold/,
  });
  const large = bufferOf("a.py", "x\n".repeat(PARSE_LIMIT / 2 + 1));
  await assert.rejects(Symbols.list(large), { exitCode: 2, message: /limit is 5 million/ });
});

Deno.test("memory stays flat over many parses", async () => {
  const buffer = bufferOf("a.py", "x = [1, 2, 3]\n".repeat(30));
  const outsideHeap = async (parses) => {
    for (let count = 0; count < parses; count++) await Symbols.list(buffer);
    const { rss, heapTotal } = Deno.memoryUsage();
    return rss - heapTotal;
  };
  const before = await outsideHeap(100);
  assert.ok(await outsideHeap(1000) - before < 15e6);
});
