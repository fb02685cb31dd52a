// Markup, style sheets and templates.
import type { LexerRule, ModeDefinition } from "../mode.ts";
import {
  comment,
  DOUBLE,
  ESCAPE,
  family,
  inBraces,
  literal,
  mode,
  plain,
  r,
  raw,
  SINGLE,
  SLASHES,
  STARS,
  toLineEnd,
} from "./forms.ts";

const ANGLE_COMMENT = comment("<!--", "-->");
const ATTRIBUTE_VALUES = [raw('"'), raw("'")];
const TAG: LexerRule = { kind: "code", begin: "<[A-Za-z?]", end: ">", rules: ATTRIBUTE_VALUES };

/** An element whose body is in another mode, where its tag has `attribute`. */
function element(name: string, attribute: string, mode: string): LexerRule {
  return {
    ...TAG,
    begin: r`(?i:<${name}(?![\w-])(?![^>]*/>)${attribute && `(?=[^>]*${attribute})`})`,
    next: { kind: "code", begin: "", end: `(?i:(?=</${name}))`, mode },
  };
}

const LANG = r`\blang=["']?(\w+)`;
const HTML_RULES = [
  ANGLE_COMMENT,
  element("script", LANG, "$1"),
  element("script", r`\btype=["']?(?:[\w/+]*json|importmap)`, "json"),
  element("script", r`\btype=["']?text/(?:html|[\w-]*template)`, "html"),
  element("script", "", "javascript"),
  element("style", LANG, "$1"),
  element("style", "", "css"),
  TAG,
];

const VOID_TAGS = "area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr";
const tagIndent = (empty: string) => ({
  opens: r`^<(?!(?:${empty})\b)([A-Za-z][\w:.-]*)(?![\w:.-])(?!.*</\1>)(?!.*/>$)`,
  closes: "^</",
});

const ANGLES = { blockComment: ["<!--", "-->"] } as const;
const HTML = { ...ANGLES, rules: HTML_RULES, indent: tagIndent(VOID_TAGS) };
const XML = {
  ...ANGLES,
  rules: [ANGLE_COMMENT, raw(r`<!\[CDATA\[`, r`\]\]>`), TAG],
  indent: tagIndent("(?!)"),
};

const frontMatter = (mode: string): LexerRule => ({
  kind: "code",
  begin: "^---$",
  end: "^---$",
  firstLine: true,
  mode,
});

const MARKDOWN_RULES: LexerRule[] = [
  frontMatter("yaml"),
  {
    kind: "code",
    begin: r`^\s*(\x60{3,}|~{3,})\s*\{?([\w+#-]*)[^\x60]*$`,
    end: r`^\s*$1[\x60~]*\s*$`,
    mode: "$2",
  },
  plain(r`(\x60+).*?\1`),
  ANGLE_COMMENT,
];

const URL_TOKEN = literal(r`(?<=\burl\()[^\s"')][^)]*`);
const CSS_RULES = [plain(ESCAPE), STARS, URL_TOKEN, DOUBLE, SINGLE];
const CSS = {
  blockComment: ["/*", "*/"],
  wordCharacters: "-",
  rules: CSS_RULES,
  indent: {},
} as const;
const SCSS = { ...CSS, lineComment: "//", rules: [...CSS_RULES, SLASHES] };

const template = (open: string, close: string) => ({
  blockComment: [open, close] as const,
  rules: [comment(RegExp.escape(open), RegExp.escape(close))],
});

export const MARKUP_MODES: ModeDefinition[] = [
  mode("html", "*.html *.htm *.xhtml *.shtml", HTML, {
    firstLine: r`(?i:^\s*<(!doctype html|html))`,
  }),
  mode("vue", "*.vue", HTML),
  mode("svelte", "*.svelte", HTML, {
    rules: [...HTML_RULES.slice(0, -1), {
      ...TAG,
      rules: [...ATTRIBUTE_VALUES, { ...inBraces(r`\{`), rules: [] }],
    }],
  }),
  mode("astro", "*.astro", HTML, { rules: [frontMatter("typescript"), ...HTML_RULES] }),
  mode(
    "xml",
    "*.xml *.xsd *.dtd *.rss *.atom *.plist *.pom *.wsdl *.xaml *.axaml *.csproj *.fsproj *.vbproj *.vcxproj *.props *.targets *.resx *.nuspec *.slnx *.gpx *.kml *.ui *.xlf *.xliff *.iml *.fxml *.wxs *.storyboard web.config app.config",
    XML,
    { firstLine: r`^<\?xml` },
  ),
  ...family(XML, { svg: "*.svg", xsl: "*.xsl *.xslt" }),
  mode("markdown", "*.md *.markdown *.mkd *.mdown *.rmd *.qmd", ANGLES, { rules: MARKDOWN_RULES }),
  mode("mdx", "*.mdx", {
    blockComment: ["{/*", "*/}"],
    rules: [...MARKDOWN_RULES, comment(r`\{/\*`, r`\*/\}`)],
  }),
  mode("css", "*.css *.pcss", CSS),
  ...family(SCSS, { scss: "*.scss", less: "*.less" }),
  ...family({ ...SCSS, indent: undefined }, { sass: "*.sass", stylus: "*.styl" }),
  ...family(template("{#", "#}"), {
    jinja: "*.j2 *.jinja *.jinja2",
    twig: "*.twig",
    nunjucks: "*.njk",
    tera: "*.tera",
  }),
  mode("handlebars", "*.hbs *.handlebars", template("{{!--", "--}}")),
  mode("mustache", "*.mustache", template("{{!", "}}")),
  mode("gotemplate", "*.gotmpl *.gohtml *.tmpl *.tpl", template("{{/*", "*/}}")),
  mode("liquid", "*.liquid", template("{% comment %}", "{% endcomment %}")),
  mode("blade", "*.blade.php", template("{{--", "--}}")),
  ...family(template("<%#", "%>"), { erb: "*.erb", ejs: "*.ejs" }),
  mode("heex", "*.heex *.eex", template("<%!--", "--%>")),
  mode("jsp", "*.jsp *.aspx *.ascx", template("<%--", "--%>")),
  mode("razor", "*.cshtml *.razor", template("@*", "*@")),
  mode("freemarker", "*.ftl *.ftlh", template("<#--", "-->")),
  mode("velocity", "*.vm", { lineComment: "##", blockComment: ["#*", "*#"] }),
  mode("pug", "*.pug *.jade", { lineComment: "//-", otherLineComment: "//" }),
  mode("haml", "*.haml", { lineComment: "-#" }),
  mode("slim", "*.slim", { lineComment: "/", rules: [toLineEnd(r`^\s*/`)] }),
  ...family({ lineComment: "%", rules: [plain(ESCAPE), toLineEnd("%")] }, {
    tex: "*.tex *.sty *.cls *.ltx *.dtx *.latex",
    bibtex: "*.bib",
    lilypond: "*.ly",
    postscript: "*.ps *.eps",
  }),
  mode("rst", "*.rst", { lineComment: "..", rules: [toLineEnd(r`^\s*\.\. (?!.*::|[_[|])`)] }),
  mode("asciidoc", "*.adoc *.asciidoc", { lineComment: "//", rules: [toLineEnd("^//")] }),
  mode("org", "*.org", { lineComment: "#", rules: [toLineEnd(r`^\s*# `)] }),
  mode("texinfo", "*.texi *.texinfo", {
    lineComment: "@c",
    rules: [toLineEnd(r`@c(?:omment)?\b`)],
  }),
  mode("roff", "*.roff *.man *.mdoc *.tmac", {
    lineComment: '.\\"',
    rules: [toLineEnd(r`\.?\\"`)],
  }),
  mode("mermaid", "*.mmd *.mermaid", { lineComment: "%%" }),
  mode("plantuml", "*.puml *.plantuml", { lineComment: "'", blockComment: ["/'", "'/"] }),
];
