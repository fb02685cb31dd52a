// The editor, its view, and its dialogs, as a macro sees them.
import { action, type EditAction } from "../../editor/actions.ts";
import type { DockableWindowManager } from "../../editor/dockables.ts";
import type { EditPane } from "../../editor/edit_pane.ts";
import { GUIUtilities } from "../../editor/gui_utilities.ts";
import type { JEdit } from "../../editor/jedit.ts";
import { Macros } from "../../editor/macros.ts";
import { Registers } from "../../editor/registers.ts";
import type { StatusBar } from "../../editor/status_bar.ts";
import type { TextArea } from "../../editor/text_area.ts";
import type { View } from "../../editor/view.ts";
import { badInput, quoted } from "../../errors.ts";
import { endOfLine } from "../../selection/motions.ts";
import { Selection } from "../../selection/selection.ts";
import { isBlank } from "../../syntax/folds.ts";
import { messageArgument } from "../java/format.ts";
import type { Host } from "../java/lang.ts";
import { Scope } from "../scope.ts";
import { forwarded, harmless, javaClass } from "../signatures.ts";
import { Instance, type JavaClass, show, type Value } from "../values.ts";
import { actionNamed } from "./actions.ts";
import { BUFFER } from "./buffer.ts";
import { COMPONENT, TEXT_AREA } from "./text_area.ts";

const PACKAGE = "org.gjt.sp.jedit";

const EDIT_PANE = javaClass<EditPane>(`${PACKAGE}.EditPane`, {
  extends: COMPONENT,
  methods: forwarded<EditPane>([
    "View getView()",
    "JEditTextArea getTextArea()",
    "Buffer getBuffer()",
    "void setBuffer(Buffer, boolean?)",
    "void focusOnTextArea()",
    "void nextBuffer()",
    "void prevBuffer()",
    "void recentBuffer()",
    "void addMarker()",
    "void goToNextMarker(boolean)",
    "void goToPrevMarker(boolean)",
    "void goToMarker(char, boolean)",
    "void swapMarkerAndCaret(char)",
  ]),
});

const VIEW = javaClass<View>(`${PACKAGE}.View`, {
  extends: COMPONENT,
  methods: {
    ...forwarded<View>([
      "JEditTextArea getTextArea()",
      "EditPane getEditPane()",
      "EditPane[] getEditPanes()",
      "Buffer[] getBuffers()",
      "Buffer getBuffer()",
      "void setBuffer(Buffer)",
      "EditPane goToBuffer(Buffer)",
      "void unsplitCurrent()",
      "void unsplit()",
      "void nextTextArea()",
      "void prevTextArea()",
      "StatusBar getStatus()",
      "DockableWindowManager getDockableWindowManager()",
    ]),
    ...harmless("showWaitCursor()", "hideWaitCursor()", "toFront()", "closeAllMenus()"),
    "InputHandler getInputHandler()": (view) => view,
    "EditPane splitHorizontally()": (view) => {
      view.splitHorizontally();
      return view.getEditPane();
    },
    "EditPane splitVertically()": (view) => {
      view.splitVertically();
      return view.getEditPane();
    },
  },
});

/** The variables that jEdit gives every script. */
export function scopeFor(view: View, parent: Scope | null): Scope {
  const scope = new Scope(parent);
  scope.set("view", new Instance(VIEW, view));
  scope.set("editPane", new Instance(EDIT_PANE, view.getEditPane()));
  scope.set("textArea", new Instance(TEXT_AREA, view.getTextArea()));
  scope.set("buffer", new Instance(BUFFER, view.getBuffer()));
  return scope;
}

/** The last action is the macro's own run, which is never a repeat. */
const INPUT_HANDLER = javaClass<View>(`${PACKAGE}.gui.InputHandler`, {
  methods: {
    "EditAction getLastAction()": () => action("run", "Run a macro", () => {}),
    "int getLastActionCount()": () => 1,
    "int getRepeatCount()": () => 1,
    "void invokeAction(String)": (view, name: string) =>
      actionNamed(view.editor, name).invoke(view),
    "void invokeAction(EditAction)": (view, given: EditAction) => given.invoke(view),
  },
});

const JEDIT = javaClass<JEdit>(`${PACKAGE}.jEdit`, {
  methods: {
    ...forwarded<JEdit>([
      "View getActiveView()",
      "Buffer openFile(View|null, String)",
      "Buffer openFile(EditPane, String)",
      "Buffer openTemporary(View|null, String|null, String, boolean)",
      "void commitTemporary(Buffer)",
      "Buffer newFile(View|null, String?)",
      "Buffer newFile(EditPane, String?)",
      "boolean closeBuffer(View|null, Buffer)",
      "void closeBuffer(EditPane, Buffer)",
      "void _closeBuffer(View|null, Buffer)",
      "void reloadAllBuffers(View|null, boolean)",
      "void saveAllBuffers(View|null, boolean?)",
      "boolean closeAllBuffers(View|null)",
      "Buffer[] getBuffers()",
      "Buffer getFirstBuffer()",
      "Buffer getLastBuffer()",
      "int getBufferCount()",
      "Buffer getBuffer(String)",
      "String getProperty(String, String|null?)",
      "void setProperty(String, String|null)",
      "void unsetProperty(String)",
      "void setTemporaryProperty(String, String|null)",
      "boolean getBooleanProperty(String, boolean?)",
      "void setBooleanProperty(String, boolean)",
      "int getIntegerProperty(String, int?)",
      "void setIntegerProperty(String, int)",
      "void saveSettings()",
      "void exit(View|null, boolean)",
      "String getVersion()",
      "String getJEditHome()",
      "String getSettingsDirectory()",
      "Mode[] getModes()",
      "Mode getMode(String)",
    ]),
    ...harmless("propertiesChanged()"),
    "String getProperty(String, Object[])": (editor, name: string, values: Value[]) =>
      editor.getProperty(name, values.map(messageArgument)),
    "void resetProperty(String)": (editor, name: string) => editor.unsetProperty(name),
    "View getFirstView()": (editor) => editor.getActiveView(),
    "View[] getViews()": (editor) => [editor.getActiveView()],
    "int getViewCount()": () => 1,
    "EditAction getAction(String)": actionNamed,
    // None of jEdit's plugins is ever loaded.
    "Object getPlugin(String, boolean?)": () => null,
  },
});

const BUTTONS = {
  YES_NO_OPTION: Macros.YES_NO_OPTION,
  YES_NO_CANCEL_OPTION: Macros.YES_NO_CANCEL_OPTION,
  OK_CANCEL_OPTION: Macros.OK_CANCEL_OPTION,
  YES_OPTION: Macros.YES_OPTION,
  OK_OPTION: Macros.YES_OPTION,
  NO_OPTION: Macros.NO_OPTION,
  CANCEL_OPTION: Macros.CANCEL_OPTION,
  CLOSED_OPTION: -1,
};

const ICONS = {
  PLAIN_MESSAGE: -1,
  ERROR_MESSAGE: 0,
  INFORMATION_MESSAGE: 1,
  WARNING_MESSAGE: 2,
  QUESTION_MESSAGE: 3,
};

/** A dialog's first argument is the window to show it over, and does not matter. */
type Over = Value;

const say = ({ view }: Host, _: Over, text: string | null): void => Macros.message(view, `${text}`);

function complain({ view, complaints }: Host, _: Over, text: string | null): void {
  Macros.error(view, `${text}`);
  complaints.push(`${text}`);
}

const ask = ({ view }: Host, _: Over, question: string | null, fallback?: Value): string | null =>
  Macros.input(
    view,
    question ?? "Input:",
    fallback === null || fallback === undefined ? null : show(fallback),
  );

const confirm = ({ view }: Host, _: Over, question: string | null, buttons: number): number =>
  Macros.confirm(view, question ?? "Go on?", buttons);

function runScript(host: Host, view: View, path: string): void {
  const scope = scopeFor(view, host.scope.global);
  scope.set("scriptPath", path);
  host.source(path, scope);
}

const MACROS = javaClass<Host>(`${PACKAGE}.Macros`, {
  methods: {
    "void message(Object, String|null)": say,
    "void error(Object, String|null)": complain,
    "String input(Object, String|null, Object?)": ask,
    "int confirm(Object, String|null, int, int?)": confirm,
    "void runScript(View, String, boolean)": runScript,
  },
});

function choose(host: Host, question: string, choices: Value[] | null, fallback: Value): Value {
  const listed = choices ? ` (${choices.map(show).join(", ")})` : "";
  const answer = ask(host, null, question + listed, fallback);
  if (answer === null || choices === null) return answer;

  const choice = choices.find((one) => show(one) === answer);
  if (choice === undefined) throw badInput(`${quoted(answer)} is none of the choices${listed}`);
  return choice;
}

/** Only its ready-made dialogs, which are questions like those of `Macros`. */
const OPTION_PANE = javaClass<Host>("javax.swing.JOptionPane", {
  constants: { ...BUTTONS, ...ICONS },
  methods: {
    "void showMessageDialog(Object, CharSequence, String?, int?)": (
      host,
      over: Over,
      text: string,
      _title?: string,
      icon?: number,
    ) => (icon === ICONS.ERROR_MESSAGE ? complain : say)(host, over, text),
    "String showInputDialog(String, Object?)": (host, question: string, fallback?: Value) =>
      ask(host, null, question, fallback),
    "String showInputDialog(Component|null, String, Object?)": ask,
    "String showInputDialog(Object, String, String|null, int)": (host, _: Over, text: string) =>
      ask(host, null, text),
    "Object showInputDialog(Object, String, String|null, int, Object, Object[]|null, Object)": (
      host,
      ...[, question, , , , choices, fallback]: [
        Over,
        string,
        string,
        number,
        Value,
        Value[],
        Value,
      ]
    ) => choose(host, question, choices, fallback),
    "int showConfirmDialog(Object, String, String?, int?, int?)": (
      host,
      over: Over,
      question: string,
      _title?: string,
      buttons: number = BUTTONS.YES_NO_CANCEL_OPTION,
    ) => confirm(host, over, question, buttons),
  },
});

const argumentsOf = (values: Value[] | null): unknown[] | null =>
  values && values.map(messageArgument);

const GUI_UTILITIES = javaClass<Host>(`${PACKAGE}.GUIUtilities`, {
  methods: {
    ...harmless("requestFocus(Object, Object)"),
    "void message(Object, String, Object[]|null)": (host, _: Over, name: string, all: Value[]) =>
      GUIUtilities.message(host.view, name, argumentsOf(all)),
    "void error(Object, String, Object[]|null)": (host, _: Over, name: string, all: Value[]) => {
      GUIUtilities.error(host.view, name, argumentsOf(all));
      host.complaints.push(name);
    },
    "String input(Object, String, Object)": (host, _: Over, name: string, fallback: Value) =>
      GUIUtilities.input(host.view, name, fallback === null ? null : show(fallback)),
    "String input(Object, String, Object[]|null, Object)": (
      { view },
      _: Over,
      name: string,
      all: Value[],
      fallback: Value,
    ) =>
      GUIUtilities.input(view, name, argumentsOf(all), fallback === null ? null : show(fallback)),
    "int confirm(Object, String, Object[]|null, int, int)": (
      { view },
      _: Over,
      name: string,
      all: Value[],
      buttons: number,
    ) => GUIUtilities.confirm(view, name, argumentsOf(all), buttons),
  },
});

const BEAN_SHELL = javaClass<Host>(`${PACKAGE}.BeanShell`, {
  methods: {
    "Object getNameSpace()": ({ scope }) => scope.global,
    "Object eval(View, NameSpace, String)": (host, view: View, where: Scope, code: string) =>
      host.evaluate(code, scopeFor(view, where)),
    "void evalSelection(View, TextArea)": (host, view: View, area: TextArea) => {
      const value = host.evaluate(area.getSelectedText() ?? "", scopeFor(view, host.scope.global));
      if (value !== undefined && value !== null) area.setSelectedText(show(value));
    },
    "void runScript(View, String, Object, boolean)": runScript,
  },
});

/** Cuts the rest of the caret's line, and its end too where that rest is blank. */
function killLine({ view }: Host): void {
  const area = view.getTextArea();
  const { caret, text } = area.pane;
  const lineEnd = endOfLine(text, caret);
  const end = isBlank(text.slice(caret, lineEnd)) ? Math.min(lineEnd + 1, text.length) : lineEnd;
  area.setSelection(new Selection.Range(caret, end));
  Registers.cut(area);
}

/** Of the helpers of jEdit's Emacs keymap, the one that a bundled macro calls. */
const EMACS_UTIL = javaClass<Host>("org.jedit.keymap.EmacsUtil", {
  methods: { "void emacsKillLine()": killLine },
});

/** Classes whose methods act on the editor that runs the macro, and the state of each. */
export const SHARED_OBJECTS: ReadonlyMap<JavaClass, (host: Host) => unknown> = new Map([
  [JEDIT, ({ view }: Host): unknown => view.editor],
  ...[MACROS, OPTION_PANE, GUI_UTILITIES, BEAN_SHELL, EMACS_UTIL].map((type) =>
    [type, (host: Host) => host] as const
  ),
]);

export const EDITOR_CLASSES: readonly JavaClass[] = [
  ...SHARED_OBJECTS.keys(),
  VIEW,
  EDIT_PANE,
  INPUT_HANDLER,
  javaClass(`${PACKAGE}.gui.DockableWindowManager`, {
    methods: forwarded<DockableWindowManager>([
      "void showDockableWindow(String)",
      "void addDockableWindow(String)",
      "void hideDockableWindow(String)",
      "void removeDockableWindow(String)",
      "void toggleDockableWindow(String)",
      "boolean isDockableWindowVisible(String)",
    ]),
  }),
  javaClass(`${PACKAGE}.EditAction`, {
    methods: forwarded<EditAction>(["String getName()", "String getLabel()", "void invoke(View)"]),
  }),
  javaClass(`${PACKAGE}.gui.StatusBar`, {
    methods: forwarded<StatusBar>([
      "void setMessage(String|null)",
      "void setMessageAndClear(String)",
    ]),
  }),
];
