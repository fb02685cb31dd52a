// Commands on several files and on directories.
import assert from "node:assert/strict";
import { requiredText } from "../../src/edit/required_text.ts";
import { compileRegex } from "../../src/edit/search.ts";
import fc from "../fast_check.ts";
import { bytes } from "../support.ts";
import { Calls } from "./in_process.ts";

const COMMANDS = [
  "comment -l 1-$",
  "toggle-comment",
  "delete-line -l /b/",
  "delete-line -l !/a/ --allow-none",
  "replace a ZZ",
  "replace -r --per-line ^ >",
  "insert-line new -l $",
  "insert X --at 2:1",
  "shift-indent-right -l 1-$",
  "remove-trailing-white-space -l 1-$",
  "join-lines",
  "ensure-line last",
  "header Top",
  "convert --line-ends crlf --final-newline",
];

const utf16 = (text) => [0xff, 0xfe, ...[...text].flatMap((one) => [one.charCodeAt(0), 0])];
const latin1 = (text) => [...text].map((one) => one.charCodeAt(0));
const encoding = fc.constantFrom(bytes, utf16, latin1);
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });

Deno.test("a command on one FILE with --fresh, and on a directory of it, give the same bytes", async () => {
  const content = textOf("a", "b", " ", "\t", "\n", "\r\n", "# ", "café");
  const name = fc.constantFrom("f.py", "f.c", "f.xml");
  let changed = 0;
  for (
    const [command, file, text, encode] of fc.sample(
      fc.tuple(fc.constantFrom(...COMMANDS), name, content, encoding),
      300,
    )
  ) {
    using box = new Calls({ [`one/${file}`]: encode(text), [`many/${file}`]: encode(text) });
    const one = await box.jed(`${command} --fresh -w ~/one/${file}`);
    const many = await box.jed(`${command} -w ~/many`);
    const [left, right] = ["one", "many"].map((at) => Deno.readFileSync(box.path(`${at}/${file}`)));
    assert.deepEqual([many.code, right], [one.code, left], JSON.stringify([command, file, text]));
    if (left.join() !== encode(text).join()) changed++;
  }
  assert.ok(changed > 100);
});

Deno.test("passing over files unopened gives what opening each gives", async () => {
  const content = fc.tuple(textOf("ab", "AB", "c", "é", " ", "\n", "k"), encoding);
  const tree = fc.array(content, { minLength: 5, maxLength: 5 });
  const command = fc.constantFrom(
    "replace abc X",
    "replace -i ABc X",
    "replace -i kab X",
    "replace éab X --allow-none",
    "replace -r 'c?ab\\s' X",
    "delete-line -l /ab(c|k)/",
  );
  for (const [texts, words] of fc.sample(fc.tuple(tree, command), 120)) {
    const files = (folder) => texts.map(([text, encode], at) => [`${folder}/${at}`, encode(text)]);
    const binary = { "walked/z": [1, 0, 2], "opened/z": [1, 0, 2] };
    using box = new Calls({
      ...Object.fromEntries([...files("walked"), ...files("opened")]),
      ...binary,
    });

    // --json reports on each file, so it opens them all.
    const opened = await box.jed(`${words} -w --json ~/opened`);
    const walked = await box.jed(`${words} -w ~/walked`);
    assert.equal(walked.code, opened.code, walked.err);
    const { changed, unchanged, missed } = JSON.parse(opened.out);
    assert.match(
      walked.err,
      new RegExp(`${changed} files? changed, ${unchanged} unchanged, ${missed} missed`),
    );
    for (const at of texts.keys()) {
      assert.deepEqual(
        ...["walked", "opened"].map((one) => Deno.readFileSync(box.path(`${one}/${at}`))),
      );
    }
  }
});

Deno.test("a match is found across the windows of a large file", async () => {
  using box = new Calls({ "d/a": "none\n", "d/b": `${"x".repeat((256 << 10) - 3)}needle\n` });
  assert.match((await box.run("replace needle pin -w ~/d")).err, /1 file changed/);
});

Deno.test("every match of a regex holds its required text", () => {
  const part = textOf(
    "a",
    "b",
    "1",
    "\\.",
    ".",
    "?",
    "*",
    "+",
    "{0,1}",
    "{2}",
    "|",
    "(",
    "(?!",
    ")",
    "[ab]",
    "\\d",
    "\\x61",
  );
  let checked = 0;
  for (const [pattern, text] of fc.sample(fc.tuple(part, textOf("a", "b", ".", "1")), 20_000)) {
    try {
      if (!compileRegex(pattern, "").test(text)) continue;
    } catch {
      continue;
    }
    const required = requiredText({ pattern, regex: true });
    assert.ok(text.includes(required), `${pattern} matches ${text} without ${required}`);
    if (required) checked++;
  }
  assert.ok(checked > 500);
});

Deno.test("a broken file under --validate stops the whole batch", async () => {
  using box = new Calls({
    "d/a.json": '["x"]\n',
    "d/b.json": '{"x": [1]}\n',
    "d/c.txt": "other\n",
  });
  const { code, err } = await box.jed(`replace '"x"' 1 --validate -w ~/d`);
  assert.equal(code, 1);
  assert.match(err, /b\.json/);
  assert.equal(box.read("d/a.json"), '["x"]\n');
});

Deno.test("several files need an output flag, and queries name each file", async () => {
  using box = new Calls({ a: "x\n", b: "y\n", c: "z\n" });
  assert.match((await box.jed("replace x y ~/a ~/b")).err, /-w, --diff/);
  assert.equal((await box.run("text -l 1 ~/a ~/b")).out, "a:x\nb:y\n");
  assert.equal(
    (await box.run("get-length --json ~/a ~/b")).out,
    '{"path":"a","answer":2}\n{"path":"b","answer":2}\n',
  );
  assert.match((await box.run("replace x w -w ~/a ~/b ~/c")).err, /missed: b, c/);
  assert.equal((await box.jed("replace w x --strict -w ~/a ~/b")).code, 1);
  assert.equal(box.read("a"), "w\n");
});

Deno.test("a BeanShell macro's saves of other files wait for the whole batch", async () => {
  using box = new Calls({ "d/a": "1\n", "d/b": "2\n", log: "" });
  box.write(
    "m.bsh",
    `text = buffer.getText(); log = jEdit.openFile(view, "${box.path("log")}");
    log.insert(log.getLength(), text); log.save(view, null);
    if (text.equals(args[0] + "\\n")) nope();`,
  );
  assert.equal((await box.jed("run ~/m.bsh --arg 2 -w ~/d")).code, 2);
  await box.run("run ~/m.bsh --arg 3 --diff ~/d");
  assert.equal(box.read("log"), "");

  await box.run("run ~/m.bsh --arg 3 -w ~/d");
  assert.equal(box.read("log"), "1\n2\n");
});

Deno.test("a macro's save to another path shows in a diff, and waits for success", async () => {
  using box = new Calls({ f: "a\n" });
  Deno.chmodSync(box.path("f"), 0o600);
  box.write(
    "m.bsh",
    `buffer.insert(0, "b"); buffer.save(view, buffer.getPath() + ".new", args[0].equals("move"));
    if (args[0].equals("fail")) nope();`,
  );
  assert.equal((await box.jed("run ~/m.bsh --arg fail -w ~/f")).code, 2);
  assert.match((await box.run("run ~/m.bsh --arg move --diff ~/f")).out, /f\.new[^]*^\+ba$/m);
  assert.deepEqual(box.names(), ["f", "m.bsh"]);

  await box.run("run ~/m.bsh --arg move -w ~/f");
  assert.deepEqual([box.read("f"), box.read("f.new")], ["a\n", "ba\n"]);
  assert.equal(Deno.statSync(box.path("f.new")).mode & 0o777, 0o600);
});
