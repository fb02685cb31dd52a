import type { Changes } from "./changes.ts";
import type { Format } from "./text.ts";

export const MAX_UNDO_STEPS = 10_000;

/** A batch of changes, or the format to write the same characters in. */
export type Revision = Changes | Format;

/** What takes back one step, in the order it was recorded: apply the last first. */
export type Step = Revision[];

interface Mark {
  readonly step: Step | undefined;
  readonly length: number;
  readonly redo: Step[];
}

/** Steps to undo and to redo. Each holds only the text that going there would put back. */
export class History {
  undo: Step[] = [];
  redo: Step[] = [];
  /** Off where nothing could ever ask for an undo, to spare the memory. */
  isKept = true;
  #depth = 0;
  #isStepOpen = false;

  get isInsideCompound(): boolean {
    return this.#depth > 0;
  }

  /** The compound edits that are open, for a session to carry to the next command. */
  get compound(): { depth: number; hasEdits: boolean } {
    return { depth: this.#depth, hasEdits: this.#isStepOpen };
  }

  set compound({ depth, hasEdits }: { depth: number; hasEdits: boolean }) {
    this.#depth = depth;
    this.#isStepOpen = depth > 0 && hasEdits && this.undo.length > 0;
  }

  begin(): void {
    this.#depth++;
  }

  end(): void {
    if (this.#depth === 0) throw new Error("endCompoundEdit has no beginCompoundEdit before it");
    if (--this.#depth === 0) this.#isStepOpen = false;
  }

  /** Makes the next edit part of the last step. */
  reopen(): void {
    this.#isStepOpen = this.undo.length > 0;
  }

  record(inverse: Revision): void {
    if (this.redo.length > 0) this.redo = [];
    if (this.#isStepOpen) this.undo.at(-1)!.push(inverse);
    else this.undo.push([inverse]);
    this.#isStepOpen = this.#depth > 0;
    // Trimmed in bulk, since taking one from the front costs the whole list.
    if (this.undo.length >= 2 * MAX_UNDO_STEPS) this.undo = this.undo.slice(-MAX_UNDO_STEPS);
  }

  mark(): Mark {
    return { step: this.undo.at(-1), length: this.undo.at(-1)?.length ?? 0, redo: this.redo };
  }

  /** Forgets what one compound edit has recorded since a mark, and returns it newest first. */
  takeSince({ step, length, redo }: Mark): Step {
    this.redo = redo;
    if (this.undo.at(-1) === step) return step?.splice(length).reverse() ?? [];
    this.#isStepOpen = false;
    return this.undo.pop()!.reverse();
  }

  /** Moves a step to the other list. Returns the step that would take it back, if any. */
  travel(direction: "undo" | "redo", apply: (revision: Revision) => Revision): Step | null {
    const step = this[direction].pop();
    if (!step) return null;
    this.#isStepOpen = false;
    const back = step.toReversed().map(apply);
    this[direction === "undo" ? "redo" : "undo"].push(back);
    return back;
  }

  clear(): void {
    this.undo = [];
    this.redo = [];
    this.#isStepOpen = false;
  }
}
