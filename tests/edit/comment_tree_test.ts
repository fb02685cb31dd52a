// Comments through the library.
import assert from "node:assert/strict";
import { check, edit } from "../support.ts";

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
