// `pipe`: text through the user's shell command.
import { withPlainEnds } from "../buffer/line_ends.ts";
import { rewriteSpans } from "../edit/rewrite.ts";
import { badInput, quoted } from "../errors.ts";
import { heldLocks } from "../io/lock.ts";
import { isWindows } from "../io/paths.ts";
import { utf8 } from "../io/unicode.ts";
import type { Pane } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { HELD_LOCKS_VARIABLE } from "../session/store.ts";

async function filter(command: string, text: string): Promise<string> {
  const child = new Deno.Command(isWindows ? "cmd" : "sh", {
    // cmd reads its own command line, and would keep the backslashes of quoted arguments.
    args: isWindows ? ["/d", "/s", "/c", `"${command}"`] : ["-c", command],
    windowsRawArguments: true,
    env: { [HELD_LOCKS_VARIABLE]: heldLocks().join("\n") },
    stdin: "piped",
    stdout: "piped",
    stderr: "inherit",
  }).spawn();
  // A program may finish without reading all its input; its exit code says how it went.
  const fed = ReadableStream.from([utf8.encode(text).slice()]).pipeTo(child.stdin).catch(() => {});
  const [{ code, signal, stdout }] = await Promise.all([child.output(), fed]);
  if (code !== 0) {
    const end = signal ? `was killed by ${signal}` : `failed with exit ${code}`;
    throw badInput(`${quoted(command)} ${end}; nothing was changed`);
  }
  const output = withPlainEnds(utf8.decode(stdout));
  return text.endsWith("\n") ? output : output.replace(/\n$/, "");
}

export async function filterSelections(pane: Pane, command: string): Promise<void> {
  const spans: Span[] = pane.hasSelection ? pane.spans() : [[0, pane.text.length]];
  const outputs: string[] = [];
  for (const [from, to] of spans) outputs.push(await filter(command, pane.text.slice(from, to)));

  if (spans.some(([from, to], index) => from < to && outputs[index] === "")) {
    const result = `so its text in ${pane.content.name} is removed`;
    pane.content.note(`${quoted(command)} printed nothing, ${result}; --diff shows that first`);
  }
  rewriteSpans(pane, spans, (_text, _from, index) => outputs[index]);
}
