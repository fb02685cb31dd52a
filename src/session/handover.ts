// The fields of a session in which one call tells the next what it needs to know.
import { flag, listOf, matching, oneOf, optional, record, shaped, string } from "../shape.ts";

const hash = matching(/^[0-9a-f]{32}$/, "a hash");
const leftover = oneOf("selection", "mode", "encoding", "edits");

const leftovers = shaped({
  /** The mode and encoding, where a flag set them. */
  byFlag: record(string),
  earlier: listOf(leftover),
  selectsNothing: optional(flag),
});

export const HANDOVER_FIELDS = {
  leftovers: optional(leftovers),
  /** Names the edit of a pipeline's first stage, and the command if that was `undo` or `redo`. */
  handoff: optional(shaped({ token: hash, by: optional(string) })),
  registers: optional(record(string)),
  origin: optional(string),
  fresh: optional(flag),
  /** Steps that stay in the store. With `isContinued`, the first that is printed adds to the last. */
  withheld: optional(shaped({ undo: listOf(hash), redo: listOf(hash), isContinued: flag })),
};

type Packed = ReturnType<typeof leftovers>;
export type Leftover = ReturnType<typeof leftover>;

/** What earlier calls have left in a session that this one may not expect. */
export class Leftovers {
  /** The last selecting command matched nothing, and was allowed to. */
  selectsNothing: boolean;
  readonly #byFlag: Map<string, string>;
  readonly #earlier: Set<Leftover>;

  constructor(packed?: Packed) {
    this.selectsNothing = packed?.selectsNothing ?? false;
    this.#byFlag = new Map(Object.entries(packed?.byFlag ?? {}));
    this.#earlier = new Set(packed?.earlier);
  }

  has(leftover: Leftover): boolean {
    return this.#earlier.has(leftover);
  }

  /** Whether a property has the value that a flag gave it before the last save. */
  isFromOldFlag(name: "mode" | "encoding", value: string | undefined): boolean {
    return this.has(name) && value === this.#byFlag.get(name);
  }

  setByFlag(name: "mode" | "encoding", value: string): void {
    this.#byFlag.set(name, value);
    this.#earlier.delete(name);
  }

  /** Whether the call, or its pipeline, began with unsaved edits. */
  setEdits(hasEdits: boolean): void {
    if (hasEdits) this.#earlier.add("edits");
    else this.#earlier.delete("edits");
  }

  forgetSelection(): void {
    this.selectsNothing = false;
    this.#earlier.delete("selection");
  }

  /** A save ends a piece of work, so what it leaves may surprise the next. */
  afterSave(hasSelection: boolean): void {
    this.selectsNothing = false;
    this.#earlier.clear();
    if (hasSelection) this.#earlier.add("selection");
    for (const name of ["mode", "encoding"] as const) {
      if (this.#byFlag.has(name)) this.#earlier.add(name);
    }
  }

  pack(): Packed | undefined {
    if (this.#byFlag.size + this.#earlier.size === 0 && !this.selectsNothing) return undefined;
    return {
      byFlag: Object.fromEntries(this.#byFlag),
      earlier: [...this.#earlier],
      selectsNothing: this.selectsNothing || undefined,
    };
  }
}
