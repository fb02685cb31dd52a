// What .editorconfig and a file's own lines say of indentation, and the rest of .editorconfig.
import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import { bytes, Sandbox } from "../support.ts";

function opened(name, content, config, read, properties = {}) {
  using box = new Sandbox({ [name]: content, ".editorconfig": `root = true\n[*]\n${config}\n` });
  const jEdit = createEditor({ settings: null });
  for (const [key, value] of Object.entries(properties)) jEdit.setProperty(key, value);
  return read(jEdit.openFile(null, box.path(name)), box);
}

/** What one more level puts before an unindented line. */
const levelOf = (name, content, config = "", properties = {}) =>
  opened(name, `x\n${content}`, config, (buffer) => {
    const { noTabs, indentSize, tabSize } = buffer.file.options;
    const tabs = noTabs ? 0 : Math.floor(indentSize / tabSize);
    return "\t".repeat(tabs) + " ".repeat(indentSize - tabs * tabSize);
  }, properties);

Deno.test("a file's own indentation outranks the mode's default", () => {
  assert.equal(levelOf("a.py", "if a:\n\tb\n"), "\t");
  assert.equal(levelOf("a.rb", "if a\n\tb\nend\n"), "\t");
  assert.equal(levelOf("a.py", "if a:\n  if b:\n    c\n"), "  ");
  assert.equal(
    levelOf("a.c", "/*\n * a\n * b\n */\nf() {\n   g(a,\n     b,\n     c);\n}\n"),
    "   ",
  );
  assert.equal(levelOf("a.py", 'mk = """\n\ta\n\tb\n"""\nif a:\n  b\n'), "  ");
  assert.equal(levelOf("a.py", ""), "    ");
});

Deno.test("make keeps its tabs and YAML its spaces", () => {
  assert.equal(levelOf("Makefile", "A = a \\\n    b \\\n    c\n"), "\t");
  assert.equal(levelOf("a.yml", "a: |\n\tb\n"), "  ");
  assert.equal(levelOf("Makefile", "a:\n\tb\n", "indent_style = space\nindent_size = 2"), "\t");
  assert.equal(levelOf("a.yml", "a:\n  b: 1\n", "indent_style = tab"), "  ");
  assert.equal(levelOf("a.yml", "a:\n  b: 1\n", "indent_style = space\nindent_size = 4"), "    ");
});

Deno.test("a setting outranks the file's own indentation", () => {
  assert.equal(levelOf("a.py", "if a:\n\tb\n", "indent_style = space"), "    ");
  assert.equal(levelOf("a.py", "if a:\n  b\n", "indent_style = space"), "  ");
  assert.equal(levelOf("a.py", "if a:\n  b\n", "indent_size = 3"), "   ");
  assert.equal(levelOf("a.py", "if a:\n\tb\n", "", { "mode.python.noTabs": "true" }), "    ");
  assert.equal(levelOf("a.txt", "a\n  b\n", "", { "buffer.noTabs": "false" }), "\t");
});

Deno.test("indentation in .editorconfig follows its spec", () => {
  assert.equal(levelOf("a.rb", "", "indent_style = tab"), "\t");
  assert.equal(levelOf("a.rb", "a\n  b\n", "indent_style = TAB\ntab_width = 8"), "\t");
  assert.equal(levelOf("a.rb", "", "indent_style = tab\nindent_size = 3"), "\t");
  assert.equal(levelOf("a.rb", "", "indent_style = tab\nindent_size = unset"), "\t");
  assert.equal(levelOf("a.rb", "", "indent_style = space\nindent_size = tab"), "    ");
  assert.equal(levelOf("a.rb", "", "indent_size = tab\ntab_width = 3"), "   ");
  assert.equal(levelOf("a.rb", "", "indent_style = tab\n[*.rb]\nindent_style = unset"), "  ");
  assert.equal(levelOf("a.rb", "", "indent_size = wide\nindent_style = both"), "  ");
});

Deno.test("a charset is for what the bytes leave open", () => {
  const withAccent = (charset, content) =>
    opened("f", content, `charset = ${charset}`, (buffer, box) => {
      buffer.insert(0, "é");
      buffer.save(null, null);
      return [...Deno.readFileSync(box.path("f"))];
    });

  assert.deepEqual(withAccent("latin1", "a"), [0xe9, 97]);
  assert.deepEqual(withAccent("latin1", "é"), [...bytes("éé")]);
  assert.deepEqual(withAccent("utf-8", [0xe9]), [0xe9, 0xe9]);
  assert.deepEqual(withAccent("utf-8-bom", ""), [...bytes("\ufeffé")]);
  assert.deepEqual(withAccent("utf-8-bom", "a"), [...bytes("éa")]);
  assert.deepEqual(withAccent("utf-16be", ""), [0xfe, 0xff, 0, 0xe9]);
  assert.deepEqual(withAccent("utf-16le", [0xe5, 0x65, 10, 0]), [0xe9, 0, 0xe5, 0x65, 10, 0]);
  assert.deepEqual(withAccent("utf-16le", "ab"), [...bytes("éab")]);
  assert.deepEqual(withAccent("latin1\n[f]\ncharset = unset", "a"), [...bytes("éa")]);
});

Deno.test("trim_trailing_whitespace is a property", () => {
  const trims = (config) =>
    opened("a.md", "", config, (buffer) => buffer.file.options.trimsTrailingWhiteSpace);
  assert.deepEqual([trims("trim_trailing_whitespace = false"), trims("")], [false, true]);
});

Deno.test("a .editorconfig may begin with a byte-order mark, and root ends the search", () => {
  using box = new Sandbox({
    ".editorconfig": "[*]\ntab_width = 7\n",
    "d/.editorconfig": "\ufeffroot = true\r\n[*]\r\nmax_line_length = 50\r\n",
    "d/f": "",
  });
  const { options } = createEditor({ settings: null }).openFile(null, box.path("d/f")).file;
  assert.deepEqual([options.tabSize, options.maxLineLength], [4, 50]);
});
