import assert from "node:assert/strict";
import { Catalog } from "../../src/syntax/catalog.ts";
import { DIALECTS, RIVALS } from "../../src/syntax/modes/by_content.ts";
import { checkedMode } from "../../src/syntax/user_modes.ts";

const catalog = new Catalog();

Deno.test("content decides a name that several languages use", () => {
  for (
    const [path, head, mode] of [
      ["a.bb", 'X = "1"\n', "bitbake"],
      ["a.bb", "do_a() {\n(cd b)\n}\n", "bitbake"],
      ["a.bb", "(ns a)\n", "clojure"],
      ["99-a.rules", 'KERNEL=="a"\n', "udev"],
      ["firestore.rules", "", "firebase"],
      ["a.rules", "rules_version = '2';\n", "firebase"],
      ["a.rules", "polkit.addRule(function () {});\n", "javascript"],
      ["a.cls", "\\ProvidesClass{a}\n", "tex"],
      ["a.cls", "public with sharing class A {\n}\n", "apex"],
      ["a.cls", "VERSION 1.0 CLASS\n", "visual-basic"],
      ["a.ftl", "# Greetings\nhello = Hi { $name }\n", "fluent"],
      ["a.ftl", "port = ${port}\n", "freemarker"],
      ["a.m", '#import "a.h"\n', "objective-c"],
      ["a.m", "function y = f(x)\n", "matlab"],
      ["a.m", "x = zeros(3);\ny = x';\n% note\n", "matlab"],
      ["a.pl", "a(X) :- b(X).\n", "prolog"],
      ["a.pl", "use strict;\n", "perl"],
      ["a.v", "Theorem a : True.\n", "coq"],
      ["a.d", "a.o: a.c a.h\n", "makefile"],
      ["invoke-rc.d", "#!/bin/sh\n", "shellscript"],
      ["update-rc.d", "#! /usr/bin/perl\n", "perl"],
      ["/etc/apparmor.d/usr.bin.man", "", "apparmor"],
      ["/etc/apparmor.d/local/usr.bin.man", "", "apparmor"],
      ["/etc/X11/app-defaults/Xmessage", "", "xresources"],
      ["/etc/groff/man.local", "", "roff"],
      ["a.ts", '<?xml version="1.0"?>\n', "xml"],
      ["fonts.conf", '<?xml version="1.0"?>\n', "xml"],
      ["a.props", "<Project/>\n", "xml"],
      ["a.props", "a.b=1\n", "properties"],
      ["/etc/default/a", "A=1\n", "dotenv"],
      ["/etc/cron.d/a", "#!/usr/bin/python3\n", "python"],
      ["/etc/profile", "", "shellscript"],
      ["/a/.kube/config", "", "yaml"],
      ["/a/NuGet.Config", "", "xml"],
    ]
  ) assert.equal(catalog.detect([path], head).getName(), mode, `${path}: ${head}`);
});

Deno.test("a file of no known type gets the one comment that it plainly shows", () => {
  for (
    const [path, head, token] of [
      ["a", "# One.\nb\n", "#"],
      ["a", "#B=1\nC=2\n", "#"],
      ["a", "; One.\n", ";"],
      ["a", "// One.\n/* Two. */\n#include <b>\n", "//"],
      ["a", "-- One.\n", "--"],
      ["a", "/* One. */\n", "/*"],
      ["a", "# One.\n// Two.\n", null],
      ["a", "#include <b>\n#ff0000\n--flag\n", null],
      ["a.conf", "; One.\n", ";"],
      ["a.conf", "# One.\n; Two.\n", "#"],
      ["a.json", "# One.\n", null],
    ]
  ) {
    const mode = catalog.detect([path], head);
    assert.equal(mode.getProperty("lineComment") ?? mode.getProperty("commentStart"), token, head);
  }
});

Deno.test("what a user says of a mode outranks the content", () => {
  const own = new Catalog();
  own.add({ name: "tex", files: "*.cls" });
  own.add({ name: "conf", lineComment: "!" });
  assert.equal(own.detect(["a.cls"], "public class A {}\n").getName(), "tex");
  assert.equal(own.detect(["a.conf"], "; One.\n").getProperty("lineComment"), "!");
});

Deno.test("jEdit's names for modes work", () => {
  assert.equal(catalog.named("props").getName(), "properties");
  assert.equal(catalog.named("ant").getName(), "xml");
});

Deno.test("rivals and dialects name real modes, and are valid", () => {
  const rivals = Object.values(RIVALS).flat().map(([, , name]) => name);
  for (const name of [...Object.keys(RIVALS), ...Object.keys(DIALECTS), ...rivals]) {
    assert.equal(catalog.named(name)?.getName(), name);
  }
  for (const { changes } of Object.values(DIALECTS).flat()) {
    checkedMode({ name: "a", ...changes }, "a dialect");
  }
});
