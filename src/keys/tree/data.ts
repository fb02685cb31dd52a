import { badInput } from "../../errors.ts";
import { isLiteral, mergeOrder, type Node } from "./node.ts";

/** Aliases of aliases can make a few lines stand for billions of values. */
const MOST_VALUES = 3_000_000;

/** A node as data for JSON, with aliases and merges filled in. */
export function dataOf(start: Node): unknown {
  let values = 0;

  function convert(given: Node): unknown {
    if (++values > MOST_VALUES) throw badInput("its aliases stand for too much; leave out --json");
    const node = given.target ?? given;
    if (node.kind === "list") return node.members.map((member) => convert(member.node));
    if (node.kind !== "table") return singleValue(node);

    const members = [...mergeOrder(node)].reverse().flatMap(({ members }) => members)
      .filter(({ step }) => step !== "<<" || !node.merged?.length);
    return Object.fromEntries(members.map((member) => [member.step, convert(member.node)]));
  }
  return convert(start);
}

/** What JSON has no spelling for, or would round, stays the text that it is. */
function singleValue({ kind, text }: Node): unknown {
  if (kind === "null") return null;
  if (kind === "string" || !isLiteral({ text: text.toLowerCase(), as: "auto" })) return text;
  const value = JSON.parse(text.toLowerCase());
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? text : value;
}
