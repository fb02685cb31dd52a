// Edits the files named in a loop, as the command line would, until it is killed.
import { main } from "../../cli.ts";

const [kind, ...files] = Deno.args;
const flip = (from, to) =>
  kind === "batch"
    ? main(["do", `replace ${from} ${to} --allow-none`, "-w", "-q", ...files])
    : main(["replace", from, to, "--allow-none", kind === "session" ? "-q" : "-w", files[0]]);

for (let round = 0; round < 10_000; round++) {
  if (await flip("old", "newer") || await flip("newer", "old")) Deno.exit(1);
  if (round === 0) console.log("warm");
}
