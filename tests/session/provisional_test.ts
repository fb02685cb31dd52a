// What one call leaves for the next.
import assert from "node:assert/strict";
import { Calls } from "../commands/in_process.ts";
import fc from "../fast_check.ts";
import { scenario } from "../support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

const STAGES = [
  "delete-line -l 1",
  "delete-line",
  "insert X",
  "insert-line new -l $",
  "replace a aa",
  "replace zz y",
  "comment -l 2",
  "toggle-comment",
  "go-to-next-line",
  "go-to-next-word --select",
  "select-line 2",
  "select-line 3 --add",
  "select-match b",
  "shift-indent-right",
  "to-upper-case",
  "cut -l 1",
  "undo",
];

Deno.test("a pipeline, previewed any number of times and then run, writes what it showed", async () => {
  const stages = (minLength) => fc.array(fc.constantFrom(...STAGES), { minLength, maxLength: 3 });
  const earlier = fc.array(fc.tuple(fc.constantFrom(...STAGES), fc.constantFrom("-q", "-w")), {
    maxLength: 2,
  });
  let written = 0;
  for (
    const [before, [first, ...rest], previews] of fc.sample(
      fc.tuple(earlier, stages(2), fc.nat(2)),
      150,
    )
  ) {
    using box = new Calls({ "f.py": "a b\nb c\nc a\nd\n" });
    for (const [stage, flag] of before) await box.jed(`${stage} ${flag} ~/f.py`);
    const pipeline = (flag) =>
      box.pipe(`${first} ~/f.py`, ...rest.with(-1, `${rest.at(-1)} ${flag}`));
    const description = JSON.stringify([before, first, rest]);

    const shown = await pipeline("-p");
    for (let more = 0; more < previews; more++) {
      assert.equal((await pipeline("-p")).out, shown.out, description);
    }
    const old = box.read("f.py");
    assert.equal((await pipeline("-w")).code, shown.code, description);
    assert.equal(box.read("f.py"), shown.code === 0 ? shown.out : old, description);
    if (box.read("f.py") !== old) written++;
  }
  assert.ok(written > 50);
});

Deno.test("passing over a provisional edit keeps the unsaved edits before it", async () => {
  using box = new Calls(ABC);
  await box.run("insert X -q ~/f.txt", "delete-line -l 2 ~/f.txt | text");
  assert.equal((await box.run("text ~/f.txt")).out, "Xa\nc\n");
  assert.equal((await box.run("insert Y -p ~/f.txt")).out, "XYa\nb\nc\n");

  await box.run("undo -q ~/f.txt");
  assert.equal((await box.run("goto 1 -p ~/f.txt")).out, "Xa\nb\nc\n");
});

Deno.test("edits from before a provisional undo outlive a change of their file", async () => {
  using box = new Calls(ABC);
  await box.run("insert X -q ~/f.txt", "undo ~/f.txt | text");
  box.write("f.txt", "theirs\n");
  assert.equal((await box.run("goto 1 -p ~/f.txt")).out, "Xa\nb\nc\n");
});

Deno.test("a selection that a pipeline only looked at stays", async () => {
  using box = new Calls(ABC);
  await box.run("select-line 2 ~/f.txt | selected", "delete-line -w ~/f.txt");
  assert.equal(box.read("f.txt"), "a\nc\n");
});

Deno.test("what reload --force discards does not come back", async () => {
  using box = new Calls(ABC);
  await box.run(
    "insert X -q ~/f.txt",
    "reload --force ~/f.txt | text",
    "insert Y --at 1 -w ~/f.txt",
  );
  assert.equal(box.read("f.txt"), "Ya\nb\nc\n");
});

Deno.test("a provisional edit is in no one's way, and leaves no file behind", async () => {
  using box = new Calls(ABC);
  await box.run("insert X ~/f.txt | text");
  assert.equal((await box.run("do 'replace c d' -w ~/f.txt")).err, "");
  await box.run("insert X ~/f.txt | text", "insert Y -w ~/f.txt");
  assert.equal(box.names(`${box.home}/sessions`).length, 1);

  await box.run("insert X ~/f.txt | text", "close ~/f.txt");
  assert.deepEqual(box.names(`${box.home}/sessions`), []);
});

Deno.test("a stage with a bad argument has still read the stage before it", async () => {
  using box = new Calls(ABC);
  assert.equal((await box.pipe("delete-line -l 1 ~/f.txt", "comment -l x")).code, 2);
  await box.run("delete-line -l 1 ~/f.txt | comment -l 1 -w");
  assert.equal(box.read("f.txt"), "# b\nc\n");
});

Deno.test("no printed session holds text that an earlier call removed", async () => {
  const ways = [
    ["replace secret x -w ~/f"],
    ["hyper-search secret -q ~/f", "replace secret x -w ~/f"],
    ["begin-compound-edit -q ~/f", "replace secret x -w ~/f"],
    ["replace secret x -w ~/f", "insert secret -w ~/f", "undo -w ~/f"],
  ];
  for (const calls of ways) {
    using box = new Calls({ f: "key=secret\n" });
    await box.run(...calls);
    for (const line of ["goto 1 ~/f", "insert A --at 1 ~/f | insert B --at 1 | goto 1"]) {
      assert.doesNotMatch((await box.run(line)).out, /secret/, `${calls}; ${line}`);
    }
  }
});

Deno.test("a pipeline reaches the history that it does not print, and saves it whole", async () => {
  using box = new Calls(ABC);
  await box.run("replace a 1 -w ~/f.txt", "replace b 2 -w ~/f.txt");
  await box.run("replace c 3 ~/f.txt | goto 1 | save");
  assert.equal((await box.run("open ~/f.txt | undo | undo | undo | text")).out, "a\nb\nc\n");

  await box.run("begin-compound-edit -q ~/f.txt", "replace 1 x -w ~/f.txt");
  const undone = await box.run(
    "replace 2 y ~/f.txt | replace 3 z | end-compound-edit | undo | text",
  );
  assert.equal(undone.out, "1\n2\n3\n");
});

Deno.test("notes name what earlier calls left, and -q silences them", async () => {
  const cases = [
    [["comment -l 1 --mode c -w ~/f.txt"], "comment -l 2 -w ~/f.txt", /--mode c/],
    [["insert x --encoding latin1 -w ~/f.txt"], "insert é -w ~/f.txt", /--encoding latin1/],
    [["comment -l 2 -w ~/f.txt"], "goto 1 --add ~/f.txt | delete-line -p", /selection at line 2/],
    [["replace a Z -q ~/f.txt"], "select-line 2 ~/f.txt | comment -w", /earlier unsaved/],
    [[], "do tabs-to-spaces -w ~/f.txt", /-l '1-\$'/],
    [[], "delete-line -l /a/,/c/ -p ~/f.txt", /-l '\/a\/-\/c\/'/],
    [[], "pipe true -l 2 -p ~/f.txt", /printed nothing/],
  ];
  for (const [earlier, line, note] of cases) {
    using box = new Calls(ABC);
    await box.run(...earlier);
    assert.match((await box.run(line)).err, note);
    if (!line.includes("|")) assert.equal((await box.run(`${line} -q`)).err, "");
  }
});

Deno.test("ordinary use has no note", async () => {
  using box = new Calls(ABC);
  for (
    const line of [
      "set-mode c -w ~/f.txt",
      "comment -l 1,2 -w ~/f.txt",
      "uncomment -l 1-2 --mode c -w ~/f.txt",
      "replace c d -l 3 --mode c -w ~/f.txt",
      "undo -w ~/f.txt",
      "open ~/f.txt | select-line 1 | shift-indent-right --mode c -w",
    ]
  ) assert.equal((await box.run(line)).err, "", line);
});

scenario(
  "--fresh goes down a pipeline, reads the settings and stores nothing",
  { "f.py": "a\nb\n" },
  `jed props set --global mode.python.lineComment '##'; jed insert X -q f.py; ls -R "$JED_HOME" > before
  jed --fresh select-line 2 f.py | jed comment | jed save; ls -R "$JED_HOME" | diff before -
  JED_HOME=new JED_FRESH=1 jed insert Y -w f.py; test ! -e new`,
  { after: { "f.py": "Ya\n## b\n" }, err: "^$" },
);

Deno.test("a script or a batch that writes a file ends its provisional edit", async () => {
  for (const earlier of [[], ["replace b B -w ~/f.txt"]]) {
    using box = new Calls({ ...ABC, "g.txt": "c\n" });
    await box.run(...earlier, "delete-line -l 1 ~/f.txt | text", "replace c X -w ~/f.txt ~/g.txt");
    assert.equal((await box.run("save --all", "text ~/f.txt")).out, box.read("f.txt"));
    assert.match(box.read("f.txt"), /^a\nb\nX\n$/i);
    assert.equal(box.names(`${box.home}/sessions`).length, earlier.length);
  }
});

Deno.test("a query says when its unsaved edits hide a newer file", async () => {
  using box = new Calls(ABC);
  assert.equal((await box.run("delete-line -l 1 ~/f.txt | text", "text ~/f.txt")).err, "");
  box.write("f.txt", "theirs\n");
  assert.match((await box.run("text ~/f.txt")).err, /changed on disk.*--fresh/);
});

Deno.test("an allowed miss silences no later call unseen", async () => {
  using box = new Calls(ABC);
  const missed = "select-line /z/ --allow-none ~/f.txt";
  assert.equal((await box.run(`${missed} | delete-line -p`, "insert X -p ~/f.txt")).out[0], "X");
  assert.match((await box.run(`${missed} -q`, "insert X -w ~/f.txt")).err, /nothing was done/);
});

Deno.test("a fresh save of a FILE says that it had nothing to save", async () => {
  using box = new Calls(ABC);
  assert.match((await box.run("insert X --fresh ~/f.txt", "save --fresh ~/f.txt")).err, /add -w/);
  assert.equal((await box.run("insert X --fresh ~/f.txt | save")).err, "");
});

scenario(
  "a mistyped stage makes the edit before it provisional",
  ABC,
  `jed delete-line -l 1 f.txt | jed replace c X --wirte || jed delete-line -l 1 f.txt | jed replace c X -w`,
  { after: { "f.txt": "b\nX\n" }, err: "wirte" },
);

scenario(
  "a mistyped command leaves a loop its input, and waits for no open stdin",
  ABC,
  `printf '1\\n2\\n' | while read n; do jed insert X f.txt > log; jed txet || echo $n; done
  mkfifo open; exec 3<>open; touch -t 209901010000 "$JED_HOME"/sessions/*
  jed txet < open || echo $?`,
  { out: "1\n2\n2\n", err: "txet" },
);

scenario(
  "a fresh call needs no permission to write until it saves",
  ABC,
  `reader() { deno run -RE "$PROJECT/jed.ts" "$@"; }
  reader replace a Z --fresh --check . || echo $?; JED_FRESH=1 reader replace a Z -w f.txt`,
  { code: 2, out: "1\n", err: "would change[^]*--allow-write" },
);
