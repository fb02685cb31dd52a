// What jed asks of a parser, whatever its language. Offsets are those of the plain text.
import type { Fault } from "../keys/format.ts";
import type { Path } from "../keys/path.ts";

/** A named thing: a function, a type, a section or an entry. */
export interface Thing {
  readonly path: Path;
  readonly kind: string;
  readonly from: number;
  readonly to: number;
  /** An `overload` goes with the thing of its name below it. An `aside` yields to its namesakes. */
  readonly role?: "overload" | "aside";
  /** Its name as it is written, where that has markup. */
  readonly spelling?: string;
  /** The parser met an error in or around it, so its end may be wrong. */
  readonly isDoubtful?: boolean;
}

export type { Fault };

export interface Parser {
  /** In the order of the text, each before those inside it. Absent where nothing has a name. */
  things?(source: string): Promise<Thing[]>;
  /** Where a word stands in a stretch that did not parse, if it does. */
  unreadAt?(source: string, word: string): Promise<number | null>;
  /** What an edit broke, or "unknown" if the text was too broken before it to tell. */
  newFault(before: string, after: string): Promise<Fault | "unknown" | null>;
}
