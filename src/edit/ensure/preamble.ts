// What must come first in a file, and so stays above a header.
import type { Mode } from "../../syntax/mode.ts";
import { isAmong } from "./comments.ts";

const ANY = "*";

/** Those whose files may declare an encoding in a comment. */
export const DECLARING_MODES = "python cython ruby";

/** Each is tried once, in this order, where the one before it ended. */
const PREAMBLES: readonly [modes: string, pattern: RegExp][] = [
  // Python reads a declaration on the second line too, below any comment.
  [DECLARING_MODES, /^([ \t\f]*(#.*)?\n)?[ \t\f]*#.*coding[:=][ \t]*[-\w.]+.*/],
  // Rust's `#![…]` is code. nix-shell and others take further `#!` lines.
  [ANY, /^#!(?!\[).*(\n#!(?!\[).*)*/],
  ["haskell", /^(-- stack .*|\{- stack[^]*?-\})/],
  [ANY, /^<\?xml\s[^]*?\?>/],
  ["php hack", /^\s*<\?(php|hh)\b/i],
  [
    "markdown mdx astro html liquid nunjucks mermaid css scss sass xml",
    /^(---|\+\+\+)[ \t]*\n(.*\n)*?(\1|\.\.\.)[ \t]*(?=\n|$)/,
  ],
  [ANY, /^\s*<!doctype\s+html\b[^>[]*>/i],
  ["css scss less sass stylus", /^@charset\s+["'][^"'\n]*["'];?/],
  ["dockerfile", /^([ \t]*#[ \t]*(syntax|escape|check)[ \t]*=.*\n?)+/i],
  ["yaml", /^## ?template: *jinja.*/],
  // cloud-init, zsh, RAML and PAM, Tcl modules, Rack, PostScript and TeX
  [ANY, /^(#(cloud-(config|boothook)|compdef|autoload)\b|#%|#\\ |%[!&]).*(\n%%.*)*/],
  ["batch", /^@echo\s+off\b.*/i],
  ["cabal", /^cabal-version\s*:.*/i],
  ["gherkin", /^#\s*language\s*:.*/],
  ["glsl", /^#version\b.*/],
  ["racket", /^#lang\b.*/],
  ["registry", /^(Windows Registry Editor|REGEDIT4).*/],
  ["roff", /^'\\" .*/],
  ["sql", /^--\s*liquibase formatted\b.*/i],
  ["swift", /^\/\/\s*swift-tools-version\b.*/i],
  ["tex", /^(%\s*!\s*TEX\b.*\n?)+/i],
  ["texinfo", /^\\input texinfo\b.*/],
  // Editors look for their settings in the first lines only.
  [ANY, /^(#|;|%|\/\/|--(?!\[)).*-\*-.*-\*-.*|^(\/\*|<!--).*-\*-.*-\*-\s*(\*\/|-->)/],
  [ANY, /^[#;%"/-]+[ \t]+vim?:.*/],
];

/** The offset after all that must come first, which may be inside a line. */
export function preambleEnd(head: string, mode: Mode): number {
  let end = 0;
  for (const [modes, pattern] of PREAMBLES) {
    if (modes !== ANY && !isAmong(modes, mode)) continue;
    const found = pattern.exec(head.slice(end))?.[0];
    if (!found) continue;

    end += found.length;
    if (!found.endsWith("\n")) end += /^[ \t]*(\n|$)/.exec(head.slice(end))?.[0].length ?? 0;
  }
  return end;
}
