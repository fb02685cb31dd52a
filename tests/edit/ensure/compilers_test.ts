// A header changes nothing for the programs that read a file.
import assert from "node:assert/strict";
import { Ensure } from "../../../src/editor/ensure.ts";
import { hasProgram, Sandbox } from "../../support.ts";
import { bufferOf } from "./support.ts";

const HEADER = "Copyright 2026 Acme\n\nSPDX-License-Identifier: MIT";

const RUNS = [
  [
    "python3",
    "a.py",
    "#!/usr/bin/env python3\n# coding: latin-1\n'Doc'\nprint(__doc__, len('é'))\n",
  ],
  ["ruby", "a.rb", "# coding: ascii\n# frozen_string_literal: true\np __ENCODING__, ''.frozen?\n"],
  ["php", "a.php", "<?php declare(strict_types=1); echo 1;"],
  ["php", "page.php", "<p><?= 1 ?></p>\n"],
  ["deno run", "a.ts", "#!/usr/bin/env deno\nconsole.log(1);\n"],
  ["gcc -E -P", "a.c", "#define A 1\nint a = A;\n"],
  ["xmllint --xpath /r", "a.xml", '<?xml version="1.0"?><r>x</r>'],
];

for (const [command, name, text] of RUNS) {
  const ignore = !hasProgram(command.split(" ")[0]);
  Deno.test(`${command} reads ${name} as before`, { ignore }, async () => {
    const buffer = bufferOf(name, text);
    assert.ok(Ensure.header(buffer, HEADER));
    using box = new Sandbox({ [name]: text, [`new_${name}`]: buffer.getText() });
    assert.equal(await box.ok(`${command} new_${name}`), await box.ok(`${command} ${name}`));
  });
}
