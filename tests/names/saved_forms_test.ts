import assert from "node:assert/strict";
import { Calls } from "../commands/in_process.ts";
import { bytes } from "../support.ts";

const units = (text) => Array.from(text, (one) => one.charCodeAt(0));

const FORMS = {
  "CRLF": (text) => bytes(text.replaceAll("\n", "\r\n")),
  "a byte-order mark": (text) => bytes(`\ufeff${text}`),
  "UTF-16": (text) => new Uint8Array(Uint16Array.from(units(`\ufeff${text}`)).buffer),
  "Latin-1": (text) => bytes(units(text)),
  "no final newline": (text) => bytes(text.slice(0, -1)),
};

// Each text has «old→new» where the command changes it.
const EDITS = [
  ["a.py", "replace 1 2 -l {f} --allow-none --validate", "# café 1\ndef f():\n  return «1→2»\n"],
  ["a.md", "ensure-line z -l {Café}", "# Café\nx\n«→z\n»\n# B\n"],
  ["a.json", "key set b été", '{\n  "a": "café"«→,\n  "b": "été"»\n}\n'],
  ["a.yml", "key set b.c 1", "a: café\n«→b:\n  c: 1\n»"],
  ["a.toml", "key unset b", '[a]\nk = "café"\n«\n[b]\nk = 1\n→»'],
  ["a.ini", "key set b.k été", "[a]\nk=café\n«→\n[b]\nk=été\n»"],
  ["a.sh", "ensure-block été", "# café\nx\n«→# BEGIN jed\nété\n# END jed\n»"],
  ["b.sh", "header 'Société A'", "#!/bin/sh\n«→# Société A\n\n»echo café\n"],
];

for (const [form, save] of Object.entries(FORMS)) {
  Deno.test(`an edit by name, run twice, keeps ${form}`, async () => {
    using calls = new Calls();
    for (const [name, command, marked] of EDITS) {
      const [before, after] = ["$1", "$2"].map((side) => marked.replace(/«([^]*)→([^]*)»/, side));
      calls.write(name, save(before));
      for (const run of ["first", "second"]) {
        await calls.run(`${command} --fresh -w ~/${name}`);
        assert.deepEqual(Deno.readFileSync(calls.path(name)), save(after), `${run}: ${command}`);
      }
    }
  });
}
