// A stage whose words make no sense still takes its session, so that the corrected pipeline does
// not repeat the first stage's edit. Its stdin may as well be a loop's input or never end, so it
// reads only once the store shows that a first stage has handed a session on since it started.
import { join } from "../io/paths.ts";
import { namesIn, statIfPresent } from "../io/system.ts";
import { pause } from "../io/waits.ts";
import { parseSession } from "./format.ts";
import type { Store } from "./store.ts";
import { PIPED, statStandardInput } from "./target.ts";

const PATIENCE_MS = 1500;
const POLL_MS = 25;

function hasNewOffer(folder: string): boolean {
  const isNew = (name: string): boolean =>
    Number(statIfPresent(join(folder, name))?.mtime) >= performance.timeOrigin;
  return namesIn(folder).some((name) => name.endsWith(".before") && isNew(name));
}

async function readBriefly(): Promise<string> {
  const reader = Deno.stdin.readable.getReader();
  const timer = setTimeout(() => reader.cancel(), PATIENCE_MS);
  const decoder = new TextDecoder();
  let text = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    text += decoder.decode(piece.value, { stream: true });
  }
  clearTimeout(timer);
  return text;
}

export async function takeSessionAnyway(words: readonly string[], store: Store): Promise<void> {
  const folder = store.sessionFolder;
  const namesFile = (word: string): boolean => word.length < 256 && !!statIfPresent(word)?.isFile;
  try {
    if (!folder || !statStandardInput().isFIFO() || words.slice(1).some(namesFile)) return;
    for (let waited = 0; !hasNewOffer(folder); waited += POLL_MS) {
      if (waited >= PATIENCE_MS) return;
      await pause(POLL_MS).start();
    }
    store.acknowledge(parseSession(await readBriefly(), PIPED));
  } catch {
    // It was no session. The error to report is the one in the words.
  }
}
