// All or nothing, whatever goes wrong.
import assert from "node:assert/strict";
import { Spool } from "../../src/io/spool.ts";
import { concatBytes } from "../../src/io/system.ts";
import { bytes, hasProgram, Sandbox, scenario } from "../support.ts";
import {
  newTransaction,
  oldFiles,
  PLAINLY,
  PLAINLY_NEEDS,
  recovered,
  saveAll,
  saveUntil,
  stageNew,
  textsOf,
  withFaults,
  withoutPrograms,
} from "./faults.ts";

const NO_CP = "with no run permission";
const KINDS = {
  rename: ["a"],
  "in place": ["linked"],
  [NO_CP]: ["a"],
  batch: ["a", "linked", "z"],
};

for (const [kind, names] of Object.entries(KINDS)) {
  Deno.test(`a fault at each step of a save is undone at once: ${kind}`, () => {
    using _denial = kind === NO_CP ? withoutPrograms() : null;
    const full = new Error("No space left on device (os error 28)");
    let failures = 0;
    for (let step = 0, calls = 1; step < calls; step++) {
      using box = oldFiles(names);
      let expected = "new";
      calls = withFaults((call) => call === step && full, () => {
        try {
          saveAll(box, names);
        } catch (error) {
          assert.equal(error.exitCode, 3, error);
          assert.match(error.message, /no space left on device; no file was changed$/);
          expected = "old";
          failures++;
        }
      });
      if (expected === "old") calls++;

      assert.deepEqual(textsOf(box, names), names.map(() => expected), `step ${step}`);
      assert.deepEqual([recovered(box), box.names()], [[], names], `step ${step}`);
    }
    assert.ok(failures >= 6);
  });

  Deno.test(`a death at each step of a save leaves all old or all new: ${kind}`, () => {
    using _denial = kind === NO_CP ? withoutPrograms() : null;
    const outcomes = [];
    for (let step = 0, died = true; died; step++) {
      using box = oldFiles(names);
      died = saveUntil(box, names, (call) => call === step);
      const wasTouched = textsOf(box, names).some((text) => text !== "old");
      if (kind === "rename") assert.match(textsOf(box, names)[0], /^(old|new)$/);

      const warnings = recovered(box);
      const [outcome, ...others] = new Set(textsOf(box, names));
      assert.deepEqual([others, box.names()], [[], names], `step ${step}`);
      const due = wasTouched && outcome === "old" ? /^rolled back [^;]*$/ : /^$/;
      assert.match(warnings.join(";"), due, `step ${step}`);
      outcomes.push(outcome);
    }
    assert.match(outcomes.join(" "), /^(old ){6,}(new ?)+$/);
  });
}

for (const names of [["a"], ["a", "b"]]) {
  Deno.test(`a file that cannot be renamed over is written in place: ${names}`, () => {
    using box = oldFiles(names);
    const { ino } = Deno.statSync(box.path("a"));
    const busy = (_, name, [, to]) =>
      name === "renameSync" && to === box.path("a") && new Error("busy (os error 16)");
    withFaults(busy, () => saveAll(box, names));
    assert.deepEqual(textsOf(box, names), names.map(() => "new"));
    assert.deepEqual([Deno.statSync(box.path("a")).ino, box.names()], [ino, names]);
  });
}

Deno.test("a batch is rolled back when one of its files changes under it", () => {
  const names = ["a", "linked", "z"];
  using box = oldFiles(names);
  using transaction = newTransaction(box);
  for (const name of names) stageNew(transaction, box, name);
  box.write("z", "theirs");
  assert.throws(
    () => transaction.commit(),
    /z changed on disk since jed read it; run the command again; no file was changed$/,
  );
  assert.deepEqual([textsOf(box, names), box.names()], [["old", "old", "theirs"], names]);
});

Deno.test("a file whose mode changes under a save is a conflict", () => {
  using box = oldFiles(["a"]);
  using transaction = newTransaction(box);
  stageNew(transaction, box, "a");
  Deno.chmodSync(box.path("a"), 0o400);
  assert.throws(() => transaction.commit(), /changed on disk/);
});

Deno.test("a second name of a staged file is turned away", async () => {
  using box = oldFiles(["a"]);
  Deno.linkSync(box.path("a"), box.path("hard"));
  Deno.symlinkSync("a", box.path("soft"));
  using transaction = newTransaction(box);
  const taken = box.names().map((name) => stageNew(transaction, box, name) !== null);
  await transaction.commitAsync();
  assert.deepEqual(taken, [true, false, false]);
  assert.deepEqual(textsOf(box, box.names()), ["new", "new", "new"]);
});

Deno.test("results that overflow memory come back whole, and have no name on disk", () => {
  using box = new Sandbox();
  using spool = new Spool(5);
  const contents = [["ab"], ["cde", "fg", "h"], [], ["x".repeat(300_000), "y"], ["z"]];
  const kept = contents.map((pieces) => spool.keep(pieces.map(bytes), box.work));
  assert.deepEqual(box.names(), []);
  assert.deepEqual(
    kept.map((pieces) => new TextDecoder().decode(concatBytes(pieces))),
    contents.map((pieces) => pieces.join("")),
  );
});

scenario(
  "a large hard-linked file is saved in place",
  { f: "line\n".repeat(1_000_000) },
  "ln f g; jed insert-line x -l 1 -w f; cmp f g; jed text -l '2,$' f; jed undo -w f",
  { out: "x\nline\n" },
);

scenario(
  "files in a read-only folder are saved in place",
  { "d/f": "a", "d/g": "a", h: "a" },
  `chmod 555 d; trap 'chmod 755 d' EXIT; ! ${PLAINLY} touch d/new || exit 9
  ${PLAINLY} jed insert x -w d/f; ${PLAINLY} jed do 'insert y' -w h d
  find . "$JED_HOME" -name ".jed-*"`,
  { needs: PLAINLY_NEEDS, after: { "d/f": "yxa", "d/g": "ya", h: "ya" }, out: "" },
);

scenario(
  "a save needs neither a store nor TMPDIR",
  { a: "a", b: "b", closed: "" },
  `ln b link; export JED_HOME=$PWD/closed/home TMPDIR=$PWD/closed/tmp
  jed insert x -w a; jed do 'insert y' -w a b; ls -A`,
  { after: { a: "yxa", b: "yb", link: "yb" }, out: "a\nb\nclosed\nlink\n" },
);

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
