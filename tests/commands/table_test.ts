// The command table, and what is written from it.
import assert from "node:assert/strict";
import { createEditor, Macros, Selection } from "../../mod.ts";
import { PAGES } from "../../scripts/reference.ts";
import { commandsIn } from "../../src/commands/command.ts";
import { VERSION } from "../../src/commands/dispatch.ts";
import { exampleOf } from "../../src/commands/help/help.ts";
import { Table } from "../../src/commands/table.ts";
import { ROOT, Sandbox, scenario } from "../support.ts";

const FAMILIES = await new Table().families();

const COMMANDS = commandsIn(FAMILIES);

for (const { name, commands } of FAMILIES) {
  Deno.test(`each example runs: ${name}`, async () => {
    using box = new Sandbox();
    await box.ok(
      `cp "$PROJECT"/examples/*.* .; mkdir -p "$JED_HOME"; cp -r "$PROJECT/examples/plugins" "$JED_HOME"
      jed do 'goto 1' -q app.py; jed markers add 12 --shortcut a app.py -q; jed copy --register a -l 1 app.py -q`,
    );
    for (const command of commands) {
      const before = {
        selected: "select-line 1",
        "get-selection-at-offset": "select-line 1",
        "get-marker": "markers add 12 --shortcut a",
        "get-marker-at-line": "markers add 12",
        undo: "insert x",
      }[command.name];
      if (before) await box.ok(`jed ${before} app.py -q`);
      if (command.name === "exit") await box.ok("jed save --all");
      await box.ok(`set -o pipefail; ${exampleOf(command)}`);
    }
  });
}

Deno.test("no two commands share a name, and the help fits two screens", async () => {
  const names = COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  assert.equal(new Set(names).size, names.length);
  using box = new Sandbox();
  assert.ok((await box.ok("jed --help")).split("\n").length <= 48);
  assert.match(await box.ok("jed markers add --help"), /Example: jed markers add/);
  assert.equal(VERSION, JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`)).version);
});

Deno.test("each of jEdit's methods has a library call and a command", () => {
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  const buffer = view.getBuffer();
  buffer.addMarker("a", 0);
  const objects = {
    jEdit,
    view,
    buffer,
    Macros,
    textArea: view.getTextArea(),
    statusBar: view.getStatus(),
    selection: new Selection.Range(0, 0),
    marker: buffer.getMarker("a"),
  };
  const served = COMMANDS.flatMap(({ methods = [] }) =>
    methods.map((entry) => entry.split(" ")[0])
  );
  const wanted = Object.entries(
    JSON.parse(Deno.readTextFileSync(`${ROOT}/tests/data/jedit_methods.json`)),
  ).flatMap(([object, methods]) => methods.map((method) => `${object}.${method}`));
  assert.deepEqual(wanted.filter((call) => !served.includes(call)), []);
  assert.deepEqual(
    served.filter((call) => typeof objects[call.split(".")[0]][call.split(".")[1]] !== "function"),
    [],
  );
  assert.deepEqual(
    jEdit.getActions().map((action) => action.getName()).filter((name) =>
      !COMMANDS.some((command) => command.name === name)
    ),
    [],
  );
});

Deno.test("the reference pages are current; 'deno task docs' writes them", () => {
  for (const [path, write] of Object.entries(PAGES)) {
    assert.equal(Deno.readTextFileSync(`${ROOT}/${path}`), write());
  }
});

scenario(
  "completions for bash",
  {},
  `source <(jed completions bash)
  try() { COMP_WORDS=(jed "$@"); COMP_CWORD=$#; _jed; echo "\${COMPREPLY[*]}"; }; try unc; try markers g; try replace a --pres`,
  { out: "uncomment\ngoto\n--preserve-case\n" },
);

scenario(
  "completions for zsh",
  {},
  `jed completions zsh > c; zsh -c 'compdef() { :; }; compadd() { echo "$@"; }; source ./c; words=(jed props ""); CURRENT=3; _jed'`,
  { needs: ["zsh"], out: "-- get set unset list\n" },
);

scenario(
  "completions for fish",
  {},
  `jed completions fish > c; fish -N -c 'source c; complete -C "jed unc"; complete -C "jed markers go"; complete -C "jed replace --pres"' | cut -f1`,
  { needs: ["fish"], out: "uncomment\ngoto\n--preserve-case\n" },
);
