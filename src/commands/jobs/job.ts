// A job is what a call does to each of its buffers.
import type { Query } from "../../edit/search.ts";
import type { OpenFile } from "../../editor/open_file.ts";
import type { Checkout, CheckoutOptions } from "../../session/checkout.ts";
import type { Target } from "../../session/target.ts";
import type { Answer } from "../outcome.ts";
import type { SharedArgs } from "../shared_flags.ts";

/** `mayChange` says that the job goes on to edit what the answer reads from. */
export type Report = (answer: Answer, how: { asJson: boolean; mayChange?: boolean }) => void;

export interface HeldSave {
  readonly file: OpenFile;
  /** The file that it is a copy of, whose permissions it gets. */
  readonly model?: string;
}

export interface Job {
  /** It is a script or a macro: a FILE starts from the disk, and the result is text. */
  readonly isScript?: boolean;
  /** It ends in a query, whose answer is the output. */
  readonly onlyAsks?: boolean;
  /** It may undo. */
  readonly needsHistory?: boolean;
  /** It is `undo` or `redo`, which work on a provisional edit like any other. */
  readonly travels?: string;
  /** Even where it changes no text, running it twice differs from running it once. */
  readonly accumulates?: boolean;
  /** The other files that it has saved, once it has run on every target. */
  readonly heldSaves?: Iterable<HeldSave>;
  /** In a file without a match for this, it comes to a miss; or, if it allows none, to nothing. */
  readonly seeks?: Query & { readonly allowsNone: boolean };
  run(checkout: Checkout, report: Report): void | Promise<void>;
}

/** A job, with the arguments that say where it runs and what becomes of the result. */
export interface Plan {
  readonly job: Job;
  readonly args: SharedArgs;
  /** In place of the FILEs. */
  readonly target?: Target;
  readonly opening?: CheckoutOptions;
}
