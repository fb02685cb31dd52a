import { badInput } from "../errors.ts";
import type { Buffer } from "./buffer.ts";
import { DockableWindowManager } from "./dockables.ts";
import { EditPane } from "./edit_pane.ts";
import type { JEdit } from "./jedit.ts";
import { formatMarker, markerRows } from "./places.ts";
import { StatusBar, WaitCursor } from "./status_bar.ts";
import { TextArea } from "./text_area.ts";

export const MAX_PANES = 16;
export const SEARCH_PANEL = "search-results";

/** `rows` puts one part above the other, and `columns` side by side. */
export type Layout<Leaf> = Leaf | {
  split: "rows" | "columns";
  parts: [Layout<Leaf>, Layout<Leaf>];
};

const leavesOf = (layout: Layout<TextArea>): TextArea[] =>
  layout instanceof TextArea ? [layout] : layout.parts.flatMap(leavesOf);

function mapParts(
  { split, parts }: Exclude<Layout<TextArea>, TextArea>,
  change: (part: Layout<TextArea>) => Layout<TextArea>,
): Layout<TextArea> {
  return { split, parts: [change(parts[0]), change(parts[1])] };
}

/**
 * Panes over buffers, with a status line and panels.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const view = createEditor({ settings: null }).getActiveView();
 * view.splitVertically();
 * console.log(view.getTextAreas().length); // 2
 * ```
 */
export class View {
  /** @internal */
  readonly editor: JEdit;
  /** @internal */
  readonly waitCursor: WaitCursor = new WaitCursor();
  /** @internal */
  layout: Layout<TextArea>;
  /** @internal */
  focused: TextArea;
  readonly #status = new StatusBar();
  readonly #panels = new DockableWindowManager();
  readonly #editPanes = new WeakMap<TextArea, EditPane>();

  /** @internal A view comes from `jEdit.getActiveView`. */
  constructor(editor: JEdit) {
    this.editor = editor;
    this.focused = this.newTextArea();
    this.layout = this.focused;
    this.#panels.registerDockableWindow(
      "markers",
      () => markerRows(this.getBuffer().file.document).map(formatMarker).join("\n"),
    );
    this.#panels.registerDockableWindow(SEARCH_PANEL, "");
  }

  /** @internal */
  newTextArea(): TextArea {
    return new TextArea(this);
  }

  /** The pane that has the focus. */
  getTextArea(): TextArea {
    return this.focused;
  }

  /** All panes, from the top left. */
  getTextAreas(): TextArea[] {
    return leavesOf(this.layout);
  }

  /** The edit pane that has the focus. */
  getEditPane(): EditPane {
    return this.#editPaneOf(this.focused);
  }

  /** All edit panes, from the top left. */
  getEditPanes(): EditPane[] {
    return this.getTextAreas().map((textArea) => this.#editPaneOf(textArea));
  }

  /** The open buffers. */
  getBuffers(): Buffer[] {
    return this.editor.getBuffers();
  }

  /** The buffer in the pane that has the focus. */
  getBuffer(): Buffer {
    return this.focused.getBuffer();
  }

  /** Shows a buffer in the pane that has the focus. */
  setBuffer(buffer: Buffer): void {
    this.focused.show(buffer);
  }

  /** Gives the focus to a pane that shows a buffer. If none does, shows it in this one. */
  goToBuffer(buffer: Buffer): EditPane {
    const showing = [this.focused, ...this.getTextAreas()].find((one) =>
      one.getBuffer() === buffer
    );
    this.focused = showing ?? this.focused;
    this.setBuffer(buffer);
    return this.getEditPane();
  }

  /** Puts a copy of the pane below it, and gives that the focus. */
  splitHorizontally(): void {
    this.#split("rows");
  }

  /** Puts a copy of the pane to its right, and gives that the focus. */
  splitVertically(): void {
    this.#split("columns");
  }

  /** Closes the panes on the other side of the split that holds the focus. */
  unsplitCurrent(): void {
    const join = (layout: Layout<TextArea>): Layout<TextArea> => {
      if (layout instanceof TextArea) return layout;
      if (!layout.parts.includes(this.focused)) return mapParts(layout, join);

      for (const textArea of leavesOf(layout)) if (textArea !== this.focused) textArea.release();
      return this.focused;
    };
    this.layout = join(this.layout);
  }

  /** Closes all panes but the one that has the focus. */
  unsplit(): void {
    for (const textArea of this.getTextAreas()) if (textArea !== this.focused) textArea.release();
    this.layout = this.focused;
  }

  /** Gives the focus to the next pane. */
  nextTextArea(): void {
    const all = this.getTextAreas();
    this.focused = all[(all.indexOf(this.focused) + 1) % all.length];
  }

  /** Gives the focus to the previous pane. */
  prevTextArea(): void {
    const all = this.getTextAreas();
    this.focused = all.at(all.indexOf(this.focused) - 1)!;
  }

  /** Starts a spinner on a terminal. Calls are counted, so pair each with `hideWaitCursor`. */
  showWaitCursor(): void {
    this.waitCursor.show();
  }

  /** Stops the spinner, once it has been called as often as `showWaitCursor`. */
  hideWaitCursor(): void {
    this.waitCursor.hide();
  }

  /** Whether the spinner is on. */
  isWaitCursorShown(): boolean {
    return this.waitCursor.count > 0;
  }

  /** The status line. */
  getStatus(): StatusBar {
    return this.#status;
  }

  /** The panels. */
  getDockableWindowManager(): DockableWindowManager {
    return this.#panels;
  }

  #editPaneOf(textArea: TextArea): EditPane {
    if (!this.#editPanes.has(textArea)) this.#editPanes.set(textArea, new EditPane(textArea));
    return this.#editPanes.get(textArea)!;
  }

  #split(split: "rows" | "columns"): void {
    if (this.getTextAreas().length >= MAX_PANES) {
      throw badInput(`a view holds at most ${MAX_PANES} panes; unsplit first`);
    }

    const old = this.focused;
    const fresh = this.newTextArea();
    fresh.show(old.getBuffer());
    fresh.pane.copyPlace(old.pane);

    const replace = (layout: Layout<TextArea>): Layout<TextArea> => {
      if (layout === old) return { split, parts: [old, fresh] };
      return layout instanceof TextArea ? layout : mapParts(layout, replace);
    };
    this.layout = replace(this.layout);
    this.focused = fresh;
  }
}
