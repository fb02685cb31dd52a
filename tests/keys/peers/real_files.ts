// Runs the trial on the files whose paths are on stdin, and prints the counts:
//     find node_modules -name '*.json' | deno run -A tests/keys/peers/real_files.ts [SEED [ROUNDS]]
import { READERS, trial } from "./trial.ts";

const [seed = 1, rounds = 1] = Deno.args.map(Number);
const paths = (await new Response(Deno.stdin.readable).text()).split("\n");
const readerOf = (path) => Object.keys(READERS).find((name) => READERS[name].files.test(path));

for (const [reader, own] of Map.groupBy(paths.filter(readerOf), readerOf)) {
  const files = own.map((origin) => (
    {
      origin,
      name: origin.split("/").at(-1),
      text: Deno.readTextFileSync(origin).replace(/^\ufeff/, ""),
    }
  ));
  const { refusals, faults, ...counts } = trial(reader, files, seed, rounds);
  console.log(reader, { ...counts, refused: refusals.length, wrong: faults.length });
  for (const one of [...faults, ...refusals]) console.log(JSON.stringify(one));
  if (faults.length > 0) Deno.exitCode = 1;
}
