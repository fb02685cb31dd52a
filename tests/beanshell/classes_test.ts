import assert from "node:assert/strict";
import { CLASSES, classNamed } from "../../src/beanshell/classes.ts";
import { SCRIPTED_TYPES } from "../../src/beanshell/conversions.ts";
import { isPrimitiveType } from "../../src/beanshell/values.ts";

Deno.test("every type in a signature is one that a value can have", () => {
  const taken = new Set([...SCRIPTED_TYPES, ...CLASSES.flatMap(({ types }) => types)]);
  for (const { name, methods, statics } of CLASSES) {
    for (const signature of Object.keys({ ...methods, ...statics })) {
      const [, result, parameters = ""] = /^(?:([\w.]+)\S* )?\w+(?:\((.*)\))?$/.exec(signature);
      const isMade = !result || result === "void" || isPrimitiveType(result) || classNamed(result);
      assert.ok(isMade, `${name}: ${signature}`);

      for (const [type] of parameters.replaceAll("|null", "").matchAll(/\w+(?:\.\w+)?/g)) {
        assert.ok(isPrimitiveType(type) || taken.has(type), `${name}: ${signature}`);
      }
    }
  }
});

Deno.test("no two classes have one short name", () => {
  assert.equal(new Set(CLASSES.map(({ name }) => name)).size, CLASSES.length);
});
