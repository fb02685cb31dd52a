import { badInput, quoted } from "../errors.ts";

/**
 * A view's panels: named pieces of text that `jed view` draws below the panes. `markers` and
 * `search-results` are built in.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const panels = createEditor({ settings: null }).getActiveView().getDockableWindowManager();
 * panels.registerDockableWindow("notes", "check the header");
 * panels.showDockableWindow("notes");
 * ```
 */
export class DockableWindowManager {
  /** @internal */
  readonly contents: Map<string, string | (() => string)> = new Map();
  /** @internal */
  readonly shown: Set<string> = new Set();

  /** Defines a panel by its text, or by a function that gives the text each time it is drawn. */
  registerDockableWindow(name: string, content: string | (() => string)): void {
    this.contents.set(name, content);
  }

  /** The names of all panels. */
  getRegisteredDockableWindows(): string[] {
    return [...this.contents.keys()];
  }

  /** Shows a panel. */
  showDockableWindow(name: string): void {
    this.shown.add(this.#known(name));
  }

  /** The same as `showDockableWindow`. */
  addDockableWindow(name: string): void {
    this.showDockableWindow(name);
  }

  /** Hides a panel. */
  hideDockableWindow(name: string): void {
    this.shown.delete(this.#known(name));
  }

  /** The same as `hideDockableWindow`. */
  removeDockableWindow(name: string): void {
    this.hideDockableWindow(name);
  }

  /** Shows a hidden panel, or hides one on show. */
  toggleDockableWindow(name: string): void {
    if (!this.shown.delete(name)) this.showDockableWindow(name);
  }

  /** Whether a panel is on show. */
  isDockableWindowVisible(name: string): boolean {
    return this.shown.has(name);
  }

  /** A panel's text, or null if there is no such panel. */
  getDockable(name: string): string | null {
    const content = this.contents.get(name) ?? null;
    return typeof content === "function" ? String(content()) : content;
  }

  #known(name: string): string {
    if (this.contents.has(name)) return name;
    throw badInput(
      `there is no panel ${quoted(name)}; there are ${
        this.getRegisteredDockableWindows().join(", ")
      }`,
    );
  }
}
