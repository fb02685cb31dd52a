// The second law, under kills, faults and crowds.
import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import { recover } from "../../src/io/journal.ts";
import { readFile } from "../../src/io/source.ts";
import { Transaction } from "../../src/io/transaction.ts";
import { Checkout } from "../../src/session/checkout.ts";
import { Store } from "../../src/session/store.ts";
import fc from "../fast_check.ts";
import { bytes, hasProgram, ROOT, Sandbox, scenario } from "../support.ts";

const OLD = `old\n${"filler\n".repeat(40_000)}old\n`;
const NEW = OLD.replaceAll("old", "newer");

for (const kind of ["rename", "in place", "session", "batch"]) {
  Deno.test(`60 kills at random moments leave the old or the new text: ${kind}`, async () => {
    const names = kind === "batch" ? ["a", "b", "c"] : ["a"];
    const seen = new Set();
    using box = new Sandbox(Object.fromEntries(names.map((name) => [name, OLD])));
    if (kind === "in place" || kind === "batch") Deno.linkSync(box.path("a"), `${box.top}/link`);
    for (const delay of fc.sample(fc.noBias(fc.integer({ min: 0, max: 40 })), 60)) {
      const child = box.spawn(Deno.execPath(), [
        "run",
        "-A",
        `${ROOT}/tests/io/killed_writer.ts`,
        kind,
        ...names,
      ], { stderr: "null" });
      const reader = child.stdout.getReader();
      assert.equal((await reader.read()).done, false);
      await new Promise((resolve) => setTimeout(resolve, delay));
      child.kill("SIGKILL");
      await reader.cancel();
      assert.equal((await child.status).signal, "SIGKILL");
      if (kind === "rename") assert.ok([OLD, NEW].includes(box.read("a")));
      // What the next command does first.
      const jEdit = createEditor({ settings: box.home });
      using next = new Checkout(jEdit, new Store(jEdit.workspace.folders), {
        kind: "stored",
        name: box.path("a"),
      });
      const texts = [...names.map((name) => box.read(name)), next.view.getBuffer().getText()];
      assert.ok(texts.every((text) => text === OLD || text === NEW));
      assert.equal(new Set(texts.slice(0, kind === "session" ? 1 : undefined)).size, 1);
      assert.deepEqual(box.names(), names);
      seen.add(texts.at(-1));
    }
    assert.equal(seen.size, 2);
  });
}

const WRITES = [
  ...["openSync", "renameSync", "linkSync", "chmodSync", "mkdirSync", "removeSync"].map((
    name,
  ) => [Deno, name]),
  ...["writeSync", "syncSync", "truncateSync"].map((name) => [Deno.FsFile.prototype, name]),
];

/** Runs `act` with the system calls that `fails` picks going wrong. Returns how many were made. */
function withFaults(fails, act) {
  const originals = WRITES.map(([object, name]) => object[name]);
  let calls = 0;
  WRITES.forEach(([object, name], index) =>
    object[name] = function (...args) {
      const error = fails(calls++, name);
      if (error && name === "writeSync") {
        originals[index].call(
          this,
          args[0].subarray(0, args[0].length >> 1),
        );
      }
      if (error) throw error;
      return originals[index].apply(this, args);
    }
  );
  try {
    act();
  } finally {
    WRITES.forEach(([object, name], index) => object[name] = originals[index]);
  }
  return calls;
}

function saveAll(box, names) {
  using transaction = new Transaction(`${box.home}/journal`);
  for (const path of names.map((name) => box.path(name))) {
    transaction.stage({ path, content: [bytes(NEW)], expected: readFile(path, false).state });
  }
  transaction.commit();
}

for (
  const [kind, names] of [["rename", ["a"]], ["in place", ["linked"]], ["batch", [
    "a",
    "linked",
    "b",
  ]]]
) {
  for (const lasts of [false, true]) {
    Deno.test(`a ${lasts ? "lasting" : "passing"} fault at each step of a save loses nothing: ${kind}`, () => {
      let failures = 0;
      for (let step = 0, calls = 1; step < calls; step++) {
        using box = new Sandbox(Object.fromEntries(names.map((name) => [name, OLD])));
        if (names.includes("linked")) Deno.linkSync(box.path("linked"), `${box.top}/link`);
        let expected = NEW;
        const full = new Error("No space left on device (os error 28)");
        calls = withFaults((call) => (lasts ? call >= step : call === step) && full, () => {
          try {
            saveAll(box, names);
          } catch (error) {
            assert.equal(error.exitCode, 3, error);
            expected = OLD;
            failures++;
          }
        }) + (expected === OLD ? 1 : 0);
        recover(`${box.home}/journal`, () => {});
        assert.deepEqual(
          names.map((name) => box.read(name) === expected),
          names.map(() => true),
          `step ${step}`,
        );
        assert.deepEqual(box.names(), names.toSorted(), `step ${step}`);
      }
      assert.ok(failures >= 8);
    });
  }
}

Deno.test("a file that cannot be renamed over is written in place", () => {
  using box = new Sandbox({ a: OLD });
  const { ino } = Deno.statSync(box.path("a"));
  let renames = 0;
  withFaults(
    (_, name) => name === "renameSync" && renames++ === 0 && new Error("busy (os error 16)"),
    () => saveAll(box, ["a"]),
  );
  assert.deepEqual([box.read("a") === NEW, Deno.statSync(box.path("a")).ino, box.names()], [
    true,
    ino,
    ["a"],
  ]);
});

Deno.test("recovery leaves a file that someone has changed since", () => {
  using box = new Sandbox({ a: OLD });
  Deno.linkSync(box.path("a"), `${box.top}/link`);
  let truncates = 0;
  const warnings = [];
  withFaults(
    (_, name) => (truncates += name === "truncateSync") > 1 && new Error("gone"),
    () => assert.throws(() => saveAll(box, ["a"])),
  );
  box.write("a", "theirs");
  recover(`${box.home}/journal`, (warning) => warnings.push(warning));
  assert.equal(box.read("a"), "theirs");
  assert.equal(Deno.readTextFileSync(/content is in (.*)/.exec(warnings[0])[1]), OLD);
});

Deno.test("a batch is rolled back when one of its files changes under it", () => {
  using box = new Sandbox({ a: OLD, b: OLD });
  assert.throws(() => {
    using transaction = new Transaction(`${box.home}/journal`);
    for (const path of [box.path("a"), box.path("b")]) {
      transaction.stage({ path, content: [bytes(NEW)], expected: readFile(path, false).state });
    }
    box.write("b", "theirs");
    transaction.commit();
  }, /changed on disk/);
  assert.deepEqual([box.read("a") === OLD, box.read("b"), box.names()], [true, "theirs", [
    "a",
    "b",
  ]]);
});

for (
  const call of [
    "insert x --at 1 -w f",
    "insert x --at 1 -q f",
    "do 'insert x' -w f",
    "insert x --at 1 -w f --no-settings",
  ]
) {
  scenario(
    `32 writers on one file lose nothing: ${call}`,
    { f: "\n" },
    `for i in $(seq 32); do jed ${call} & jobs="$jobs $!"; done; for job in $jobs; do wait $job; done; jed save f`,
    { after: { f: `${"x".repeat(32)}\n` } },
  );
}

scenario(
  "an endless regex that is interrupted leaves no lock",
  { f: `${"a".repeat(60)}\n` },
  "timeout -s INT 1 jed replace -r '(a+)+b' x -w f || echo $?; timeout 20 jed get-line-count f; ls -A",
  { needs: ["timeout"], out: "124\n1\nf\n" },
);

scenario(
  "a large hard-linked file is saved in place",
  { f: "line\n".repeat(1_000_000) },
  "ln f g; jed insert-line x -l 1 -w f; cmp f g; jed text -l '2,$' f; jed undo -w f",
  { out: "x\nline\n" },
);

const isRoot = Deno.uid() === 0;

Deno.test("the owner is kept", { ignore: !isRoot }, async () => {
  using box = new Sandbox({ f: "a" });
  assert.equal(
    await box.ok("chown 1234:5678 f; chmod 2750 f; jed insert x -w f; stat -c '%u %g %a' f"),
    "1234 5678 2750\n",
  );
});

Deno.test("a file in a read-only folder is saved in place", {
  ignore: isRoot && !hasProgram("setpriv"),
}, async () => {
  using box = new Sandbox({ "d/f": "a" });
  // Without its capabilities, root is held to the mode bits like anyone else.
  const plainly = isRoot ? "setpriv --bounding-set=-all --inh-caps=-all" : "";
  assert.equal(
    await box.ok(
      `chmod 555 d; trap 'chmod 755 d' EXIT; ! ${plainly} touch d/g || exit 9; ${plainly} jed insert x -w d/f; cat d/f; ls -A d "$JED_HOME/journal" | grep -c jed- || true`,
    ),
    "xa0\n",
  );
});

const canMount = hasProgram("unshare") &&
  new Deno.Command("unshare", { args: ["-m", "true"], stderr: "null" }).outputSync().success;

Deno.test("a bind-mounted file is saved, and a full disk leaves the old file alone", {
  ignore: !canMount,
}, async () => {
  using box = new Sandbox({ source: "a\n", mounted: "", other: "" });
  box.write(
    "run",
    `mount --bind source mounted; jed insert x -w mounted; jed do 'insert y' -w other mounted; cat source
    mkdir small; mount -t tmpfs -o size=300k none small; cd small; yes keep | head -c 200000 > f
    jed insert x -w f || echo $?; head -1 f; ls -A`,
  );
  assert.equal(await box.ok("unshare -m bash -e run"), "yxa\n3\nkeep\nf\n");
});
