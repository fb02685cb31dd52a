// What the comment commands make of each kind of line. Lines that begin with » are selected.
import assert from "node:assert/strict";
import { act } from "./comment_support.ts";

function run(action, name, marked, token) {
  const flags = marked.split("\n").map((line) => line.startsWith("»") ? "x" : " ").join("");
  const lines = [...flags.matchAll(/x+/g)].map(({ 0: run, index }) =>
    `${index + 1}-${index + run.length}`
  );
  const before = marked.replaceAll("»", "");
  return { before, lines: lines.join(), ...act(action, name, before, lines.join(), token) };
}

/** Each row is a name, a text, and the new text or a pattern for the refusal; then a note's pattern. */
function table(title, action, rows) {
  Deno.test(title, () => {
    for (const [name, marked, wanted, note] of rows) {
      const { before, lines, text, notes, refusal } = run(action, name, marked);
      const label = `${name}: ${JSON.stringify(marked)} gave ${JSON.stringify(refusal ?? text)}`;
      if (wanted instanceof RegExp) {
        assert.match(refusal ?? "", wanted, label);
        assert.equal(text, before, label);
        continue;
      }
      assert.equal(refusal ?? text, wanted, label);
      assert.match(notes.join(), note ?? /^$/, label);
      if (action !== "comment" || text === before) continue;
      assert.equal(act("uncomment", name, text, lines).text, before, `undoing ${label}`);
      assert.equal(act("comment", name, text, lines).text, text, `repeating ${label}`);
    }
  });
}

const CONTINUED = /continued line/;
const AS_TEXT = /edited as text; --with/;

table("part of a continued line is refused, unless the others read as before", "comment", [
  ["Makefile", "S = a \\\n»  b \\\n  c\n", /continued line.* -l 1-3/],
  ["Makefile", "S = a \\\n»  b\nT = c\n", "S = a \\\n  # b\nT = c\n"],
  ["Makefile", "S = a \\\n»  b \\\n\nT = c\n", "S = a \\\n  # b \\\n\nT = c\n"],
  ["Makefile", "t:\n\techo a \\\n»\t  b\n", CONTINUED],
  ["a.c", "»#define A \\\n  1\n", CONTINUED],
  ["a.c", "#define A \\\n»  f(); \\\n  g()\n", CONTINUED],
  ["a.c", "»#define A \\\n»  1\nint b;\n", "// #define A \\\n//   1\nint b;\n"],
  ["a.c", "»f(); // a \\\nb\n", /begins a comment/],
  ["a.sh", "»a \\\n  b\n", CONTINUED],
  ["a.sh", "a \\\n»  b \\\n  c\n", CONTINUED],
  ["a.sh", "a \\\n»  b\nc\n", "a \\\n  # b\nc\n"],
  ["a.sh", "a\\\n»b\nc\n", CONTINUED],
  ["a.sh", "a \\\\\n»b\n", "a \\\\\n# b\n"],
  ["a.sh", "# a \\\n»b\n", "# a \\\n# b\n"],
  ["a.sh", "a |\n»  b |\n  c\n", "a |\n  # b |\n  c\n"],
  ["a.py", "x = 1 + \\\n»  2\n", CONTINUED],
  ["a.rb", "x = 'a' \\\n»  'b' \\\n  'c'\n", CONTINUED],
  ["a.tcl", "puts \\\n»  a\n", CONTINUED],
  ["a.bat", "»echo a ^\n  b\n", CONTINUED],
  ["a.ps1", "ls `\n»  -a `\n  -b\n", CONTINUED],
  ["a.vb", "x = a _\n»  + b\n", CONTINUED],
  ["a.properties", "k = a,\\\n»  b\n", CONTINUED],
  ["sudoers", "A = a, \\\n»  b, \\\n  c\n", CONTINUED],
  ["a.vim", "let a = [\n»  \\ 1,\n  \\ ]\n", CONTINUED],
  ["a.yml", "k: a\n»  b\n  c\n", CONTINUED],
  ["a.yml", "k: [\n»  b,\n  c]\n", "k: [\n  # b,\n  c]\n"],
  ["Dockerfile", "RUN a \\\n»  b \\\n  c\n", "RUN a \\\n  # b \\\n  c\n"],
  ["Dockerfile", "RUN a \\\n  # b\n»  c\nUSER d\n", CONTINUED],
  ["Dockerfile", "»RUN a \\\n\n  c\n", CONTINUED],
  ["Dockerfile", "# escape=`\nRUN a `\n»  c\nUSER d\n", CONTINUED],
  ["Dockerfile", "# escape=`\n»WORKDIR c:\\\nUSER d\n", "# escape=`\n# WORKDIR c:\\\nUSER d\n"],
  ["a.service", "A=a \\\n»  b \\\n  c\n", "A=a \\\n  # b \\\n  c\n"],
  ["a.rst", "a\n»b\n", CONTINUED],
  ["a.rst", "a\n\n».. include:: b\n", "a\n\n.. .. include:: b\n"],
  ["debian/control", "»Depends: a,\n b\n", CONTINUED],
  ["a.f90", "x = 1 & ! one\n»  + 2\nend\n", CONTINUED],
  ["a.md", "```sh\n»a \\\n  b\n```\n", CONTINUED],
]);

table("a string or comment is never cut in two", "comment", [
  ["a.py", '»s = """a\nb"""\n', /line 1 .* begins a string/],
  ["a.py", '»s = """a\n\n»b"""\n', '# s = """a\n\n# b"""\n'],
  ["a.py", 's = """a\n»b\n"""\n', 's = """a\n# b\n"""\n', AS_TEXT],
  ["a.py", 's = """a\n»b""".strip()\n', /ends a string/],
  ["a.sh", "cat <<E\n»a\nE\n", "cat <<E\n# a\nE\n", AS_TEXT],
  ["a.sh", "cat <<E\na\n»E\n", /ends a string/],
  ["a.sh", "cat <<E\n»#include <a>\nE\n", "cat <<E\n#include <a>\nE\n", AS_TEXT],
  ["a.pl", "__END__\n»a\n", "__END__\n# a\n", AS_TEXT],
  ["a.sh", "»cat <<E\na\nE\n", /begins a string/],
  ["a.yml", "a: |\n»  b\nc: 1\n", "a: |\n  # b\nc: 1\n", AS_TEXT],
  ["a.yml", "a: |\n  b\n»c: 1\n", "a: |\n  b\n# c: 1\n"],
  ["a.yml", "»a: |\n»  b\nc: 1\n", "# a: |\n#   b\nc: 1\n"],
  ["a.yml", "»a: |\n  b\n", /begins a string/],
  ["a.js", "f(`${\n»  a\n}`);\n", "f(`${\n  // a\n}`);\n"],
  ["a.c", "»f(); /* a\n b */\n", /begins a comment/],
  ["a.c", "/* a\n» b */ f();\n", /code after the end of a comment/],
  ["a.c", "»f();\n»/* a\n b */\n", /line 2 .* begins a comment/],
  ["a.c", "»/* a */\n", "/* a */\n"],
  ["a.md", "```\n»a\n```\n", "```\n<!-- a -->\n```\n", AS_TEXT],
  ["a.md", "»```py\na\n```\n", /begins a block of another language/],
  ["a.html", "<script>\n»f();</script>\n", /would end a '\/\/' comment/],
  ["a.ml", "»f (* a *) b\n", "(* f (* a *) b *)\n"],
  ["a.ml", '»let q = {|"|}\nlet r = 1\n', /begins a|ends a|would end/],
]);

table("text that a comment cannot hold, and places where none can stand", "comment", [
  ["a.xml", "<r>\n»<a>--b</a>\n</r>\n", /line 2 .* holds '--'/],
  ["a.xhtml", "»<a>--b</a>\n", /holds '--'/],
  ["a.html", "»<a>--b</a>\n", "<!-- <a>--b</a> -->\n"],
  ["a.xml", '<r\n»  k="v"\n/>\n', /inside a tag/],
  ["a.svg", '<path d="M0\n»  L1\n"/>\n', /inside a tag/],
  ["a.xml", '»<r\n  k="v"/>\n', /begins a tag/],
  ["a.xml", '»<r\n»  k="v"/>\n', '<!-- <r -->\n<!--   k="v"/> -->\n'],
  ["a.xml", "<![CDATA[\n»a\n]]>\n", "<![CDATA[\n<!-- a -->\n]]>\n", AS_TEXT],
  ["a.vue", "<p>{{\n»  a\n}}</p>\n", /inside a tag/],
  ["a.j2", "{% set a = [\n»  1,\n] %}\n", /inside a tag/],
  ["a.tmpl", "»a */ b\n", /holds '\*\/'/],
  ["a.js", "»f('\u2028');\n", /line separator/],
  ["a.py", "»f = open(p, encoding=e)\n", /near the top/],
  ["a.tcl", "proc p {} {\n»  if {$a} {\n  }\n}\n", /braces/],
  ["a.haml", "»%p\n  a\n", /deeper lines/],
  ["a.haml", "»%p\n»  a\n%b\n", "-# %p\n-#   a\n%b\n"],
  ["Makefile", "t:\n»\t@echo a\n", "t:\n# \t@echo a\n"],
  ["debian/control", "Depends: a,\n» b,\n c\n", "Depends: a,\n#  b,\n c\n"],
]);

table("JSX children get the comment that works there", "comment", [
  ["a.jsx", "f(<ul>\n»  <li>x</li>\n</ul>);\n", "f(<ul>\n  {/* <li>x</li> */}\n</ul>);\n"],
  ["a.tsx", "f(<>\n»  it's\n</>);\n", "f(<>\n  {/* it's */}\n</>);\n"],
  ["a.tsx", "f(<A<B>\n»  k={1}\n/>);\n", "f(<A<B>\n  // k={1}\n/>);\n"],
  ["a.js", "f(<a>{b.map((c) =>\n»  <d/>\n)}</a>);\n", "f(<a>{b.map((c) =>\n  // <d/>\n)}</a>);\n"],
  ["a.js", "f(<a>\n»{b(\n»  1)}\n</a>);\n", "f(<a>\n{/* {b( */}\n{/*   1)} */}\n</a>);\n"],
  ["a.js", "»f(<a>\n»  b\n»</a>);\n", "// f(<a>\n//   b\n// </a>);\n"],
  ["a.js", "f(<a>\n»<b>\nc\n»</b>\n</a>);\n", "f(<a>\n{/* <b> */}\nc\n{/* </b> */}\n</a>);\n"],
  ["a.js", "f(<a><b/></a>);\n»g();\n", "f(<a><b/></a>);\n// g();\n"],
  ["a.js", "f(<a>\n»  b {/* c */}\n</a>);\n", /does not nest/],
  ["a.js", "f(<a>\n»  <b\n  />\n</a>);\n", /begins an element/],
  ["a.tsx", "f = <T,>(a: T) => a <b;\n»g();\n", "f = <T,>(a: T) => a <b;\n// g();\n"],
  ["a.ts", "a = <B>c;\n»g();\n", "a = <B>c;\n// g();\n"],
]);

table("a template's tags stop running", "comment", [
  ["a.erb", "»<%= a %>\n", "<%#= a %>\n"],
  ["a.erb", "»<% if a %>\n»  <p>\n»<% end %>\n", "<%# if a %>\n<%#   <p> %>\n<%# end %>\n"],
  ["a.erb", "»<p><%= a -%></p>\n", "<%# <p> %><%#= a -%><%# </p> %>\n"],
  ["a.erb", "»<% go %>\n»end of text\n", "<%#% go %>\n<%#: end of text %>\n"],
  ["a.erb", "»a <%# b %>\n", "<%# a  %><%## b %>\n"],
  ["a.erb", "<%\n»  a\n%>\n", "<%\n  # a\n%>\n"],
  ["a.erb", "»<%= f(\n1) %>\n", /begins a block/],
  ["a.ejs", "»<% } %>\n", "<%# } %>\n"],
  ["a.php", "<ul>\n»<li><?= $a ?></li>\n", "<ul>\n<?php /* <li><?= $a ?></li> */ ?>\n"],
  ["a.php", "»<ul>\n", "<!-- <ul> -->\n"],
  ["a.php", "»<?php\nf();\n", /opens PHP code/],
  ["a.php", "<?php\n»f(); ?><p>\n", /would end/],
  ["a.j2", "»{{ a }}\n", "{# {{ a }} #}\n"],
  ["a.html", "»{% if a %}\n", /holds '\{%'/],
  ["a.yaml", "»{{- if .a }}\n", /holds '\{\{-'/],
  ["a.mustache", "»{{a}}\n", /does not nest/],
]);

table("fixed forms keep their columns", "comment", [
  ["a.f", "      X = 1\n»     &  + 2\n", "      X = 1\nC    &  + 2\n"],
  ["a.f", "»      X = 1\nC one\n     &  + 2\n", CONTINUED],
  ["a.f", "»10    X = 1\n» 20   Y = 2\n»C one\n", "!10    X = 1\nC20   Y = 2\n!C one\n"],
  ["a.f", "      X = 1\n»     !  + 2\n", "      X = 1\nC    !  + 2\n"],
  ["a.f", "program p\n»  x = 1\n", "program p\n  ! x = 1\n"],
  ["a.cob", "»000100 DATA DIVISION.\n»000200* a\n", "000100*DATA DIVISION.\n000200** a\n"],
  ["a.cob", '           DISPLAY "A\n»      -    "B".\n', CONTINUED],
  ["a.cob", "PROCEDURE DIVISION.\n»  STOP RUN.\n", "PROCEDURE DIVISION.\n  *> STOP RUN.\n"],
]);

table("what begins like a comment and is code is commented out", "comment", [
  ["a.php", "<?php\n»#[Pure]\n", "<?php\n// #[Pure]\n"],
  ["sudoers", "»#includedir /a\n", "# #includedir /a\n"],
  ["a.go", "»//go:embed a\n", "// //go:embed a\n"],
  ["a.hs", "»{-# INLINE f #-}\n", "-- {-# INLINE f #-}\n"],
  ["a.hs", "»  --> b\n", "  -- --> b\n"],
  ["a.f90", "»!$omp do\n", "! !$omp do\n"],
  ["a.org", "»#+TITLE: a\n", "# #+TITLE: a\n"],
  ["a.sql", "»/*!40101 SET a=1 */\n", "-- /*!40101 SET a=1 */\n"],
]);

table("uncomment takes off a whole mark, and no code", "uncomment", [
  ["a.rs", "»/// a\n»//! b\n»//// c\n", "a\nb\n// c\n"],
  ["a.c", "»//!a();\n»///< b\n", "!a();\nb\n"],
  ["a.cs", "»///<summary>\n", "<summary>\n"],
  ["a.bat", "»@REM a\n»:: b\n»rem.exe\n", "a\nb\nrem.exe\n"],
  ["a.hs", "»-- | A.\n»  -- | b = c\n", "A.\n  | b = c\n"],
  ["a.el", "»;;; a\n", "a\n"],
  ["a.r", "»#' a\n", "a\n"],
  ["a.lua", "»--- a\n", "a\n"],
  ["a.vb", "»''' a\n»Rem b\n", "a\nb\n"],
  ["a.php", "<?php\n»#[A]\n»# b\n", "<?php\n#[A]\nb\n"],
  ["a.rst", "».. note:: a\n", ".. note:: a\n"],
  ["a.f", "»c     X = 1\n»*  10 Y = 2\n", "      X = 1\n   10 Y = 2\n"],
]);

table("block comments lose their marks", "uncomment", [
  ["a.c", "»  /* a(); */\n", "  a();\n"],
  ["a.c", "»/* a();\n»   b(); */\n", "a();\n   b();\n"],
  ["a.java", "»  /**\n»   * A.\n»   *\n»   * B.\n»   */\nc\n", "  A.\n  \n  B.\nc\n"],
  ["a.c", "»/*\n»*p = 1;\n»*/\n", "*p = 1;\n"],
  ["a.c", "a\n»/*\n»b\n»*/", "a\nb"],
  ["a.c", "»/*\n»// a\n»*/\n", "// a\n"],
  ["a.rs", "»/* a /* b */ c */\n", "a /* b */ c\n"],
  ["a.lua", "»--[[\n»a()\n»--]]\n", "a()\n"],
  ["a.jl", "»#=\n»a\n»=#\n", "a\n"],
  ["a.rb", "»=begin\n»a\n»=end\n", "a\n"],
  ["a.j2", "»{#- a -#}\n", "a\n"],
  ["a.jsx", "f(<a>\n»{/*\n»<b/>\n»*/}\n</a>);\n", "f(<a>\n<b/>\n</a>);\n"],
  ["a.c", "»/* a */\n»b();\n»// c();\n", "/* a */\nb();\nc();\n"],
  ["a.xml", "<!--\n»<a/>\n-->\n", /line 2 .* longer comment.* -l 1-3/],
  ["a.xml", "»<!-- <a/> -->\n»<b/>\n»<!--\n»c\n»-->\n", "<a/>\n<b/>\n<!--\nc\n-->\n", /-l 3-5/],
]);

table("toggling", "toggle", [
  ["a.php", "<?php\n»#[Pure]\n", "<?php\n// #[Pure]\n"],
  ["a.c", "»/*\n»a();\n»*/\n", "a();\n"],
  ["a.c", "»/* a */\n»// b\n", "// /* a */\n// // b\n"],
]);

Deno.test("a block comment may be selected a line at a time", () => {
  assert.equal(act("uncomment", "a.c", "/*\na\n*/\nb\n", "1,2,3,4").text, "a\nb\n");
});

Deno.test("a given token overrules every check, and has no note", () => {
  assert.equal(run("comment", "a.xml", "»<a>--b</a>", "<!-- -->").text, "<!-- <a>--b</a> -->");
  assert.equal(run("comment", "a.sh", "»a \\\nb", "#").text, "# a \\\nb");
  assert.deepEqual(run("comment", "a.sh", "cat <<E\n»a\nE", "#").notes, []);
  assert.equal(run("uncomment", "a.x", "»(:\n»a\n»:)\n", "(: :)").text, "a\n");
});

table("a value goes on as its own format has it", "comment", [
  ["tox.ini", "[a]\nb = 1\n»deps =\n  x\n", /continued line.* -l 3-4/],
  ["setup.cfg", "[a]\ndeps =\n»  x\n  y\n", "[a]\ndeps =\n  # x\n  y\n"],
  ["build.ninja", "build a: cc b $\n»  c $\n  d\n", CONTINUED],
  ["a.mysql", "»SELECT 'it\\'s';\nSELECT 2;\n", "-- SELECT 'it\\'s';\nSELECT 2;\n"],
  ["a.sql", "»SELECT 'C:\\';\nSELECT 2;\n", "-- SELECT 'C:\\';\nSELECT 2;\n"],
  [
    "a.tex",
    "\\begin{verbatim}\n»x\n\\end{verbatim}\n",
    "\\begin{verbatim}\n% x\n\\end{verbatim}\n",
    AS_TEXT,
  ],
  ["a.vim", "lua << EOF\n»f()\nEOF\n", 'lua << EOF\n" f()\nEOF\n', AS_TEXT],
  ["a.pp", "$a = @(END)\n»x\n| END\n", "$a = @(END)\n# x\n| END\n", AS_TEXT],
  ["a.feature", '"""\n»x\n"""\n', '"""\n# x\n"""\n', AS_TEXT],
  ["a.vue", '<template lang="pug">\n»p\n</template>', '<template lang="pug">\n//- p\n</template>'],
]);

table("a directive that begins like a comment is turned off", "comment", [
  ["a.sh", "#!/bin/sh\n»#SBATCH -n 1\n", "#!/bin/sh\n# #SBATCH -n 1\n"],
  ["a.yml", "»#cloud-config\n", "# #cloud-config\n"],
  ["a.f90", "»!DIR$ IVDEP\n", "! !DIR$ IVDEP\n"],
  ["a.pas", "»(*$R+*)\n", "// (*$R+*)\n"],
  ["a.js", "»//# sourceMappingURL=a\n", "// //# sourceMappingURL=a\n"],
  ["a.el", "»;;;###autoload\n", "; ;;;###autoload\n"],
]);

table("below a line of code, a comment declares no encoding", "comment", [
  ["a.py", "import io\n»f(encoding=e)\n", "import io\n# f(encoding=e)\n"],
  ["a.py", "»import io\n»f(encoding=e)\n", /would declare/],
]);

table("what only looks as if it went on does not", "comment", [
  ["a.sh", "x=$(( (a+1) << b ))\n»y\n", "x=$(( (a+1) << b ))\n# y\n"],
  ["a.el", '(a ?" b)\n»c\n', '(a ?" b)\n; c\n'],
  [".npmrc", "cache=C:\\npm\\\n»b=1\n", "cache=C:\\npm\\\n# b=1\n"],
  ["a.conf", "a = b:c\\\n»d\n", CONTINUED],
]);

table("a PHP file that begins with text is a page", "comment", [
  ["a.php", "»Hello\n<?php\nf();\n", "<!-- Hello -->\n<?php\nf();\n"],
  ["a.php", "Hello\n<?php\n»f();\n", "Hello\n<?php\n// f();\n"],
  ["a.php", "»It's <?= $a ?>\n", "<?php /* It's <?= $a ?> */ ?>\n"],
  ["a.php", "»f();\n", "// f();\n"],
]);
