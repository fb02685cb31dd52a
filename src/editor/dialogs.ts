import { badInput, quoted } from "../errors.ts";
import { ask, canAsk } from "../io/terminal.ts";

export type Choice = "yes" | "no" | "cancel";

/** Fills in `{0}` and the like as Java's MessageFormat does: `'` quotes, and `''` is a quote. */
export function formatMessage(template: string, args: readonly unknown[]): string {
  return template.replace(
    /''|'((?:[^']|'')*)'?|\{(\d+)\}/g,
    (part, inQuotes?: string, index?: string) => {
      if (index === undefined) return inQuotes?.replaceAll("''", "'") ?? "'";
      if (Number(index) >= args.length) return part;

      const value = args[Number(index)];
      return typeof value === "number" ? value.toLocaleString("en-US") : String(value);
    },
  );
}

/** Questions for the user: answered from a prepared list, then on the terminal. */
export class Dialogs {
  #answers: string[];

  constructor(answers: readonly string[] = []) {
    this.#answers = [...answers];
  }

  /** Each file of a batch gets the same answers. */
  prepare(answers: readonly string[]): void {
    this.#answers = [...answers];
  }

  /** Null where the user gives up. Throws where nobody can answer and there is no default. */
  input(question: string, fallback?: string): string | null {
    if (this.#answers.length > 0) return this.#answers.shift()!;
    if (canAsk()) {
      const answer = ask(fallback === undefined ? question : `${question} [${fallback}]`);
      return answer === "" ? fallback ?? "" : answer;
    }
    if (fallback !== undefined) return fallback;
    throw badInput(`there is no terminal on which to ask ${quoted(question)}; pass --answer TEXT`);
  }

  choose(question: string, choices: readonly Choice[], fallback?: Choice): Choice {
    while (true) {
      const wasPrepared = this.#answers.length > 0;
      const answer = this.input(`${question} (${choices.join("/")})`, fallback)?.trim()
        .toLowerCase();
      if (answer === undefined) return choices.at(-1)!;
      const word = { true: "yes", ok: "yes", false: "no" }[answer] ?? answer;
      const choice = answer && choices.find((one) => one.startsWith(word));
      if (choice) return choice;
      if (wasPrepared) {
        throw badInput(
          `${quoted(answer)} does not answer ${quoted(question)}; say ${choices.join(", ")}`,
        );
      }
    }
  }
}
