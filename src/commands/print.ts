// Printing an outcome. Only a terminal gets a user's text with its control codes spelt out.
import { printable, printableJson, showPassing, warn, writeOut } from "../io/terminal.ts";
import type { Outcome, Output } from "./outcome.ts";

const FLUSH_AT = 1 << 16;
const MOST_NOTES = 5;

function* piecesOf(output: Output): Generator<string | Uint8Array> {
  const isTerminal = Deno.stdout.isTerminal();
  if ("json" in output) {
    yield `${isTerminal ? printableJson(output.json) : JSON.stringify(output.json)}\n`;
    return;
  }
  if ("bytes" in output) return yield* output.bytes;

  const clean = isTerminal && !output.isDrawn ? printable : String;
  let pending = "";
  for (const line of output.lines) {
    pending += `${line}\n`;
    if (pending.length < FLUSH_AT) continue;
    yield clean(pending);
    pending = "";
  }
  yield clean(pending);
}

function printOutputs(outputs: readonly Output[]): void {
  for (const output of outputs) {
    for (const piece of piecesOf(output)) if (!writeOut(piece)) return;
  }
}

/** All but the failure, which the caller reports with its exit code. */
export function print({ outputs, notes, messages }: Outcome): void {
  showPassing("");
  printOutputs(outputs);

  for (const note of notes.slice(0, MOST_NOTES)) warn(`note: ${note}`);
  if (notes.length > MOST_NOTES) warn(`note: and ${notes.length - MOST_NOTES} more`);
  for (const message of messages) warn(message);
}
