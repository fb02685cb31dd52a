import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { createEditor, Selection } from "../mod.ts";

export const ROOT = fileURLToPath(new URL("..", import.meta.url)).replace(/\/$/, "");
export const SEED = 20261220;

export const bytes = (content) =>
  typeof content === "string" ? new TextEncoder().encode(content) : Uint8Array.from(content);
export const readLines = (name) =>
  Deno.readTextFileSync(`${ROOT}/tests/data/${name}`).trim().split("\n").map((line) =>
    JSON.parse(line)
  );

export const hasProgram = (name) =>
  new Deno.Command("sh", { args: ["-c", `command -v ${name}`] }).outputSync().success;

/** A new folder with a new JED_HOME, and `jed` on the path of the scripts that run in it. */
export class Sandbox {
  top = Deno.realPathSync(Deno.makeTempDirSync());
  work = `${this.top}/work`;
  home = `${this.top}/home`;
  env = {
    JED_HOME: this.home,
    JED_SITE: `${this.top}/site`,
    TMPDIR: this.top,
    PROJECT: ROOT,
    NO_COLOR: "1",
    PATH: `${this.top}/bin:${Deno.env.get("PATH")}`,
  };

  constructor(files = {}) {
    Deno.mkdirSync(this.work);
    Deno.mkdirSync(`${this.top}/bin`);
    Deno.symlinkSync(Deno.execPath(), `${this.top}/bin/deno`);
    Deno.writeTextFileSync(
      `${this.top}/bin/jed`,
      `#!/bin/sh\nexec deno run -A "$PROJECT/jed.ts" "$@"\n`,
      { mode: 0o755 },
    );
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name) {
    return `${this.work}/${name}`;
  }

  write(name, content) {
    Deno.mkdirSync(this.path(name).replace(/\/[^/]*$/, ""), { recursive: true });
    Deno.writeFileSync(this.path(name), bytes(content));
  }

  read(name) {
    return Deno.readTextFileSync(this.path(name));
  }

  names(folder = this.work) {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  }

  spawn(program, args, options = {}) {
    return new Deno.Command(program, {
      args,
      cwd: this.work,
      env: this.env,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
      ...options,
    }).spawn();
  }

  async sh(script) {
    const { code, stdout, stderr } = await this.spawn("bash", ["-ec", script]).output();
    const [out, err] = [stdout, stderr].map((stream) =>
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(stream)
    );
    assert.doesNotMatch(err, /Uncaught|^\s+at .*\.ts:\d+/m);
    return { code, out, err };
  }

  /** Runs a script that must succeed, and returns what it printed. */
  async ok(script) {
    const { code, out, err } = await this.sh(script);
    assert.equal(code, 0, err);
    return out;
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.top, { recursive: true });
  }
}

/**
 * Runs a script, and checks its exit code, its output and every file that it began with. With
 * `orRefused`, an error that matches it and no change will do too.
 */
export function scenario(
  name,
  files,
  script,
  { needs = [], orRefused = undefined, ...expected } = {},
) {
  Deno.test(name, { ignore: !needs.every(hasProgram) }, async () => {
    using box = new Sandbox(files);
    const ran = await box.sh(script);
    const isRefused = orRefused && ran.code >= 2;
    const { after = {}, out, code = 0, err } = isRefused
      ? { code: ran.code, err: orRefused }
      : expected;
    assert.equal(ran.code, code, ran.err);
    if (out !== undefined) assert.equal(ran.out, out);
    if (err) assert.match(ran.err, new RegExp(err, "is"));
    for (const [path, content] of Object.entries({ ...files, ...after })) {
      if (typeof content === "string" && content.length < 1000) {
        assert.equal(
          new TextDecoder("utf-8", { ignoreBOM: true }).decode(Deno.readFileSync(box.path(path))),
          content,
        );
      }
      assert.deepEqual(Deno.readFileSync(box.path(path)), bytes(content), path);
    }
  });
}

/** An editor over marked text: | is the caret, «» a range and ⟦⟧ a rectangle. */
export function edit(marked, properties = {}) {
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  const buffer = jEdit.newFile(view);
  const textArea = view.getTextArea();
  buffer.insert(0, marked.replace(/[|«»⟦⟧]/g, ""));
  for (const [name, value] of Object.entries(properties)) {
    buffer.setStringProperty(name, String(value));
  }
  let offset = 0;
  let start = 0;
  textArea.setCaretPosition(0);
  for (const unit of marked.split("")) {
    if (unit === "|") textArea.moveCaretPosition(offset);
    else if ("«⟦".includes(unit)) start = offset;
    else if (unit === "»") textArea.addToSelection(new Selection.Range(start, offset));
    else if (unit === "⟧") textArea.addToSelection(new Selection.Rect(start, offset));
    else offset++;
  }
  return { jEdit, view, buffer, textArea };
}

export function marked(textArea) {
  const marks = textArea.getSelection().flatMap((one) => {
    const [open, close] = one instanceof Selection.Rect ? "⟦⟧" : "«»";
    return [[one.getStart(), 0, open], [one.getEnd(), 2, close]];
  });
  let text = textArea.getBuffer().getText();
  for (
    const [at, , mark] of [...marks, [textArea.getCaretPosition(), 1, "|"]].sort((a, b) =>
      b[0] - a[0] || b[1] - a[1]
    )
  ) {
    text = text.slice(0, at) + mark + text.slice(at);
  }
  return text;
}

export function check(before, act, after, properties = {}) {
  const { textArea, buffer } = edit(before, properties);
  act(textArea, buffer);
  assert.equal(marked(textArea), after);
}
