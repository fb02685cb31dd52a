// A store with a provisional edit, and the session that its pipeline printed, as a release wrote them.
import assert from "node:assert/strict";
import { hashOf } from "../../src/io/fingerprint.ts";
import { Calls } from "../commands/in_process.ts";
import { ROOT } from "../support.ts";

const FIXTURES = `${ROOT}/tests/fixtures/provisional`;

const fixture = (box, name) =>
  Deno.readTextFileSync(`${FIXTURES}/${name}`).replaceAll("/sample", box.work);

/** After `replace old a --mode python -w`, `replace c C -q` and `delete-line -l 2 | text`. */
function stored() {
  const box = new Calls({ "file.txt": Deno.readTextFileSync(`${FIXTURES}/file.txt`) });
  Deno.mkdirSync(`${box.home}/sessions`, { recursive: true });
  for (const name of box.names(`${FIXTURES}/sessions`)) {
    const path = `${box.home}/sessions/${name.replace("KEY", hashOf(box.path("file.txt")))}`;
    Deno.writeTextFileSync(path, fixture(box, `sessions/${name}`));
  }
  return box;
}

Deno.test("a stored provisional edit opens whole, with what came before it", async () => {
  using box = stored();
  assert.equal((await box.run("text ~/file.txt")).out, "a\nC\n");

  const { err } = await box.run("replace b B -w ~/file.txt");
  assert.equal(box.read("file.txt"), "a\nB\nC\n");
  assert.match(err, /still has --mode python/);
});

Deno.test("a piped session finds its withheld history, and may be saved", async () => {
  using box = stored();
  let session = fixture(box, "piped.json");
  for (let steps = 0; steps < 3; steps++) session = (await box.jed("undo", session)).raw;
  assert.equal((await box.jed("save", session)).code, 0);
  assert.equal(box.read("file.txt"), "old\nb\nc\n");
});
