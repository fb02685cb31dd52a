// The scripts of `do`: commands split by `;` or newlines, quoted as in a shell. Nothing is expanded.
import { badInput } from "../../errors.ts";

export interface ScriptStep {
  readonly words: readonly string[];
  readonly line: number;
  /** A character before which a backslash was dropped, though the script gives it no meaning. */
  readonly needlessEscape?: string;
}

const ESCAPES: Record<string, string> = {
  n: "\n",
  t: "\t",
  r: "\r",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

/** What a backslash and `next` stand for inside a quote; undefined where they are just themselves. */
function escapedIn(opener: string, next: string): string | undefined {
  if (opener === "$'") return ESCAPES[next];
  if (opener === "'") return undefined;
  if (next === "\n") return "";
  return /["\\$`]/.test(next) ? next : undefined;
}

class Splitter {
  readonly #script: string;
  readonly #steps: ScriptStep[] = [];
  #at = 0;
  #line = 1;
  #words: string[] = [];
  #word: string | null = null;
  #firstLine = 1;
  #needlessEscape: string | undefined;

  constructor(script: string) {
    this.#script = script;
  }

  split(): ScriptStep[] {
    while (this.#at < this.#script.length) this.#readNext();
    this.#endStep();
    return this.#steps;
  }

  #peek(): string {
    return this.#script[this.#at] ?? "";
  }

  #take(): string {
    const character = this.#peek();
    this.#at++;
    if (character === "\n") this.#line++;
    return character;
  }

  #readNext(): void {
    const opener = ["$'", "'", '"'].find((one) => this.#script.startsWith(one, this.#at));
    if (opener) return this.#readQuoted(opener);

    const character = this.#take();
    if (character === "\\" && this.#peek() !== "") this.#readEscaped();
    else if (character === "#" && this.#word === null) this.#skipComment();
    else if (character === ";" || character === "\n") this.#endStep();
    else if (character === " " || character === "\t") this.#endWord();
    else this.#extend(character);
  }

  #readQuoted(opener: string): void {
    const column = this.#at - this.#script.lastIndexOf("\n", this.#at);
    const place = `line ${this.#line}, column ${column}`;
    this.#extend("");
    this.#at += opener.length;

    while (this.#peek() !== "") {
      const character = this.#take();
      if (character === opener.at(-1)) return;
      const escaped = character === "\\" ? escapedIn(opener, this.#peek()) : undefined;
      if (escaped !== undefined) this.#take();
      this.#extend(escaped ?? character);
    }
    throw badInput(`the quote ${opener} at ${place} of the script is not closed`);
  }

  #readEscaped(): void {
    const character = this.#take();
    if (character !== "\n") this.#extend(character);
    if (!/[\s;#'"\\]/.test(character)) this.#needlessEscape ??= character;
  }

  #skipComment(): void {
    while (this.#peek() !== "" && this.#peek() !== "\n") this.#take();
  }

  #extend(text: string): void {
    if (this.#word === null && this.#words.length === 0) this.#firstLine = this.#line;
    this.#word = (this.#word ?? "") + text;
  }

  #endWord(): void {
    if (this.#word !== null) this.#words.push(this.#word);
    this.#word = null;
  }

  #endStep(): void {
    this.#endWord();
    const step = { words: this.#words, line: this.#firstLine };
    if (step.words.length > 0) this.#steps.push({ ...step, needlessEscape: this.#needlessEscape });
    this.#words = [];
    this.#needlessEscape = undefined;
  }
}

export function splitScript(source: string): ScriptStep[] {
  return new Splitter(source.replaceAll("\r\n", "\n")).split();
}
