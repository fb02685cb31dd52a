// What became of each file of a call, and what there is to say of them all.
import { asJedError, count, type JedError, miss } from "../../errors.ts";
import type { SharedArgs } from "../shared_flags.ts";

export type Result = "changed" | "unchanged" | "missed";

interface Row {
  readonly path: string;
  readonly result: Result;
  /** Of a miss. */
  readonly reason?: string;
}

export class Tally {
  readonly #args: SharedArgs;
  readonly #counts = { changed: 0, unchanged: 0, missed: 0 };
  readonly #rows: Row[] = [];
  readonly #namedMisses: Row[] = [];
  #lastMiss: JedError | undefined;

  constructor(args: SharedArgs) {
    this.#args = args;
  }

  add(path: string, result: Result, reason?: string): void {
    this.#counts[result]++;
    if (this.#args.json) this.#rows.push({ path, result, reason });
  }

  addMiss(path: string, error: JedError, isNamed: boolean): void {
    this.add(path, "missed", error.message);
    if (isNamed) this.#namedMisses.push({ path, result: "missed", reason: error.message });
    this.#lastMiss = error;
  }

  get isEmpty(): boolean {
    const { changed, unchanged, missed } = this.#counts;
    return changed + unchanged + missed === 0;
  }

  get json(): unknown {
    return { ...this.#counts, files: this.#rows };
  }

  get summary(): string {
    const { changed, unchanged, missed } = this.#counts;
    const verb = this.#args.write ? "changed" : "would change";
    return `${count(changed, "file")} ${verb}, ${unchanged} unchanged, ${missed} missed`;
  }

  /** Names the files that were asked for by name, and missed. */
  get namedMisses(): string[] {
    const misses = this.#namedMisses;
    if (misses.length > 1) return [`missed: ${misses.map(({ path }) => path).join(", ")}`];
    return misses.map(({ path, reason }) => `missed ${path}: ${reason}`);
  }

  /** No file went well, or `--check` found a change. */
  toFailure(): JedError | null {
    const { changed, unchanged, missed } = this.#counts;
    const { check, allowNone, files, include, exclude } = this.#args;
    if (check && changed > 0) return miss("");
    if (changed + unchanged > 0 || (allowNone && !this.#lastMiss)) return null;
    if (!this.#lastMiss) {
      const which = include.length + exclude.length > 0
        ? " that --include and --exclude leave"
        : "";
      return miss(`there is no text file in ${files.join(", ")}${which}`);
    }
    if (missed > 1) return asJedError(this.#lastMiss, `all ${missed} files missed; for one, `);
    return this.#lastMiss;
  }
}
