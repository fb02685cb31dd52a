import assert from "node:assert/strict";
import { hasProgram, ROOT, SEED } from "../support.ts";
import { READERS, trial } from "./peers/trial.ts";

const FOLDER = `${ROOT}/tests/data/keys`;

/** The refusals that the samples and the awkward values call for. */
const DUE = /alias|document|dotted keys|a value cannot/;

function canRun({ program, module = "json" }) {
  if (!hasProgram("python3") || (program && !hasProgram(program))) return false;
  return new Deno.Command("python3", { args: ["-c", `import ${module}`] }).outputSync().success;
}

for (const [reader, needs] of Object.entries(READERS)) {
  Deno.test(`${reader}'s own reader finds exactly each change`, { ignore: !canRun(needs) }, () => {
    const files = [...Deno.readDirSync(FOLDER)].map(({ name }) => name).sort()
      .filter((name) => Object.values(READERS).find(({ files }) => files.test(name)) === needs)
      .map((name) => ({ name, text: Deno.readTextFileSync(`${FOLDER}/${name}`) }));

    const result = trial(reader, files, SEED, needs.program ? 5 : 15);
    assert.deepEqual(result.faults, []);
    assert.deepEqual(result.refusals.filter(({ message }) => !DUE.test(message)), []);
    assert.equal(result.files, files.length);
    assert.ok(result.edits > 3 * result.refusals.length);
  });
}
