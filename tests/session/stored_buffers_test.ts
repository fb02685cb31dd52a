// Saving and closing several buffers.
import assert from "node:assert/strict";
import { Calls } from "../commands/in_process.ts";

const FILES = { a: "a\n", b: "b\n", c: "c\n" };
const EDITS = ["insert 1 -q ~/a", "insert 2 -q ~/b", "insert 3 -q ~/c"];

Deno.test("save takes several files, and writes all or none", async () => {
  using box = new Calls(FILES);
  await box.run(...EDITS);
  box.write("c", "theirs\n");
  assert.equal((await box.jed("save ~/a ~/c")).code, 3);
  assert.equal((await box.jed("save ~/a ~/b --as ~/d")).code, 2);
  assert.equal(box.read("a"), "a\n");

  await box.run("save ~/b ~/a ~/a");
  assert.deepEqual([box.read("a"), box.read("b")], ["1a\n", "2b\n"]);
  assert.equal((await box.run("undo -p ~/b")).out, "b\n");
});

Deno.test("close takes several files, and forgets all or none", async () => {
  using box = new Calls(FILES);
  await box.run(...EDITS, "save ~/a");
  assert.equal((await box.jed("close ~/a ~/b")).code, 3);
  assert.equal((await box.run("buffers")).out, "  a\n* b\n* c\n");
  assert.equal((await box.run("close --force ~/a ~/b ~/a", "buffers")).out, "* c\n");
});
