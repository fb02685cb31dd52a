import assert from "node:assert/strict";
import { JedError } from "../../mod.ts";
import { readLines } from "../support.ts";
import { textAfter } from "./macros.ts";

Deno.test("the language and its classes give what jEdit 5.5 gives", () => {
  for (const { script, text } of readLines("beanshell_language.jsonl")) {
    assert.deepEqual({ script, text: textAfter(script) }, { script, text });
  }
});

Deno.test("Java that jEdit refuses or gets wrong has Java's meaning", () => {
  for (
    const [script, text] of [
      ['r(String.format("%d-%s", 1, "a")); r(Arrays.asList("a", "b"));', "1-a|[a, b]|"],
      ["Map<String, List<int[]>> m = new HashMap<>(); r(m);", "{}|"],
      ["int a[] = {1, 2,}; r(a.length + 0xFFFFFFFF);", "1|"],
      ['b = true; b &= false; d = 1.5; d++; r(b + " " + d);', "false 2.5|"],
      ['f() { try { return 1; } finally { r("last"); } } r(f());', "last|1|"],
      ['r(new org.gjt.sp.util.ReverseCharSequence("a😀"));', "😀a|"],
    ]
  ) assert.equal(textAfter(script), text);
});

function assertFails(script, message, options) {
  assert.throws(() => textAfter(script, options), (error) => {
    assert.ok(error instanceof JedError, script);
    assert.match(error.message, message);
    assert.equal(error.exitCode, 2);
    return true;
  });
}

Deno.test("bad syntax is an error with its line", () => {
  assertFails("a = 1;\nb = 2\nc = 3;", /m\.bsh:3: expected ';', not 'c'/);
  assertFails('/* one\r\ntwo */\r\ns = "open;', /m\.bsh:3: this string is not closed/);
  assertFails("\n/* open", /m\.bsh:2: this comment is not closed/);
  assertFails("if (true) {\nr(1);", /m\.bsh:2: expected '}', not the end/);
  assertFails('s = "\\d";', /m\.bsh:1: \\d is not an escape/);
  assertFails("c = 'ab';", /not one character/);
  assertFails("n = 2147483648;", /too large for an int/);
});

Deno.test("a failure names the line where it happened", () => {
  assertFails("f() {\n  return 1 / 0;\n}\nf();", /m\.bsh:2: ArithmeticException: \/ by zero/);
  assertFails("f() {\n  return 1;\n}\nx = f() / 0;", /m\.bsh:4: ArithmeticException/);
  assertFails('"a"\n  .trim()\n  .nope();', /m\.bsh:3: .*String has no method nope\(\)/);
  assertFails('try {\n  throw new Error("e");\n} finally {\n  r(1);\n}', /m\.bsh:2: Error: e/);
  assertFails("\nbuffer.getLineText(7);", /m\.bsh:2: ArrayIndexOutOfBoundsException: line 7/);
  assertFails('\neval("1 +");', /m\.bsh:2: eval:1: expected an expression/);
  assertFails('source(dirname(scriptPath) + "/b.bsh");', /b\.bsh:2: there is no method g\(int\)/, {
    files: { "b.bsh": "\ng(1);" },
  });
});

Deno.test("values that do not fit are errors, not guesses", () => {
  assertFails('r("a" + typo);', /typo is not defined/);
  assertFails("f() {} x = f();", /f\(\) gives no value/);
  assertFails("int i = 1; i = 1.5;", /expected int, not double/);
  assertFails("final int i = 1; i = 2;", /i is final/);
  assertFails("if (1) r(1);", /must be a boolean, not int/);
  assertFails('r("a" < "b");', /< does not apply to String and String/);
  assertFails("r(1.5 << 1);", /<< does not apply to double and int/);
  assertFails("buffer.insert(0, 5);", /no method insert\(int, int\); it has insert\(/);
  assertFails("textArea.deleteLine(true);", /no method deleteLine\(boolean\)/);
  assertFails("break;", /not in a loop/);
});

Deno.test("what jed lacks is named, and no catch hides it", () => {
  for (
    const [code, name] of [
      ["new JDialog();", /no class JDialog/],
      ["new javax.swing.JFrame();", /no class javax\.swing\.JFrame/],
      ["Runtime.getRuntime();", /no class Runtime/],
      ['new FileWriter("a.txt");', /no class FileWriter/],
      ['new File("a.txt").delete();', /File has no method delete\(\)/],
      ['exec("true");', /runs no programs/],
      ["class A {}", /no class declarations/],
      ['"a".matches("\\\\Ga");', /no \\G/],
      ['String.format("%tY", 1L);', /no %t/],
    ]
  ) assertFails(`try { ${code} } catch (Throwable e) {}`, name);
});

Deno.test("a macro reaches nothing of JavaScript's, and nothing internal", () => {
  const owners = [
    "buffer",
    "textArea",
    "view",
    "jEdit",
    "Math",
    '"a"',
    "new int[0]",
    "new Vector()",
  ];
  for (const owner of owners) {
    for (const member of ["constructor", "__proto__", "prototype", "pane", "editor", "workspace"]) {
      assertFails(`x = ${owner}.${member};`, /has no field/);
      assertFails(`${owner}.${member}();`, /has no method/);
    }
  }
  assertFails("x = buffer.file.document;", /File has no field document/);
  assertFails("textArea.release();", /has no method/);
  assertFails("x = Deno.env;", /no class Deno/);
  assertFails("constructor();", /there is no method constructor/);
});

Deno.test("nesting, recursion and arrays have limits", () => {
  assertFails("f() { f(); } try { f(); } catch (Throwable e) {}", /m\.bsh:1: .*nest/);
  assertFails("source(scriptPath);", /nest/);
  assertFails(`x = ${"(".repeat(5000)}1${")".repeat(5000)};`, /nested over 200 deep/);
  assertFails("{".repeat(5000), /nested over 200 deep/);
  assertFails(`x = ${"-".repeat(5000)}1;`, /nested over 200 deep/);
  assertFails(`x = 1${" + 1".repeat(50_000)};`, /nests too deeply/);
  assertFails("x = new int[100000][100000];", /at most \d+ items/);
});

Deno.test("a macro may be in an old encoding, or have a byte-order mark", () => {
  const script = 'source(dirname(scriptPath) + "/b.bsh");';
  const latin1 = [...'r("é");'].map((sign) => sign.charCodeAt(0));
  assert.equal(textAfter(script, { files: { "b.bsh": latin1 } }), "é|");
  assert.equal(textAfter(script, { files: { "b.bsh": '\ufeffr("é");' } }), "é|");
});

Deno.test("the caret follows edits to a buffer that the macro has made", () => {
  const script = 'jEdit.newFile(view).insert(0, "ab"); r(textArea.getCaretPosition());';
  assert.equal(textAfter(script), "2|");
});

Deno.test("dialogs take the prepared answers", () => {
  const script = `
    r(Macros.input(null, "a?"));
    r(Macros.confirm(view, "b?", JOptionPane.YES_NO_OPTION) == JOptionPane.NO_OPTION);
    r(JOptionPane.showInputDialog(view, "c?", "title", JOptionPane.QUESTION_MESSAGE));
    r(JOptionPane.showInputDialog(view, "d?", "title", 3, null, new Object[] {1, 2}, 1) + 1);
    r(GUIUtilities.input(view, "e", null));`;
  assert.equal(textAfter(script, { answers: ["A", "no", "C", "2", "E"] }), "A|true|C|3|E|");
});

Deno.test("a search refuses groups that an atomic group would renumber", () => {
  const script = `SearchAndReplace.setRegexp(true);
    SearchAndReplace.setSearchString("(?>a+)(b)");
    SearchAndReplace.replaceAll(view);`;
  assertFails(script, /m\.bsh:3: .*atomic/);
});

Deno.test("a copy of a sorted set or map keeps its order", () => {
  const script = `s = new TreeSet(Collections.reverseOrder()); s.add("a"); s.add("b");
    m = new TreeMap(Collections.reverseOrder()); m.put(1, 1); m.put(2, 2);
    r(new TreeSet(s)); r(s.clone()); r(new TreeMap(m)); r(new TreeSet(new ArrayList(s)));`;
  assert.equal(textAfter(script), "[b, a]|[b, a]|{2=2, 1=1}|[a, b]|");
});

Deno.test("setDirty cannot hide a file's edits", () => {
  assert.throws(() => textAfter("r(1); buffer.setDirty(false);"), /m\.bsh:1: jed's setDirty/);
});
