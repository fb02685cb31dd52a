// A job on a session: one from the store or a pipe, or the text on stdin.
import { holdsTextOf, isChangedOnDisk, needsSaving } from "../../editor/saving.ts";
import { isMiss, JedError } from "../../errors.ts";
import type { Checkout } from "../../session/checkout.ts";
import type { Target } from "../../session/target.ts";
import type { Plan } from "../jobs/job.ts";
import { isPreview } from "../shared_flags.ts";
import type { Run } from "./run.ts";

/** Stores a session that came from the store, and shows it or hands it to the next stage. */
async function passOn({ plan, call, outcome }: Run, checkout: Checkout): Promise<void> {
  const { job, args, opening } = plan;
  const isShown = !args.quiet && !args.json;
  const isPiped = isShown && !call.isOnTerminal;
  const leavesTrace = checkout.isEdited || job.accumulates || checkout.leftovers.selectsNothing;
  const isRepeatable = opening?.discard || !leavesTrace;
  const offer = isPiped && !isRepeatable ? { by: job.travels } : undefined;
  const kept = checkout.kind === "stored" ? checkout.keep(!isPiped, offer) : undefined;

  if (isPiped) {
    outcome.outputs.push({ lines: [checkout.toPipe(kept)], isDrawn: true });
  } else if (isShown) {
    const { drawResult } = await import("../../render/result.ts");
    const lines = drawResult(checkout.view, checkout.lastEdit, kept !== undefined);
    outcome.outputs.push({ lines, isDrawn: true });
  } else if (checkout.kind === "stored" && !kept) {
    const { pane } = checkout.view.getTextArea();
    const remedy = "add -w or -p, or use a pipeline";
    if (pane.document.isDirty || pane.hasSelection || pane.caret > 0) {
      outcome.messages.push(`no session is stored, so this result is not kept; ${remedy}`);
    }
  }
}

/** Says what an edit rests on that came from earlier calls. */
function noteLeftovers({ file, leftovers, isEdited }: Checkout, { job, args }: Plan): void {
  if (job.travels) return;
  if (job.onlyAsks && leftovers.has("edits") && isChangedOnDisk(file)) {
    const remedy = "this is about its earlier unsaved edits, and --fresh reads the disk";
    file.note(`${file.name} has changed on disk; ${remedy}`);
  }
  if (args.write && leftovers.has("edits") && needsSaving(file)) {
    const remedy = "--fresh starts from the disk, and 'jed undo' takes them back";
    file.note(`-w also saves the earlier unsaved edits to ${file.name}; ${remedy}`);
  }

  for (const name of ["mode", "encoding"] as const) {
    const value = file.byHand.get(name);
    if (!isEdited || !leftovers.isFromOldFlag(name, value)) continue;
    const remedy = `pass --${name} or --fresh for another`;
    file.note(`${file.name} still has --${name} ${value} from an earlier call; ${remedy}`);
  }
}

/** A miss may puzzle where the buffer is not what the user sees on disk. */
function explainMiss(error: unknown, { leftovers, file }: Checkout): void {
  if (!(error instanceof JedError) || !isMiss(error) || !leftovers.has("edits")) return;
  const remedy = "see 'jed diff', or pass --fresh to start from the disk";
  error.message += `\n${file.name} has unsaved edits from an earlier call; ${remedy}`;
}

export async function runOnSession(run: Run, target: Target): Promise<void> {
  const { job, args } = run.plan;
  const checkout = run.outcome.resources.use(run.checkOut(target));
  const { file } = checkout;
  run.locks.defer(() => checkout.unlock());
  try {
    await run.runJob(checkout);
  } catch (error) {
    explainMiss(error, checkout);
    throw error;
  }
  noteLeftovers(checkout, run.plan);

  const differsFromSaved = (args.diff || args.check) && isChangedOnDisk(file);
  const isChanged = differsFromSaved ? !holdsTextOf(file.path!, file) : needsSaving(file);
  const isFilter = run.isFilter && target.kind === "text";
  run.tally.add(file.name, isChanged ? "changed" : "unchanged");
  await run.preview(file, isChanged, isFilter);

  const finishSave = args.write ? checkout.stage(run.transaction, { unprotect: args.force }) : null;
  await run.commit();
  if (finishSave) finishSave();
  else if (!isPreview(args) && !job.onlyAsks && !isFilter) await passOn(run, checkout);
}
