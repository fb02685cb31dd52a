// Standard streams, and keeping a user's text from acting on a terminal.
import { byteOfStray } from "./codec.ts";
import { environment, writeAll } from "./system.ts";

const encoder = new TextEncoder();
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;

/** Spells out control codes, direction overrides and stray bytes. Keeps tabs and newlines. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20 || code === 0x7f) return `^${String.fromCharCode(code ^ 0x40)}`;
    return `<${(byteOfStray(code) < 0 ? code : byteOfStray(code)).toString(16)}>`;
  });
}

/** JSON that is safe on a terminal too. */
export const printableJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export function wantsColor(): boolean {
  // Deno takes any value of FORCE_COLOR for a yes.
  const isRefused = Deno.noColor || /^(0|false)$/.test(environment("FORCE_COLOR") ?? "");
  return Deno.stdout.isTerminal() && !isRefused && environment("TERM") !== "dumb";
}

export const styled = (text: string, style: string): string =>
  style && text ? `\x1b[${style}m${text}\x1b[0m` : text;

let isStdoutClosed = false;

/** False once the reader has gone, as after `| head`. */
export function writeOut(content: string | Uint8Array): boolean {
  try {
    if (isStdoutClosed) return false;
    writeAll(Deno.stdout, typeof content === "string" ? encoder.encode(content) : content);
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
    isStdoutClosed = true;
  }
  return !isStdoutClosed;
}

function writeError(text: string): void {
  try {
    writeAll(Deno.stderr, encoder.encode(text));
  } catch {
    // There is nowhere left to report it.
  }
}

let hasPassingLine = false;

/** Shows a line on a terminal's stderr until the next message; "" takes it away. */
export function showPassing(text: string): void {
  if ((!text && !hasPassingLine) || !Deno.stderr.isTerminal()) return;
  writeError(
    `\r\x1b[K${printable(text).replaceAll("\n", " ").slice(0, terminalSize().columns - 1)}`,
  );
  hasPassingLine = text !== "";
}

export function tell(message: string): void {
  showPassing("");
  writeError(`${printable(message)}\n`);
}

export const warn = (message: string): void => tell(`jed: ${message}`);

export const canAsk = (): boolean => Deno.stdin.isTerminal() && Deno.stderr.isTerminal();

/** Asks on stderr, since stdout may be a pipe. Null at the end of input. */
export function ask(question: string): string | null {
  showPassing("");
  writeError(`${printable(question)} `);
  const line = new Uint8Array(4096);
  const length = Deno.stdin.readSync(line);
  return length ? new TextDecoder().decode(line.subarray(0, length)).replace(/\r?\n$/, "") : null;
}

export function terminalSize(): { columns: number; rows: number } {
  try {
    const size = Deno.consoleSize();
    if (size.columns > 0 && size.rows > 0) return size;
  } catch {
    // No stream is a terminal.
  }
  return { columns: 80, rows: 24 };
}
