// What a command is. The shell, `do`, help, completions and the reference all read these records.
import type { Buffer } from "../editor/buffer.ts";
import type { JEdit } from "../editor/jedit.ts";
import type { TextArea } from "../editor/text_area.ts";
import type { View } from "../editor/view.ts";
import { badInput, quoted } from "../errors.ts";
import type { Pane } from "../selection/pane.ts";
import type { Store } from "../session/store.ts";
import type { Table } from "./table.ts";

export interface Flag {
  readonly summary: string;
  /** The name of its value; absent for a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: boolean;
}

export type FlagTable = Readonly<Record<string, Flag>>;

export const isSpelling = (word: string, name: string, { short }: Flag): boolean =>
  word === `--${name}` || (short !== undefined && word === `-${short}`);

/** A command's operands and flags, as given. */
export class Arguments {
  readonly operands: readonly string[];
  readonly files: readonly string[];
  readonly #flags: Readonly<Record<string, unknown>>;

  constructor(
    operands: readonly string[],
    files: readonly string[],
    flags: Readonly<Record<string, unknown>>,
  ) {
    this.operands = operands;
    this.files = files;
    this.#flags = flags;
  }

  has(flag: string): boolean {
    return this.#flags[flag] !== undefined && this.#flags[flag] !== false;
  }

  value(flag: string): string | undefined {
    return this.#flags[flag] as string | undefined;
  }

  values(flag: string): readonly string[] {
    return this.#flags[flag] as string[] | undefined ?? [];
  }

  /** Refuses more than one of these flags. */
  oneOf(...flags: string[]): string | undefined {
    const [first, second] = flags.filter((flag) => this.has(flag));
    if (second) throw badInput(`--${first} and --${second} do not go together`);
    return first;
  }
}

export function wholeNumber(text: string, name: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw badInput(`${name} must be a whole number, not ${quoted(text)}`);
}

/** What a query found. Only the form that is printed is worked out. */
export interface Answer {
  /** Lines without their ends. */
  lines(): Iterable<string>;
  /** Where present, what a pipe or file gets in place of the lines. */
  bytes?(): Iterable<Uint8Array>;
  /** The lines are drawn by jed, and are safe on a terminal as they are. */
  readonly isDrawn?: boolean;
  json(): unknown;
}

/** A single value, or a list with one a line. */
export const answer = (value: unknown, lines: readonly unknown[] = [value].flat()): Answer => ({
  lines: () => lines.map(String),
  json: () => value,
});

/** What a command on one buffer works with. */
export interface Context {
  readonly jEdit: JEdit;
  readonly view: View;
  readonly buffer: Buffer;
  readonly textArea: TextArea;
  readonly pane: Pane;
  readonly args: Arguments;
  readonly operands: readonly string[];
}

export function contextOf(view: View, args: Arguments): Context {
  const textArea = view.getTextArea();
  const { operands } = args;
  return {
    jEdit: view.editor,
    view,
    buffer: view.getBuffer(),
    textArea,
    pane: textArea.pane,
    args,
    operands,
  };
}

/** What a command that finds its own buffers, or needs none, works with. */
export interface Call {
  readonly jEdit: JEdit;
  readonly store: Store;
  readonly table: Table;
  readonly args: Arguments;
  readonly operands: readonly string[];
}

interface Described {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly details?: string;
  /** What follows the command's name. */
  readonly example: string;
  readonly operands?: readonly string[];
  /** A flag whose value stands in for the first operand. */
  readonly operandFlag?: string;
  readonly flags?: FlagTable;
  /** The library's methods that it stands for, as `object.method`, each with any flags it takes. */
  readonly methods?: readonly string[];
}

export interface BufferCommand extends Described {
  /** An action moves, selects or edits. A query answers, and stores nothing. */
  readonly kind: "action" | "query";
  /** `uses` the caret or selection that it finds, `places` a new one, or `ignores` them. */
  readonly caret: CaretUse | ((args: Arguments) => CaretUse);
  /** Whether this call concerns the editor alone, and so takes no buffer. */
  readonly isGlobal?: (args: Arguments) => boolean;
  /** It manages undo steps itself. */
  readonly ownsHistory?: boolean;
  /** It runs a user's code, which may undo. */
  readonly runsUserCode?: boolean;
  run(context: Context): Answer | void | Promise<Answer | void>;
}

export const mayUndo = (command: BufferCommand): boolean =>
  Boolean(command.ownsHistory || command.runsUserCode);

export type CaretUse = "uses" | "places" | "ignores";

export interface EditorCommand extends Described {
  readonly kind: "editor";
  /** How many FILEs it takes. */
  readonly files?: "one" | "many";
  /** It needs no permission. */
  readonly isPure?: boolean;
  run(call: Call): Answer | void | Promise<Answer | void>;
}

export type Command = BufferCommand | EditorCommand;

export interface Family {
  readonly name: string;
  readonly commands: readonly Command[];
}

export const JSON_FLAG: FlagTable = { json: { summary: "Print JSON" } };

export const READING_FLAGS: FlagTable = {
  mode: { value: "NAME", summary: "Use this mode, whatever was detected" },
  encoding: { value: "NAME", summary: "Read the file in this encoding" },
};

export const LINES_FLAG: FlagTable = {
  lines: { short: "l", value: "LINES", summary: "Select these lines first" },
};

export const OUTPUT_FLAGS: FlagTable = {
  write: { short: "w", summary: "Save the file and print nothing" },
  print: { short: "p", summary: "Print the resulting text; store nothing" },
  diff: { summary: "Print a unified diff against the disk; store nothing" },
  check: { summary: "Exit 1 if the file would change; store nothing" },
  quiet: { short: "q", summary: "Print nothing" },
  force: { summary: "With -w, write a file that is read-only" },
};

export const ANSWER_FLAG: FlagTable = {
  answer: { value: "TEXT", repeats: true, summary: "Answer the next question with this" },
};

export const ACTION_FLAGS: FlagTable = { ...LINES_FLAG, ...OUTPUT_FLAGS, ...READING_FLAGS };

export const NO_SETTINGS_FLAG: FlagTable = {
  "no-settings": { summary: "Read and store no settings or sessions" },
};

/** Every flag that a command takes, its own first. */
export function flagsOf(command: Command): FlagTable {
  const shared = command.kind === "action"
    ? ACTION_FLAGS
    : command.kind === "query"
    ? { ...LINES_FLAG, ...JSON_FLAG, ...READING_FLAGS }
    : {};
  return { ...command.flags, ...shared, ...command.flags, ...NO_SETTINGS_FLAG };
}

export const fileCountOf = (command: Command): number =>
  command.kind !== "editor" || command.files === "one" ? 1 : command.files ? Infinity : 0;

export function usageOf(command: Command): string {
  const files = fileCountOf(command);
  return [
    command.name,
    ...command.operands ?? [],
    ...files > 1 ? ["[FILE...]"] : files ? ["[FILE]"] : [],
  ].join(" ");
}

export const commandsIn = (families: readonly Family[]): Command[] =>
  families.flatMap(({ commands }) => commands);

/** The members of a group such as `markers` share it. */
export const firstWordOf = ({ name }: Command): string => name.split(" ")[0];

/** The words that a call to a command may begin with. */
export const wordsOf = (
  command: Command,
): string[] => [firstWordOf(command), ...command.aliases ?? []];
