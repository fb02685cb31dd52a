// Writers on one file: other jeds, and other programs.
import assert from "node:assert/strict";
import { lockUserFile } from "../../src/io/lock.ts";
import { Sandbox, scenario } from "../support.ts";

const CALLS = [
  "insert x --at 1 -w f",
  "insert x --at 1 -q f",
  "do 'insert x' -w f",
  "insert x --at 1 -w f --no-settings",
];

for (const call of CALLS) {
  // Each waits with its modules loaded, so that they all start on the file together.
  scenario(
    `8 writers on one file lose nothing: ${call}`,
    {
      f: "\n",
      "writer.ts": `const { main } = await import(Deno.env.get("PROJECT") + "/cli.ts");
        Deno.writeTextFileSync("ready", "r", { append: true });
        while (Deno.statSync("ready").size < 8) await new Promise((go) => setTimeout(go, 5));
        for (let round = 0; round < 4; round++) if (await main()) Deno.exit(1);`,
    },
    `for i in $(seq 8); do deno run -A writer.ts ${call} & jobs="$jobs $!"; done
    for job in $jobs; do wait $job; done; jed save f`,
    { after: { f: `${"x".repeat(32)}\n` } },
  );
}

Deno.test("a lock that another program keeps is refused, never passed", () => {
  using box = new Sandbox({ f: "" });
  using theirs = Deno.openSync(box.path("f"));
  theirs.lockSync(false);
  assert.throws(() => lockUserFile(box.path("f"), 20), { exitCode: 3, message: /locked/ });

  theirs.unlockSync();
  using _ours = lockUserFile(box.path("f"), 20);
  assert.equal(theirs.tryLockSync(true), false);
});

/** Holds the lock on f until jed has made its draft, and a little longer. */
const holder = (then) =>
  `flock f -c 'exec 3>>f; touch ../locked
  until ls -A | grep -q .jed-; do sleep .05; done; sleep .4; ${then}' &
  until [ -e ../locked ]; do sleep .05; done`;

scenario(
  "a save waits for another program's lock",
  { f: "a\n" },
  `${holder("cat f")}; jed insert x -w f; wait`,
  { needs: ["flock"], out: "a\n", after: { f: "xa\n" } },
);

scenario(
  "what the holder of a lock writes is not lost",
  { f: "a\n" },
  `${holder("echo late >&3")}; jed insert x -w f`,
  { needs: ["flock"], code: 3, err: "changed on disk", after: { f: "a\nlate\n" } },
);

scenario(
  "a lock around jed itself is jed's, and stays on the file",
  { f: "a\n" },
  "flock f -c 'exec 9>>f; jed insert x -w f && jed insert y --no-settings -w f; echo late >&9'",
  { needs: ["flock"], after: { f: "yxa\nlate\n" } },
);
