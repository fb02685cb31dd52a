import { checkRange } from "../errors.ts";

const MOST_ITEMS = 20;

/**
 * A named list of the last 20 texts, newest first, such as `clipboard`. As in jEdit the lists are
 * shared by the whole process, but they are not stored, and only `addItem` fills them.
 *
 * ```ts
 * HistoryModel.getModel("tags").addItem("em");
 * console.log(HistoryModel.getModel("tags").getItem(0)); // em
 * ```
 */
export class HistoryModel {
  static readonly #models = new Map<string, HistoryModel>();
  readonly #name: string;
  #items: string[] = [];

  private constructor(name: string) {
    this.#name = name;
  }

  /** The list with a name. It starts empty. */
  static getModel(name: string): HistoryModel {
    const model = HistoryModel.#models.get(name) ?? new HistoryModel(name);
    HistoryModel.#models.set(name, model);
    return model;
  }

  /** Its name. */
  getName(): string {
    return this.#name;
  }

  /** Puts a text first, and nowhere else. An empty one is left out. */
  addItem(text: string | null): void {
    if (!text) return;
    this.#items = [text, ...this.#items.filter((item) => item !== text)].slice(0, MOST_ITEMS);
  }

  /** A text, counted from the newest. */
  getItem(index: number): string {
    checkRange("index", index, this.#items.length - 1);
    return this.#items[index];
  }

  /** How many texts it holds. */
  getSize(): number {
    return this.#items.length;
  }

  /** Empties it. */
  removeAllElements(): void {
    this.#items = [];
  }
}
