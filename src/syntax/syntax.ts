import type { Changes } from "../buffer/changes.ts";
import type { Document, Follower } from "../buffer/document.ts";
import type { Text } from "../buffer/text.ts";
import type { Catalog } from "./catalog.ts";
import { lexLine, rulesOf, startOf, type State, type Token } from "./lexer.ts";
import type { Mode } from "./mode.ts";

const RECENT_LINES = 64;

/** A document as its mode reads it. Lines are lexed as far as they are asked for, and no further. */
export class Syntax implements Follower {
  readonly mode: Mode;
  readonly #embedsModes: boolean;
  readonly #document: Document;
  readonly #findMode: (name: string) => Mode | null;
  /** What is open at the start of each line. */
  readonly #states: State[];
  /** Indenting and folding ask about the same few lines again and again. */
  readonly #recent = new Map<number, Token[]>();
  #editedFrom = Infinity;

  constructor(document: Document, mode: Mode, catalog: Catalog) {
    this.mode = mode;
    this.#embedsModes = rulesOf(mode).some((rule) => (rule.next ?? rule).mode !== undefined);
    this.#document = document;
    this.#findMode = (name) => catalog.named(name);
    this.#states = [startOf(mode)];
  }

  get text(): Text {
    return this.#document.text;
  }

  follow(changes: Changes): void {
    this.#editedFrom = Math.min(this.#editedFrom, changes.from[0]);
    if (this.#recent.size > 0) this.#recent.clear();
  }

  stateAt(line: number): State {
    const states = this.#states;
    if (states[0].rules.length === 0) return states[0];
    if (this.#editedFrom !== Infinity) {
      states.length = Math.min(states.length, this.text.lineAt(this.#editedFrom) + 1);
      this.#editedFrom = Infinity;
    }
    for (let last = states.length - 1; last < line; last++) {
      states.push(lexLine(this.text.line(last), last, states[last], this.#findMode));
    }
    return states[line];
  }

  /** In offsets from the line's start. */
  tokens(line: number): readonly Token[] {
    let tokens = this.#recent.get(line);
    if (tokens) return tokens;
    if (this.#recent.size >= RECENT_LINES) this.#recent.clear();
    this.#recent.set(line, tokens = []);
    lexLine(this.text.line(line), line, this.stateAt(line), this.#findMode, tokens);
    return tokens;
  }

  /** The line with spaces in place of its comments, and quotes in place of its strings. */
  code(line: number): string {
    const text = this.text.line(line);
    return this.tokens(line).map(({ from, to, kind }) =>
      kind === "code" ? text.slice(from, to) : (kind === "string" ? '"' : " ").repeat(to - from)
    ).join("");
  }

  /** The mode at a column of a line, or where the line's text begins. */
  modeAt(line: number, column?: number): Mode {
    if (!this.#embedsModes) return this.mode;
    const at = column ?? this.text.line(line).search(/\S|$/);
    const tokens = this.tokens(line);
    return ((tokens.find(({ to }) => to > at) ?? tokens.at(-1)) ?? this.stateAt(line)).mode;
  }

  /**
   * Whether a line comment before a line would end at text that a string or comment now hides, as
   * it does at PHP's `?>`.
   */
  cutsCommentShort(line: number, token: string): boolean {
    if (!this.#embedsModes || this.modeAt(line) !== this.mode) return false;
    const commented: Token[] = [];
    lexLine(token + this.text.line(line), line, this.#states[0], this.#findMode, commented);
    if (commented.length < 2 || commented[0].kind !== "comment") return false;
    const stop = commented[0].to - token.length;
    return this.tokens(line).some(({ from, to, kind }) =>
      kind !== "code" && from <= stop && stop < to
    );
  }

  /** The string or comment that a line begins inside, if any. */
  continued(line: number): State | null {
    const state = this.stateAt(line);
    if (state.kind === "code") return null;
    const [first] = this.tokens(line);
    return first && first.kind !== state.kind ? null : state;
  }
}
