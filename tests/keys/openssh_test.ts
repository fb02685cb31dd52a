import assert from "node:assert/strict";
import { hasProgram, Sandbox } from "../support.ts";
import { change, open, textOf } from "./support.ts";

const CONFIG = `# Defaults
#Compression no
connecttimeout=5
ConnectTimeout 6

Host a
\tUser one
Host *
\tUser all
`;

Deno.test(
  "ssh itself finds each change, and no other",
  { ignore: !hasProgram("ssh") },
  async () => {
    using box = new Sandbox({ before: CONFIG });
    const cases = [
      ["a", ["Compression", "yes"], "compression yes"],
      ["a", ["ConnectTimeout", "7"], "connecttimeout 7"],
      ["a", ["ConnectTimeout"], "connecttimeout none"],
      ["a", ["IdentityFile", "/a b"], "identityfile /a b"],
      ["a", ["Host a.user"], "user all"],
      ["b.c", ["Host b.c.User", "two"], "user two"],
    ];
    for (const [host, action, line] of cases) {
      const file = open("ssh_config", CONFIG);
      change(file, action);
      box.write("after", textOf(file));
      // -G prints the settings, and connects to nothing.
      const script = `ssh -G -F after ${host} | grep -vxFf <(ssh -G -F before ${host})`;
      assert.equal(await box.ok(script), `${line}\n`);
    }
  },
);
