// The door to this folder: running jEdit's own macros.
import { setScriptCompiler } from "../editor/search_settings.ts";
import type { View } from "../editor/view.ts";
import { miss } from "../errors.ts";
import { absolute, join, shortPath } from "../io/paths.ts";
import { namesIn } from "../io/system.ts";
import { Interpreter, Scripts } from "./interpreter.ts";
import { scopeFor } from "./jedit/editor.ts";
import { Scope } from "./scope.ts";
import { parse } from "./syntax/parser.ts";
import { Boxed, JavaArray, show } from "./values.ts";

/** The global variables of the macro that is running in a view, which its replacements see. */
const globals = new WeakMap<View, Scope>();

/** The scripts in the settings' `startup` folder, where people keep what their macros share. */
function startupScripts(view: View): string[] {
  const settings = view.editor.getSettingsDirectory();
  if (settings === null) return [];

  const folder = join(settings, "startup");
  return namesIn(folder).filter((name) => name.endsWith(".bsh")).map((name) => join(folder, name));
}

/** Returns the errors that the macro showed. */
function run(view: View, scripts: Scripts, path: string, args: readonly string[]): string[] {
  const global = scopeFor(view, null);
  global.set("args", new JavaArray("String", args.map((one) => new Boxed(one))));
  const scope = new Scope(global);
  scope.set("scriptPath", path);

  const interpreter = new Interpreter(view, scripts);
  const { history } = view.getBuffer().file.document;
  const { depth } = history.compound;
  globals.set(view, global);
  try {
    for (const startup of startupScripts(view)) interpreter.run(scripts.read(startup), global);
    interpreter.run(scripts.read(path), scope);
  } finally {
    globals.delete(view);
    // A macro that fails or returns early may leave a compound edit open.
    while (history.compound.depth > depth) history.end();
  }
  return interpreter.complaints;
}

/**
 * Reads a macro once, to run it on many buffers. Showing an error is how a macro declines, so one
 * that does and leaves the text alone is a miss.
 */
export function loadMacro(given: string): (view: View, args: readonly string[]) => void {
  const path = absolute(given);
  const scripts = new Scripts();
  scripts.read(path);

  return (view, args) => {
    const { document } = view.getBuffer().file;
    const { version } = document;
    const complaints = run(view, scripts, path, args);
    if (complaints.length > 0 && document.version === version) {
      throw miss(`${shortPath(path)} showed an error, and changed nothing`);
    }
  };
}

setScriptCompiler((view, code) => {
  const script = parse(code, "the replacement");
  const interpreter = new Interpreter(view, new Scripts());
  const outer = scopeFor(view, globals.get(view) ?? null);
  return (groups) => {
    for (const [number, text] of groups.entries()) {
      if (text === null) outer.unset(`_${number}`);
      else outer.set(`_${number}`, new Boxed(text));
    }
    const value = interpreter.run(script, outer);
    return value === null || value === undefined ? null : show(value);
  };
});

/**
 * Runs macros written for jEdit, recorded or by hand.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const path = Deno.makeTempFileSync({ suffix: ".bsh" });
 * Deno.writeTextFileSync(path, 'textArea.setSelectedText("half of 7 is " + 7 / 2);');
 *
 * const view = createEditor({ settings: null }).getActiveView();
 * BeanShell.runScript(view, path);
 * console.log(view.getBuffer().getText()); // half of 7 is 3
 * Deno.removeSync(path);
 * ```
 */
export class BeanShell {
  private constructor() {}

  /**
   * Runs the macro in a file, with `view`, `editPane`, `textArea` and `buffer` in scope. Any failure
   * is a `JedError` that names the file and line; edits made before it stay, unsaved.
   */
  static runScript(view: View, path: string): void {
    run(view, new Scripts(), absolute(path), []);
  }
}
