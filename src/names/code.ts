// The parser for a programming language: a grammar, and that language's rules.
import { faultsIn, firstNewFault } from "./faults.ts";
import { descendantsOf, type Language, type Node, type Reading, withTree } from "./grammar.ts";
import type { Parser, Thing } from "./parser.ts";

interface Scope {
  readonly path: readonly string[];
  readonly kind: string | null;
  readonly to: number;
}

export function codeParser(language: Language): Parser {
  const faults = (root: Node, source: string) => faultsIn(root, source, language);

  return {
    async things(source) {
      const { result } = await readBest(language, source, (root) => thingsIn(root, language));
      return result;
    },

    async newFault(before, after) {
      const now = await readBest(language, after, (root) => faults(root, after));
      if (now.result.length === 0) return null;

      const old = await readBest(language, before, (root) => faults(root, before));
      const comparable = old.reading === now.reading
        ? now.result
        : await withTree(old.reading, after, (root) => faults(root, after));
      return firstNewFault(old.result, comparable);
    },
  };
}

/** Uses the reading in which the grammar meets the fewest errors. */
async function readBest<T>(
  { readings }: Language,
  source: string,
  use: (root: Node) => T,
): Promise<{ reading: Reading; result: T }> {
  let best: { reading: Reading; result: T; errors: number } | undefined;
  for (const reading of readings) {
    await withTree(reading, source, (root) => {
      const errors = faultsIn(root, source).length;
      if (!best || errors < best.errors) best = { reading, result: use(root), errors };
    });
    if (best!.errors === 0) break;
  }
  return best!;
}

function thingsIn(root: Node, language: Language): Thing[] {
  const things: Thing[] = [];
  const scopes: Scope[] = [];
  for (const node of descendantsOf(root, Object.keys(language.rules))) {
    while (scopes.length > 0 && scopes.at(-1)!.to <= node.startIndex) scopes.pop();
    const scope = scopes.at(-1);
    const definition = language.rules[node.type](node, scope?.kind ?? null);
    if (!definition) continue;

    const { names, kind, role, extent = node, lendsNoName } = definition;
    const path = [...scope?.path ?? [], ...names];
    if (!lendsNoName) scopes.push({ path, kind, to: node.endIndex });
    if (kind) things.push({ path, kind, role, ...extentOf(extent, language) });
  }
  return things;
}

/** A definition with its decorators, attributes and the like. */
function extentOf(node: Node, { wraps, leads }: Language): Omit<Thing, "path" | "kind"> {
  let whole = node;
  while (whole.parent && wraps?.(whole.parent)) whole = whole.parent;

  let from = whole.startIndex;
  for (let above = leads && whole.previousSibling; above; above = above.previousSibling) {
    if (leads!(above)) from = above.startIndex;
    else if (!above.type.endsWith("comment")) break;
  }

  // Ruby's grammar puts a heredoc's body after the statement that opens it.
  const next = whole.nextSibling;
  const to = next?.type === "heredoc_body" ? next.endIndex : whole.endIndex;
  return { from, to, isDoubtful: whole.hasError || whole.parent?.isError };
}
