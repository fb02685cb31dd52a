import assert from "node:assert/strict";
import { createEditor, JedError, Selection } from "../../mod.ts";
import { Places } from "../../src/commands/address/places.ts";
import { LINES, POS } from "../../src/commands/address/syntax.ts";
import { splitScript } from "../../src/commands/words/script.ts";
import { hashOf } from "../../src/io/fingerprint.ts";
import { parseProperties } from "../../src/props/properties_file.ts";
import { Checkout } from "../../src/session/checkout.ts";
import { parseSession } from "../../src/session/format.ts";
import { Store } from "../../src/session/store.ts";
import { PIPED } from "../../src/session/target.ts";
import fc from "../fast_check.ts";
import { edit, marked, ROOT, Sandbox } from "../support.ts";

const checkOut = (target) =>
  new Checkout(createEditor({ settings: null }), new Store(null), target);
const fromJson = (json) => checkOut({ kind: "piped", session: parseSession(json, PIPED) });

Deno.test("edits, undo and saves agree with a plain string across trips through JSON", async () => {
  using box = new Sandbox();
  const text = fc.string({ unit: fc.constantFrom("a", "é", " ", "\n") });
  const step = fc.oneof(
    fc.tuple(fc.nat(), fc.nat(4), text),
    fc.constantFrom("undo", "redo", "save"),
  );
  await fc.assert(
    fc.asyncProperty(text, fc.array(step, { maxLength: 10 }), async (start, steps) => {
      box.write("f.txt", `${start}\n`.replaceAll("\n", "\r\n"));
      let checkout = checkOut({ kind: "stored", name: box.path("f.txt") });
      let states = [`${start}\n`];
      let at = 0;
      for (const one of steps) {
        const buffer = checkout.view.getBuffer();
        const textArea = checkout.view.getTextArea();
        if (one === "save") await checkout.save({});
        else if (one === "undo") assert.equal(buffer.undo(textArea), at > 0 && at-- > 0);
        else if (one === "redo") {
          assert.equal(buffer.redo(textArea), at < states.length - 1 && ++at > 0);
        } else {
          const from = one[0] % states[at].length;
          const to = Math.min(from + one[1], states[at].length - 1);
          buffer.file.document.replace(from, to, `x${one[2]}`);
          textArea.addToSelection(new Selection.Range(from, from + 1));
          states = [
            ...states.slice(0, at + 1),
            `${states[at].slice(0, from)}x${one[2]}${states[at++].slice(to)}`,
          ];
        }
        const before = marked(textArea);
        const json = checkout.toPipe();
        checkout[Symbol.dispose]();
        checkout = fromJson(json);
        assert.equal(checkout.view.getBuffer().getText(), states[at]);
        assert.equal(marked(checkout.view.getTextArea()), before);
      }
      await checkout.save({});
      checkout[Symbol.dispose]();
      assert.equal(box.read("f.txt"), states[at].replaceAll("\n", "\r\n"));
    }),
    { numRuns: 300 },
  );
});

const FIXTURES = `${ROOT}/tests/fixtures/v1`;

/** The fixtures were made at /sample; a test moves them to where it runs. */
const fixture = (box, name) =>
  Deno.readTextFileSync(`${FIXTURES}/${name}`).replaceAll("/sample", box.work);

Deno.test("a version 1 session opens whole", async () => {
  using box = new Sandbox({ "file.py": Deno.readFileSync(`${FIXTURES}/file.py`) });
  box.write("s.json", fixture(box, "session.json"));
  assert.equal(await box.ok("jed view --width 60 < s.json"), fixture(box, "view.txt"));
  assert.equal(
    await box.ok("jed text < s.json"),
    "\ufeff# first = 1\r\ndef f():\n    return 'é'\r\nlast = 2\r",
  );
  assert.equal(
    await box.ok("jed redo < s.json | jed text -l 4; jed props get tabSize < s.json"),
    "last = 3\n3\n",
  );
  assert.equal(
    await box.ok("jed goto 4 < s.json | jed paste --register r | jed text -l 4"),
    "def f():last = 2\n",
  );
  await box.ok("jed undo < s.json | jed diff | cmp - /dev/null");
  assert.equal(await box.ok(`jed text < ${FIXTURES}/untitled.json`), "one!\r\ntwo");
});

Deno.test("a version 1 store and its settings open whole, even with the file gone", async () => {
  using box = new Sandbox();
  assert.equal(hashOf("/sample/file.py"), "7ed4eb15f8c62c06ce66b45c55bbe488");
  await box.ok(`cp -r ${FIXTURES}/home "$JED_HOME"`);
  for (const name of box.names(`${box.home}/sessions`)) {
    const moved = `${box.home}/sessions/${hashOf(box.path("file.py"))}${name.slice(32)}`;
    Deno.renameSync(`${box.home}/sessions/${name}`, moved);
    if (name.endsWith(".json")) {
      Deno.writeTextFileSync(moved, fixture(box, `home/sessions/${name}`));
    }
  }
  assert.equal(await box.ok("jed text -l 1,@m file.py"), "# first = 1\nlast = 2\n");
  assert.equal(
    await box.ok(
      "jed props get --global greeting; jed registers; echo x | jed comment --mode jobs -p",
    ),
    "é = 1\nr 'def f():'\n;; x\n",
  );
});

/** Bad input may be refused, but only with an error meant for the user. */
function assertSurvives(read) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof JedError)) throw error;
  }
}

Deno.test("a session with any field damaged is refused, or still works", () => {
  using box = new Sandbox({ "file.py": Deno.readFileSync(`${FIXTURES}/file.py`) });
  const json = fixture(box, "session.json");
  const pathsIn = (value, path) =>
    typeof value === "object" && value
      ? [path, ...Object.keys(value).flatMap((key) => pathsIn(value[key], [...path, key]))]
      : [path];
  const junk = fc.oneof(
    fc.integer({ min: -1, max: 60 }),
    fc.constantFrom(undefined, null, 1e300, 0.5, "", "__proto__", [], {}, [[]], true),
    fc.jsonValue({ maxDepth: 2 }),
  );
  fc.assert(
    fc.property(fc.constantFrom(...pathsIn(JSON.parse(json), []).slice(1)), junk, (path, value) => {
      const session = JSON.parse(json);
      path.slice(0, -1).reduce((part, key) => part[key], session)[path.at(-1)] = value;
      assertSurvives(() => {
        using checkout = fromJson(JSON.stringify(session));
        const buffer = checkout.view.getBuffer();
        while (buffer.undo());
        while (buffer.redo());
        assert.equal(buffer.getText().length, buffer.getLength());
        parseSession(checkout.toPipe(), PIPED);
      });
    }),
    { numRuns: 4000 },
  );
  for (let length = 0; length < json.trimEnd().length; length++) {
    assert.throws(() => parseSession(json.slice(0, length), PIPED), { exitCode: 3 });
  }
});

Deno.test("the parsers of addresses, scripts and properties take any text", () => {
  const { textArea: { pane } } = edit("one\ntwo 😀\n");
  const junk = fc.string({
    unit: fc.constantFrom(..."0129$.@/\\[]()-,:;'\"#=uia* \n\r", "😀", "\ud800"),
    maxLength: 14,
    size: "max",
  });
  fc.assert(
    fc.property(junk, (text) => {
      assertSurvives(() => assert.ok(LINES.read(text).parts.length > 0));
      assertSurvives(() => assert.ok(new Places(pane).offset(POS.read(text)) <= pane.text.length));
      assertSurvives(() => assert.ok(splitScript(text).every(({ words }) => words.length > 0)));
      assertSurvives(() => parseProperties(text, "p"));
    }),
    { numRuns: 20_000 },
  );
});

Deno.test("scripts are quoted as in a shell", () => {
  const words = (script) => splitScript(script).map((step) => step.words);
  assert.deepEqual(words(`a 'b; c' "d\\"\\e" f\\ g#h ''; i # j; k\r\nl \\\n m $'n\\n'`), [
    ["a", "b; c", 'd"\\e', "f g#h", ""],
    ["i"],
    ["l", "m", "n\n"],
  ]);
  assert.throws(() => splitScript("a\nb 'c"), /line 2, column 3/);
});
