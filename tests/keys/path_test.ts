import assert from "node:assert/strict";
import { formatPath, parsePath } from "../../src/keys/path.ts";

Deno.test("a path is read, and written back the same", () => {
  const paths = {
    "services.db": ["services", "db"],
    "a[0][1].b c": ["a", 0, 1, "b c"],
    "[2].a.0": [2, "a", "0"],
    '"editor.tabSize"': ["editor.tabSize"],
    'a."".b."\\"\\n"': ["a", "", "b", '"\n'],
  };
  for (const [text, steps] of Object.entries(paths)) {
    assert.deepEqual(parsePath(text), steps);
    assert.equal(formatPath(steps), text);
  }
  assert.deepEqual(parsePath('a["b.c"]'), ["a", "b.c"]);
});

Deno.test("what is no path is refused", () => {
  for (const text of ["", ".a", "a.", "a..b", "a[", "a[-1]", "a[0]b", '"a', 'a"b"', '"\\x"']) {
    assert.throws(() => parsePath(text), /is not a path/, text);
  }
});
