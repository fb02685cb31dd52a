import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import { bytes, Sandbox } from "../support.ts";
import { Calls } from "../commands/in_process.ts";

const LATIN = "ISO-8859-1";
const CASES = [
  ["a.py", "# -*- coding: latin-1 -*-\n", LATIN],
  ["b.py", "#!/usr/bin/python\r\n# vim: set fileencoding=latin-1-unix :\r\n", LATIN],
  ["c.py", "import os\n# coding: latin-1\n", "UTF-8"],
  ["d.py", "#\n#\n# coding: latin-1\n", "UTF-8"],
  ["e.py", "# coding: latin-1\né\n", "UTF-8"],
  ["f.py", "# coding: klingon\n", "UTF-8"],
  ["script", "#!/usr/bin/env python3\n# coding=latin-1\n", LATIN],
  ["a.rb", "# Encoding: ISO-8859-1\n", LATIN],
  ["b.rb", "# a note\n# encoding: ISO-8859-1\n", "UTF-8"],
  ["a.erl", "%% coding: latin-1\n", LATIN],
  ["a.yml", "# default encoding: latin1\n", "UTF-8"],
  ["a.sh", "# -*- coding: latin-1 -*-\n", "UTF-8"],
  ["a.txt", "# coding: latin-1\n", "UTF-8"],
  ["a.md", '<p><meta charset="koi8-r">\n', "UTF-8"],
  ["a.svg", "<?xml version='1.0' encoding = 'latin1'?>\n", LATIN],
  ["a.xml", '<?xml version="1.0"?>\n<meta charset="koi8-r"/>\n', "UTF-8"],
  ["a.html", "<meta charset=koi8-r>", "koi8-r"],
  ["b.html", '<!-- <meta charset="koi8-r"> --><META Charset = "latin1">', "windows-1252"],
  ["c.html", `<a title='<meta charset="koi8-r">'>`, "UTF-8"],
  ["d.html", '<meta name="x" content="charset=koi8-r">', "UTF-8"],
  ["e.html", '<meta content="text/html; charset=gb2312" http-equiv=Content-Type>', "gbk"],
  ["f.html", '<meta charset="utf-16">', "UTF-8"],
  ["g.html", '<meta charset="us-ascii"/>', "windows-1252"],
  ["h.html", '<meta charset="iso-8859-9">', "windows-1254"],
  ["i.html", '<meta charset="nonsense"><meta charset="latin1">', "windows-1252"],
  ["j.html", '<script src="a.js" charset="koi8-r"></script>', "UTF-8"],
  ["a.css", '@charset "iso-8859-1";', "windows-1252"],
  ["b.css", '/* */@charset "iso-8859-1";', "UTF-8"],
  ["a.po", 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-1\\n"\n', LATIN],
  ["a.tex", "\\documentclass{article}\n\\usepackage[latin1]{inputenc}\n", LATIN],
  ["b.tex", "\\usepackage[ansinew]{inputenc}\n", "windows-1252"],
];

Deno.test("a declaration counts where the file's own readers heed it", () => {
  using box = new Sandbox(Object.fromEntries(CASES));
  const jEdit = createEditor({ settings: null });
  for (const [name, , encoding] of CASES) {
    const found = jEdit.openFile(null, box.path(name)).getStringProperty("encoding");
    assert.equal(found.toLowerCase(), encoding.toLowerCase(), name);
  }
});

Deno.test("a declaration outranks the detector", () => {
  using box = new Sandbox({ "a.py": [...bytes("# coding: cp1251\n"), 0xe4] });
  const buffer = createEditor({ settings: null }).openFile(null, box.path("a.py"));
  assert.equal(buffer.getLineText(1), "д");
});

Deno.test("a file that declares ISO-2022 takes only ASCII", async () => {
  using box = new Calls({ "a.html": "<meta charset=iso-2022-jp>x\n" });
  assert.equal((await box.jed("replace x 日 -w ~/a.html")).code, 3);
  assert.equal((await box.run("replace x y -p ~/a.html")).out, "<meta charset=iso-2022-jp>y\n");
});

Deno.test("a mode that is set by hand makes its declarations count", async () => {
  const head = "# coding: koi8-r\n";
  using box = new Calls({
    ascii: `${head}x`,
    legacy: [...bytes(head), 0xc4, 0x78],
    utf8: `${head}éx`,
    named: `${head}x`,
  });
  const endAfter = async (name, flags = "") => {
    await box.run(`replace x а --mode python ${flags} -w ~/${name}`);
    return [...Deno.readFileSync(box.path(name)).subarray(head.length)];
  };

  await box.run("replace x xx -w ~/ascii", "replace xx x -w ~/ascii");
  assert.deepEqual(await endAfter("ascii"), [0xc1]);
  assert.deepEqual(await endAfter("legacy"), [0xc4, 0xc1]);
  assert.deepEqual(await endAfter("utf8"), [...bytes("éа")]);
  assert.deepEqual(await endAfter("named", "--encoding cp1251"), [0xe0]);
});
