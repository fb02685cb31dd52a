// Typing and deleting, at carets, ranges and rectangles.
import assert from "node:assert/strict";
import { Selection } from "../../mod.ts";
import fc from "../fast_check.ts";
import { check, edit } from "../support.ts";

const PYTHON = { mode: "python" };

const C = { mode: "c", noTabs: true, indentSize: 2 };

Deno.test("motions and deletions keep characters whole", () => {
  for (
    const character of ["😀", "e\u0301", "👩‍👩‍👧", "🇫🇷", "👍🏽", "한", "\u1112\u1161\u11ab", "日\u0301"]
  ) {
    check(`a|${character}b`, (t) => t.goToNextCharacter(), `a${character}|b`);
    check(`a${character}|b`, (t) => t.goToPrevCharacter(), `a|${character}b`);
    check(`a|${character}b`, (t) => t.delete(), "a|b");
    check(`a${character}|b`, (t) => t.backspace(), "a|b");
  }
  check("|cafe\u0301 x", (t) => t.goToNextWord(), "cafe\u0301| x");
  check("🇫🇷🇩🇪|", (t) => t.backspace(), "🇫🇷|");
  check("abcd|\n日本語", (t) => t.goToNextLine(), "abcd\n日本|語");
});

Deno.test("rectangles add no stray blanks", () => {
  check("a⟦bc\n\n\tx\nefg|⟧h", (t) => t.delete(), "a⟦\n\n\tx\ne|⟧h");
  check("a⟦bc\nd\nefg|⟧h", (t) => t.toUpperCase(), "aBC\nd\neFG|h");
  check("ab⟦cd\n日本\nefgh|⟧", (t) => t.delete(), "ab⟦\n日\nef|⟧");
  check("ab⟦c\nd\nefg|⟧", (t) => t.setSelectedText(""), "ab\nd\nef|");
});

Deno.test("typing goes to each selection, and to each line of a rectangle", () => {
  check("«a»b«c|»d", (t) => t.userInput("xy"), "xy«»bxy«|»d");
  check("ab⟦c\nd\nefg|⟧h", (t) => t.userInput("xy"), "abxy⟦\nd xy\nefxy|⟧h");
  check("ab⟦\n\ncd|⟧", (t) => t.backspace(), "a⟦\n\nc|⟧");
});

Deno.test("selections follow edits, so a loop can replace each", () => {
  check(
    "«a» «bb» «c|»",
    (t) => t.getSelection().forEach((one) => t.setSelectedText(one, `<${t.getSelectedText(one)}>`)),
    "<a> <bb> <c>|",
  );
  check(
    "|abcdef",
    (t) =>
      t.addToSelection([
        new Selection.Range(3, 5),
        new Selection.Range(0, 2),
        new Selection.Range(2, 3),
      ]),
    "«|abcde»f",
  );
  const { textArea, buffer } = edit("a⟦bc\nd\nefg|⟧h");
  const [rect] = textArea.getSelection();
  assert.deepEqual([
    rect.getStartLine(),
    rect.getEndLine(),
    rect.getStart(buffer, 1),
    rect.getEnd(buffer, 2),
  ], [0, 2, 5, 9]);
});

Deno.test("thousands of selections added in any order end up sorted and merged", () => {
  const { textArea } = edit("x".repeat(12_000));
  for (let step = 0; step < 3000; step++) {
    textArea.addToSelection(new Selection.Range(step * 7 % 3000 * 4, step * 7 % 3000 * 4 + 2));
  }
  textArea.addToSelection(new Selection.Range(1, 5));
  assert.deepEqual(
    textArea.getSelection().map((one) => one.getEnd()),
    Array.from({ length: 2999 }, (_, at) => at * 4 + 6),
  );
});

Deno.test("typing indents, expands abbreviations and wraps", () => {
  check(
    "|",
    (t) => t.userInput("if (a) {\nif (b)\nc();\nd();\n}"),
    "if (a) {\n  if (b)\n    c();\n  d();\n}|",
    C,
  );
  check("|", (t) => t.userInput("if a:\nb\nelse:\nc"), "if a:\n    b\nelse:\n    c|", PYTHON);
  check("|", (t) => t.userInput("if a then\nb()\nend\nc"), "if a then\n\tb()\nend\nc|", {
    mode: "lua",
  });
  check("  a|", (t) => t.userInput("\n\nb"), "  a\n\n  b|");
  check("  a|", (t) => t.userInput("\nb"), "  a\nb|", { autoIndent: "none" });
  check("|", (t) => t.userInput("btw, btw "), "btw, by the way |", { "abbrev.btw": "by the way" });
  check("  aaa bbb|", (t) => t.userInput(" ccc ddd eee"), "  aaa bbb\n  ccc ddd\n  eee|", {
    wrap: "hard",
    maxLineLen: 10,
  });
  check("a|b", (t) => t.userInput("\t"), "a   |b", { noTabs: true });
  check("a|", (t, buffer) => {
    for (const key of "xyz") t.userInput(key);
    buffer.undo(t);
  }, "a|");
});

Deno.test("a rectangle keeps its lines when an earlier selection takes lines away", () => {
  check("«a\nb\n»c\nd⟦e\nfg|⟧", (t) => t.userInput("x"), "x«»c\ndx⟦\nfx|⟧");
  check("«a\nb\n»c\nd⟦e\nfg|⟧", (t) => t.delete(), "«»c\nd⟦\nf|⟧");
});

Deno.test("a rectangle that reaches past its corners into a range is edited once", () => {
  check("«ab»c⟦d\ne|⟧fgh", (t) => t.toUpperCase(), "ABCd\ne|FGh");
  check("«ab»c⟦d\ne|⟧fgh", (t) => t.setSelectedText("-"), "-d\ne-|h");
  const { textArea, buffer } = edit("⟦a⟧b«c|»");
  assert.throws(() => textArea.setSelectedText("1\n2"), /more lines than the rectangle/);
  assert.equal(buffer.getText(), "abc");
});

Deno.test("any edit of any mix of ranges and rectangles works, and can be undone", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "bc", " ", "\t", "\n"),
    minLength: 9,
    maxLength: 30,
  });
  const region = fc.tuple(fc.constantFrom("Range", "Rect"), fc.nat(), fc.nat(9));
  const method = fc.constantFrom(
    ..."userInput delete backspace deleteWord toUpperCase tabsToSpaces rangeComment".split(" "),
  );
  fc.assert(
    fc.property(
      text,
      fc.array(region, { maxLength: 5 }),
      fc.array(method, { maxLength: 4 }),
      (text, regions, methods) => {
        const { textArea, buffer } = edit(text, C);
        for (const [kind, at, length] of regions) {
          const start = at % text.length;
          textArea.addToSelection(
            new Selection[kind](start, Math.min(start + length, text.length)),
          );
        }
        buffer.beginCompoundEdit();
        for (const method of methods) {
          textArea[method]("z");
          const edges = [
            0,
            ...textArea.getSelection().flatMap((one) => [one.getStart(), one.getEnd()]),
            buffer.getLength(),
          ];
          assert.deepEqual(edges, edges.toSorted((a, b) => a - b));
        }
        buffer.endCompoundEdit();
        if (buffer.getText() !== text) buffer.undo(textArea);
        assert.equal(buffer.getText(), text);
      },
    ),
    { numRuns: 10_000 },
  );
});
