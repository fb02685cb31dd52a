import { Macros } from "./macros.ts";
import type { View } from "./view.ts";

function textOf(view: View | null, name: string, args: readonly unknown[] | null): string {
  const editor = view?.editor;
  const property = `${name}.message`;
  const text = args ? editor?.getProperty(property, args) : editor?.getProperty(property);
  return text ?? [name, ...args ?? []].join(" ");
}

/**
 * The messages and questions of `Macros`, with their text in the property `NAME.message` and `args`
 * in place of its `{0}`, `{1}` and so on. With no such property or no view, the name and the
 * arguments are the text.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const jEdit = createEditor({ settings: null, answers: ["2.0"] });
 * jEdit.setProperty("release.message", "Version of {0}:");
 * console.log(GUIUtilities.input(jEdit.getActiveView(), "release", ["jed"], null)); // 2.0
 * ```
 */
export class GUIUtilities {
  private constructor() {}

  /** Writes a message to stderr. */
  static message(view: View | null, name: string, args: readonly unknown[] | null = null): void {
    Macros.message(view, textOf(view, name, args));
  }

  /** Writes an error to stderr. The macro goes on. */
  static error(view: View | null, name: string, args: readonly unknown[] | null = null): void {
    Macros.error(view, textOf(view, name, args));
  }

  /** Asks for a line of text. Null where the user gives up. */
  static input(view: View | null, name: string, fallback?: unknown): string | null;
  /** Asks for a line of text, with arguments in the question. */
  static input(
    view: View | null,
    name: string,
    args: readonly unknown[] | null,
    fallback: unknown,
  ): string | null;
  static input(view: View | null, name: string, ...rest: unknown[]): string | null {
    const args = rest.length > 1 ? rest[0] as unknown[] | null : null;
    return Macros.input(view, textOf(view, name, args), rest.at(-1)?.toString());
  }

  /** Asks with the buttons of `Macros.confirm`, and answers as that does. */
  static confirm(
    view: View | null,
    name: string,
    args: readonly unknown[] | null,
    buttons: number,
    _type?: number,
  ): number {
    return Macros.confirm(view, textOf(view, name, args), buttons);
  }
}
