// What may be done to a text whose encoding is one of several: only what is right under them all.
import { badState, type JedError } from "../../errors.ts";
import type { Characters, Codec, Doubt } from "../codec.ts";
import { codecNamed, ISO_2022, sameBytes } from "../encodings.ts";
import { ANOTHER } from "./detect.ts";

const BEYOND_ASCII = /[^\0-\x7f]/;
const WORDS = /[A-Za-z\x80-\uffff]+/g;
/** The start of a line of ISO-2022, up to a place where its bytes no longer stand for ASCII. */
const SHIFTED = /\x1b[$(]?$|\x1b\$[^\x1b]*$|\x0e[^\x0f]*$/;

/** The candidates that jed has no codec for. */
const isOpaque = (name: string): boolean => name === ANOTHER || name === ISO_2022;

const isBeyondAscii = (unit: string): boolean => unit >= "\x80";

/** The stretches of whole lines between two offsets that are not all ASCII. */
function* windowsBeyondAscii(text: Characters, from = 0, to = text.length): Generator<string> {
  while (from < to) {
    const end = Math.min(text.windowEnd(from), to);
    const window = text.slice(from, end);
    if (BEYOND_ASCII.test(window)) yield window;
    from = end;
  }
}

function bytesOrNull(codec: Codec, text: string): Uint8Array | null {
  try {
    return codec.encode(text).slice();
  } catch {
    return null;
  }
}

class Candidates implements Doubt {
  readonly candidates: readonly string[];
  /** What the text is read as. */
  readonly #guess: Codec;
  readonly #hasOpaque: boolean;
  #knownWords: Set<string> | undefined;

  constructor(guess: Codec, candidates: readonly string[]) {
    this.candidates = candidates;
    this.#guess = guess;
    this.#hasOpaque = candidates.some(isOpaque);
  }

  get names(): string {
    const { candidates } = this;
    const named = candidates.filter((name) => name !== ANOTHER);
    const all = new Set([...named, this.#guess.name]);
    if (named.length < candidates.length) all.add(ANOTHER);
    return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(all);
  }

  refusal(action: string): JedError {
    return badState(
      `the encoding may be ${this.names}, and ${action} depends on which; pass --encoding NAME`,
    );
  }

  readsAlike(text: Characters): boolean {
    return !this.candidates.includes(ISO_2022) &&
      windowsBeyondAscii(text).every((window) => this.#readsAlike(window));
  }

  checkCut(text: Characters, offset: number): void {
    if (this.candidates.includes(ISO_2022)) {
      const before = text.slice(text.lineStart(text.lineAt(offset)), offset);
      if (SHIFTED.test(before)) throw this.refusal("this edit");
    }

    // Under every code page, a character ends at an ASCII byte.
    let start = offset;
    while (isBeyondAscii(text.at(start - 1))) start--;
    if (start === offset) return;

    const before = text.slice(start, offset);
    const next = text.at(offset);
    const isSafe = isBeyondAscii(next)
      ? this.#readsAlike(before + next)
      : this.#rivals.every((rival) => this.#reread(before + next, rival).endsWith(next));
    if (!isSafe) throw this.refusal("this edit");
  }

  checkInsert(insert: string, saved: Characters): void {
    for (const word of insert.match(WORDS) ?? []) {
      if (!BEYOND_ASCII.test(word) || this.#isWrittenAlike(word)) continue;

      // A word that the file has is moved or copied with its bytes, whatever they mean.
      this.#knownWords ??= new Set(windowsBeyondAscii(saved).flatMap((one) => one.match(WORDS)!));
      if (!this.#knownWords.has(word)) throw this.refusal("this edit");
    }
  }

  checkMatches(text: Characters, from: number, to: number, pattern: RegExp): void {
    const everywhere = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, "")}g`);
    const marked = (window: string, codec: Codec): Uint8Array =>
      bytesOrNull(codec, window.replace(everywhere, "\0$&\0")) ?? new Uint8Array(0);
    this.#checkSearch(windowsBeyondAscii(text, from, to), pattern, marked);
  }

  checkLines(text: Characters, pattern: RegExp): void {
    const matching = (window: string): Uint8Array =>
      Uint8Array.from(window.split("\n"), (line) => Number(line.search(pattern) >= 0));
    this.#checkSearch(windowsBeyondAscii(text), pattern, matching);
  }

  #checkSearch(
    windows: Iterable<string>,
    pattern: RegExp,
    outcome: (window: string, codec: Codec) => Uint8Array,
  ): void {
    if (this.#hasOpaque && BEYOND_ASCII.test(pattern.source)) throw this.refusal("this search");

    for (const window of windows) {
      const found = outcome(window, this.#guess);
      const agrees = (rival: Codec): boolean =>
        sameBytes(found, outcome(this.#reread(window, rival), rival));
      if (!this.#rivals.every(agrees)) throw this.refusal("this search");
    }
  }

  get #rivals(): Codec[] {
    return this.candidates.filter((name) => !isOpaque(name)).map(codecNamed)
      .filter((codec) => codec !== this.#guess);
  }

  #reread(piece: string, rival: Codec): string {
    return rival.decode(this.#guess.encode(piece));
  }

  #readsAlike(piece: string): boolean {
    return !this.#hasOpaque && this.#rivals.every((rival) => this.#reread(piece, rival) === piece);
  }

  #isWrittenAlike(word: string): boolean {
    return bytesOrNull(this.#guess, word) !== null && this.#readsAlike(word);
  }
}

/** A codec that reads as `guess` does, and knows what else the text may be in. */
export function inDoubt(guess: Codec, candidates: readonly string[]): Codec {
  return { ...guess, doubt: new Candidates(guess, candidates) };
}
