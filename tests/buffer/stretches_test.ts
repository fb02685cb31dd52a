// The blocked list against a plain array, and the selections and markers that it holds.
import assert from "node:assert/strict";
import { Selection } from "../../mod.ts";
import { Changes } from "../../src/buffer/changes.ts";
import { Stretch, Stretches } from "../../src/buffer/stretches.ts";
import fc from "../fast_check.ts";
import { check, edit } from "../support.ts";

const spanOf = ({ start, end }) => [start, end];

Deno.test("stretches move as they would in a plain array, and those taken out stay put", () => {
  const step = fc.tuple(
    fc.constantFrom("add", "add", "drop", "edit"),
    fc.nat(90),
    fc.nat(5),
    fc.nat(9),
  );
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 3 }),
      fc.array(step, { size: "max", maxLength: 80 }),
      (blockSize, steps) => {
        const list = new Stretches(blockSize);
        const gone = [];
        let model = [];
        for (const [kind, from, length, inserted] of steps) {
          const to = from + length;
          const touches = ([start, end]) => end >= from && start <= to;
          assert.deepEqual(list.within(from, to).map(spanOf), model.filter(touches));
          if (kind === "edit") {
            const changes = Changes.of(from, to, "x".repeat(inserted + 1));
            list.follow(changes, (touched) => {
              for (const one of touched) {
                [one.start, one.end] = spanOf(one).map((at) => changes.map(at));
              }
              return touched;
            });
            model = model.map((span) => span.map((at) => changes.map(at)));
          } else {
            const added = kind === "add" ? [[from, to]] : [];
            list.revise(from, to, (old) => {
              gone.push(...old.map((one) => [one, spanOf(one)]));
              return added.map((span) => new Stretch(...span));
            });
            model = [
              ...model.filter(([, end]) => end < from),
              ...added,
              ...model.filter(([start]) => start > to),
            ];
          }
          assert.deepEqual(list.all.map(spanOf), model);
          assert.equal(list.size, model.length);
        }
        for (const [one, span] of gone) assert.deepEqual(spanOf(one), span);
      },
    ),
    { numRuns: 500 },
  );
});

Deno.test("thousands of selections and markers follow an edit made at each", () => {
  const count = 3000;
  const { buffer, textArea } = edit("abc\n".repeat(count));
  for (let step = 0; step < count; step++) {
    const start = step * 7 % count * 4;
    textArea.addToSelection(new Selection.Range(start + 1, start + 2));
    buffer.addMarker(null, start + 2);
  }
  for (const selection of textArea.getSelection()) buffer.insert(selection.getStart(), "(");
  for (const marker of buffer.getMarkers().reverse()) buffer.insert(marker.getPosition() + 1, ")");
  assert.equal(buffer.getText(), "a(bc)\n".repeat(count));
  assert.equal(textArea.getSelectedText(""), "b".repeat(count));
  assert.deepEqual(
    buffer.getMarkers().map((marker) => marker.getPosition()),
    Array.from({ length: count }, (_, line) => line * 6 + 3),
  );
});

Deno.test("a selection given to a second pane stays apart from the first", () => {
  const { view, buffer, textArea } = edit("ab «cd|»");
  view.splitVertically();
  view.getTextArea().addToSelection(textArea.getSelection());
  buffer.insert(0, "x");
  assert.deepEqual(view.getTextAreas().map((one) => one.getSelectedText()), ["cd", "cd"]);
});

Deno.test("carets that a deletion brings together become one", () => {
  check("«a»b«c|»d", (t) => {
    t.userInput("x");
    t.backspace();
    t.backspace();
  }, "«|»d");
});
