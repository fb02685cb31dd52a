import assert from "node:assert/strict";
import { createEditor } from "../../../mod.ts";

/** A buffer that holds a text, in the mode of a file's name. */
export function bufferOf(name, text) {
  const buffer = createEditor({ settings: null }).openFile(null, `/nowhere/${name}`);
  buffer.insert(0, text);
  buffer.file.redetect();
  return buffer;
}

/** Checks an edit's result, that it says whether it changed anything, and that a second does not. */
export function checkTwice(name, before, edit, after) {
  const buffer = bufferOf(name, before);
  const changed = edit(buffer);
  assert.equal(buffer.getText(), after, name);
  assert.equal(changed, before !== after);
  assert.equal(edit(buffer), false, `a second run on ${name}`);
  assert.equal(buffer.getText(), after);
}

export function checkRefused(name, before, edit, exitCode, message) {
  const buffer = bufferOf(name, before);
  assert.throws(() => edit(buffer), { exitCode, message }, name);
  assert.equal(buffer.getText(), before);
}
