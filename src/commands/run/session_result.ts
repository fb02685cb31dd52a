// What becomes of a session that is neither saved nor previewed, and what is worth a note in one.
import { needsSaving } from "../../editor/saving.ts";
import type { Checkout } from "../../session/checkout.ts";
import type { Call } from "../call.ts";
import type { Plan } from "../jobs/job.ts";
import type { Outcome } from "../outcome.ts";

/** Stores it if it came from the store, and shows it or hands it to the next stage. */
export async function passOn(
  checkout: Checkout,
  { job, args, opening }: Plan,
  call: Call,
  outcome: Outcome,
): Promise<void> {
  const isShown = !args.quiet && !args.json;
  const isPiped = isShown && !call.isOnTerminal;
  const isRepeatable = opening?.discard || !(checkout.isEdited || job.accumulates);
  const offer = isPiped && !isRepeatable ? { by: job.travels } : undefined;
  const kept = checkout.kind === "stored" ? checkout.keep(!isPiped, offer) : undefined;

  if (isPiped) {
    outcome.outputs.push({ lines: [checkout.toPipe(kept)], isDrawn: true });
  } else if (isShown) {
    const { drawResult } = await import("../../render/result.ts");
    const lines = drawResult(checkout.view, checkout.lastEdit, kept !== undefined);
    outcome.outputs.push({ lines, isDrawn: true });
  }

  const isLost = checkout.kind === "stored" && !kept && !isPiped && !isShown;
  if (isLost && needsSaving(checkout.file)) {
    outcome.messages.push("no session is stored, so this edit is not kept; add -w or -p");
  }
}

/** Says what an edit rests on that came from earlier calls. */
export function noteLeftovers({ file, leftovers, isEdited }: Checkout, { job, args }: Plan): void {
  if (args.write && leftovers.has("edits") && !job.travels && needsSaving(file)) {
    const remedy = "--fresh starts from the disk, and 'jed undo' takes them back";
    file.note(`-w also saves the earlier unsaved edits to ${file.name}; ${remedy}`);
  }

  for (const name of ["mode", "encoding"] as const) {
    const value = file.byHand.get(name);
    if (!isEdited || job.travels || !leftovers.isFromOldFlag(name, value)) continue;
    const remedy = `pass --${name} or --fresh for another`;
    file.note(`${file.name} still has --${name} ${value} from an earlier call; ${remedy}`);
  }
}

/** What to add to a miss, where the buffer is not what the user sees on disk. */
export function aboutUnsavedEdits({ leftovers, file }: Checkout): string {
  if (!leftovers.has("edits")) return "";
  const remedy = "see 'jed diff', or pass --fresh to start from the disk";
  return `\n${file.name} has unsaved edits from an earlier call; ${remedy}`;
}
