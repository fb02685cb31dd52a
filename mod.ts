/**
 * jEdit's macro API, with no window. Importing it needs no permission and does nothing.
 *
 * ```ts
 * import { createEditor, Selection } from "./mod.ts";
 *
 * const jEdit = createEditor({ settings: null });
 * const view = jEdit.getActiveView();
 * const buffer = jEdit.newFile(view);
 * buffer.setMode("python");
 * buffer.insert(0, "x = 1\n");
 * view.getTextArea().addToSelection(new Selection.Range(0, 5));
 * view.getTextArea().lineComment();
 * console.log(buffer.getText()); // # x = 1
 * ```
 *
 * @module
 */
import { createEditor, type JEdit } from "./src/editor/jedit.ts";

export { createEditor };
export type { EditorOptions, JEdit } from "./src/editor/jedit.ts";
export { BeanShell } from "./src/beanshell/beanshell.ts";
export type { Marker } from "./src/buffer/markers.ts";
export type { EditAction } from "./src/editor/actions.ts";
export { Buffer, type Position } from "./src/editor/buffer.ts";
export { Abbrevs, CompleteWord } from "./src/editor/completion.ts";
export { type Conversion, convert } from "./src/editor/convert.ts";
export type { DockableWindowManager } from "./src/editor/dockables.ts";
export type { EditPane } from "./src/editor/edit_pane.ts";
export { Ensure } from "./src/editor/ensure.ts";
export {
  AllBufferSet,
  BufferListSet,
  CurrentBufferSet,
  DirectoryListSet,
  SearchFileSet,
} from "./src/editor/file_sets.ts";
export { GUIUtilities } from "./src/editor/gui_utilities.ts";
export { HistoryModel } from "./src/editor/history_model.ts";
export { Keys } from "./src/editor/keys.ts";
export { type MacroContext, Macros } from "./src/editor/macros.ts";
export { MiscUtilities } from "./src/editor/misc_utilities.ts";
export type { EditPlugin, Plugin, PluginCommand } from "./src/editor/plugins.ts";
export { Registers } from "./src/editor/registers.ts";
export { SearchAndReplace } from "./src/editor/search_and_replace.ts";
export { Segment } from "./src/editor/segment.ts";
export { StandardUtilities } from "./src/editor/standard_utilities.ts";
export type { StatusBar } from "./src/editor/status_bar.ts";
export { type SymbolInfo, Symbols } from "./src/editor/symbols.ts";
export { TextArea } from "./src/editor/text_area.ts";
export { TextUtilities } from "./src/editor/text_utilities.ts";
export type { View } from "./src/editor/view.ts";
export { JedError } from "./src/errors.ts";
export type { Color, Font } from "./src/props/values.ts";
export { type Lines, Selection } from "./src/selection/selection.ts";
export type { IndentRules, LexerRule, Mode, ModeDefinition } from "./src/syntax/mode.ts";

/**
 * An editor with the user's settings, which it reads on first use.
 *
 * ```ts
 * console.log(jEdit.getBufferCount()); // 0
 * ```
 */
export const jEdit: JEdit = createEditor();

export default jEdit;
