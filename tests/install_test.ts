// Each way to get jed, tried outside the checkout.
import assert from "node:assert/strict";
import { hasProgram, ROOT, Sandbox } from "./support.ts";

const FILES = { "a.py": "x\ny\n", ".editorconfig": "[*]\nindent_size = 3\n" };
const PERMISSIONS = "--allow-read --allow-write --allow-env --allow-run";

/** The main job, and a command that loads a library on demand. */
async function assertWorks(box, jed) {
  assert.equal(
    await box.ok(
      `${jed} select-line 2 a.py | ${jed} comment | ${jed} save; cat a.py; ${jed} get-indent-size a.py`,
    ),
    "x\n# y\n3\n",
  );
}

/** The parts that are loaded on demand. */
async function assertExtrasWork(box, jed) {
  box.write("b.py", "def f():\n  pass\n");
  box.write("c.yml", "a: 1\n");
  box.write("m.bsh", 'buffer.insert(0, "# ");');
  box.write("old.txt", [0x5a, 0xfc, 0x72, 0x69, 0x63, 0x68]);
  const calls = ["symbols b.py", "key set a 2 -p c.yml", "run m.bsh c.yml", "text -l 1 old.txt"];
  assert.equal(
    await box.ok(calls.map((call) => `${jed} ${call}`).join("; ")),
    "1-2:function:f\na: 2\n# a: 1\nZürich\n",
  );
}

function serveProject() {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) =>
      new Response(Deno.readFileSync(ROOT + new URL(request.url).pathname), {
        headers: { "content-type": "application/typescript" },
      }),
  );
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

const COPY =
  `mkdir ../copy; cp -r "$PROJECT"/{src,deno.json,deno.lock,README.md,jed.ts,cli.ts,mod.ts,mcp.ts} ../copy`;

Deno.test("from a URL: the library, the command and deno install", async () => {
  await using site = serveProject();
  using box = new Sandbox(FILES);
  box.write(
    "edit.ts",
    `import jEdit, { createEditor } from "${site.url}/mod.ts";
    if (Deno.args.length) console.log(createEditor({ settings: null }).openFile(null, "a.py").getIndentSize());
    else console.log(jEdit.getBufferCount());`,
  );
  assert.equal(
    await box.ok(
      `deno cache -q --allow-import=127.0.0.1 --reload=${site.url} ${site.url}/jed.ts edit.ts; deno run --allow-import=127.0.0.1 edit.ts; deno run -RE --allow-import=127.0.0.1 edit.ts go`,
    ),
    "0\n3\n",
  );
  await assertWorks(box, `deno run ${PERMISSIONS} ${site.url}/jed.ts`);
  await box.ok(`deno install -q -g --root ../installed ${PERMISSIONS} -n jed ${site.url}/jed.ts`);
  await assertWorks(box, "../installed/bin/jed");
});

Deno.test("an install from a URL works offline", async () => {
  using box = new Sandbox(FILES);
  {
    await using site = serveProject();
    await box.ok(`deno install -q -g --root ../installed ${PERMISSIONS} -n jed ${site.url}/jed.ts`);
  }
  await assertExtrasWork(box, "../installed/bin/jed");
});

Deno.test("a part that is loaded on demand names the permission that it lacks", async () => {
  using box = new Sandbox(FILES);
  const jed = 'deno run --allow-read=. --allow-write=. "$PROJECT/jed.ts" --no-settings';
  const { code, err } = await box.sh(`${jed} replace x z -w a.py; ${jed} ensure-line z -w a.py`);
  assert.deepEqual([code, box.read("a.py")], [2, "z\ny\n"]);
  assert.match(err, /--allow-read=.*src/);
});

Deno.test("deno install from a clone of a git URL", { ignore: !hasProgram("git") }, async () => {
  using box = new Sandbox(FILES);
  await box.ok(
    `${COPY}; cd ../copy; git init -q; git add .; git -c user.name=test -c user.email=test@example.org commit -qm copy
    git clone -q "file://$PWD" ../clone; cd ../clone; deno install -q -g --root ../installed ${PERMISSIONS} -n jed jed.ts`,
  );
  await assertWorks(box, "../installed/bin/jed");
});

Deno.test("the tarball from deno pack", async () => {
  using box = new Sandbox(FILES);
  await box.ok(
    `${COPY}; cd ../copy; deno pack -q --allow-dirty -o ../jed.tgz; cd ..; tar xzf jed.tgz; cd package
    deno install -q; deno install -q -g --root ../installed ${PERMISSIONS} -n jed jed.js`,
  );
  await assertWorks(box, "../installed/bin/jed");
  await assertExtrasWork(box, "../installed/bin/jed");
});
