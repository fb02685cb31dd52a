// A save gives no one new access, and takes none away.
import assert from "node:assert/strict";
import { createEditor } from "../../mod.ts";
import { hasProgram, Sandbox, scenario } from "../support.ts";
import { isRoot, oldFiles, PLAINLY, PLAINLY_NEEDS, saveUntil } from "./faults.ts";

function hasAttributes() {
  if (!hasProgram("setfacl") || !hasProgram("setfattr")) return false;
  using box = new Sandbox({ f: "" });
  const args = ["-ec", "setfacl -m u:1:r f; setfattr -n user.k f"];
  return new Deno.Command("sh", { args, cwd: box.work, stderr: "null" }).outputSync().success;
}

const withAttributes = { ignore: !hasAttributes() };
const NAMES = ["-masked", "denied", "marked", "plain", "shared/bare", "shared/own"];
const SET_UP = `chmod 600 -- -masked; setfacl -m u:1:rw -- -masked; setfacl -m u:1:- denied
  setfattr -n user.k -v v marked; chmod 640 shared/*; setfacl -m g:2:r shared/own
  setfacl -dm u:1:rwx shared`;
const ATTRIBUTES = "getfacl -nR .; getfattr -dR .";
const EDIT = "do 'insert x' -qw --";

for (
  const [how, script, renamed] of [
    ["one by one", `for f in ${NAMES.join(" ")}; do jed ${EDIT} $f; done`, NAMES.slice(0, 4)],
    ["in a batch", `jed ${EDIT} .`, NAMES],
    ["in a batch that starts under a default ACL", `jed ${EDIT} shared .`, []],
    ["with no run permission", `deno run -RWE $PROJECT/jed.ts ${EDIT} .`, []],
    ["with no cp", `PATH=$TMPDIR/bin jed ${EDIT} .`, []],
  ]
) {
  Deno.test(`ACLs and extended attributes are kept ${how}`, withAttributes, async () => {
    using box = new Sandbox(Object.fromEntries(NAMES.map((name) => [name, "a"])));
    const lines = async (script) => (await box.ok(script)).split("\n\n").sort();
    const inode = (name) => Deno.statSync(box.path(name)).ino;
    const before = await lines(`${SET_UP}; ${ATTRIBUTES}`);
    const inodes = NAMES.map(inode);

    assert.deepEqual(await lines(`${script}; ${ATTRIBUTES}`), before);
    assert.deepEqual(NAMES.map((name) => box.read(name)), NAMES.map(() => "xa"));
    assert.deepEqual(NAMES.filter((name, index) => inode(name) !== inodes[index]), renamed);
  });
}

scenario(
  "a batch runs one cp",
  Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`d/${n}/same`, "a"])),
  `printf '#!/bin/sh\\necho >> "$TMPDIR/calls"; exec %s "$@"' "$(command -v cp)" > $TMPDIR/bin/cp
  chmod +x $TMPDIR/bin/cp; jed ${EDIT} d; jed do 'replace x ""' -qw d; grep -c '' $TMPDIR/calls`,
  { out: "2\n", needs: ["setfacl"] },
);

Deno.test("the owner is kept", { ignore: !isRoot }, async () => {
  using box = new Sandbox({ f: "a" });
  assert.equal(
    await box.ok("chown 1234:5678 f; chmod 2750 f; jed insert x -w f; stat -c '%u %g %a' f"),
    "1234 5678 2750\n",
  );
});

Deno.test("another's file keeps its owner, or, forced, opens to no new group", {
  ignore: !isRoot || !PLAINLY_NEEDS.every(hasProgram),
}, async () => {
  using box = new Sandbox({ open: "a", closed: "a" });
  const script = `chown 1:2 *; chmod 666 open; chmod 664 closed
    ${PLAINLY} jed do 'insert x' -qw --force open closed; stat -c '%u %g %a' open closed; cat *`;
  assert.equal(await box.ok(script), "1 2 666\n0 0 644\nxaxa");
});

function copy(box, from, to, rename) {
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  jEdit.openFile(view, box.path(from)).save(view, box.path(to), rename);
}

for (
  const [source, existing, expected] of [
    [0o600, null, 0o600],
    [0o4775, null, 0o775],
    [0o600, 0o644, 0o600],
    [0o644, 0o600, 0o600],
    [0o640, 0o775, 0o770],
  ]
) {
  const over = existing ? `over ${existing.toString(8)}` : "to a new file";
  Deno.test(`saving mode ${source.toString(8)} ${over} gives ${expected.toString(8)}`, () => {
    for (const rename of [false, true]) {
      using box = new Sandbox({ f: "a" });
      Deno.chmodSync(box.path("f"), source);
      if (existing) {
        box.write("g", "b");
        Deno.chmodSync(box.path("g"), existing);
      }
      copy(box, "f", "g", rename);
      assert.deepEqual([box.read("g"), Deno.statSync(box.path("g")).mode & 0o7777], [
        "a",
        expected,
      ]);
    }
  });
}

Deno.test("a copy has its source's ACL, not a group with the mask", withAttributes, async () => {
  using box = new Sandbox({ f: "a" });
  const acl = await box.ok("chmod 600 f; setfacl -m u:1:rw f; getfacl -c f");
  copy(box, "f", "g", false);
  assert.equal(await box.ok("getfacl -c g"), acl);
});

Deno.test("drafts and backups lie in a folder that no one else can enter", () => {
  const names = ["a", "linked", "z"];
  using box = oldFiles(names);
  saveUntil(box, names, (_, name) => name === "renameSync");
  const added = box.names().filter((name) => !names.includes(name));
  assert.deepEqual(added.map((name) => Deno.statSync(box.path(name)).mode & 0o170777), [0o40700]);
});
