// Indenting, tabs and filling.
import assert from "node:assert/strict";
import { check, edit } from "../support.ts";

const PYTHON = { mode: "python" };

const C = { mode: "c", noTabs: true, indentSize: 2 };

const indented = (text, properties) => {
  const { textArea, buffer } = edit(text, properties);
  textArea.selectAll();
  textArea.indentSelectedLines();
  return buffer.getText();
};

Deno.test("indenting restores well-indented code from flat code", () => {
  for (
    const [mode, text] of [
      [
        "c",
        "int f(int a,\n  int b) {\n  for (;;)\n    if (a)\n      g();\n    else\n      h();\n#if X\n  /* a\n   * b\n   */\n  switch (a) {\n  case 1:\n    break;\n  }\n}\n",
      ],
      [
        "javascript",
        "foo(function () {\n  const a = [\n    1,\n  ];\n  if (/[{]/.test(a)) {\n    b();\n  } else {\n    c();\n  }\n});\n",
      ],
      ["ruby", "def f\n  a.each do\n    if x\n      1\n    else\n      2\n    end\n  end\nend\n"],
      [
        "shellscript",
        "if a; then\n  case $1 in\n    x)\n      b\n      ;;\n  esac\nelse\n  c\nfi\n",
      ],
      ["html", "<ul>\n  <li>a</li>\n  <br>\n  <li>\n    b\n  </li>\n</ul>\n"],
    ]
  ) assert.equal(indented(text.replace(/^ +/gm, ""), { ...C, mode }), text);
});

Deno.test("indenting keeps the meaning of Python and the text of strings", () => {
  assert.equal(
    indented("if a:\n  if b:\n   c\n  else:\n   d\ne = '''\n x\n'''\nf\n", PYTHON),
    "if a:\n    if b:\n        c\n    else:\n        d\ne = '''\n x\n'''\nf\n",
  );
  assert.throws(() => indented("a:\n  - b\n", { mode: "yaml" }), /no rules to indent/);
});

Deno.test("indenting reads each line a few times, however long the runs or deep the nesting", () => {
  const shapes = [
    ["c", (n) => `x;\n${"// c\n".repeat(n)}`],
    ["c", (n) => "{\n".repeat(n) + "}\n".repeat(n)],
    ["c", (n) => "}\n".repeat(n)],
    ["c", (n) => `if (a) {\n${"} else if (b) {\n".repeat(n)}}\n`],
    ["python", (n) => `if a:\n${"    b\n# c\n".repeat(n)}`],
  ];
  for (const [mode, textOf] of shapes) {
    const { textArea } = edit(textOf(1000), { mode });
    const { text } = textArea.pane;
    const read = text.line.bind(text);
    let reads = 0;
    text.line = (line) => {
      reads++;
      return read(line);
    };
    textArea.selectAll();
    textArea.indentSelectedLines();
    assert.ok(reads < 30 * text.lineCount, `${reads} reads for ${textOf(1)}`);
  }
});

Deno.test("shifting, tabs and filling", () => {
  check("«  a\n\nb|»", (t) => t.shiftIndentRight(), "«\t  a\n\n\tb|»");
  check("«\t  a\n b|»", (t) => t.shiftIndentLeft(), "«  a\nb|»");
  check("«\ta\tb|»", (t) => t.tabsToSpaces(), "    a   b|");
  check("a«\t»b«\t»日«\t|»c", (t) => t.tabsToSpaces(), "a   b   日  |c");
  check("«     a    b c|»", (t) => t.spacesToTabs(), "\t a\t  b c|");
  check("|  aaa bbb ccc\n  ddd\n\nx", (t) => t.formatParagraph(), "|  aaa bbb\n  ccc ddd\n\nx", {
    maxLineLen: 10,
  });
  check("|# aa bb cc\n# dd\n", (t) => t.formatParagraph(), "|# aa bb\n# cc dd\n", {
    ...PYTHON,
    maxLineLen: 8,
  });
});
