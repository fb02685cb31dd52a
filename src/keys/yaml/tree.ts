// Edits in YAML.
import { Changes } from "../../buffer/changes.ts";
import { badInput } from "../../errors.ts";
import type { Entry, Value } from "../format.ts";
import {
  addAt,
  addBelow,
  dedented,
  indentRest,
  lineEnd,
  lineStart,
  matchAt,
  removeLines,
  skip,
  startsLine,
} from "../layout.ts";
import type { Path } from "../path.ts";
import { addItem, type Brackets, removeItem } from "../tree/brackets.ts";
import { endOf, entriesBelow, type Node, parentOf, type Route, type Tree } from "../tree/node.ts";
import {
  columnOf,
  endOfDefault,
  endsInBlockScalar,
  indentUnit,
  isBlock,
  writeInBlock,
  writeInFlow,
  writeMember,
} from "./blocks.ts";
import { readYaml, type YamlFile } from "./read.ts";
import { fill, isInFlow, put, replace } from "./replace.ts";
import { writeKey } from "./scalars.ts";

export class YamlTree implements Tree {
  readonly source: string;
  readonly roots: Node[];
  readonly #file: YamlFile;

  constructor(source: string) {
    this.source = source;
    this.#file = readYaml(source);
    const nothing: Node = { kind: "null", from: 0, to: 0, text: "", members: [] };
    this.roots = this.#file.roots.length > 0 ? this.#file.roots : [nothing];
  }

  entries(): Entry[] {
    return this.roots.flatMap((root, at) => entriesBelow(root, this.roots.length > 1 ? [at] : []))
      .map((entry) => ({ ...entry, to: this.#endOfComments(entry) }));
  }

  written(route: Route): string {
    const node = endOf(route);
    const start = isBlock(node) ? node : route.members.at(-1) ?? node;
    return dedented(this.source, node, columnOf(this.source, start));
  }

  replace(route: Route, value: Value): Changes {
    return replace(this.#file, route, value);
  }

  add(route: Route, rest: Path, value: Value): Changes {
    const { source } = this;
    const parent = endOf(route);
    const unit = indentUnit(source);
    const isEmptyTable = parent.kind === "table" && parent.members.length === 0;
    const opensUp = isEmptyTable && !isInFlow(route) && lineEnd(source, parent.from) >= parent.to;
    if (route.members.length > 0 && (opensUp || (parent.kind === "null" && parent.text !== ""))) {
      return fill(this.#file, route, rest, value);
    }

    if (parent.isBracketed) {
      const inner = writeInFlow(rest.slice(1), value);
      const item = typeof rest[0] === "number" ? inner : `${writeKey(rest[0], true)}: ${inner}`;
      return addItem(this.#brackets(parent), item, { unit, padding: "" });
    }
    if (!isInFlow(route)) return this.#addToBlock(route, rest, value, unit);
    if (parent.kind === "null") return fill(this.#file, route, rest, value);
    throw badInput("its table is a single pair with no braces; put { } around that pair");
  }

  remove(route: Route): Changes {
    const { source } = this;
    const parent = parentOf(route);
    const member = route.members.at(-1)!;
    if (parent.isBracketed) return removeItem(this.#brackets(parent), member);

    // With nothing left in it, a table or list would be read as null.
    const outer = { root: route.root, members: route.members.slice(0, -1) };
    const mayBeBlank = parent === this.roots[0] && this.roots.length === 1 &&
      parent.kind === "table";
    if (parent.members.length === 1 && !mayBeBlank) {
      return put(this.#file, outer, { head: parent.kind === "list" ? "[]" : "{}", body: "" });
    }

    const index = parent.members.indexOf(member);
    const next = parent.members[index + 1];
    if (next && !startsLine(source, member.from)) {
      // The member shares its line with a `-`, which the next line takes over.
      return Changes.of(member.from, skip(/\s*/y, source, lineEnd(source, member.to)));
    }
    const isLastLine = lineEnd(source, member.to) === source.length;
    if (isLastLine && index > 0 && endsInBlockScalar(source, parent.members[index - 1].node)) {
      return Changes.of(lineStart(source, member.from), source.length);
    }
    return removeLines(source, [member]);
  }

  /** The comments below an entry are part of it while they are indented further. */
  #endOfComments(entry: Entry): number {
    const { source } = this;
    const comment = /(?:[ \t]+#.*)?\s*\n( +)#.*/y;
    let end = entry.to;
    while (true) {
      const indent = matchAt(comment, source, end)?.[1];
      if (!indent || indent.length <= columnOf(source, entry)) return end;
      end = comment.lastIndex;
    }
  }

  #brackets({ from, to, members }: Node): Brackets {
    return { source: this.source, from, to, items: members, comment: "#[^\\n]*" };
  }

  #addToBlock(route: Route, rest: Path, value: Value, unit: string): Changes {
    const { source } = this;
    const parent = endOf(route);
    const owner = route.members.at(-1);
    const [step, ...inner] = rest;
    const member = writeMember(step, writeInBlock(inner, value, unit, typeof step === "number"));
    const firstColumn = owner ? columnOf(source, owner) + unit.length : 0;
    const indent = " ".repeat(isBlock(parent) ? columnOf(source, parent) : firstColumn);
    const lines = indent + indentRest(member, indent);

    const from = owner?.keyTo ?? this.#startOf(route.root);
    const below = endOfDefault(source, parent, from, indent.length, step);
    if (below !== undefined) return addBelow(source, below, lines);
    if (parent.kind === "null") {
      if (owner) return fill(this.#file, route, rest, value);
      return addAt(source, this.#file.ends.get(parent) ?? source.length, lines);
    }

    // A newline after a block scalar that ends the file would become part of its value.
    if (parent.to < source.length || !endsInBlockScalar(source, parent, /^[|>](?!\d?-)/)) {
      return addBelow(source, parent.to, lines);
    }
    if (parent.kind === "list") {
      throw badInput("a block scalar ends the file with no newline; run convert --final-newline");
    }
    const last = parent.members.at(-1)!;
    return Changes.of(last.from, last.from, `${indentRest(member, indent)}\n${indent}`);
  }

  /** Where the comments above a document's first value begin. */
  #startOf(root: Node): number {
    if (root === this.roots[0] && !/^(?:---|%)/m.test(this.source.slice(0, root.from))) return 0;
    return this.source.lastIndexOf("\n---", root.from) + 2;
  }
}
