// What a call comes to, as a value. Printing it is a step of its own.
import type { Text } from "../buffer/text.ts";
import type { OpenFile } from "../editor/open_file.ts";
import type { JedError } from "../errors.ts";
import { wantsColor } from "../io/terminal.ts";

/** What a query found. Only the form that is printed is worked out. */
export interface Answer {
  /** Lines without their ends. */
  lines(): Iterable<string>;
  /** Where present, its lines as one of many files, in place of each with `path:` before it. */
  linesAbout?(path: string): Iterable<string>;
  /** Where present, what a pipe or file gets in place of the lines. */
  bytes?(): Iterable<Uint8Array>;
  /** The lines are drawn by jed, and are safe on a terminal as they are. */
  readonly isDrawn?: boolean;
  json(): unknown;
}

/** A piece of stdout. It may be read once. */
export type Output =
  | { readonly json: unknown }
  | { readonly bytes: Iterable<Uint8Array> }
  | { readonly lines: Iterable<string>; readonly isDrawn?: boolean };

/** Its outputs may read from an open file, until it is disposed of. */
export class Outcome implements Disposable {
  readonly outputs: Output[] = [];
  /** For stderr. */
  readonly messages: string[] = [];
  /** Messages about results that are right, but may surprise. */
  readonly notes: string[] = [];
  failure: JedError | null = null;
  readonly resources: DisposableStack = new DisposableStack();

  [Symbol.dispose](): void {
    this.resources.dispose();
  }
}

/** A terminal gets lines, in which control codes can be spelt out. */
export function outputOf(answer: Answer, asJson: boolean, isForTerminal: boolean): Output {
  if (asJson) return { json: answer.json() };
  if (answer.bytes && !isForTerminal) return { bytes: answer.bytes() };
  return { lines: answer.lines(), isDrawn: answer.isDrawn };
}

/** An output that no longer reads from its buffer, which may then change or close. */
export function detached(output: Output): Output {
  if ("bytes" in output) return { bytes: Array.from(output.bytes, (piece) => piece.slice()) };
  if ("lines" in output) return { ...output, lines: [...output.lines] };
  return output;
}

/** A single value, or a list with one a line. */
export const answer = (value: unknown, lines: readonly unknown[] = [value].flat()): Answer => ({
  lines: () => lines.map(String),
  json: () => value,
});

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

/** A unified diff from what the disk holds now to the buffer's text, named from `folder`. */
export async function diffAnswer(file: OpenFile, folder?: string): Promise<Answer> {
  const { diffAgainstDisk, drawDiff } = await import("../render/diff.ts");
  const patch = await diffAgainstDisk(file, folder);
  const { text, saved } = file.document;
  const [codec, oldCodec] = [text.format.codec, saved.format.codec];
  return {
    isDrawn: true,
    lines: () => drawDiff(patch, codec, wantsColor(), oldCodec),
    bytes: () => [patch],
    json: () => ({ changed: patch.length > 0, diff: new TextDecoder().decode(patch) }),
  };
}
