// Passing over the files of a tree that a job cannot match, for the price of a read and a scan.
import { HEAD_SIZE } from "../../buffer/load.ts";
import { requiredText } from "../../edit/required_text.ts";
import { evidentCodec } from "../../io/encodings.ts";
import type { Plan } from "../jobs/job.ts";
import type { Result } from "./tally.ts";

const WINDOW = 256 << 10;
const LONGEST_NEEDLE = 64;

/** Undefined where the job has to be run. */
type Verdict = Result | "binary" | undefined;

function testFor(ascii: string, ignoreCase: boolean): (text: string) => boolean {
  if (!ignoreCase) return (text) => text.includes(ascii);
  const regex = new RegExp(RegExp.escape(ascii), "i");
  return (text) => regex.test(text);
}

export class Sieve {
  /** ASCII is spelt alike in every encoding but UTF-16, and survives being read as UTF-8. */
  readonly #holdsNarrow: (text: string) => boolean;
  readonly #holdsWide: (text: string) => boolean;
  readonly #result: Result;
  readonly #window = new Uint8Array(WINDOW);
  readonly #decoder = new TextDecoder();

  /** A file that lacks `ascii` comes to `result`. */
  constructor(ascii: string, ignoreCase: boolean, result: Result) {
    this.#holdsNarrow = testFor(ascii, ignoreCase);
    this.#holdsWide = testFor([...ascii].join("\0"), ignoreCase);
    this.#result = result;
  }

  /** What running the job would come to. */
  judge(path: string): Verdict {
    try {
      using file = Deno.openSync(path);
      return this.#judge(file);
    } catch {
      return undefined; // Opening it for the job says what is wrong.
    }
  }

  #judge(file: Deno.FsFile): Verdict {
    const window = this.#window;
    let length = file.readSync(window) ?? 0;
    let text = this.#decoder.decode(window.subarray(0, length));
    const hasNul = text.includes("\0");
    const head = window.subarray(0, Math.min(length, HEAD_SIZE));
    const isWide = (hasNul || window[0] >= 0xfe) && evidentCodec(head)?.unit === 2;
    // Even where it looks binary, a setting may say that it is UTF-16.
    const holds = isWide || hasNul ? this.#holdsWide : this.#holdsNarrow;

    while (!holds(text)) {
      const kept = Math.min(length, 2 * LONGEST_NEEDLE);
      window.copyWithin(0, length - kept, length);
      const more = file.readSync(window.subarray(kept));
      if (more === null) return hasNul && !isWide ? "binary" : this.#result;
      length = kept + more;
      text = this.#decoder.decode(window.subarray(0, length));
    }
  }
}

/** Null where each file must be opened. */
export function sieveFor({ job, args }: Plan): Sieve | null {
  const { seeks } = job;
  const reportsEachFile = args.json || args.strict || (seeks?.allowsNone && args.print);
  if (!seeks || reportsEachFile || args.encoding !== undefined) return null;

  const ascii = requiredText(seeks).slice(0, LONGEST_NEEDLE);
  const result = seeks.allowsNone ? "unchanged" : "missed";
  return ascii === "" ? null : new Sieve(ascii, seeks.ignoreCase ?? false, result);
}
