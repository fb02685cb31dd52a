// Query, functional, scientific and hardware languages, and assembly.
import type { ModeDefinition } from "../mode.ts";
import {
  CHARACTER,
  comment,
  DOUBLE,
  escaped,
  family,
  literal,
  mode,
  nested,
  plain,
  r,
  raw,
  SLASHES,
  SPACES,
  STARS,
  toLineEnd,
} from "./forms.ts";

const DASHES = toLineEnd("--");
const PRIMED_NAME = plain(r`\w'+`);
const DOUBLED_QUOTES = literal(`"[^"]*"|'[^']*'`);

const HASKELL = {
  lineComment: "--",
  blockComment: ["{-", "-}"],
  rules: [
    nested(r`\{-`, r`-\}`),
    toLineEnd(r`(?<![!#$%&*+./<=>?@\\^|~:])--+(?![-!#$%&*+./<=>?@\\^|~:])`),
    raw('"""'),
    DOUBLE,
    PRIMED_NAME,
    CHARACTER,
  ],
  properties: SPACES,
} as const;

const ML_RULES = [nested(r`\(\*(?!\))`, r`\*\)`), escaped('"'), PRIMED_NAME, CHARACTER];
const ML = { blockComment: ["(*", "*)"], rules: ML_RULES } as const;

const LISP = {
  lineComment: ";",
  otherLineComment: ";;",
  wordCharacters: "-?!*+<>=",
  rules: [literal(r`\\.`), nested(r`#\|`, r`\|#`), toLineEnd(";"), escaped('"')],
  properties: SPACES,
};

export const OTHER_MODES: ModeDefinition[] = [
  ...family({
    lineComment: "--",
    blockComment: ["/*", "*/"],
    rules: [
      DASHES,
      STARS,
      raw(r`\b[eE]'`, "'", { skip: r`\\.|''` }),
      raw("'"),
      literal('"[^"]*"|`[^`]*`'),
    ],
  }, { sql: "*.sql *.psql *.pgsql *.mysql *.ddl *.hql", plsql: "*.pls *.pks *.pkb", cql: "*.cql" }),
  mode("haskell", "*.hs *.hsc", HASKELL, { interpreters: "runhaskell runghc stack" }),
  ...family(HASKELL, {
    elm: "*.elm",
    purescript: "*.purs",
    idris: "*.idr",
    agda: "*.agda",
    dhall: "*.dhall",
  }),
  mode("lean", "*.lean", { lineComment: "--", blockComment: ["/-", "-/"] }),
  ...family({ lineComment: "--", rules: [DASHES, literal('"[^"]*"'), literal("'.'")] }, {
    ada: "*.adb *.ads *.ada *.gpr",
    vhdl: "*.vhd *.vhdl",
    eiffel: "*.e",
    cabal: "*.cabal cabal.project",
    moonscript: "*.moon",
    asn1: "*.asn *.asn1 *.mib",
  }),
  mode("applescript", "*.applescript", {
    lineComment: "--",
    blockComment: ["(*", "*)"],
    interpreters: "osascript",
  }),
  mode("ocaml", "*.ml *.mli *.mll *.mly", ML, {
    rules: [raw(r`\{(\w*)\|`, r`\|$1\}`), ...ML_RULES],
    interpreters: "ocaml",
  }),
  ...family(ML, { sml: "*.sml *.sig", wolfram: "*.wl *.wls", isabelle: "*.thy" }),
  mode("f#", "*.fs *.fsi *.fsx", ML, {
    aliases: "fsharp",
    lineComment: "//",
    rules: [SLASHES, raw('"""'), raw('@"', '"'), ...ML_RULES],
    properties: SPACES,
  }),
  mode("pascal", "*.pas *.dpr *.lpr *.dpk", {
    lineComment: "//",
    blockComment: ["{", "}"],
    rules: [SLASHES, comment(r`\{`, r`\}`), comment(r`\(\*`, r`\*\)`), literal("'[^']*'")],
  }),
  mode("lisp", "*.lisp *.lsp *.asd", LISP, { interpreters: "sbcl clisp" }),
  mode("scheme", "*.scm *.ss *.sld", LISP, { interpreters: "guile" }),
  mode("clojure", "*.clj *.cljs *.cljc *.edn *.bb", LISP, { interpreters: "bb clojure" }),
  ...family(LISP, {
    "emacs-lisp": "*.el .emacs",
    racket: "*.rkt",
    fennel: "*.fnl",
    hy: "*.hy",
    dune: "dune dune-project",
    smtlib: "*.smt2",
  }),
  mode("webassembly", "*.wat *.wast", { lineComment: ";;", blockComment: ["(;", ";)"] }),
  ...family({ lineComment: ";" }, {
    assembly: "*.asm *.nasm",
    llvm: "*.ll",
    autohotkey: "*.ahk",
    autoit: "*.au3",
    nsis: "*.nsi *.nsh",
    "inno-setup": "*.iss",
    "dns-zone": "*.zone",
    gcode: "*.gcode",
    beancount: "*.beancount *.ledger",
    registry: "*.reg",
  }),
  mode("gas", "*.s", { blockComment: ["/*", "*/"] }),
  mode("linker-script", "*.ld *.lds", { blockComment: ["/*", "*/"] }),
  mode("sas", "*.sas", { blockComment: ["/*", "*/"] }),
  mode("erlang", "*.erl *.hrl *.escript *.app.src rebar.config", {
    lineComment: "%",
    otherLineComment: "%%",
    rules: [literal(r`\$\\?.`), toLineEnd("%"), escaped('"'), escaped("'")],
    interpreters: "escript",
  }),
  mode("prolog", "*.prolog *.plt", {
    lineComment: "%",
    blockComment: ["/*", "*/"],
    interpreters: "swipl",
  }),
  mode("matlab", "*.matlab *.octave", {
    lineComment: "%",
    rules: [
      comment(r`^\s*%\{\s*$`, r`^\s*%\}`),
      toLineEnd("%"),
      plain(r`[\w)\].]'+`),
      DOUBLED_QUOTES,
    ],
    interpreters: "octave",
  }),
  mode("fortran", "*.f90 *.f95 *.f03 *.f08 *.f *.for *.f77", {
    lineComment: "!",
    rules: [toLineEnd("!"), DOUBLED_QUOTES],
  }),
  mode("cobol", "*.cob *.cbl *.cpy", { lineComment: "*>" }),
  mode("visual-basic", "*.vb *.vbs *.bas *.vba", {
    lineComment: "'",
    rules: [toLineEnd("'"), literal('"[^"]*"')],
  }),
  mode("abap", "*.abap", {
    lineComment: '"',
    rules: [toLineEnd(r`(?:^\*|")`), literal("'[^']*'")],
  }),
  mode("forth", "*.fth *.4th", { lineComment: "\\" }),
  mode("smalltalk", "*.st", { blockComment: ['"', '"'], rules: [comment('"', '"'), raw("'")] }),
  mode("m4", "*.m4 configure.ac", {
    lineComment: "dnl",
    otherLineComment: "#",
    rules: [toLineEnd(r`(?:\bdnl\b|#)`)],
  }),
  mode("tla", "*.tla", { lineComment: "\\*", blockComment: ["(*", "*)"] }),
  mode("xquery", "*.xq *.xquery", { blockComment: ["(:", ":)"] }),
  mode("apl", "*.apl", { lineComment: "⍝" }),
];
