// Running one command on one buffer, and delivering the result as the output flags say.
import { placeOf } from "../editor/places.ts";
import { holdsTextOf, isChangedOnDisk, needsSaving } from "../editor/saving.ts";
import type { View } from "../editor/view.ts";
import { badInput, badState, miss } from "../errors.ts";
import { writeOut } from "../io/terminal.ts";
import { Checkout, type CheckoutOptions } from "../session/checkout.ts";
import { findTarget, type Target } from "../session/target.ts";
import { namesCaret, selectLines } from "./address.ts";
import {
  type Answer,
  type Arguments,
  type BufferCommand,
  type Call,
  type CaretUse,
  contextOf,
  mayUndo,
} from "./command.ts";
import { diffAnswer, printAnswer, printLines, textAnswer } from "./output.ts";

/** Whether the output flags ask to see the result without keeping it. Refuses those that clash. */
export function isPreview(args: Arguments): boolean {
  args.oneOf("write", "print", "diff");
  args.oneOf("write", "print", "check");
  return args.has("print") || args.has("diff") || args.has("check");
}

export function caretUseOf(command: BufferCommand, args: Arguments): CaretUse {
  const lines = args.value("lines");
  const places = [
    args.value("at"),
    ...command.operands?.map((name, at) =>
      /^(LINES?|POS|FROM|TO)$/.test(name) ? args.operands[at] : undefined
    ) ?? [],
  ];
  if (lines !== undefined) return namesCaret(lines) ? "uses" : "places";
  if (places.some((place) => place !== undefined && /(^|[,-])\.($|[,:-])/.test(place))) {
    return "uses";
  }
  return typeof command.caret === "string" ? command.caret : command.caret(args);
}

/** Runs a command in a view as one undo step, after its `-l`. */
export async function runStep(
  command: BufferCommand,
  view: View,
  args: Arguments,
): Promise<Answer | void> {
  const context = contextOf(view, args);
  const { history } = context.pane.document;
  const lines = args.value("lines");
  if (lines !== undefined) selectLines(context.pane, lines);
  if (command.ownsHistory) return command.run(context);
  history.begin();
  try {
    return await command.run(context);
  } finally {
    history.end();
  }
}

export function checkOut(
  { jEdit, store, args }: Call,
  options: CheckoutOptions = {},
  target?: Target,
): Checkout {
  return new Checkout(jEdit, store, target ?? findTarget(args.files[0], store), {
    toSave: args.has("write"),
    encoding: args.value("encoding"),
    mode: args.value("mode"),
    ...options,
  });
}

/** Stops, once, a command that would act where a caret or selection used to be. */
export function refuseStaleCaret(checkout: Checkout): void {
  if (checkout.caretState !== "stale") return;
  checkout.caretState = "placed";
  if (checkout.kind === "stored") checkout.keep(false);
  const { pane } = checkout.view.getTextArea();
  const { line } = placeOf(pane.text, pane.caret);
  throw badState(
    `${checkout.file.name} changed on disk since the caret was placed, so nothing was done; ` +
      `the selection is cleared and the caret is now on line ${line}: select again, or pass -l`,
  );
}

async function preview(checkout: Checkout, args: Arguments): Promise<void> {
  const { file } = checkout;
  const diff = args.has("diff") ? await diffAnswer(file) : null;
  const wouldChange = args.has("check") &&
    (isChangedOnDisk(file) ? !holdsTextOf(file.path!, file) : needsSaving(file));
  checkout.unlock();
  const shown = args.has("print") ? textAnswer(file.document.text) : diff;
  if (shown && !args.has("quiet")) printAnswer(shown, false);
  if (wouldChange) throw miss(args.has("quiet") ? "" : `${file.name} would change`);
}

/** Stores, saves or previews what an action has done, and prints what is due. */
export async function deliver(checkout: Checkout, args: Arguments): Promise<void> {
  if (isPreview(args)) return preview(checkout, args);
  if (args.has("write")) return checkout.save({ unprotect: args.has("force") });
  const isPiped = !args.has("quiet") && !Deno.stdout.isTerminal();
  const kept = checkout.kind === "stored" ? checkout.keep(!isPiped) : undefined;
  checkout.unlock();
  if (isPiped) writeOut(`${checkout.toPipe(kept)}\n`);
  else if (!args.has("quiet")) {
    const { drawResult } = await import("../render/result.ts");
    printLines(drawResult(checkout.view, checkout.lastEdit, checkout.kind === "stored"), true);
  }
}

export async function perform(command: BufferCommand, call: Call): Promise<void> {
  const { jEdit, args } = call;
  const isQuery = command.kind === "query";
  if (command.isGlobal?.(args)) {
    if (args.files.length > 0) {
      throw badInput(`this concerns the editor, not ${args.files[0]}; leave the file out`);
    }
    const found = await command.run(contextOf(jEdit.getActiveView(), args));
    if (found) printAnswer(found, args.has("json"));
    else if (!isPreview(args)) jEdit.saveSettings();
    return;
  }
  const caretUse = caretUseOf(command, args);
  const storesNothing = isQuery || isPreview(args);
  using checkout = checkOut(call, { toRead: storesNothing });
  if (caretUse === "uses") refuseStaleCaret(checkout);
  if (storesNothing && !mayUndo(command)) checkout.stopRecording();
  const { pane } = checkout.view.getTextArea();
  const found = await runStep(command, checkout.view, args);
  if (isQuery) {
    checkout.unlock();
    if (found) printAnswer(found, args.has("json"));
    return;
  }
  const hasMoved = checkout.caretState === "initial" && (pane.caret > 0 || pane.hasSelection) &&
    caretUse === "uses";
  if (caretUse === "places" || hasMoved) checkout.caretState = "placed";
  await deliver(checkout, args);
  if (!storesNothing) jEdit.saveSettings();
}
