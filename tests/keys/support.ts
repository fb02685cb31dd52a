import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import { OpenFile } from "../../src/editor/open_file.ts";
import { getKey, setKey, unsetKey } from "../../src/keys/keys.ts";

const jEdit = createEditor({ settings: null });
const { workspace } = jEdit.newFile(jEdit.getActiveView()).file;

/** A buffer's inside, for a file that is not on disk. Its notes gather in `notes`. */
export function open(name, text) {
  const file = new OpenFile(workspace, `/nowhere/${name}`);
  file.document.replace(0, 0, text);
  file.document.markSaved();
  file.notes = [];
  file.note = (note) => file.notes.push(note);
  return file;
}

export const textOf = (file) => file.document.text.slice(0);

/** Runs `[path]` as an unset, and `[path, text, as]` as a set. */
export const change = (file, [path, text, as = "auto"]) =>
  text === undefined ? unsetKey(file, path) : setKey(file, path, { text, as });

/**
 * Each row is a text, a change, and the text after it or a pattern for its refusal. A second run,
 * on the result opened anew, must change nothing.
 */
export function edits(title, name, rows) {
  Deno.test(`${name}: ${title}`, () => {
    for (const [before, action, after] of rows) {
      const file = open(name, before);
      if (after instanceof RegExp) {
        assert.throws(() => change(file, action), after, JSON.stringify([before, action]));
        assert.equal(textOf(file), before);
        continue;
      }
      change(file, action);
      assert.equal(textOf(file), after);
      assert.equal(change(open(name, after), action), false, after);
    }
  });
}

export function reads(name, text, values) {
  Deno.test(`${name}: get`, () => {
    const file = open(name, text);
    for (const [path, value] of Object.entries(values)) {
      assert.equal(getKey(file, path)?.text ?? null, value, path);
    }
  });
}
