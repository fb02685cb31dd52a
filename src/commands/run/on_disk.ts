// A job on files as the disk has them, with no sessions: all or nothing.
import { NotTextError } from "../../buffer/load.ts";
import type { Text } from "../../buffer/text.ts";
import type { OpenFile } from "../../editor/open_file.ts";
import { ownWrite } from "../../editor/saving.ts";
import { asJedError, isMiss, Unsupported } from "../../errors.ts";
import { shortPath } from "../../io/paths.ts";
import { showPassing } from "../../io/terminal.ts";
import type { Checkout } from "../../session/checkout.ts";
import { keyOf } from "../../session/store.ts";
import type { DiskTarget } from "../../session/target.ts";
import { isPreview } from "../shared_flags.ts";
import type { Run } from "./run.ts";
import { sieveFor } from "./sieve.ts";

/** A larger batch takes no locks, and fails whole if a file changes under it. */
const MOST_LOCKED = 100;
const PROGRESS_MS = 200;

function countOrThrow({ tally, plan }: Run, error: unknown, { file, isWalked }: Checkout): void {
  const failure = asJedError(error);
  const isPassed = isWalked && failure instanceof Unsupported;
  const isLeftOut = (isPassed || isMiss(failure)) && !plan.args.strict;
  if (isLeftOut) tally.addMiss(file.name, failure, !isWalked);
  if (!failure.message.includes(file.name)) failure.message = `${file.name}: ${failure.message}`;
  if (!isLeftOut) throw failure;
}

/** False for a second name of a file that is staged already. */
function stage({ transaction, plan, isMany }: Run, file: OpenFile): boolean {
  const write = { ...ownWrite(file), unprotect: plan.args.force, lasts: !isMany };
  return transaction.stage(write) !== null;
}

/** Deals with the unsaved edits that the store has for files that were just written. */
async function settleSessions({ call: { store }, transaction, outcome }: Run): Promise<void> {
  for (const path of transaction.paths.filter((path) => store.mayHaveEdits(path))) {
    const { dropProvisional } = await import("../../session/stored_buffers.ts");
    const key = keyOf(path);
    using _lock = store.lock(key);
    if (!dropProvisional(store, key)) continue;
    const result = "they are kept, and now conflict";
    outcome.messages.push(`${shortPath(path)} also has unsaved edits stored; ${result}`);
  }
}

async function edit(run: Run, checkout: Checkout): Promise<void> {
  const { args } = run.plan;
  const { file } = checkout;
  const { document } = file;
  let savedByMacro: Text | undefined;
  file.deferSave = () => {
    if (!isPreview(args)) savedByMacro = document.text.copy();
  };
  run.call.store.registers.own.clear();
  await run.runJob(checkout);

  if (savedByMacro && !args.write) document.text = savedByMacro;
  let isChanged = document.isDirty;
  await run.preview(file, isChanged, run.isFilter && !savedByMacro);
  if (isChanged && (savedByMacro || args.write)) isChanged = stage(run, file);
  run.tally.add(file.name, isChanged ? "changed" : "unchanged");
}

async function visit(run: Run, target: DiskTarget): Promise<void> {
  using closing = new DisposableStack();
  let checkout: Checkout;
  try {
    checkout = (run.isMany ? closing : run.outcome.resources).use(run.checkOut(target));
  } catch (error) {
    if (target.isWalked && error instanceof NotTextError) return;
    throw error;
  }

  try {
    await edit(run, checkout);
  } catch (error) {
    countOrThrow(run, error, checkout);
  }
}

export async function runOnDisk(run: Run, targets: readonly DiskTarget[]): Promise<void> {
  const { plan: { args }, call: { store, jEdit }, tally } = run;
  if (args.write && targets.length <= MOST_LOCKED) {
    const keys = targets.map(({ name }) => keyOf(name));
    for (const key of keys.sort()) run.locks.use(store.lock(key));
  }
  jEdit.workspace.recover();

  if (args.diff && run.isMany) {
    const { diffFolder } = await import("../../render/diff.ts");
    run.diffFolder = diffFolder(targets.map(({ name }) => name));
  }

  const sieve = run.isMany ? sieveFor(run.plan) : null;
  let shownAt = Date.now();
  for (const [index, target] of targets.entries()) {
    // The job itself runs at least once, so that its errors and the words of its miss are seen.
    const verdict = target.isWalked && !tally.isEmpty ? sieve?.judge(target.name) : undefined;
    if (verdict === undefined) await visit(run, target);
    else if (verdict !== "binary") tally.add(target.name, verdict);

    if (!run.isMany || args.quiet || Date.now() - shownAt < PROGRESS_MS) continue;
    showPassing(`${index + 1} of ${targets.length} files: ${shortPath(target.name)}`);
    shownAt = Date.now();
  }

  await run.commit();
  run.locks.dispose();
  await settleSessions(run);
}
