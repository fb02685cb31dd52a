// The rules that JSON, YAML and TOML share.
import { badInput, count, miss, quoted } from "../../errors.ts";
import type { Config, Edit, Entry, Fact, Found, Span, Value } from "../format.ts";
import { lineNumber, listLines } from "../layout.ts";
import { formatPath, type Path } from "../path.ts";
import { find, lacksDocument, type Place } from "./find.ts";
import {
  endOf,
  factsOf,
  isCollection,
  isLiteral,
  type Node,
  parentOf,
  pathOf,
  type Tree,
  walk,
} from "./node.ts";

const contains = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

export class TreeConfig implements Config {
  readonly #tree: Tree;

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  entries(): Entry[] {
    return this.#tree.entries();
  }

  facts(): Fact[] {
    return factsOf(this.#tree.roots);
  }

  get(path: string): Found | null {
    const place = find(this.#tree, path);
    if (place.rest.length > 0) return null;

    const end = endOf(place);
    const node = end.target ?? end;
    const written = this.#tree.written(place);
    if (!isCollection(node)) return { text: node.text, written };
    return {
      text: end.target ? this.#tree.written({ root: node, members: [] }) : written,
      written,
    };
  }

  set(path: string, value: Value): Edit | null {
    const place = find(this.#tree, path);
    const isNew = place.rest.length > 0;
    if (!isNew && this.#holds(place, value)) return null;
    if (isNew && lacksDocument(this.#tree, path)) {
      throw badInput("the file has several documents; begin the path with [0], [1] and so on");
    }

    const edit = isNew ? this.#add(place, value, path) : this.#replace(place, value);
    const losesZero = isLiteral(value, isNew ? undefined : endOf(place)) &&
      /^\d+\.\d+0$/.test(value.text);
    const note = `${value.text} is read as the number ${
      Number(value.text)
    }; --string keeps it text`;
    return losesZero ? { ...edit, note } : edit;
  }

  unset(path: string): Edit | null {
    const place = find(this.#tree, path);
    if (endOf(place).kind === "list" && typeof place.rest[0] === "string") {
      throw wrongKind(endOf(place), pathOf(place), "table");
    }
    if (place.rest.length > 0) return null;
    if (place.members.length === 0) throw badInput("it is a whole document; name a key in it");
    this.#checkOwn(place);

    const parent = parentOf(place);
    const member = place.members.at(-1)!;
    if (parent.kind === "list" && member !== parent.members.at(-1)) {
      throw badInput(
        "later items would move up, so a second run would remove another; " +
          `set the whole list with --raw, or use delete-line -l '{${path}}'`,
      );
    }
    this.#checkAliases(place, (target) => contains(member, target));
    return this.#edit(place, this.#tree.remove(place));
  }

  #holds(place: Place, { text, as }: Value): boolean {
    if (as === "raw") return this.#tree.written(place) === text;
    const node = endOf(place).target ?? endOf(place);
    return node.text === text && (node.kind === "string" || (as === "auto" && text !== ""));
  }

  #replace(place: Place, value: Value): Edit {
    if (place.members.length === 0) throw badInput("it is a whole document; name a key in it");
    const end = endOf(place);
    const old = end.target ?? end;
    if (isCollection(old) && value.as === "auto") {
      throw badInput(
        `it is a ${old.kind}; name a part of it, or replace it with --raw or --string`,
      );
    }
    const isString = old.kind === "string" && value.as === "auto";
    const typed: Value = isString ? { ...value, as: "string" } : value;

    // A key of the table's own hides the one that `<<` brings.
    const member = place.members.at(-1)!;
    if (place.borrowed === member && parentOf(place).kind !== "alias") {
      const table = { root: place.root, members: place.members.slice(0, -1), rest: [member.step] };
      return this.#edit(table, this.#tree.add(table, table.rest, typed));
    }

    this.#checkOwn(place);
    this.#checkAliases(place, (target) => target !== end && contains(end, target));
    return this.#edit(place, this.#tree.replace(place, typed));
  }

  #add(place: Place, value: Value, path: string): Edit {
    const parent = endOf(place);
    this.#checkOwn(place);
    if (parent.kind === "alias") throw this.#borrowedFrom(parent.target ?? parent);
    checkRoom(parent, pathOf(place), place.rest);

    const edit = this.#edit(place, this.#tree.add(place, place.rest, value));
    const [first, second] = place.rest;
    if (typeof second !== "string" || path.includes('"')) return edit;

    const names = parent.members.map(({ step }) => String(step));
    const flat = formatPath([...pathOf(place), place.rest.join(".")]);
    const similar = names.find((name) => name.startsWith(`${first}.`));
    if (similar) {
      const nested = flat.replace(/"[^"]*"$/, (name) => name.replaceAll(".", '"."'));
      throw badInput(
        `beside ${quoted(similar)} it may be one key or several; write ${flat} or ${nested}`,
      );
    }
    const isAmongDots = names.some((name) => /^[\w-]+\.[\w-]/.test(name));
    return isAmongDots ? { ...edit, note: `made nested keys; for one key, write ${flat}` } : edit;
  }

  #edit(place: Place, changes: Edit["changes"]): Edit {
    const paths = [[this.#tree.roots.indexOf(place.root), ...pathOf(place), ...place.rest]];
    const way = new Set(place.members.map(({ node }) => node));
    const aliases = this.#aliases(place).filter(({ target }) => way.has(target!));
    if (aliases.length === 0) return { changes, paths };
    const lines = listLines(this.#tree.source, aliases);
    return {
      changes,
      paths,
      note: `this also changes what the aliases on lines ${lines} stand for`,
    };
  }

  #aliases({ root }: Place): Node[] {
    const aliases: Node[] = [];
    walk(root, [], ({ node }) => {
      if (node.target) aliases.push(node);
    });
    return aliases;
  }

  #checkOwn({ borrowed }: Place): void {
    if (borrowed) throw this.#borrowedFrom(borrowed);
  }

  #borrowedFrom({ from }: Span): Error {
    return badInput(
      `it comes through an alias or merge from the anchor's line ${
        lineNumber(this.#tree.source, from)
      }` +
        ", which others may share; name it by its path there",
    );
  }

  /** Refuses to take away an anchor that an alias elsewhere needs. */
  #checkAliases(place: Place, isLost: (target: Node) => boolean): void {
    const member = place.members.at(-1)!;
    const broken = this.#aliases(place)
      .filter((alias) => isLost(alias.target!) && !contains(member, alias));
    if (broken.length === 0) return;
    throw badInput(
      `it holds the anchor of the alias ${quoted(broken[0].text)}, used on line ` +
        `${listLines(this.#tree.source, broken)}; change that first`,
    );
  }
}

/** Throws unless `rest` can be made below `parent`, which lies at `path`. */
function checkRoom(parent: Node, path: Path, rest: Path): void {
  const wanted = typeof rest[0] === "number" ? "list" : "table";
  if (parent.kind !== wanted && parent.kind !== "null") throw wrongKind(parent, path, wanted);

  rest.forEach((step, at) => {
    const size = at === 0 ? parent.members.length : 0;
    if (typeof step === "string" || step === size) return;
    throw miss(`the list has ${count(size, "item")}; [${size}] adds one, and [${step}] is too far`);
  });
}

function wrongKind({ kind }: Node, path: Path, wanted: string): Error {
  const name = path.length > 0 ? quoted(formatPath(path)) : "the file's value";
  const way = kind === "list" ? "name an item, as in [0]" : "check the path, or unset it";
  return badInput(`${name} is a ${kind}, not a ${wanted}; ${way}`);
}
