// A regex can backtrack without end, and one process serves every call. Only V8 can stop it.
import { createContext, Script } from "node:vm";
import { Address } from "../commands/address/syntax.ts";
import type { Context } from "../commands/command.ts";
import type { Invocation } from "../commands/jobs/step.ts";
import { badInput } from "../errors.ts";

function regexesIn(value: unknown): RegExp[] {
  if (value instanceof RegExp) return [value];
  if (!(value instanceof Address)) return [];
  return value.bases.flatMap((base) => base.kind === "pattern" ? [base.regex] : []);
}

function tryRegexes({ args, pane: { text } }: Context): void {
  for (const regex of Object.values(args).flatMap(regexesIn)) {
    for (let line = 0; line < text.lineCount; line++) text.line(line).search(regex);
  }
}

/** Bounds the time that one step takes on one file. Nothing is written while a step runs. */
export class TimeLimit {
  readonly #seconds: number;
  readonly #script = new Script("work()");
  readonly #scope = createContext({});

  constructor(seconds: number) {
    this.#seconds = seconds;
  }

  on<Step extends Invocation>(step: Step): Step {
    const guard: Invocation["guard"] = (context, work) =>
      this.#run(() => {
        // The limit ends at a command's first await, and these match only after it.
        if (step.command.findsOwnLines) tryRegexes(context);
        return work();
      });
    return { ...step, guard };
  }

  #run<T>(work: () => T): T {
    this.#scope.work = work;
    try {
      return this.#script.runInContext(this.#scope, { timeout: this.#seconds * 1000 });
    } catch (error) {
      if ((error as { code?: string }).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      const remedy = "simplify a regex that nests repeats, such as (a+)+, or take fewer lines";
      throw badInput(`stopped after ${this.#seconds} s, with no change; ${remedy}`);
    } finally {
      this.#scope.work = null;
    }
  }
}
