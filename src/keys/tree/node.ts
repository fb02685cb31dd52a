// The values of JSON, YAML and TOML, as one kind of tree.
import type { Changes } from "../../buffer/changes.ts";
import type { Entry, Fact, Span, Value } from "../format.ts";
import type { Path, Step } from "../path.ts";

export type Kind = "table" | "list" | "string" | "number" | "boolean" | "null" | "date" | "alias";

export interface Node extends Span {
  readonly kind: Kind;
  /** A string's characters, or another single value as it is written. */
  readonly text: string;
  readonly members: Member[];
  /** Whether the members stand between brackets, with commas. */
  readonly isBracketed?: boolean;
  readonly tag?: string;
  /** What an alias stands for. */
  readonly target?: Node;
  /** The tables that `<<` merges into this one. Earlier ones win. */
  readonly merged?: Node[];
}

/** A key with its value, or an item of a list. */
export interface Member extends Span {
  readonly step: Step;
  readonly node: Node;
  /** Where the key ends. */
  readonly keyTo: number;
}

/** The way from the root to a node. */
export interface Route {
  readonly root: Node;
  readonly members: readonly Member[];
}

/** A parsed file, and the edits in its syntax. */
export interface Tree {
  readonly source: string;
  /** One for each document. */
  readonly roots: readonly Node[];
  entries(): Entry[];
  /** The text of a node, without the indentation that its place gives it. */
  written(route: Route): string;
  replace(route: Route, value: Value): Changes;
  /** `rest` leads from the end of the route to the new value. */
  add(route: Route, rest: Path, value: Value): Changes;
  remove(route: Route): Changes;
}

export const endOf = ({ root, members }: Route): Node => members.at(-1)?.node ?? root;
export const parentOf = ({ root, members }: Route): Node => members.at(-2)?.node ?? root;
export const pathOf = ({ members }: Route): Step[] => members.map(({ step }) => step);
export const isCollection = ({ kind }: Node): boolean => kind === "table" || kind === "list";

/** Calls `visit` for every member below a node, in order. */
export function walk(node: Node, path: Path, visit: (member: Member, path: Step[]) => void): void {
  for (const member of node.members) {
    const below = [...path, member.step];
    visit(member, below);
    walk(member.node, below, visit);
  }
}

export function entriesBelow(node: Node, start: Path): Entry[] {
  const entries: Entry[] = [];
  walk(node, start, ({ step, from, to }, path) => {
    entries.push({ path, kind: typeof step === "number" ? "item" : "key", from, to });
  });
  return entries;
}

export function factsOf(roots: readonly Node[]): Fact[] {
  const facts: Fact[] = [];
  roots.forEach((root, document) =>
    walk(root, [document], ({ node }, path) => {
      if (node.members.length === 0) facts.push([path, `${node.kind} ${node.text}`]);
    })
  );
  return facts;
}

/** Whether a value is a number, boolean or null as JSON writes them, and is meant as one. */
export function isLiteral({ text, as }: Value, old?: Node): boolean {
  if (as !== "auto" || old?.kind === "string") return false;
  return /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)$/.test(text);
}

/** A table, then those that it merges, each once. */
export function mergeOrder(table: Node, seen = new Set<Node>()): Set<Node> {
  if (seen.has(table)) return seen;
  seen.add(table);
  for (const merged of table.merged ?? []) mergeOrder(merged, seen);
  return seen;
}
