// Running one command on one buffer.
import type { Query } from "../../edit/search.ts";
import { linesIn, placeOf } from "../../editor/places.ts";
import type { View } from "../../editor/view.ts";
import { badInput, badState, NoMatch, quoted } from "../../errors.ts";
import type { Pane } from "../../selection/pane.ts";
import type { Checkout } from "../../session/checkout.ts";
import { Places } from "../address/places.ts";
import { Address } from "../address/syntax.ts";
import type { Call } from "../call.ts";
import type { BufferCommand, CaretUse, Context } from "../command.ts";
import type { Answer } from "../outcome.ts";
import { isPreview, type SharedArgs } from "../shared_flags.ts";
import type { Job, Plan } from "./job.ts";

export interface Invocation {
  readonly command: BufferCommand;
  readonly args: SharedArgs;
  /** Where present, the step's work runs inside it. */
  readonly guard?: <T>(context: Context, work: () => T) => T;
}

export const mayUndo = ({ ownsHistory, runsUserCode }: BufferCommand): boolean =>
  Boolean(ownsHistory || runsUserCode);

const addressesIn = (args: SharedArgs): Address[] =>
  Object.values(args).filter((value) => value instanceof Address);

const namesCaret = ({ bases }: Address): boolean => bases.some(({ kind }) => kind === "caret");

function caretUseOf({ command, args }: Invocation): CaretUse {
  if (args.lines && !command.findsOwnLines) return namesCaret(args.lines) ? "uses" : "places";
  return addressesIn(args).some(namesCaret) ? "uses" : command.caret(args);
}

function contextOf(view: View, args: SharedArgs): Context {
  const textArea = view.getTextArea();
  const { pane } = textArea;
  const places = new Places(pane, args.allowNone);
  return { jEdit: view.editor, view, buffer: view.getBuffer(), textArea, pane, places, args };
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

/** In sed, `2,9` and `/a/,/b/` are spans. */
function noteCommaForSpan({ shown, parts, bases }: Address, { content }: Pane): void {
  if (parts.length !== 2 || parts.some(({ to, isNegated }) => to || isNegated)) return;
  const [first, second] = bases;
  if (first.kind === "name" || second.kind === "name") return;
  if (first.kind === "number" && second.kind === "number" && second.line <= first.line + 1) return;

  const comma = shown.indexOf(",", first.kind === "pattern" ? first.shown.length : 0);
  const span = `${shown.slice(0, comma)}-${shown.slice(comma + 1)}`;
  content.note(`${quoted(shown)} leaves out the lines between; -l ${quoted(span)} has them`);
}

/** Says where a command is about to act on something that this call did not ask for. */
function noteUnaskedPlace({ command }: Invocation, checkout: Checkout): void {
  const { file, view } = checkout;
  const { pane } = view.getTextArea();
  if (checkout.leftovers.has("selection") && pane.hasSelection) {
    const [[first]] = pane.lineGroups();
    const selection = `the selection at line ${first + 1} of ${file.name}`;
    file.note(`this used ${selection}, left by an earlier call; pass -l or --fresh for another`);
  }

  const isUnplaced = checkout.caretState === "initial" && pane.caret === 0 && !pane.hasSelection;
  if (command.formatsLines && isUnplaced && linesIn(pane.text) > 1) {
    const cause = "since no caret was placed";
    file.note(`${command.name} looked only at the first line, ${cause}; -l '1-$' takes all`);
  }
}

async function runCommand(
  { command, guard }: Invocation,
  context: Context,
): Promise<Answer | void> {
  const { args, places, pane: { document } } = context;
  await places.prepare(addressesIn(args), command.kind === "query" ? "query" : "edit");
  const work = () => {
    if (args.lines && !command.findsOwnLines) places.select(args.lines);
    return command.run(context);
  };
  const run = guard ? () => guard(context, work) : work;
  if (command.ownsHistory) return await run();

  document.history.begin();
  try {
    return await run();
  } finally {
    document.history.end();
  }
}

async function runQuery(invocation: Invocation, view: View): Promise<Answer | void> {
  const { args } = invocation;
  const context = contextOf(view, args);
  const { pane } = context;
  const { caret } = pane;
  const selections = pane.selections.all;
  try {
    const found = await runCommand(invocation, context);
    if (found && !found.bytes) context.buffer.file.noteDoubt();
    return found;
  } catch (error) {
    if (!(error instanceof NoMatch && args.allowNone)) throw error;
    return { lines: () => [], json: () => null };
  } finally {
    // A query's -l is its own.
    pane.caret = caret;
    pane.selections.all = selections;
  }
}

function selectNothing({ command, args }: Invocation, { view, leftovers }: Checkout): void {
  const { pane } = view.getTextArea();
  if (command.caret(args) === "places" && !pane.keepsSelections) pane.selections.all = [];
  leftovers.selectsNothing = !pane.hasSelection;
}

async function runAction(invocation: Invocation, checkout: Checkout): Promise<void> {
  const { command, args } = invocation;
  const caretUse = caretUseOf(invocation);
  const context = contextOf(checkout.view, args);
  const { pane } = context;
  // What `select-line /x/ --allow-none` did not find is not the caret's line.
  const isAdding = command.selects && "add" in args && args.add;
  if (caretUse === "uses" && checkout.leftovers.selectsNothing && !isAdding) {
    const cause = "since an earlier call selected nothing under --allow-none";
    if (checkout.kind === "stored") {
      checkout.file.note(`nothing was done, ${cause}; pass -l or --fresh`);
    }
    return;
  }
  if (caretUse === "uses") noteUnaskedPlace(invocation, checkout);

  const { version } = pane.document;
  try {
    await runCommand(invocation, context);
  } catch (error) {
    if (!(error instanceof NoMatch && args.allowNone)) throw error;
    if (command.selects) selectNothing(invocation, checkout);
    return;
  }

  const hasMoved = caretUse === "uses" && (pane.caret > 0 || pane.hasSelection);
  if (caretUse === "places" || hasMoved) checkout.caretState = "placed";
  if (caretUse !== "ignores") checkout.leftovers.forgetSelection();
  if (args.lines && pane.document.version !== version) noteCommaForSpan(args.lines, pane);
}

/** Runs a command as one undo step, after its `-l`. */
export async function runStep(invocation: Invocation, checkout: Checkout): Promise<Answer | void> {
  if (caretUseOf(invocation) === "uses") refuseStaleCaret(checkout);
  if (invocation.command.kind === "query") return await runQuery(invocation, checkout.view);
  await runAction(invocation, checkout);
}

/** Applies the `-l` of a whole job. False where that matches nothing, and may. */
export async function selectLines(
  checkout: Checkout,
  { lines, allowNone }: SharedArgs,
): Promise<boolean> {
  if (!lines) return true;
  const places = new Places(checkout.view.getTextArea().pane, allowNone);
  try {
    await places.prepare([lines]);
    places.select(lines);
  } catch (error) {
    if (error instanceof NoMatch && allowNone) return false;
    throw error;
  }

  checkout.caretState = "placed";
  checkout.leftovers.forgetSelection();
  return true;
}

/** The pattern that the first line of an address must match, if it has one. */
function soughtBy({ parts }: Address): Query | undefined {
  const [{ from: { base }, isNegated }] = parts;
  if (parts.length > 1 || isNegated || base.kind !== "pattern") return undefined;
  return { pattern: base.source, regex: true, ignoreCase: base.regex.ignoreCase };
}

export function seeksOf({ command, args }: Invocation): Job["seeks"] {
  const query = args.lines ? soughtBy(args.lines) : command.seeks?.(args);
  // An allowed miss still has an answer in JSON, and other commands have their own view of -l.
  if (!query || args.json || command.findsOwnLines) return undefined;
  return { ...query, allowsNone: args.allowNone };
}

/** One action or query as a job. */
export function planFor(invocation: Invocation): Plan {
  const { command, args } = invocation;
  const isTravel = command.name === "undo" || command.name === "redo";
  return {
    args,
    job: {
      onlyAsks: command.kind === "query",
      needsHistory: mayUndo(command),
      seeks: seeksOf(invocation),
      travels: isTravel ? command.name : undefined,
      accumulates: command.accumulates || caretUseOf(invocation) === "uses",
      async run(checkout, report) {
        const found = await runStep(invocation, checkout);
        if (found && !args.quiet) report(found, { asJson: args.json });
      },
    },
  };
}

/** Runs a command that concerns the editor, and no buffer. */
export async function runOnEditor(
  { command, args }: Invocation,
  { jEdit }: Call,
): Promise<Answer | void> {
  if (args.files.length > 0) {
    throw badInput(`this concerns the editor, not ${args.files[0]}; leave the file out`);
  }

  const found = await command.run(contextOf(jEdit.getActiveView(), args));
  if (!found && !isPreview(args)) jEdit.saveSettings();
  return found;
}
