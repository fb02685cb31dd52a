import { type Changes, firstIndex } from "../buffer/changes.ts";
import { CHUNK_SIZE } from "../buffer/chunk.ts";
import type { Document, Follower } from "../buffer/document.ts";
import type { Text } from "../buffer/text.ts";
import type { Catalog } from "./catalog.ts";
import {
  lexLine,
  type Mark,
  type Pieces,
  rulesOf,
  startOf,
  type State,
  type Token,
} from "./lexer.ts";
import type { Mode } from "./mode.ts";
import { Openers } from "./openers.ts";

const RECENT_LINES = 64;
/** So few lines cost less to lex than it does to work out which may be skipped. */
const LEXED_PLAINLY = 100;

/** A line as the lexer reads it, and what is open at its end. */
export interface Reading extends Pieces {
  readonly end: State;
}

/** A document as its mode reads it. Lines are lexed as far as they are asked for, and no further. */
export class Syntax implements Follower {
  readonly mode: Mode;
  /** Where nothing is open. */
  readonly start: State;
  readonly #embedsModes: boolean;
  readonly #document: Document;
  readonly #catalog: Catalog;
  readonly #findMode: (name: string) => Mode | null;
  /** The lines at whose start something else is open than on the line before, and what is. */
  readonly #turns = [0];
  readonly #states: State[];
  /** The last line whose start is known. */
  #reached = 0;
  #openers: Openers | null | undefined;
  /** Indenting and folding ask about the same few lines again and again. */
  readonly #recent = new Map<number, Reading>();
  #editedFrom = Infinity;
  #held: Text | undefined;

  constructor(document: Document, mode: Mode, catalog: Catalog) {
    this.mode = mode;
    this.start = startOf(mode);
    this.#embedsModes = rulesOf(mode).some((rule) => (rule.next ?? rule).mode !== undefined);
    this.#document = document;
    this.#catalog = catalog;
    this.#findMode = (name) => catalog.named(name);
    this.#states = [this.start];
  }

  get text(): Text {
    return this.#held ?? this.#document.text;
  }

  /** The same document in another mode. It does not follow edits. */
  inMode(mode: Mode): Syntax {
    return new Syntax(this.#document, mode, this.#catalog);
  }

  follow(changes: Changes): void {
    this.#editedFrom = Math.min(this.#editedFrom, changes.from[0]);
    if (this.#recent.size > 0) this.#recent.clear();
  }

  /** Goes on reading the text as it is now, while `edit` changes the document in batches. */
  holdDuring(edit: () => void): void {
    this.#forgetEdited();
    this.#held = this.text.copy();
    try {
      edit();
    } finally {
      this.#held = undefined;
      this.#recent.clear();
    }
  }

  /** What is open at the start of a line. */
  stateAt(line: number): State {
    if (this.start.rules.length === 0) return this.start;
    if (!this.#held) this.#forgetEdited();
    while (this.#reached < line) this.#advance(line);

    const turns = this.#turns;
    if (line >= turns.at(-1)!) return this.#states.at(-1)!;
    return this.#states[firstIndex(turns.length, (at) => turns[at] > line) - 1];
  }

  /** Reads any text as if it were a line that begins in a state. */
  read(content: string, line: number, state: State): Reading {
    const pieces: Pieces = { tokens: [], marks: [] };
    const end = lexLine(content, line, state, this.#findMode, pieces);
    return { tokens: pieces.tokens, marks: pieces.marks, end };
  }

  reading(line: number): Reading {
    const known = this.#recent.get(line);
    if (known) return known;
    if (this.#recent.size >= RECENT_LINES) this.#recent.clear();
    const reading = this.read(this.text.line(line), line, this.stateAt(line));
    this.#recent.set(line, reading);
    return reading;
  }

  /** In offsets from the line's start. */
  tokens(line: number): readonly Token[] {
    return this.reading(line).tokens;
  }

  /** Visits a line's tokens and keeps none, for a line that may have millions. */
  eachToken(line: number, visit: (token: Token) => void): void {
    const tokens: Token[] = [];
    const marks: Mark[] = [];
    const drain = (): void => {
      if (tokens.length > 0) visit(tokens.pop()!);
      if (marks.length > 0) marks.length = 0;
    };
    const state = this.stateAt(line);
    lexLine(this.text.line(line), line, state, this.#findMode, { tokens, marks, drain });
    drain();
  }

  /** The line with spaces in place of its comments, and quotes in place of its strings. */
  code(line: number): string {
    const text = this.text.line(line);
    return this.tokens(line).map(({ from, to, kind }) => {
      if (kind === "code") return text.slice(from, to);
      return (kind === "string" ? '"' : " ").repeat(to - from);
    }).join("");
  }

  /** The mode at a column of a line, or where the line's text begins. */
  modeAt(line: number, column?: number): Mode {
    if (!this.#embedsModes) return this.mode;
    const at = column ?? this.text.line(line).search(/\S|$/);
    const tokens = this.tokens(line);
    return ((tokens.find(({ to }) => to > at) ?? tokens.at(-1)) ?? this.stateAt(line)).mode;
  }

  /** The string or comment that a line begins inside, if any. */
  continued(line: number): State | null {
    const state = this.stateAt(line);
    if (state.kind === "code") return null;
    const [first] = this.tokens(line);
    return first && first.kind !== state.kind ? null : state;
  }

  /** Learns what is open at the start of at least one more line, on the way to `goal`. */
  #advance(goal: number): void {
    const { text } = this;
    const line = this.#reached;
    const state = this.#states.at(-1)!;
    const isLong = text.length > CHUNK_SIZE && goal > LEXED_PLAINLY;
    if (state === this.start && line > 0 && isLong) {
      if (this.#openers === undefined) this.#openers = Openers.of(state.rules);
      this.#reached = Math.max(line, this.#openers?.next(text, line, goal) ?? line);
      if (this.#reached > line) return;
    }

    const end = lexLine(text.line(line), line, state, this.#findMode);
    this.#reached++;
    if (end === state) return;
    this.#turns.push(this.#reached);
    this.#states.push(end);
  }

  #forgetEdited(): void {
    if (this.#editedFrom === Infinity) return;
    const turns = this.#turns;
    this.#reached = Math.min(this.#reached, this.text.lineAt(this.#editedFrom));
    this.#editedFrom = Infinity;
    turns.length = firstIndex(turns.length, (at) => turns[at] > this.#reached);
    this.#states.length = turns.length;
  }
}
