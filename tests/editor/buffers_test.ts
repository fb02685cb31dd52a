import assert from "node:assert/strict";
import { BufferListSet, createEditor, SearchAndReplace } from "../../mod.ts";
import { keepingSearchSettings } from "../../src/editor/search_settings.ts";
import { Sandbox } from "../support.ts";

function openAll(box, ...names) {
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  return { jEdit, view, buffers: names.map((name) => jEdit.openFile(view, box.path(name))) };
}

Deno.test("all buffers are saved, or none", () => {
  using box = new Sandbox({ a: "a", b: "b" });
  const { jEdit, view, buffers } = openAll(box, "a", "b");
  for (const buffer of buffers) buffer.insert(0, "x");
  box.write("b", "someone else's");

  assert.throws(() => jEdit.saveAllBuffers(view), /changed on disk/);
  assert.deepEqual([box.read("a"), buffers[0].isDirty()], ["a", true]);

  buffers[1].save(view, null, true, true);
  jEdit.saveAllBuffers(view);
  assert.deepEqual([box.read("a"), box.read("b"), buffers[0].isDirty()], ["xa", "xb", false]);
});

Deno.test("a save that is held back looks done to the macro, and writes nothing", () => {
  using box = new Sandbox({ a: "a" });
  using _settings = keepingSearchSettings();
  const { jEdit, view } = openAll(box);
  const held = [];
  jEdit.onOpen = (file) => file.deferSave = () => held.push(file.baseName);

  const buffer = jEdit.openFile(view, box.path("a"));
  buffer.insert(0, "x");
  buffer.save(view, null);
  assert.deepEqual([buffer.isDirty(), jEdit.closeBuffer(view, buffer)], [false, true]);
  assert.equal(jEdit.openFile(view, box.path("a")).getText(), "xa");

  jEdit.closeBuffer(view, buffer);
  SearchAndReplace.setSearchString("x");
  SearchAndReplace.setReplaceString("y");
  SearchAndReplace.setSearchFileSet(new BufferListSet([box.path("a")]));
  SearchAndReplace.replaceAll(view);
  assert.deepEqual([buffer.getText(), buffer.isDirty()], ["ya", true]);

  jEdit.saveAllBuffers(view);
  assert.deepEqual([held, box.read("a")], [["a", "a"], "a"]);
});

Deno.test("an edit pane goes round the buffers, and back to the one before", () => {
  using box = new Sandbox({ a: "", b: "", c: "" });
  const { view } = openAll(box, "a", "b", "c");
  const editPane = view.getEditPane();
  const shown = ["nextBuffer", "nextBuffer", "recentBuffer", "prevBuffer"].map((method) => {
    editPane[method]();
    return view.getBuffer().getName();
  });
  assert.deepEqual(shown, ["a", "b", "a", "c"]);
});

Deno.test("goToBuffer finds the pane that shows it, and unsplitCurrent undoes one split", () => {
  using box = new Sandbox({ a: "", b: "" });
  const { view, buffers: [a, b] } = openAll(box, "a", "b");
  const first = view.getEditPane();
  view.splitVertically();
  view.setBuffer(a);
  view.splitHorizontally();
  const third = view.getEditPane();

  view.unsplitCurrent();
  assert.deepEqual(view.getEditPanes().map((one) => [first, third].indexOf(one)), [0, 1]);
  assert.equal(view.goToBuffer(b), first);
  assert.equal(view.getTextArea(), first.getTextArea());
});

Deno.test("a file opens from a folder with properties, and can be inserted", () => {
  using box = new Sandbox({ "d/a": "one\n", "d/b": "two\r\n" });
  const { jEdit, view } = openAll(box);
  const properties = new Map([["tabSize", 3]]);
  const buffer = jEdit.openFile(view.getEditPane(), box.path("d"), "a", false, properties);
  assert.deepEqual([buffer.getTabSize(), buffer.getDirectory()], [3, box.path("d/")]);

  buffer.insertFile(view, "b");
  assert.deepEqual([buffer.getText(), jEdit.getBufferCount()], ["two\none\n", 1]);
  assert.throws(() => buffer.insertFile(view, "c"), /no file/);

  jEdit.reloadAllBuffers(view, false);
  assert.equal(buffer.getText(), "one\n");
});

Deno.test("a temporary buffer is saved with the others only once it is committed", () => {
  using box = new Sandbox({ a: "a" });
  const { jEdit, view } = openAll(box);
  const buffer = jEdit.openTemporary(view, null, box.path("a"));
  buffer.insert(0, "x");
  jEdit.saveAllBuffers(view);
  assert.deepEqual([box.read("a"), jEdit.getBuffer(box.path("a"))], ["a", null]);

  const rival = jEdit.openTemporary(view, null, box.path("a"));
  jEdit.commitTemporary(buffer);
  assert.throws(() => jEdit.commitTemporary(rival), /open in another buffer/);
  jEdit.saveAllBuffers(view);
  assert.equal(box.read("a"), "xa");
});
