// The named things in a buffer, with their lines.
import type { Text } from "../buffer/text.ts";
import { Unsupported } from "../errors.ts";
import { checkParseSize } from "../keys/size_limit.ts";
import type { Content } from "../selection/pane.ts";
import type { Thing } from "./parser.ts";
import { parserOf } from "./parsers.ts";

/** A thing with no white space at its ends. Lines count from 0. */
export interface Placed extends Thing {
  readonly first: number;
  readonly last: number;
}

export async function symbolsOf(content: Content): Promise<Placed[]> {
  const things = parserOf(content)?.things;
  if (!things) {
    throw new Unsupported(
      `no names are known in ${content.name}: there is no parser for them in the mode ` +
        `${content.syntax.mode}; pass --mode NAME, give lines by number or /pattern/, or use select-fold`,
    );
  }
  checkParseSize(content);

  // A library's caller may go on editing while the parser loads.
  const text = content.document.text.copy();
  const source = text.slice(0);
  return (await things(source)).map((thing) => place(thing, text, source));
}

function place(thing: Thing, text: Text, source: string): Placed {
  let { to } = thing;
  while (to > thing.from && /\s/.test(source[to - 1])) to--;
  return { ...thing, to, first: text.lineAt(thing.from), last: text.lineAt(to) };
}
