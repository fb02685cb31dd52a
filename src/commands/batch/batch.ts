// One job over many files, all or nothing.
import { NotTextError } from "../../buffer/load.ts";
import { JEdit } from "../../editor/jedit.ts";
import { OpenFile } from "../../editor/open_file.ts";
import { ownWrite } from "../../editor/saving.ts";
import type { View } from "../../editor/view.ts";
import { asJedError, badInput, badState, count, type JedError, miss } from "../../errors.ts";
import { shortPath } from "../../io/paths.ts";
import { showPassing, warn } from "../../io/terminal.ts";
import type { Transaction } from "../../io/transaction.ts";
import { findTarget, keyOf, type Target } from "../../session/target.ts";
import { selectLines } from "../address.ts";
import type { Answer, Call } from "../command.ts";
import { diffAnswer, printAnswer, printJson, printLines, textAnswer } from "../output.ts";
import { checkOut, deliver, isPreview, refuseStaleCaret } from "../perform.ts";
import { type BatchFile, listFiles } from "../../io/walk/list_files.ts";

/** A larger batch takes no locks, and fails whole if a file changes under it. */
const MOST_LOCKED = 100;
const PROGRESS_MS = 200;

export interface Job {
  readonly needsHistory: boolean;
  /** It ends in a query, whose answer is the output. */
  readonly onlyAsks: boolean;
  readonly usesCaret: boolean;
  run(view: View, report: (answer: Answer, asJson: boolean) => void): Promise<void>;
}

type Result = "changed" | "unchanged" | "missed";

async function runOn(
  view: View,
  { args }: Call,
  job: Job,
  report: Parameters<Job["run"]>[1],
): Promise<void> {
  const lines = args.value("lines");
  view.editor.workspace.dialogs.prepare(args.values("answer"));
  if (lines !== undefined) selectLines(view.getTextArea().pane, lines);
  await job.run(view, report);
}

const hasOutputFlag = ({ args }: Call): boolean =>
  isPreview(args) || args.has("write") || args.has("quiet");

/** On stdin, the job is one stage of a pipeline, and one undo step. */
async function runOnStdin(call: Call, job: Job, target: Target): Promise<void> {
  using checkout = checkOut(call, {}, target);
  const { view, file } = checkout;
  const { history } = file.document;
  const { compound } = history;
  if (job.usesCaret && !call.args.has("lines")) refuseStaleCaret(checkout);
  file.deferSave = () => {};
  history.begin();
  await runOn(view, call, job, printAnswer);
  history.compound = { depth: compound.depth, hasEdits: history.compound.hasEdits };
  file.deferSave = null;
  view.setBuffer(
    view.editor.getBuffers().find((buffer) => buffer.file === file) ??
      view.editor.addBuffer(null, file),
  );
  checkout.caretState = "placed";
  if (hasOutputFlag(call) || (target.kind === "piped" && !job.onlyAsks)) {
    await deliver(checkout, call.args);
  } else if (!job.onlyAsks) printAnswer(textAnswer(file.document.text), false);
}

class Batch {
  readonly tally = { changed: 0, unchanged: 0, missed: 0 };
  readonly results: { path: string; result: Result; reason?: string }[] = [];
  lastMiss: JedError | undefined;
  readonly #call: Call;
  readonly #job: Job;
  readonly #transaction: Transaction;
  readonly #isMany: boolean;

  constructor(call: Call, job: Job, transaction: Transaction, isMany: boolean) {
    this.#call = call;
    this.#job = job;
    this.#transaction = transaction;
    this.#isMany = isMany;
  }

  async visit({ path, isWalked }: BatchFile): Promise<void> {
    const { jEdit, args } = this.#call;
    const file = new OpenFile(jEdit.workspace, path);
    try {
      if (args.has("encoding")) file.byHand.set("encoding", args.value("encoding")!);
      file.load();
      if (!file.disk) throw badState(`there is no file ${file.name}`);
      if (args.has("mode")) file.setProperty("mode", args.value("mode")!);
      this.#record(path, await this.#edit(file));
    } catch (error) {
      if (isWalked && error instanceof NotTextError && !file.disk) return;
      const failure = asJedError(error, file.disk ? `${shortPath(path)}: ` : "");
      if (failure.exitCode !== 1 || args.has("strict")) throw failure;
      this.lastMiss = failure;
      this.#record(path, "missed", asJedError(error).message);
    } finally {
      file.close();
    }
  }

  async #edit(file: OpenFile): Promise<Result> {
    const call = this.#call;
    const { args } = call;
    const { document } = file;
    const name = file.name;
    const path = file.path!;
    const editor = new JEdit(() => file.workspace);
    editor.plugins = call.jEdit.plugins;
    const view = editor.getActiveView();
    editor.addBuffer(view, file);
    call.store.registers.own.clear();
    document.history.isKept = this.#job.needsHistory;
    let writes = args.has("write");
    file.deferSave = () => writes = !isPreview(args);
    await runOn(view, call, this.#job, (answer, asJson) => this.#report(name, answer, asJson));
    const isChanged = document.isDirty;
    if (writes && isChanged) {
      this.#transaction.stage({
        ...ownWrite(file),
        unprotect: args.has("force"),
      });
      if (call.store.hasUnsavedEdits(path)) {
        warn(`${name} also has unsaved edits stored; they are kept, and now conflict`);
      }
    } else if (!writes && !args.has("quiet") && !args.has("json")) {
      await this.#show(file, isChanged);
    }
    return isChanged ? "changed" : "unchanged";
  }

  async #show(file: OpenFile, isChanged: boolean): Promise<void> {
    const { args } = this.#call;
    showPassing("");
    if (args.has("diff") && isChanged) printAnswer(await diffAnswer(file), false);
    else if (args.has("check") && isChanged) warn(`${file.name} would change`);
    else if (args.has("print") || (!hasOutputFlag(this.#call) && !this.#job.onlyAsks)) {
      printAnswer(textAnswer(file.document.text), false);
    }
  }

  #report(name: string, answer: Answer, asJson: boolean): void {
    showPassing("");
    if (!this.#isMany) printAnswer(answer, asJson);
    else if (asJson) printJson({ path: name, answer: answer.json() });
    else printLines(answer.lines(), answer.isDrawn, answer.isDrawn ? "" : `${name}:`);
  }

  #record(path: string, result: Result, reason?: string): void {
    this.tally[result]++;
    if (this.#call.args.has("json")) this.results.push({ path: shortPath(path), result, reason });
  }
}

async function runOnFiles(call: Call, job: Job, names: readonly string[]): Promise<void> {
  const { jEdit, store, args } = call;
  args.oneOf("json", "print");
  args.oneOf("json", "diff");
  const { files, hasFolder } = await listFiles(names);
  const isMany = hasFolder || files.length > 1;
  if (isMany && !hasOutputFlag(call) && !args.has("json") && !job.onlyAsks) {
    throw badInput("with several files, say what to do with the result: -w, --diff, --check or -p");
  }
  using locks = new DisposableStack();
  if (args.has("write") && files.length <= MOST_LOCKED) {
    for (const key of files.map(({ path }) => keyOf(path)).sort()) locks.use(store.lock(key));
  }
  jEdit.workspace.recover();
  using transaction = jEdit.workspace.transaction();
  const batch = new Batch(call, job, transaction, isMany);
  const { tally } = batch;
  let shownAt = Date.now();
  for (const [index, file] of files.entries()) {
    await batch.visit(file);
    if (Date.now() - shownAt < PROGRESS_MS || args.has("quiet")) continue;
    showPassing(`${index + 1} of ${files.length} files: ${shortPath(file.path)}`);
    shownAt = Date.now();
  }
  await transaction.syncDrafts();
  transaction.commit();
  showPassing("");
  if (!isPreview(args)) jEdit.saveSettings();
  if (args.has("json")) printJson({ ...tally, files: batch.results });
  else if (isMany && !args.has("quiet") && !(job.onlyAsks && !hasOutputFlag(call))) {
    const verb = args.has("write") ? "changed" : "would change";
    warn(
      `${
        count(tally.changed, "file")
      } ${verb}, ${tally.unchanged} unchanged, ${tally.missed} missed`,
    );
  }
  if (tally.changed + tally.unchanged === 0) {
    throw batch.lastMiss ?? miss(`there is no text file in ${names.join(", ")}`);
  }
  if (args.has("check") && tally.changed > 0) throw miss("");
}

export function runJob(call: Call, job: Job): Promise<void> {
  const { files } = call.args;
  if (files.length > 1 && files.includes("-")) throw badInput("- must be the only FILE");
  if (files.length > 0 && files[0] !== "-") return runOnFiles(call, job, files);
  const target = findTarget(files[0], call.store);
  return target.kind === "stored"
    ? runOnFiles(call, job, [target.name])
    : runOnStdin(call, job, target);
}
