// `do`: the steps of a script as one job.
import { kebabCase } from "../../editor/actions.ts";
import { asJedError, badInput, quoted } from "../../errors.ts";
import type { Checkout } from "../../session/checkout.ts";
import type { Call } from "../call.ts";
import type { Commands } from "../command.ts";
import { CALL_FLAGS, OUTPUT_FLAGS, type SharedArgs, TREE_FLAGS } from "../shared_flags.ts";
import { readArguments } from "../words/arguments.ts";
import { type ScriptStep, splitScript } from "../words/script.ts";
import { readVariables, type Variables, withVariables } from "../words/variables.ts";
import { scanCall } from "../words/words.ts";
import type { Job, Plan, Report } from "./job.ts";
import { scriptPlan } from "./script_plan.ts";
import { type Invocation, mayUndo, runStep, seeksOf } from "./step.ts";

export interface Step extends Invocation {
  /** Goes before its errors. */
  readonly place: string;
}

const FLAGS_OF_THE_CALL = Object.keys({ ...OUTPUT_FLAGS, ...TREE_FLAGS, ...CALL_FLAGS })
  .map(kebabCase).concat("encoding");

async function readInvocation(
  words: readonly string[],
  variables: Variables,
  call: Call,
  table: Commands,
): Promise<Invocation> {
  const scanned = await scanCall(words, table);
  if ("help" in scanned) throw badInput("--help is no step");

  const { command, files, flags } = scanned;
  if (command.kind === "editor") {
    const reason = "a script works on the files given to do, and -w saves them";
    throw badInput(`${command.name} cannot be a step; ${reason}`);
  }
  if (files.length > 0) {
    throw badInput(`${quoted(files[0])} is one operand too many; quote text that has spaces`);
  }

  const ofAction = command.kind === "action" ? ["json"] : [];
  const misplaced = [...FLAGS_OF_THE_CALL, ...ofAction].find((name) => name in flags);
  if (misplaced) throw badInput(`--${misplaced} goes after the script, not in it`);
  return { command, args: readArguments(withVariables(scanned, variables), call) };
}

export async function readSteps(
  script: readonly ScriptStep[],
  variables: Variables,
  call: Call,
  table: Commands,
): Promise<Step[]> {
  if (script.length === 0) throw badInput("the script has no commands");

  const steps: Step[] = [];
  const isLong = script.some(({ line }) => line > 1);
  for (const { words, line, needlessEscape: escaped } of script) {
    const shown = quoted(words.join(" ")).slice(1, -1);
    const place = `step ${steps.length + 1}${isLong ? `, line ${line}` : ""} (${shown}): `;
    if (escaped) {
      call.notes.add(`${place}the backslash of \\${escaped} is dropped; quote the word to keep it`);
    }
    try {
      steps.push({ ...await readInvocation(words, variables, call, table), place });
    } catch (error) {
      throw asJedError(error, place);
    }
  }
  return steps;
}

async function runInScript(step: Step, checkout: Checkout, report: Report, mayChange: boolean) {
  const { args } = step;
  if (args.mode) checkout.view.getBuffer().setMode(args.mode);
  if (args.validate) {
    const { validated } = await import("./validation.ts");
    return await validated(checkout.file, checkout.isWalked, () => runStep(step, checkout));
  }

  const found = await runStep(step, checkout);
  if (found) report(found, { asJson: args.json, mayChange });
}

export function scriptJob(steps: readonly Step[]): Job {
  const last = steps.at(-1)!;
  const seeks = seeksOf(steps[0]);
  return {
    seeks: seeks?.allowsNone && steps.length > 1 ? undefined : seeks,
    onlyAsks: last.command.kind === "query",
    needsHistory: steps.some(({ command }) => mayUndo(command)),
    async run(checkout, report) {
      for (const step of steps) {
        try {
          await runInScript(step, checkout, report, step !== last);
        } catch (error) {
          throw asJedError(error, step.place);
        }
      }
    },
  };
}

/** `assignments` are those of `--var`. */
export async function planScript(
  script: string,
  assignments: readonly string[],
  args: SharedArgs,
  call: Call,
  table: Commands,
): Promise<Plan> {
  const steps = await readSteps(splitScript(script), readVariables(assignments), call, table);
  const allowing = (step: Step): Step => ({ ...step, args: { ...step.args, allowNone: true } });
  return scriptPlan(scriptJob(args.allowNone ? steps.map(allowing) : steps), args);
}
