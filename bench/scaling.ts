// How time and memory grow when one side of a job grows tenfold.
import { fileURLToPath } from "node:url";
import { JED, run, sampleLines } from "./support.ts";

const macro = (job: string, count: number): string =>
  `${JED} run "${
    fileURLToPath(new URL("macros.ts", import.meta.url))
  }" --arg ${job} --arg ${count} -w f0.js`;

const repeated = (piece: Uint8Array, times: number): Uint8Array => {
  const whole = new Uint8Array(piece.length * times);
  for (let at = 0; at < times; at++) whole.set(piece, at * piece.length);
  return whole;
};

/** Each job is run at `size` 1 and 10. */
const JOBS: Record<string, (size: number) => Parameters<typeof run>> = {
  "file of 100 MB, 1 GB": (
    size,
  ) => [`${JED} comment -l 900000 -w f0.js`, repeated(sampleLines(1_850_000), size)],
  "line of 10 MB, 100 MB": (
    size,
  ) => [
    `${JED} comment -l 1 -w f0.js`,
    repeated(new TextEncoder().encode("f(é, 1); "), size * 1e6),
  ],
  "100,000 selections, a million": (
    size,
  ) => [`${JED} do 'select-match alpha; insert x --before' -w f0.js`, sampleLines(size * 1e5)],
  "an edit at each of 10,000 selections, 100,000": (
    size,
  ) => [macro("selections", size * 1e4), sampleLines(1e5)],
  "an edit at each of 10,000 markers, 100,000": (
    size,
  ) => [macro("markers", size * 1e4), sampleLines(1e5)],
  "10,000 scattered inserts, 100,000": (size) => [macro("inserts", size * 1e4), sampleLines(1e5)],
  "1,000 undo steps, 10,000": (size) => [macro("undo", size * 1e3), sampleLines(1e4)],
  "2,000 files, 20,000": (
    size,
  ) => [`${JED} do 'comment -l 12' -w .`, sampleLines(200), size * 2000],
};

export async function measureScaling(): Promise<void> {
  for (const [name, job] of Object.entries(JOBS)) {
    const small = await run(...job(1));
    const large = await run(...job(10));
    const times = `${small.seconds.toFixed(2)} s, ${large.seconds.toFixed(2)} s (${
      (large.seconds / small.seconds).toFixed(1)
    } x)`;
    console.log(`${name}: ${times}; peak ${small.peakMegabytes} MB, ${large.peakMegabytes} MB`);
  }
}
