import assert from "node:assert/strict";
import { NoMatch } from "../../src/errors.ts";
import { linesNamed } from "../../src/names/lookup.ts";
import { bufferOf } from "../edit/ensure/support.ts";

/** The lines from 1, and then any notes. */
async function lookUp(file, text, name, use = undefined) {
  const content = bufferOf(file, text).file;
  const notes = [];
  content.note = (note) => notes.push(note);
  const [first, last] = await linesNamed(content, name, use);
  return [`${first + 1}-${last + 1}`, ...notes].join(" ");
}

const check = async (file, text, name, lines) =>
  assert.equal(await lookUp(file, text, name), lines);

const checkMiss = (file, text, name, message) =>
  assert.rejects(lookUp(file, text, name), (error) => {
    assert.match(error.message, message);
    return error.exitCode === 1 && !(error instanceof NoMatch);
  });

const CLASSES = "class A:\n  def go(): 1\n  def f(): 1\nclass B:\n  def go(): 1\ndef f(): 1\n";

Deno.test("a whole path wins, and otherwise the end of one serves", async () => {
  await check("a.py", CLASSES, "f", "6-6");
  await check("a.py", CLASSES, "A.f", "3-3");
  await check("a.py", CLASSES, "B::go", "5-5");
  await checkMiss("a.py", CLASSES, "go", /A\.go \(line 2\), B\.go \(line 5\)/);
  await assert.rejects(lookUp("a.py", CLASSES, "o"), NoMatch);
});

Deno.test("a name that is no path is taken as it is written", async () => {
  const page = "# T\n## v1.2 [beta\nx\n## `a.b` *now*\n";
  await check("a.md", page, "v1.2 [beta", "2-3");
  await check("a.md", page, "T.a.b now", "4-4");
  await check("a.md", page, "`a.b` *now*", "4-4");
  await check("a.cpp", "struct A {\n  int operator[](int) {}\n};\n", "operator[]", "2-2");
  await check("a.json", '{\n"a.b": 1,\n"a": {\n"b": 2\n}\n}', "a.b", "4-4");
  await check("a.json", '{\n"a.b": 1,\n"a": {\n"b": 2\n}\n}', '"a.b"', "2-2");
});

Deno.test("things with one path are told apart by number", async () => {
  const pair = "class A {\n  get x() {}\n  set x(v) {}\n}\n";
  await checkMiss("a.js", pair, "x", /A\.x\[0\] \(line 2\), A\.x\[1\] \(line 3\)/);
  await check("a.js", pair, "x[1]", "3-3");
  await checkMiss("A.java", "class A {\nvoid f() {}\nvoid f(int a) {}\n}", "f", /2 things/);
});

Deno.test("signatures go with the function below them", async () => {
  await check(
    "a.ts",
    "function f(a: 1);\n// two\nfunction f(a: 2);\nfunction f(a) {}\n",
    "f",
    "1-4",
  );
  await check("a.py", "@overload\ndef f(a: int): ...\n\ndef f(a): pass\n", "f", "1-4");
  await checkMiss("a.ts", "function f(a: 1);\ntype T = 1;\nfunction f(a) {}\n", "f", /2 things/);
  await checkMiss(
    "a.ts",
    "declare function f(a: 1);\nlet x;\ndeclare function f();\n",
    "f",
    /2 things/,
  );
});

Deno.test("a prototype, an impl and a constructor yield", async () => {
  await check("a.c", "int f(void);\nint f(void) {}\n", "f", "2-2");
  await check("a.h", "int f(void);\n", "f", "1-1");
  await check("a.rs", "struct A;\nimpl A {}\n", "A", "1-1");
  await check("a.rs", "struct A;\nimpl A {}\n", "A[1]", "2-2");
  await check("a.cs", "namespace N {\nclass A {\nA() {}\n}\n}\n", "A", "2-4");
});

Deno.test("lines that hold a neighbour are refused for an edit, and noted for a query", async () => {
  const two = "function f() {} g();\n";
  await checkMiss("a.js", two, "f", /shares a line.*-l 1 /);
  assert.match(await lookUp("a.js", two, "f", "query"), /^1-1 f in .* shares a line/);
  await checkMiss("a.json", '{"a": 1, "b": 2}', "b", /shares a line/);
  await checkMiss("a.json", '{"a": 1,\n"b": 2}', "b", /shares a line/);
  await checkMiss("a.js", "function f() {} /* a\nb */\n", "f", /shares a line/);
  await checkMiss("a.js", "const f = () => {},\n  g = 1;\n", "f", /shares a line/);
});

Deno.test("a comment or a comma is no neighbour, and a holder has a note", async () => {
  await check("a.js", "x = {\n  /* a */ f() {}, // b\n};\n", "f", "2-2");
  await check("a.yml", "a: 1 # one\n", "a", "1-1");
  assert.match(await lookUp("a.ts", "class A { go() {} }\n", "go"), /^1-1 .* what holds it/);
  assert.match(await lookUp("a.yml", "- a: 1\n  b: 2\n", "a"), /^1-1 .* what holds it/);
});

Deno.test("a macro among a function's specifiers does not cut them off", async () => {
  await check("a.c", "int a;\nstatic unsigned WINAPI\nvoid_t f(void)\n{\n}\n", "f", "2-5");
  await check("a.c", "int a;\nstatic HANDLE WINAPI\nf(void)\n{\n}\n", "f", "2-5");
  await check("a.c", "DEFINE(a)\nint f(void) {}\n", "f", "2-2");
});

Deno.test("a thing whose end the parser had to guess is refused", async () => {
  await checkMiss("a.c", "int f() {\n  if (x) {\n}\n\nint g() {\n}\n", "f", /does not parse/);
  await checkMiss("a.js", "function f() {\n  g(;\n}\n", "f", /its end is a guess/);
  await check("a.c", "int f() {\n  EACH(x, y) z();\n}\n", "f", "1-3");
});
