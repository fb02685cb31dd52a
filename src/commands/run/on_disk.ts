// A job on files as the disk has them, with no sessions: all or nothing.
import { NotTextError } from "../../buffer/load.ts";
import type { Text } from "../../buffer/text.ts";
import type { JEdit } from "../../editor/jedit.ts";
import type { OpenFile } from "../../editor/open_file.ts";
import { ownWrite } from "../../editor/saving.ts";
import { asJedError, badState, Unsupported, Veto } from "../../errors.ts";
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

class Batch {
  readonly #run: Run;
  /** The text of each buffer at the moment that a macro saved it. */
  readonly #heldSaves = new Map<OpenFile, Text>();

  constructor(run: Run) {
    this.#run = run;
  }

  async visit(target: DiskTarget): Promise<void> {
    const run = this.#run;
    using closing = new DisposableStack();
    let checkout: Checkout;
    try {
      checkout = (run.isMany ? closing : run.outcome.resources).use(run.checkOut(target));
    } catch (error) {
      if (target.isWalked && error instanceof NotTextError) return;
      throw error;
    }

    try {
      await this.#edit(checkout);
    } catch (error) {
      this.#countOrThrow(error, checkout);
    } finally {
      this.#heldSaves.delete(checkout.file);
    }
  }

  /** Stages the other files that a macro has saved. */
  stageHeld(): void {
    for (const [file, text] of this.#heldSaves) {
      const write = { ...ownWrite(file), content: text.bytes() };
      if (this.#run.transaction.stage(write)) continue;
      throw badState(`the macro saves ${file.name} from two buffers; no file was changed`);
    }
  }

  #countOrThrow(error: unknown, { file, isWalked }: Checkout): void {
    const { tally, plan } = this.#run;
    const failure = asJedError(error);
    const isPassed = isWalked && failure instanceof Unsupported;
    const isUnmet = failure.exitCode === 1 && !(failure instanceof Veto);
    const isMiss = (isPassed || isUnmet) && !plan.args.strict;
    if (isMiss) tally.addMiss(file.name, failure, !isWalked);
    if (!failure.message.includes(file.name)) failure.message = `${file.name}: ${failure.message}`;
    if (!isMiss) throw failure;
  }

  #holdSaves(file: OpenFile): void {
    if (!file.path) return;
    file.deferSave = () => {
      if (!isPreview(this.#run.plan.args)) this.#heldSaves.set(file, file.document.text.copy());
    };
  }

  /** What was saved while the macro ran on an earlier file is not on the disk yet, so it stays open. */
  #holdOtherSaves(editor: JEdit, own: OpenFile): void {
    for (const file of this.#heldSaves.keys()) {
      if (file.realPath !== own.realPath) editor.addBuffer(null, file);
    }
    editor.onOpen = (file) => this.#holdSaves(file);
  }

  async #edit(checkout: Checkout): Promise<void> {
    const run = this.#run;
    const { job, args } = run.plan;
    const { file, view } = checkout;
    this.#holdSaves(file);
    if (job.holdsEverySave) this.#holdOtherSaves(view.editor, file);
    run.call.store.registers.own.clear();
    await run.runJob(checkout);

    const { document } = file;
    const held = this.#heldSaves.get(file);
    if (held && !args.write) document.text = held;
    let isChanged = document.isDirty;
    await run.preview(checkout, isChanged, !held);
    if (isChanged && (held || args.write)) isChanged = this.#stage(file);
    run.tally.add(file.name, isChanged ? "changed" : "unchanged");
  }

  /** False for a second name of a file that is staged already. */
  #stage(file: OpenFile): boolean {
    const { transaction, call, outcome, plan: { args }, isMany } = this.#run;
    if (call.store.hasUnsavedEdits(file.path!)) {
      const result = "they are kept, and now conflict";
      outcome.messages.push(`${file.name} also has unsaved edits stored; ${result}`);
    }
    const write = { ...ownWrite(file), unprotect: args.force, lasts: !isMany };
    return transaction.stage(write) !== null;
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

  const batch = new Batch(run);
  const sieve = sieveFor(run.plan);
  let shownAt = Date.now();
  for (const [index, target] of targets.entries()) {
    // The job itself runs at least once, so that its errors and the words of its miss are seen.
    const verdict = target.isWalked && !tally.isEmpty ? sieve?.judge(target.name) : undefined;
    if (verdict === undefined) await batch.visit(target);
    else if (verdict !== "binary") tally.add(target.name, verdict);

    if (!run.isMany || args.quiet || Date.now() - shownAt < PROGRESS_MS) continue;
    showPassing(`${index + 1} of ${targets.length} files: ${shortPath(target.name)}`);
    shownAt = Date.now();
  }

  batch.stageHeld();
  await run.transaction.commitAsync();
}
