import assert from "node:assert/strict";
import { hasNul, Needle } from "../../src/io/needle.ts";
import fc from "../fast_check.ts";
import { bytes } from "../support.ts";

const textOf = (units, limits) => fc.string({ unit: fc.constantFrom(...units), ...limits });

Deno.test("a needle is found in bytes just where a string would hold it", () => {
  const needles = textOf("abA", { minLength: 2, maxLength: 5 });
  const haystacks = textOf("abAB\0", { maxLength: 40, size: "max" });
  for (const [ascii, ignoreCase] of fc.sample(fc.tuple(needles, fc.boolean()), 100)) {
    const needle = new Needle(ascii, ignoreCase);
    const pattern = new RegExp(ascii, ignoreCase ? "i" : "");
    for (const haystack of fc.sample(haystacks, 100)) {
      // What lies past the length is left from another file.
      const view = new DataView(bytes(`${haystack}${ascii}\0`).buffer);
      assert.equal(
        needle.isIn(view, haystack.length),
        pattern.test(haystack),
        `${ascii} in ${haystack}`,
      );
      assert.equal(hasNul(view, haystack.length), haystack.includes("\0"));
    }
  }
});
