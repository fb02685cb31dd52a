import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import { parseProperties, updateProperties } from "../../src/props/properties_file.ts";
import fc from "../fast_check.ts";
import { Sandbox } from "../support.ts";

Deno.test("properties files read as Java reads them", () => {
  const source =
    "# note \\\n! other\n a = 1 \nb:2\nc 3\nd\nlong=x\\\r\n   y\\\\\nk\\ e\\=y=\\u00e9\\t\\#\n";
  assert.deepEqual(Object.fromEntries(parseProperties(source, "p")), {
    a: "1 ",
    b: "2",
    c: "3",
    d: "",
    long: "xy\\",
    "k e=y": "é\t#",
  });
  assert.throws(() => parseProperties("a=1\nb=C:\\users", "p"), /p:2: \\u needs four hex digits/);
});

Deno.test("any property survives being written into any file, and the others stay", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab=:#! \t\n\r\\é", "😀") });
  fc.assert(
    fc.property(text, text, text, (source, name, value) => {
      const updated = updateProperties(source, "p", new Map([[name, value]]));
      assert.deepEqual(
        parseProperties(updated, "p"),
        parseProperties(source, "p").set(name, value),
      );
    }),
    { numRuns: 5000 },
  );
});

Deno.test("the editor's layers are built-in, site, user and temporary", () => {
  using box = new Sandbox({
    "site/properties": "buffer.tabSize=2\na=site\nb=site\n",
    "user/properties": "# mine\nb=user\nc=user\n",
  });
  const make = () => createEditor({ settings: box.path("user"), site: box.path("site") });
  const jEdit = make();
  const other = make();
  jEdit.setTemporaryProperty("c", "temporary");
  assert.deepEqual(
    ["buffer.indentSize", "buffer.tabSize", "a", "b", "c", "d"].map((name) =>
      jEdit.getProperty(name)
    ),
    ["4", "2", "site", "user", "temporary", null],
  );
  jEdit.setColorProperty("color", { red: 255, green: 0, blue: 16 });
  other.setFontProperty("font", { family: "Mono", size: 12, style: 1 });
  jEdit.saveSettings();
  other.saveSettings();
  assert.equal(
    box.read("user/properties"),
    "# mine\nb=user\nc=user\ncolor=\\#ff0010\nfont=Mono\nfontsize=12\nfontstyle=1\n",
  );
  assert.deepEqual(make().getColorProperty("color"), { red: 255, green: 0, blue: 16 });
  assert.deepEqual(make().getFontProperty("font"), { family: "Mono", size: 12, style: 1 });
  assert.deepEqual([
    jEdit.getColorProperty("a"),
    jEdit.getIntegerProperty("a", 7),
    jEdit.getBooleanProperty("a"),
  ], [null, 7, false]);
});

Deno.test("a buffer's layers are editor, mode, .editorconfig, buffer-local and by hand", () => {
  using box = new Sandbox({
    ".editorconfig": "root = true\n[{c,d}.py]\ntab_width = 5\nend_of_line = crlf\n",
    "a.c": "",
    "b.py": "",
    "c.py": "",
    "d.py": `${"\n".repeat(30)}# :tabSize=6:indentSize=0:\n${"\n".repeat(9)}`,
    "e.py": `${"\n".repeat(10)}# :tabSize=6:\n${"\n".repeat(10)}`,
  });
  const jEdit = createEditor({ settings: null });
  jEdit.setIntegerProperty("buffer.tabSize", 2);
  jEdit.setIntegerProperty("mode.python.tabSize", 3);
  const buffers = ["a.c", "b.py", "c.py", "d.py", "e.py"].map((name) =>
    jEdit.openFile(null, box.path(name))
  );
  assert.deepEqual(buffers.map((buffer) => buffer.getTabSize()), [2, 3, 5, 6, 3]);
  assert.deepEqual(buffers.slice(2, 4).map((buffer) => buffer.getStringProperty("lineSeparator")), [
    "\r\n",
    "\n",
  ]);
  buffers[3].setProperty("tabSize", 7);
  assert.deepEqual([
    buffers[3].getTabSize(),
    buffers[3].getProperty("tabSize"),
    buffers[3].getIndentSize(),
  ], [7, 7, 4]);
  assert.throws(() => buffers[3].setStringProperty("tabSize", "wide"), /from 1 to 256/);
});
