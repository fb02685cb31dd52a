// Blocks, folds and scrolling.
import assert from "node:assert/strict";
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
