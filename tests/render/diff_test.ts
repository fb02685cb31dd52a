// Diffs, judged by the programs that apply them.
import assert from "node:assert/strict";
import { hasProgram, Sandbox } from "../support.ts";

Deno.test(
  "patch and git apply accept the diffs",
  { ignore: !["patch", "git"].every(hasProgram) },
  async () => {
    const many = Array.from({ length: 3000 }, (_, at) => at % 7 ? `x ${at}\n` : "same\n").join("");
    using box = new Sandbox({
      "t/crlf": "a\r\nx\r\n",
      "t/un ended": "a\nx",
      "t/gains": "x",
      't/é"': [0xe9, 120, 10],
      "t/many": many,
      "t/twins": `${"x\n".repeat(1000)}a\n`,
      "t/far": `x\n${"a\n".repeat(20)}x\nb\n`,
    });
    const script = String.raw`"replace -r '(?<=^|\n|é)x' 'y\nx'"`;
    await box.ok(
      `jed do ${script} --diff t > d; for copy in p g; do mkdir $copy; cp -r t $copy; done; jed do ${script} -w t`,
    );
    assert.equal(
      await box.ok(
        "(cd p; patch --binary -s -F0 -p1 < ../d); (cd g; git init -q; git apply ../d 2>/dev/null); diff -r t p/t; diff -r t g/t",
      ),
      "",
    );
  },
);
