// Compares `symbols` with Python's `ast` and the TypeScript compiler, on the files named on stdin:
//   find DIR -name '*.py' | deno run -A tests/names/peers.ts
import { createEditor } from "../../mod.ts";
import { symbolsOf } from "../../src/names/symbols.ts";

const here = (name) => `${import.meta.dirname}/${name}`;
const PYTHON = ["python3", here("python_peer.py")];
const TYPESCRIPT = [Deno.execPath(), "run", "-RE", "--no-lock", here("typescript_peer.js")];

async function ask([program, ...args], paths) {
  const peer = new Deno.Command(program, { args, stdin: "piped", stdout: "piped" }).spawn();
  const output = peer.output();
  await new Response(paths.join("\n")).body.pipeTo(peer.stdin);
  return new TextDecoder().decode((await output).stdout).trim().split("\n").map((line) =>
    JSON.parse(line)
  );
}

/** `ast` knows nothing of the indented comments that end a body, which jed counts in. */
function lastCode(buffer, { first, last }) {
  const indentOf = (line) => buffer.getLineText(line).search(/\S/);
  if (indentOf(last) <= indentOf(first)) return last;
  while (/^\s*(#|$)/.test(buffer.getLineText(last))) last--;
  return last;
}

/** Files that the peer cannot parse are left out. */
export async function compareWithPeer(paths) {
  const isPython = paths[0].endsWith(".py");
  const answers = await ask(isPython ? PYTHON : TYPESCRIPT, paths);
  const result = { files: 0, equalFiles: 0, symbols: 0, missed: [], extra: [] };
  for (const [index, path] of paths.entries()) {
    if (!answers[index]) continue;
    const buffer = createEditor({ settings: null }).openFile(null, path);
    const ours = new Set((await symbolsOf(buffer.file)).map((thing) => {
      const last = isPython ? lastCode(buffer, thing) : thing.last;
      return `${path}:${thing.first + 1}-${last + 1}:${thing.path.join(".")}`;
    }));
    const theirs = new Set(
      answers[index].map(([name, first, last]) => `${path}:${first}-${last}:${name}`),
    );

    result.files++;
    result.equalFiles += Number(ours.symmetricDifference(theirs).size === 0);
    result.symbols += theirs.size;
    result.missed.push(...theirs.difference(ours));
    result.extra.push(...ours.difference(theirs));
  }
  return result;
}

if (import.meta.main) {
  const paths = (await new Response(Deno.stdin.readable).text()).trim().split("\n");
  const { missed, extra, ...counts } = await compareWithPeer(paths);
  for (const one of missed) console.log(`missed ${one}`);
  for (const one of extra) console.log(`extra ${one}`);
  console.log({ ...counts, missed: missed.length, extra: extra.length });
}
