// Cases answered by a running jEdit 5.5.
import assert from "node:assert/strict";
import { createEditor, Selection } from "../../mod.ts";
import { readLines, Sandbox } from "../support.ts";

/** Where jed differs on purpose, with its own answer. docs/differences.md gives the reasons. */
const DIFFERENCES = {
  "select/selectBlock/355": { caret: 146, selections: [{ range: [130, 146] }] },
  "select/selectBlock/356": { caret: 153, selections: [{ range: [114, 153] }] },
  "select/selectBlock/357": { selections: [{ range: [78, 132] }] },
  "select/removeFromSelection/440": { selections: [{ range: [4, 10] }] },
  "edit/setSelectedText/647": { caret: 199 },
  "edit/setSelectedText/652": { caret: 43 },
  "edit/setSelectedText/655": { caret: 117 },
  "comment/rangeComment/750": (jEdit) => ({
    text: jEdit.text.replace("/* ex */", "ex"),
    caret: 47,
  }),
};

const argument = (value) =>
  value?.range
    ? new Selection.Range(...value.range)
    : value?.rect
    ? new Selection.Rect(...value.rect)
    : value;

function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (value?.getShortcut) return [value.getShortcut(), value.getPosition()];
  if (!(value instanceof Selection)) return value ?? null;
  return {
    [value instanceof Selection.Rect ? "rect" : "range"]: [value.getStart(), value.getEnd()],
  };
}

function play(box, { file, text, props, steps }) {
  box.write(file, text);
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  const objects = { buffer: jEdit.openFile(view, box.path(file)), textArea: view.getTextArea() };
  for (const [name, value] of Object.entries(props)) {
    objects.buffer.setStringProperty(name, String(value));
  }
  const returns = steps.map(([call, ...args]) => {
    const [object, method] = call.split(".");
    const value = objects[object][method](...args.map(argument));
    return method.startsWith("get") ? plain(value) : null;
  });
  const { buffer, textArea } = objects;
  return {
    text: buffer.getText(),
    caret: textArea.getCaretPosition(),
    selections: plain(textArea.getSelection()),
    markers: plain(buffer.getMarkers()),
    returns,
  };
}

for (
  const [group, cases] of Map.groupBy(
    readLines("jedit_cases.jsonl"),
    ({ id }) => id.replace(/\/\d+$/, ""),
  )
) {
  Deno.test(`as jEdit: ${group}`, () => {
    using box = new Sandbox();
    for (const one of cases) {
      const own = DIFFERENCES[one.id];
      const got = play(box, one);
      const expected = { ...one.expect, ...typeof own === "function" ? own(one.expect) : own };
      assert.deepEqual({ id: one.id, ...got }, { id: one.id, ...got, ...expected });
    }
  });
}
