import { badInput, quoted } from "../errors.ts";
import type { Changes } from "./changes.ts";
import { Stretch, Stretches } from "./stretches.ts";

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

export class Bookmark extends Stretch implements Marker {
  shortcut: string;

  constructor(shortcut: string, position: number) {
    super(position, position);
    this.shortcut = shortcut;
  }

  get position(): number {
    return this.start;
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
  readonly #list = new Stretches<Bookmark>();
  readonly #named = new Map<string, Bookmark>();

  get all(): readonly Bookmark[] {
    return this.#list.all;
  }

  get size(): number {
    return this.#list.size;
  }

  /** Replaces a marker at the same position, and takes the shortcut from any that has it. */
  add(shortcut: string, position: number): void {
    if ([...shortcut].length !== 1) {
      throw badInput(`a marker's shortcut is one character, not ${quoted(shortcut)}`);
    }
    const earlier = this.named(shortcut);
    const marker = new Bookmark(shortcut, position);
    if (earlier) earlier.shortcut = NO_SHORTCUT;
    this.#replace(position, position, [marker]);
    if (shortcut !== NO_SHORTCUT) this.#named.set(shortcut, marker);
  }

  named(shortcut: string): Bookmark | null {
    return this.#named.get(shortcut) ?? null;
  }

  /** Those from `from` to `to`, both included. */
  within(from: number, to: number): Bookmark[] {
    return this.#list.within(from, to);
  }

  remove(from: number, to: number): void {
    this.#replace(from, to, []);
  }

  map(changes: Changes): void {
    this.#list.follow(changes, (touched) => {
      for (const marker of touched) marker.start = marker.end = changes.map(marker.position);
      return touched;
    });
  }

  /** Puts markers where they are given, even two in one place, as edits can leave them. */
  restore(markers: readonly { shortcut: string; position: number }[]): void {
    this.#named.clear();
    this.#list.all = markers.map(({ shortcut, position }) => new Bookmark(shortcut, position))
      .sort((a, b) => a.position - b.position);
    for (const marker of this.all) {
      if (this.#named.has(marker.shortcut)) marker.shortcut = NO_SHORTCUT;
      if (marker.shortcut !== NO_SHORTCUT) this.#named.set(marker.shortcut, marker);
    }
  }

  #replace(from: number, to: number, markers: readonly Bookmark[]): void {
    this.#list.revise(from, to, (removed) => {
      for (const { shortcut } of removed) this.#named.delete(shortcut);
      return markers;
    });
  }
}
