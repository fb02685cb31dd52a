// What the cases in jedit_test.ts cannot call. The answers are those of jEdit 5.5.
import assert from "node:assert/strict";
import {
  Abbrevs,
  CompleteWord,
  createEditor,
  GUIUtilities,
  HistoryModel,
  Macros,
  MiscUtilities,
  Segment,
  Selection,
} from "../../mod.ts";
import { check, edit } from "../support.ts";

Deno.test("a property takes arguments", () => {
  const jEdit = createEditor({ settings: null });
  const filled = ["x {0} {1} {2}", "it''s {0}", "it's {0}", "'{0}' {1}"].map((template) => {
    jEdit.setProperty("p", template);
    return jEdit.getProperty("p", ["A", 1234]);
  });
  assert.deepEqual(filled, ["x A 1,234 {2}", "it's A", "its {0}", "{0} 1,234"]);
  assert.equal(jEdit.getProperty("unset", ["A"]), null);
});

Deno.test("GUIUtilities asks with the text of a property", () => {
  const jEdit = createEditor({ settings: null, answers: ["2.0", "cancel", "maybe"] });
  const view = jEdit.getActiveView();
  const confirm = () => GUIUtilities.confirm(view, "ask", ["a.c"], Macros.YES_NO_CANCEL_OPTION, 3);
  jEdit.setProperty("ask.message", "Keep {0}?");

  assert.equal(GUIUtilities.input(view, "ask", ["a.c"], "1.0"), "2.0");
  assert.equal(confirm(), Macros.CANCEL_OPTION);
  assert.throws(confirm, /does not answer 'Keep a\.c\?/);
});

Deno.test("a history keeps its last 20 texts, each once", () => {
  const model = HistoryModel.getModel("test");
  for (let item = 0; item < 40; item++) model.addItem(String(item));
  for (const item of ["30", "", null]) HistoryModel.getModel("test").addItem(item);
  assert.deepEqual([model.getSize(), model.getItem(0), model.getItem(1)], [20, "30", "39"]);
  assert.throws(() => model.getItem(20), RangeError);
});

Deno.test("paths start from the working directory or the home folder", () => {
  assert.equal(MiscUtilities.constructPath(null, "x"), `${Deno.cwd()}/x`);
  assert.equal(MiscUtilities.constructPath("/a", "~/y"), `${Deno.env.get("HOME")}/y`);
  assert.equal(MiscUtilities.constructPath("/a", "/b", "../c"), "/c");
});

Deno.test("the word before the caret is completed or expanded, or it is an error", () => {
  const complete = (textArea) => CompleteWord.completeWord(textArea.getView());
  const expand = (textArea) => Abbrevs.expandAbbrev(textArea.getView(), true);
  check("foobar foobaz fo|", complete, "foobar foobaz fooba|");
  check("foo_bar f|x", complete, "foo_bar foo_bar|x");
  check("a fn|", expand, "a function|", { "abbrev.fn": "function" });
  assert.throws(() => complete(edit("Foobar fo|").textArea), /no word/);
  assert.throws(() => expand(edit("fn|").textArea), /no abbreviation/);
});

Deno.test("columns, positions and segments", () => {
  const { buffer } = edit("|\tab", { tabSize: 4 });
  const out = [0];
  const segment = new Segment();
  const indexes = [0, 2, 4, 5, 6].map((column) => buffer.getOffsetOfVirtualColumn(0, column, out));
  assert.deepEqual([indexes, out], [[0, 1, 1, 2, -1], [6]]);
  assert.deepEqual([buffer.getCurrentIndentForLine(0, out), out], [4, [1]]);

  const position = buffer.createPosition(1);
  buffer.getLineText(0, 1, segment);
  buffer.insert(1, segment);
  assert.deepEqual([buffer.getText(), position.getOffset()], ["\tabab", 3]);
});

Deno.test("each form of a selection's constructor gives its region", () => {
  const { buffer, textArea } = edit("|abc\nd\nefg");
  const textOf = (selection) => textArea.getSelectedText(selection);
  assert.equal(textOf(new Selection.Rect(0, 1, 2, 8)), "b\n\nf");
  assert.equal(textOf(new Selection.Rect(buffer, 0, 1, 1, 3)), "bc\n");
  assert.equal(textOf(new Selection.Range(new Selection.Rect(1, 5))), "bc\nd");
});

Deno.test("a selection by its index, and rectangles made by moving", () => {
  const { textArea } = edit("«a»b«c|»");
  assert.equal(textArea.getSelection(1).getStart(), 2);
  assert.throws(() => textArea.getSelection(2), RangeError);
  check("a|bc\ndef", (textArea) => {
    textArea.toggleRectangularSelectionEnabled();
    textArea.goToNextLine(true);
    textArea.goToNextCharacter(true);
  }, "a⟦bc\nde|⟧f");
});
