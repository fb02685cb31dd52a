// The rules that JSON, YAML and TOML share.
import { badInput, quoted } from "../../errors.ts";
import type { Config, Edit, Entry, Fact, Found, Value } from "../format.ts";
import { listLines } from "../layout.ts";
import { formatPath } from "../path.ts";
import { aliasesIn, borrowedFrom, checkAnchors, checkOwn, checkRoom, wrongKind } from "./checks.ts";
import { dataOf } from "./data.ts";
import { find, lacksDocument, type Place } from "./find.ts";
import { endOf, factsOf, isCollection, isLiteral, parentOf, pathOf, type Tree } from "./node.ts";

const withNote = (edit: Edit, note: string): Edit => ({
  ...edit,
  notes: [...edit.notes ?? [], note],
});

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
    const found = { written, data: () => dataOf(node) };
    if (!isCollection(node)) return { ...found, text: node.text };
    return {
      ...found,
      text: end.target ? this.#tree.written({ root: node, members: [] }) : written,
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
    if (!losesZero) return edit;
    const number = Number(value.text);
    return withNote(edit, `${value.text} is read as the number ${number}; --string keeps it text`);
  }

  unset(path: string): Edit | null {
    const place = find(this.#tree, path);
    if (endOf(place).kind === "list" && typeof place.rest[0] === "string") {
      throw wrongKind(endOf(place), pathOf(place), "table");
    }
    if (place.rest.length > 0) return null;
    if (place.members.length === 0) throw badInput("it is a whole document; name a key in it");
    checkOwn(this.#tree, place);

    const parent = parentOf(place);
    const member = place.members.at(-1)!;
    if (parent.kind === "list" && member !== parent.members.at(-1)) {
      throw badInput(
        "later items would move up, so a second run would remove another; " +
          `set the whole list with --raw, or use delete-line -l '{${path}}'`,
      );
    }
    checkAnchors(this.#tree, place, member);
    return this.#edit(place, this.#tree.remove(place));
  }

  #holds(place: Place, { text, as }: Value): boolean {
    if (as === "raw") return this.#tree.written(place) === text;
    // Whether bare text is a string to every reader is for the format to judge.
    if (as === "string" && !place.borrowed && this.#tree.written(place) === text) return false;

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

    checkOwn(this.#tree, place);
    checkAnchors(this.#tree, place, end);
    return this.#edit(place, this.#tree.replace(place, typed));
  }

  #add(place: Place, value: Value, path: string): Edit {
    const parent = endOf(place);
    checkOwn(this.#tree, place);
    if (parent.kind === "alias") throw borrowedFrom(this.#tree, parent.target ?? parent);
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
    return isAmongDots ? withNote(edit, `made nested keys; for one key, write ${flat}`) : edit;
  }

  #edit(place: Place, changes: Edit["changes"]): Edit {
    const paths = [[this.#tree.roots.indexOf(place.root), ...pathOf(place), ...place.rest]];
    const way = new Set(place.members.map(({ node }) => node));
    const aliases = aliasesIn(place).filter(({ target }) => way.has(target!));
    if (aliases.length === 0) return { changes, paths };
    const lines = listLines(this.#tree.source, aliases);
    return {
      changes,
      paths,
      notes: [`this also changes what the aliases on lines ${lines} stand for`],
    };
  }
}
