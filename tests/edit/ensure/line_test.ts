import assert from "node:assert/strict";
import { ensureLine } from "../../../src/edit/ensure/line.ts";
import { Ensure } from "../../../src/editor/ensure.ts";
import { bufferOf, checkRefused, checkTwice } from "./support.ts";

const check = (before, text, options, after) =>
  checkTwice("a.ini", before, (buffer) => Ensure.line(buffer, text, options), after);

Deno.test("a line is added at the end, and the text keeps its kind of ending", () => {
  check("a\n", "b", {}, "a\nb\n");
  check("a", "b", {}, "a\nb");
  check("", "b\n", {}, "b\n");
  check("b\na\n", "b", {}, "b\na\n");
  check("ab\n b\n", "b", {}, "ab\n b\nb\n");
});

Deno.test("the last match is replaced by text that stays text", () => {
  check("k=1\nk=2\nz\n", "k=$&", { match: /^k=/g }, "k=1\nk=$&\nz\n");
  check("k=3\nk=2\n", "k=3", { match: /^k=/ }, "k=3\nk=3\n");
});

Deno.test("a line that does not match its own pattern replaces only once", () => {
  check("#Port 1\n#Port 2\n", "Port 3", { match: /^#Port/ }, "#Port 1\nPort 3\n");
});

Deno.test("lines limit the search, and take the addition", () => {
  check("[a]\nk=1\n[b]\nk=2\n", "k=2", { lines: [0, 1] }, "[a]\nk=1\nk=2\n[b]\nk=2\n");
  check("k=1\nk=2\n", "k=3", { lines: [0, 0], match: /^k=/ }, "k=3\nk=2\n");
  check("a:\n  x\nb:\n  y\n", "  y", { lines: [0, 1] }, "a:\n  x\n  y\nb:\n  y\n");
  check("a\n", "b", { lines: [1, 1] }, "a\nb\n");
});

Deno.test("several lines put below one anchor are each found again", () => {
  const both = (buffer) =>
    ["x", "y"].map((text) => Ensure.line(buffer, text, { lines: [0, 0] })).includes(true);
  checkTwice("a.ini", "[a]\nk\n", both, "[a]\ny\nx\nk\n");
});

Deno.test("each span gets the line, and spans that overlap get it once", () => {
  const edit = (within) => (buffer) => ensureLine(buffer.file, "x", { within });
  checkTwice("a", "a\nb\nc\n", edit([[1, 2], [0, 1]]), "a\nb\nc\nx\n");
  checkTwice("a", "a\nb\nx\n", edit([[0, 0], [1, 2]]), "a\nx\nb\nx\n");
});

Deno.test("several lines are refused", () => {
  checkRefused("a", "a\n", (buffer) => Ensure.line(buffer, "b\nc"), 2, /ensure-block/);
});

Deno.test("a line below an anchor is replaced, and not outvoted", () => {
  const options = { lines: [0, 0], match: /^k=/ };
  check("[a]\nj=1\nk=1\n[b]\nk=1\n", "k=2", options, "[a]\nj=1\nk=2\n[b]\nk=1\n");
  check("[a]\n[b]\nk=1\n", "k=2", options, "[a]\nk=2\n[b]\nk=1\n");
  check("a\nb\nk=1\n", "k=2", { ...options, lines: [0, 1] }, "a\nb\nk=2\nk=1\n");
});

Deno.test("an item of the next YAML list does not count", () => {
  const edit = (buffer) => Ensure.line(buffer, "- y", { lines: [0, 1] });
  checkTwice("a.yml", "a:\n- x\nb:\n- y\n", edit, "a:\n- x\n- y\nb:\n- y\n");
});

Deno.test("a match that stays above the wanted line has a note", () => {
  const { file } = bufferOf("a", "old\nnew\n");
  const notes = [];
  file.note = (note) => notes.push(note);
  assert.equal(ensureLine(file, "new", { match: /^old|^new/ }), false);
  assert.deepEqual(notes, []);
  assert.equal(ensureLine(file, "new", { match: /^old/ }), false);
  assert.match(notes[0], /line 1 .* -l 1 replaces it/);
});
