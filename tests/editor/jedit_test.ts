// Cases answered by a running jEdit 5.5.
import assert from "node:assert/strict";
import * as library from "../../mod.ts";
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

function argument(value, objects) {
  if (value?.the) return objects[value.the];
  if (value?.range) return new Selection.Range(...value.range);
  return value?.rect ? new Selection.Rect(...value.rect) : value;
}

function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (value?.getShortcut) return [value.getShortcut(), value.getPosition()];
  if (!(value instanceof Selection)) return value ?? null;
  return {
    [value instanceof Selection.Rect ? "rect" : "range"]: [value.getStart(), value.getEnd()],
  };
}

function play(box, { file, text, props, steps }, isCompared) {
  box.write(file, text);
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  const buffer = jEdit.openFile(view, box.path(file));
  const textArea = view.getTextArea();
  const editPane = view.getEditPane();
  const objects = { ...library, view, buffer, textArea, editPane, displayManager: textArea };
  for (const [name, value] of Object.entries(props)) {
    buffer.setStringProperty(name, String(value));
  }
  const returns = steps.map(([call, ...args]) => {
    const [object, method] = call.split(".");
    const value = objects[object][method](...args.map((one) => argument(one, objects)));
    return isCompared(method) ? plain(value) : null;
  });
  return {
    text: buffer.getText(),
    caret: textArea.getCaretPosition(),
    selections: plain(textArea.getSelection()),
    markers: plain(buffer.getMarkers()),
    returns,
  };
}

function testAll(cases, isCompared, ownAnswer) {
  for (const [group, some] of Map.groupBy(cases, ({ id }) => id.replace(/\/\d+$/, ""))) {
    Deno.test(`as jEdit: ${group}`, () => {
      using box = new Sandbox();
      for (const one of some) {
        const got = play(box, one, isCompared);
        const expected = { ...one.expect, ...ownAnswer(one) };
        assert.deepEqual({ id: one.id, ...got }, { id: one.id, ...got, ...expected });
      }
    });
  }
}

testAll(readLines("jedit_cases.jsonl"), (method) => method.startsWith("get"), (one) => {
  const own = DIFFERENCES[one.id];
  return typeof own === "function" ? own(one.expect) : own;
});

// Here a case where jed differs has jed's answer beside jEdit's, in `jed`.
testAll(readLines("jedit_macro_api.jsonl"), () => true, (one) => one.jed);
