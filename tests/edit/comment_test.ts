// Commenting lines out and back in.
import assert from "node:assert/strict";
import fc from "../fast_check.ts";
import { check, edit, Sandbox, scenario } from "../support.ts";
import { act } from "./comment_support.ts";

Deno.test("comments never nest, and leave a shebang alone", () => {
  const commented = (text, mode, method = "comment") => {
    const { textArea, buffer } = edit(text, { mode });
    textArea.selectAll();
    textArea[method]();
    return buffer.getText();
  };
  assert.equal(commented("/* a\n b */\nc{} \n", "css"), "/* a\n b */\n/* c{}  */\n");
  assert.throws(() => commented("a{} /* b */\n", "css"), /line 1 .* does not nest/);
  assert.throws(() => commented("a{} /* b\n*/\n", "css"), /does not nest/);
  assert.equal(commented("#!/bin/sh\n# a\n", "shellscript", "uncomment"), "#!/bin/sh\na\n");
  assert.equal(commented("rem a\nremove b\n:: c\n", "batch", "uncomment"), "a\nremove b\nc\n");
  check("```py\n|b\n```", (t) => t.comment(), "```py\n# |b\n```", { mode: "markdown" });
  check('<style lang="scss">\n|a {}', (t) => t.comment(), '<style lang="scss">\n// |a {}', {
    mode: "vue",
  });
  assert.equal(
    commented('<style lang="scss">\na {}\n</style>\n', "vue"),
    '<!-- <style lang="scss"> -->\n<!-- a {} -->\n<!-- </style> -->\n',
  );
  assert.equal(commented("# a\n# b\n", "python", "toggleComment"), "a\nb\n");
});

Deno.test("commenting a mixed tree and uncommenting it gives back the same bytes", async () => {
  const bodies = [
    "a\n  b\n\n\tc \n",
    "a\r\n b\r\n",
    "\ufeffa\rb",
    " a\n \n b\r\n",
    [0xe9, 32, 97, 10],
    [0xff, 0xfe, 97, 0, 10, 0],
    "",
  ];
  const files = Object.fromEntries(
    ["py", "c", "css", "html", "ml", "sql", "bat", "vim", "md", "txt"].flatMap((type) =>
      bodies.map((body, at) => [`t/${type}/${at}.${type}`, body])
    ),
  );
  using box = new Sandbox(files);
  await box.ok("cp -r t before");
  assert.match(
    (await box.sh("jed do 'select-all; comment' -w t")).err,
    /60 files changed, 10 unchanged, 0 missed/,
  );
  assert.equal(await box.ok("jed do 'select-all; uncomment' -w t; diff -r before t"), "");
});

for (const line of ["echo '?>';", "/* a ?> b */ f();", '$a = "<?xml ?>\\n";']) {
  scenario(
    `a PHP line that would end its comment is refused: ${line}`,
    { "f.php": `<?php\nf();\n${line}\n` },
    "jed comment -l 2-3 -w f.php",
    { code: 2, err: "line 3 of f.php holds text that would end a '//' comment" },
  );
}

scenario(
  "a PHP line that does end the code is commented up to there",
  { "f.php": "<?php\nf(); ?>\n<p>\n" },
  "jed comment -l 2 -w f.php; cat f.php; jed uncomment -l 2 -w f.php",
  { out: "<?php\n// f(); ?>\n<p>\n" },
);

scenario(
  "a mode that is chosen by hand still takes its form from the text",
  { in: "f(<a>\n  b\n</a>);\n" },
  "jed comment -l 2 --mode tsx -p < in",
  { out: "f(<a>\n  {/* b */}\n</a>);\n" },
);

Deno.test("lines marked a chunk at a time are as lines marked one by one", () => {
  // Inside a fenced block something is open, so each line is read on its own.
  const line = fc.tuple(
    fc.constantFrom("", " ", "  ", "\t", " \t"),
    fc.constantFrom("", "a", "é;", "// b", "😀"),
  );
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1 }),
      fc.constantFrom(1, 1, 1, 2000),
      (parts, times) => {
        const lines = parts.map((part) => `${part.join("")}\n`).join("").repeat(times);
        const count = parts.length * times;
        const plain = act("comment", "a.js", lines, `1-${count}`).text;
        const fenced = act("comment", "a.md", `~~~js\n${lines}~~~\n`, `2-${count + 1}`).text;
        assert.equal(`~~~js\n${plain}~~~\n`, fenced);
      },
    ),
    { numRuns: 60 },
  );
});

Deno.test("a refusal far into a large selection takes back the batches before it", () => {
  const text = `${"<a/>\n".repeat(20_000)}<a>--</a>\n`;
  const result = act("comment", "a.xml", text, "1-20001");
  assert.match(result.refusal, /line 20001 /);
  assert.equal(result.text, text);
});

Deno.test("a buffer's own comment marks replace the mode's", () => {
  check("|a", (t) => t.comment(), "# |a", { mode: "c", lineComment: "#" });
  check("# |a", (t) => t.uncomment(), "|a", { mode: "c", lineComment: "#" });
  check("[* |a *]", (t) => t.uncomment(), "|a", {
    mode: "css",
    commentStart: "[*",
    commentEnd: "*]",
  });
});
