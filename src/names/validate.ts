// `--validate`: refusing an edit that breaks a file's syntax.
import { haveSameContent, type Text } from "../buffer/text.ts";
import { badInput, miss } from "../errors.ts";
import { checkParseSize } from "../keys/size_limit.ts";
import type { Content } from "../selection/pane.ts";
import type { Parser } from "./parser.ts";
import { parserOf } from "./parsers.ts";

const WAY_OUT = "leave out --validate";

/** Throws unless an edit of this buffer can be validated. */
export function requireParser(content: Content): Parser {
  const parser = parserOf(content);
  if (!parser) {
    throw badInput(
      `${content.name} cannot be validated: there is no parser for the mode ` +
        `${content.syntax.mode}; pass --mode NAME, or ${WAY_OUT}`,
    );
  }
  checkParseSize(content, WAY_OUT);
  return parser;
}

/** Throws a miss if the buffer has a syntax error that `before` did not have. */
export async function checkNoWorse(content: Content, before: Text): Promise<void> {
  const parser = requireParser(content);
  const { text } = content.document;
  if (haveSameContent(before, text)) return;

  const fault = await parser.newFault(before.slice(0), text.slice(0));
  if (fault === "unknown") {
    content.note(`${content.name} did not parse before the edit, so --validate checked nothing`);
  } else if (fault) {
    const line = text.lineAt(Math.max(0, Math.min(fault.offset, text.length - 1))) + 1;
    throw miss(
      `the edit would break ${content.name} at line ${line}: ${fault.message}; ` +
        `correct it, or ${WAY_OUT}`,
    );
  }
}
