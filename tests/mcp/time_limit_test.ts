// A regex that backtracks without end costs its own call, and no other.
import assert from "node:assert/strict";
import { Table } from "../../src/commands/table.ts";
import { Calls } from "../../src/mcp/calls.ts";
import { Folders } from "../../src/mcp/folders.ts";
import { Sandbox } from "../support.ts";

const TEXT = `a\n${"a".repeat(60)}b\n`;
const ENDLESS = "(a+)+$";

Deno.test("a step that does not end is stopped, wherever its regex is", async () => {
  using box = new Sandbox({ "f.txt": TEXT });
  const table = new Table();
  const folders = new Folders([box.work]);
  const hasty = new Calls(folders, table, 0.2);
  const files = [box.path("f.txt")];
  const editing = (...steps) => ({ files, steps, write: true, flags: {} });

  const steps = [
    ["replace", "-r", ENDLESS, "x"],
    ["delete-line", "-l", `/${ENDLESS}/`],
    ["ensure-line", "x", "--match", ENDLESS],
    ["ensure-line", "x", "-l", `/${ENDLESS}/`],
    ["find", "-r", ENDLESS],
  ];
  for (const step of steps) {
    const reply = await hasty.edit(editing(["insert", "a"], step)).catch((error) => error);
    assert.match(reply.text ?? reply.message, /stopped after/, step.join(" "));
    assert.equal(box.read("f.txt"), TEXT);
  }

  const [command] = await table.named("find");
  const search = { command, operands: [ENDLESS], files: [box.work], flags: { regex: [""] } };
  assert.match((await hasty.ask(search)).text, /stopped after/);

  await new Calls(folders, table).edit(editing(["delete-line", "-l", "2"]));
  assert.equal(box.read("f.txt"), "a\n");
});
