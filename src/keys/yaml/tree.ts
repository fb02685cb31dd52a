// Edits in YAML.
import { Changes } from "../../buffer/changes.ts";
import { badInput } from "../../errors.ts";
import type { Entry, Value } from "../format.ts";
import {
  addAt,
  addBelow,
  dedented,
  indentAt,
  indentRest,
  lineEnd,
  lineStart,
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
  isBlockScalar,
  writeInBlock,
  writeInFlow,
  writeMember,
  type Written,
} from "./blocks.ts";
import { readYaml, type YamlFile } from "./read.ts";
import { writeBlock, writeKey, writeScalar } from "./scalars.ts";

const isInFlow = ({ root, members }: Route): boolean =>
  [root, ...members.map(({ node }) => node)].slice(0, -1).some((node) => node.isBracketed);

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
    return this.roots.flatMap((root, at) => entriesBelow(root, this.roots.length > 1 ? [at] : []));
  }

  written(route: Route): string {
    const node = endOf(route);
    const start = isBlock(node) ? node : route.members.at(-1) ?? node;
    return dedented(this.source, node, columnOf(this.source, start));
  }

  replace(route: Route, value: Value): Changes {
    const { source } = this;
    const old = endOf(route);
    if (value.as === "raw") return this.#replaceRaw(route, value.text);

    const block = isBlockScalar(source, old) && writeBlock(value.text, source[old.from]);
    if (!block) {
      const head = writeScalar(
        value,
        isInFlow(route),
        old,
        old.to > old.from ? source[old.from] : "",
      );
      return this.#put(route, { head, body: "" });
    }

    const column = columnOf(source, route.members.at(-1)!);
    const firstLine = skip(/\s*/y, source, lineEnd(source, old.from));
    const oldIndent = firstLine < old.to ? indentAt(source, firstLine).replace(/\t.*/, "") : "";
    const indent = oldIndent.slice(column) || indentUnit(source);
    const lacksEnd = old.to === source.length && value.text.endsWith("\n");
    const body = indentRest(`\n${block.lines}`, indent) + (lacksEnd ? "\n" : "");
    return this.#put(route, { head: block.header, body });
  }

  add(route: Route, rest: Path, value: Value): Changes {
    const { source } = this;
    const parent = endOf(route);
    const unit = indentUnit(source);
    const isEmptyTable = parent.kind === "table" && parent.members.length === 0;
    const opensUp = isEmptyTable && !isInFlow(route) && lineEnd(source, parent.from) >= parent.to;
    if (route.members.length > 0 && (opensUp || (parent.kind === "null" && parent.text !== ""))) {
      return this.#fill(route, rest, value);
    }

    if (parent.isBracketed) {
      const inner = writeInFlow(rest.slice(1), value);
      const item = typeof rest[0] === "number" ? inner : `${writeKey(rest[0], true)}: ${inner}`;
      return addItem(this.#brackets(parent), item, { unit, padding: "" });
    }
    if (!isInFlow(route)) return this.#addToBlock(route, rest, value, unit);
    if (parent.kind === "null") return this.#fill(route, rest, value);
    throw badInput("its table is a single pair with no braces; put { } around that pair");
  }

  remove(route: Route): Changes {
    const { source } = this;
    const parent = parentOf(route);
    const member = route.members.at(-1)!;
    if (parent.isBracketed) return removeItem(this.#brackets(parent), member);

    // With nothing left in it, a table or list would be read as null.
    const outer = { root: route.root, members: route.members.slice(0, -1) };
    if (parent.members.length === 1 && (outer.members.length > 0 || this.roots.length > 1)) {
      return this.#put(outer, { head: parent.kind === "list" ? "[]" : "{}", body: "" });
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
      if (owner) return this.#fill(route, rest, value);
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

  /** A tag at the start of the text takes the place of the old one. */
  #replaceRaw(route: Route, text: string): Changes {
    const { keyTo } = route.members.at(-1)!;
    const marks = this.source.slice(keyTo, this.#file.leads.get(endOf(route)));
    const old = /(?<=\s)!\S*/.exec(marks);
    const [, tag, rest] = /^(!\S*)\s+([^]*)/.exec(text) ?? [];
    if (!old || !tag) return this.#fill(route, [], { text, as: "raw" });

    const from = keyTo + old.index;
    return this.#fill(route, [], { text: rest, as: "raw" })
      .followedBy(Changes.of(from, from + old[0].length, tag));
  }

  /** Replaces the value at the end of a route with another, inside new parents. */
  #fill(route: Route, rest: Path, value: Value): Changes {
    if (isInFlow(route)) return this.#put(route, { head: writeInFlow(rest, value), body: "" });
    const isItem = typeof route.members.at(-1)!.step === "number";
    return this.#put(route, writeInBlock(rest, value, indentUnit(this.source), isItem));
  }

  /** Replaces a value, and keeps the anchor, the tag and the comment on its key's line. */
  #put(route: Route, written: Written): Changes {
    const { source } = this;
    const old = endOf(route);
    const lead = this.#file.leads.get(old)!;
    const indent = " ".repeat(columnOf(source, route.members.at(-1) ?? old));
    const head = indentRest(written.head, indent);
    const body = indentRest(written.body, indent);

    const isBelow = isBlock(old) && lineEnd(source, lead) < old.from;
    if (isBelow || isBlockScalar(source, old)) {
      const changes = isBelow
        ? Changes.of(lead, lead, head && ` ${head}`)
        : Changes.of(head ? old.from : lead, skip(/[|>][-+\d]*/y, source, old.from), head);
      return changes.add(lineEnd(source, changes.end || lead), lineEnd(source, old.to), body);
    }

    const lacksColon = old.from === old.to && lead === route.members.at(-1)?.keyTo;
    const gap = old.from === old.to && head ? " " : "";
    const end = lineEnd(source, old.to);
    return Changes.of(head ? old.from : lead, old.to, (lacksColon ? ":" : "") + gap + head)
      .add(end, end, body);
  }
}
