// do, run, pipe and plugins.
import { scenario } from "../support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

scenario("an unclosed quote changes nothing", ABC, `jed do "insert 'x" -w f.txt`, {
  code: 2,
  err: "line 1, column 8",
});

scenario(
  "a failing program changes nothing",
  ABC,
  "jed pipe 'read x; test $x = a && echo A' -l 1,2 -w f.txt",
  { code: 2, err: "exit 1" },
);

scenario(
  "a macro that throws changes nothing, even after a save",
  {
    ...ABC,
    "g.txt": "",
    "m.ts":
      "export default ({ buffer, view }) => {\n  buffer.insert(0, 'x');\n  buffer.save(view, null);\n  buffer.getLineText(2);\n};\n",
  },
  "jed run m.ts -w f.txt g.txt",
  { code: 2, err: "g.txt: m.ts:4:\\d+: line 2 is out of range" },
);

scenario(
  "a macro with bad syntax gets its place",
  { ...ABC, "m.ts": "\nexport default (;\n" },
  "jed run m.ts -w f.txt",
  { code: 2, err: "^jed: m.ts:2:\\d+: [^\n]*\n$" },
);

scenario(
  "a promise that a macro drops cannot fail unseen",
  {
    ...ABC,
    "m.ts":
      "export default ({ buffer }) => { buffer.insert(0, 'x'); Promise.reject(new Error('late')); };",
  },
  "jed run m.ts -w f.txt",
  { code: 2, err: "m.ts:1:\\d+: late" },
);

scenario(
  "macros get arguments and answers",
  {
    ...ABC,
    "m.ts":
      "export default ({ buffer, view, Macros, args }) => buffer.insert(0, args + Macros.input(view, 'a?') + Macros.input(view, 'b?', 'B'));",
  },
  "jed run m.ts --arg 1 --arg 2 --answer A f.txt; jed run m.ts f.txt",
  { code: 2, out: "1,2ABa\nb\nc\n", err: "--answer" },
);

scenario(
  "do reports each file, edits it once, and can be strict",
  { a: "x\n", b: "y\n", c: "z\n" },
  `
  ln -s a l; jed do 'replace x xx' --strict -w a b || echo $?; jed do 'replace q r' -w a b || echo $?; jed do 'replace x xx' --check a b || echo $?
  jed do "replace -r '[xz]' '\\$&z'; replace zz z --allow-none" -w --json a ./a l b c | sed 's/,"reason":"[^"]*"//'; jed do 'find z' a b c`,
  {
    out:
      '1\n1\n1\n{"changed":1,"unchanged":1,"missed":1,"files":[{"path":"a","result":"changed"},{"path":"b","result":"missed"},{"path":"c","result":"unchanged"}]}\na:1:2:xz\nc:1:1:z\n',
    after: { a: "xz\n" },
  },
);

scenario(
  "do is a filter, and a stage of a pipeline",
  ABC,
  "echo a | jed do 'select-all; to-upper-case'; jed open f.txt | jed do 'insert 1; insert 2' | jed undo | jed insert 3 -w",
  { out: "A\n", after: { "f.txt": "3a\nb\nc\n" } },
);

scenario(
  "plugins load from the settings, and never from the working directory",
  { "a.py": "  x\n", "plugins/bad.ts": "throw new Error('loaded');" },
  'mkdir -p "$JED_HOME/plugins"; cp "$PROJECT/examples/plugins/todo.ts" "$JED_HOME/plugins"; jed todo fix -l 1 -w a.py 2>&1; jed panels show todos a.py | jed view | tail -1',
  { out: " 1: # TODO: fix\n", after: { "a.py": "  # TODO: fix\n  x\n" } },
);
