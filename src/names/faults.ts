// Syntax errors in a tree, and which of them an edit brought.
import { quoted } from "../errors.ts";
import { childrenOf, type Language, type Node } from "./grammar.ts";
import type { Fault } from "./parser.ts";

/** A fault for each token that is missing or fits nowhere. `language` adds its own checks. */
export function faultsIn(root: Node, source: string, language?: Language): Fault[] {
  const faults = language?.faults?.(root, source) ?? [];
  const pending = root.hasError ? [root] : [];
  while (pending.length > 0) {
    const node = pending.pop()!;
    const children = childrenOf(node);
    const broken = children.filter((child) => child.hasError);
    for (const child of broken) pending.push(child);

    if (node.isError) {
      const loose = children.filter((child) => !child.isNamed);
      for (const token of loose) faults.push(unexpected(token, token.type));
      if (loose.length === 0) faults.push(unexpected(node));
    } else if (broken.length === 0) {
      faults.push({ offset: node.endIndex, message: `${missing(node)} is missing` });
    }
  }
  return faults.sort((a, b) => a.offset - b.offset);
}

export function unexpected({ startIndex }: Node, token?: string): Fault {
  return { offset: startIndex, message: `${token ? quoted(token) : "the text"} does not fit here` };
}

function missing(node: Node): string {
  return node.isNamed ? "something" : quoted(node.type);
}

/** The first fault of a kind that has become more common. */
export function firstNewFault(before: readonly Fault[], after: readonly Fault[]): Fault | null {
  const old = Map.groupBy(before, ({ message }) => message);
  return after.find(({ message }) => !old.get(message)?.pop()) ?? null;
}
