// The MCP server, through the SDK's own client.
import assert from "node:assert/strict";
import { connect } from "../../bench/mcp_client.ts";
import { ROOT, Sandbox } from "../support.ts";

const FILES = {
  "in/cart.py": "class Cart:\r\n    def total(self):\r\n        return  1\r\n",
  "in/old.txt": [0x5a, 0xfc, 0x72, 0x69, 0x63, 0x68, 0x0a],
  "in/count.txt": "",
  "in/long.txt": "a line of text\n".repeat(10_000),
  "in/indented.c": "f();\n",
  "inside/secret.txt": "secret\n",
  "second/b.txt": "b\n",
  ".editorconfig": "[*]\nindent_style = space\nindent_size = 7\n",
};

Deno.test("the server", async (test) => {
  using box = new Sandbox(FILES);
  Deno.symlinkSync(box.path("inside/secret.txt"), box.path("in/link"));
  Deno.symlinkSync(box.path("inside"), box.path("in/door"));
  Deno.symlinkSync(box.path("inside/new.txt"), box.path("in/dangling"));
  await using server = await connect([box.path("in"), box.path("second")]);
  const { call } = server;
  const edit = (files, ...steps) => call("edit", { files, steps, write: true });

  await test.step("lists four tools, in few words", async () => {
    const { tools } = await server.client.listTools();
    assert.deepEqual(tools.map(({ name }) => name), ["read", "find", "symbols", "edit"]);
    assert.ok(JSON.stringify(tools).length < 6000);
  });

  await test.step("reads, finds and lists", async () => {
    assert.equal((await call("read", { files: ["old.txt"] })).text, "Zürich\n");
    assert.match(
      (await call("read", { files: ["cart.py"], lines: "{total}" })).text,
      /^ +def.*\n.*1\n$/,
    );
    assert.match((await call("symbols", { files: ["cart.py"] })).text, /^2-3:\w+:Cart.total$/m);
    const found = await call("find", {
      pattern: "CLASS|secret",
      regex: true,
      ignoreCase: true,
      files: ["."],
    });
    assert.equal(found.text, "cart.py:1:1:class Cart:\n");
  });

  await test.step("shows a diff, and writes only when asked, in the file's own bytes", async () => {
    const steps = [["insert-line", "# é", "-l", "1"]];
    const preview = await call("edit", { files: ["cart.py", "old.txt"], steps });
    assert.match(preview.text, /^\+\+\+ b\/cart.py\n[^]*^\+# é$[^]*old.txt/m);
    assert.equal(box.read("in/cart.py"), FILES["in/cart.py"]);

    await edit(["cart.py", "old.txt", box.path("second/b.txt")], ...steps);
    assert.match(box.read("in/cart.py"), /^class Cart:\r\n# é\r\n/);
    assert.deepEqual([...Deno.readFileSync(box.path("in/old.txt")).slice(7)], [
      0x23,
      0x20,
      0xe9,
      0x0a,
    ]);
    assert.equal(box.read("second/b.txt"), "b\n# é\n");
  });

  await test.step("a miss shows the nearest lines, and edits none", async () => {
    const before = box.read("in/cart.py");
    const steps = [["insert", "x"], ["replace", "def total(self):\n  return 1", "y"]];
    const { isError, text } = await edit(["cart.py"], ...steps);
    assert.ok(isError);
    assert.match(
      text,
      /step 2.*no match[^]*^cart.py:3: {4}def total\(self\):\ncart.py:4: {8}return {2}1$/m,
    );
    assert.equal(box.read("in/cart.py"), before);
    assert.doesNotMatch(
      (await edit(["cart.py"], ["replace", "unlike anything", "y"])).text,
      /nearest/,
    );
  });

  await test.step("cuts a large answer, and says so", async () => {
    const { text } = await call("read", { files: ["long.txt"] });
    assert.ok(text.length < 31_000);
    assert.match(text, /\[cut after \d+ lines/);
  });

  await test.step("stays inside its folders", async () => {
    const outside = [
      "../inside/secret.txt",
      box.path("inside"),
      "link",
      "door/secret.txt",
      "door/../inside",
      "dangling",
      "none/../../inside/secret.txt",
      "/dev/stdin",
    ];
    for (const path of outside) {
      const replies = [
        await call("read", { files: [path] }),
        await edit(["count.txt", path], ["insert", "x"]),
        await edit(["count.txt"], ["insert", "--from", path]),
      ];
      for (const { isError, text } of replies) assert.ok(isError && /is outside/.test(text), text);
    }
    assert.ok((await call("read", { files: ["-"] })).isError);
    assert.ok((await edit(["count.txt"], ["insert", "--from", "-"])).isError);
    assert.deepEqual([box.read("inside/secret.txt"), box.read("in/count.txt")], ["secret\n", ""]);

    await edit(["indented.c"], ["shift-indent-right"]);
    assert.doesNotMatch(box.read("in/indented.c"), /^ {7}/);
  });

  await test.step("runs no program or macro, and takes no input that its schema lacks", async () => {
    for (
      const step of [["pipe", "touch ran"], ["run", "m.ts"], ["save", "--as", "ran"], ["do", "x"]]
    ) {
      assert.match((await edit(["count.txt"], step)).text, /runs no program|cannot be a step/);
    }
    assert.ok(!box.names(box.path("in")).includes("ran"));
    assert.ok((await call("edit", { files: [], steps: [["comment"]] })).isError);
  });

  await test.step("loses none of the calls that overlap", async () => {
    await Promise.all(Array.from({ length: 50 }, () => edit(["count.txt"], ["insert", "x"])));
    assert.equal(box.read("in/count.txt"), "x".repeat(50));
  });
});

Deno.test("the server needs its folders, and no other entry loads its SDK", async () => {
  using box = new Sandbox();
  const { code, err } = await box.sh('deno run -RWE "$PROJECT/mcp.ts" missing');
  assert.deepEqual([code, err], [3, "jed: there is no directory missing\n"]);
  for (const entry of ["jed.ts", "mod.ts"]) {
    assert.doesNotMatch(await box.ok(`deno info "${ROOT}/${entry}"`), /modelcontextprotocol/);
  }
});
