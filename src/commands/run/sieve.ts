// Passing over the files of a tree that a job cannot match, for the price of a read and a scan.
import { requiredText } from "../../edit/required_text.ts";
import { evidentCodec } from "../../io/encodings.ts";
import { hasNul, Needle } from "../../io/needle.ts";
import type { Plan } from "../jobs/job.ts";
import type { Result } from "./tally.ts";

const LONGEST_NEEDLE = 32;
const WINDOW = 256 << 10;
/** As much as is looked at to tell UTF-16 and binary files. */
const HEAD = 4096;

function readInto(file: Deno.FsFile, window: Uint8Array, start: number): number {
  return start + (file.readSync(start === 0 ? window : window.subarray(start)) ?? 0);
}

export class Sieve {
  /** In every encoding but UTF-16, ASCII is spelt alike. */
  readonly #narrow: Needle;
  readonly #wide: Needle;
  readonly #result: Result;
  readonly #window = new Uint8Array(WINDOW);
  readonly #view = new DataView(this.#window.buffer);

  constructor(ascii: string, ignoreCase: boolean, result: Result) {
    this.#narrow = new Needle(ascii.slice(0, LONGEST_NEEDLE), ignoreCase);
    this.#wide = new Needle([...ascii.slice(0, LONGEST_NEEDLE / 2)].join("\0"), ignoreCase);
    this.#result = result;
  }

  /** What running the job would come to; undefined where it has to be run. */
  judge(path: string): Result | "binary" | undefined {
    try {
      using file = Deno.openSync(path);
      return this.#judge(file);
    } catch {
      return undefined; // Opening it for the job says what is wrong.
    }
  }

  #judge(file: Deno.FsFile): Result | "binary" | undefined {
    const window = this.#window;
    let length = readInto(file, window, 0);
    const headLength = Math.min(length, HEAD);
    const mayBeWide = window[0] >= 0xfe || hasNul(this.#view, headLength);
    const isWide = mayBeWide && evidentCodec(window.subarray(0, headLength))?.unit === 2;
    // A setting may yet say that it is UTF-16.
    const isBinary = mayBeWide && !isWide && hasNul(this.#view, headLength);
    const needle = isWide || isBinary ? this.#wide : this.#narrow;

    while (!needle.isIn(this.#view, length)) {
      const kept = Math.min(length, needle.length - 1);
      window.copyWithin(0, length - kept, length);
      length = readInto(file, window, kept);
      if (length === kept) return isBinary ? "binary" : this.#result;
    }
  }
}

/** Null where each file must be opened. */
export function sieveFor({ job, args }: Plan): Sieve | null {
  const { seeks } = job;
  const reportsEachFile = args.json || args.strict || (seeks?.allowsNone && args.print);
  if (!seeks || reportsEachFile || args.encoding !== undefined) return null;

  const ascii = requiredText(seeks);
  const result = seeks.allowsNone ? "unchanged" : "missed";
  return ascii.length < 2 ? null : new Sieve(ascii, seeks.ignoreCase ?? false, result);
}
