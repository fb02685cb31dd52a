// Edits in JSON, with or without comments.
import { Changes } from "../../buffer/changes.ts";
import type { Entry, Value } from "../format.ts";
import { addAt, dedented, indentAt, indentRest, linesBetween, literally } from "../layout.ts";
import type { Path } from "../path.ts";
import { addItem, type Brackets, isSpread, removeItem } from "../tree/brackets.ts";
import {
  endOf,
  entriesBelow,
  isLiteral,
  type Node,
  parentOf,
  type Route,
  type Tree,
} from "../tree/node.ts";
import { readJson } from "./read.ts";

const COMMENT = String.raw`//[^\n]*|/\*[^]*?\*/`;

const write = (value: Value, old?: Node): string =>
  value.as === "raw" || isLiteral(value, old) ? value.text : JSON.stringify(value.text);

export class JsonTree implements Tree {
  readonly source: string;
  readonly roots: Node[];

  constructor(source: string, allowsComments: boolean) {
    this.source = source;
    this.roots = [readJson(source, allowsComments) ?? NOTHING];
  }

  entries(): Entry[] {
    return entriesBelow(this.roots[0], []);
  }

  written(route: Route): string {
    const node = endOf(route);
    return dedented(this.source, node, indentAt(this.source, node.from).length);
  }

  replace(route: Route, value: Value): Changes {
    const old = endOf(route);
    const indent = indentAt(this.source, old.from);
    return Changes.of(old.from, old.to, indentRest(write(value, old), indent));
  }

  add(route: Route, rest: Path, value: Value): Changes {
    const { source } = this;
    const parent = endOf(route);
    const unit = /^[ \t]+(?=["{[])/m.exec(source)?.[0] ?? "  ";
    const colon = this.#colonNear(route);
    if (parent === NOTHING) {
      return addAt(source, source.length, nest(rest, write(value), colon, unit));
    }
    if (parent.kind === "null") {
      return this.replace(route, { text: nest(rest, write(value), colon, null), as: "raw" });
    }

    const brackets = this.#brackets(parent);
    const opensUp = parent.members.length === 0 &&
      (route.members.length === 0 || isSpread(this.#brackets(parentOf(route))));
    const innerUnit = opensUp || isSpread(brackets) ? unit : null;
    const inner = nest(rest.slice(1), write(value), colon, innerUnit);
    const placing = { unit, padding: opensUp ? "\n" : "" } as const;
    if (parent.kind === "list") return addItem(brackets, inner, placing);

    const key = JSON.stringify(rest[0]);
    const below = this.#endOfDefault(parent, key);
    return addItem(brackets, key + colon + inner, { ...placing, below });
  }

  remove(route: Route): Changes {
    return removeItem(this.#brackets(parentOf(route)), route.members.at(-1)!);
  }

  #brackets({ from, to, members }: Node): Brackets {
    return { source: this.source, from, to, items: members, comment: COMMENT };
  }

  #colonNear(route: Route): string {
    const near = [...route.members, ...endOf(route).members.slice(-1)]
      .findLast(({ step }) => typeof step === "string");
    const colon = near ? this.source.slice(near.keyTo, near.node.from) : "";
    return /^ ?: ?$/.test(colon) ? colon : ": ";
  }

  #endOfDefault(table: Node, key: string): number | undefined {
    // A default whose value goes on over more lines is left whole.
    const pattern = new RegExp(String.raw`^\s*//\s*${literally(key)}\s*:(?!.*[[{]\s*$)`);
    const lines = linesBetween(this.source, table, table.members);
    return lines.find(({ text }) => pattern.test(text))?.to;
  }
}

/** The root of a file that holds no value yet. */
const NOTHING: Node = { kind: "null", from: 0, to: 0, text: "", members: [] };

/** Puts a value inside new parents: on lines indented by `unit`, or without one on one line. */
function nest(path: Path, value: string, colon: string, unit: string | null): string {
  return path.reduceRight((inner: string, step) => {
    const isIndex = typeof step === "number";
    const item = isIndex ? inner : JSON.stringify(step) + colon + inner;
    const body = unit === null ? item : `${indentRest(`\n${item}`, unit)}\n`;
    return isIndex ? `[${body}]` : `{${body}}`;
  }, value);
}
