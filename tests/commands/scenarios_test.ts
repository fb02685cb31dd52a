// The command line's contract, as shell scripts kept in data.
import { readLines, scenario } from "../support.ts";

const PROGRAMS = ["python3", "patch", "timeout", "git", "make", "setfacl", "setfattr", "flock"];

const contents = (files = {}) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      content.base64
        ? Uint8Array.fromBase64(content.base64)
        : content.repeat && content.times
        ? content.repeat.repeat(content.times)
        : content,
    ]),
  );

for (const { name, files, script, after, ...expected } of readLines("scenarios.jsonl")) {
  const needs = PROGRAMS.filter((program) => script.includes(`${program} `));
  scenario(name, contents(files), script, { ...expected, after: contents(after), needs });
}
