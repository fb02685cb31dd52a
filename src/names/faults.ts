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
  return faults;
}

export function unexpected({ startIndex }: Node, token?: string): Fault {
  return { offset: startIndex, message: `${token ? quoted(token) : "the text"} does not fit here` };
}

function missing(node: Node): string {
  return node.isNamed ? "something" : quoted(node.type);
}

/** A text, and what is wrong with it. */
export interface Findings {
  readonly source: string;
  readonly faults: readonly Fault[];
}

/**
 * A fault of a kind that has become more common, if any. One error scatters tokens far around it,
 * so this is the nearest to where the texts part.
 */
export function addedFault(before: Findings, after: Findings): Fault | null {
  const old = Map.groupBy(before.faults, ({ message }) => message);
  const grown = [...Map.groupBy(after.faults, ({ message }) => message)]
    .filter(([message, { length }]) => length > (old.get(message)?.length ?? 0))
    .flatMap(([, faults]) => faults);
  if (grown.length === 0) return null;

  const known = new Set(before.faults.map((fault) => inContext(fault, before.source)));
  const fresh = grown.filter((fault) => !known.has(inContext(fault, after.source)));
  let parting = 0;
  while (parting < after.source.length && before.source[parting] === after.source[parting]) {
    parting++;
  }
  const distance = ({ offset }: Fault): number => Math.abs(offset - parting);
  return (fresh.length > 0 ? fresh : grown).reduce((a, b) => distance(b) < distance(a) ? b : a);
}

/** Recognises a fault that an edit elsewhere has moved. */
const inContext = ({ offset, message }: Fault, source: string): string =>
  message + source.slice(Math.max(0, offset - 10), offset + 10);
