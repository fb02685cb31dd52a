// The parser for a programming language: a grammar, and that language's rules.
import { addedFault, faultsIn } from "./faults.ts";
import { descendantsOf, type Language, type Node, type Reading, withTree } from "./grammar.ts";
import type { Parser, Thing } from "./parser.ts";
import { type Place, placesOf } from "./places.ts";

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

    async unreadAt(source, word) {
      if (!source.includes(word)) return null;
      const { result } = await readBest(language, source, (root) => unreadIn(root, word));
      return result;
    },

    async newFault(before, after) {
      const now = await readBest(language, after, (root) => faults(root, after));
      if (now.result.length === 0) return null;

      const old = await readBest(language, before, (root) => faults(root, before));
      const comparable = old.reading === now.reading
        ? now.result
        : await withTree(old.reading, after, (root) => faults(root, after));
      return addedFault({ source: before, faults: old.result }, {
        source: after,
        faults: comparable,
      });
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
      const errors = readings.length > 1 ? faultsIn(root, source).length : 0;
      if (!best || errors < best.errors) best = { reading, result: use(root), errors };
    });
    if (best!.errors === 0) break;
  }
  return best!;
}

function unreadIn(root: Node, word: string): number | null {
  const whole = new RegExp(`(?<![\\w$])${RegExp.escape(word)}(?![\\w$])`);
  for (const { text, startIndex } of descendantsOf(root, ["ERROR"])) {
    const at = text.search(whole);
    if (at >= 0) return startIndex + at;
  }
  return null;
}

function thingsIn(root: Node, language: Language): Thing[] {
  const things: Thing[] = [];
  const scopes: Scope[] = [];
  for (const place of placesOf(root, Object.keys(language.rules))) {
    const { node, outer } = place;
    while (scopes.length > 0 && scopes.at(-1)!.to <= node.startIndex) scopes.pop();
    const scope = scopes.at(-1);
    const definition = language.rules[node.type](node, scope?.kind ?? null, outer!.node);
    if (!definition) continue;

    const { names, kind, role, lendsNoName } = definition;
    const path = [...scope?.path ?? [], ...names];
    if (!lendsNoName) scopes.push({ path, kind, to: node.endIndex });
    if (kind) things.push({ path, kind, role, ...extentOf(place, language) });
  }
  return things;
}

/** A definition with its decorators, attributes and the like. */
function extentOf(place: Place, { wraps, leads }: Language): Omit<Thing, "path" | "kind"> {
  while (place.outer && wraps?.(place.outer.node, place.node)) place = place.outer;
  const { node, outer, siblings, index } = place;

  let from = node.startIndex;
  for (let above = index - 1; leads && above >= 0; above--) {
    if (leads(siblings[above])) from = siblings[above].startIndex;
    else if (!siblings[above].type.endsWith("comment")) break;
  }

  // Ruby's grammar puts a heredoc's body after the statement that opens it.
  const next = siblings.at(index + 1);
  const to = next?.type === "heredoc_body" ? next.endIndex : node.endIndex;
  return { from, to, isDoubtful: node.hasError || outer?.node.isError };
}
