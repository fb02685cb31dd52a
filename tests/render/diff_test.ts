// Diffs, judged by the programs that apply them.
import assert from "node:assert/strict";
import { hasProgram, Sandbox, scenario } from "../support.ts";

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

/** Applies the diff `d` with each program, undoing the first, and prints a file after each. */
const applied = (name) =>
  `patch --binary -s -p1 < d; cat ${name}; patch --binary -sR -p1 < d; git apply d 2>/dev/null; cat ${name}`;

const NEEDS = ["patch", "git"];

scenario(
  "the diff of a link applies to its target",
  { "real/f": "a\n" },
  `ln -s real/f link; ln -s real folder; jed replace a b --diff link folder/f > d; ${
    applied("link")
  }`,
  { out: "b\nb\n", after: { "real/f": "b\n" }, needs: NEEDS },
);

scenario(
  "the diff of files outside the working directory applies in the folder that a note names",
  { "in/f": "a\n", "out/g": "a\n" },
  `(cd in; jed replace a b --diff f ../out/g > ../d); ${applied("in/f out/g")}`,
  { out: "b\nb\nb\nb\n", err: "/work, ", after: { "in/f": "b\n", "out/g": "b\n" }, needs: NEEDS },
);

scenario(
  "the diff of a conversion applies",
  { f: [0xff, 0xfe, 0xe9, 0, 13, 0, 10, 0] },
  `jed convert --to UTF-8 --line-ends lf --diff f > d; ${applied("f")}`,
  { out: "é\né\n", after: { f: "é\n" }, needs: NEEDS },
);
