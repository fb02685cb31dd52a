import { badInput } from "../errors.ts";
import type { Content } from "../selection/pane.ts";

/** In characters. A parser holds the whole text, and a tree many times its size. */
export const PARSE_LIMIT = 5_000_000;

/** These two parsers keep every token, and need about 400 bytes a character. */
const LOWER_LIMITS = new Map([["yaml", 2_000_000], ["toml", 2_000_000]]);

export function checkParseSize(
  { name, document, syntax }: Content,
  wayOut = "use line numbers, /regex/ or replace",
): void {
  const limit = LOWER_LIMITS.get(syntax.mode.getName()) ?? PARSE_LIMIT;
  if (document.text.length <= limit) return;
  throw badInput(
    `${name} is too large to parse: the limit is ${limit / 1e6} million characters; ${wayOut}`,
  );
}
