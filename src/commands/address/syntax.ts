// LINES, LINE, POS and COLUMNS: the command line's names for places, counted from 1.
import { compileRegex } from "../../edit/search.ts";
import { badInput, quoted } from "../../errors.ts";
import type { Columns } from "../../selection/selection.ts";
import type { Value } from "../parameters.ts";

export interface Pattern {
  readonly kind: "pattern";
  readonly source: string;
  readonly regex: RegExp;
  readonly shown: string;
}

type Base =
  | { readonly kind: "number"; readonly line: number }
  /** `start` is where the span that it ends began, as in `/x/-+2`. */
  | { readonly kind: "last" | "caret" | "start" }
  | { readonly kind: "marker"; readonly shortcut: string }
  | { readonly kind: "name"; readonly name: string }
  | Pattern;

export interface Point {
  readonly base: Base;
  /** Lines after the base, or before it if negative. */
  readonly shift: number;
}

export interface Part {
  readonly from: Point;
  readonly to?: Point;
  readonly isNegated?: boolean;
  /** It is every such span, not just the first. */
  readonly repeats?: boolean;
}

export class Address {
  readonly shown: string;
  /** A LINE or a POS has one, which is no span. */
  readonly parts: readonly Part[];
  /** Of a POS. */
  readonly column?: number | "end";

  constructor(shown: string, parts: readonly Part[], column?: number | "end") {
    this.shown = shown;
    this.parts = parts;
    this.column = column;
  }

  get bases(): Base[] {
    return this.parts.flatMap(({ from, to }) => to ? [from.base, to.base] : [from.base]);
  }
}

const REGEX = /\/((?:\\[^]|\[(?:\\[^]|[^\]\\])*\]|[^\\/[])+)\/(i?)/uy;
const NAME = /\{((?:"[^"]*"|[^"}])+)\}/y;
/** Text that leaves a `/regex/` or a `{NAME}` open. */
const OPEN_REGEX = /^(?:[^/]|\/(?:\\[^]|[^\\/])*\/)*\/(?:\\[^]|[^\\/])*$/;
const OPEN_NAME = /\{[^}]*$/;

class Reader {
  readonly #text: string;
  /** The forms to suggest. */
  readonly #forms: string;
  #at = 0;

  constructor(text: string, forms: string) {
    this.#text = text;
    this.#forms = forms;
  }

  /** Moves past a sticky pattern, if it comes next. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  point(mayBeRelative = false): Point {
    const isRelative = mayBeRelative && this.#text[this.#at] === "+";
    const base: Base = isRelative ? { kind: "start" } : this.#base();
    const [, sign, lines] = this.take(/([+^])(\d{1,15})/y) ?? ["", "+", "0"];
    return { base, shift: sign === "+" ? Number(lines) : -Number(lines) };
  }

  part(): Part {
    const isNegated = this.take(/!/y) !== null;
    const from = this.point();
    const to = this.take(/-/y) ? this.point(true) : undefined;
    const repeats = from.base.kind === "pattern" && this.take(/gi?/y) !== null;
    return { from, to, isNegated, repeats };
  }

  finish(): void {
    if (this.#at < this.#text.length) throw this.#fault();
  }

  #base(): Base {
    const digits = this.take(/\d+/y);
    if (digits) return { kind: "number", line: Number(digits[0]) };
    if (this.take(/\$/y)) return { kind: "last" };
    if (this.take(/\./y)) return { kind: "caret" };

    const marker = this.take(/@([^])/uy);
    if (marker) return { kind: "marker", shortcut: marker[1] };

    const name = this.take(NAME);
    if (name) return { kind: "name", name: name[1] };

    const pattern = this.take(REGEX);
    if (!pattern) throw this.#fault();
    const flags = pattern[2] === "i" || this.#text.startsWith("gi", this.#at) ? "i" : "";
    const [shown, source] = pattern;
    return { kind: "pattern", source, regex: compileRegex(source, flags), shown };
  }

  #fault(): Error {
    const text = this.#text;
    const advice = /,\+\d+$/.test(text)
      ? `a span is written ${quoted(text.replace(/,(?=\+\d+$)/, "-"))}`
      : `use ${this.#forms}`;
    return badInput(`${quoted(text)} is not an address; ${advice}`);
  }
}

/** In a regex a variable is literal text. Elsewhere it may be numbers or a name, and no regex. */
function quote(value: string, before: string): string {
  if (OPEN_REGEX.test(before)) return RegExp.escape(value);
  const isSafe = OPEN_NAME.test(before)
    ? !value.includes("}")
    : /^[\d,:$+^-]+$/.test(value) || (before.endsWith("@") && [...value].length === 1);
  if (isSafe) return value;
  throw badInput(`${quoted(value)} is text, and no address; put its variable inside / and /`);
}

export const LINES: Value<Address> = {
  name: "LINES",
  quote,
  read(text) {
    const forms = "12, 10-20, 5-$, ., @a, /regex/, /from/-/to/ or {NAME}, joined by commas";
    const reader = new Reader(text, forms);
    const parts = [reader.part()];
    while (reader.take(/,/y)) parts.push(reader.part());
    reader.finish();
    return new Address(text, parts);
  },
};

export const LINE: Value<Address> = {
  name: "LINE",
  quote,
  read(text) {
    const reader = new Reader(text, "one line: 12, $, ., @a, /regex/ or {NAME}");
    const from = reader.point();
    reader.finish();
    return new Address(text, [{ from }]);
  },
};

export const POS: Value<Address> = {
  name: "POS",
  quote,
  read(text) {
    const reader = new Reader(text, "12, 12:5, 12:$, @a or /regex/");
    const from = reader.point();
    const column = reader.take(/:(\d+|\$)/y)?.[1];
    reader.finish();
    if (column === undefined) return new Address(text, [{ from }]);
    return new Address(text, [{ from }], column === "$" ? "end" : Number(column));
  },
};

export const COLUMNS: Value<Columns> = {
  name: "COLUMNS",
  read(text) {
    const [, first, last = first] = /^(\d{1,9})(?:-(\d{1,9}))?$/.exec(text) ?? [];
    const isInOrder = Number(first) >= 1 && Number(last) >= Number(first);
    if (isInOrder) return [Number(first) - 1, Number(last)];
    throw badInput(`${quoted(text)} names no columns; use 3-8 or 3, counted from 1`);
  },
};
