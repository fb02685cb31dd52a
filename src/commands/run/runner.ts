// Running a job on its targets, all or nothing. One file is a batch of one.
import { NotTextError } from "../../buffer/load.ts";
import { holdsTextOf, isChangedOnDisk, needsSaving, ownWrite } from "../../editor/saving.ts";
import { asJedError, badInput, JedError, Veto } from "../../errors.ts";
import { shortPath } from "../../io/paths.ts";
import { showPassing } from "../../io/terminal.ts";
import type { Transaction } from "../../io/transaction.ts";
import { Checkout } from "../../session/checkout.ts";
import { keyOf } from "../../session/store.ts";
import type { Target } from "../../session/target.ts";
import type { Call } from "../call.ts";
import type { Plan, Report } from "../jobs/job.ts";
import { type Answer, detached, diffAnswer, Outcome, outputOf, textAnswer } from "../outcome.ts";
import { failureOf } from "../permissions.ts";
import { isPreview } from "../shared_flags.ts";
import { aboutUnsavedEdits, noteLeftovers, passOn } from "./session_result.ts";
import { Tally } from "./tally.ts";
import { findTargets, type Targets } from "./targets.ts";

/** A larger batch takes no locks, and fails whole if a file changes under it. */
const MOST_LOCKED = 100;
const PROGRESS_MS = 200;

const saysWhatToDo = ({ args }: Plan): boolean => isPreview(args) || args.write || args.quiet;

/** An answer about one of many files, with that file's name. */
function labelled(answer: Answer, path: string): Answer {
  const label = answer.isDrawn ? "" : `${path}:`;
  return {
    isDrawn: answer.isDrawn,
    lines: () =>
      answer.linesAbout?.(path) ?? Iterator.from(answer.lines()).map((line) => label + line),
    json: () => ({ path, answer: answer.json() }),
  };
}

class Run {
  readonly #plan: Plan;
  readonly #call: Call;
  readonly #targets: Targets;
  readonly #outcome: Outcome;
  readonly #tally: Tally;
  /** Steps that wait for the files to be written. */
  readonly #afterCommit: (() => void)[] = [];
  /** Let go of before anything is printed, since a slow reader must not hold up other calls. */
  readonly #locks = new DisposableStack();

  constructor(plan: Plan, call: Call, targets: Targets, outcome: Outcome) {
    this.#plan = plan;
    this.#call = call;
    this.#targets = targets;
    this.#outcome = outcome;
    this.#tally = new Tally(plan.args);
  }

  async toEnd(): Promise<void> {
    const { job, args } = this.#plan;
    if (this.#targets.isMany && !saysWhatToDo(this.#plan) && !args.json && !job.onlyAsks) {
      throw badInput(
        "with several files, say what to do with the result: -w, --diff, --check or -p",
      );
    }

    using _locks = this.#locks;
    this.#prepareDisk();
    await this.#editAll();
    for (const step of this.#afterCommit) step();

    const { jEdit, store } = this.#call;
    const onlyLooks = isPreview(args) || (job.onlyAsks && !job.isScript);
    if (!onlyLooks && !store.isFresh) jEdit.saveSettings();
    this.#sumUp();
  }

  /** A session does this for itself. */
  #prepareDisk(): void {
    const { store, jEdit } = this.#call;
    const paths = this.#targets.list.flatMap((one) => one.kind === "disk" ? [one.name] : []);
    if (this.#plan.args.write && paths.length <= MOST_LOCKED) {
      for (const key of paths.map(keyOf).sort()) this.#locks.use(store.lock(key));
    }
    if (paths.length > 0) jEdit.workspace.recover();
  }

  async #editAll(): Promise<void> {
    const { list } = this.#targets;
    using transaction = this.#call.jEdit.workspace.transaction();
    let shownAt = Date.now();
    for (const [index, target] of list.entries()) {
      if (target.kind !== "disk") await this.#editSession(target, transaction);
      else await this.#editFile(target, transaction, index === list.length - 1);

      if (list.length === 1 || this.#plan.args.quiet || Date.now() - shownAt < PROGRESS_MS) {
        continue;
      }
      if (target.kind === "disk") {
        showPassing(`${index + 1} of ${list.length} files: ${shortPath(target.name)}`);
      }
      shownAt = Date.now();
    }
    await transaction.commitAsync();
  }

  #checkOut(target: Target): Checkout {
    const { job, args, opening } = this.#plan;
    const call = this.#call;
    const toRead = isPreview(args) || (job.onlyAsks && !job.isScript);
    const isPiped = !saysWhatToDo(this.#plan) && !call.isOnTerminal;
    const checkout = new Checkout(call.newEditor(), call.store, target, {
      toRead,
      toSave: args.write,
      encoding: args.encoding,
      mode: args.mode,
      // An `undo` whose result goes down a pipe again takes the place of the last one.
      passesOver: (madeBy) => job.travels ? isPiped && madeBy === job.travels : !job.onlyAsks,
      ...opening,
    });

    const isKept = target.kind !== "disk" && !toRead && (call.store.exists || !args.write);
    if (!isKept && !job.needsHistory) checkout.stopRecording();
    return checkout;
  }

  async #runJob(checkout: Checkout): Promise<void> {
    const { job, args } = this.#plan;
    const report: Report = (answer, { asJson, mayChange }) => {
      const shown = this.#targets.isMany ? labelled(answer, checkout.file.name) : answer;
      this.#show(shown, asJson, mayChange);
    };

    checkout.file.workspace.dialogs.prepare(args.answer);
    if (!args.validate) return await job.run(checkout, report);
    const { validated } = await import("../jobs/validation.ts");
    await validated(checkout.file, checkout.isWalked, () => job.run(checkout, report));
  }

  /** Only a lone file stays open until it is printed. */
  #show(answer: Answer, asJson = false, mayChange = false): void {
    const output = outputOf(answer, asJson, this.#call.isOnTerminal);
    this.#outcome.outputs.push(mayChange || this.#targets.isMany ? detached(output) : output);
  }

  async #preview({ file }: Checkout, isChanged: boolean, printsText: boolean): Promise<void> {
    const { args } = this.#plan;
    if (args.quiet || args.json) return;
    if (args.diff && isChanged) this.#show(await diffAnswer(file));
    if (args.check && isChanged) this.#outcome.messages.push(`${file.name} would change`);
    if (printsText) this.#show(textAnswer(file.document.text));
  }

  async #editSession(target: Target, transaction: Transaction): Promise<void> {
    const { job, args } = this.#plan;
    const checkout = this.#outcome.resources.use(this.#checkOut(target));
    const { file } = checkout;
    this.#locks.defer(() => checkout.unlock());
    try {
      await this.#runJob(checkout);
    } catch (error) {
      if (error instanceof JedError && error.exitCode === 1 && !(error instanceof Veto)) {
        error.message += aboutUnsavedEdits(checkout);
      }
      throw error;
    }

    noteLeftovers(checkout, this.#plan);
    const isChanged = isPreview(args) && isChangedOnDisk(file)
      ? !holdsTextOf(file.path!, file)
      : needsSaving(file);
    this.#tally.add(file.name, isChanged ? "changed" : "unchanged");

    const isFilter = job.isScript && target.kind === "text" && !saysWhatToDo(this.#plan);
    await this.#preview(checkout, isChanged, args.print || Boolean(isFilter && !job.onlyAsks));
    if (args.write) {
      this.#afterCommit.push(checkout.stage(transaction, { unprotect: args.force }));
    } else if (!isPreview(args) && !job.onlyAsks && !isFilter) {
      await passOn(checkout, this.#plan, this.#call, this.#outcome);
    }
  }

  async #editFile(
    target: Target & { kind: "disk" },
    transaction: Transaction,
    isLast: boolean,
  ): Promise<void> {
    const { args } = this.#plan;
    using closing = new DisposableStack();
    let checkout: Checkout;
    try {
      checkout = this.#checkOut(target);
    } catch (error) {
      if (target.isWalked && error instanceof NotTextError) return;
      throw error;
    }

    const { file } = checkout;
    (this.#targets.isMany ? closing : this.#outcome.resources).use(checkout);
    try {
      await this.#editOpenFile(checkout, transaction, isLast);
    } catch (error) {
      const failure = asJedError(error);
      const isMiss = failure.exitCode === 1 && !args.strict && !(failure instanceof Veto);
      if (isMiss) this.#tally.addMiss(file.name, failure, !target.isWalked);
      if (!failure.message.includes(file.name)) asJedError(failure, `${file.name}: `);
      if (!isMiss) throw failure;
    }
  }

  async #editOpenFile(checkout: Checkout, transaction: Transaction, isLast: boolean) {
    const { job, args } = this.#plan;
    const { file } = checkout;
    const { store } = this.#call;
    let saves = args.write;
    file.deferSave = () => saves = !isPreview(args);
    store.registers.own.clear();
    await this.#runJob(checkout);

    let isChanged = file.document.isDirty;
    const printsByDefault = !saves && !saysWhatToDo(this.#plan) && !job.onlyAsks;
    await this.#preview(checkout, isChanged, args.print || printsByDefault);
    if (saves && isChanged) {
      // A second name of a file that is already staged gets no second edit.
      isChanged = transaction.stage({ ...ownWrite(file), unprotect: args.force }, isLast) !== null;
      if (store.hasUnsavedEdits(file.path!)) {
        const message = "also has unsaved edits stored; they are kept, and now conflict";
        this.#outcome.messages.push(`${file.name} ${message}`);
      }
    }
    this.#tally.add(file.name, isChanged ? "changed" : "unchanged");
  }

  #sumUp(): void {
    const { job, args } = this.#plan;
    const outcome = this.#outcome;
    const tally = this.#tally;
    const isTallyAsked = args.json && (job.isScript || !job.onlyAsks);
    if (isTallyAsked) outcome.outputs.push({ json: tally.json });

    outcome.failure = tally.failure;
    if (!this.#targets.isMany || args.quiet || isTallyAsked) return;
    tally.addNamedMisses(outcome);
    if (!job.onlyAsks || saysWhatToDo(this.#plan)) outcome.messages.push(tally.summary);
  }
}

export async function runPlan(plan: Plan, call: Call): Promise<Outcome> {
  const outcome = new Outcome();
  try {
    const targets = await findTargets(plan, call);
    outcome.messages.push(...targets.warnings);
    await new Run(plan, call, targets, outcome).toEnd();
  } catch (error) {
    outcome.failure = failureOf(error);
  }
  return outcome;
}
