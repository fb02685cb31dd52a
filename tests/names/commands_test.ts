import { Buffer } from "node:buffer";
import { scenario } from "../support.ts";

const utf16 = (text) => [...Buffer.from(`\ufeff${text}`, "utf16le")];
const latin1 = (text) => [...Buffer.from(text, "latin1")];

scenario(
  "names work in UTF-16 with CRLF, and offline",
  { "a.cs": utf16("// 😀\r\nclass É {\r\n  void F() {}\r\n}\r\n") },
  `deno run -RWE --cached-only "$PROJECT/jed.ts" symbols --fresh a.cs
   jed delete-line -l '{É.F}' --validate -w a.cs`,
  { out: "2-4:class:É\n3-3:method:É.F\n", after: { "a.cs": utf16("// 😀\r\nclass É {\r\n}\r\n") } },
);

scenario(
  "symbols lists a tree, a part of a file, and JSON",
  { "s/a.py": "def f(): 1\ndef g(): 1\n", "s/b.lua": "x = 1\n", "s/c.sh": "h() { :; }\n" },
  "jed symbols s; jed symbols -l 2 --json s/a.py | tr -d ' \n'",
  {
    out: "s/a.py:1-1:function:f\ns/a.py:2-2:function:g\ns/c.sh:1-1:function:h\n" +
      '[{"first":2,"last":2,"kind":"function","path":"g"}]',
  },
);

scenario(
  "a header and a block from a file take the encoding and line ends of their target",
  { "a.py": latin1("# coding: latin-1\r\nx = 'é'\r\n"), "h.txt": "© A\nB\n" },
  `jed do 'header --from h.txt; ensure-block y --name n; ensure-line z' -w a.py
   jed header --from h.txt --check a.py
   jed ensure-block --remove --name n -w a.py`,
  { after: { "a.py": latin1("# coding: latin-1\r\n# © A\r\n# B\r\n\r\nx = 'é'\r\nz\r\n") } },
);

scenario(
  "the library parses with read and env permission alone",
  { "a.go": "package a\nfunc f() {}\n" },
  `echo "import { jEdit, Symbols } from '$PROJECT/mod.ts';
     console.log((await Symbols.list(jEdit.openFile(null, 'a.go')))[0].path)" > list.ts
   deno run -RE --cached-only list.ts`,
  { out: "f\n" },
);

scenario(
  "deleting the last entry of a JSON object says that a comma is left",
  { "a.json": '{\n  "a": 1,\n  "b": 2,\n  "c": 3\n}\n' },
  `for address in '{a}' '{b}' '{c}' 2-4; do
     jed delete-line -l "$address" -p a.json 2>&1 | grep -c 'trailing comma' || true
   done`,
  { out: "0\n0\n1\n0\n" },
);
