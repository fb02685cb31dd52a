import { badInput } from "../errors.ts";
import type { Content } from "../selection/pane.ts";

/** In characters. A parser holds the whole text, and a tree many times its size. */
export const PARSE_LIMIT = 5_000_000;

export function checkParseSize(
  { name, document }: Content,
  wayOut = "use line numbers, /regex/ or replace",
): void {
  if (document.text.length <= PARSE_LIMIT) return;
  throw badInput(
    `${name} is too large to parse: the limit is ${PARSE_LIMIT / 1e6} million characters; ` +
      wayOut,
  );
}
