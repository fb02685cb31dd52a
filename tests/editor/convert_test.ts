import assert from "node:assert/strict";
import { convert, createEditor } from "../../mod.ts";
import { codecNamed } from "../../src/io/encodings.ts";
import { bytes, ROOT, Sandbox, scenario } from "../support.ts";

const coded = (text, encoding) => codecNamed(encoding).encode(text).slice();
const ZURICH = coded("Zürich\r\nb", "latin1");

/** Checks the saved bytes after the conversion, and after an undo and a redo of it. */
function check(before, conversion, after, { name = "f.txt", config = "" } = {}) {
  using box = new Sandbox({ [name]: before, ".editorconfig": `root = true\n[*]\n${config}\n` });
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  const buffer = jEdit.openFile(view, box.path(name));
  const saved = () => {
    buffer.save(view, null);
    return Deno.readFileSync(box.path(name));
  };

  try {
    convert(buffer, conversion);
  } catch (error) {
    assert.deepEqual(saved(), bytes(before));
    throw error;
  }
  assert.equal(buffer.isDirty(), String(bytes(before)) !== String(bytes(after)));
  assert.deepEqual(saved(), bytes(after));
  buffer.undo();
  assert.deepEqual(saved(), bytes(before));
  buffer.redo();
  assert.deepEqual(saved(), bytes(after));
}

Deno.test("line ends and the final newline", () => {
  check("a\r\n\r\nb\nc\r", { lineEnds: "lf" }, "a\n\nb\nc\n");
  check("a\r\nb\nc\r", { lineEnds: "crlf" }, "a\r\nb\r\nc\r\n");
  check("a\r\nb\n", { lineEnds: "cr" }, "a\rb\r");
  check("a", { lineEnds: "crlf", finalNewline: true }, "a\r\n");
  check("a\r\nb", { finalNewline: true }, "a\r\nb\r\n");
  check("", { finalNewline: true }, "");
  check("a\n\n", { finalNewline: false }, "a");
  check("ab\n".repeat(40_000), { lineEnds: "crlf" }, "ab\r\n".repeat(40_000));
});

Deno.test("encodings and byte-order marks", () => {
  check(ZURICH, { encoding: "UTF-8" }, "Zürich\r\nb");
  check("é😀\n", { encoding: "UTF-16BE" }, coded("\ufeffé😀\n", "UTF-16BE"));
  check("é\n", { encoding: "UTF-16LE", bom: false }, coded("é\n", "UTF-16LE"));
  check(coded("\ufeffé\r\n", "UTF-16LE"), { encoding: "UTF-8" }, "é\r\n");
  check("\ufeffé", { encoding: "UTF-8" }, "\ufeffé");
  check("\ufeffé", { encoding: "latin1" }, [0xe9]);
  check("\ufeffé", { bom: false }, "é");
  check("é", { bom: true }, "\ufeffé");
  check("ascii\n", { encoding: "latin1" }, "ascii\n");
  check("表示\n".repeat(20_000), { encoding: "cp932" }, coded("表示\n".repeat(20_000), "cp932"));
});

Deno.test("nothing is converted where something would be lost", () => {
  const all = { lineEnds: "crlf", encoding: "latin1" };
  assert.throws(() => check("é\n日\n", all), { exitCode: 2, message: /'日'.* line 2/ });
  assert.throws(() => check([...bytes("été café\n"), 0xff], all), {
    exitCode: 3,
    message: /line 2/,
  });
  assert.throws(() => check([0xff, 0xfe, 97, 0, 98], all), { exitCode: 3 });
  assert.throws(() => check(ZURICH, { bom: true }), /no byte-order mark/);
  assert.throws(() => check("a\n", { lineEnds: "dos" }), /lf, crlf or cr/);
});

Deno.test("a declaration follows the encoding", () => {
  const relabels = (name, template, from, to) =>
    check(
      coded(template.replace("@", from), "latin1"),
      { encoding: "UTF-8" },
      template.replace("@", to),
      { name },
    );
  relabels("a.py", "# coding: @\né", "latin-1", "UTF-8");
  relabels("a.xml", '<?xml version="1.0" encoding="@"?>é', "ISO-8859-1", "UTF-8");
  relabels("a.html", "<!-- é --><meta charset=@>", "latin1", "UTF-8");
  relabels("a.tex", "\\usepackage[@]{inputenc}é", "latin1", "utf8");
  relabels("a.yml", "# coding: @\né", "latin-1", "latin-1");
});

Deno.test("all that .editorconfig asks", () => {
  const asks = (config, before, after, name) =>
    check(before, { editorConfig: true }, after, { config, name });
  asks("charset = utf-8\nend_of_line = lf\ninsert_final_newline = true", ZURICH, "Zürich\nb\n");
  asks("charset = utf-8", "\ufeffa", "a");
  asks("charset = utf-8-bom", "a", "\ufeffa");
  asks("charset = latin1", "é", [0xe9]);
  asks("charset = utf-16le", "a", [0xff, 0xfe, 97, 0]);
  asks("trim_trailing_whitespace = true", "a \r\n\t\nb c ", "a\r\n\nb c");
  asks("trim_trailing_whitespace = false\nend_of_line = unset", "a \r\n", "a \r\n");
  asks("insert_final_newline = false", "a\n", "a");
  asks("indent_style = space\nindent_size = 2", "a\n\tb\n\t\tc\td\n", "a\n  b\n    c\td\n");
  asks("indent_style = space", "a:\n\tb\n", "a:\n\tb\n", "Makefile");
  asks("indent_style = tab", 'if a:\n  b = """\n  c"""\n', 'if a:\n\tb = """\n  c"""\n', "a.py");
  check("a\n", { editorConfig: true, lineEnds: "cr" }, "a\r", { config: "end_of_line = crlf" });
});

scenario(
  "a conversion is previewed, piped, saved, undone and redone across calls",
  { "f.txt": ZURICH },
  `jed convert --to UTF-8 --check f.txt || echo $?
  jed convert --to UTF-8 --fresh f.txt | jed insert 日 | jed text; echo
  jed convert --to UTF-8 -q f.txt; jed close f.txt || echo $?
  jed save f.txt; cat f.txt; echo
  jed undo -w f.txt; wc -c < f.txt; jed redo -w f.txt`,
  { out: "1\n日Zürich\r\nb\n3\nZürich\r\nb\n9\n", after: { "f.txt": "Zürich\r\nb" } },
);

scenario(
  "a tree is converted whole, and converting it again cannot garble it",
  { "t/a": ZURICH, "t/b": "plain\n" },
  `jed do 'convert --to UTF-8; insert 日' --encoding latin1 -w t
  jed convert --encoding latin1 --to UTF-8 -w t`,
  { code: 3, err: "UTF-8 already", after: { "t/a": "日Zürich\r\nb", "t/b": "日plain\n" } },
);

scenario(
  "only a session with a conversion is of version 2",
  { "f.txt": ZURICH },
  `jed convert --line-ends lf --fresh f.txt | cut -c1-8; jed convert --to UTF-8 --fresh f.txt | cut -c1-8`,
  { out: '{"jed":1\n{"jed":2\n' },
);

scenario(
  "sessions of version 2 open whole",
  {},
  `cd ${ROOT}/tests/fixtures/v2
  jed text < converted.json; jed undo < converted.json | jed undo -p | od -An -tx1
  jed redo -p < undone.json | od -An -tx1`,
  { out: "日Zürich\n 5a fc 72 69 63 68 0d 0a\n fe ff 00 e9 00 0a\n" },
);
