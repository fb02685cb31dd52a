// Edits of a tree that are refused, and why.
import { badInput, count, miss, quoted } from "../../errors.ts";
import type { Span } from "../format.ts";
import { lineNumber, listLines } from "../layout.ts";
import { formatPath, type Path } from "../path.ts";
import type { Place } from "./find.ts";
import { type Node, type Tree, walk } from "./node.ts";

const contains = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

export function aliasesIn({ root }: Place): Node[] {
  const aliases: Node[] = [];
  walk(root, [], ({ node }) => {
    if (node.target) aliases.push(node);
  });
  return aliases;
}

export function checkOwn(tree: Tree, { borrowed }: Place): void {
  if (borrowed) throw borrowedFrom(tree, borrowed);
}

export const borrowedFrom = ({ source }: Tree, { from }: Span): Error =>
  badInput(
    `it comes through an alias or merge from line ${lineNumber(source, from)}, ` +
      "which others may share; name it by its path there",
  );

/** Refuses to lose an anchor that an alias elsewhere needs. A replaced value keeps its own. */
export function checkAnchors({ source }: Tree, place: Place, lost: Span): void {
  const broken = aliasesIn(place).filter((alias) =>
    alias.target !== lost && contains(lost, alias.target!) && !contains(lost, alias)
  );
  if (broken.length === 0) return;
  throw badInput(
    `it holds the anchor of the alias ${quoted(broken[0].text)}, used on line ` +
      `${listLines(source, broken)}; change that first`,
  );
}

/** Throws unless `rest` can be made below `parent`, which lies at `path`. */
export function checkRoom(parent: Node, path: Path, rest: Path): void {
  const wanted = typeof rest[0] === "number" ? "list" : "table";
  if (parent.kind !== wanted && parent.kind !== "null") throw wrongKind(parent, path, wanted);

  rest.forEach((step, at) => {
    const size = at === 0 ? parent.members.length : 0;
    if (typeof step === "string" || step === size) return;
    throw miss(`the list has ${count(size, "item")}; [${size}] adds one, and [${step}] is too far`);
  });
}

export function wrongKind({ kind }: Node, path: Path, wanted: string): Error {
  const name = path.length > 0 ? quoted(formatPath(path)) : "the file's value";
  const way = kind === "list" ? "name an item, as in [0]" : "check the path, or unset it";
  return badInput(`${name} is a ${kind}, not a ${wanted}; ${way}`);
}
