import { requireLibrary } from "../../libraries.ts";
import { BadSyntax } from "../format.ts";
import { lineEnd } from "../layout.ts";
import type { Member, Node } from "../tree/node.ts";
import { kindOfBare } from "./scalars.ts";

type Parser = ReturnType<typeof requireLibrary<"yaml">>;
type Parsed = InstanceType<Parser["Scalar" | "Alias" | "YAMLMap" | "YAMLSeq"]>;
type Pair = InstanceType<Parser["Pair"]>;
type Tokens = NonNullable<Pair["srcToken"]>["start"];

const FILLERS = ["space", "newline", "comment", "comma"];
const marksOf = (tokens: Tokens = []): Tokens => tokens.filter((t) => !FILLERS.includes(t.type));

export interface YamlFile {
  readonly source: string;
  readonly roots: Node[];
  /** For each value, where the `:`, `-`, anchor or tag before it ends. */
  readonly leads: ReadonlyMap<Node, number>;
  /** Where each document ends, with its last comments. */
  readonly ends: ReadonlyMap<Node, number>;
}

export function readYaml(source: string): YamlFile {
  const yaml = requireLibrary("yaml");
  const documents = yaml.parseAllDocuments(source, {
    keepSourceTokens: true,
    prettyErrors: false,
    uniqueKeys: false,
  });
  const [error] = "empty" in documents ? documents.errors : documents.flatMap((one) => one.errors);
  if (error) throw new BadSyntax(error.pos[0], error.message);

  const reader = new Reader(source);
  const roots = documents.map((document) => reader.root(document.contents));
  const ends = new Map(roots.map((root, at) => [root, documents[at].range[1]]));
  return { source, roots, leads: reader.leads, ends };
}

class Reader {
  readonly leads = new Map<Node, number>();
  readonly #yaml = requireLibrary("yaml");
  readonly #source: string;
  /** Null for an anchor whose value is still being read. */
  readonly #anchors = new Map<string, Node | null>();

  constructor(source: string) {
    this.#source = source;
  }

  root(parsed: unknown): Node {
    this.#anchors.clear();
    return this.#value(parsed as Parsed, (parsed as Parsed).range![0]);
  }

  #value(parsed: Parsed | null, lead: number): Node {
    if (parsed?.anchor) this.#anchors.set(parsed.anchor, null);
    const node = this.#node(parsed, lead);
    if (parsed?.anchor) this.#anchors.set(parsed.anchor, node);
    this.leads.set(node, lead);
    return node;
  }

  #node(parsed: Parsed | null, lead: number): Node {
    const tag = parsed?.tag;
    const [from, to] = parsed?.range ?? [lead, lead];
    if (!parsed || from === to) {
      return { kind: "null", from: lead, to: lead, text: "", members: [], tag };
    }

    const written = this.#source.slice(from, to);
    if (this.#yaml.isAlias(parsed)) {
      const target = this.#anchors.get(parsed.source);
      if (target === undefined) throw new BadSyntax(from, `the alias ${written} has no anchor`);
      return { kind: "alias", from, to, text: written, members: [], target: target ?? undefined };
    }
    if (this.#yaml.isScalar(parsed)) {
      const text = parsed.source!;
      const isBare = parsed.type === "PLAIN" && !tag?.endsWith(":str");
      const end = written.endsWith("\n") ? to - 1 : to;
      return { kind: isBare ? kindOfBare(text) : "string", from, to: end, text, members: [], tag };
    }

    const kind = this.#yaml.isMap(parsed) ? "table" : "list";
    const members = kind === "table"
      ? parsed.items.map((pair) => this.#pair(pair as Pair, from))
      : this.#items(parsed);
    const isBracketed = parsed.srcToken?.type === "flow-collection";
    const span = isBracketed ? { from, to } : { from: members[0].from, to: members.at(-1)!.to };
    return { kind, ...span, text: "", members, isBracketed, tag, merged: this.#merged(members) };
  }

  #pair(pair: Pair, fallback: number): Member {
    const parsedKey = pair.key as Parsed | null;
    const key = this.#value(parsedKey, parsedKey?.range?.[0] ?? fallback);
    const from = marksOf(pair.srcToken?.start)[0]?.offset ?? key.from;
    const node = this.#value(pair.value as Parsed, endOfMarks(pair.srcToken?.sep) ?? key.to);

    const named = key.target ?? key;
    const step = named.members.length > 0
      ? this.#source.slice(named.from, Math.min(named.to, lineEnd(this.#source, named.from)))
      : named.text;
    return { step, node, from, to: node.to, keyTo: key.to };
  }

  #items(list: Parsed): Member[] {
    const token = list.srcToken as { items?: NonNullable<Pair["srcToken"]>[] } | undefined;
    const sources = (token?.items ?? []).filter(({ start, key, sep, value }) =>
      marksOf(start).length > 0 || key || sep || value
    );

    return (list as { items: unknown[] }).items.map((item, step) => {
      // The tags !!omap and !!pairs turn each item into a bare pair.
      if (this.#yaml.isPair(item)) return { ...this.#pair(item, list.range![0]), step };
      const { start } = sources[step];
      const node = this.#value(item as Parsed, endOfMarks(start) ?? (item as Parsed).range![0]);
      const from = marksOf(start)[0]?.offset ?? node.from;
      return { step, node, from, to: node.to, keyTo: from };
    });
  }

  #merged(members: Member[]): Node[] {
    return members
      .filter(({ step, keyTo }) => step === "<<" && this.#source[keyTo - 1] === "<")
      .flatMap(({ node }) => node.kind === "list" ? node.members.map((one) => one.node) : [node])
      .map((node) => node.target ?? node);
  }
}

function endOfMarks(tokens: Tokens | undefined): number | undefined {
  const last = marksOf(tokens).at(-1);
  return last && last.offset + last.source.length;
}
