// A recovery undoes no one's work, and says what it did.
import assert from "node:assert/strict";
import { hasProgram } from "../support.ts";
import {
  NEW,
  OLD,
  oldFiles,
  recovered,
  saveAll,
  saveUntil,
  textsOf,
  withFaults,
  withoutPrograms,
} from "./faults.ts";

const NAMES = ["a", "b", "linked", "z"];

/** A batch that died with all but its last file written. */
function halfSaved() {
  const box = oldFiles(NAMES);
  saveUntil(box, NAMES, (_, name, [, to]) => name === "renameSync" && to === box.path("z"));
  assert.deepEqual(textsOf(box, NAMES), ["new", "new", "new", "old"]);
  return box;
}

/** As another program would, some time later. */
function rewrite(box, name, text) {
  box.write(name, text);
  const later = new Date(Date.now() + 1000);
  Deno.utimeSync(box.path(name), later, later);
}

for (const name of ["a", "linked"]) {
  const others = NAMES.slice(0, 3).filter((other) => other !== name).join(", ");

  Deno.test(`a file changed since is left, with its backup: ${name}`, () => {
    using box = halfSaved();
    rewrite(box, name, "theirs");
    const [rolledBack, left, ...rest] = recovered(box);
    assert.deepEqual(textsOf(box, NAMES), NAMES.map((one) => one === name ? "theirs" : "old"));
    assert.deepEqual([rolledBack, rest], [`rolled back an interrupted save of ${others}`, []]);
    assert.equal(box.read(/content is in (.*)/.exec(left)[1]), OLD);
    assert.deepEqual(recovered(box), []);
  });

  Deno.test(`a file rewritten with the very text that jed wrote is left: ${name}`, () => {
    using box = halfSaved();
    rewrite(box, name, NEW);
    assert.match(recovered(box)[1], new RegExp(`someone else.*: ${name}$`));
    assert.deepEqual(textsOf(box, NAMES), NAMES.map((one) => one === name ? "new" : "old"));
    assert.deepEqual(box.names(), NAMES);
  });
}

Deno.test("a small file that was half written, and changed since, gets a backup", () => {
  using _denial = withoutPrograms();
  using box = oldFiles(["a"]);
  saveUntil(box, ["a"], (_, name, [bytes]) => name === "writeSync" && bytes.length === NEW.length);
  rewrite(box, "a", "theirs");
  const [, backup] = /content is in (.*)/.exec(recovered(box)[0]);
  assert.deepEqual([box.read("a"), Deno.readTextFileSync(backup)], ["theirs", OLD]);
});

Deno.test("a file that was closed to others since stays closed", () => {
  using box = halfSaved();
  Deno.chmodSync(box.path("a"), 0o400);
  recovered(box);
  assert.equal(Deno.statSync(box.path("a")).mode & 0o777, 0o400);
});

Deno.test("a file that was removed since is not brought back", () => {
  using box = halfSaved();
  Deno.removeSync(box.path("a"));
  assert.match(recovered(box)[1], /someone else.*: a; earlier content/);
  assert.ok(!box.names().includes("a"));
});

Deno.test("a file that the save never reached is no concern of the recovery", () => {
  using box = halfSaved();
  rewrite(box, "z", "theirs");
  assert.deepEqual(recovered(box), ["rolled back an interrupted save of a, b, linked"]);
  assert.deepEqual([box.read("z"), box.names()], ["theirs", NAMES]);
});

Deno.test("files that are old again are cleaned up in silence", () => {
  using box = halfSaved();
  for (const name of NAMES) rewrite(box, name, OLD);
  assert.deepEqual([recovered(box), box.names()], [[], NAMES]);
});

Deno.test("a batch that someone has finished by other means stays finished", () => {
  using box = halfSaved();
  rewrite(box, "z", NEW);
  assert.deepEqual([recovered(box), box.names()], [[], NAMES]);
  assert.deepEqual(textsOf(box, NAMES), NAMES.map(() => "new"));
});

Deno.test("git does not take up the backups, and their loss is reported", {
  ignore: !hasProgram("git"),
}, async () => {
  using box = halfSaved();
  const added = await box.ok("git init -q; git add -A; git ls-files; git clean -fdxq");
  assert.equal(added, `${NAMES.join("\n")}\n`);
  assert.deepEqual(recovered(box), [
    "cannot undo an interrupted save, since its backups are gone; " +
    "what it wrote is still in a, b, linked",
  ]);
  assert.deepEqual([textsOf(box, NAMES), recovered(box)], [["new", "new", "new", "old"], []]);
});

Deno.test("a recovery that dies at any step is finished by the next", () => {
  const dead = new Error("Input/output error (os error 5)");
  for (let step = 0, calls = 1; step <= calls; step++) {
    using box = halfSaved();
    calls = withFaults((call) => call >= step && dead, () => recovered(box));
    recovered(box);
    assert.deepEqual(textsOf(box, NAMES), NAMES.map(() => "old"), `step ${step}`);
    assert.deepEqual(box.names(), NAMES, `step ${step}`);
  }
});

Deno.test("a journal of version 0.1 is cleaned up, or its backups are named", () => {
  for (const hasBegun of [false, true]) {
    using box = oldFiles(["a", ".jed-1-x-0"]);
    const draft = box.path(".jed-1-x-0");
    const lines = [
      { target: box.path("a"), draft },
      ...hasBegun ? [{ begun: { [draft]: "" } }] : [],
    ];
    box.write(
      "../home/journal/1-x.journal",
      lines.map((one) => `${JSON.stringify(one)}\n`).join(""),
    );
    assert.match(recovered(box).join(), hasBegun ? /named like \.jed-1-x-\*\.old$/ : /^$/);
    assert.deepEqual(box.names(), hasBegun ? [".jed-1-x-0", "a"] : ["a"]);
  }
});

Deno.test("the error of a failed save names what its rollback had to leave", () => {
  using box = oldFiles(["a", "z"]);
  const meddle = (_, name, [, to]) => {
    if (name !== "renameSync" || to !== box.path("z")) return null;
    rewrite(box, "a", "theirs");
    return new Error("Input/output error (os error 5)");
  };
  assert.throws(
    () => withFaults(meddle, () => saveAll(box, ["a", "z"])),
    /cannot save \S*z: input.output error; changed by someone else.*a; earlier content is in \S+$/,
  );
  assert.deepEqual(textsOf(box, ["a", "z"]), ["theirs", "old"]);
});

Deno.test("the error of a failed save says so when it cannot be undone yet", () => {
  using box = oldFiles(["a", "z"]);
  let renames = 0;
  const broken = (_, name) => name === "renameSync" && renames++ > 0 && new Error("broken");
  assert.throws(
    () => withFaults(broken, () => saveAll(box, ["a", "z"])),
    /cannot undo the save of \S*a \(broken\); backups are in/,
  );
  assert.deepEqual(recovered(box), ["rolled back an interrupted save of a"]);
});
