// Search, from the shell.
import assert from "node:assert/strict";
import { Sandbox, scenario } from "../../support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

scenario(
  "search flags",
  { "f.txt": "cat cats Cat\ncat\n" },
  String.raw`
  jed replace cat X --word -i -p f.txt; jed replace cat X --first -p f.txt; jed select-line 2 f.txt | jed replace cat X -s -p
  jed replace -r '(?<w>ca)t$' '$<w>\t$&$$' -p f.txt; jed replace dog X --allow-none -w f.txt; jed find Cat --json f.txt`,
  {
    out:
      'X cats X\nX\nX cats Cat\ncat\ncat cats Cat\nX\ncat cats Cat\nca\tcat$\n[{"line":1,"column":10,"text":"cat cats Cat","match":"Cat"}]\n',
  },
);

scenario(
  "adjacent and empty matches are selections of their own",
  { "f.txt": "aa\n\n" },
  "jed select-match a f.txt | jed set-selected-text b -p; jed select-match -r ^ f.txt | jed insert '>' --before -p",
  { out: "bb\n\n>aa\n>\n" },
);

scenario("a bad regex changes nothing", ABC, "jed do 'insert x; replace -r ( y' -w f.txt", {
  code: 2,
  err: "f.txt: step 2 .*bad regex",
});

scenario(
  "signs in a regex may be escaped or lone, but POSIX forms are refused",
  { "f.txt": '[a-b] "x" {\n' },
  String.raw`jed replace -r '\[a\-b] \"\p{L}{1}\" {' y -p f.txt; jed find -r '[[:space:]]' f.txt`,
  { code: 2, out: "y\n", err: "POSIX" },
);

scenario("a missing group is an error", ABC, "jed replace -r a '$1' -w f.txt", {
  code: 2,
  err: "no \\$1",
});

scenario(
  "--first with --per-line is the first in each line, and --expect still counts all",
  { "f.txt": "a a\nb a\n" },
  "jed replace a X --per-line --first --expect 3 -p f.txt; jed find -r 'a\\nb' --per-line f.txt",
  { code: 1, out: "X a\nb X\n", err: "no match holds a line end" },
);

scenario(
  "a match that crosses a line end has a note, unless the pattern names one",
  { "f.txt": "a=1\nb\nc=2\n" },
  String
    .raw`{ jed replace -r '^[^=]*=' K -p f.txt; jed find -r 'b\nc' f.txt; jed find -r '^[^=]*=' --first f.txt; } 2>&1 | grep -c 'line 2 of f.txt crosses.*--per-line'`,
  { out: "1\n" },
);

scenario(
  "\\w has a note only where it cuts a word",
  { "cut.txt": "cat naïve\n", "whole.txt": "cat — 日本 é\nnaïve\n" },
  String
    .raw`for pattern in '\w+' '\W+' '\b\w+\b' '^(cat \w+)(.*)'; do jed find -r "$pattern" cut.txt 2>&1 | grep -c "cuts 'naïve'"; done
  jed find -r '\w+' -l 1 -o whole.txt 2>&1; jed find -r 'c\w+' -o cut.txt 2>&1`,
  { out: "1\n1\n1\n1\n1:1:cat\n1:1:cat\n" },
);

scenario(
  "--word knows the signs of the mode's names",
  { "w.js": "f(user, user$, $user);\n", "w.css": ".btn, .btn-big {}\n", "w.php": "<?php $user;\n" },
  "jed replace --word user who -p w.js; jed replace --word btn b -p w.css; jed replace --word user who -p w.php",
  { out: "f(who, user$, $user);\n.b, .btn-big {}\n<?php $who;\n" },
);

scenario(
  "--in keeps to code, comments or strings",
  { "a.js": "x(`x ${x}`); /* x\nx */ x // x \nx\n", "a.txt": "x # x\n" },
  String.raw`for kind in code comments strings; do jed replace x Y --in $kind -p a.js; done
  jed replace -r ' x\s*' '' --in comments -l 2-3 -p a.js; jed find x --in code a.txt`,
  {
    code: 1,
    err: "--mode",
    out: "Y(`x ${Y}`); /* x\nx */ Y // x \nY\nx(`x ${x}`); /* Y\nY */ x // Y \nx\n" +
      "x(`Y ${x}`); /* x\nx */ x // x \nx\nx(`x ${x}`); /* x\nx */ x //\nx\n",
  },
);

scenario(
  "line ends are for convert",
  { "f.txt": "a\r\nb\r\n" },
  String
    .raw`jed replace $'\r\n' $'\n' -w f.txt 2>&1 | grep -c convert; jed delete-line -l '/\r$/' -w f.txt`,
  { code: 2, out: "1\n", err: "convert --line-ends" },
);

scenario(
  "find -C and -o print what grep prints, but for the columns",
  { "f.txt": "x1\nb\nc\nd\ne\nx2\nx3\nh\ni\nx4\nk\nl\nm\nx5\n", "g.txt": "x6\nb\n" },
  String.raw`for flags in '-C 0' '-C 1' '-C 2' '-C 99' -o; do
    diff <(jed find -r 'x[0-9]' $flags f.txt | sed -E 's/:[0-9]+:/:/') <(grep -n 'x[0-9]' $flags f.txt)
  done
  jed find x -C 1 f.txt g.txt | tail -2; jed find -r '6*' -o --json g.txt; jed find x -C1 --json g.txt`,
  {
    out: 'g.txt:1:1:x6\ng.txt-2-b\n[{"line":1,"column":2,"match":"6"}]\n' +
      '[{"line":1,"column":1,"text":"x6","match":"x","before":[],"after":["b"]}]\n',
  },
);

Deno.test("the matches of a crowded line come with excerpts, and those of others with lines", async () => {
  const long = "😀 foo and some more text,".repeat(3000);
  using box = new Sandbox({ "m.txt": `${long}\nfoo${" ".repeat(2e6)}foo\n` });
  const { out, err } = await box.sh("jed find foo --json m.txt");
  const found = JSON.parse(out);
  assert.equal(found.length, 3002);
  assert.match(err, /line 1 .* -o/);
  assert.equal(found.at(-1).text.length, 2e6 + 6);
  for (const { column, text, textColumn } of found.slice(0, 3000)) {
    assert.ok(text.isWellFormed() && text.length < 100);
    assert.equal([...text].slice(column - textColumn).join("").slice(0, 3), "foo");
  }
});
