// An outcome as the text that a tool returns.
import type { Outcome, Output } from "../commands/outcome.ts";

/** In characters. */
export const LONGEST_ANSWER = 30_000;
const LONGEST_MESSAGE = 4000;

export interface Reply {
  readonly text: string;
  readonly isError: boolean;
}

function* linesOf(outputs: readonly Output[]): Generator<string> {
  for (const output of outputs) {
    if ("json" in output) yield JSON.stringify(output.json);
    else if ("lines" in output) yield* output.lines;
  }
}

function cut(lines: Iterable<string>, most: number): string {
  let text = "";
  let count = 0;
  for (const line of lines) {
    if (text.length + line.length < most) {
      text += `${line}\n`;
      count++;
      continue;
    }

    const start = count === 0 ? `${line.slice(0, most).toWellFormed()}\n` : "";
    const place = count === 0 ? `${most} characters` : `${count} lines`;
    return `${text}${start}[cut after ${place}; narrow it with lines, or name fewer files]\n`;
  }
  return text;
}

export function replyTo(outcome: Outcome, hints: readonly string[] = []): Reply {
  const { outputs, notes, messages, failure } = outcome;
  // What a call that failed would have changed is not its result.
  const answer = failure ? "" : cut(linesOf(outputs), LONGEST_ANSWER);
  const said = [
    ...failure?.message ? [failure.message] : [],
    ...hints,
    ...messages,
    ...notes.map((note) => `note: ${note}`),
  ];
  return { text: (answer + cut(said, LONGEST_MESSAGE)).toWellFormed(), isError: failure !== null };
}
