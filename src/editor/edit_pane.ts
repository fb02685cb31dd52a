import { NO_SHORTCUT } from "../buffer/markers.ts";
import type { Buffer } from "./buffer.ts";
import type { TextArea } from "./text_area.ts";
import type { View } from "./view.ts";

/**
 * A text area's place in its view. It changes buffers, and moves between markers.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const editPane = createEditor({ settings: null }).getActiveView().getEditPane();
 * editPane.addMarker();
 * editPane.getTextArea().setSelectedText("one");
 * editPane.goToNextMarker();
 * ```
 */
export class EditPane {
  readonly #textArea: TextArea;

  /** @internal Edit panes come from `view.getEditPane`. */
  constructor(textArea: TextArea) {
    this.#textArea = textArea;
  }

  /** The view that holds it. */
  getView(): View {
    return this.#textArea.getView();
  }

  /** Its text area. */
  getTextArea(): TextArea {
    return this.#textArea;
  }

  /** The buffer that it shows. */
  getBuffer(): Buffer {
    return this.#textArea.getBuffer();
  }

  /** Shows a buffer. With `requestFocus`, it takes the focus too. */
  setBuffer(buffer: Buffer, requestFocus = false): void {
    this.#textArea.show(buffer);
    if (requestFocus) this.focusOnTextArea();
  }

  /** Takes the focus. */
  focusOnTextArea(): void {
    this.getView().focused = this.#textArea;
  }

  /** Shows the next buffer, or after the last one the first. */
  nextBuffer(): void {
    this.setBuffer(this.getBuffer().getNext() ?? this.getView().editor.getFirstBuffer()!);
  }

  /** Shows the previous buffer, or before the first one the last. */
  prevBuffer(): void {
    this.setBuffer(this.getBuffer().getPrev() ?? this.getView().editor.getLastBuffer()!);
  }

  /** Shows the buffer that it showed before this one, if that is open. */
  recentBuffer(): void {
    this.setBuffer(this.#textArea.recent ?? this.getBuffer());
  }

  /** Adds or removes a marker on the caret's line, and on the other lines where selections end. */
  addMarker(): void {
    const { text, caret, selections } = this.#textArea.pane;
    const offsets = [...selections.all.flatMap(({ start, end }) => [start, end]), caret];
    const lastOnEachLine = new Map(offsets.map((offset) => [text.lineAt(offset), offset]));
    for (const offset of lastOnEachLine.values()) {
      this.getBuffer().addOrRemoveMarker(NO_SHORTCUT, offset);
    }
  }

  /** Moves to the next marker, or after the last one to the first. */
  goToNextMarker(select = false): void {
    const { pane } = this.#textArea;
    const { all } = pane.document.markers;
    const marker = all.find(({ position }) => position > pane.caret) ?? all.at(0);
    if (marker) pane.goTo(marker.position, select);
  }

  /** Moves to the previous marker, or before the first one to the last. */
  goToPrevMarker(select = false): void {
    const { pane } = this.#textArea;
    const { all } = pane.document.markers;
    const marker = all.findLast(({ position }) => position < pane.caret) ?? all.at(-1);
    if (marker) pane.goTo(marker.position, select);
  }

  /** Moves to the marker with a shortcut, if there is one. */
  goToMarker(shortcut: string, select = false): void {
    const marker = this.getBuffer().getMarker(shortcut);
    if (marker) this.#textArea.pane.goTo(marker.getPosition(), select);
  }

  /** Moves to the marker with a shortcut, and gives the shortcut to the place that it left. */
  swapMarkerAndCaret(shortcut: string): void {
    const marker = this.getBuffer().getMarker(shortcut);
    if (!marker) return;

    const caret = this.#textArea.getCaretPosition();
    this.#textArea.setCaretPosition(marker.getPosition());
    this.getBuffer().addMarker(shortcut, caret);
  }
}
