// Selected lines that become selections only on demand, against those made at once.
import assert from "node:assert/strict";
import { LineSpans } from "../../src/selection/line_spans.ts";
import { DEFER_ABOVE } from "../../src/selection/pane.ts";
import { linesSelection } from "../../src/selection/selection.ts";
import fc from "../fast_check.ts";
import { edit } from "../support.ts";

const ACTIONS = {
  deleteLine: ({ textArea }) => textArea.deleteLine(),
  comment: ({ textArea }) => textArea.comment(),
  indent: ({ textArea }) => textArea.shiftIndentRight(),
  type: ({ textArea }) => textArea.setSelectedText("x"),
  insert: ({ buffer }) => buffer.insert(0, "new\n"),
  remove: ({ buffer }) => buffer.remove(0, buffer.getLength() >> 2),
  undo: ({ buffer }) => buffer.undo(),
};

function after(text, actions, select) {
  const editor = edit(text, { mode: "python" });
  const { textArea, buffer } = editor;
  select(textArea.pane);
  for (const name of actions) ACTIONS[name](editor);
  const selections = textArea.getSelection().map((
    { start, end, isLines },
  ) => [start, end, isLines]);
  return JSON.stringify([buffer.getText(), textArea.getCaretPosition(), selections]);
}

Deno.test("deferred lines act as their selections do", () => {
  const line = fc.tuple(fc.constantFrom("", "a", "  b", "# c"), fc.boolean());
  const cases = fc.tuple(
    fc.array(line, { minLength: 7, maxLength: 7 }),
    fc.array(fc.constantFrom(...Object.keys(ACTIONS)), { minLength: 1, maxLength: 3 }),
  );
  for (const [pattern, actions] of fc.sample(cases, 40)) {
    const lines = Array(DEFER_ABOVE + 1).fill([["d", true], ...pattern]).flat();
    const text = lines.map(([content]) => content).join("\n");
    const spans = lines.flatMap(([, isChosen], at) => isChosen ? [[at, at]] : []);

    const deferred = after(text, actions, (pane) => {
      pane.selectLines(LineSpans.from(spans));
      assert.ok(pane.selections.deferredLines);
    });
    const made = after(text, actions, (pane) => {
      pane.selectAll(spans.map((span) => linesSelection(pane.text, ...span)));
    });
    assert.ok(deferred === made, JSON.stringify([pattern, actions]));
  }
});
