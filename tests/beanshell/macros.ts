// What the tests of BeanShell share.
import { BeanShell, createEditor } from "../../mod.ts";
import { keepingSearchSettings } from "../../src/editor/search_settings.ts";
import { Sandbox } from "../support.ts";

/** Where Debian's jedit package puts its macros. They are GPL, so none is copied here. */
export const BUNDLED = "/usr/share/jedit/macros";

export const hasBundled = (() => {
  try {
    return Deno.statSync(BUNDLED).isDirectory;
  } catch {
    return false;
  }
})();

/** Lets a script report a value with `r(value)`. It ends no line, so line numbers hold. */
const REPORTER = 'void r(x) { buffer.insert(buffer.getLength(), x + "|"); } ';

/** Runs `script` as m.bsh on an empty a.txt, and returns the buffer's text. */
export function textAfter(script, { files = {}, answers = [] } = {}) {
  using box = new Sandbox({ "a.txt": "", "m.bsh": REPORTER + script, ...files });
  using _search = keepingSearchSettings();
  const jEdit = createEditor({ settings: null, answers });
  const view = jEdit.getActiveView();
  const buffer = jEdit.openFile(view, box.path("a.txt"));
  BeanShell.runScript(view, box.path("m.bsh"));
  return buffer.getText();
}
