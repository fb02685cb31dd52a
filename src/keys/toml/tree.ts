// Edits in TOML.
import { Changes } from "../../buffer/changes.ts";
import { badInput } from "../../errors.ts";
import type { Entry, Span, Value } from "../format.ts";
import {
  addAt,
  addBelow,
  addSection,
  endOfSection,
  indentAt,
  lineEnd,
  linesBetween,
  literally,
  removeLines,
  withGaps,
} from "../layout.ts";
import { type Path, startsWith } from "../path.ts";
import { addItem, type Brackets, removeItem } from "../tree/brackets.ts";
import {
  endOf,
  entriesBelow,
  isCollection,
  type Node,
  parentOf,
  pathOf,
  type Route,
  type Tree,
} from "../tree/node.ts";
import { type Pair, readToml, type Scope, type TomlFile } from "./read.ts";
import { writeInline, writeKey, writeValue } from "./values.ts";

/** Whether a table or list is made by headers or dotted keys, and so has no one piece of text. */
const isScattered = (node: Node): boolean => isCollection(node) && !node.isBracketed;

export class TomlTree implements Tree {
  readonly source: string;
  readonly roots: Node[];
  readonly #file: TomlFile;

  constructor(source: string, version: "1.0" | "1.1") {
    this.source = source;
    this.#file = readToml(source, version);
    this.roots = [this.#file.root];
  }

  entries(): Entry[] {
    const ofPair = ({ path, from, to, node }: Pair): Entry[] => [
      { path, kind: "key", from, to },
      ...entriesBelow(node, path),
    ];
    return this.#file.sections.flatMap(({ path, from, to, pairs }) => {
      const section: Entry[] = path.length > 0 ? [{ path, kind: "section", from, to }] : [];
      return section.concat(pairs.flatMap(ofPair));
    });
  }

  written(route: Route): string {
    const node = endOf(route);
    const spans = isScattered(node) ? this.#statementsOf(route).flat() : [node];
    return spans.map(({ from, to }) => this.source.slice(from, to)).join("\n");
  }

  replace(route: Route, value: Value): Changes {
    const old = endOf(route);
    if (isScattered(old)) {
      throw badInput("it is made by headers or dotted keys; set its keys, or unset it first");
    }
    return Changes.of(old.from, old.to, writeValue(value, old, this.written(route)));
  }

  add(route: Route, rest: Path, value: Value): Changes {
    const parent = endOf(route);
    const placing = { unit: "    ", padding: parent.kind === "list" ? "" : " " } as const;
    if (parent.kind === "list" && parent.isBracketed) {
      const item = writeInline(rest.slice(1), value);
      return addItem(this.#brackets(parent, parent.members), item, placing);
    }

    // The key ends before the first list that is new.
    const start = pathOf(route);
    const index = rest.findIndex((step, at) => at > 0 && typeof step === "number");
    const path = [...start, ...rest.slice(0, index < 0 ? undefined : index)];
    if (typeof path.at(-1) === "number") {
      throw badInput("an array of tables holds only tables; name a key in the new one");
    }
    const assignment = this.#equals() + writeInline(index < 0 ? [] : rest.slice(index), value);

    const { scope, isInline } = this.#scopeOf(route);
    const pair = writeKey(path.slice(scope.path.length)) + assignment;
    if (isInline) return addItem(this.#brackets(scope, scope.pairs), pair, placing);

    const isDotted = start.length > scope.path.length;
    const siblings = scope.pairs.filter((one) => startsWith(one.path, start));
    if (isDotted ? siblings.length > 0 : path.length === start.length + 1) {
      return this.#addPair(scope, siblings.at(-1), writeKey(path.slice(scope.path.length)), pair);
    }
    return this.#addSections(route, path, assignment);
  }

  remove(route: Route): Changes {
    const parent = parentOf(route);
    if (parent.kind === "list" && parent.isBracketed) {
      return removeItem(this.#brackets(parent, parent.members), route.members.at(-1)!);
    }

    const [pairs, sections] = this.#statementsOf(route);
    const { scope, isInline } = this.#scopeOf({ ...route, members: route.members.slice(0, -1) });
    if (isInline && pairs.length > 1) {
      throw badInput("it is several dotted keys; unset each of them");
    }
    if (isInline) return removeItem(this.#brackets(scope, scope.pairs), pairs[0]);
    return removeLines(this.source, [...pairs, ...withGaps(this.source, sections)]);
  }

  #brackets({ from, to }: Span, items: readonly Span[]): Brackets {
    return { source: this.source, from, to, items, comment: "#[^\\n]*" };
  }

  /** The innermost section or inline table that is, or holds, the end of a route. */
  #scopeOf(route: Route): { scope: Scope; isInline: boolean } {
    const inline = route.members.findLast(({ node }) => this.#file.inlineTables.has(node));
    if (inline) return { scope: this.#file.inlineTables.get(inline.node)!, isInline: true };

    const path = pathOf(route);
    const scope = this.#file.sections
      .filter((section) => startsWith(path, section.path))
      .reduce((a, b) => b.path.length > a.path.length ? b : a);
    return { scope, isInline: false };
  }

  /** The pairs and the whole sections that make up the end of a route. */
  #statementsOf(route: Route): [Pair[], Scope[]] {
    const path = pathOf(route);
    const { scope } = this.#scopeOf({ ...route, members: route.members.slice(0, -1) });
    const isBelow = (one: Pair | Scope): boolean => startsWith(one.path, path);
    return [scope.pairs.filter(isBelow), this.#file.sections.filter(isBelow)];
  }

  #equals(): string {
    const first = this.#file.sections.find(({ pairs }) => pairs.length > 0)?.pairs[0];
    return first && this.source.slice(first.keyTo, first.node.from) === "=" ? "=" : " = ";
  }

  #addPair(section: Scope, last: Pair | undefined, key: string, pair: string): Changes {
    const { source } = this;
    const { sections } = this.#file;
    const next = sections[sections.indexOf(section) + 1]?.from;
    const line = (last ? indentAt(source, last.from) : "") + pair;

    const unused = new RegExp(`^\\s*#+\\s*${literally(key)}\\s*=(?!.*(?:\\[|"""|''')\\s*$)`);
    const whole = { from: section.from, to: next ?? source.length };
    for (const { text, to } of linesBetween(source, whole, section.pairs)) {
      // What follows a commented-out header belongs to that other section.
      if (/^\s*#\s*\[[^\s,]+\]\s*$/.test(text)) break;
      if (unused.test(text)) return addBelow(source, to, line);
    }

    if (last) return addBelow(source, last.to, line);
    if (section.path.length > 0) return addBelow(source, section.from, line);
    const top = endOfSection(source, next);
    const needsGap = next !== undefined && lineEnd(source, top) > top;
    return addAt(source, top, needsGap ? `${line}\n` : line);
  }

  /** Adds the header that a pair needs, after the sections that lie below the route. */
  #addSections(route: Route, path: Path, assignment: string): Changes {
    const { sections } = this.#file;
    const start = pathOf(route);
    const table = path.slice(0, -1);
    const headers = endOf(route).kind === "list" ? [`[[${writeKey(start)}]]`] : [];
    if (typeof table.at(-1) === "string") headers.push(`[${writeKey(table)}]`);

    const last = sections.findLastIndex((section) => startsWith(section.path, start));
    const lines = `${headers.join("\n\n")}\n${writeKey(path.slice(-1))}${assignment}`;
    return addSection(this.source, endOfSection(this.source, sections[last + 1]?.from), lines);
  }
}
