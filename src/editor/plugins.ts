import { badInput, causeOf } from "../errors.ts";
import { baseName } from "../io/paths.ts";
import {
  listOf,
  matching,
  optional,
  record,
  type Shape,
  shaped,
  ShapeError,
  string,
} from "../shape.ts";
import type { ModeDefinition } from "../syntax/mode.ts";
import { checkedMode } from "../syntax/user_modes.ts";
import type { MacroContext } from "./macros.ts";
import { importDefault } from "./user_code.ts";

/**
 * A command that a plugin adds. It is an action: it takes a file and the output flags.
 *
 * ```ts
 * const stamp: PluginCommand = {
 *   name: "stamp",
 *   summary: "Insert today's date",
 *   run: ({ textArea }) => textArea.setSelectedText(new Date().toDateString()),
 * };
 * ```
 */
export interface PluginCommand {
  /** Its name, in kebab case. */
  readonly name: string;
  /** What it does, in a line. */
  readonly summary: string;
  /** The names of its operands, whose values arrive as `args`. */
  readonly operands?: readonly string[];
  /** Does the work. */
  run(context: MacroContext): void | Promise<void>;
}

/**
 * The default export of a module in the `plugins` folder of the settings.
 *
 * ```ts
 * const plugin: Plugin = { panels: { size: ({ buffer }) => `${buffer.getLength()}` } };
 * ```
 */
export interface Plugin {
  /** Its name; the file's name by default. */
  readonly name?: string;
  /** What it is for, in a line. */
  readonly description?: string;
  /** Commands to add. */
  readonly commands?: readonly PluginCommand[];
  /** Modes to add. */
  readonly modes?: readonly ModeDefinition[];
  /** Panels to add, each a function that gives its text. */
  readonly panels?: Readonly<Record<string, (context: MacroContext) => string>>;
}

/**
 * A loaded plugin.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const plugins: EditPlugin[] = await createEditor({ settings: null }).loadPlugins();
 * ```
 */
export interface EditPlugin {
  /** What its module exports. */
  readonly definition: Plugin;
  /** Its name. */
  getName(): string;
  /** Its module's path. */
  getPath(): string;
}

function callable<F>(): Shape<F> {
  return (value, place) => {
    if (typeof value === "function") return value as F;
    throw new ShapeError(place, "a function");
  };
}

export async function loadPlugin(path: string): Promise<EditPlugin> {
  const exported = await importDefault(path);
  try {
    const definition: Plugin = shaped({
      name: optional(string),
      description: optional(string),
      commands: optional(listOf(shaped({
        name: matching(/^[a-z][a-z\d-]*$/, "a name in kebab case"),
        summary: string,
        operands: optional(listOf(string)),
        run: callable<PluginCommand["run"]>(),
      }))),
      modes: optional(listOf((mode) => checkedMode(mode, "it"))),
      panels: optional(record(callable<(context: MacroContext) => string>())),
    })(exported, "plugin");
    const name = definition.name ?? baseName(path).replace(/\.\w+$/, "");
    return { definition, getName: () => name, getPath: () => path };
  } catch (error) {
    throw badInput(`${path}: ${causeOf(error)}`);
  }
}
