// What a command is. The shell, `do`, help, completions and the reference all read these records.
import type { Query } from "../edit/search.ts";
import { kebabCase } from "../editor/actions.ts";
import type { Buffer } from "../editor/buffer.ts";
import type { JEdit } from "../editor/jedit.ts";
import type { TextArea } from "../editor/text_area.ts";
import type { View } from "../editor/view.ts";
import type { Pane } from "../selection/pane.ts";
import type { Places } from "./address/places.ts";
import type { Call } from "./call.ts";
import type { Plan } from "./jobs/job.ts";
import type { Answer } from "./outcome.ts";
import type { ArgsOf, Flags, Operands } from "./parameters.ts";
import { ACTION_FLAGS, CALL_FLAGS, QUERY_FLAGS, type SharedArgs } from "./shared_flags.ts";

type None = Record<never, never>;
type Eventually<T> = T | Promise<T>;

export type Args<Declared extends Operands | Flags> = SharedArgs & ArgsOf<Declared>;

/** What a command on one buffer works with. */
export interface Context<A = SharedArgs> {
  readonly jEdit: JEdit;
  readonly view: View;
  readonly buffer: Buffer;
  readonly textArea: TextArea;
  readonly pane: Pane;
  /** Finds the addresses among the arguments. */
  readonly places: Places;
  readonly args: A;
}

interface Described<O extends Operands, F extends Flags> {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly details?: string;
  /** What follows the command's name. */
  readonly example: string;
  readonly operands?: O;
  readonly flags?: F;
  /** A flag that names a file, whose text then is the last operand. */
  readonly operandFlag?: string;
  /** A flag with which the first operand may be left out. */
  readonly optionalWith?: string;
  /** Flags of which at most one may be given. */
  readonly exclusive?: readonly string[];
  /** The library's methods that it stands for, as `object.method`, each with any flags it takes. */
  readonly methods?: readonly string[];
}

/** A command `uses` the caret or selection that it finds, `places` a new one, or `ignores` them. */
export type CaretUse = "uses" | "places" | "ignores";

interface OnBuffer<A> {
  caret(args: A): CaretUse;
  /** Whether this call concerns the editor alone, and so takes no buffer. */
  isGlobal?(args: A): boolean;
  /** It manages undo steps itself. */
  readonly ownsHistory?: boolean;
  /** It runs a program, a macro or a plugin. */
  readonly runsUserCode?: boolean;
  /** Its `-l` selects nothing: it asks `places` for those lines. */
  readonly findsOwnLines?: boolean;
  /** It is there to say where the next command acts. */
  readonly selects?: boolean;
  /** It is mostly meant for many lines, so it is worth a note where it gets just the first. */
  readonly formatsLines?: boolean;
  /** Running it twice differs from running it once, even though it ignores the caret. */
  readonly accumulates?: boolean;
  /** What it looks for, where finding none is just a miss. */
  seeks?(args: A): Query | undefined;
  run(context: Context<A>): Eventually<Answer | void>;
}

type BufferDefinition<O extends Operands, F extends Flags, A = Args<O> & ArgsOf<F>> =
  & Described<O, F>
  & Omit<OnBuffer<A>, "caret">
  & { readonly caret: CaretUse | ((args: A) => CaretUse) };

export interface BufferCommand extends Described<Operands, Flags>, OnBuffer<SharedArgs> {
  /** An action moves, selects or edits. A query answers, and stores nothing. */
  readonly kind: "action" | "query";
}

interface OnEditor<A> {
  /** How many FILEs it takes. */
  readonly files?: "one" | "many";
  /** It needs no permission. */
  readonly isPure?: boolean;
  /** It answers, or plans a job. */
  run(args: A, call: Call, table: Commands): Eventually<Answer | Plan | void>;
}

/** A command that finds its own buffers, or needs none. */
export interface EditorCommand extends Described<Operands, Flags>, OnEditor<SharedArgs> {
  readonly kind: "editor";
}

export type Command = BufferCommand | EditorCommand;

export interface Family {
  readonly name: string;
  readonly commands: readonly Command[];
}

export interface Commands {
  /** The command that a call's first word names, or the members of a group such as `markers`. */
  named(word: string): Promise<Command[]>;
  families(): Promise<Family[]>;
}

function onBuffer(kind: BufferCommand["kind"]) {
  return <O extends Operands = None, F extends Flags = None>(
    definition: BufferDefinition<O, F>,
  ): BufferCommand => {
    const { caret } = definition;
    return { ...definition, kind, caret: typeof caret === "string" ? () => caret : caret };
  };
}

export const action = onBuffer("action");
export const query = onBuffer("query");

export function editorCommand<O extends Operands = None, F extends Flags = None>(
  definition: Described<O, F> & OnEditor<Args<O> & ArgsOf<F>>,
): EditorCommand {
  return { ...definition, kind: "editor" };
}

const FLAGS_OF_KIND = { action: ACTION_FLAGS, query: QUERY_FLAGS, editor: {} };

/** Every flag that a command takes, its own first, by the name that follows `--`. */
export function flagsOf({ kind, flags }: Command): Flags {
  const all = { ...flags, ...FLAGS_OF_KIND[kind], ...flags, ...CALL_FLAGS };
  return Object.fromEntries(Object.entries(all).map(([name, flag]) => [kebabCase(name), flag]));
}

export function fileCountOf(command: Command): number {
  if (command.kind !== "editor" || command.files === "many") return Infinity;
  return command.files === "one" ? 1 : 0;
}

export function usageOf(command: Command): string {
  const operands = Object.values(command.operands ?? {}).map(({ name }) => name);
  const files = fileCountOf(command);
  if (files > 0) operands.push(files === 1 ? "[FILE]" : "[FILE...]");
  return [command.name, ...operands].join(" ");
}

export const commandsIn = (families: readonly Family[]): Command[] =>
  families.flatMap(({ commands }) => commands);

/** The members of a group such as `markers` share it. */
export const firstWordOf = ({ name }: Command): string => name.split(" ")[0];

/** The words that a call to a command may begin with. */
export function wordsOf(command: Command): string[] {
  return [firstWordOf(command), ...command.aliases ?? []];
}
