// Comments random lines of real files, and asks each language's own parser whether the result is
// the file with those lines blanked. JED_PARSED_FILES sets how many files each language gets, and
// JED_SOURCES names more folders to take them from, with colons between.
import assert from "node:assert/strict";
import fc from "../fast_check.ts";
import { hasProgram, Sandbox, SEED } from "../support.ts";
import { act } from "./comment_support.ts";
import { PARSERS } from "./parsers.ts";

const FILES = Number(Deno.env.get("JED_PARSED_FILES") ?? 2);
const SOURCES = Deno.env.get("JED_SOURCES")?.split(":") ?? [];
const EDITS_A_FILE = 6;
/** Half of the edits begin at or just after a line like this. */
const AWKWARD = /\\$|<<|"""|`|\/\*|\*\/|--|<[?%]|^=|[|>&]$|^ {5}\S/;

function outputOf([program, ...args], cwd = undefined) {
  const { stdout } = new Deno.Command(program, { args, cwd, stdin: "null" }).outputSync();
  return new TextDecoder().decode(stdout).split("\n").slice(0, -1);
}

const found = new Map();

function filesIn(folder) {
  if (!found.has(folder)) {
    found.set(
      folder,
      outputOf(["find", folder, "-type", "f", "-size", "+1", "-size", "-24k"]).sort(),
    );
  }
  return found.get(folder);
}

const sample = (items, count, seed) =>
  fc.sample(fc.noBias(fc.nat(items.length - 1)), { numRuns: count, seed }).map((at) => items[at]);

/** The first and last line, from 0, of some edits. */
function spansIn(lines, seed) {
  const filled = lines.flatMap((line, at) => line.trim() ? [at] : []);
  const awkward = filled.filter((at) =>
    AWKWARD.test(lines[at]) || AWKWARD.test(lines[at - 1] ?? "")
  );
  const firsts = [filled, awkward.length > 0 ? awkward : filled]
    .flatMap((choices) => sample(choices, EDITS_A_FILE / 2, seed));
  const lengths = sample([0, 0, 0, 1, 2, 5], EDITS_A_FILE, seed);
  return firsts.map((first, at) => [first, Math.min(first + lengths[at], lines.length - 1)]);
}

function judge({ run, edge }, paths, box) {
  const counts = { files: paths.length, agreed: 0, bothBroken: 0, refused: 0, noted: 0 };
  const cases = [];
  for (const [index, path] of paths.entries()) {
    const name = path.split("/").at(-1);
    const text = Deno.readTextFileSync(path).replaceAll("\r\n", "\n");
    const lines = text.split("\n");
    for (const [first, last] of spansIn(lines, SEED + index)) {
      const result = act("comment", name, text, `${first + 1}-${last + 1}`);
      if (result.refusal) counts.refused++;
      else if (result.notes.length > 0) counts.noted++;
      else {
        const blanked = (kept) =>
          lines.map((line, at) => at < first || at > last || at === kept ? line : "").join("\n");
        const atEdge = lines.findIndex((line, at) => at >= first && edge?.test(line));
        const texts = [...new Set([blanked(-1), blanked(atEdge)])];
        const files = [result.text, ...texts].map((content, at) => {
          box.write(`${cases.length}/${at}/${name}`, content);
          return box.path(`${cases.length}/${at}/${name}`);
        });
        cases.push({ label: `${path}:${first + 1}-${last + 1}`, files });
      }
    }
  }

  const parses = outputOf([...run, ...cases.flatMap(({ files }) => files)], box.work);
  assert.equal(parses.length, cases.flatMap(({ files }) => files).length);
  const differing = cases.filter(({ files }) => {
    const [commented, ...blanked] = parses.splice(0, files.length);
    if (!blanked.includes(commented)) return true;
    counts[commented === "error" ? "bothBroken" : "agreed"]++;
    return false;
  });
  return { counts, differing: differing.map(({ label }) => label) };
}

for (const [language, parser] of Object.entries(PARSERS)) {
  const { run, needs = run[0], file, folders, names } = parser;
  const isThere = hasProgram(needs) && (!file || filesIn(file.replace(/\/[^/]*$/, "")).length > 0);
  const all = isThere
    ? [...folders, ...SOURCES].flatMap(filesIn).filter((path) => names.test(path))
    : [];

  Deno.test(
    `the parser of ${language} sees commented lines as gone`,
    { ignore: all.length === 0 },
    () => {
      using box = new Sandbox();
      const chosen = [...new Set(sample(all, 3 * FILES, SEED))];
      const parses = outputOf([...run, ...chosen], box.work);
      const paths = chosen.filter((_, at) => parses[at] !== "error").slice(0, FILES);

      const { counts, differing } = judge(parser, paths, box);
      if (Deno.env.has("JED_PARSED_FILES")) console.log(language, JSON.stringify(counts));
      assert.deepEqual(differing, []);
      assert.ok(counts.agreed > 0);
    },
  );
}
