// The order of the source's folders, which docs/architecture.md gives.
import assert from "node:assert/strict";
import { ROOT } from "./support.ts";

const page = Deno.readTextFileSync(`${ROOT}/docs/architecture.md`);
const ORDER = Array.from(page.matchAll(/^\| `(\w+)\/`/gm), ([, folder]) => folder);

function* filesIn(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(`${ROOT}/src/${folder}`)) {
    if (isDirectory) yield* filesIn(`${folder}${name}/`);
    else if (name.endsWith(".ts")) yield folder + name;
  }
}

/** Those of types too, and those made on first use. */
function importsOf(file) {
  const code = Deno.readTextFileSync(`${ROOT}/src/${file}`).replace(/^ *\/?\*.*$/gm, "");
  return Array.from(
    code.matchAll(/(?:from |import\(\s*)"(\.[^"]*)"/g),
    ([, path]) => new URL(path, `file:///src/${file}`).pathname.slice("/src/".length),
  );
}

const IMPORTS = new Map(filesIn("").map((file) => [file, importsOf(file)]));

/** The files beside the folders serve them all. */
const rankOf = (file) => file.includes("/") ? ORDER.indexOf(file.split("/")[0]) : ORDER.length;

Deno.test("imports point down the list of folders", () => {
  assert.deepEqual([...IMPORTS.keys()].filter((file) => rankOf(file) < 0), []);
  const upward = [...IMPORTS].flatMap(([file, imports]) =>
    imports.filter((other) => rankOf(other) < rankOf(file)).map((other) => `${file} > ${other}`)
  );
  assert.deepEqual(upward, []);
});

Deno.test("no files of the command line, its sessions or the server import each other in a circle", () => {
  const cleared = new Set();
  function visit(file, path) {
    assert.ok(!path.includes(file), [...path.slice(path.indexOf(file)), file].join(" > "));
    if (cleared.has(file) || !/^(mcp|commands|session)\//.test(file)) return;
    for (const other of IMPORTS.get(file)) visit(other, [...path, file]);
    cleared.add(file);
  }
  for (const file of IMPORTS.keys()) visit(file, []);
  assert.ok(cleared.size > 40);
});
