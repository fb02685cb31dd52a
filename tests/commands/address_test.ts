import assert from "node:assert/strict";
import { Calls } from "./in_process.ts";

const TEXT = ["x", "BEGIN", "1", "END", "y", "begin", "END", "BEGIN", "2", "3", "END", "z"];

async function linesOf(address, ...flags) {
  using box = new Calls({ f: `${TEXT.join("\n")}\n` });
  const { code, out, err } = await box.jed(["get-selected-lines", "-l", address, "~/f", ...flags]);
  return code === 0 ? out.trim().replaceAll("\n", " ") : `${code}: ${err}`;
}

Deno.test("addresses name their lines", async () => {
  const cases = {
    "/END/+1": "5 8 12",
    "$^2": "10",
    "2+1-$^8": "3 4",
    "!/^[A-Za-z]/": "3 9 10",
    "!/nothing/": "1 2 3 4 5 6 7 8 9 10 11 12",
    "!2-11": "1 12",
    "/BEGIN/-/END/": "2 3 4",
    "/BEGIN/-/END/g": "2 3 4 8 9 10 11",
    "/begin/i-/end/gi": "2 3 4 6 7 8 9 10 11",
    "/begin/i+1-/END/^1g": "3 9 10",
    "!/BEGIN/-/END/g": "1 5 6 7 12",
    "/BEGIN/-+1g,1": "1 2 3 8 9",
    "/[xy]/^1": "4",
  };
  for (const [address, lines] of Object.entries(cases)) {
    assert.equal(await linesOf(address), lines, address);
  }
});

Deno.test("an address that names nothing says why", async () => {
  const cases = {
    "/z/+1": /^1: line 12 of f matches, but there is no line 13/,
    "$+1": /^2: f has 12 lines; there is no line 13/,
    "!/./": /^1: no line/,
    "/begin/+1-/END/^1": /^1: no line of f lies in/,
    "/[1z]/-/END/g": /^1: .* after line 12 matches \/END\//,
    "5-2": /^2: .*backwards/,
    "/x/,+2": /^2: .*'\/x\/-\+2'/,
    "1-2g": /^2: .*not an address/,
  };
  for (const [address, error] of Object.entries(cases)) assert.match(await linesOf(address), error);
});

Deno.test("--allow-none covers what is absent, but not a span with no end", async () => {
  assert.equal(await linesOf("/nothing/,@q,/y/", "--allow-none"), "5");
  assert.equal(await linesOf("/nothing/-/END/", "--allow-none"), "");
  assert.match(await linesOf("/z/-/END/", "--allow-none"), /^1: /);
  assert.match(await linesOf("99", "--allow-none"), /^2: /);
});

Deno.test("what an allowed miss did not select is not the caret's line", async () => {
  using box = new Calls({ f: "a\nb\n" });
  for (const select of ["select-line /x/", "select-match x", "goto /x/"]) {
    await box.run(`${select} --allow-none ~/f | delete-line | insert Y -w`);
    await box.run(`do '${select} --allow-none; set-selected-text Y' -w ~/f`);
    assert.equal(box.read("f"), "a\nb\n", select);
  }

  await box.run("select-line /x/ --allow-none ~/f | select-line /b/ --add | delete-line -w");
  await box.run("delete-line -l /x/ --allow-none -w ~/f", "insert Y --at 1 -w ~/f");
  assert.equal(box.read("f"), "Ya\n");
});

Deno.test("an address has a note where \\w cuts a word, and only there", async () => {
  using box = new Calls({ f: "über\nabc\n" });
  for (const call of ["delete-line -l '/^\\w+$/'", "goto '/^\\w+$/'", "goto '/^\\w+$/:2'"]) {
    assert.match((await box.run(`${call} -p ~/f`)).err, /knows only ASCII/, call);
  }
  assert.equal((await box.run("delete-line -l '/\\w+/' -p ~/f")).err, "");
});
