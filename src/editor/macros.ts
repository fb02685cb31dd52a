import { tell } from "../io/terminal.ts";
import type { Buffer } from "./buffer.ts";
import { type Choice, Dialogs } from "./dialogs.ts";
import type { EditPane } from "./edit_pane.ts";
import type { JEdit } from "./jedit.ts";
import type { TextArea } from "./text_area.ts";
import type { View } from "./view.ts";

/**
 * What a macro is given. A macro is a module whose default export takes this.
 *
 * ```ts
 * export default ({ buffer, args }: MacroContext): void => buffer.insert(0, `${args[0]}\n`);
 * ```
 */
export interface MacroContext {
  /** The editor. */
  readonly jEdit: JEdit;
  /** Its view. */
  readonly view: View;
  /** The buffer to work on. */
  readonly buffer: Buffer;
  /** The pane that shows it. */
  readonly textArea: TextArea;
  /** That pane's place in the view. jed always gives it; a program that calls a macro need not. */
  readonly editPane?: EditPane;
  /** Messages and questions. */
  readonly Macros: typeof Macros;
  /** The values of `--arg`, or the operands of a plugin's command. */
  readonly args: readonly string[];
}

/** By the numbers of `YES_OPTION` and its kin. */
const ANSWERS: readonly Choice[] = ["yes", "no", "cancel"];
/** By the numbers of `YES_NO_OPTION` and its kin. */
const BUTTONS: readonly (readonly Choice[])[] = [["yes", "no"], ANSWERS, ["yes", "cancel"]];

const dialogsOf = (view: View | null): Dialogs => view?.editor.workspace.dialogs ?? new Dialogs();

/**
 * Messages and questions. Questions take the editor's prepared answers first, then ask on the
 * terminal; with neither they take their default, or throw.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const view = createEditor({ settings: null, answers: ["2.0"] }).getActiveView();
 * console.log(Macros.input(view, "Version:")); // 2.0
 * ```
 */
export class Macros {
  /** Buttons for `confirm`: yes and no. */
  static readonly YES_NO_OPTION = 0;
  /** Buttons for `confirm`: yes, no and cancel. */
  static readonly YES_NO_CANCEL_OPTION = 1;
  /** Buttons for `confirm`: OK, which answers as yes, and cancel. */
  static readonly OK_CANCEL_OPTION = 2;
  /** The answer yes, or OK. */
  static readonly YES_OPTION = 0;
  /** The answer no. */
  static readonly NO_OPTION = 1;
  /** The answer cancel. */
  static readonly CANCEL_OPTION = 2;

  private constructor() {}

  /** Writes a message to stderr. */
  static message(_view: View | null, message: string): void {
    tell(String(message));
  }

  /** Writes an error to stderr. The macro goes on; throw to stop it. */
  static error(_view: View | null, message: string): void {
    tell(`error: ${message}`);
  }

  /** Asks for a line of text. Null where the user gives up. */
  static input(view: View | null, prompt: string, fallback?: string | null): string | null {
    return dialogsOf(view).input(prompt, fallback ?? undefined);
  }

  /** Asks for a yes or a no. */
  static confirm(view: View | null, prompt: string): boolean;
  /** Asks with jEdit's buttons, and returns `YES_OPTION` (0), `NO_OPTION` or `CANCEL_OPTION`. */
  static confirm(view: View | null, prompt: string, buttons: number, type?: number): number;
  static confirm(view: View | null, prompt: string, buttons?: number): boolean | number {
    const choices = BUTTONS[buttons ?? 0] ?? BUTTONS[0];
    const answer = ANSWERS.indexOf(dialogsOf(view).choose(prompt, choices));
    return buttons === undefined ? answer === Macros.YES_OPTION : answer;
  }
}

export function macroContext(view: View, args: readonly string[]): MacroContext {
  return {
    jEdit: view.editor,
    view,
    buffer: view.getBuffer(),
    textArea: view.getTextArea(),
    editPane: view.getEditPane(),
    Macros,
    args,
  };
}
