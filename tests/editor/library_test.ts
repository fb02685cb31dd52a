import assert from "node:assert/strict";
import * as library from "../../mod.ts";
import {
  createEditor,
  Macros,
  Registers,
  SearchAndReplace,
  Segment,
  Selection,
  TextUtilities,
} from "../../mod.ts";
import { replaceMatches } from "../../src/edit/replace.ts";
import { Matcher } from "../../src/edit/search.ts";
import { bytes, edit, marked, ROOT, Sandbox } from "../support.ts";

function open(box, name, options = {}) {
  const jEdit = createEditor({ settings: null, ...options });
  const view = jEdit.getActiveView();
  return { jEdit, view, buffer: jEdit.openFile(view, box.path(name)) };
}

Deno.test("the library exports what it has promised", () => {
  assert.deepEqual(Object.keys(library), [
    "Abbrevs",
    "AllBufferSet",
    "BeanShell",
    "Buffer",
    "BufferListSet",
    "CompleteWord",
    "CurrentBufferSet",
    "DirectoryListSet",
    "Ensure",
    "GUIUtilities",
    "HistoryModel",
    "JedError",
    "Keys",
    "Macros",
    "MiscUtilities",
    "Registers",
    "SearchAndReplace",
    "SearchFileSet",
    "Segment",
    "Selection",
    "StandardUtilities",
    "Symbols",
    "TextArea",
    "TextUtilities",
    "convert",
    "createEditor",
    "default",
    "jEdit",
  ]);
});

Deno.test("an offset or line out of range throws a RangeError with the range, and changes nothing", () => {
  const { buffer, textArea } = edit("«a|»😀\nb");
  for (
    const act of [
      () => buffer.insert(6, "x"),
      () => buffer.insert(-1, "x"),
      () => buffer.insert(0.5, "x"),
      () => buffer.remove(4, 2),
      () => buffer.getText(0, 6),
      () => buffer.getLineText(2),
      () => buffer.getLineOfOffset(NaN),
      () => buffer.addMarker("a", 9),
      () => buffer.removeMarker(2),
      () => buffer.removeTrailingWhiteSpace([0, 7]),
      () => textArea.setCaretPosition(6),
      () => textArea.extendSelection(1, 6),
      () => textArea.addToSelection([new Selection.Range(4, 5), new Selection.Range(0, 6)]),
      () => textArea.selectFoldAt(2),
      () => textArea.virtualToPhysical(2),
      () => textArea.scrollTo(6, false),
    ]
  ) {
    assert.throws(
      act,
      (error) => error instanceof RangeError && /from 0 to \d/.test(error.message),
      String(act),
    );
  }
  assert.throws(() => buffer.insert(2, "x"), /inside a character/);
  assert.equal(marked(textArea), "«a|»😀\nb");
});

Deno.test("buffers open once, save, copy, rename and reload", () => {
  using box = new Sandbox({ "a.txt": "one\r\n" });
  Deno.symlinkSync("a.txt", box.path("link"));
  const { jEdit, view, buffer } = open(box, "a.txt", { answers: [box.path("d.txt"), "no", "yes"] });
  assert.equal(jEdit.openFile(view, box.path("link")), buffer);
  buffer.insert(4, "two\n");
  assert.equal(buffer.save(view, box.path("b.txt"), false), true);
  assert.deepEqual([buffer.getName(), buffer.isDirty(), box.read("b.txt")], [
    "a.txt",
    true,
    "one\r\ntwo\r\n",
  ]);
  buffer.save(view, box.path("c.py"));
  assert.deepEqual([buffer.getName(), buffer.isDirty(), `${buffer.getMode()}`, box.read("a.txt")], [
    "c.py",
    false,
    "python",
    "one\r\n",
  ]);
  buffer.saveAs(view, true);
  assert.equal(buffer.getFile(), box.path("d.txt"));
  buffer.addMarker("m", 4);
  buffer.insert(0, "x");
  box.write("d.txt", "zero\none\ntwo\n");
  assert.throws(() => buffer.save(view, null), /changed on disk/);
  buffer.reload(view);
  assert.equal(buffer.isDirty(), true);
  buffer.reload(view);
  assert.deepEqual([buffer.getText(), buffer.getMarker("m").getPosition()], [
    "zero\none\ntwo\n",
    9,
  ]);
});

Deno.test("unsaved edits are closed only on purpose", () => {
  using box = new Sandbox({ "a.txt": "a" });
  const { jEdit, view, buffer } = open(box, "a.txt", { answers: ["cancel", "cancel", "yes"] });
  const fresh = jEdit.openFile(view, box.path("new.txt"));
  assert.deepEqual([fresh.isNewFile(), fresh.isUntitled(), jEdit.newFile(view).isUntitled()], [
    true,
    false,
    true,
  ]);
  buffer.insert(0, "x");
  assert.equal(jEdit.closeBuffer(view, buffer), false);
  assert.throws(() => jEdit.exit(view, true), /unsaved/);
  assert.equal(jEdit.getBufferCount(), 3);
  assert.equal(jEdit.closeAllBuffers(view), true);
  assert.deepEqual([jEdit.getBufferCount(), box.read("a.txt")], [0, "xa"]);
});

Deno.test("after a save the text is what its bytes read as, and undo still restores them", () => {
  using box = new Sandbox({ "a.txt": "a\rb\nc" });
  const { buffer } = open(box, "a.txt");
  buffer.remove(2, 1);
  assert.equal(buffer.getText(), "a\n\nc");
  buffer.save();
  assert.deepEqual([box.read("a.txt"), buffer.getText()], ["a\r\nc", "a\nc"]);
  buffer.undo();
  buffer.save();
  assert.equal(box.read("a.txt"), "a\rb\nc");
});

Deno.test("panes have their own carets, and follow each other's edits", () => {
  const { view, textArea } = edit("one |two");
  view.splitVertically();
  const other = view.getTextArea();
  other.setCaretPosition(0);
  other.userInput("zero ");
  assert.deepEqual([marked(textArea), marked(other)], ["zero one |two", "zero |one two"]);
  textArea.selectWord();
  other.addToSelection(textArea.getSelection());
  textArea.getBuffer().insert(0, ">");
  assert.deepEqual([textArea.getSelectedText(), other.getSelectedText()], ["two", "two"]);
  view.nextTextArea();
  view.unsplit();
  assert.deepEqual(view.getTextAreas().map((one) => one === textArea), [true]);
});

Deno.test("the status line, wait cursor and panels hold state", () => {
  const { view, buffer } = edit("|a\nb");
  const status = view.getStatus();
  const panels = view.getDockableWindowManager();
  const now = Date.now;
  status.setMessageAndClear("soon gone");
  assert.equal(status.getMessage(), "soon gone");
  Date.now = () => now() + 10_001;
  try {
    assert.equal(status.getMessage(), null);
  } finally {
    Date.now = now;
  }
  view.showWaitCursor();
  view.showWaitCursor();
  view.hideWaitCursor();
  assert.equal(view.isWaitCursorShown(), true);
  view.hideWaitCursor();
  assert.equal(view.isWaitCursorShown(), false);
  buffer.addMarker("m", 2);
  panels.toggleDockableWindow("markers");
  assert.deepEqual([panels.isDockableWindowVisible("markers"), panels.getDockable("markers")], [
    true,
    "m 2:1:b",
  ]);
  assert.throws(() => panels.showDockableWindow("nope"), /no panel/);
});

Deno.test("search and replace, with jEdit's names", () => {
  const { view, textArea, buffer } = edit("|Cat cats cat");
  SearchAndReplace.setSearchString("(c)at");
  SearchAndReplace.setReplaceString("$1ow");
  SearchAndReplace.setRegexp(true);
  SearchAndReplace.setIgnoreCase(true);
  SearchAndReplace.setWholeWord(true);
  SearchAndReplace.find(view);
  SearchAndReplace.find(view);
  assert.equal(marked(textArea), "Cat cats «cat|»");
  assert.equal(SearchAndReplace.find(view), false);
  SearchAndReplace.setReverseSearch(true);
  SearchAndReplace.find(view);
  SearchAndReplace.replace(view);
  assert.equal(buffer.getText(), "Cow cats cat");
  SearchAndReplace.hyperSearch(view);
  assert.equal(view.getDockableWindowManager().getDockable("search-results"), "1:10:Cow cats cat");
  assert.deepEqual([
    SearchAndReplace.replaceAll(view),
    SearchAndReplace.replaceAll(view),
    buffer.getText(),
  ], [true, false, "Cow cats cow"]);
});

Deno.test("a replacement that fails late takes back its earlier batches", () => {
  // The capital of the last match, U+039C, is not in windows-1252.
  using box = new Sandbox({ "a.txt": [...bytes("a\n".repeat(40_000)), 0x41, 0xff] });
  const { buffer } = open(box, "a.txt");
  buffer.setStringProperty("encoding", "windows-1252");
  const matcher = new Matcher({ pattern: "a", ignoreCase: true });
  const replace = () =>
    replaceMatches(buffer.file.document, matcher, "µ", [[0, buffer.getLength()]], {
      preserveCase: true,
    });
  assert.throws(replace, /cannot hold/);
  assert.deepEqual([buffer.isDirty(), buffer.undo()], [false, false]);
});

Deno.test("registers, segments, words, actions and questions", () => {
  const { jEdit, view, textArea, buffer } = edit("«one|» two");
  const segment = new Segment();
  Registers.cut(textArea, "z");
  textArea.goToEndOfLine();
  Registers.paste(textArea, "z");
  buffer.getLineText(0, segment);
  assert.deepEqual([`${segment}`, segment.count, Registers.getRegister("z")], [
    " twoone",
    7,
    "one",
  ]);
  assert.deepEqual([
    TextUtilities.findWordStart("a b_c d", 4, "_"),
    TextUtilities.findWordEnd("a b_c d", 3, ""),
  ], [2, 3]);
  jEdit.getAction("select-word").invoke(view);
  assert.deepEqual([textArea.getSelectedText(), jEdit.getAction("nope")], ["twoone", null]);
  const asked = createEditor({ settings: null, answers: ["Ada", "y", "no", "maybe"] })
    .getActiveView();
  assert.deepEqual([
    Macros.input(asked, "Name?"),
    Macros.confirm(asked, "Sure?"),
    Macros.confirm(asked, "Sure?", Macros.YES_NO_OPTION),
  ], ["Ada", true, Macros.NO_OPTION]);
  assert.throws(() => Macros.confirm(asked, "Sure?"), /does not answer/);
  assert.equal(jEdit.getJEditHome(), ROOT);
});

Deno.test("plugins add actions, modes and panels", async () => {
  using box = new Sandbox({
    "settings/plugins/todo.ts": Deno.readFileSync(`${ROOT}/examples/plugins/todo.ts`),
    "a.todo": "TODO: b\n",
  });
  const jEdit = createEditor({ settings: box.path("settings") });
  const view = jEdit.getActiveView();
  await jEdit.loadPlugins();
  assert.equal(`${jEdit.openFile(view, box.path("a.todo")).getMode()}`, "todo-list");
  assert.deepEqual([jEdit.getPlugin("todo").getName(), jEdit.getAction("todo").getName()], [
    "todo",
    "todo",
  ]);
  assert.equal(view.getDockableWindowManager().getDockable("todos"), "1: TODO: b");
});
