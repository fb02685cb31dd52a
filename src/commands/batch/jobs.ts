// What `do` and `run` do to each buffer.
import { macroContext } from "../../editor/macros.ts";
import { asJedError, badInput, quoted } from "../../errors.ts";
import {
  type Arguments,
  type BufferCommand,
  type Call,
  mayUndo,
  OUTPUT_FLAGS,
} from "../command.ts";
import { caretUseOf, runStep } from "../perform.ts";
import type { Table } from "../table.ts";
import { readText } from "../texts.ts";
import { parse } from "../words.ts";
import { type Job, runJob } from "./batch.ts";
import { type ScriptStep, splitScript } from "./script.ts";

interface Step {
  readonly command: BufferCommand;
  readonly args: Arguments;
  readonly place: string;
}

async function readStep(
  table: Table,
  { words, line }: ScriptStep,
  index: number,
  isLong: boolean,
): Promise<Step> {
  const place = `step ${index + 1}${isLong ? `, line ${line}` : ""} (${
    quoted(words.join(" ")).slice(1, -1)
  }): `;
  try {
    const parsed = await parse(table, words);
    if ("help" in parsed) throw badInput("--help is no step");
    const { command, args } = parsed;
    if (command.kind === "editor") {
      throw badInput(
        `${command.name} cannot be a step; a script works on the files given to do, and -w saves them`,
      );
    }
    if (args.files.length > 0) {
      throw badInput(
        `${quoted(args.files[0])} is one operand too many; quote text that has spaces`,
      );
    }
    const flag = [...Object.keys(OUTPUT_FLAGS), "encoding", "no-settings"].find((name) =>
      args.has(name)
    );
    if (flag) throw badInput(`--${flag} goes after the script, not in it`);
    return { command, args, place };
  } catch (error) {
    throw asJedError(error, place);
  }
}

export async function runScript(call: Call): Promise<void> {
  const file = call.args.value("file");
  const source = file === undefined ? call.operands[0] : readText(file);
  const steps: Step[] = [];
  const isLong = source.trim().includes("\n");
  for (const step of splitScript(source)) {
    steps.push(await readStep(call.table, step, steps.length, isLong));
  }
  if (steps.length === 0) throw badInput("the script has no commands");
  const job: Job = {
    needsHistory: steps.some(({ command }) => mayUndo(command)),
    onlyAsks: steps.at(-1)!.command.kind === "query",
    usesCaret:
      steps.map(({ command, args }) => caretUseOf(command, args)).find((use) =>
        use !== "ignores"
      ) === "uses",
    async run(view, report) {
      for (const { command, args, place } of steps) {
        try {
          if (args.has("mode")) view.getBuffer().setMode(args.value("mode")!);
          const { pane } = view.getTextArea();
          const { caret } = pane;
          const selections = pane.selections.all;
          const found = await runStep(command, view, args);
          if (found) report(found, args.has("json"));
          // A query's -l is its own, as it is from the shell.
          if (command.kind === "query") [pane.caret, pane.selections.all] = [caret, selections];
        } catch (error) {
          throw asJedError(error, place);
        }
      }
    },
  };
  await runJob(call, job);
}

export async function runMacro(call: Call): Promise<void> {
  const { failureIn, importDefault } = await import("../../editor/user_code.ts");
  const [path] = call.operands;
  const macro = await importDefault(path);
  if (typeof macro !== "function") {
    throw badInput(`the default export of ${path} is not a function`);
  }
  // An error in a promise or timer that the macro left behind would end in a stack trace.
  const strays: unknown[] = [];
  using listening = new DisposableStack();
  for (const type of ["error", "unhandledrejection"]) {
    const keep = (event: Event): void => {
      event.preventDefault();
      strays.push(
        event instanceof ErrorEvent ? event.error : (event as PromiseRejectionEvent).reason,
      );
    };
    addEventListener(type, keep);
    listening.defer(() => removeEventListener(type, keep));
  }
  await runJob(call, {
    needsHistory: true,
    onlyAsks: false,
    usesCaret: true,
    async run(view) {
      try {
        await macro(macroContext(view, call.args.values("arg")));
        // Rejections are reported only once the event loop has turned.
        await new Promise((resolve) => setImmediate(resolve));
        if (strays.length > 0) throw strays[0];
      } catch (error) {
        throw failureIn(path, error);
      }
    },
  });
}
