// Printing answers and results. Only a terminal gets a user's text with its control codes spelt out.
import type { Text } from "../buffer/text.ts";
import type { OpenFile } from "../editor/open_file.ts";
import { printable, printableJson, wantsColor, writeOut } from "../io/terminal.ts";
import type { Answer } from "./command.ts";

const FLUSH_AT = 1 << 16;

export function printLines(lines: Iterable<string>, isDrawn = false, prefix = ""): void {
  const clean = Deno.stdout.isTerminal() && !isDrawn ? printable : String;
  let pending = "";
  for (const line of lines) {
    pending += `${prefix}${line}\n`;
    if (pending.length < FLUSH_AT) continue;
    if (!writeOut(clean(pending))) return;
    pending = "";
  }
  writeOut(clean(pending));
}

export function printJson(value: unknown): void {
  writeOut(`${Deno.stdout.isTerminal() ? printableJson(value) : JSON.stringify(value)}\n`);
}

export function printAnswer(answer: Answer, asJson: boolean): void {
  if (asJson) return printJson(answer.json());
  if (!answer.bytes || Deno.stdout.isTerminal()) return printLines(answer.lines(), answer.isDrawn);
  for (const piece of answer.bytes()) if (!writeOut(piece)) return;
}

export function textAnswer(text: Text): Answer {
  return {
    *lines() {
      for (let line = 0; text.lineStart(line) < text.length; line++) {
        yield text.line(line);
        if (line + 1 === text.lineCount) return;
      }
    },
    bytes: () => text.bytes(),
    json: () => text.slice(0),
  };
}

/** A unified diff from what the disk holds now to the buffer's text. */
export async function diffAnswer(file: OpenFile): Promise<Answer> {
  const { diffAgainstDisk, drawDiff } = await import("../render/diff.ts");
  const patch = await diffAgainstDisk(file);
  const { codec } = file.document.text.format;
  return {
    isDrawn: true,
    lines: () => drawDiff(patch, codec, wantsColor()),
    bytes: () => [patch],
    json: () => ({ changed: patch.length > 0, diff: new TextDecoder().decode(patch) }),
  };
}
