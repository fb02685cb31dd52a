import assert from "node:assert/strict";
import {
  AllBufferSet,
  BufferListSet,
  createEditor,
  DirectoryListSet,
  SearchAndReplace,
} from "../../mod.ts";
import { keepingSearchSettings, setJavaSearchString } from "../../src/editor/search_settings.ts";
import { bytes, edit, marked, Sandbox } from "../support.ts";

function test(name, body) {
  Deno.test(name, () => {
    using _settings = keepingSearchSettings();
    using box = new Sandbox();
    const jEdit = createEditor({ settings: null });
    SearchAndReplace.setSearchString("cat");
    SearchAndReplace.setReplaceString("dog");
    body({ box, jEdit, view: jEdit.getActiveView() });
  });
}

function write(box, files) {
  for (const [name, content] of Object.entries(files)) box.write(name, content);
}

const texts = (jEdit) => jEdit.getBuffers().map((one) => `${one.getName()}:${one.getText()}`);
const asMacro = (pattern) =>
  setJavaSearchString(pattern, (source, ignoreCase) => ({ source, ignoreCase }));

test("a folder lists as jEdit's does, without links and version control", ({ box, view }) => {
  const names = ["a10.c", "a9.c", "B.C", ".h.c", "b.h", "sub/s.c", ".git/g.c"];
  write(box, { ".gitignore": "sub\n", ...Object.fromEntries(names.map((name) => [name, ""])) });
  Deno.symlinkSync("sub", box.path("link"));
  Deno.symlinkSync("a9.c", box.path("l.c"));
  const list = (...args) =>
    new DirectoryListSet(box.work, ...args).getFiles(view)
      .map((path) => path.slice(box.work.length + 1)).join(" ");

  assert.equal(list("*.c", false), ".h.c a9.c a10.c B.C");
  assert.equal(list("[bs].{c,h}", true), "B.C b.h sub/s.c");
  assert.throws(() => new DirectoryListSet(box.path("no")).getFiles(view), /no folder/);
});

test("a replace over a folder opens what it changes, and saves when asked", (t) => {
  const { box, jEdit, view } = t;
  write(box, { "a.c": "cat\r\n", "b.c": "cow", "c.c": "cat\0", "d/e.c": "cat cat" });
  jEdit.openFile(view, box.path("a.c")).insert(0, "cat ");
  SearchAndReplace.setSearchFileSet(new DirectoryListSet(box.work, "*.c", true));

  assert.equal(SearchAndReplace.replaceAll(view), true);
  assert.deepEqual(texts(jEdit), ["a.c:dog dog\n", "e.c:dog dog"]);
  assert.deepEqual([view.getBuffer().getName(), box.read("d/e.c")], ["a.c", "cat cat"]);
  assert.equal(SearchAndReplace.replaceAll(view), false);

  jEdit.saveAllBuffers(view);
  assert.deepEqual(["a.c", "c.c", "d/e.c"].map((name) => box.read(name)), [
    "dog dog\r\n",
    "cat\0",
    "dog dog",
  ]);
});

test("one file that cannot take the replacement leaves all as they were", (t) => {
  const { box, jEdit, view } = t;
  write(box, { a: "cat", b: "cat", c: [...bytes("cat caf"), 0xe9] });
  const buffer = jEdit.openFile(view, box.path("a"));
  buffer.insert(0, "x");
  SearchAndReplace.setReplaceString("猫");
  SearchAndReplace.setSearchFileSet(new DirectoryListSet(box.work));

  assert.throws(() => SearchAndReplace.replaceAll(view), /\/c\b.*猫/);
  assert.deepEqual(texts(jEdit), ["a:xcat"]);
  assert.deepEqual([buffer.undo(), buffer.isDirty()], [true, false]);
});

test("a listed file is replaced in once, and must be there and be text", ({ box, jEdit, view }) => {
  write(box, { a: "cat", binary: "\0" });
  Deno.symlinkSync("a", box.path("link"));
  SearchAndReplace.setReplaceString("cats");
  const replaceIn = (...names) => {
    SearchAndReplace.setSearchFileSet(new BufferListSet(names.map((name) => box.path(name))));
    SearchAndReplace.replaceAll(view);
  };

  assert.throws(() => replaceIn("a", "missing"), /no file .*missing/);
  assert.throws(() => replaceIn("a", "binary"), /binary/);
  replaceIn("a", "link", "a");
  assert.deepEqual(texts(jEdit), ["a:cats"]);
});

test("the set of all buffers goes by their names", ({ box, jEdit, view }) => {
  write(box, { "a.c": "cat", "b.txt": "cat" });
  for (const name of ["a.c", "b.txt"]) jEdit.openFile(view, box.path(name));
  jEdit.newFile(view).insert(0, "cat");
  SearchAndReplace.setSearchFileSet(new AllBufferSet("{*.C,untitled*}", view));

  SearchAndReplace.replaceAll(view);
  assert.deepEqual(texts(jEdit), ["a.c:dog", "b.txt:cat", "Untitled-1:dog"]);
});

test("dontOpenChangedFiles saves the files that were not open, and no others", (t) => {
  const { box, jEdit, view } = t;
  write(box, { a: "cat", b: "cat" });
  jEdit.openFile(view, box.path("a"));
  SearchAndReplace.setSearchFileSet(new DirectoryListSet(box.work));

  SearchAndReplace.replaceAll(view, true);
  assert.deepEqual([texts(jEdit), box.read("a"), box.read("b")], [["a:dog"], "cat", "dog"]);
});

test("find and hyperSearch go on through the set", ({ box, jEdit, view }) => {
  write(box, { a: "cat cat", b: "cow", c: "a cat" });
  jEdit.openFile(view, box.path("a"));
  SearchAndReplace.setSearchFileSet(new DirectoryListSet(box.work));
  const next = () => SearchAndReplace.find(view) && marked(view.getTextArea());

  assert.deepEqual([next(), next(), next(), next()], [
    "«cat|» cat",
    "cat «cat|»",
    "a «cat|»",
    false,
  ]);
  SearchAndReplace.setAutoWrapAround(true);
  assert.equal(next(), "«cat|» cat");
  SearchAndReplace.setReverseSearch(true);
  assert.equal(next(), "a «|cat»");
  assert.equal(jEdit.getBufferCount(), 2);

  SearchAndReplace.hyperSearch(view);
  const panel = view.getDockableWindowManager().getDockable("search-results");
  assert.equal(panel.replaceAll(`${box.work}/`, ""), "a:1:1:cat cat\na:1:5:cat cat\nc:1:3:a cat");
});

test("a range outside the buffer is refused", () => {
  const { view, buffer } = edit("|cat");
  assert.throws(() => SearchAndReplace.replace(view, buffer, 2, 1), RangeError);
  assert.throws(() => SearchAndReplace.replace(view, buffer, 0, 4), RangeError);
  assert.throws(() => SearchAndReplace.find(view, buffer, 4), RangeError);
});

// The answers are those of jEdit 5.5.
test("a search set by a BeanShell macro has jEdit's replacement, caret and selection", () => {
  SearchAndReplace.setRegexp(true);
  for (
    const [before, pattern, replacement, after, ignoreCase = false] of [
      ["|Cat cat CAT cAt", "cat", "dog", "Dog| dog DOG dog", true],
      ["Cat |cat «CAT» cAt", "cat", "dog", "Dog dog| DOG dog", true],
      ["|Cat cat CAT cAt", "cat", "Dog", "Dog| Dog Dog Dog", true],
      ["|Cat cat CAT cAt", "c(a)t", "d$1g x", "Dag x| dag x DAG X dAg x", true],
      ["|Cat cat CAT cAt", "c(a)t", "$1g", "ag| ag Ag Ag", true],
      ["|Cat cat", "c(a)(x)?t", "$0-$2-$1$3$11", "|Cat cat--a"],
      ["|Cat cat", "cat", "$$ $& a$", "|Cat $  a$"],
      ["|Cat cat", "cat", "\\1\\$\\\\\\q\\", "|Cat 1$\\q\\"],
    ]
  ) {
    const { view, textArea } = edit(before);
    asMacro(pattern);
    SearchAndReplace.setReplaceString(replacement);
    SearchAndReplace.setIgnoreCase(ignoreCase);
    SearchAndReplace.replaceAll(view);
    assert.equal(marked(textArea), after);
  }

  const { view, textArea } = edit("|a cat");
  SearchAndReplace.setReplaceString("horse");
  SearchAndReplace.find(view);
  SearchAndReplace.replace(view);
  assert.equal(marked(textArea), "a horse|");
});

test("the replacement can be BeanShell code", () => {
  const { view, buffer } = edit("|a1 b22");
  SearchAndReplace.setSearchString("([a-z])(\\d+)");
  SearchAndReplace.setReplaceString("_1.toUpperCase() + Integer.parseInt(_2) * 2");
  SearchAndReplace.setRegexp(true);
  SearchAndReplace.setBeanShellReplace(true);
  SearchAndReplace.replaceAll(view);
  assert.equal(buffer.getText(), "A2 B44");

  SearchAndReplace.setIgnoreCase(true);
  SearchAndReplace.setReplaceString("1 / (44 - Integer.parseInt(_2))");
  assert.throws(() => SearchAndReplace.replaceAll(view), /zero/);
  assert.equal(buffer.getText(), "A2 B44");
});

test("a whole word is made of the buffer's word characters", () => {
  const { view, buffer } = edit("|cat cat-flap", { noWordSep: "-" });
  SearchAndReplace.setWholeWord(true);
  SearchAndReplace.replaceAll(view);
  assert.equal(buffer.getText(), "dog cat-flap");
});
