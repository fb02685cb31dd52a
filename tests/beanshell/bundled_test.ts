// Whole macros, against what a running jEdit 5.5 made of them.
import assert from "node:assert/strict";
import { BeanShell, createEditor, Registers, Selection } from "../../mod.ts";
import { parse } from "../../src/beanshell/syntax/parser.ts";
import { keepingSearchSettings } from "../../src/editor/search_settings.ts";
import { readLines, ROOT, Sandbox } from "../support.ts";
import { BUNDLED, hasBundled } from "./macros.ts";

function open(box, { file, text, props = {}, answers }) {
  box.write(file, text);
  const jEdit = createEditor({ settings: null, answers });
  const view = jEdit.getActiveView();
  const buffer = jEdit.openFile(view, box.path(file));
  for (const [name, value] of Object.entries(props)) buffer.setStringProperty(name, String(value));
  return { view, buffer, textArea: view.getTextArea() };
}

function assertAgrees(box, one) {
  using _search = keepingSearchSettings();
  const { view, buffer, textArea } = open(box, one);
  for (const [step, value] of one.steps) {
    if (step === "script") box.write("script.bsh", value);
    if (step === "script") BeanShell.runScript(view, box.path("script.bsh"));
    else if (step === "macro") BeanShell.runScript(view, `${BUNDLED}/${value}`);
    else if (value.range) textArea.addToSelection(new Selection.Range(...value.range));
    else textArea.setCaretPosition(value);
  }

  const got = {
    id: one.id,
    text: buffer.getText(),
    caret: textArea.getCaretPosition(),
    selections: textArea.getSelection().map((some) => ({
      [some instanceof Selection.Rect ? "rect" : "range"]: [some.getStart(), some.getEnd()],
    })),
  };
  // Some cases give only the text.
  const { text, caret = got.caret, selections = got.selections } = one.expect;
  assert.deepEqual(got, { id: one.id, text, caret, selections });
}

const groups = Map.groupBy(readLines("beanshell_macros.jsonl"), ({ id }) => id.split("/")[1]);

for (const [name, cases] of groups) {
  const needsJEdit = cases[0].steps.some(([step]) => step === "macro");
  Deno.test(`as jEdit: ${name}`, { ignore: needsJEdit && !hasBundled }, () => {
    using box = new Sandbox();
    for (const one of cases) {
      // The manual gives the reasons. Each such case is checked to differ still.
      if (one.differs) assert.throws(() => assertAgrees(box, one), Error, one.id);
      else assertAgrees(box, one);
    }
  });
}

function bundledMacros() {
  return [...Deno.readDirSync(BUNDLED)].flatMap(({ name: folder }) =>
    [...Deno.readDirSync(`${BUNDLED}/${folder}`)]
      .filter(({ name }) => name.endsWith(".bsh"))
      .map(({ name }) => ({ name: name.slice(0, -4), path: `${BUNDLED}/${folder}/${name}` }))
  );
}

Deno.test("every bundled macro parses", { ignore: !hasBundled }, () => {
  for (const { path } of bundledMacros()) {
    assert.notEqual(parse(Deno.readTextFileSync(path), path).length, 0, path);
  }
});

function runs({ name, path }) {
  using box = new Sandbox({ "other.txt": "x\n" });
  // These two take the selection for code or a path, and the others work on a class.
  const texts = { Evaluate_Buffer_in_BeanShell: "1 + 1;", Insert_Selection: box.path("other.txt") };
  const text = texts[name] ?? "class A {\n  int a;\n\n  int b;\n}\n";
  const { view, textArea } = open(box, { file: "A.java", text, answers: ["2"] });
  Registers.setRegister("$", "x");
  textArea.setCaretPosition(texts[name] ? 0 : 12);
  textArea.goToEndOfLine(true);
  try {
    BeanShell.runScript(view, path);
    return true;
  } catch (error) {
    assert.match(error.message, /\.bsh:\d+: (?:jed|there is no method)/);
    return false;
  }
}

Deno.test("the manual says which bundled macros run", { ignore: !hasBundled }, () => {
  const manual = Deno.readTextFileSync(`${ROOT}/docs/beanshell.md`);
  const all = bundledMacros();
  const stopped = all.filter((macro) => !runs(macro)).map(({ name }) => name);
  assert.match(manual, new RegExp(`${all.length - stopped.length} of its ${all.length} `));
  assert.deepEqual(stopped.filter((name) => !manual.includes(name)), []);
});
