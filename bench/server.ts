// Small edits through the MCP server, beside a run of sed for each.
import { connect } from "./mcp_client.ts";
import { median, sampleLines } from "./support.ts";

const ROUNDS = 10;
const EDITS_A_ROUND = 1000;
const SED_RUNS_A_ROUND = 100;

/** The mean time of a run of sed, started by a shell's loop, in milliseconds. */
function timeSed(folder: string): number {
  const loop = `for i in $(seq ${SED_RUNS_A_ROUND / 2}); do
    sed -i s/value_12_/value_12/ sed.js; sed -i s/value_12/value_12_/ sed.js
  done`;
  const began = performance.now();
  const ran = new Deno.Command("sh", { args: ["-ec", loop], cwd: folder }).outputSync();
  if (!ran.success) throw new Error("sed failed");
  return (performance.now() - began) / SED_RUNS_A_ROUND;
}

function residentMegabytes(pid: number): number {
  const ran = new Deno.Command("ps", { args: ["-o", "rss=", "-p", String(pid)] }).outputSync();
  return Math.round(Number(new TextDecoder().decode(ran.stdout)) / 1024);
}

export async function measureServer(): Promise<void> {
  const folder = Deno.makeTempDirSync();
  using cleanUp = new DisposableStack();
  cleanUp.defer(() => Deno.removeSync(folder, { recursive: true }));
  for (const name of ["jed.js", "sed.js"]) {
    Deno.writeFileSync(`${folder}/${name}`, sampleLines(100));
  }
  await using server = await connect([folder]);

  const rounds: { jed: number; sed: number; megabytes: number }[] = [];
  const names = ["value_12", "value_12_"];
  for (let round = 0; round < ROUNDS; round++) {
    const began = performance.now();
    for (let edit = 0; edit < EDITS_A_ROUND; edit++) {
      const steps = [["replace", ...edit % 2 ? names.toReversed() : names]];
      const { isError, text } = await server.call("edit", {
        files: ["jed.js"],
        steps,
        write: true,
      });
      if (isError || !text.includes("@@")) throw new Error(text);
    }
    const jed = (performance.now() - began) / EDITS_A_ROUND;
    rounds.push({ jed, sed: timeSed(folder), megabytes: residentMegabytes(server.pid) });
  }

  const ratio = median(rounds.map(({ jed, sed }) => jed / sed));
  console.log(`server: ${median(rounds.map(({ jed }) => jed)).toFixed(1)} ms an edit`);
  console.log(
    `  ${ratio.toFixed(2)} x sed (${median(rounds.map(({ sed }) => sed)).toFixed(1)} ms)`,
  );
  const sizes = rounds.map(({ megabytes }) => megabytes).join(", ");
  console.log(`  MB after each ${EDITS_A_ROUND} edits: ${sizes}`);
}
