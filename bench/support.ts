import { fileURLToPath } from "node:url";
import { fingerprintOf } from "../src/io/fingerprint.ts";

export const JED = `"${Deno.execPath()}" run -A "${
  fileURLToPath(new URL("../jed.ts", import.meta.url))
}"`;

export const isInstalled = (program: string): boolean =>
  new Deno.Command("sh", { args: ["-c", `command -v ${program}`] }).outputSync().success;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** JavaScript of about 54 bytes a line, with an accent now and then. */
export function sampleLines(count: number): Uint8Array {
  const line = (at: number): string =>
    `    const value_${at} = compute(alpha, ${at % 977}) + ${at % 50 ? "gamma;" : "beta; // é"}\n`;
  return new TextEncoder().encode(Array.from({ length: count }, (_, at) => line(at)).join(""));
}

const hasGnuTime = Deno.build.os === "linux" && isInstalled("/usr/bin/time");

/**
 * Runs a shell command on fresh copies of a file, `f0.js` and on. One in a thousand also holds
 * `rare_name`. The peak is 0 without GNU time.
 */
export async function run(
  command: string,
  content: Uint8Array,
  files = 1,
): Promise<{ seconds: number; peakMegabytes: number; result: string }> {
  const top = await Deno.makeTempDir();
  const cwd = `${top}/work`;
  const paths = Array.from({ length: files }, (_, at) => `${cwd}/f${at}.js`);
  try {
    Deno.mkdirSync(cwd);
    for (const [index, path] of paths.entries()) {
      Deno.writeFileSync(path, content);
      if (index % 1000 === 999) Deno.writeTextFileSync(path, "rare_name();\n", { append: true });
    }
    const args = ["-c", `${hasGnuTime ? "/usr/bin/time -f %M -o ../peak " : ""}${command}`];
    const began = performance.now();
    const ran = new Deno.Command("sh", {
      args,
      cwd,
      env: { JED_HOME: `${top}/home` },
      stdin: "null",
      stdout: "null",
    }).outputSync();
    const seconds = (performance.now() - began) / 1000;
    if (!ran.success) throw new Error(`${command} failed: ${new TextDecoder().decode(ran.stderr)}`);
    const peakMegabytes = hasGnuTime
      ? Math.round(Number(Deno.readTextFileSync(`${top}/peak`)) / 1024)
      : 0;
    return {
      seconds,
      peakMegabytes,
      result: fingerprintOf(paths.values().map((path) => Deno.readFileSync(path))),
    };
  } finally {
    Deno.removeSync(top, { recursive: true });
  }
}

/** Outside the project, so that Deno reads no configuration for it. */
export const EMPTY: string = Deno.makeTempFileSync({ suffix: ".ts" });
addEventListener("unload", () => Deno.removeSync(EMPTY));
