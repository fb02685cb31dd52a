// Running a job on its targets. One file is a batch of one.
import { usingRegisters } from "../../editor/registers.ts";
import { badInput } from "../../errors.ts";
import type { Call } from "../call.ts";
import type { Plan } from "../jobs/job.ts";
import { Outcome } from "../outcome.ts";
import { failureOf } from "../permissions.ts";
import { runOnSession } from "./on_session.ts";
import { Run } from "./run.ts";
import { findTargets } from "./targets.ts";

function sumUp({ plan: { job, args }, outcome, tally, isMany, hasOutputFlag }: Run): void {
  const isTallyAsked = args.json && (job.isScript || !job.onlyAsks);
  if (isTallyAsked) outcome.outputs.push({ json: tally.json });

  outcome.failure = tally.toFailure();
  if (!isMany || args.quiet || isTallyAsked) return;
  outcome.messages.push(...tally.namedMisses);
  if (hasOutputFlag || !job.onlyAsks) outcome.messages.push(tally.summary);
}

async function runInto(outcome: Outcome, plan: Plan, call: Call): Promise<void> {
  const targets = await findTargets(plan, call);
  using run = new Run(plan, call, "files" in targets && targets.isMany, outcome);
  if (run.isMany && !run.hasOutputFlag && !plan.args.json && !plan.job.onlyAsks) {
    throw badInput("with several files, say what to do with the result: -w, --diff, --check or -p");
  }

  if ("files" in targets) {
    const { runOnDisk } = await import("./on_disk.ts");
    outcome.messages.push(...targets.warnings);
    await runOnDisk(run, targets.files);
  } else await runOnSession(run, targets.session);

  if (!run.onlyLooks && !call.store.isFresh) call.jEdit.saveSettings();
  sumUp(run);
}

export async function runPlan(plan: Plan, call: Call): Promise<Outcome> {
  const outcome = new Outcome();
  using _registers = usingRegisters(call.store.registers);
  try {
    await runInto(outcome, plan, call);
  } catch (error) {
    outcome.failure = failureOf(error);
  }

  if (!plan.args.quiet) outcome.notes.push(...call.notes);
  return outcome;
}
