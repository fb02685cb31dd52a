// Blocks, folds and scrolling.
import assert from "node:assert/strict";
import { collapse, expandEach } from "../../src/selection/folding.ts";
import { check, edit } from "../support.ts";

const C = { mode: "c", noTabs: true, indentSize: 2 };

Deno.test("blocks grow outwards, and pass over strings and comments", () => {
  check('f(")", /* ( */ |b)', (t) => t.selectBlock(), 'f«(")", /* ( */ b)|»', C);
  check(
    "g(f(|a) c)",
    (t) => {
      t.selectBlock();
      t.selectBlock();
    },
    "g«(f(a) c)|»",
    C,
  );
  check('f("a (|b) c")', (t) => t.selectBlock(), 'f("a «(b)|» c")', C);
});

Deno.test("a fold takes all of a header that spans lines, from any line of it or its body", () => {
  const cases = [
    ["python", "def h(\n    a,\n):\n    go()"],
    ["python", "def h(\n    a,\n) -> tuple[\n    int,\n]:  # why\n\n    go()"],
    ["python", "def h(a,\n      b):\n    go()"],
    ["typescript", "function f({\n  a,\n}: {\n  a: number;\n}): void {\n  go();", "\n}"],
    ["typescript", "function f<\n  T,\n>(\n  a: T,\n): T {\n  go();", "\n}"],
    ["c", "int f(int a,\n      int b)\n{\n  go();", "\n}"],
    ["java", "void f(\n  int a\n)\n  throws E\n{\n  go();", "\n}"],
    ["rust", "fn f<T>(a: T) -> T\nwhere\n    T: Copy,\n{\n    a", "\n}"],
    ["go", "func f(\n\ta int,\n) (\n\tint,\n) {\n\treturn a", "\n}"],
  ];
  for (const [mode, whole, closer = ""] of cases) {
    const { textArea } = edit(`x = 1;\n${whole}${closer}\nz = 1;\n`, { mode });
    for (const line of whole.split("\n").keys()) {
      textArea.selectFoldAt(line + 1);
      assert.equal(textArea.getSelectedText(), whole, `line ${line} of ${whole}`);
    }
  }
});

Deno.test("a fold stops at a line that begins another", () => {
  const js = { mode: "javascript" };
  const select = (t) => t.selectFold();
  check("|if (a) {\n  b;\n} else {\n  c;\n}", select, "«if (a) {\n  b;|»\n} else {\n  c;\n}", js);
  check(
    "|f(() => {\n  b;\n}).g(() => {\n  c;\n})",
    select,
    "«f(() => {\n  b;|»\n}).g(() => {\n  c;\n})",
    js,
  );
  check("|f(\n  b,\n);\n{\n  c;\n}", select, "«f(\n  b,|»\n);\n{\n  c;\n}", js);
});

Deno.test("folds and narrowing hide lines from motions and virtual numbers", () => {
  const { textArea, buffer } = edit("|a\n b\n c\nd\n e\nf");
  assert.equal(textArea.collapseFold(), true);
  assert.deepEqual([1, 2, 3].map((line) => textArea.virtualToPhysical(line)), [3, 4, 5]);
  assert.deepEqual([0, 2, 3].map((line) => textArea.physicalToVirtual(line)), [0, 0, 1]);
  textArea.goToNextLine();
  assert.equal(textArea.getCaretLine(), 3);
  buffer.insert(0, "top\n");
  assert.equal(textArea.virtualToPhysical(2), 4);
  textArea.narrow(4, 5);
  assert.deepEqual([textArea.getVirtualLineCount(), textArea.virtualToPhysical(0)], [2, 4]);
  textArea.setCaretPosition(buffer.getLineStartOffset(2));
  assert.equal(textArea.getVirtualLineCount(), 7);
});

Deno.test("scrolling moves a view of 25 lines", () => {
  const { textArea, buffer } = edit(`|${"line\n".repeat(59)}`);
  const firstAfter = (act) => {
    act();
    return textArea.getFirstLine();
  };
  assert.equal(firstAfter(() => textArea.scrollDownPage()), 24);
  assert.equal(firstAfter(() => textArea.scrollUpLine()), 23);
  assert.equal(firstAfter(() => textArea.setFirstLine(59)), 35);
  assert.equal(firstAfter(() => textArea.scrollToCaret()), 0);
  assert.equal(firstAfter(() => textArea.scrollTo(buffer.getLineStartOffset(25), false)), 1);
  assert.equal(firstAfter(() => textArea.scrollTo(buffer.getLineStartOffset(25), true)), 4);
  textArea.goToFirstVisibleLine();
  assert.equal(textArea.getCaretLine(), 7);
  textArea.goToLastVisibleLine();
  assert.equal(textArea.getCaretLine(), 25);
  assert.equal(firstAfter(() => textArea.centerCaret()), 13);
});

Deno.test("a block is found past unclosed brackets and brackets of other kinds", () => {
  check("{ [ (a) |b }", (t) => t.selectBlock(), "«{ [ (a) b }|»", C);
  check('f("(", "a|", ")")', (t) => t.selectBlock(), 'f«("(", "a", ")")|»', C);
});

Deno.test("expanding opens the folds at each run of lines, and with fully those inside", () => {
  const visibleAfter = (groups, fully) => {
    const { textArea } = edit("a\n b\n  c\nd\n e\nf\n g");
    for (const line of [1, 0, 3, 5]) textArea.collapseFold(line);
    expandEach(textArea.pane, groups, fully);
    return [..."abcdefg"].filter((_, line) => textArea.pane.hidden.isVisible(line)).join("");
  };
  assert.equal(visibleAfter([[0, 0], [5, 5]], false), "abdfg");
  assert.equal(visibleAfter([[0, 0]], true), "abcdf");
});

Deno.test("collapsing passes over lines that are in no fold, and finds the folds after them", () => {
  const { pane } = edit(" a\n b\nc\n d").textArea;
  assert.equal(collapse(pane, [0, 1]), false);
  assert.equal(collapse(pane, [0, 1, 3]), true);
  assert.deepEqual([0, 1, 2, 3].filter((line) => pane.hidden.isVisible(line)), [0, 1, 2]);
});
