import { requireLibrary } from "../../libraries.ts";
import { BadSyntax, type Span } from "../format.ts";
import type { Path, Step } from "../path.ts";
import type { Kind, Member, Node } from "../tree/node.ts";

type Parser = ReturnType<typeof requireLibrary<"toml-eslint-parser">>;
type Statement = ReturnType<Parser["parseTOML"]>["body"][0]["body"][number];
type KeyValue = Extract<Statement, { type: "TOMLKeyValue" }>;

export interface Pair extends Member {
  /** From the root. */
  readonly path: Step[];
}

/** A place where pairs stand: the top of the file, a section, or an inline table. */
export interface Scope extends Span {
  readonly path: Step[];
  readonly pairs: Pair[];
}

export interface TomlFile {
  readonly root: Node;
  /** The top of the file comes first. */
  readonly sections: Scope[];
  readonly inlineTables: ReadonlyMap<Node, Scope>;
}

export function readToml(source: string, tomlVersion: "1.0" | "1.1"): TomlFile {
  const { parseTOML, ParseError } = requireLibrary("toml-eslint-parser");
  try {
    return new Reader(source, parseTOML(source, { tomlVersion }).body[0].body);
  } catch (error) {
    throw error instanceof ParseError ? new BadSyntax(error.index, error.message) : error;
  }
}

const KINDS: Record<string, Kind> = { integer: "number", float: "number", boolean: "boolean" };

class Reader implements TomlFile {
  readonly root: Node = { kind: "table", from: 0, to: 0, text: "", members: [] };
  readonly sections: Scope[] = [{ path: [], from: 0, to: 0, pairs: [] }];
  readonly inlineTables = new Map<Node, Scope>();
  readonly #source: string;
  /** Finds a table that a header or a dotted key names again. */
  readonly #children = new Map<Node, Map<Step, Node>>();

  constructor(source: string, statements: Statement[]) {
    this.#source = source;
    for (const statement of statements) {
      if (statement.type === "TOMLKeyValue") {
        this.sections[0].pairs.push(this.#pair(statement, this.root, []));
        continue;
      }
      const { resolvedKey: path, range: [from, to], body } = statement;
      const table = this.#reach(this.root, path, { from, to });
      const pairs = body.map((pair) => this.#pair(pair, table, path));
      this.sections.push({ path, from, to, pairs });
    }
  }

  /** The table at a path, which is made if it is new. */
  #reach(start: Node, path: Path, span: Span): Node {
    return path.reduce((parent, step, at) => {
      const children = this.#children.get(parent) ?? new Map<Step, Node>();
      this.#children.set(parent, children);
      if (!children.has(step)) {
        const kind = typeof path[at + 1] === "number" ? "list" : "table";
        const node: Node = { kind, ...span, text: "", members: [] };
        children.set(step, node);
        parent.members.push({ step, node, ...span, keyTo: span.from });
      }
      return children.get(step)!;
    }, start);
  }

  #pair({ key, value, range: [from, to] }: KeyValue, table: Node, start: Path): Pair {
    const steps = key.keys.map((one) => one.type === "TOMLBare" ? one.name : one.value);
    const path = [...start, ...steps];
    const node = this.#node(value, path);
    const pair = { step: steps.at(-1)!, path, node, from, to, keyTo: key.range[1] };
    this.#reach(table, steps.slice(0, -1), { from, to }).members.push(pair);
    return pair;
  }

  #node(value: KeyValue["value"], path: Step[]): Node {
    const [from, to] = value.range;
    if (value.type === "TOMLArray") {
      const members = value.elements.map((element, step) => {
        const node = this.#node(element, [...path, step]);
        return { step, node, from: node.from, to: node.to, keyTo: node.from };
      });
      return { kind: "list", from, to, text: "", members, isBracketed: true };
    }
    if (value.type === "TOMLInlineTable") {
      const table: Node = { kind: "table", from, to, text: "", members: [], isBracketed: true };
      const pairs = value.body.map((pair) => this.#pair(pair, table, path));
      this.inlineTables.set(table, { path, from, to, pairs });
      return table;
    }

    if (value.kind === "string") {
      return { kind: "string", from, to, text: value.value, members: [] };
    }
    const kind = KINDS[value.kind] ?? "date";
    return { kind, from, to, text: this.#source.slice(from, to), members: [] };
  }
}
