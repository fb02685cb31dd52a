import assert from "node:assert/strict";
import { getKey } from "../../src/keys/keys.ts";
import { change, edits, open, reads } from "./support.ts";

reads("a.yml", "a: &x\n  b: 0o7\n  c: >\n    p\n    q\nd: *x\ne:\n  <<: *x\non:\n80: 'it''s'\n", {
  "a.b": "0o7",
  "d.c": "p q\n",
  "e.b": "0o7",
  d: "b: 0o7\nc: >\n  p\n  q",
  on: "",
  80: "it's",
  "e.z": null,
});

Deno.test("a bare string gets quotes where either version of YAML would misread it", () => {
  const written = (text) => {
    const file = open("a.yml", "a: x\n");
    change(file, ["a", text]);
    return file.document.text.line(0).slice(3);
  };
  const misread = "no|On|y|~|null|1.10|1e3|0o7|017|1_000|22:22|.inf|2024-01-02|=|<<||a: b|a #b|a:";
  for (const text of `${misread}|*a|- a|@a| a|{a}|a\nb|---`.split("|")) {
    assert.equal(written(text), JSON.stringify(text));
  }
  for (const text of ["1.2.3", "pg:17", "a#b", "-x", "it's", "a, b", "é", "8080:80"]) {
    assert.equal(written(text), text);
  }
});

edits("types and quotes", "a.yml", [
  ["a: 'x' # c\n", ["a", "it's"], "a: 'it''s' # c\n"],
  ["a: 'x'\n", ["a", "p\nq"], 'a: "p\\nq"\n'],
  ["a: 1\n", ["a", "2"], "a: 2\n"],
  ["a: 1\n", ["a", "1", "string"], 'a: "1"\n'],
  ["a: 22:22\n", ["a", "22:22", "string"], 'a: "22:22"\n'],
  ["a: yes\n", ["a", "no"], "a: no\n"],
  ["a: 0644\n", ["a", "0755"], "a: 0755\n"],
  ["a: 1\n", ["b", "no"], 'a: 1\nb: "no"\n'],
  ["a:   # c\n", ["a", "1"], "a: 1   # c\n"],
  ["a:\n", ["a", ""], 'a: ""\n'],
  ["a: p\n  q\nb: 1\n", ["a", "r"], "a: r\nb: 1\n"],
  ["a: !Ref x\n", ["a", "z"], "a: !Ref z\n"],
  ["a: !!str 1\n", ["a", "2"], 'a: !!str "2"\n'],
  ["a: !!int 1\n", ["a", "x"], /tag !!int/],
]);

edits("block scalars", "a.yml", [
  ["a: | # c\n    x\n\nb: 1\n", ["a", "p\n\nq\n"], "a: | # c\n    p\n\n    q\n\nb: 1\n"],
  ["a: |\n  x\n", ["a", "# p"], "a: |-\n  # p\n"],
  ["- a: >-\n    x\n    y\n", ["[0].a", "p"], "- a: >-\n    p\n"],
  ["a: >\n  x\n", ["a", "p\nq"], "a: |-\n  p\n  q\n"],
  ["a: |2 # c\n   x\n", ["a", " p"], 'a: " p" # c\n'],
  ["a: |+\n  x\n\n", ["b", "1"], "a: |+\n  x\n\nb: 1\n"],
  ["a: |\n  x", ["b", "1"], "b: 1\na: |\n  x"],
  ["a: |\n  x\nb: 1", ["b"], "a: |\n  x\n"],
  ["a:\n  b: |\n    x", ["c", "1"], "c: 1\na:\n  b: |\n    x"],
]);

edits("new keys", "a.yml", [
  ["a:\n    b: 1\n\n# end\n", ["x.y", "2"], "a:\n    b: 1\nx:\n    y: 2\n\n# end\n"],
  ["a:\n- b: 1\n", ["a[0].c", "2"], "a:\n- b: 1\n  c: 2\n"],
  ["a:\n- b: 1\n", ["a[1].b.c", "2"], "a:\n- b: 1\n- b:\n    c: 2\n"],
  ["a: # c\nb: 1", ["a.x[0]", "2"], "a: # c\n  x:\n    - 2\nb: 1"],
  ["a: {} # c\n", ["a.b", "2"], "a: # c\n  b: 2\n"],
  ["# c\n", ["a", "1"], "# c\na: 1\n"],
  ["---\n", ["a", "1"], "---\na: 1\n"],
  ["a: 1\n...\n", ["on", "1"], 'a: 1\n"on": 1\n...\n'],
  ["a:\n  # c: 1\n  b: 1\n", ["a.c", "2"], "a:\n  # c: 1\n  c: 2\n  b: 1\n"],
  ["#c:\n#  d: 1\nb: 1\n", ["c", "2"], "#c:\n#  d: 1\nc: 2\nb: 1\n"],
  ["a:\n  # c: 1\n  b: 1\n", ["c", "2"], "a:\n  # c: 1\n  b: 1\nc: 2\n"],
  ["a:\n  b: 1\n#  c: 1\n", ["a.c", "2"], "a:\n  b: 1\n#  c: 1\n  c: 2\n"],
  ["a:\n  # c: 1\nb: 1\n", ["a.c", "2"], "a:\n  # c: 1\n  c: 2\nb: 1\n"],
]);

edits("flow collections", "a.yml", [
  ["a: [x, y]\n", ["a[0]", "p, q"], 'a: ["p, q", y]\n'],
  ["a: [x]\n", ["a[1]", "z"], "a: [x, z]\n"],
  ["a: { b: 1 }\n", ["a.c.d", "2"], "a: { b: 1, c: {d: 2} }\n"],
  ["a: {b, c: }\n", ["a.b", "2"], "a: {b: 2, c: }\n"],
  ["a: {b: 1, c: 2}\n", ["a.b"], "a: {c: 2}\n"],
  ["a: [\n  x, # p\n  y # q\n]\n", ["a[1]"], "a: [\n  x # p\n]\n"],
  ["a: [b: 1]\n", ["a[0].c", "2"], /no braces/],
]);

edits("--raw", "a.yml", [
  ["a: # c\n  - x\nb: 1\n", ["a", "[p, q]", "raw"], "a: [p, q] # c\nb: 1\n"],
  ["a:\n  b: 1 # c\n", ["a.b", "- p\n- q", "raw"], "a:\n  b: # c\n    - p\n    - q\n"],
  ["a:\n- x\n", ["a", "- p", "raw"], "a:\n  - p\n"],
  ["- x\n", ["[1]", "p: 1\nq: 2", "raw"], "- x\n- p: 1\n  q: 2\n"],
  ["a: 1\n", ["a", "|\n  p\n  q", "raw"], "a: |\n  p\n  q\n"],
  ["a: 1\n", ["a", "!Ref x", "raw"], "a: !Ref x\n"],
  ["a: !Sub x\n", ["a", "!Ref y", "raw"], "a: !Ref y\n"],
  ["a: &x 1\nb: 2\n", ["b", "*x", "raw"], "a: &x 1\nb: *x\n"],
  ["a: 1\n", ["a", "1\nb: 2", "raw"], /would not parse|other keys/],
]);

edits("unset", "a.yml", [
  ["a:\n  b: 1 # x\n# y\nc: 2\n", ["a"], "# y\nc: 2\n"],
  ["a: # c\n  b: 1\nd: 2\n", ["a.b"], "a: {} # c\nd: 2\n"],
  ["a:\n- x\n", ["a[0]"], "a: []\n"],
  ["- a: 1\n  b: 2\n", ["[0].a"], "- b: 2\n"],
  ["- a: 1\n  # c\n  b: 2\n", ["[0].a"], "- # c\n  b: 2\n"],
  ["---\n- a\n", ["[0]"], "---\n[]\n"],
  ["- a: 1\n", ["[0].a"], "- {}\n"],
  ["a: 1\nb: 2", ["b"], "a: 1"],
  ["a: 1\na: 2\n", ["a"], /repeated, on lines 1, 2/],
]);

const SHARED = "a: &x\n  k: s\n  t: {u: 1}\nb: *x\nc:\n  <<: *x\n";
edits("anchors, aliases and merges", "a.yml", [
  ["a: &x 1\nb: *x\n", ["a", "2"], "a: &x 2\nb: *x\n"],
  ["a: &x s\nb: *x\n", ["b", "2"], 'a: &x s\nb: "2"\n'],
  [SHARED, ["c.k", "2"], `${SHARED}  k: "2"\n`],
  [SHARED, ["b.k", "s"], SHARED],
  [SHARED, ["b.k", "z"], /alias or merge.* 2/],
  [SHARED, ["b.new", "z"], /alias or merge/],
  [SHARED, ["c.t.u", "2"], /alias or merge/],
  [SHARED, ["c.k"], /alias or merge/],
  [`${SHARED}  k: own\n`, ["c.k"], /take its place/],
  [SHARED, ["a"], /anchor of the alias '\*x', used on line 4, 6/],
  ["a: *nope\n", ["a", "1"], /line 1.*no anchor/],
  ["a: &x\n  <<: *x\n", ["a.b", "1"], "a: &x\n  <<: *x\n  b: 1\n"],
]);

Deno.test("an edit that aliases share has a note", () => {
  const file = open("a.yml", SHARED);
  change(file, ["a.k", "z"]);
  assert.match(file.notes[0], /aliases on lines 4, 6/);
});

Deno.test("as data, aliases and merges are filled in, within a limit", () => {
  const file = open("a.yml", `${SHARED}  k: [True, no, ~, "1", 12345678901234567890]\n`);
  assert.deepEqual(getKey(file, "c").data(), {
    k: [true, "no", null, "1", "12345678901234567890"],
    t: { u: 1 },
  });

  const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`);
  const bomb = open("a.yml", `a0: &a0 1\n${levels.join("")}`);
  assert.throws(() => getKey(bomb, "a30").data(), /too much/);
});

const TWO = "a: 1\nb: 1\n---\na: 2\n";
edits("several documents", "a.yml", [
  [TWO, ["[1].a", "3"], "a: 1\nb: 1\n---\na: 3\n"],
  [TWO, ["[0].c", "3"], "a: 1\nb: 1\nc: 3\n---\na: 2\n"],
  [TWO, ["b", "3"], "a: 1\nb: 3\n---\na: 2\n"],
  [TWO, ["[1].a"], "a: 1\nb: 1\n---\n{}\n"],
  [TWO, ["a", "3"], /several documents, on lines 1, 4/],
  [TWO, ["c", "3"], /several documents/],
  [TWO, ["[2].a", "3"], /has 2 documents/],
  ["a: 1\n---\n", ["b", "2"], "a: 1\nb: 2\n---\n"],
]);
