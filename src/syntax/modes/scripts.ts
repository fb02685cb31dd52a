// Scripting languages, most with `#` comments.
import type { IndentRules, LexerRule, ModeDefinition } from "../mode.ts";
import {
  C_INDENT,
  CHARACTER,
  comment,
  DOUBLE,
  ESCAPE,
  escaped,
  family,
  HASH,
  HASH_AFTER_SPACE,
  heredoc,
  inBraces,
  inParens,
  literal,
  mode,
  nested,
  plain,
  r,
  raw,
  short,
  SINGLE,
  SLASHES,
  SPACES,
  STARS,
  toLineEnd,
  TWO_SPACES,
} from "./forms.ts";

const hashed = (...rules: LexerRule[]) => ({ lineComment: "#", rules });

const PYTHON = {
  ...hashed(
    HASH,
    {
      ...short('"', plain(r`\{\{`), { ...inBraces(r`\{`), oneLine: true, rules: [DOUBLE, SINGLE] }),
      begin: r`\b[ft]"(?!"")`,
    },
    escaped('"""'),
    escaped("'''"),
    DOUBLE,
    SINGLE,
  ),
  indent: { opens: ":$", closes: r`^(else|elif|except|finally)\b.*:$`, significant: true },
  properties: SPACES,
};

const BACKTICKS: LexerRule = { kind: "code", begin: "`", end: "`", skip: ESCAPE, rules: "mode" };
const PARAMETER: LexerRule = {
  kind: "code",
  begin: r`\$\{`,
  end: r`\}`,
  nest: r`\$\{`,
  skip: ESCAPE,
};
const SHELL_STRING = escaped('"', inParens(r`\$\(`), BACKTICKS, {
  ...PARAMETER,
  kind: "string",
  rules: [inParens(r`\$\(`), escaped('"', inParens(r`\$\(`))],
});
const SHELL = {
  ...hashed(
    literal(ESCAPE),
    plain(r`\$[#$]|<<<|\(\([^()]*<<[^()]*\)\)`),
    toLineEnd(r`(?<![^\s;&|(])#`),
    heredoc(r`<<-\s*\\?["']?([\w.!-]+)["']?`, r`^\s*$1$`),
    heredoc(r`<<\s*\\?["']?([A-Za-z_!][\w.-]*)["']?`, "^$1$"),
    raw(r`\$'`, "'", { skip: ESCAPE }),
    raw("'"),
    SHELL_STRING,
    { ...PARAMETER, rules: [SHELL_STRING, raw("'")] },
  ),
  indent: {
    opens: r`(^|[;\s])(then|do|else)$|^case\b.*\bin$|^[^()]*\)$`,
    closes: r`^(fi|done|esac|else|elif)\b`,
    ends: ";;$",
  },
};

const PAIRS = [[r`\(`, r`\)`], [r`\[`, r`\]`], [r`\{`, r`\}`], ["<", ">"]];

/** Perl's and Ruby's quotes, whose delimiter the writer chooses. */
const anyDelimiter = (prefix: string, other: string): LexerRule[] => [
  ...PAIRS.map(([open, close]) => raw(prefix + open, close, { nest: open, skip: ESCAPE })),
  raw(`${prefix}(${other})`, "$1", { skip: ESCAPE }),
];

const regexAfter = (words: string): string => r`/(?<=(?:^|[=(,;!&|?:{[~]|\b(?:${words}))\s*/)`;

const RUBY_CODE = inBraces(r`#\{`);
const END_BLOCKS: IndentRules = {
  opens:
    r`^(?!.*\bend$)((.*=\s*)?(def|class|module|if|unless|case|while|until|for|begin|function|struct|mutable|macro|try|let)|else|elsif|elseif|when|rescue|ensure|catch|finally)\b|\bdo(\s*\|.*\|)?$`,
  closes: r`^(end|else|elsif|elseif|when|rescue|ensure|catch|finally)\b`,
};
const RUBY = {
  ...hashed(
    comment(r`^=begin\b`, r`^=end\b.*`),
    comment("^__END__$", "(?!)"),
    plain(r`\$['"\x60#/]|\bdef\s+[/\x60%]`),
    literal(r`(?<![\w)\]?])\?(?:\\.|['"#()[\]{}/])(?!\w)`),
    HASH,
    heredoc(r`<<[-~]["'\x60]?(\w+)["'\x60]?`, r`^\s*$1$`),
    heredoc(r`<<["']?([A-Z_]\w*)["']?`, "^$1$"),
    ...anyDelimiter(r`(?:%[qQwWiIrsx]|(?<![\w)\]}]\s*)%)`, r`[^\w\s=]`),
    {
      ...escaped("/", RUBY_CODE),
      begin: r`${regexAfter("if|unless|when|and|or|not|return|while")}|(?<=[a-z?] )/(?=[^\s=].*/)`,
    },
    escaped('"', RUBY_CODE),
    escaped("`", RUBY_CODE),
    escaped("'"),
  ),
  indent: END_BLOCKS,
  properties: TWO_SPACES,
};

const PERL_WORD = r`(?<![\w$@%&:>-])`;
const PERL_DELIMITER = r`[^\w\s=,;)}\]>]`;
const PERL = {
  ...hashed(
    comment("^=[a-z]", r`^=cut\b.*`),
    comment("^__(?:END|DATA)__$", "(?!)"),
    plain(
      r`\$[#'"\x60/]|\{\s*-?\w+\s*\}|\bsub\s+\w+|\w'(?<!\b(?:q[qwrx]?|[msy]|tr|eq|ne|print)')(?=\w+\()`,
    ),
    HASH,
    heredoc(r`<<~?(?:\s*["']([^"']+)["']|\\?([A-Za-z_]\w*))`, r`^\s*$1$2$`),
    ...PAIRS.map(([open, close]) =>
      raw(r`${PERL_WORD}(?:s|tr|y)\s*${open}`, close, {
        nest: open,
        skip: ESCAPE,
        next: raw("", close, { nest: r`(?<!${close}\s*|^\s*)${open}`, skip: ESCAPE }),
      })
    ),
    raw(`${PERL_WORD}(?:s|tr|y)(${PERL_DELIMITER})`, "$1", {
      skip: ESCAPE,
      next: raw("", "$1", { skip: ESCAPE }),
    }),
    ...anyDelimiter(r`${PERL_WORD}(?:q[qwrx]?|m)(?:\s+(?!#))?`, PERL_DELIMITER),
    {
      ...escaped("/"),
      begin: regexAfter("if|unless|and|or|not|split|grep|map|while|until|return|when") + "(?!/=)",
    },
    plain("//"),
    escaped('"'),
    escaped("'"),
    escaped("`"),
  ),
  indent: {},
};

const LUA = {
  lineComment: "--",
  blockComment: ["--[[", "]]"],
  rules: [
    comment(r`--\[(=*)\[`, r`\]$1\]`),
    toLineEnd("--"),
    raw(r`\[(=*)\[`, r`\]$1\]`),
    DOUBLE,
    SINGLE,
  ],
  indent: {
    opens: r`\b(then|do|else|repeat)$|\bfunction\b[^()]*\([^()]*\)$`,
    closes: r`^(end|else|elseif|until)\b`,
  },
} as const;

export const SCRIPT_MODES: ModeDefinition[] = [
  mode("python", "*.py *.pyw *.pyi SConstruct SConscript wscript *.gyp *.gypi", PYTHON, {
    interpreters: "python pypy uv",
  }),
  ...family(PYTHON, {
    cython: "*.pyx *.pxd *.pxi",
    starlark: "*.bzl *.star *.bazel BUILD WORKSPACE BUCK Tiltfile",
    mojo: "*.mojo",
    snakemake: "*.smk Snakefile",
    vyper: "*.vy",
  }),
  mode("gdscript", "*.gd", PYTHON, { properties: {} }),
  mode(
    "shellscript",
    "*.sh *.bash *.zsh *.ksh *.bats *.ebuild *.zsh-theme .bashrc .bash_profile .bash_aliases .bash_logout .profile .zshrc .zshenv .zprofile .zlogin .kshrc .envrc .xinitrc bash.bashrc PKGBUILD APKBUILD",
    SHELL,
    {
      aliases: "shell console",
      interpreters: "sh bash zsh ksh dash ash bats",
    },
  ),
  mode("csh", "*.csh *.tcsh .cshrc .tcshrc", hashed(HASH_AFTER_SPACE, DOUBLE, SINGLE), {
    interpreters: "csh tcsh",
  }),
  mode("fish", "*.fish", hashed(plain(ESCAPE), HASH_AFTER_SPACE, escaped('"'), escaped("'")), {
    interpreters: "fish",
  }),
  mode("nushell", "*.nu", hashed(HASH_AFTER_SPACE, escaped('"'), raw("'")), {
    interpreters: "nu",
    indent: {},
  }),
  mode(
    "ruby",
    "*.rb *.rake *.gemspec *.ru *.podspec *.rbi *.jbuilder Gemfile Rakefile Vagrantfile Podfile Brewfile Guardfile Fastfile Capfile",
    RUBY,
    { interpreters: "ruby jruby" },
  ),
  mode("crystal", "*.cr", RUBY, { interpreters: "crystal" }),
  mode("perl", "*.pl *.pm *.t *.psgi *.pod cpanfile", PERL, { interpreters: "perl" }),
  mode("raku", "*.raku *.rakumod *.p6", hashed(HASH, DOUBLE), { interpreters: "raku" }),
  mode("lua", "*.lua *.rockspec .luacheckrc", LUA, { interpreters: "lua luajit" }),
  ...family(LUA, { luau: "*.luau", teal: "*.tl" }),
  mode(
    "r",
    "*.r .Rprofile",
    hashed(
      HASH,
      raw(r`\b[rR](["'])(-*)[([{]`, r`[)\]}]$2$1`),
      escaped('"'),
      escaped("'"),
      plain("`[^`]*`"),
    ),
    { interpreters: "rscript", indent: { single: C_INDENT.single } },
  ),
  mode(
    "julia",
    "*.jl",
    hashed(
      nested("#=", "=#"),
      HASH,
      escaped('"""', inParens(r`\$\(`)),
      escaped('"', inParens(r`\$\(`)),
      plain(r`[\w)\]]'+`),
      CHARACTER,
    ),
    { blockComment: ["#=", "=#"], interpreters: "julia", indent: END_BLOCKS },
  ),
  mode(
    "elixir",
    "*.ex *.exs",
    hashed(
      literal(r`(?<!\w)\?(?:\\.|\S)`),
      HASH,
      raw(r`~[a-zA-Z]("""|'''|[/|"'])`, "$1", { skip: ESCAPE }),
      ...PAIRS.map(([open, close]) => raw(`~[a-zA-Z]${open}`, close, { skip: ESCAPE })),
      ...['"""', '"', "'"].map((quote) => escaped(quote, RUBY_CODE)),
    ),
    {
      interpreters: "elixir",
      indent: { opens: r`\b(do|else|rescue)$|\bfn\b.*->$`, closes: r`^(end|else|rescue)\b` },
      properties: TWO_SPACES,
    },
  ),
  mode(
    "nim",
    "*.nim *.nims *.nimble",
    hashed(nested(r`#\[`, r`\]#`), HASH, raw('"""'), DOUBLE, CHARACTER),
    {
      blockComment: ["#[", "]#"],
      indent: { opens: "[:=]$", closes: PYTHON.indent.closes, significant: true },
      properties: TWO_SPACES,
    },
  ),
  mode(
    "powershell",
    "*.ps1 *.psm1 *.psd1",
    hashed(
      plain("`."),
      comment("<#", "#>"),
      toLineEnd(r`(?<![\w$])#`),
      raw(r`@(["'])\s*$`, "^$1@"),
      raw('"', '"', { skip: "`.", rules: [inParens(r`\$\(`)] }),
      raw("'"),
    ),
    { blockComment: ["<#", "#>"], interpreters: "pwsh", indent: {} },
  ),
  mode(
    "coffeescript",
    "*.coffee *.cson",
    hashed(
      comment("###(?!#)", "###"),
      HASH,
      ...['"""', '"'].map((quote) => escaped(quote, RUBY_CODE)),
      escaped("'"),
    ),
    { blockComment: ["###", "###"] },
  ),
  mode(
    "tcl",
    "*.tcl *.tk *.exp *.itcl",
    hashed(plain(ESCAPE), toLineEnd(r`#(?<=(?:^|;)\s*#)`), escaped('"')),
    {
      interpreters: "tclsh wish expect",
      indent: {},
    },
  ),
  mode("awk", "*.awk", hashed(HASH, DOUBLE, literal(regexAfter("print") + r`(?:\\.|[^\\/])+/`)), {
    interpreters: "awk gawk mawk nawk",
    indent: { single: C_INDENT.single },
  }),
  mode("sed", "*.sed", hashed(toLineEnd(r`^\s*#`)), { interpreters: "sed" }),
  mode(
    "nix",
    "*.nix",
    hashed(
      HASH,
      STARS,
      escaped('"', inBraces(r`\$\{`)),
      raw("''", r`''(?!['$\\])`, { skip: r`''['$\\]`, rules: [inBraces(r`\$\{`)] }),
    ),
    { blockComment: ["/*", "*/"], indent: {}, properties: TWO_SPACES },
  ),
  mode(
    "hcl",
    "*.tf *.tfvars *.hcl *.nomad *.tofu",
    hashed(
      HASH,
      SLASHES,
      STARS,
      heredoc(r`<<-?(\w+)`, r`^\s*$1$`),
      short('"', inBraces(r`\$\{`)),
    ),
    {
      aliases: "terraform",
      otherLineComment: "//",
      blockComment: ["/*", "*/"],
      indent: {},
      properties: TWO_SPACES,
    },
  ),
  mode(
    "cmake",
    "*.cmake CMakeLists.txt",
    hashed(
      plain(ESCAPE),
      comment(r`#\[(=*)\[`, r`\]$1\]`),
      HASH,
      raw(r`\[(=*)\[`, r`\]$1\]`),
      escaped('"'),
    ),
    {
      indent: {
        opens: r`(?i:^(if|else|elseif|foreach|while|function|macro)\s*\()`,
        closes: r`(?i:^(else|elseif|end\w+)\s*\()`,
      },
    },
  ),
  mode(
    "makefile",
    "Makefile GNUmakefile Makefile.* *.mk *.mak *.make Kbuild",
    hashed(plain(r`\\.|\$\$?#`), HASH),
    {
      interpreters: "make",
      properties: { noTabs: "false" },
    },
  ),
  mode("graphql", "*.graphql *.gql *.graphqls", hashed(HASH, raw('"""'), DOUBLE), { indent: {} }),
  ...family({ ...hashed(HASH_AFTER_SPACE, DOUBLE, literal("'[^']*'")), indent: {} }, {
    puppet: "*.pp",
    rego: "*.rego",
    jq: "*.jq",
    gn: "*.gn *.gni",
    capnproto: "*.capnp",
    textproto: "*.textproto *.pbtxt *.txtpb",
    elvish: "*.elv",
    janet: "*.janet",
    nickel: "*.ncl",
    roc: "*.roc",
    nginx: "nginx.conf *.nginx nginx/*.conf sites-available/* sites-enabled/*",
    caddyfile: "Caddyfile",
    nftables: "*.nft nftables.conf",
  }),
  mode("vim", "*.vim .vimrc _vimrc vimrc .gvimrc .exrc", {
    lineComment: '"',
    rules: [toLineEnd(r`^\s*"`), literal(r`"(?:\\.|[^"\\])*"|'[^']*'`), toLineEnd('"')],
  }),
  mode("batch", "*.bat *.cmd", {
    lineComment: "REM",
    otherLineComment: "::",
    rules: [toLineEnd(r`^\s*(?:::|@?(?i:rem)\b)`), literal('"[^"]*"')],
    indent: {},
  }),
];
