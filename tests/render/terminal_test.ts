// What people see, on a real pseudo-terminal.
import assert from "node:assert/strict";
import { hasProgram, Sandbox } from "../support.ts";

const needsTerminal = { ignore: Deno.build.os !== "linux" || !hasProgram("script") };

/** Runs a command on a terminal, typing `answer` each time that it shows `prompt`. */
async function onTerminal(box, command, prompt = /$^/g, answer = "") {
  const env = { ...box.env, NO_COLOR: "", TERM: "xterm", SHELL: "/bin/sh", DENO_NO_PROMPT: "" };
  const child = box.spawn("script", [
    "-qec",
    `unset NO_COLOR DENO_NO_PROMPT; ${command}`,
    "/dev/null",
  ], { env, stdin: "piped", signal: AbortSignal.timeout(60_000), stderr: "null" });
  const keyboard = child.stdin.getWriter();
  let screen = "";
  let answered = 0;
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    for (screen += text; answered < [...screen.matchAll(prompt)].length; answered++) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      await keyboard.write(new TextEncoder().encode(answer));
    }
  }
  await keyboard.close().catch(() => {});
  assert.equal((await child.status).code, 0, screen);
  return { screen, answered, plain: screen.replace(/\x1b\[[\d;]*m/g, "") };
}

Deno.test(
  "with no permission flags it asks three times, and shows the line",
  needsTerminal,
  async () => {
    using box = new Sandbox({ "f.txt": "one\ntwo\n" });
    const { plain, answered } = await onTerminal(
      box,
      'deno run "$PROJECT/jed.ts" select-line 2 f.txt',
      /Allow\?/g,
      "y\n",
    );
    assert.equal(answered, 3);
    assert.match(plain, /> 2 {2}│two/);
  },
);

Deno.test("a file's control codes never reach the terminal", needsTerminal, async () => {
  using box = new Sandbox({ "f.txt": "a\x1b]0;title\x07\u009b\n" });
  const { screen } = await onTerminal(
    box,
    "jed open f.txt; jed text; jed find a; jed find a --json; jed view; jed insert x --diff; jed insert x -p",
  );
  assert.doesNotMatch(screen, /\x1b\]|\x07|\u009b/);
  assert.equal(screen.match(/\^\[\]0;title\^G<9b>/g).length, 7);
});

Deno.test("diffs and views have colour, except with NO_COLOR", needsTerminal, async () => {
  using box = new Sandbox({ "a.py": "x\n# note\n" });
  const { screen } = await onTerminal(box, "jed replace x y --diff a.py; jed view a.py");
  assert.match(screen, /\x1b\[31m-x[^]*\x1b\[32m\+y[^]*\x1b\[3;90m# note/);
  assert.doesNotMatch(
    (await onTerminal(box, "export NO_COLOR=1; jed replace x y --diff a.py; jed view a.py")).screen,
    /\x1b/,
  );
});

Deno.test(
  "a macro asks on the terminal, and a long batch shows progress",
  needsTerminal,
  async () => {
    using box = new Sandbox({
      a: "",
      b: "",
      "m.ts":
        "export default ({ view, buffer, Macros }) => buffer.insert(0, Macros.input(view, 'Name?'));",
    });
    const { screen } = await onTerminal(box, "jed run m.ts -w a b", /Name\? /g, "Ada\n");
    assert.deepEqual([box.read("a"), box.read("b")], ["Ada", "Ada"]);
    assert.match(screen, /1 of 2 files[^]*2 files changed/);
  },
);

Deno.test("a view draws tabs, wide characters and long lines in their columns", async () => {
  using box = new Sandbox({ f: `a\tb\n日本語日本語日本語\n${"x".repeat(40)}y\n` });
  assert.equal(
    await box.ok("jed view --width 20 f | head -3"),
    " > 1  │a   b\n   2  │日本語日本語…\n   3  │xxxxxxxxxxxx…\n",
  );
  assert.equal(
    await box.ok("jed goto /y/ f | jed view --width 20 | sed -n 3p"),
    " > 3  │xxxxxxy\n",
  );
});
