// What every format of config file provides.
import type { Changes } from "../buffer/changes.ts";
import type { Path, Step } from "./path.ts";

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A section or an entry, from its name to the end of its last value. */
export interface Entry extends Span {
  readonly path: Step[];
  readonly kind: "section" | "key" | "item";
}

export interface Value {
  readonly text: string;
  /** `auto` keeps a string a string, and else takes a number, boolean or null as one. */
  readonly as: "auto" | "string" | "raw";
}

export interface Found {
  /** What the file's reader gets. For a table or a list, the same as `written`. */
  readonly text: string;
  /** As the file spells it. */
  readonly written: string;
  /** With its type, for a format that has types. */
  data?(): unknown;
}

/** One single value of a file, by which two versions of the file are compared. */
export type Fact = readonly [path: Path, value: string];

export interface Edit {
  readonly changes: Changes;
  /** Only facts on the way to these paths, or below them, may change. */
  readonly paths: readonly Path[];
  readonly notes?: readonly string[];
}

/** A parsed file. `set` and `unset` answer null where it is already so. */
export interface Config {
  entries(): Entry[];
  facts(): Fact[];
  get(path: string): Found | null;
  set(path: string, value: Value): Edit | null;
  unset(path: string): Edit | null;
}

export interface Format {
  /** As messages call it. */
  readonly name: string;
  /** Throws `BadSyntax`. */
  read(source: string): Config;
  /** A wider grammar, for a file that is already written in it. */
  readonly lenient?: Format;
}

export interface Fault {
  readonly offset: number;
  readonly message: string;
}

export class BadSyntax extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

export function tryRead(format: Format, source: string): Config | BadSyntax {
  try {
    return format.read(source);
  } catch (error) {
    if (error instanceof BadSyntax) return error;
    if (error instanceof RangeError) return new BadSyntax(0, "it is nested too deeply");
    throw error;
  }
}
