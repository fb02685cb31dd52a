// What a search takes for a word, for code and for a class, from one language to the next.
import assert from "node:assert/strict";
import { Calls } from "../commands/in_process.ts";

async function check(flags, rows) {
  for (const [name, before, pattern, after] of rows) {
    using box = new Calls({ [name]: before });
    const { out, err } = await box.jed(["replace", ...flags, pattern, "Y", "-p", `~/${name}`]);
    assert.deepEqual([out, err], [after, ""], name);
  }
}

Deno.test("--word ends a name where its language does", () =>
  check(["--word"], [
    ["a.scss", "$gap: 1; a { b: -$gap $gap-x }", "$gap", "Y: 1; a { b: -Y $gap-x }"],
    ["a.scala", 's"$user"', "user", 's"$Y"'],
    ["a.groovy", '"$user"', "user", '"$Y"'],
    ["a.dart", "'$user'", "user", "'$Y'"],
    ["a.hs", "f x x'", "x", "f Y x'"],
    ["a.R", "data.frame(data)", "data", "data.frame(Y)"],
    ["a.vue", "<script>$el; el</script>", "el", "<script>$el; Y</script>"],
  ]));

Deno.test("what a string takes in is code", () =>
  check(["--in", "code"], [
    [
      "a.py",
      `f'{x} x {{x}}', rf"{x} x", F"""{x}\nx"""`,
      "x",
      `f'{Y} x {{x}}', rf"{Y} x", F"""{Y}\nx"""`,
    ],
    [
      "a.sh",
      `echo "$x$x x \${x:-x} \\$x $1$x$" '$x' x`,
      "x",
      `echo "$Y$Y x \${Y:-x} \\$x $1$Y$" '$x' Y`,
    ],
    ["a.php", `<?php "$x x {$x}" . '$x';`, "$x", `<?php "Y x {Y}" . '$x';`],
    ["a.kt", '"$x x ${x}"', "x", '"$Y x ${Y}"'],
  ]));

Deno.test("a class that begins with a bracket is refused, and JavaScript's own forms are not", async () => {
  using box = new Calls({ f: "[a] [bc]" });
  for (const pattern of ["\\[[^]]*\\]", "[]a]", "[^][]+", "[][]"]) {
    const { code, err } = await box.jed(["replace", "-r", pattern, "Y", "-p", "~/f"]);
    assert.equal(code, 2, pattern);
    assert.match(err, /write \\\] for a bracket/);
  }
  await check(["-r"], [
    ["f", "[a] [bc]", "\\[[^\\]]*]", "Y Y"],
    ["f", "[a] [bc]", "\\[[^]*?]", "Y Y"],
    ["f", "[a] [bc]", "\\[[^]\\]", "Y [bc]"],
  ]);
});

Deno.test("a sign of sed's in TEXT stays text, with a note", async () => {
  using box = new Calls({ f: "a" });
  const rows = [
    ['"&"', '"&"', /write \$& for/],
    ["\\u$1", "\\ua", /write \\U\$1/],
    ["$1\\r", "a\\r", /convert --line-ends crlf/],
    ["&", "&", /^$/],
    ["$1 && C:\\root\\users \\\\r", "a && C:\\root\\users \\r", /^$/],
  ];
  for (const [text, result, note] of rows) {
    const { out, err } = await box.jed(["replace", "-r", "(a)", text, "-p", "~/f"]);
    assert.equal(out, result);
    assert.match(err, note);
  }
});
