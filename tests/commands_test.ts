// The command line beyond the sample scenarios, and the command table itself.
import assert from "node:assert/strict";
import { createEditor, Macros, Selection } from "../mod.ts";
import { PAGES } from "../scripts/reference.ts";
import { commandsIn } from "../src/commands/command.ts";
import { VERSION } from "../src/commands/dispatch.ts";
import { exampleOf } from "../src/commands/help.ts";
import { Table } from "../src/commands/table.ts";
import { hasProgram, ROOT, Sandbox, scenario } from "./support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

scenario(
  "addresses",
  { "f.txt": "a\nb,/\nc\nb\ne\n" },
  String.raw`
  for lines in '$' '4-$' '/b/' '/,\//' '/b/-/b/' '2-/C/i' '3,1,1'; do jed text -l "$lines" f.txt | tr -d '\n'; echo; done
  jed goto /c/ f.txt | jed text -l .-4; jed select '2:$' 1 f.txt | jed selections`,
  { out: "e\nbe\nb,/b\nb,/\nb,/cb\nb,/c\nac\nc\nb\n1:1 2:4 range\n" },
);
scenario(
  "empty lines can be selected and deleted",
  { "f.txt": "a\n\nb\n\n\nc" },
  "jed delete-line -l 1-2 -p f.txt; jed delete-line -l '/^$/,$' -w f.txt",
  { out: "b\n\n\nc", after: { "f.txt": "a\nb" } },
);
scenario(
  "an empty file has a first line to add to",
  { "f.txt": "" },
  "jed insert-line x --if-missing -l '$' -w f.txt",
  { after: { "f.txt": "x\n" } },
);
scenario(
  "new lines keep each line's own end",
  { "f.txt": "a\r\nb\nc\r" },
  "jed pipe 'sort -r' -l 1-3 -w f.txt; jed insert-line x -l 1,2 -w f.txt",
  { after: { "f.txt": "c\r\nx\r\nb\nx\na\r" } },
);
scenario(
  "undo gives back stray bytes and the encoding",
  { "f.txt": [0xfc, 10, 97, 10] },
  "jed delete-line -l 1 -w f.txt; cat f.txt; jed undo -w f.txt",
  { out: "a\n" },
);
scenario(
  "code pages by flag and by property",
  { "a.txt": [0xe4, 10], "b.txt": [...new TextEncoder().encode(":encoding=KOI8-R:\n"), 0xc4, 10] },
  "jed insert ж --encoding windows-1251 -w a.txt; jed text -l 1 a.txt; jed text -l 2 b.txt",
  { out: "жд\nд\n", after: { "a.txt": [0xe6, 0xe4, 10] } },
);
scenario(
  "UTF-16 stays UTF-16 through a pipeline of text",
  {},
  String.raw`printf '\376\377\0a\0\n' | jed insert é | jed text | od -An -tx1`,
  { out: " fe ff 00 e9 00 61 00 0a\n" },
);
scenario(
  "UTF-16 with no byte order keeps the file's, however it is spelt",
  { "be.txt": [0xfe, 0xff, 0, 97, 0, 10], "le.txt": [0xff, 0xfe, 97, 0, 10, 0] },
  `for f in be.txt le.txt; do
    jed insert x -q $f; for name in UTF-16 utf_16; do jed text --encoding $name $f | od -An -tx1; done
  done`,
  { out: " fe ff 00 78 00 61 00 0a\n".repeat(2) + " ff fe 78 00 61 00 0a 00\n".repeat(2) },
);
scenario(
  "each call of main reads --from and -f files afresh",
  { "f.txt": "a\n" },
  `cat > calls.ts <<END
import { main } from "$PROJECT/cli.ts";
for (const word of ["one", "two"]) {
  Deno.writeTextFileSync("word", word);
  Deno.writeTextFileSync("script", "insert " + word);
  await main(["insert", "--from", "word", "-p", "f.txt"]);
  await main(["do", "-f", "script", "-p", "f.txt"]);
}
END
deno run -A --config "$PROJECT/deno.json" calls.ts`,
  { out: "onea\nonea\ntwoa\ntwoa\n" },
);
scenario(
  "a flag's value may look like a flag",
  ABC,
  "jed comment -l2 --with -- -p f.txt; jed comment -l 2 --with '(* *)' -p f.txt",
  { out: "a\n-- b\nc\na\n(* b *)\nc\n" },
);
scenario("a mistyped command gets a suggestion", {}, "jed selct-line 1", {
  code: 2,
  err: "did you mean.*select-line",
});
scenario("flags that clash are refused", ABC, "jed insert x -w --diff f.txt", {
  code: 2,
  err: "--write and --diff",
});
scenario(
  "messages spell out control codes",
  ABC,
  String.raw`jed find $'\e[31m' f.txt 2>&1 | grep -c '\^\[\[31m'`,
  { out: "1\n" },
);
scenario(
  "new files and untitled buffers",
  {},
  `
  jed open --create n.txt | jed insert one -w; jed new -q; jed insert two -q; jed buffers | grep Untitled; jed save --as m.txt
  jed insert '!' -w; jed new | jed insert x | jed save --as n.txt`,
  {
    code: 3,
    err: "already exists",
    out: "* Untitled-1\n",
    after: { "n.txt": "one", "m.txt": "two!" },
  },
);
scenario(
  "save --all, close --all and exit",
  { ...ABC, "g.txt": "" },
  `
  jed props set --temporary k v; jed insert X f.txt -q; jed insert Y g.txt -q
  jed exit || echo $?; jed props get --global k; jed save --all; jed exit; jed buffers; jed props get --global k`,
  { code: 1, out: "3\nv\n", after: { "f.txt": "Xa\nb\nc\n", "g.txt": "Y" } },
);
scenario(
  "registers are shared by stored sessions",
  { ...ABC, "g.txt": "" },
  "jed cut -l 2 --register r f.txt -q; jed paste --register r -w g.txt; jed paste g.txt",
  { code: 1, err: "empty", after: { "g.txt": "b" } },
);
scenario(
  "a compound edit spans commands",
  ABC,
  "jed begin-compound-edit f.txt | jed insert 1 | jed insert 2 | jed end-compound-edit | jed insert 3 | jed undo | jed undo | jed text -l 1",
  { out: "a\n" },
);
scenario(
  "a session's size follows its edits",
  { "f.txt": "line\n".repeat(2_000_000) },
  "test $(jed insert-line x -l '1,$' f.txt | jed comment -l 900000 | wc -c) -lt 1000",
);
scenario(
  "--no-settings stores nothing",
  ABC,
  'jed --no-settings insert X -w f.txt; test ! -e "$JED_HOME"',
  { after: { "f.txt": "Xa\nb\nc\n" } },
);
scenario(
  "an unwritable store stops only what needs it",
  ABC,
  "export JED_HOME=$PWD/f.txt/home; jed open f.txt | jed insert X | jed save; jed insert Y -w f.txt; jed insert Z -q f.txt",
  { code: 3, err: "cannot store the session", after: { "f.txt": "YXa\nb\nc\n" } },
);
scenario(
  "without permissions it names the flags",
  ABC,
  'deno run "$PROJECT/jed.ts" --help >/dev/null; deno run "$PROJECT/cli.ts" select-line 1 f.txt',
  { code: 2, err: "--allow-read --allow-write --allow-env" },
);
scenario(
  "read, write and env are enough",
  {
    ".editorconfig": "[*]\nindent_size=3\nindent_style=space",
    "d/a.txt": [0xe4, 10],
    "d/b.txt": "日\n",
    "d/.gitignore": "x",
  },
  `
  j() { deno run --allow-read --allow-write --allow-env "$PROJECT/jed.ts" "$@"; }
  j open d/b.txt -q; j shift-indent-right -w; j view >/dev/null; j text -l 1 --encoding cp1251 d/a.txt; j do 'insert x' --diff d >/dev/null`,
  { out: "д\n", after: { "d/b.txt": "   日\n" } },
);

scenario(
  "a stale caret refuses once, and then is on its old line",
  ABC,
  "jed goto 2 f.txt -q; (echo x; cat f.txt) > t; cp t f.txt; jed delete-line -w f.txt || echo $?; jed delete-line -w f.txt",
  { out: "3\n", after: { "f.txt": "x\na\nc\n" } },
);
scenario(
  "a caret that nobody placed is not stale",
  ABC,
  "jed replace a z -w f.txt; echo new > f.txt; jed insert X -w f.txt",
  { after: { "f.txt": "Xnew\n" } },
);
scenario(
  "a marker finds its own line among equal ones",
  { "f.txt": "a\nx\nb\nx\nc\n" },
  String
    .raw`jed markers add 4 --shortcut m f.txt -q; printf '1\n2\na\nx\nb\nx\nc\n' > f.txt; jed markers list f.txt`,
  { out: "m 6:1:x\n", after: { "f.txt": "1\n2\na\nx\nb\nx\nc\n" } },
);
scenario(
  "a change with the same size and time is noticed",
  ABC,
  String
    .raw`cp -p f.txt old; jed insert X f.txt -q; printf 'a\nB\nc\n' > f.txt; touch -r old f.txt; jed save f.txt`,
  { code: 3, err: "changed on disk", after: { "f.txt": "a\nB\nc\n" } },
);
scenario(
  "a large file that changes during a command is not overwritten",
  { "f.txt": "line\n".repeat(1_000_000) },
  `cp -p f.txt old; jed pipe 'printf L | dd of=f.txt conv=notrunc 2>/dev/null; touch -r old f.txt; echo x' -l 9 -w f.txt`,
  {
    code: 3,
    err: "changed on disk",
    after: { "f.txt": `L${"line\n".repeat(1_000_000).slice(1)}` },
  },
);
scenario(
  "unsaved edits outlive their file",
  ABC,
  "jed insert X f.txt -q; rm f.txt; jed save f.txt || echo $?; jed save --force f.txt",
  { out: "3\n", after: { "f.txt": "Xa\nb\nc\n" } },
);
scenario(
  "the ways out of a conflict",
  ABC,
  "jed insert X f.txt -q; echo theirs > f.txt; jed diff f.txt | grep -c '^[-+][Xt]'; jed save --copy mine f.txt; jed reload f.txt || echo $?; jed reload --force -q f.txt; jed text f.txt",
  { out: "2\n3\ntheirs\n", after: { "f.txt": "theirs\n", mine: "Xa\nb\nc\n" } },
);
scenario(
  "a piped save keeps other stored edits",
  ABC,
  "jed open f.txt | jed insert X > s; jed insert Y f.txt -q; jed save < s || echo $?; jed text -l 1 f.txt",
  { out: "3\nYa\n" },
);
scenario(
  "a damaged or newer stored session is never overwritten silently",
  ABC,
  `
  jed insert X f.txt -q; s=$(echo "$JED_HOME"/sessions/*.json); echo '{"jed":2}' > "$s"; jed insert Y -w f.txt 2>&1 | grep -c newer
  echo '{"jed":1' > "$s"; jed open f.txt || echo $?; cat "$s"; jed close --force f.txt; jed text -l 1 f.txt`,
  { out: '1\n3\n{"jed":1\na\n', err: "damaged" },
);
scenario(
  "old clean sessions are pruned, and no others",
  { a: "", b: "", c: "", d: "" },
  `
  jed open a -q; jed insert x b -q; jed markers add 1 c -q; touch -t 200101010000 "$JED_HOME"/pruned "$JED_HOME"/sessions/*
  jed open d -q; jed buffers | sed 's,/.*/,,'; find "$JED_HOME" -perm -004 -o -perm -040`,
  { out: "* b\n  c\n  d\n" },
);
scenario(
  "read-only files need --force, and FIFOs are refused",
  ABC,
  "chmod 444 f.txt; jed insert X -w f.txt || echo $?; jed insert Y -w --force f.txt; ls -l f.txt | cut -c1-10; mkfifo p; jed insert X -w --force p",
  { code: 3, out: "3\n-r--r--r--\n", err: "read-only.*FIFO", after: { "f.txt": "Ya\nb\nc\n" } },
);
scenario(
  "a file past the limit is refused at once",
  {},
  "dd of=big bs=1 seek=2100000000 count=0 2>/dev/null; jed insert X -w big",
  { code: 3, err: "limit of 2 GB" },
);
scenario(
  "jed inside pipe does not wait for itself",
  ABC,
  "jed pipe 'jed text -l 3 f.txt' -l 1 -w f.txt; jed pipe 'jed insert x -w f.txt' -l 1 f.txt",
  { code: 2, err: "being edited", after: { "f.txt": "c\nb\nc\n" } },
);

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
scenario("an unclosed quote changes nothing", ABC, `jed do "insert 'x" -w f.txt`, {
  code: 2,
  err: "line 1, column 8",
});
scenario(
  "a failing program changes nothing",
  ABC,
  "jed pipe 'read x; test $x = a && echo A' -l 1,2 -w f.txt",
  { code: 2, err: "exit 1" },
);
scenario(
  "a macro that throws changes nothing, even after a save",
  {
    ...ABC,
    "g.txt": "",
    "m.ts":
      "export default ({ buffer, view }) => {\n  buffer.insert(0, 'x');\n  buffer.save(view, null);\n  buffer.getLineText(2);\n};\n",
  },
  "jed run m.ts -w f.txt g.txt",
  { code: 2, err: "g.txt: m.ts:4:\\d+: line 2 is out of range" },
);
scenario(
  "a macro with bad syntax gets its place",
  { ...ABC, "m.ts": "\nexport default (;\n" },
  "jed run m.ts -w f.txt",
  { code: 2, err: "^jed: m.ts:2:\\d+: [^\n]*\n$" },
);
scenario(
  "a promise that a macro drops cannot fail unseen",
  {
    ...ABC,
    "m.ts":
      "export default ({ buffer }) => { buffer.insert(0, 'x'); Promise.reject(new Error('late')); };",
  },
  "jed run m.ts -w f.txt",
  { code: 2, err: "m.ts:1:\\d+: late" },
);
scenario(
  "rectangles side by side stay apart",
  { "f.txt": "abcd\nefgh\n" },
  "jed select-rect 1-2 1 f.txt | jed select-rect 1-2 3 --add | jed to-upper-case -p",
  { out: "AbCd\nEfGh\n" },
);
scenario(
  "macros get arguments and answers",
  {
    ...ABC,
    "m.ts":
      "export default ({ buffer, view, Macros, args }) => buffer.insert(0, args + Macros.input(view, 'a?') + Macros.input(view, 'b?', 'B'));",
  },
  "jed run m.ts --arg 1 --arg 2 --answer A f.txt; jed run m.ts f.txt",
  { code: 2, out: "1,2ABa\nb\nc\n", err: "--answer" },
);
scenario(
  "do reports each file, edits it once, and can be strict",
  { a: "x\n", b: "y\n", c: "z\n" },
  `
  ln -s a l; jed do 'replace x xx' --strict -w a b || echo $?; jed do 'replace q r' -w a b || echo $?; jed do 'replace x xx' --check a b || echo $?
  jed do "replace -r '[xz]' '\\$&z'; replace zz z --allow-none" -w --json a ./a l b c | sed 's/,"reason":"[^"]*"//'; jed do 'find z' a b c`,
  {
    out:
      '1\n1\n1\n{"changed":1,"unchanged":1,"missed":1,"files":[{"path":"a","result":"changed"},{"path":"b","result":"missed"},{"path":"c","result":"unchanged"}]}\na:1:2:xz\nc:1:1:z\n',
    after: { a: "xz\n" },
  },
);
scenario(
  "a walk leaves out ignored and binary files",
  {
    ".gitignore": "*.log\n/d/build/\n",
    ".git/x": "x",
    "d/a": "x",
    "d/b.log": "x",
    "d/build/c": "x",
    "d/e/.gitignore": "!k.log\n",
    "d/e/k.log": "x",
    "d/bin": [120, 0, 1],
  },
  "jed do 'replace x y' -w d",
  { err: "2 files changed, 0 unchanged, 1 missed", after: { "d/a": "y", "d/e/k.log": "y" } },
);
scenario(
  "do is a filter, and a stage of a pipeline",
  ABC,
  "echo a | jed do 'select-all; to-upper-case'; jed open f.txt | jed do 'insert 1; insert 2' | jed undo | jed insert 3 -w",
  { out: "A\n", after: { "f.txt": "3a\nb\nc\n" } },
);
scenario(
  "plugins load from the settings, and never from the working directory",
  { "a.py": "  x\n", "plugins/bad.ts": "throw new Error('loaded');" },
  'mkdir -p "$JED_HOME/plugins"; cp "$PROJECT/examples/plugins/todo.ts" "$JED_HOME/plugins"; jed todo fix -l 1 -w a.py 2>&1; jed panels show todos a.py | jed view | tail -1',
  { out: " 1: # TODO: fix\n", after: { "a.py": "  # TODO: fix\n  x\n" } },
);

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

scenario(
  "a preview can undo, and leaves the stored history whole",
  ABC,
  "jed insert x f.txt -q; jed insert y f.txt -p; jed undo f.txt -p; jed undo f.txt -q; jed text f.txt",
  { out: "xya\nb\nc\na\nb\nc\na\nb\nc\n" },
);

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

const FAMILIES = await new Table().families();
const COMMANDS = commandsIn(FAMILIES);

for (const { name, commands } of FAMILIES) {
  Deno.test(`each example runs: ${name}`, async () => {
    using box = new Sandbox();
    await box.ok(
      `cp "$PROJECT"/examples/*.* .; mkdir -p "$JED_HOME"; cp -r "$PROJECT/examples/plugins" "$JED_HOME"
      jed do 'goto 1' -q app.py; jed markers add 12 --shortcut a app.py -q; jed copy --register a -l 1 app.py -q`,
    );
    for (const command of commands) {
      const before = {
        selected: "select-line 1",
        "get-selection-at-offset": "select-line 1",
        "get-marker": "markers add 12 --shortcut a",
        "get-marker-at-line": "markers add 12",
        undo: "insert x",
      }[command.name];
      if (before) await box.ok(`jed ${before} app.py -q`);
      if (command.name === "exit") await box.ok("jed save --all");
      await box.ok(`set -o pipefail; ${exampleOf(command)}`);
    }
  });
}

Deno.test("no two commands share a name, and the help fits two screens", async () => {
  const names = COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  assert.equal(new Set(names).size, names.length);
  using box = new Sandbox();
  assert.ok((await box.ok("jed --help")).split("\n").length <= 48);
  assert.match(await box.ok("jed markers add --help"), /Example: jed markers add/);
  assert.equal(VERSION, JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`)).version);
});

Deno.test("each of jEdit's methods has a library call and a command", () => {
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  const buffer = view.getBuffer();
  buffer.addMarker("a", 0);
  const objects = {
    jEdit,
    view,
    buffer,
    Macros,
    textArea: view.getTextArea(),
    statusBar: view.getStatus(),
    selection: new Selection.Range(0, 0),
    marker: buffer.getMarker("a"),
  };
  const served = COMMANDS.flatMap(({ methods = [] }) =>
    methods.map((entry) => entry.split(" ")[0])
  );
  const wanted = Object.entries(
    JSON.parse(Deno.readTextFileSync(`${ROOT}/tests/data/jedit_methods.json`)),
  ).flatMap(([object, methods]) => methods.map((method) => `${object}.${method}`));
  assert.deepEqual(wanted.filter((call) => !served.includes(call)), []);
  assert.deepEqual(
    served.filter((call) => typeof objects[call.split(".")[0]][call.split(".")[1]] !== "function"),
    [],
  );
  assert.deepEqual(
    jEdit.getActions().map((action) => action.getName()).filter((name) =>
      !COMMANDS.some((command) => command.name === name)
    ),
    [],
  );
});

Deno.test("the reference pages are current; 'deno task docs' writes them", () => {
  for (const [path, write] of Object.entries(PAGES)) {
    assert.equal(Deno.readTextFileSync(`${ROOT}/${path}`), write());
  }
});

scenario(
  "completions for bash",
  {},
  `source <(jed completions bash)
  try() { COMP_WORDS=(jed "$@"); COMP_CWORD=$#; _jed; echo "\${COMPREPLY[*]}"; }; try unc; try markers g; try replace a --pres`,
  { out: "uncomment\ngoto\n--preserve-case\n" },
);
scenario(
  "completions for zsh",
  {},
  `jed completions zsh > c; zsh -c 'compdef() { :; }; compadd() { echo "$@"; }; source ./c; words=(jed props ""); CURRENT=3; _jed'`,
  { needs: ["zsh"], out: "-- get set unset list\n" },
);
scenario(
  "completions for fish",
  {},
  `jed completions fish > c; fish -N -c 'source c; complete -C "jed unc"; complete -C "jed markers go"; complete -C "jed replace --pres"' | cut -f1`,
  { needs: ["fish"], out: "uncomment\ngoto\n--preserve-case\n" },
);
