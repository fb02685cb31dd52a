import assert from "node:assert/strict";
import { Symbols } from "../../src/editor/symbols.ts";
import { bufferOf } from "../edit/ensure/support.ts";

/** Edits a text in which «old→new» marks the change. Returns the line refused, or null. */
async function refusedLine(name, marked) {
  const { 0: change, 1: old, 2: fresh, index } = /«([^]*)→([^]*)»/.exec(marked);
  const before = marked.replace(change, () => old);
  const buffer = bufferOf(name, before);
  try {
    await Symbols.validate(buffer, () => {
      buffer.remove(index, old.length);
      buffer.insert(index, fresh);
    });
  } catch (error) {
    assert.equal(error.exitCode, 1, error.message);
    assert.equal(buffer.getText(), before);
    return Number(/at line (\d+)/.exec(error.message)[1]);
  }
  assert.equal(buffer.getText(), marked.replace(change, () => fresh));
  return null;
}

const BREAKS = [
  ["a.py", "x = 1\nf(1«)→»\n", 2],
  ["a.py", "x = 1\nif x:\n    «→# »f()\ng()\n", 2],
  ["a.py", "x = 1\n«if x:\n→»    f()\n", 2],
  ["a.py", "def f():\n    a()\n«→  »    b()\n", 3],
  ["a.py", "try:\n    a()\n«except E:\n    pass\n→»b()\n", 1],
  ["a.py", "x = 1\nprint«(x)→ x»\n", 2],
  ["a.yml", "a: 1\n«b→a»: 2\n", 2],
  ["a.js", "a();\nlet b = «1→»;\n", 2],
  ["a.ts", "a();\nlet b: «T→» = 1;\n", 2],
  ["a.tsx", "a();\nlet b = <p>x«</p>→»;\n", 2],
  ["a.go", "package a\nfunc f(«)→» {}\n", 2],
  ["a.rs", "fn f() {\n  let a = 1«;→»\n  a\n}\n", 2],
  ["A.java", "class A {\n  int a«;→»\n}\n", 2],
  ["a.c", "int new;\nint b = 1«;→»\nint c;\n", 2],
  ["a.cpp", "class A {\n  void f(«)→»;\n};\n", 2],
  ["a.cs", "class A {\n  int a«;→»\n}\n", 2],
  ["a.rb", "«if a\n→»b\nend\n", 2],
  ["a.php", "<?php\nf(«)→»;\n", 2],
  ["a.sh", "«if a; then\n→»b\nfi\n", 2],
  ["a.sh", "a\nf() {\n«→#»b\n}\n", 2],
  ["a.xml", "<a>😀😀😀😀\n«x→&»</a>\n", 2],
  ["a.svg", "<svg/>\n«→<g/>»", 2],
  ["a.json", '{\n"a": 1«→ 2»\n}\n', 2],
  ["a.toml", "a = 1\nb = «2→»\n", 2],
  // The first line is beyond the grammar already.
  ["a.c", "API int f(void) ATTR(1, 2) X;\n\n\nint g() { return (1«)→»; }\n", 4],
];

const HARMLESS = [
  ["a.py", "if a: «b→c»; d\nelse:\n\tx = (1,\n2) + \\\n  3\n"],
  ["a.py", "«→print >>f, x\nprint -1\n»"],
  ["a.yml", "a: 1\na: «2→3»\n"],
  ["a.ts", "let a = «→<T>»b;\n"],
  ["a.tsx", "let a = «1→<p />»;\n"],
  ["a.c", "int «a→class»;\n"],
  ["a.c", "API int «f→longer»(void) ATTR(1, 2) X;\n"],
  ["a.c", "«→int a;\n»API int f(void) ATTR(1, 2) X;\n"],
  ["a.rb", "«→def end; end\nf(r.end, do: 1)\n»"],
  ["a.sh", "«→echo done ${a} {b,c} fi\nfor a do c; done\n»"],
  ["a.sh", "«→[ a = ~ -o \\( b \\) ]\ncase $a in\n?*' '?* | \\\nb) c;;\nesac\n»"],
  ["a.sh", "«→a= b=\n»for c in d; do e; done\n"],
  ["a.xml", '<!DOCTYPE a [<!ENTITY e "x">]><a>«→&e;»</a>'],
  ["a.json", '{"a": «1→2»'],
  ["a.md", "«# A→```»\n"],
];

Deno.test("an edit that breaks a file is taken back, and its line is named", async () => {
  for (const [name, marked, line] of BREAKS) {
    assert.equal(await refusedLine(name, marked), line, marked);
  }
});

Deno.test("an edit that makes nothing worse is kept", async () => {
  for (const [name, marked] of HARMLESS) {
    assert.equal(await refusedLine(name, marked), null, marked);
  }
});

Deno.test("with no parser, the edit is not run", async () => {
  const edit = () => assert.fail("the edit ran");
  await assert.rejects(Symbols.validate(bufferOf("a.lua", ""), edit), { exitCode: 2 });
});

Deno.test("XML that is nested too deeply to parse is refused in words", async () => {
  const buffer = bufferOf("a.xml", "<a>".repeat(50_000));
  await assert.rejects(Symbols.validate(buffer, () => buffer.insert(0, " ")), { exitCode: 2 });
});
