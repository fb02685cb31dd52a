// Saves whose system calls go wrong.
import { recover } from "../../src/io/journal.ts";
import { readFile } from "../../src/io/source.ts";
import { Transaction } from "../../src/io/transaction.ts";
import { bytes, Sandbox } from "../support.ts";

/** Longer than one write, so a fault can leave a file with parts of both. */
export const OLD = `old\n${"filler\n".repeat(20_000)}old\n`;
export const NEW = OLD.replaceAll("old", "newer");

export const isRoot = Deno.uid() === 0;
/** Without its capabilities, root is held to the mode bits like anyone else. */
export const PLAINLY = isRoot ? "setpriv --bounding-set=-all --inh-caps=-all" : "";
export const PLAINLY_NEEDS = isRoot ? ["setpriv"] : [];

const CHANGES = ["openSync", "renameSync", "linkSync", "chmodSync", "mkdirSync", "removeSync"];
const WRITES = [
  ...CHANGES.map((name) => [Deno, name]),
  ...["writeSync", "syncSync", "truncateSync"].map((name) => [Deno.FsFile.prototype, name]),
];

/**
 * Runs `act`, and throws from each system call whatever `fails(index, name, args)` returns for it.
 * Returns how many calls were made.
 */
export function withFaults(fails, act) {
  const originals = WRITES.map(([object, name]) => object[name]);
  let calls = 0;
  WRITES.forEach(([object, name], index) => {
    object[name] = function (...args) {
      const error = fails(calls++, name, args);
      if (!error) return originals[index].apply(this, args);
      if (name === "writeSync" && !error.isDead) {
        originals[index].call(this, args[0].subarray(0, args[0].length >> 1));
      }
      throw error;
    };
  });
  try {
    act();
  } finally {
    WRITES.forEach(([object, name], index) => object[name] = originals[index]);
  }
  return calls;
}

/** Until it is disposed of, jed finds that it may run no program. */
export function withoutPrograms() {
  const { querySync } = Deno.permissions;
  Deno.permissions.querySync = (asked) =>
    asked.name === "run" ? { state: "denied" } : querySync.call(Deno.permissions, asked);
  return { [Symbol.dispose]: () => Deno.permissions.querySync = querySync };
}

/** Files that hold OLD. One whose name starts with "linked" has a second name, outside. */
export function oldFiles(names) {
  const box = new Sandbox(Object.fromEntries(names.map((name) => [name, OLD])));
  for (const name of names.filter((name) => name.startsWith("linked"))) {
    Deno.linkSync(box.path(name), `${box.top}/${name}`);
  }
  return box;
}

export const newTransaction = (box) => new Transaction(`${box.home}/journal`);

export function stageNew(transaction, box, name) {
  const path = box.path(name);
  return transaction.stage({ path, content: [bytes(NEW)], expected: readFile(path, false).state });
}

export function saveAll(box, names) {
  using transaction = newTransaction(box);
  for (const name of names) stageNew(transaction, box, name);
  transaction.commit();
}

/** Saves until `isFatal` picks a call. That and all later ones fail, as if the process had died. */
export function saveUntil(box, names, isFatal) {
  let error = null;
  const fails = (...call) => {
    if (error) error.isDead = true;
    else if (isFatal(...call)) error = new Error("Input/output error (os error 5)");
    return error;
  };
  withFaults(fails, () => {
    try {
      saveAll(box, names);
    } catch (thrown) {
      if (!error) throw thrown;
    }
  });
  return error !== null;
}

/** What the next command does first. Returns its warnings. */
export function recovered(box) {
  const warnings = [];
  recover(
    `${box.home}/journal`,
    (warning) => warnings.push(warning.replaceAll(`${box.work}/`, "")),
  );
  return warnings;
}

/** "old", "new" or the text, for each file. */
export const textsOf = (box, names) =>
  names.map((name) => ({ [OLD]: "old", [NEW]: "new" })[box.read(name)] ?? box.read(name));
