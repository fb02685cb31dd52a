// Dropping the oldest sessions that hold neither unsaved edits nor markers.
import { lockByName } from "../io/lock.ts";
import { isWindows, join } from "../io/paths.ts";
import { namesIn, statIfPresent } from "../io/system.ts";
import { parseSession } from "./format.ts";
import { DAY_MS, isPrecious, removeSessionFiles } from "./store.ts";

const KEEP_DAYS = 30;
const KEEP_SESSIONS = 1000;

function dropUnlessPrecious(folder: string, hash: string, names: readonly string[]): void {
  const file = join(folder, `${hash}.json`);
  try {
    using _lock = lockByName(join(folder, `${hash}.lock`));
    const session = parseSession(Deno.readTextFileSync(file), { name: file, remedy: "" });
    if (!isPrecious(session)) removeSessionFiles(folder, hash, names);
  } catch {
    // What cannot be read may hold unsaved edits, and the call's own work is done.
  }
}

export function prune(folder: string): void {
  const names = namesIn(folder);
  const newestFirst = names.filter((name) => name.endsWith(".json"))
    .map((name) => ({
      hash: name.slice(0, -".json".length),
      time: Number(statIfPresent(join(folder, name))?.mtime),
    }))
    .sort((a, b) => b.time - a.time);

  for (const [rank, { hash, time }] of newestFirst.entries()) {
    const isOld = rank >= KEEP_SESSIONS || Date.now() - time > KEEP_DAYS * DAY_MS;
    const isInUse = isOld && !isWindows && names.includes(`${hash}.lock`);
    if (isOld && !isInUse) dropUnlessPrecious(folder, hash, names);
  }
}
