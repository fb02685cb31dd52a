import { edits, reads } from "./support.ts";

reads("a.toml", "a.b = 0x1F\n[[t]]\ns = '''\nx'''\n[[t]]\ni = { j = [1] }\n", {
  "a.b": "0x1F",
  "t[0].s": "x",
  "t[1].i.j": "[1]",
  "t[1]": "[[t]]\ni = { j = [1] }",
  "t[2]": null,
});

edits("types and quotes", "a.toml", [
  ["a = 'x' # c\n", ["a", "C:\\y"], "a = 'C:\\y' # c\n"],
  ["a = 'x'\n", ["a", "it's"], 'a = "it\'s"\n'],
  ['a = """\nx\n"""\n', ["a", 'p"\nq\n'], 'a = """\np\\"\nq\n"""\n'],
  ["a = 1\n", ["a", "null"], 'a = "null"\n'],
  ["a = 1\n", ["a", "1_000"], "a = 1_000\n"],
  ["a = 1\n", ["a", "99999999999999999999"], 'a = "99999999999999999999"\n'],
  ["a = 2020-01-01\n", ["a", "2026-02-03"], "a = 2026-02-03\n"],
  ["a = 1\n", ["a", "\x7f"], 'a = "\\u007F"\n'],
  ["a = [1]\n", ["a", '["x"]', "raw"], 'a = ["x"]\n'],
  ["a = 1\n", ["a", "{ b = 1, }", "raw"], /would not parse/],
  ["[a]\n", ["a", "1", "raw"], /made by headers/],
  ["a = 1\na = 2\n", ["a", "3"], /does not parse as TOML at line 2/],
]);

edits("new keys", "a.toml", [
  ["[a]\n  k=1\n\n[b]\n", ["a.n o", "2"], '[a]\n  k=1\n  "n o"=2\n\n[b]\n'],
  ["# about a\n[a]\n", ["k", "1"], "k = 1\n\n# about a\n[a]\n"],
  ["[a]\n# n = 1\nk = 1\n", ["a.n", "2"], "[a]\n# n = 1\nn = 2\nk = 1\n"],
  ["[a]\nk = 1\n# [b]\n# n = 1\n", ["a.n", "2"], "[a]\nk = 1\nn = 2\n# [b]\n# n = 1\n"],
  ["[a]\nk = 1", ["x.y.z", "2"], "[a]\nk = 1\n\n[x.y]\nz = 2"],
  ["[a.b]\n\n# c\n[c]\n", ["a.k", "2"], "[a.b]\n\n[a]\nk = 2\n\n# c\n[c]\n"],
  ["[a]\nb.c = 1\nd = 1\n", ["a.b.e", "2"], "[a]\nb.c = 1\nb.e = 2\nd = 1\n"],
  ["a = { b.c = 1 }\n", ["a.b.d", "2"], "a = { b.c = 1, b.d = 2 }\n"],
  ["a = {}\n", ["a.b", "2"], "a = { b = 2 }\n"],
  ["a = [\n  1, # c\n]\n", ["a[1]", "2"], "a = [\n  1, # c\n  2,\n]\n"],
  ["", ["a.b[0].c", "2"], "[a]\nb = [{ c = 2 }]\n"],
]);

const BINS = "[[b]]\nn = 1\n\n[b.x]\nk = 1\n\n[[b]]\nn = 2\n";
edits("arrays of tables", "a.toml", [
  [BINS, ["b[1].n", "3"], BINS.replace("2", "3")],
  [BINS, ["b[2].n", "3"], `${BINS}\n[[b]]\nn = 3\n`],
  [BINS, ["b[0].y.k", "3"], BINS.replace("k = 1\n", "k = 1\n\n[b.y]\nk = 3\n")],
  [BINS, ["b[1]"], "[[b]]\nn = 1\n\n[b.x]\nk = 1\n"],
  [BINS, ["b"], ""],
  [BINS, ["b.n", "3"], /is a list.*\[0\]/],
  [BINS, ["b.n"], /is a list.*\[0\]/],
  [BINS, ["b[2]", "3"], /holds only tables/],
]);

edits("unset", "a.toml", [
  ["a = [\n  1,\n] # c\nb = 1\n", ["a"], "b = 1\n"],
  ["a = { b = 1, c = 2 }\n", ["a.c"], "a = { b = 1 }\n"],
  ["a.b = 1\nc = 1\na.d = 1\n", ["a"], "c = 1\n"],
  ["[a]\nk = 1\n\n[b]\n\n[a.c]\n", ["a"], "[b]\n"],
  ["[a]\nk = 1\n", ["a.k"], "[a]\n"],
]);

edits("sections that begin the file leave no blank line", "a.toml", [
  ["[a]\nk = 1\n\n[a.b]\nk = 1\n\n[c]\n", ["a"], "[c]\n"],
]);
