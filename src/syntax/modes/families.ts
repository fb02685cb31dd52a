// What several modes have in common, each under the name of its best-known member.
import type { IndentRules, LexerRule } from "../mode.ts";
import {
  BACKSLASH,
  C_LIKE,
  CHARACTER,
  comment,
  continuedComment,
  DOC_SLASHES,
  DOUBLE,
  ESCAPE,
  escaped,
  HASH,
  HASH_AFTER_SPACE,
  heredoc,
  inBraces,
  literal,
  nested,
  plain,
  r,
  raw,
  SINGLE,
  SLASHES,
  SPACES,
  STARS,
  type Style,
  toLineEnd,
  TWO_SPACES,
} from "./forms.ts";

const DASHES = toLineEnd("--");

export const ADA = { lineComment: "--", rules: [DASHES, literal('"[^"]*"'), literal("'.'")] };

export const ANGLES = { blockComment: ["<!--", "-->"] } as const;

export const ANGLE_COMMENT = comment("<!--", "-->");

export const ATTRIBUTE_VALUES = [raw('"'), raw("'")];

export const WHOLE_LINE = { lineComment: "#", rules: [toLineEnd(r`^\s*#`)] };

/** A comment must begin its line: with blanks before it, the mark is data. */
export const AT_MARGIN = { ...WHOLE_LINE, comments: { form: "margin" } } satisfies Style;

export const C = {
  ...C_LIKE,
  rules: [
    continuedComment("//"),
    STARS,
    raw(r`\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\(`, r`\)$1"`),
    literal(r`<(?<=^\s*#\s*(?:include|import)\s*<)[^>]*>`),
    plain(r`\b\d[\w.]*(?:'\w+)+`),
    DOUBLE,
    literal(r`'(?:\\.|[^'\\]){1,10}'`),
  ],
  comments: { mark: DOC_SLASHES, continuation: { ends: r`\\\s*$`, mayDrop: ["last"] } },
} satisfies Style;

/** In a comment on the first two lines, this names the file's encoding. */
const CODING = r`coding[:=][ \t]*[-\w.]+`;

const URL_TOKEN = literal(r`(?<=\burl\()[^\s"')][^)]*`);

const CSS_RULES = [plain(ESCAPE), STARS, URL_TOKEN, DOUBLE, SINGLE];

export const CSS = {
  blockComment: ["/*", "*/"],
  wordCharacters: "-",
  rules: CSS_RULES,
  indent: {},
} as const;

export const withRules = (...rules: LexerRule[]) => ({ ...C_LIKE, rules });

export const C_LIKE_WITH_PRIMES = withRules(SLASHES, STARS, DOUBLE, CHARACTER);

export const DATA = { rules: [] };

export const DOLLAR_BRACES = inBraces(r`\$\{`);

/** A variable that a string takes in with no braces. */
export const DOLLAR_NAME: LexerRule = {
  kind: "code",
  begin: r`(?=\$[A-Za-z_])`,
  end: r`(?<=\$\w+)(?!\w|\$[A-Za-z_])`,
};

export const DOUBLED_QUOTES = literal(`"[^"]*"|'[^']*'`);

/** A pattern that holds where no value stands just before `sign`, so that it is no operator. */
const beforeValue = (sign: string): string =>
  r`(?<=(?:^|[=(,:;&|?{[*%~^]|=>|(?<![\w)\]])!|(?<![+-])[+-]|(?<![\w$.])(?:return|typeof|case|in|of|void|delete|throw|yield|await|else|default))\s*${sign})`;

export const REGEX = literal(
  r`/(?![*/])${beforeValue("/")}(?:\\.|\[(?:\\.|[^\]\\])*\]|[^\\/[])+/[a-z]*`,
);

export const ECMASCRIPT = {
  ...C_LIKE,
  wordCharacters: "$",
  rules: [
    { ...toLineEnd("^#!"), firstLine: true },
    SLASHES,
    STARS,
    REGEX,
    DOUBLE,
    SINGLE,
    escaped("`", DOLLAR_BRACES),
  ],
  comments: {
    mark: r`(?!/// *<(?:reference|amd-)|//# source\w*URL=)(?:${DOC_SLASHES})`,
    cannotHold: r`[\u2028\u2029]`,
  },
};

const JSX_END = r`/>|>(?<=</[\w$.:-]*\s*>)`;

const JSX_CHILDREN: LexerRule = {
  kind: "code",
  begin: ">",
  end: "</",
  blockComment: ["{/*", "*/}"],
  rules: [
    comment(r`\{\s*/\*(?:\*(?!\S))?(?!(?:(?!\*/).)*\*/\s*[^\s}])`, r`\*/(?:\s*\})?`),
    inBraces(r`\{`),
    { kind: "code", begin: "<", end: JSX_END, rules: "outer" },
    literal(r`[^\s<{][^<{]*`),
  ],
};

/** From an element's `<` to the end of its closing tag. Type parameters, as in `<T,>`, are none. */
const JSX: LexerRule = {
  kind: "code",
  begin: r`<(?=[A-Za-z_$>])${beforeValue("<")}(?!\w+(?:\s*[,:=]|\s+extends\s|>\()|const\s)`,
  end: JSX_END,
  rules: [
    SLASHES,
    STARS,
    raw('"'),
    raw("'"),
    inBraces(r`\{`),
    { kind: "code", begin: "<", end: "(?<!=)>", nest: "<" },
    JSX_CHILDREN,
  ],
};

export const JAVASCRIPT = { ...ECMASCRIPT, rules: [...ECMASCRIPT.rules, JSX] };

export const END_BLOCKS: IndentRules = {
  opens:
    r`^(?!.*\bend$)((.*=\s*)?(def|class|module|if|unless|case|while|until|for|begin|function|struct|mutable|macro|try|let)|else|elsif|elseif|when|rescue|ensure|catch|finally)\b|\bdo(\s*\|.*\|)?$`,
  closes: r`^(end|else|elsif|elseif|when|rescue|ensure|catch|finally)\b`,
};

export const hashed = (...rules: LexerRule[]) => ({ lineComment: "#", rules });

export const HASH_AND_BRACES = {
  ...hashed(HASH_AFTER_SPACE, DOUBLE, literal("'[^']*'")),
  indent: {},
};

export const HASH_CONFIG = { lineComment: "#", rules: [HASH_AFTER_SPACE, DOUBLE] };

const PRIMED_NAME = plain(r`\w'+`);

export const HASKELL = {
  lineComment: "--",
  blockComment: ["{-", "-}"],
  rules: [
    { kind: "code", begin: r`\{-#`, end: r`#-\}` },
    nested(r`\{-(?:\s?\|(?!\S))?`, r`-\}`),
    toLineEnd(r`(?<![!#$%&*+./<=>?@\\^|~:])--+(?![-!#$%&*+./<=>?@\\^|~:])`),
    raw('"""'),
    DOUBLE,
    PRIMED_NAME,
    CHARACTER,
  ],
  // Only at the margin is a bar Haddock's, and not a guard's.
  comments: { mark: r`^-- \|(?= )|--(?![!#$%&*+./<=>?@\\^|~:])` },
  wordCharacters: "'",
  properties: SPACES,
} as const;

export const TAG: LexerRule = {
  kind: "code",
  begin: "<[A-Za-z?/]",
  end: ">",
  isTag: true,
  rules: ATTRIBUTE_VALUES,
};

/** An element whose body is in another mode, where its tag has `attribute`. */
export function element(name: string, attribute: string, mode: string): LexerRule {
  return {
    ...TAG,
    begin: r`(?i:<${name}(?![\w-])(?![^>]*/>)${attribute && `(?=[^>]*${attribute})`})`,
    next: { kind: "code", begin: "", end: `(?i:(?=</${name}))`, mode },
  };
}

const LANG = r`\blang=["']?(\w+)`;

export const HTML_RULES = [
  ANGLE_COMMENT,
  element("script", LANG, "$1"),
  element("script", r`\btype=["']?(?:[\w/+]*json|importmap)`, "json"),
  element("script", r`\btype=["']?text/(?:html|[\w-]*template)`, "html"),
  element("script", "", "javascript"),
  element("style", LANG, "$1"),
  element("style", "", "css"),
  { ...TAG, begin: r`(?i:<(textarea|title)(?![\w-])(?![^>]*/>))`, next: raw("", "(?i:(?=</$1))") },
  TAG,
];

const VOID_TAGS = "area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr";

export const tagIndent = (empty: string) => ({
  opens: r`^<(?!(?:${empty})\b)([A-Za-z][\w:.-]*)(?![\w:.-])(?!.*</\1>)(?!.*/>$)`,
  closes: "^</",
});

export const HTML = {
  ...ANGLES,
  rules: HTML_RULES,
  indent: tagIndent(VOID_TAGS),
  // A template's tag would still run.
  comments: { cannotHold: r`--!>|\{%|<%|<\?(?:php|=)` },
};

export const INI_RULES = [toLineEnd(r`^\s*[#;]`), literal('"[^"]*"')];

export const INI_LIKE = { lineComment: "#", otherLineComment: ";", rules: INI_RULES };

/** A template's tag, in which its comments do not work. */
export const tag = (begin: string, end: string): LexerRule => ({
  kind: "code",
  begin,
  end,
  isTag: true,
});

export const JINJA = {
  blockComment: ["{#", "#}"],
  rules: [
    comment(r`\{#(?:[-+](?!\S))?`, r`(?:(?<!\S)[-+])?#\}`),
    raw(r`\{%[-+]?\s*(raw|verbatim)\s*[-+]?%\}`, r`\{%[-+]?\s*end$1\s*[-+]?%\}`),
    tag(r`\{%`, r`%\}`),
    { ...tag(r`\{\{`, r`\}\}`), rules: [literal(r`"[^"]*"|'[^']*'`)] },
  ],
} satisfies Style;

export const LISP = {
  lineComment: ";",
  otherLineComment: ";;",
  wordCharacters: "-?!*+<>=",
  comments: { mark: ";+" },
  rules: [literal(r`\\.`), nested(r`#\|`, r`\|#`), toLineEnd(";"), escaped('"')],
  properties: SPACES,
};

export const LUA = {
  lineComment: "--",
  blockComment: ["--[[", "]]"],
  rules: [
    comment(r`--\[(=*)\[`, r`(?:--\s*)?\]$1\]`),
    toLineEnd("--"),
    raw(r`\[(=*)\[`, r`\]$1\]`),
    DOUBLE,
    SINGLE,
  ],
  comments: { mark: r`---(?![-[])|--(?!\[=*\[)` },
  indent: {
    opens: r`\b(then|do|else|repeat)$|\bfunction\b[^()]*\([^()]*\)$`,
    closes: r`^(end|else|elseif|until)\b`,
  },
} as const;

export const ML = {
  blockComment: ["(*", "*)"],
  rules: [nested(r`\(\*(?!\))(?:\*(?!\S))?`, r`\*\)`), escaped('"'), PRIMED_NAME, CHARACTER],
} as const;

export const OCAML_RULES = [
  {
    ...ML.rules[0],
    // A string counts inside a comment too, so a lone quote there leaves it open.
    rules: [{ ...CHARACTER, kind: "comment" }, comment('"', '"', { skip: ESCAPE })],
  },
  raw(r`\{(\w*)\|`, r`\|$1\}`),
  ...ML.rules.slice(1),
] satisfies LexerRule[];

export const PAIRS = [[r`\(`, r`\)`], [r`\[`, r`\]`], [r`\{`, r`\}`], ["<", ">"]];

/** The page around PHP code. */
export const PHP_PAGE: LexerRule = {
  kind: "code",
  begin: r`\?>|^(?=\s*<[!a-zA-Z/])`,
  end: r`<\?(?:php|=)?`,
  mode: "html",
};

export const PHP_RULES: LexerRule[] = [
  PHP_PAGE,
  { kind: "comment", begin: r`(?://|#(?!\[)).*?(?=\?>|$)` },
  STARS,
  heredoc(r`<<<\s*["']?(\w+)["']?`, r`^\s*$1\b`),
  escaped('"', inBraces(r`\{(?=\$)`), DOLLAR_NAME),
  escaped("'"),
];

const FORMAT_FIELDS = [
  literal(r`\{\{`),
  { ...inBraces(r`\{`), oneLine: true, rules: [DOUBLE, SINGLE] },
];

const formatted = (string: LexerRule): LexerRule => ({
  ...string,
  begin: r`\b(?:[rR]?[ftFT]|[ftFT][rR])${string.begin}`,
  rules: FORMAT_FIELDS,
});

export const PYTHON = {
  ...hashed(
    HASH,
    ...[escaped('"""'), escaped("'''"), DOUBLE, SINGLE].map(formatted),
    escaped('"""'),
    escaped("'''"),
    DOUBLE,
    SINGLE,
  ),
  indent: { opens: ":$", closes: r`^(else|elif|except|finally)\b.*:$`, significant: true },
  comments: {
    mark: "#(?::(?= ))?",
    continuation: { ends: r`\\$` },
    cannotHoldAtTop: CODING,
  },
  properties: SPACES,
};

/** Perl's and Ruby's quotes, whose delimiter the writer chooses. */
export const anyDelimiter = (prefix: string, other: string): LexerRule[] => [
  ...PAIRS.map(([open, close]) => raw(prefix + open, close, { nest: open, skip: ESCAPE })),
  raw(`${prefix}(${other})`, "$1", { skip: ESCAPE }),
];

export const regexAfter = (words: string): string =>
  r`/(?<=(?:^|[=(,;!&|?:{[~]|\b(?:${words}))\s*/)`;

export const RUBY_CODE = inBraces(r`#\{`);

export const RUBY = {
  ...hashed(
    comment(r`^=begin\b`, r`^=end\b.*`),
    raw("^__END__$", "(?!)"),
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
  comments: { continuation: BACKSLASH, cannotHoldAtTop: CODING },
  indent: END_BLOCKS,
  properties: TWO_SPACES,
};

export const SCSS = {
  ...CSS,
  lineComment: "//",
  rules: [...CSS_RULES, SLASHES],
  comments: { mark: DOC_SLASHES },
};

export const SEMICOLON = { lineComment: ";" };

export const SLASHES_ONLY = { lineComment: "//", indent: {}, comments: { mark: DOC_SLASHES } };

export const SQL: Style = {
  lineComment: "--",
  blockComment: ["/*", "*/"],
  rules: [
    DASHES,
    { kind: "code", begin: r`/\*[!+]`, end: r`\*/` },
    STARS,
    raw(r`\b[eE]'`, "'", { skip: r`\\.|''` }),
    raw("'"),
    literal('"[^"]*"|`[^`]*`'),
  ],
};

export const TEX = {
  lineComment: "%",
  comments: { mark: "%(?!!)" },
  rules: [plain(ESCAPE), toLineEnd("%")],
};

export const WHOLE_LINE_CONTINUED = { ...WHOLE_LINE, comments: { continuation: BACKSLASH } };

export const frontMatter = (mode: string): LexerRule => ({
  kind: "code",
  begin: "^---$",
  end: "^---$",
  firstLine: true,
  mode,
});

/** A language with block comments alone. */
export const template = (open: string, close: string, ...rules: LexerRule[]): Style => ({
  blockComment: [open, close],
  rules: [comment(RegExp.escape(open), RegExp.escape(close)), ...rules],
});
