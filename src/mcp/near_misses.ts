// The lines that a literal pattern nearly matched. They are only ever shown.
import type { Text } from "../buffer/text.ts";

/** The share of a pattern's trigrams that near lines hold. */
const NEAR = 0.55;
const MOST_SHOWN = 3;
const LONGEST_LINE = 400;
/** The characters that are looked through for one miss. */
const BUDGET = 4_000_000;

interface Near {
  readonly score: number;
  readonly rows: readonly string[];
}

/** Case and blanks are what a pattern most often has wrong, so they do not count. */
const bare = (line: string): string => line.toLowerCase().replace(/\s+/g, "");

function gramsOf(text: string): string[] {
  const size = Math.min(3, text.length);
  const starts = Array.from({ length: text.length - size + 1 }, (_, at) => at);
  return [...new Set(starts.map((at) => text.slice(at, at + size)))];
}

export class NearMisses {
  readonly #height: number;
  readonly #grams: string[];
  #best: Near[] = [];
  #budget = BUDGET;

  constructor(pattern: string) {
    this.#height = pattern.replace(/\n$/, "").split("\n").length;
    this.#grams = bare(pattern) === "" ? [] : gramsOf(bare(pattern));
  }

  get isSpent(): boolean {
    return this.#budget <= 0 || this.#grams.length === 0;
  }

  /** As `path:line:text`, the nearest first. */
  get rows(): string[] {
    return this.#best.flatMap(({ rows }) => rows);
  }

  lookIn(name: string, text: Text): void {
    if (this.isSpent) return;
    const lines = text.slice(0, Math.min(text.length, this.#budget)).split("\n");
    this.#budget -= text.length * this.#height;

    const scores = lines.map((_, first) => this.#score(lines.slice(first, first + this.#height)));
    scores.forEach((score, first) => {
      const overlapping = scores.slice(Math.max(0, first - this.#height + 1), first + this.#height);
      if (score < NEAR || overlapping.some((other) => other > score)) return;
      const rows = lines.slice(first, first + this.#height).map((line, index) =>
        `${name}:${first + index + 1}:${line.slice(0, LONGEST_LINE)}`
      );
      this.#best = [...this.#best, { score, rows }].sort((a, b) => b.score - a.score)
        .slice(0, MOST_SHOWN);
    });
  }

  #score(lines: readonly string[]): number {
    const window = bare(lines.join(""));
    return this.#grams.filter((gram) => window.includes(gram)).length / this.#grams.length;
  }
}
