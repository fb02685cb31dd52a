import { badInput, quoted } from "../errors.ts";
import { type Changes, firstIndex } from "./changes.ts";

export const NO_SHORTCUT = "\0";

/**
 * A bookmark in a buffer. It follows its text through edits.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const buffer = createEditor({ settings: null }).getActiveView().getBuffer();
 * buffer.addMarker("a", 0);
 * buffer.insert(0, "title\n");
 * console.log(buffer.getMarker("a")?.getPosition()); // 6
 * ```
 */
export interface Marker {
  /** The marker's offset in its buffer. */
  getPosition(): number;
  /** The character that names the marker, or `"\0"` for none. */
  getShortcut(): string;
}

export class Bookmark implements Marker {
  shortcut: string;
  position: number;

  constructor(shortcut: string, position: number) {
    this.shortcut = shortcut;
    this.position = position;
  }

  getPosition(): number {
    return this.position;
  }

  getShortcut(): string {
    return this.shortcut;
  }
}

/** A buffer's markers, in order of position. */
export class Markers {
  all: Bookmark[] = [];
  readonly #named = new Map<string, Bookmark>();

  /** Replaces a marker at the same position, and takes the shortcut from any that has it. */
  add(shortcut: string, position: number): void {
    if ([...shortcut].length !== 1) {
      throw badInput(`a marker's shortcut is one character, not ${quoted(shortcut)}`);
    }
    const earlier = this.named(shortcut);
    if (earlier) earlier.shortcut = NO_SHORTCUT;
    this.remove(position, position);
    const marker = new Bookmark(shortcut, position);
    this.all.splice(this.#indexAt(position), 0, marker);
    if (shortcut !== NO_SHORTCUT) this.#named.set(shortcut, marker);
  }

  named(shortcut: string): Bookmark | null {
    return this.#named.get(shortcut) ?? null;
  }

  /** Those from `from` to `to`, both included. */
  within(from: number, to: number): Bookmark[] {
    return this.all.slice(this.#indexAt(from), this.#indexAt(to + 1));
  }

  remove(from: number, to: number): number {
    const first = this.#indexAt(from);
    const removed = this.all.splice(first, this.#indexAt(to + 1) - first);
    for (const marker of removed) this.#named.delete(marker.shortcut);
    return removed.length;
  }

  map(changes: Changes): void {
    for (let index = this.#indexAt(changes.from[0]); index < this.all.length; index++) {
      this.all[index].position = changes.map(this.all[index].position);
    }
  }

  /** Puts markers where they are given, even two in one place, as edits can leave them. */
  restore(markers: readonly { shortcut: string; position: number }[]): void {
    this.#named.clear();
    this.all = markers.map(({ shortcut, position }) => new Bookmark(shortcut, position))
      .sort((a, b) => a.position - b.position);
    for (const marker of this.all) {
      if (this.#named.has(marker.shortcut)) marker.shortcut = NO_SHORTCUT;
      if (marker.shortcut !== NO_SHORTCUT) this.#named.set(marker.shortcut, marker);
    }
  }

  #indexAt(position: number): number {
    return firstIndex(this.all.length, (index) => this.all[index].position >= position);
  }
}
