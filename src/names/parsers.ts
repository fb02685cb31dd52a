// Which parser serves which mode. Each is loaded when it is first asked for.
import { entriesOf, hasOutline, repeatedKeysIn, syntaxErrorIn } from "../keys/outline.ts";
import type { Content } from "../selection/pane.ts";
import { codeParser } from "./code.ts";
import { addedFault } from "./faults.ts";
import { c, cpp } from "./languages/c.ts";
import { cSharp } from "./languages/c_sharp.ts";
import { go } from "./languages/go.ts";
import { java } from "./languages/java.ts";
import { javascript, typescript } from "./languages/javascript.ts";
import { php } from "./languages/php.ts";
import { python } from "./languages/python.ts";
import { ruby } from "./languages/ruby.ts";
import { rust } from "./languages/rust.ts";
import { shell } from "./languages/shell.ts";
import type { Fault, Parser } from "./parser.ts";

const LANGUAGES = new Map(Object.entries({
  "c": c,
  "c#": cSharp,
  "c++": cpp,
  "go": go,
  "java": java,
  "javascript": javascript,
  "php": php,
  "python": python,
  "ruby": ruby,
  "rust": rust,
  "shellscript": shell,
  "starlark": python,
}));

const XML_MODES = ["xml", "xsl", "svg"];

const markdown: Parser = {
  things: async (source) => (await import("./markdown.ts")).sectionsIn(source),
  // Every text is Markdown.
  newFault: () => Promise.resolve(null),
};

/** For a parser that knows its whole format, and stops at the first error. */
function byFirstFault(faultIn: (source: string) => Promise<Fault | null>): Parser["newFault"] {
  return async (before, after) => {
    const fault = await faultIn(after);
    return fault && await faultIn(before) ? "unknown" : fault;
  };
}

const xml: Parser = {
  newFault: byFirstFault(async (source) => (await import("./xml.ts")).xmlFault(source)),
};

function configParser(content: Content): Parser {
  const newError = byFirstFault((source) => syntaxErrorIn(content, source));
  const repeatsIn = (source: string) => ({ source, faults: repeatedKeysIn(content, source) });

  return {
    things: () => entriesOf(content),
    async newFault(before, after) {
      const error = await newError(before, after);
      if (error) return error;
      const now = repeatsIn(after);
      return now.faults.length > 0 ? addedFault(repeatsIn(before), now) : null;
    },
  };
}

export function parserOf(content: Content): Parser | null {
  const mode = content.syntax.mode.getName();
  const language = mode === "typescript" ? typescript(content.name) : LANGUAGES.get(mode);
  if (language) return codeParser(language);
  if (mode === "markdown" || mode === "mdx") return markdown;
  if (XML_MODES.includes(mode)) return xml;
  return hasOutline(content) ? configParser(content) : null;
}
