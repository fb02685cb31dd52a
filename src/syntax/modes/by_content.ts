// What a file's content says where its name does not say enough.
import { DOUBLED_QUOTES, JAVASCRIPT, PHP_PAGE, PHP_RULES, SQL } from "./families.ts";
import { escaped, HASH, plain, r, type Style, toLineEnd } from "./forms.ts";

type Rival = readonly [files: string, content: RegExp, mode: string];

const XML: Rival = ["*", /^\s*<(?:\?xml|!DOCTYPE|!--)/, "xml"];
const PROLOG = /^(?::- *\w|[a-z]\w*(?:\(.*\))? *:-(?:\s|$))/m;

/** For the mode that has a file name by default, the others that use it. The first that fits wins. */
export const RIVALS: Record<string, readonly Rival[] | undefined> = {
  bitbake: [["*.bb", /^(?:#!.*\bbb\b|\s*[(;])/, "clojure"]],
  conf: [XML],
  d: [["*.d", /^#!.*sh\b/, "shellscript"], ["*.d", /^#!.*perl/, "perl"], [
    "*.d",
    /^(?:#.*\n|\n)*[\w./-]+\.\w+(?: [\w./-]+)*:\s/,
    "makefile",
  ]],
  "f#": [["*.fs", /^#version \d|\bgl_Frag/m, "glsl"], ["*.fs", /^(?:: \S+ .*;$|\\ )/m, "forth"]],
  freemarker: [["*.ftl", /^(?![^]*(?:<#|<@|\$\{))(?:#.*\n|\s*\n)*-?[a-zA-Z][\w-]* *=/, "fluent"]],
  gotemplate: [["*.tpl", /(?<!\{)\{(?:\*\s|\$\w|\/(?:if|foreach|block)\})/, "smarty"]],
  llvm: [["*.ll", /^%[%{]/m, "yacc"]],
  "objective-c": [
    [
      "*.m",
      /^\s*(?:#\s*(?:import|include)|@(?:interface|implementation|import))\b/m,
      "objective-c",
    ],
    ["*.m", /^:- module\b/m, "prolog"],
    ["*.m", /^\s*(?:%|function\b|classdef\b|end(?:if|for|function)?\s*$)/m, "matlab"],
    ["*.m", /^\(\*|^BeginPackage\[/m, "wolfram"],
  ],
  opencl: [["*.cl", /^(?:\((?:def|in-package)|;;)/m, "lisp"]],
  perl: [
    ["*.pl", /^(?:#!.*perl|use \w|my [$@%(]|sub \w)/m, "perl"],
    ["*.pl", PROLOG, "prolog"],
  ],
  prolog: [["*.plt", /^(?:set|s?plot) /m, "gnuplot"]],
  puppet: [["*.pp", /^(?:(?:program|unit) \w+;|\{\$mode )/im, "pascal"]],
  qmake: [["*.pro", PROLOG, "prolog"]],
  "rpm-spec": [["*.spec", /^\w+ = Analysis\(/m, "python"]],
  stata: [["*.do", /^\s*redo-\w|^#!/m, "shellscript"]],
  systemd: [XML],
  tex: [
    ["*.cls", /^\s*(?:\\[a-zA-Z]|%)/m, "tex"],
    ["*.cls", /^(?:VERSION \d.* CLASS|Attribute VB_|Option Explicit)/m, "visual-basic"],
    ["*.cls", /^\s*(?:@\w+|(?:public|private|global)\b.*\b(?:class|interface|enum)\s)/im, "apex"],
  ],
  typescript: [["*.ts", /^<\?xml|^<!DOCTYPE TS/, "xml"]],
  udev: [
    ["*.rules", /^\s*(?:rules_version\s*=|service\s+(?:cloud|firebase)\.)/m, "firebase"],
    ["*.rules", /\bpolkit\.add/, "javascript"],
  ],
  verilog: [[
    "*.v",
    /^(?:Require|From \S+ Require|Theorem|Lemma|Definition|Inductive|Fixpoint|Proof\.)\s/m,
    "coq",
  ]],
  xml: [["*.props", /^(?:[#!].*\n|\s*\n)*[\w.-]+ *[=:]/, "properties"]],
  yaml: [[".prettierrc .releaserc .stylelintrc", /^\s*\{/, "json"]],
};

/** A form of a language, for the files that have one of its names and its content. */
interface Dialect {
  /** "" stands for a text that has no name. */
  readonly files?: string;
  readonly content?: RegExp;
  readonly changes: Style;
}

/** As Python's configparser reads it: an indented line carries on the value above. */
const PYTHON_INI: Style = {
  comments: { continuation: { begins: r`^\s`, mayDrop: ["middle", "last"] } },
};

/** In MySQL a backslash escapes a quote, and `#` begins a comment. */
const MYSQL: Style = {
  otherLineComment: "#",
  rules: [HASH, escaped("'"), ...SQL.rules!],
};

export const DIALECTS: Record<string, readonly Dialect[] | undefined> = {
  cobol: [{
    // Some line reaches the seventh column, and none has code in it.
    content:
      /^(?![^]*\bSOURCE\W*(?:FORMAT\W*)?(?:IS\s+)?FREE)(?!(?:[^]*\n)?[^\t\n]{6}[^-\s*/D$])(?:[^]*\n)?[^\t\n]{6}[ *]/i,
    changes: {
      rules: [toLineEnd(r`(?:^.{6}[*/]|\*>)`), DOUBLED_QUOTES],
      comments: { form: "cobol", continuation: { begins: "^.{6}-" } },
    },
  }],
  conf: [{
    files: "setup.cfg ansible.cfg buildout.cfg .flake8 .pylintrc pylintrc .coveragerc",
    changes: PYTHON_INI,
  }],
  dockerfile: [{
    content: /^(?:#.*=.*\n)*# *escape *= *`/i,
    changes: {
      comments: {
        mark: r`#(?!\s*(?:syntax|escape|check)=)`,
        continuation: { ends: "`\\s*$", mayDrop: ["middle"] },
      },
    },
  }],
  fortran: [{
    files: "*.f *.for *.f77 *.ftn",
    // In the first five columns, only a label or a comment.
    content: /^(?!(?:[^]*\n)?(?:[abe-z]| {1,4}[a-z]))/i,
    changes: {
      rules: [
        plain(r`^(?:[Cc*!]\$| {5}\S)`),
        toLineEnd("(?:^[Cc*]|!)"),
        DOUBLED_QUOTES,
      ],
      comments: {
        form: "fortran",
        mark: r`!(?!\$)`,
        continuation: { begins: r`^(?: {5}[^\s0]|\t[1-9])`, mayDrop: ["middle", "last"] },
      },
    },
  }],
  html: [
    { files: "*.xhtml", changes: { comments: { cannotHold: "--" } } },
  ],
  ini: [{ files: "tox.ini pytest.ini mypy.ini", changes: PYTHON_INI }],
  php: [{
    // Text stands before the first code.
    content: /^(?!#!)\s*[^\s<](?:(?!\?>)[^])*?(?<!["'])<\?(?:php\s|=)/,
    changes: { rules: [{ ...PHP_PAGE, begin: "^", firstLine: true }, ...PHP_RULES] },
  }],
  sql: [
    { files: "*.mysql", changes: MYSQL },
    { content: /^-- (?:MySQL|MariaDB) dump|^\/\*!\d{5} |\) *ENGINE=\w/m, changes: MYSQL },
  ],
  typescript: [
    { files: "*.tsx", changes: { rules: JAVASCRIPT.rules } },
    { files: "", content: /<\/[\w.]*>|\/>$/m, changes: { rules: JAVASCRIPT.rules } },
  ],
};

/** How a line that is plainly a comment begins, and the style that it shows. */
const SIGNS: readonly (readonly [RegExp, Style])[] = [
  [/^[ \t]*#+(?:\s|$|[\w.-]+ ?=|!\/)/gm, { lineComment: "#" }],
  [/^[ \t]*;+(?: +\S|[\w.-]+ ?=)/gm, { lineComment: ";" }],
  [/^[ \t]*\/\/+(?:\s|$)/gm, { lineComment: "//" }],
  [/^[ \t]*-- +\w/gm, { lineComment: "--" }],
  [/^[ \t]*%+ +\w/gm, { lineComment: "%" }],
  [/^! +\w/gm, { lineComment: "!" }],
  [/^dnl\b/gm, { lineComment: "dnl" }],
  [/^[ \t]*\/\*+\s/gm, { blockComment: ["/*", "*/"] }],
  [/^[ \t]*<!--/gm, { blockComment: ["<!--", "-->"] }],
];

/** One sign must be this many times as common as all the others together. */
const CLEAR_LEAD = 5;

/** For a mode that stands for many formats, the comment marks that a file's lines plainly show. */
export function shownMarks(mode: string, head: string): Style | null {
  if (mode !== "plain" && mode !== "conf") return null;
  const counts = SIGNS.map(([sign]) => head.match(sign)?.length ?? 0);
  // A file with both of C's comments shows one style, not two.
  const stars = SIGNS.findIndex(([, style]) => style.blockComment?.[0] === "/*");
  if (/^[ \t]*\/\/+\s/m.test(head)) counts[stars] = 0;

  const most = Math.max(...counts);
  const others = counts.reduce((sum, count) => sum + count) - most;
  if (most === 0 || most < CLEAR_LEAD * others) return null;

  const [, style] = SIGNS[counts.indexOf(most)];
  if (mode === "plain") return { ...style, rules: rulesFor(style) };
  if (!style.lineComment || style.lineComment === "#") return null;
  return { ...style, otherLineComment: "#", rules: rulesFor(style) };
}

/** Of an unknown format only whole lines are known to be comments. */
function rulesFor({ lineComment, blockComment }: Style): Style["rules"] {
  if (lineComment) return [toLineEnd(r`^\s*${RegExp.escape(lineComment)}`)];
  const [begin, end] = blockComment!.map(RegExp.escape);
  return [{ kind: "comment", begin, end }];
}
