// Times jed beside the peers that are installed, on the same work, and checks that results agree.
// Usage: deno task bench [WORKLOAD...], or `deno task bench scaling`.
import { measureScaling } from "./scaling.ts";
import { EMPTY, isInstalled, JED, median, run, sampleLines } from "./support.ts";

interface Workload {
  readonly files: number;
  readonly lines: number;
  readonly runs: number;
  /** By the program that each needs. All but `deno` must leave the same files as jed. */
  readonly commands: Record<string, string>;
}

const VIM = "vim -u NONE -n -es";
const commentLine = (address: number | string): string => `${address}s,^ *,&// ,`;

/** A job on one file of 100 MB. */
const large = (runs: number, commands: Workload["commands"]): Workload => ({
  files: 1,
  lines: 1_850_000,
  runs,
  commands,
});

const WORKLOADS: Record<string, Workload> = {
  start: {
    files: 1,
    lines: 1000,
    runs: 21,
    commands: {
      jed: `${JED} comment -l 12 -w f0.js`,
      deno: `"${Deno.execPath()}" run -A "${EMPTY}"`,
      sed: `sed -i '${commentLine(12)}' f0.js`,
    },
  },
  line: large(7, {
    jed: `${JED} comment -l 900000 -w f0.js`,
    sed: `sed -i '${commentLine(900_000)}' f0.js`,
    vim: `${VIM} -c '${commentLine(900_000)}' -c wq f0.js`,
  }),
  replace: large(5, {
    jed: `${JED} do 'replace alpha omega' -w f0.js`,
    sed: "sed -i s/alpha/omega/g f0.js",
    sd: "sd -s alpha omega f0.js",
  }),
  undoable: large(5, {
    jed: `${JED} replace alpha omega -w f0.js`,
    sed: "sed -i s/alpha/omega/g f0.js",
  }),
  regex: large(3, {
    jed: `${JED} do "replace -r 'value_([0-9]+)' 'v\\$1'" -w f0.js`,
    sed: "sed -i -E 's/value_([0-9]+)/v\\1/g' f0.js",
    sd: "sd 'value_([0-9]+)' 'v$1' f0.js",
  }),
  matching: large(5, {
    jed: `${JED} comment -l /beta/ -w f0.js`,
    sed: `sed -i '${commentLine("/beta/")}' f0.js`,
  }),
  every: large(3, {
    jed: `${JED} do 'comment -l 1-$' -w f0.js`,
    sed: `sed -i '${commentLine("")}' f0.js`,
  }),
  delete: large(3, {
    jed: `${JED} do 'delete-line -l /gamma/' -w f0.js`,
    sed: "sed -i /gamma/d f0.js",
  }),
  tree: {
    files: 15_000,
    lines: 300,
    runs: 3,
    commands: {
      jed: `${JED} replace rare_name new_name -w .`,
      sed: "sh -c 'grep -rl rare_name . | xargs sed -i s/rare_name/new_name/g'",
    },
  },
  files: {
    files: 2000,
    lines: 200,
    runs: 5,
    commands: {
      jed: `${JED} do 'comment -l 12' -w *.js`,
      sed: `sed -i '${commentLine(12)}' *.js`,
      vim: `${VIM} -c 'argdo ${commentLine(12)}|w' -c q *.js`,
    },
  },
};

async function measure(name: string, { files, lines, runs, commands }: Workload): Promise<void> {
  const content = sampleLines(lines);
  const peers = Object.keys(commands).filter((who) =>
    who === "deno" || who !== "jed" && isInstalled(who)
  );
  const rounds: Record<string, Awaited<ReturnType<typeof run>>>[] = [];
  for (let round = 0; round < runs; round++) {
    rounds.push({});
    for (const who of ["jed", ...peers]) {
      rounds[round][who] = await run(commands[who], content, files);
    }
  }
  const seconds = (who: string): string =>
    median(rounds.map((round) => round[who].seconds)).toFixed(3);
  const peak = Math.max(...rounds.map(({ jed }) => jed.peakMegabytes));
  console.log(`${name}: jed ${seconds("jed")} s${peak ? `, peak ${peak} MB` : ""}`);
  for (const who of peers) {
    if (who !== "deno" && rounds.some((round) => round[who].result !== round.jed.result)) {
      throw new Error(`${name}: jed's result differs from that of ${who}`);
    }
    const ratio = median(rounds.map((round) => round.jed.seconds / round[who].seconds));
    console.log(
      `  ${ratio.toFixed(2)} x ${who === "deno" ? "an empty deno run" : who} (${seconds(who)} s)`,
    );
  }
}

const NAMES = [...Object.keys(WORKLOADS), "server"];

for (const name of Deno.args.length > 0 ? Deno.args : NAMES) {
  if (name === "scaling") await measureScaling();
  else if (name === "server") await (await import("./server.ts")).measureServer();
  else if (name in WORKLOADS) await measure(name, WORKLOADS[name]);
  else {
    throw new Error(
      `there is no workload ${name}; choose ${NAMES.join(", ")} or scaling`,
    );
  }
}
