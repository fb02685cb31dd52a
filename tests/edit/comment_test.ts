// Commenting lines out and back in.
import assert from "node:assert/strict";
import { Sandbox, scenario } from "../support.ts";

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
