import assert from "node:assert/strict";
import { createEditor } from "../../../mod.ts";
import { Ensure } from "../../../src/editor/ensure.ts";
import { bufferOf, checkRefused, checkTwice } from "./support.ts";

const header = (text, match) => (buffer) => Ensure.header(buffer, text, { match });

// Each text is the result, with the added part in «».
const PLACES = [
  ["a.py", "«# H\n»"],
  ["a.py", "«# H\n»\nx\n"],
  ["a.py", "# Tools.\n# -*- coding: latin-1 -*-\n«# H\n\n»x\n"],
  ["a.py", "«# H\n\n»x = 1\n# coding: latin-1\n"],
  ["a.sh", "#!/bin/sh«\n# H»"],
  ["a.sh", "#!/usr/bin/env nix-shell\n#! nix-shell -i bash\n«# H\n\n»x\n"],
  ["a.zsh", "#compdef a\n«# H\n\n»x\n"],
  ["a.rs", "«// H\n\n»#![no_std]\n"],
  ["a.go", "«// H\n\n»//go:build linux\n\npackage a\n"],
  ["a.el", ";;; a.el --- A  -*- lexical-binding: t -*-\n«; H\n\n»(x)\n"],
  ["a.xml", '<?xml version="1.0"\n  encoding="UTF-8"?>«\n<!-- H -->\n\n»<r/>'],
  ["a.html", "<!DOCTYPE html>\n«<!-- H -->\n\n»<p>\n"],
  ["a.php", "#!/usr/bin/env php\n<?php\n«// H\n\n»f();\n"],
  ["a.php", "«<?php\n// H\n\n?>\n»<p><?= $x ?></p>\n"],
  ["a.md", "---\ntitle: A\n---\n«<!-- H -->\n\n»# A\n"],
  ["a.yml", "«# H\n\n»---\na: 1\n---\nb: 2\n"],
  ["a.yml", "#cloud-config\n«# H\n\n»a: 1\n"],
  ["a.css", '@charset "utf-8";\n«/* H */\n\n»a{}\n'],
  ["a.bat", "@echo off\n«REM H\n\n»dir\n"],
  ["Dockerfile", "# syntax=docker/dockerfile:1\n# escape=`\n«# H\n\n»FROM a\n"],
  ["Package.swift", "// swift-tools-version:5.9\n«// H\n\n»import A\n"],
  ["a.cob", "«      *> H\n\n»       IDENTIFICATION DIVISION.\n"],
];

Deno.test("a header goes below what must come first", () => {
  for (const [name, marked] of PLACES) {
    checkTwice(name, marked.replace(/«[^]*»/, ""), header("H"), marked.replace(/[«»]/g, ""));
  }
  checkTwice("a.php", "<?php f();\n", header("H"), "<?php\n// H\n\nf();\n");
});

Deno.test("several lines make one comment", () => {
  checkTwice("a.c", "x\n", header("A\r\n\r\n B\r\n"), "// A\n//\n//  B\n\nx\n");
  checkTwice("a.css", "x\n", header("A\n\nB"), "/*\n * A\n *\n * B\n */\n\nx\n");
  checkTwice("a.xml", "<r/>\n", header("A\nB"), "<!--\n  A\n  B\n-->\n\n<r/>\n");
});

Deno.test("a header that is there in other marks, or among other lines, stays", () => {
  for (const text of ["/* Id: MIT */\nx\n", "/*\n * By A\n * Id: MIT\n */\n", "//Id: MIT\n"]) {
    checkTwice("a.c", text, header("Id: MIT"), text);
  }
});

Deno.test("a longer licence, or the words further down, are not the header", () => {
  for (
    const text of ["// Id: MIT-0\n", "// Id: MIT OR GPL\n", "x\n// Id: MIT\n", "// Not Id: MIT\n"]
  ) {
    checkTwice("a.c", text, header("Id: MIT"), `// Id: MIT\n\n${text}`);
  }
});

Deno.test("a leading comment that matches is replaced, and its neighbours stay", () => {
  const check = (name, before, after) =>
    checkTwice(name, before, header("(c) 2026\nAcme", /^\(c\) \d+/), after);
  const fresh = "// (c) 2026\n// Acme\n\n";
  check("a.c", "/*\n * (c) 2020\n */\nx\n", `${fresh}x\n`);
  check("a.c", "// About\n\n// (c) 2020\n\nx\n", `// About\n\n${fresh}x\n`);
  check("a.c", "/* (c) 2020 */ x\n", `${fresh}/* (c) 2020 */ x\n`);
  check("a.c", "x\n// (c) 2020\n", `${fresh}x\n// (c) 2020\n`);
  check("a.rs", "// (c) 2020\n//! Docs\n", `${fresh}//! Docs\n`);
  check("a.go", "// (c) 2020\n//go:build a\n", `${fresh}//go:build a\n`);
  check("a.php", "<?php\n# (c) 2020\n#[A]\n", `<?php\n${fresh}#[A]\n`);
  check("a.php", "<?php /*\n (c) 2020\n*/\nx\n", `<?php\n${fresh}x\n`);
  check("a.php", "<?php // (c) 2020\n\nx\n", `<?php\n${fresh}x\n`);
  check("a.py", "# (c) 2020\n# coding: ascii\nx\n", "# coding: ascii\n# (c) 2026\n# Acme\n\nx\n");
  check("a.sh", "#!/bin/sh\n# (c) 2020\nx\n", "#!/bin/sh\n# (c) 2026\n# Acme\n\nx\n");
});

Deno.test("no pattern replaces what must come first", () => {
  checkTwice("a.sh", "#!/bin/sh\nx\n", header("H", /./), "#!/bin/sh\n# H\n\nx\n");
  checkTwice("a.yml", "#cloud-config\n# old\n", header("H", /./), "#cloud-config\n# H\n");
  checkTwice("Dockerfile", "# syntax=a\n# old\n", header("H", /./), "# syntax=a\n# H\n");
});

Deno.test("text that would end or break a comment is refused", () => {
  const cases = [
    ["a.css", "a */ b"],
    ["a.xml", "a -- b"],
    ["a.html", "a --> b"],
    ["a.php", "a ?> b"],
    ["a.c", "C:\\"],
    ["a.java", "C:\\users"],
    ["a.js", "a\u2028b"],
    ["a.py", "Encoding: none"],
    ["a.c", " \n"],
  ];
  for (const [name, text] of cases) checkRefused(name, "", header(text), 2, /reword|empty/);
  checkRefused("a.json", "{}\n", header("H"), 1, /no comment style/);
});

Deno.test("in every mode with comments, a second run changes nothing", () => {
  const texts = ["SPDX-License-Identifier: MIT", "Copyright A\n\n * one\n# two", "vim: ts=2\nB"];
  const buffer = bufferOf("a", "");
  for (const mode of createEditor({ settings: null }).getModes()) {
    if (!mode.getProperty("lineComment") && !mode.getProperty("commentStart")) continue;
    if (mode.getName() === "text") continue;
    buffer.setMode(mode);
    for (const [index, text] of texts.entries()) {
      buffer.remove(0, buffer.getLength());
      buffer.insert(0, ["x\n", "#!/bin/a\nx", "x"][index]);
      assert.equal(header(text, /Copyright/)(buffer), true, `${mode}`);
      assert.equal(header(text, /Copyright/)(buffer), false, `${mode}: ${buffer.getText()}`);
    }
  }
});

Deno.test("plain text has no comments to hold a header", () => {
  checkRefused("a.txt", "Dear reader\n", header("H"), 1, /--with/);
  checkTwice("requirements.txt", "a==1\n", header("H"), "# H\n\na==1\n");
  checkTwice("CMakeLists.txt", "a()\n", header("H"), "# H\n\na()\n");
});

Deno.test("a replaced comment that said more than the header has a note", () => {
  const notesFor = (text) => {
    const buffer = bufferOf("a.c", text);
    const notes = [];
    buffer.file.note = (note) => notes.push(note);
    header("(c) 2026", /\(c\)/)(buffer);
    return notes.join();
  };
  assert.equal(notesFor("/*\n * (c) 2020\n */\n"), "");
  assert.match(notesFor("// (c) 2020\n// Parses dates.\n"), /whole comment of 2 lines/);
});
