// Runs the examples in the README and in docs/.
import assert from "node:assert/strict";
import { ROOT, Sandbox } from "./support.ts";

// The README invites people to comment out a line of hello.py, so each copy is put back first.
const pages = [
  "README.md",
  ...[...Deno.readDirSync(`${ROOT}/docs`)].map(({ name }) => `docs/${name}`),
];

for (const page of pages) {
  const text = Deno.readTextFileSync(`${ROOT}/${page}`);
  for (const { 1: language, 2: block, index } of text.matchAll(/^```(console|ts)\n([^]*?)^```/gm)) {
    Deno.test(`${page}:${text.slice(0, index).split("\n").length}`, async () => {
      using box = new Sandbox();
      if (language === "ts") {
        box.write("example.ts", block.replace("./mod.ts", `${ROOT}/mod.ts`));
        const changes = await box.ok(
          'cp -r "$PROJECT/examples" .; sed -i.bak "s/# //" examples/hello.py; cp -r examples before; deno run -RWE example.ts; diff -r before examples || true',
        );
        // An example must show or save something.
        return assert.notEqual(changes, "");
      }
      const lines = Map.groupBy(block.trimEnd().split("\n"), (line) => line.startsWith("$ "));
      await box.ok('cp -r "$PROJECT"/examples/* .; sed -i.bak "s/# //" hello.py');
      const printed = await box.ok(
        `set -o pipefail\n${lines.get(true).map((line) => line.slice(2)).join("\n")}`,
      );
      assert.equal(printed, (lines.get(false) ?? []).map((line) => `${line}\n`).join(""));
    });
  }

  if (!text.includes("](")) continue;
  Deno.test(`the links in ${page} lead somewhere`, () => {
    for (const [, path, heading] of text.matchAll(/\]\(([\w/.-]+\.md)(?:#([\w-]+))?\)/g)) {
      const target = Deno.readTextFileSync(new URL(path, `file://${ROOT}/${page}`));
      assert.match(
        target.replace(/[`,']/g, ""),
        new RegExp(`^#+ ${heading?.replaceAll("-", " ") ?? ""}`, "im"),
      );
    }
  });
}

Deno.test("the README's first command edits the shipped example", async () => {
  using box = new Sandbox({ "examples/hello.py": "def greet():\n    print()\n" });
  const [command] = /^deno run .*/m.exec(Deno.readTextFileSync(`${ROOT}/README.md`));
  await box.ok(command.replace("jed.ts", '"$PROJECT/jed.ts"'));
  assert.equal(box.read("examples/hello.py"), "def greet():\n    # print()\n");
});
