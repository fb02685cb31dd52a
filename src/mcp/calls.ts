// The tools' work: calls that go the same way as the command line's, inside some folders.
import { Call } from "../commands/call.ts";
import type { BufferCommand, Commands } from "../commands/command.ts";
import type { Job } from "../commands/jobs/job.ts";
import { readSteps, scriptJob, type Step } from "../commands/jobs/script_job.ts";
import { scriptPlan } from "../commands/jobs/script_plan.ts";
import { planFor } from "../commands/jobs/step.ts";
import type { Outcome } from "../commands/outcome.ts";
import { runPlan } from "../commands/run/runner.ts";
import type { SharedArgs } from "../commands/shared_flags.ts";
import { readArguments } from "../commands/words/arguments.ts";
import type { ScannedCall } from "../commands/words/words.ts";
import { badInput, NoMatch } from "../errors.ts";
import type { Folders } from "./folders.ts";
import { NearMisses } from "./near_misses.ts";
import { type Reply, replyTo } from "./replies.ts";
import { TimeLimit } from "./time_limit.ts";

export interface Editing {
  readonly files: readonly string[];
  readonly steps: readonly (readonly string[])[];
  readonly write: boolean;
  readonly flags: ScannedCall["flags"];
}

function refuseUserCode({ command, place }: Step): void {
  if (command.runsUserCode) throw badInput(`${place}this server runs no program or macro`);
}

export class Calls {
  readonly #folders: Folders;
  readonly #table: Commands;
  readonly #limit: TimeLimit;

  constructor(folders: Folders, table: Commands, secondsForAStep = 10) {
    this.#folders = folders;
    this.#table = table;
    this.#limit = new TimeLimit(secondsForAStep);
  }

  async ask(scanned: ScannedCall): Promise<Reply> {
    const call = this.#begin(scanned.files);
    const { command } = scanned;
    if (command.kind !== "query") throw badInput(`${command.name} is no query`);
    const args = readArguments(scanned, call);
    using outcome = await runPlan(planFor(this.#limit.on({ command, args })), call);
    return replyTo(outcome, await this.#hints(outcome, command, args, args));
  }

  async edit({ files, steps: words, write, flags }: Editing): Promise<Reply> {
    const call = this.#begin(files);
    const script = words.map((step) => ({ words: step, line: 1 }));
    const steps = await readSteps(script, new Map(), call, this.#table);
    steps.forEach(refuseUserCode);

    const [command] = await this.#table.named("do");
    const given = readArguments({ command, operands: [""], files, flags }, call);
    const args = { ...given, diff: true, write };
    const job = scriptJob(steps.map((step) => this.#limit.on(step)));
    using outcome = await runPlan(scriptPlan(job, args), call);

    const missed = steps.find(({ place }) => outcome.failure?.message.includes(place));
    const hints = missed ? await this.#hints(outcome, missed.command, missed.args, given) : [];
    const reply = replyTo(outcome, hints);
    return reply.text === "" ? { ...reply, text: "no change\n" } : reply;
  }

  #begin(files: readonly string[]): Call {
    const folders = this.#folders;
    if (files.includes("-")) throw badInput("- is no file here; write ./- for one of that name");
    for (const file of files) folders.admit(file);

    const call = new Call(null, { isOnTerminal: true, admit: (path) => folders.admit(path) });
    call.beFresh();
    return call;
  }

  /** `where` has the files that the command looked in. */
  async #hints(
    { failure }: Outcome,
    command: BufferCommand,
    args: SharedArgs,
    where: SharedArgs,
  ): Promise<string[]> {
    const sought = command.seeks?.(args);
    if (!(failure instanceof NoMatch) || !sought || sought.regex) return [];

    const near = new NearMisses(sought.pattern);
    const job: Job = {
      onlyAsks: true,
      run({ file }) {
        near.lookIn(file.name, file.document.text);
        if (near.isSpent) throw badInput("enough was looked through");
      },
    };
    using _looked = await runPlan({ job, args: where }, this.#begin(where.files));
    return near.rows.length > 0 ? ["The nearest lines, which were not changed:", ...near.rows] : [];
  }
}
