// The modes from s to z, in order of name.
import type { LexerRule, ModeDefinition } from "../mode.ts";
import {
  ADA,
  ANGLE_COMMENT,
  ANGLES,
  ATTRIBUTE_VALUES,
  C,
  C_LIKE_WITH_PRIMES,
  DOLLAR_BRACES,
  DOLLAR_NAME,
  ECMASCRIPT,
  element,
  HASH_AND_BRACES,
  HASH_CONFIG,
  hashed,
  HTML,
  HTML_RULES,
  INI_LIKE,
  JINJA,
  LISP,
  LUA,
  ML,
  PYTHON,
  SCSS,
  SLASHES_ONLY,
  SQL,
  TAG,
  tag,
  tagIndent,
  template,
  TEX,
  WHOLE_LINE,
  WHOLE_LINE_CONTINUED,
  withRules,
} from "./families.ts";
import {
  BACKSLASH,
  BACKSLASH_BUT_LAST,
  C_LIKE,
  CHARACTER,
  comment,
  continuedComment,
  DOUBLE,
  ESCAPE,
  escaped,
  HASH,
  HASH_AFTER_SPACE,
  heredoc,
  inBraces,
  inParens,
  literal,
  mode,
  NESTED_STARS,
  plain,
  r,
  raw,
  short,
  SLASHES,
  toLineEnd,
  TWO_SPACES,
} from "./forms.ts";

const SASS = { ...SCSS, indent: undefined };

const PARAMETER: LexerRule = {
  kind: "code",
  begin: r`\$\{`,
  end: r`\}`,
  nest: r`\$\{`,
  skip: ESCAPE,
};

const BACKTICKS: LexerRule = { kind: "code", begin: "`", end: "`", skip: ESCAPE, rules: "mode" };

const SHELL_STRING = escaped('"', inParens(r`\$\(`), BACKTICKS, DOLLAR_NAME, {
  ...PARAMETER,
  kind: "string",
  rules: [
    { kind: "code", begin: r`(?<=\$\{[#!]?)(?=\w)`, end: r`(?!\w)` },
    DOLLAR_NAME,
    inParens(r`\$\(`),
    escaped('"', inParens(r`\$\(`)),
  ],
});

const SHELL = {
  ...hashed(
    literal(ESCAPE),
    plain(r`\$[#$]|<<<|\(\((?=.*<<)(?:[^()]|\([^()]*\))*\)\)`),
    toLineEnd(r`(?<![^\s;&|(])#`),
    heredoc(r`<<-\s*\\?["']?([\w.!-]+)["']?`, r`^\s*$1$`),
    heredoc(r`<<\s*(?:["']([^"']+)["']|\\?([A-Za-z_!][\w.-]*))`, "^$1$2$"),
    raw(r`\$'`, "'", { skip: ESCAPE }),
    raw("'"),
    SHELL_STRING,
    { ...PARAMETER, rules: [SHELL_STRING, raw("'")] },
  ),
  // A batch scheduler reads its directives; a second mark turns one off.
  comments: { mark: r`#(?!(?:SBATCH|PBS|BSUB) +-)`, continuation: BACKSLASH_BUT_LAST },
  indent: {
    opens: r`(^|[;\s])(then|do|else)$|^case\b.*\bin$|^[^()]*\)$`,
    closes: r`^(fi|done|esac|else|elif)\b`,
    ends: ";;$",
  },
};

const XML = {
  ...ANGLES,
  rules: [
    ANGLE_COMMENT,
    raw(r`<!\[CDATA\[`, r`\]\]>`),
    { ...TAG, begin: r`<\?`, end: r`\?>`, rules: [] },
    { ...TAG, begin: "<![A-Z]", end: "[[>]" },
    { ...TAG, begin: r`<[^\s!<=\d]` },
  ],
  indent: tagIndent("(?!)"),
  comments: { cannotHold: "--" },
};

/** In YAML a quote or bracket is special only where a value begins. */
const atValue = (opener: string, after: string): string =>
  r`${opener}(?<=(?:${after}|[!&]\S+\s)\s*${opener})`;

const BLOCK_VALUE = r`^|^[ ?-]*[?-]\s|:\s`;

const yamlStrings = (after: string): LexerRule[] => [
  raw(atValue('"', after), '"', { skip: ESCAPE }),
  raw(atValue("'", after), "'(?!')", { skip: "''" }),
];

const YAML_PLAIN_TEXT = r`^\s+(?![-?:](?!\S)|[\]}[{"&*!|>%@<]|.*:(?!\S))\S`;

export const S_TO_Z: ModeDefinition[] = [
  mode("sas", "*.sas", { blockComment: ["/*", "*/"] }),
  mode("sass", "*.sass", SASS, { comments: { form: "nesting" } }),
  mode(
    "scala",
    "*.scala *.sc *.sbt *.mill",
    withRules(
      SLASHES,
      NESTED_STARS,
      raw('"""', '"{3,}'),
      { ...short('"', DOLLAR_BRACES, DOLLAR_NAME), begin: r`\b[sf]"` },
      DOUBLE,
      CHARACTER,
    ),
    { interpreters: "scala" },
  ),
  mode("scheme", "*.scm *.ss *.sld", LISP, { interpreters: "guile" }),
  mode("scss", "*.scss", SCSS),
  mode("sed", "*.sed", hashed(toLineEnd(r`^\s*#`)), {
    interpreters: "sed",
    comments: { continuation: BACKSLASH },
  }),
  mode(
    "shellscript",
    "*.sh *.bash *.zsh *.ksh *.bats *.ebuild *.zsh-theme .bashrc .bash_profile .bash_aliases .bash_logout .profile .zshrc .zshenv .zprofile .zlogin .kshrc .envrc .xinitrc bash.bashrc PKGBUILD APKBUILD profile zshrc zshenv zprofile .bash_login .xprofile .xsession .xsessionrc rc.local rc.conf profile.d/* bash_completion.d/* init.d/* *.subr",
    SHELL,
    {
      aliases: "shell console",
      interpreters: "sh bash zsh ksh dash ash bats",
    },
  ),
  mode("slim", "*.slim", {
    lineComment: "/",
    rules: [toLineEnd(r`^\s*/`)],
    comments: { form: "nesting" },
  }),
  mode("smalltalk", "*.st", { blockComment: ['"', '"'], rules: [comment('"', '"'), raw("'")] }),
  mode("smarty", "", template("{*", "*}")),
  mode("smithy", "*.smithy", SLASHES_ONLY),
  mode("sml", "*.sml *.sig", ML),
  mode("smtlib", "*.smt2", LISP),
  mode("snakemake", "*.smk Snakefile", PYTHON),
  mode("solidity", "*.sol", C_LIKE, { wordCharacters: "$" }),
  mode("sparql", "*.rq *.sparql", HASH_CONFIG),
  mode("sql", "*.sql *.psql *.pgsql *.mysql *.ddl *.hql", SQL, { aliases: "transact-sql" }),
  mode(
    "ssh-config",
    "ssh_config sshd_config .ssh/config authorized_keys known_hosts sshd_config.d/* ssh_config.d/*.conf sshd_config.d/*.conf ssh_config.d/*",
    WHOLE_LINE,
  ),
  mode("stan", "*.stan", C_LIKE),
  mode("starlark", "*.bzl *.star *.bazel BUILD WORKSPACE BUCK Tiltfile", PYTHON),
  mode("stata", "*.do *.ado", C_LIKE_WITH_PRIMES),
  mode("stylus", "*.styl", SASS),
  mode("sudoers", "sudoers sudoers.d/*", WHOLE_LINE, {
    comments: { mark: r`#(?!include(?:dir)?\s|\d)`, continuation: BACKSLASH },
  }),
  mode("svelte", "*.svelte", HTML, {
    rules: [
      ...HTML_RULES.slice(0, -1),
      { ...TAG, rules: [...ATTRIBUTE_VALUES, { ...inBraces(r`\{`), rules: [] }] },
      { ...tag(r`\{`, r`\}`), nest: r`\{`, rules: [literal(r`"[^"]*"|'[^']*'`)] },
    ],
  }),
  mode("svg", "*.svg", XML),
  mode(
    "swift",
    "*.swift",
    withRules(
      SLASHES,
      NESTED_STARS,
      raw('(#+)("""|")', "$2$1"),
      escaped('"""', inParens(r`\\\(`)),
      short('"', inParens(r`\\\(`)),
    ),
    { interpreters: "swift" },
  ),
  mode(
    "system-config",
    "locale.gen login.defs mirrorlist *-mirrorlist shells securetty etc/services etc/protocols etc/rpc ethertypes etc/aliases etc/modules mime.types mailcap manpath.config wgetrc nanorc screenrc mail.rc apk/repositories logrotate.d/* modprobe.d/* preferences.d/* dpkg.cfg.d/* iproute2/* network/interfaces interfaces.d/*",
    WHOLE_LINE_CONTINUED,
  ),
  mode(
    "systemd",
    "*.service *.socket *.timer *.mount *.target *.path *.slice *.network *.netdev *.container *.automount *.swap *.link *.nspawn *.service.d/*.conf",
    INI_LIKE,
    {
      comments: { continuation: { ...BACKSLASH, mayDrop: ["middle"] } },
    },
  ),
  mode("systemverilog", "*.sv *.svh", C_LIKE_WITH_PRIMES, {
    wordCharacters: "$",
    comments: { continuation: BACKSLASH },
  }),
  mode("tcl", "*.tcl *.tk *.exp *.itcl", {
    interpreters: "tclsh wish expect",
    lineComment: "#",
    rules: [plain(ESCAPE), continuedComment(r`#(?<=(?:^|;)\s*#)`), escaped('"')],
    comments: { form: "tcl", continuation: BACKSLASH },
    indent: {},
  }),
  mode("teal", "*.tl", LUA),
  mode("templ", "*.templ", C_LIKE),
  mode("tera", "*.tera", JINJA),
  mode("tex", "*.tex *.sty *.cls *.ltx *.dtx *.latex", TEX, {
    aliases: "plaintex",
    rules: [
      heredoc(r`\\begin\{([Vv]erbatim|lstlisting|minted)\}(?!.*\\end\{)`, r`(?=\\end\{$1\})`),
      literal(r`\\verb\*?([^\w\s*]).*?\1`),
      ...TEX.rules,
    ],
  }),
  mode("texinfo", "*.texi *.texinfo", {
    lineComment: "@c",
    rules: [toLineEnd(r`@c(?:omment)?\b`)],
    comments: { mark: r`@c(?:omment)?\b` },
  }),
  mode("text", "*.txt *.text", { lineComment: "#", rules: [], indent: { copies: true } }),
  mode("textproto", "*.textproto *.pbtxt *.txtpb", HASH_AND_BRACES),
  mode("thrift", "*.thrift", C_LIKE),
  mode("tla", "*.tla", { lineComment: "\\*", blockComment: ["(*", "*)"] }),
  mode("tmux", ".tmux.conf tmux.conf", HASH_CONFIG, { comments: { continuation: BACKSLASH } }),
  mode("toml", "*.toml Cargo.lock Pipfile poetry.lock uv.lock", {
    lineComment: "#",
    rules: [HASH, escaped('"""'), raw("'''"), DOUBLE, literal("'[^']*'")],
  }),
  mode(
    "tool-config",
    ".tool-versions .browserslistrc .bazelrc .curlrc .wgetrc .yarnrc .nanorc .screenrc .shellcheckrc MANIFEST.in",
    WHOLE_LINE_CONTINUED,
  ),
  mode("turtle", "*.ttl *.n3", HASH_CONFIG),
  mode("twig", "*.twig", JINJA),
  mode("typescript", "*.ts *.mts *.cts *.tsx", ECMASCRIPT, { interpreters: "deno ts-node tsx" }),
  mode("typespec", "*.tsp", C_LIKE),
  mode("typst", "*.typ", C_LIKE_WITH_PRIMES),
  mode("udev", "*.rules", HASH_CONFIG, {
    comments: { continuation: { ...BACKSLASH, mayDrop: ["middle"] } },
  }),
  mode("vala", "*.vala *.vapi", C_LIKE),
  mode("varnish", "*.vcl", HASH_CONFIG),
  mode("velocity", "*.vm", { lineComment: "##", blockComment: ["#*", "*#"] }),
  mode("verilog", "*.v *.vh", C_LIKE_WITH_PRIMES, {
    wordCharacters: "$",
    comments: { continuation: BACKSLASH },
  }),
  mode("vhdl", "*.vhd *.vhdl", ADA, { comments: { mark: r`--(?:!(?!\S))?` } }),
  mode("vim", "*.vim .vimrc _vimrc vimrc .gvimrc .exrc vimrc.* gvimrc", {
    lineComment: '"',
    rules: [
      toLineEnd(r`^\s*"`),
      heredoc(
        r`(?<=^\s*(?:lua|py\w*|perl|ruby)\s*|=)<<\s*(?:(?:trim|eval)\s+)*([A-Z]\w*)$`,
        r`^\s*$1$`,
      ),
      literal(r`"(?:\\.|[^"\\])*"|'[^']*'`),
      toLineEnd('"'),
    ],
    comments: { continuation: { begins: r`^\s*\\`, mayDrop: ["last"] } },
  }),
  mode("visual-basic", "*.vb *.vbs *.bas *.vba", {
    aliases: "vbscript",
    lineComment: "'",
    rules: [toLineEnd(r`(?:'|^\s*(?i:rem)\b)`), literal('"[^"]*"')],
    comments: { mark: r`'(?:''(?!'))?|(?i:rem)(?!\S)`, continuation: { ends: r`\s_\s*$` } },
  }),
  mode("vue", "*.vue", HTML, {
    wordCharacters: "$",
    rules: [element("template", r`\blang=["']?(pug)`, "$1"), ...HTML_RULES, tag(r`\{\{`, r`\}\}`)],
  }),
  mode("vyper", "*.vy", PYTHON),
  mode("webassembly", "*.wat *.wast", { lineComment: ";;", blockComment: ["(;", ";)"] }),
  mode("wgsl", "*.wgsl", C_LIKE),
  mode("wit", "*.wit", C_LIKE),
  mode("wolfram", "*.wl *.wls", ML),
  mode(
    "xml",
    "*.xml *.xsd *.dtd *.rss *.atom *.plist *.pom *.wsdl *.xaml *.axaml *.csproj *.fsproj *.vbproj *.vcxproj *.props *.targets *.resx *.nuspec *.slnx *.gpx *.kml *.ui *.xlf *.xliff *.iml *.fxml *.wxs *.storyboard web.config app.config *.exe.config *.dll.config nuget.config packages.config *.xacro *.urdf *.jrxml *.tld *.ruleset *.runsettings *.qrc *.glade",
    XML,
    { aliases: "ant maven", firstLine: r`^<\?xml` },
  ),
  mode("xquery", "*.xq *.xquery", { blockComment: ["(:", ":)"] }),
  mode("xresources", ".Xresources .Xdefaults app-defaults/*", {
    lineComment: "!",
    rules: [toLineEnd(r`^\s*!`)],
    comments: { continuation: BACKSLASH },
  }),
  mode("xsl", "*.xsl *.xslt", XML),
  mode("yacc", "*.y *.yy", C),
  mode(
    "yaml",
    "*.yaml *.yml *.cff .clang-format .clang-tidy .yamllint .condarc pnpm-lock.yaml .kube/config kubeconfig *.kubeconfig .gemrc *.sls user-data .clangd .prettierrc .releaserc .stylelintrc",
    {
      lineComment: "#",
      rules: [
        HASH_AFTER_SPACE,
        heredoc(
          r`[|>](?=[-+\d]*\s*(?:#.*)?$)(?<=^([ -]*)[^ -].*: +[|>])[-+\d]*`,
          r`^(?! {$w1} |\s*$)`,
        ),
        heredoc(r`[|>](?=[-+\d]*\s*(?:#.*)?$)(?<=^( *)- +[|>])[-+\d]*`, r`^(?! {$w1} |\s*$)`),
        ...yamlStrings(BLOCK_VALUE),
        {
          kind: "code",
          begin: atValue("[[{]", BLOCK_VALUE),
          end: r`[\]}]`,
          nest: "[[{]",
          rules: [HASH_AFTER_SPACE, ...yamlStrings("^|[[{,:]")],
        },
      ],
      comments: {
        mark: r`#(?!cloud-config\s*$)`,
        // A line with no key and no dash carries on the plain scalar above it.
        continuation: { begins: YAML_PLAIN_TEXT, mayDrop: ["last"] },
        // A template's tag would still run.
        cannotHold: r`^[ \t]*(?:\{%|<%|\{\{(?:-|\s*(?:if|else|end|range|with|include)\b))`,
      },
      firstLine: "^%YAML|^#cloud-config",
      properties: TWO_SPACES,
    },
  ),
  mode("zig", "*.zig *.zon", {
    lineComment: "//",
    rules: [SLASHES, literal(r`\\\\.*`), DOUBLE, CHARACTER],
    indent: {},
    comments: { mark: "//(?:/(?!/)|!)?" },
  }),
];
