// The one way through for every call: words → typed arguments → targets → job → outcome.
import { badInput } from "../errors.ts";
import { environment } from "../io/system.ts";
import type { Store } from "../session/store.ts";
import { Call, usableFolders } from "./call.ts";
import type { Command, Commands } from "./command.ts";
import { planFor, runOnEditor } from "./jobs/step.ts";
import { type Answer, answer, Outcome, outputOf } from "./outcome.ts";
import { failureOf, obtainPermissions } from "./permissions.ts";
import { runPlan } from "./run/runner.ts";
import type { SharedArgs } from "./shared_flags.ts";
import { Table } from "./table.ts";
import { readArguments } from "./words/arguments.ts";
import { scanCall, type ScannedCall } from "./words/words.ts";

export const VERSION = "0.1.0";

const HELP_WORDS = ["help", "--help", "-h"];
const LEADING_FLAGS = ["--no-settings", "--fresh"];

const endOfFlags = (words: readonly string[]): number =>
  words.includes("--") ? words.indexOf("--") : words.length;

/** Moves the flags that may stand before the command to the end of its own. */
function withCommandFirst(words: readonly string[]): readonly string[] {
  const start = words.findIndex((word) => !LEADING_FLAGS.includes(word));
  if (start <= 0) return words;
  const rest = words.slice(start);
  return rest.toSpliced(endOfFlags(rest), 0, ...words.slice(0, start));
}

function outcomeOf(call: Call, found: Answer | void, asJson = false): Outcome {
  const outcome = new Outcome();
  if (found) outcome.outputs.push(outputOf(found, asJson, call.isOnTerminal));
  return outcome;
}

function isFreshByDefault(): boolean {
  const value = environment("JED_FRESH");
  return value !== undefined && !/^(0|false|no)$/i.test(value);
}

async function beginCall(table: Table, first: string, flags: readonly string[]): Promise<Call> {
  const usesSettings = !flags.includes("--no-settings");
  const isPure = first === "help" || flags.includes("--help") || flags.includes("-h") ||
    (await table.named(first)).some((one) => one.kind === "editor" && one.isPure);
  const wantsFresh = (): boolean => flags.includes("--fresh") || isFreshByDefault();
  if (!isPure) obtainPermissions(["read"]);
  // A fresh call writes only when it saves, so a check in CI can do without that permission.
  if (!isPure && usesSettings) obtainPermissions(wantsFresh() ? ["env"] : ["write", "env"]);

  const call = new Call(usesSettings ? usableFolders(isPure) : null, {
    isOnTerminal: Deno.stdout.isTerminal(),
  });
  if (wantsFresh()) call.beFresh();
  await table.addPlugins(await call.jEdit.loadPlugins());
  return call;
}

/** Whether a command that is given no FILE surely works on what stdin holds. */
function takesInput({ command, flags }: ScannedCall): boolean {
  if (command.kind !== "editor") return !command.isGlobal;
  return command.files === "many" && !("all" in flags);
}

async function perform(
  command: Command,
  args: SharedArgs,
  call: Call,
  table: Commands,
): Promise<Outcome> {
  if (command.kind !== "editor") {
    if (!command.isGlobal?.(args)) return await runPlan(planFor({ command, args }), call);
    return outcomeOf(call, await runOnEditor({ command, args }, call), args.json);
  }

  call.jEdit.workspace.dialogs.prepare(args.answer);
  const result = await command.run(args, call, table);
  if (result && "job" in result) return await runPlan(result, call);

  const outcome = outcomeOf(call, result, args.json);
  if (!args.quiet) outcome.notes.push(...call.notes);
  return outcome;
}

async function attempt(scanned: ScannedCall, call: Call, table: Commands): Promise<Outcome> {
  const { command, files } = scanned;
  try {
    // Before anything else can fail, so that an earlier stage's edit is provisional by then.
    if (files.length === 0 && takesInput(scanned)) call.findTarget();
    return await perform(command, readArguments(scanned, call), call, table);
  } catch (error) {
    const outcome = new Outcome();
    outcome.failure = failureOf(error);
    return outcome;
  }
}

export async function runWords(
  words: readonly string[],
  call: Call,
  table: Commands,
): Promise<Outcome> {
  const scanned = await scanCall(words, table);
  if ("help" in scanned) {
    const { commandHelp } = await import("./help/help.ts");
    return outcomeOf(call, answer(commandHelp(scanned.help)));
  }

  const { command, operands, files } = scanned;
  const outcome = await attempt(scanned, call, table);
  if (outcome.failure?.message) {
    const advice = (await import("./words/habits.ts")).adviceOnOperands(command, operands, files);
    if (advice) outcome.failure.message += `\n${advice}`;
  }
  return outcome;
}

async function pruneIfDue({ isPruningDue, sessionFolder }: Store): Promise<void> {
  if (isPruningDue && sessionFolder) (await import("../session/pruning.ts")).prune(sessionFolder);
}

export async function dispatch(given: readonly string[]): Promise<Outcome> {
  const words = withCommandFirst(given);
  if (words.length === 0) throw badInput("no command was given; see 'jed --help'");
  if (words[0] === "--version" || words[0] === "-V") {
    return outcomeOf(new Call(null, { isOnTerminal: false }), answer(`jed ${VERSION}`));
  }

  const table = new Table();
  const flags = words.slice(0, endOfFlags(words));
  const call = await beginCall(table, words[0], flags);
  if (HELP_WORDS.includes(words[0])) {
    const { helpOn } = await import("./help/help.ts");
    const topic = flags.slice(1).filter((word) => !word.startsWith("-"));
    return outcomeOf(call, answer(await helpOn(topic, table)));
  }

  try {
    const outcome = await runWords(words, call, table);
    await pruneIfDue(call.store);
    return outcome;
  } catch (error) {
    // Only words that make no call come this far.
    const { takeSessionAnyway } = await import("../session/mistyped_stage.ts");
    await takeSessionAnyway(words, call.store);
    throw error;
  }
}
