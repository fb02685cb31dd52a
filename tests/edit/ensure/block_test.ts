import { Ensure } from "../../../src/editor/ensure.ts";
import { checkRefused, checkTwice } from "./support.ts";

const block = (text, options = {}) => (buffer) => Ensure.block(buffer, text, options);
const BLOCK = "# BEGIN jed\nx\n# END jed";

Deno.test("a block is added in the file's style", () => {
  checkTwice("a.sh", "", block("x\n"), `${BLOCK}\n`);
  checkTwice("a.sh", "a", block("x"), `a\n${BLOCK}`);
  checkTwice("a.sh", "a\nb\n", block("x", { below: 0 }), `a\n${BLOCK}\nb\n`);
  checkTwice("a.css", "", block("a{}\r\nb{}"), "/* BEGIN jed */\na{}\nb{}\n/* END jed */\n");
  checkTwice("a.md", "a\n", block(""), "a\n<!-- BEGIN jed -->\n<!-- END jed -->\n");
});

Deno.test("only what is between the marks changes", () => {
  checkTwice("a.c", "  //BEGIN jed\n/* END jed */", block("x"), "  //BEGIN jed\nx\n/* END jed */");
  checkTwice("a.sh", `${BLOCK}\nz\n`, block(""), "# BEGIN jed\n# END jed\nz\n");
  const page = (code) => `<script>\n// BEGIN jed\n${code}\n// END jed\n</script>\n`;
  checkTwice("a.html", page("a()"), block("b()"), page("b()"));
});

Deno.test("a name is matched whole, and as text", () => {
  const other = "# BEGIN jed2\n# END jed2\n# BEGIN j.d\n# END j.d\n";
  checkTwice("a.sh", other, block("x"), `${other}${BLOCK}\n`);
});

Deno.test("marks that are only quoted are left alone", () => {
  const docstring = '"""\n# BEGIN jed\nquoted\n# END jed\n"""\n';
  checkTwice("a.py", docstring, block("x"), `${docstring}${BLOCK}\n`);
  const marks = "<!-- BEGIN jed -->\nx\n<!-- END jed -->\n";
  const fence = `\`\`\`html\n${marks}\`\`\`\n`;
  checkTwice("a.md", fence, block("x"), fence + marks);
});

Deno.test("an open quote hides no block", () => {
  checkTwice("a.sh", "", block("it's"), "# BEGIN jed\nit's\n# END jed\n");
  checkTwice("a.sh", "it's\n", block("x"), `it's\n${BLOCK}\n`);
  checkTwice("a.sh", "it's\n", block("it's"), "it's\n# BEGIN jed\nit's\n# END jed\n");
});

Deno.test("a block that is put in a heredoc is found there again", () => {
  const script = (body) => `cat <<E\n${body}E\n`;
  checkTwice("a.sh", script(""), block("x", { below: 0 }), script(`${BLOCK}\n`));
});

Deno.test("removing a block gives back the text from before it", () => {
  checkTwice("a.sh", `a\n${BLOCK}`, Ensure.removeBlock, "a");
  checkTwice("a.sh", `${BLOCK}\nb\n`, Ensure.removeBlock, "b\n");
  checkTwice("a.sh", BLOCK, Ensure.removeBlock, "");
});

Deno.test("marks that are not one pair are a miss", () => {
  checkRefused("a.sh", "# BEGIN jed\nkeep\n", block("x"), 1, /line 1, and no END jed/);
  checkRefused("a.sh", "# END jed\n# BEGIN jed\n", Ensure.removeBlock, 1, /no BEGIN jed/);
  checkRefused("a.sh", `# BEGIN jed\nkeep\n${BLOCK}\n`, block("x"), 1, /no END jed/);
  checkRefused("a.sh", `${BLOCK}\n${BLOCK}\n`, block("x"), 1, /second BEGIN jed at line 4/);
});

Deno.test("a text or name that would break the marks is refused", () => {
  checkRefused("a.sh", "", block("a\n# END jed"), 2, /its own mark/);
  checkRefused("a.sh", "", block("x", { name: "a\nb" }), 2, /cannot name/);
  checkRefused("a.xml", "<r/>\n", block("x", { name: "a--b" }), 2, /break a comment/);
  checkRefused("a.json", "{}\n", block("x"), 2, /no comment style/);
});

Deno.test("a block at the edge of an embedded language has the marks of its own side", () => {
  const page = (code) => `<script>\na()\n${code}</script>\n`;
  checkTwice("a.html", page(""), block("x", { below: 1 }), page("// BEGIN jed\nx\n// END jed\n"));
  const marked = "<!-- BEGIN jed -->\nx\n<!-- END jed -->";
  checkTwice("a.php", "<?php\n?>", block("x"), `<?php\n?>\n${marked}`);
  checkTwice("a.php", "<p>\n<?php\n", block("x", { below: 0 }), `<p>\n${marked}\n<?php\n`);
});

Deno.test("a block among JSX's children has marks that are not shown on the page", () => {
  const view = (children) => `const a = (\n  <ul>\n${children}  </ul>\n);\n`;
  const marked = (item) => view(`{/* BEGIN jed */}\n${item}\n{/* END jed */}\n`);
  checkTwice("a.tsx", view(""), block("<li />", { below: 1 }), marked("<li />"));
  checkTwice("a.jsx", marked("<li />"), block("<hr />"), marked("<hr />"));
  checkTwice("a.jsx", view(""), block("f();"), `${view("")}// BEGIN jed\nf();\n// END jed\n`);
});
