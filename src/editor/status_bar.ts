import { showPassing, tell } from "../io/terminal.ts";

const PASSING_MS = 10_000;

/**
 * A view's status line. A message goes to stderr too.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const status = createEditor({ settings: null }).getActiveView().getStatus();
 * status.setMessageAndClear("3 files changed");
 * ```
 */
export class StatusBar {
  /** @internal `until` is in milliseconds since 1970. */
  message: { text: string; until?: number } | null = null;

  /** Shows a message until the next one. Null takes it away. */
  setMessage(message: string | null): void {
    this.message = message ? { text: message } : null;
    if (message) tell(message);
  }

  /** Shows a message for ten seconds. */
  setMessageAndClear(message: string): void {
    this.setMessage(message);
    if (this.message) this.message.until = Date.now() + PASSING_MS;
  }

  /** The message on show, or null. */
  getMessage(): string | null {
    return this.message && (this.message.until ?? Infinity) > Date.now() ? this.message.text : null;
  }
}

const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

/** A spinner that turns on a terminal for as long as anyone waits. */
export class WaitCursor {
  count = 0;
  #timer: ReturnType<typeof setInterval> | undefined;

  show(): void {
    this.count++;
    if (this.#timer !== undefined || !Deno.stderr.isTerminal()) return;
    let frame = 0;
    const draw = (): void => showPassing(`${FRAMES[frame++ % FRAMES.length]} working`);
    draw();
    this.#timer = setInterval(draw, 80);
    Deno.unrefTimer(Number(this.#timer));
  }

  hide(): void {
    this.count = Math.max(0, this.count - 1);
    if (this.count > 0 || this.#timer === undefined) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    showPassing("");
  }
}
