// The sections and entries of a config file, and whether it parses.
import type { Content } from "../selection/pane.ts";
import { BadSyntax, type Entry } from "./format.ts";
import { formatOf } from "./formats.ts";
import { parse, requireFormat, tryRead } from "./parse.ts";

export { checkParseSize, PARSE_LIMIT } from "./size_limit.ts";

/** Scripts and unknown files have keys only if they hold nothing else, so they have no outline. */
export const hasOutline = (content: Content): boolean =>
  !["shellscript", "plain"].includes(content.syntax.mode.getName()) && formatOf(content) !== null;

/** In order. Throws for a text that is too large or does not parse. */
export const entriesOf = (content: Content): Promise<Entry[]> =>
  Promise.try(() => parse(content).config.entries());

/** A file is held to the strict form of its format, unless it was saved in the lenient one. */
export function syntaxErrorIn(
  content: Content,
  source: string,
): Promise<{ offset: number; message: string } | null> {
  const format = requireFormat(content);
  let result = tryRead(format, source);
  if (result instanceof BadSyntax && format.lenient) {
    const saved = content.document.saved.slice(0);
    const wasLenient = saved !== "" && tryRead(format, saved) instanceof BadSyntax;
    if (wasLenient) result = tryRead(format.lenient, source);
  }
  return Promise.resolve(result instanceof BadSyntax ? result : null);
}
