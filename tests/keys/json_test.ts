import assert from "node:assert/strict";
import { change, edits, open, reads } from "./support.ts";

reads("a.json", '{\n  "a": {\n    "b": [1.10, "x\\n"]\n  },\n  "c.d": null\n}', {
  "a.b[0]": "1.10",
  "a.b.1": "x\n",
  a: '{\n  "b": [1.10, "x\\n"]\n}',
  "c.d": "null",
  "a.b[2]": null,
  "a.b[0].x": null,
  constructor: null,
});

edits("types", "a.json", [
  ['{"a": "1"}', ["a", "2"], '{"a": "2"}'],
  ['{"a": 1}', ["a", "true"], '{"a": true}'],
  ['{"a": 1}', ["a", "007"], '{"a": "007"}'],
  ['{"a": 1}', ["a", "1", "string"], '{"a": "1"}'],
  ['{"a": 1}', ["a", "12345678901234567890"], '{"a": 12345678901234567890}'],
  ['{"a": "\\u00e9"}', ["a", "é"], '{"a": "\\u00e9"}'],
  ['{"a": "x"}', ["a", '", "b": "\n'], '{"a": "\\", \\"b\\": \\"\\n"}'],
  ['{"a": [1]}', ["a", "[2]"], /is a list.*--raw/],
]);

edits("--raw takes one value", "a.json", [
  ['{"a": "1"}', ["a", "1", "raw"], '{"a": 1}'],
  ['{\n  "a": 1\n}', ["a", "[\n  2\n]\n", "raw"], '{\n  "a": [\n    2\n  ]\n}'],
  ['{"a": 1}', ["a", '1, "b": 2', "raw"], /other keys/],
  ['{"a": 1}', ["a", "[1,]", "raw"], /would not parse/],
  ['{"a": 1}', ["a", "", "raw"], /would not parse/],
]);

edits("a new key follows the layout", "a.json", [
  ['{"a":1}', ["b.c", "2"], '{"a":1,"b":{"c":2}}'],
  ['{ "a": 1 }', ["b", "2"], '{ "a": 1, "b": 2 }'],
  ['{\n\t"a" : 1\n}', ["b.c", "2"], '{\n\t"a" : 1,\n\t"b" : {\n\t\t"c" : 2\n\t}\n}'],
  ['{\n  "a": 1, // x\n}', ["b", "2"], '{\n  "a": 1, // x\n  "b": 2,\n}'],
  ['{\n  "a": 1 /* x\n y */\n}', ["b", "2"], '{\n  "a": 1, /* x\n y */\n  "b": 2\n}'],
  ['{ "a": 1\n, "b": 2\n}', ["c", "3"], '{ "a": 1\n, "b": 2\n, "c": 3\n}'],
  ['{\n  "a": {}\n}', ["a.b", "2"], '{\n  "a": {\n    "b": 2\n  }\n}'],
  ["{\n  // x\n}", ["b", "2"], '{\n  // x\n  "b": 2\n}'],
  ["", ["a[0]", "x"], '{\n  "a": [\n    "x"\n  ]\n}\n'],
  ['{"a": null}', ["a.b", "1"], '{"a": {"b": 1}}'],
  ['{"a": [1]}', ["a[1]", "2"], '{"a": [1, 2]}'],
  ['{"a": [1]}', ["a[2]", "2"], /has 1 item/],
  ['{"a": [1]}', ["a.b", "2"], /is a list, not a table/],
  ['{"a": 1}', ["a.b", "2"], /is a number, not a table/],
]);

edits("a new key goes below its default", "tsconfig.json", [
  ['{\n  // "b": 1,\n  "a": 1\n}', ["b", "2"], '{\n  // "b": 1,\n  "b": 2,\n  "a": 1\n}'],
  ['{\n  "a": 1\n  // "b": 1\n}', ["b", "2"], '{\n  "a": 1,\n  // "b": 1\n  "b": 2\n}'],
]);

edits("names with dots", "a.json", [
  ['{"e.size": 1}', ["e.size", "2"], '{"e.size": 2}'],
  ['{"e.size": 1}', ["e.font", "2"], /write "e.font" or "e"."font"/],
  ['{"e.size": 1}', ['"e.font"', "2"], '{"e.size": 1, "e.font": 2}'],
  ['{"e.size": 1}', ['"e"."font"', "2"], '{"e.size": 1, "e": {"font": 2}}'],
  ['{"e": {"x": 1}, "e.x": 1}', ["e.x", "2"], '{"e": {"x": 2}, "e.x": 1}'],
  ['{"e": {"x": 1}, "e.x": 1}', ["e.x"], /take its place/],
]);

edits("unset", "a.json", [
  ['{"a": 1, "b": 2}', ["a"], '{"b": 2}'],
  ['{ "a": 1, "b": 2 }', ["b"], '{ "a": 1 }'],
  ['{ "a": 1 }', ["a"], "{}"],
  ['{\n  "a": 1, // x\n  // y\n  "b": 2\n}', ["a"], '{\n  // y\n  "b": 2\n}'],
  ['{\n  "a": 1, "b": 2, // x\n  "c": 3\n}', ["b"], '{\n  "a": 1, // x\n  "c": 3\n}'],
  ['{\n  "a": 1,\n  "b": 2,\n}', ["b"], '{\n  "a": 1,\n}'],
  ['{ "a": 1\n, "b": 2\n}', ["b"], '{ "a": 1\n}'],
  ["[1, 2]", ["[1]"], "[1]"],
  ["[1, 2]", ["[0]"], /second run/],
  ['{"a": 1}', ["x.y"], '{"a": 1}'],
]);

edits("a repeated key is refused only on the path", "a.json", [
  ['{"a": 1,\n"a": 2}', ["a", "3"], /repeated, on lines 1, 2/],
  ['{"//": 1, "//": 2, "b": 1}', ["b", "3"], '{"//": 1, "//": 2, "b": 3}'],
]);

Deno.test("a number that loses its last zero has a note, and other edits have none", () => {
  const file = open("a.json", '{"a": 3.9, "b": "3.9"}');
  change(file, ["b", "3.10"]);
  change(file, ["c.d", "1.0"]);
  assert.deepEqual(file.notes, []);
  change(file, ["a", "3.10"]);
  assert.match(file.notes[0], /number 3\.1; --string/);
});
