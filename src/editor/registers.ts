import { insertColumn, setSelectedText } from "../edit/insert.ts";
import { badInput, miss, quoted } from "../errors.ts";
import type { TextArea } from "./text_area.ts";

/** The register that is used where none is named: jEdit's clipboard. */
export const CLIPBOARD = "$";

/** What a call or a program has put in registers, and where to look for the rest. */
export interface RegisterFile {
  readonly own: Map<string, string>;
  inherited(): ReadonlyMap<string, string>;
}

/** jEdit's methods are static and name no editor, so they reach the registers through this. */
let registerFile: RegisterFile = { own: new Map(), inherited: () => new Map() };

/** Makes `Registers` stand for these until the result is disposed of. */
export function usingRegisters(file: RegisterFile): Disposable {
  const outer = registerFile;
  registerFile = file;
  return {
    [Symbol.dispose]() {
      registerFile = outer;
    },
  };
}

export function checkRegisterName(name: string): string {
  if ([...name].length === 1) return name;
  throw badInput(`a register's name is one character, not ${quoted(name)}`);
}

/**
 * Named pieces of text, shared by all editors in a process. A name is one character.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const textArea = createEditor({ settings: null }).getActiveView().getTextArea();
 * Registers.setRegister("a", "hello");
 * Registers.paste(textArea, "a");
 * ```
 */
export class Registers {
  private constructor() {}

  /** Copies the selections, with a newline between each. It does nothing where there are none. */
  static copy(textArea: TextArea, name: string = CLIPBOARD): void {
    const text = textArea.getSelectedText();
    if (text !== null) Registers.setRegister(name, text);
  }

  /** Copies the selections, and deletes them. */
  static cut(textArea: TextArea, name: string = CLIPBOARD): void {
    Registers.copy(textArea, name);
    if (textArea.getSelectionCount() > 0) textArea.setSelectedText("");
  }

  /**
   * Adds the selections to what a register holds, after a separator unless it ends in one. With
   * `cut`, deletes them too.
   */
  static append(textArea: TextArea, name: string = CLIPBOARD, separator = "\n", cut = false): void {
    const text = textArea.getSelectedText();
    if (text === null) return;

    const held = Registers.getRegister(name);
    const gap = held === null || held.endsWith(separator) ? "" : separator;
    Registers.setRegister(name, (held ?? "") + gap + text);
    if (cut) textArea.setSelectedText("");
  }

  /**
   * Replaces the selections with a register, or inserts it at the caret: if `vertical`, as a column
   * through the lines below. Throws if it is empty.
   */
  static paste(textArea: TextArea, name: string = CLIPBOARD, vertical = false): void {
    const text = Registers.getRegister(name);
    if (text === null) {
      throw miss(`register ${quoted(name)} is empty; copy or cut something into it first`);
    }

    const { pane } = textArea;
    if (vertical && !pane.hasSelection) insertColumn(pane, text);
    else setSelectedText(pane, text);
  }

  /** A register's text, or null. */
  static getRegister(name: string): string | null {
    return registerFile.own.get(checkRegisterName(name)) ?? registerFile.inherited().get(name) ??
      null;
  }

  /** Puts text in a register. */
  static setRegister(name: string, text: string): void {
    registerFile.own.set(checkRegisterName(name), String(text));
  }

  /** Empties a register that this process has set. */
  static clearRegister(name: string): void {
    registerFile.own.delete(name);
  }

  /** Every register that holds text, by name. */
  static getRegisters(): Map<string, string> {
    return new Map([...registerFile.inherited(), ...registerFile.own]);
  }
}
