// The files of a directory.
import assert from "node:assert/strict";
import { listFiles } from "../../src/io/walk/list_files.ts";
import { Patterns } from "../../src/io/walk/patterns.ts";
import { hasProgram, ROOT, Sandbox, scenario } from "../support.ts";

const withGit = { ignore: !hasProgram("git") };
const filesNamed = (...names) => Object.fromEntries(names.map((name) => [name, "x"]));

/** In a process of its own, which has a working directory, and no permission to run git. */
async function listings(box, ...calls) {
  box.write(
    "../list.ts",
    `import { listFiles } from "${ROOT}/src/io/walk/list_files.ts";
    for (const call of ${JSON.stringify(calls)}) {
      const { files, warnings } = await listFiles(...call);
      const names = files.map(({ path }) => path.slice(${box.work.length + 1}));
      console.log([...names, ...warnings].join(" "));
    }`,
  );
  return (await box.ok("deno run -RE ../list.ts")).split("\n").slice(0, -1);
}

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

Deno.test("--include and --exclude", async () => {
  using box = new Sandbox(filesNamed("s/#a.py", "s/b.js", "s/v/c.py", "s/v/d.md", "top.py"));
  const cases = [
    [["s"], { include: ["*.py"], exclude: ["v"] }, "s/#a.py"],
    [["s"], { include: ["*.js", "*.md"] }, "s/b.js s/v/d.md"],
    [["s"], { include: ["#*"] }, "s/#a.py"],
    [["s"], { include: ["v/"] }, "s/v/c.py s/v/d.md"],
    [["s"], { include: ["v", "!*.md"] }, "s/v/c.py"],
    [["s"], { include: ["!*.py"] }, "s/b.js s/v/d.md"],
    [["s"], { exclude: ["*.py", "!c.py"] }, "s/b.js s/v/c.py s/v/d.md"],
    [["s"], { exclude: ["/v"] }, "s/#a.py s/b.js"],
    [["s"], { exclude: ["./s/v"] }, "s/#a.py s/b.js"],
    [["."], { include: ["/*.py"] }, "top.py"],
    [["."], { include: ["s/**/*.py"] }, "s/#a.py s/v/c.py"],
    [["s", "top.py"], { exclude: ["s"] }, "top.py"],
    [["s/b.js", "s/v/c.py", "top.py"], { include: ["*.py"], exclude: ["v"] }, "top.py"],
    [["s"], { include: ["*.{js,py}"] }, "--include and --exclude leave no file in s"],
  ];
  const found = await listings(box, ...cases.map((one) => one.slice(0, 2)));
  assert.deepEqual(found, cases.map((one) => one[2]));
});

Deno.test(
  "an ignored folder that is named is walked, by the rules inside it",
  withGit,
  async () => {
    using box = new Sandbox({
      ...filesNamed("build/a", "build/b.log", "build/c.tmp", "build/in/d", "all/in/e", "some/f"),
      ".gitignore": "build/\n*.log\n/some/*\n",
      "build/.gitignore": "*.tmp\n.gitignore\n",
      "all/.gitignore": "*\n",
    });
    await box.ok("git init -q");
    const calls = [["build"], ["build/in"], ["all/in"], ["some"], ["build/b.log"]];
    assert.deepEqual(
      await listings(box, ...calls.map((names) => [names]), [["some"], { noIgnore: true }]),
      [
        "build/a build/in/d",
        "build/in/d",
        "all/in/e",
        "some has only ignored files; --no-ignore walks them",
        "build/b.log",
        "some/f",
      ],
    );
  },
);

Deno.test("a name that is not UTF-8 is reported, unless it is ignored", {
  ignore: Deno.build.os !== "linux",
}, async () => {
  using box = new Sandbox({ ".gitignore": "*.log\n.gitignore\n", "\ufffd.ok": "" });
  await box.ok(String.raw`touch $'\xff.txt' $'\xff.log' $'\xff.ok'; mkdir $'d\xfe'`);
  const warning = (name) => `passed over ${name}: its name is not UTF-8; rename it`;
  assert.deepEqual(await listings(box, [["."]]), [
    ["\ufffd.ok", ...["d\ufffd", "\ufffd.ok", "\ufffd.txt"].map(warning)].join(" "),
  ]);
});

Deno.test("a file is listed once, and links are followed only when named", async () => {
  using box = new Sandbox(filesNamed("d/a", "d/b", "out/c"));
  await box.ok("ln -s ../out d/link; ln -s d/a soft; ln d/b hard; mkfifo d/fifo");
  assert.deepEqual(
    await listings(box, [["d", "d", "d/a"]], [["soft", "d"]], [["d/b", "hard"]], [["d/link"]]),
    ["d/a d/b", "soft d/b", "d/b", "out/c"],
  );
});

Deno.test("`..` climbs from where a link leads", async () => {
  using box = new Sandbox(filesNamed("f", "out/f", "out/sub/g", "a..b/h"));
  await box.ok("ln -s out/sub door");
  const names = ["door/../f", "door/..", "door/../sub/../../f", "../work/door/..//sub/", "a..b"];
  assert.deepEqual(
    await listings(box, ...names.map((name) => [[name]])),
    ["out/f", "out/f out/sub/g", "f", "out/sub/g", "a..b/h"],
  );
});

Deno.test("a repository inside another has only its own rules", withGit, async () => {
  using box = new Sandbox({
    ...filesNamed("a.log", "a.tmp", "in/b.log", "in/b.tmp", "fake/.git/x", "fake/c.log", "out/d"),
    ".gitignore": "*.log\nout\n.gitignore\n",
  });
  await box.ok("git init -q; git init -q in; git init -q out; echo '*.tmp' > in/.git/info/exclude");
  assert.deepEqual(await listings(box, [["."]]), ["a.tmp in/b.log"]);
});

Deno.test("git's settings are read as git reads them", withGit, async () => {
  using box = new Sandbox({ ...filesNamed("a", "b"), "../no a;": "a", "../no-b": "b" });
  Object.assign(box.env, { HOME: box.top, GIT_CONFIG_NOSYSTEM: "1" });
  await box.ok("git init -q; git symbolic-ref HEAD refs/heads/fix/one");
  box.write("../more", "[core] excludesFile = ~/no-b");
  const includedIf = (condition) => `[includeIf "${condition}"]\npath = more`;
  for (
    const [config, expected] of [
      ['[CORE] # [x]\r\n\tExcludesFILE = ~/no" a;" ; why\r\n', "b"],
      ['[core]\nexcludesfile = ~/no\\\n-b\n[core "x"]\nexcludesfile = no', "a"],
      [includedIf("gitdir:work/"), "a"],
      [includedIf("gitdir:WORK/"), "a b"],
      [includedIf("gitdir/i:./WORK/.git"), "a"],
      [includedIf("onbranch:fix/"), "a"],
      [includedIf("onbranch:one"), "a b"],
    ]
  ) {
    box.write("../.gitconfig", config);
    const byGit = await box.ok("echo $(git ls-files -o --exclude-standard)");
    assert.deepEqual([byGit.trim(), ...await listings(box, [["."]])], [expected, expected], config);
  }
});

Deno.test("a walk makes no call for each file", async () => {
  using box = new Sandbox(filesNamed(...Array.from({ length: 300 }, (_, n) => `${n % 3}/${n}`)));
  const names = ["statSync", "lstatSync", "realPathSync", "readFileSync", "readDirSync"];
  const originals = Object.fromEntries(names.map((name) => [name, Deno[name]]));
  let calls = 0;
  for (const name of names) {
    Deno[name] = (path) => {
      calls++;
      return originals[name](path);
    };
  }
  try {
    assert.equal((await listFiles([box.work])).files.length, 300);
  } finally {
    Object.assign(Deno, originals);
  }
  assert.ok(calls < 50, `${calls} calls`);
});

Deno.test("a broken index is refused, not guessed at", withGit, async () => {
  using box = new Sandbox({ ".gitignore": "a", a: "" });
  await box.ok("git init -q; git add -f a; head -c 50 .git/index > cut; mv cut .git/index");
  await assert.rejects(listFiles([box.work]), /git's index.*--no-ignore/);
});

Deno.test("patterns serve in any number, and with any number of stars", () => {
  const many = Patterns.of([...Array.from({ length: 5000 }, (_, n) => `*.${n}`), "!a.7"]);
  const verdicts = ["a.7", "b.7", "a.4999", "a.5000"].map((name) => many.verdict(name, false));
  assert.deepEqual(verdicts, [false, true, true, undefined]);

  const starry = Patterns.of([`${"*a".repeat(30)}*b`]);
  assert.equal(starry.verdict("a".repeat(250), false), undefined);
  assert.equal(starry.verdict(`${"a".repeat(250)}b`, false), true);
});
