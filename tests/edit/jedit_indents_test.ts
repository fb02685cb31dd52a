import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import { check, readLines, Sandbox } from "../support.ts";

// `widths` are those of a running jEdit 5.5. `jed` has jed's for the lines where it differs.
Deno.test("each line is indented as far as jEdit would", () => {
  using box = new Sandbox();
  for (const { file, text, props, widths, jed } of readLines("jedit_indents.jsonl")) {
    box.write(file, text);
    const buffer = createEditor({ settings: null }).openFile(null, box.path(file));
    for (const [name, value] of Object.entries(props)) buffer.setProperty(name, value);

    const got = widths.map((_, line) => {
      const isChanged = buffer.indentLine(line);
      const width = buffer.getCurrentIndentForLine(line);
      if (isChanged) buffer.undo();
      return width;
    });
    assert.deepEqual(got, Object.assign(widths, jed), text);
  }
});

Deno.test("a break before a Python statement leaves it in its block", () => {
  const enter = (textArea) => textArea.insertEnterAndIndent();
  const python = { mode: "python" };
  check("if a:\n  if b:\n    c\n  |d", enter, "if a:\n  if b:\n    c\n  \n  |d", python);
  check("if a:\n|  b", enter, "if a:\n\n  |b", python);
});
