// Real signals to a real process. tests/io/transaction_test.ts dies at every step, in pretence.
import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import fc from "../fast_check.ts";
import { ROOT, Sandbox, scenario } from "../support.ts";
import { NEW, OLD, oldFiles, recovered, textsOf } from "./faults.ts";

const KINDS = {
  rename: ["a"],
  "in place": ["linked"],
  session: ["a"],
  batch: ["a", "linked", "z"],
};

for (const [kind, names] of Object.entries(KINDS)) {
  Deno.test(`kills at random moments leave the old or the new text: ${kind}`, async () => {
    using box = oldFiles(names);
    for (const delay of fc.sample(fc.noBias(fc.integer({ min: 0, max: 60 })), 5)) {
      const args = ["run", "-A", `${ROOT}/tests/io/killed_writer.ts`, kind, ...names];
      const child = box.spawn(Deno.execPath(), args, { stderr: "null" });
      const reader = child.stdout.getReader();
      assert.equal((await reader.read()).done, false);
      await new Promise((resolve) => setTimeout(resolve, delay));
      child.kill("SIGKILL");
      await reader.cancel();
      assert.equal((await child.status).signal, "SIGKILL");
      if (kind === "rename") assert.ok([OLD, NEW].includes(box.read("a")));

      const next = await box.ok(`jed text ${names[0]}`);
      assert.ok([OLD, NEW].includes(next));
      assert.match([...new Set(textsOf(box, names))].join(), /^(old|new)$/);
      assert.deepEqual(box.names(), names);
    }
  });
}

/** Runs jed, which sends itself a signal just before its first rename. */
async function signalled(box, signal, ...call) {
  box.write(
    "../signalled.ts",
    `import { main } from "${ROOT}/cli.ts";
    const original = Deno.renameSync;
    Deno.renameSync = (...args) => {
      Deno.renameSync = original;
      Deno.kill(Deno.pid, "${signal}");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      return original(...args);
    };
    await main();`,
  );
  const ended = await box.spawn(Deno.execPath(), ["run", "-A", "../signalled.ts", ...call])
    .output();
  assert.equal(ended.signal, signal);
  return new TextDecoder().decode(ended.stderr);
}

for (
  const [signal, names, text, said] of [
    ["SIGINT", KINDS.batch, "old", /interrupted; no file was changed/],
    ["SIGTERM", KINDS.batch, "new", /finished first/],
    ["SIGINT", KINDS.rename, "new", /finished first/],
  ]
) {
  Deno.test(`${signal} in a save leaves ${names} ${text}, and nothing to recover`, async () => {
    using box = oldFiles(names);
    // With its last file locked, a batch cannot finish.
    using last = Deno.openSync(box.path(names.at(-1)));
    if (text === "old") last.lockSync(true);
    assert.match(await signalled(box, signal, "do", "replace old newer", "-w", ...names), said);
    assert.deepEqual([textsOf(box, names), box.names()], [names.map(() => text), names]);
    assert.deepEqual([box.names(`${box.home}/journal`), recovered(box)], [[], []]);
  });
}

Deno.test("a session whose save was finished after a signal is in no conflict", async () => {
  using box = new Sandbox({ f: "a" });
  await box.ok("jed insert x -q f");
  await signalled(box, "SIGINT", "save", "f");
  assert.equal(await box.ok("jed insert y --at 1:1 -w f; cat f"), "yxa");
});

scenario(
  "an endless regex can be interrupted, and leaves no lock or draft",
  { a: "ab\n", f: `${"a".repeat(60)}\n` },
  `timeout -s INT 2 jed do 'replace -r (a+)+b x' -w a f || echo $?
  ls -A; timeout 20 jed get-line-count f`,
  { needs: ["timeout"], out: "124\na\nf\n1\n" },
);

Deno.test("the library leaves signals to its host", async () => {
  using box = new Sandbox({ f: "a" });
  const { addSignalListener } = Deno;
  Deno.addSignalListener = () => assert.fail("it listened");
  try {
    using transaction = createEditor({ settings: null }).workspace.transaction();
    transaction.stage({ path: box.path("new"), content: [Uint8Array.of(98)], expected: null });
    await transaction.commitAsync();
  } finally {
    Deno.addSignalListener = addSignalListener;
  }
  assert.equal(box.read("new"), "b");
});
