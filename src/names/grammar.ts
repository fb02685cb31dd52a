// The tree-sitter runtime, and the form in which a language is described to jed.
import type { Fault, Thing } from "./parser.ts";

const importLibrary = () => import("npm:@vscode/tree-sitter-wasm@0.3.1");

type Library = Awaited<ReturnType<typeof importLibrary>>;
type Grammar = Library["Language"]["prototype"];
export type Node = Library["Node"]["prototype"];

/** What a node of the tree defines. */
export interface Definition {
  readonly names: readonly string[];
  /** Null for something that is not listed, but lends its name to what is inside it. */
  readonly kind: string | null;
  readonly role?: Thing["role"];
  /** What is inside it is not named after it. */
  readonly lendsNoName?: boolean;
}

/** `holder` is the kind of the thing that the node lies in, and `outer` is the node's parent. */
export type Rule = (node: Node, holder: string | null, outer: Node) => Definition | null;

/** One way to parse a text. */
export interface Reading {
  readonly grammar: string;
  /** Hides what the grammar would misread. The result has the same length. */
  readonly mask?: (source: string) => string;
}

export interface Language {
  /** Tried in order, until one finds no fault. */
  readonly readings: readonly Reading[];
  /** By type of node. */
  readonly rules: Readonly<Record<string, Rule>>;
  /** Whether `outer` only dresses the definition in its child `inner`, as `export` does. */
  readonly wraps?: (outer: Node, inner: Node) => boolean;
  /** Whether a node belongs to the definition that follows it, as an attribute does. */
  readonly leads?: (node: Node) => boolean;
  /** Errors that the language has, and its grammar lets through. */
  readonly faults?: (root: Node, source: string) => Fault[];
}

export const field = (node: Node | null, name: string): Node | null =>
  node?.childForFieldName(name) ?? null;

export const childrenOf = (node: Node): Node[] => node.children.filter((child) => child !== null);

export const descendantsOf = (node: Node, types: readonly string[]): Node[] =>
  node.descendantsOfType([...types]).filter((found) => found?.isNamed) as Node[];

/** The rule for a node with a `name` field, which may be qualified. */
export const named = (kind: string, role?: Thing["role"]) => (node: Node): Definition | null => {
  const name = field(node, "name")?.text;
  return name ? { names: name.split(/\s*(?:::|\.|\\)\s*/).filter(Boolean), kind, role } : null;
};

const TYPES = ["class", "struct", "union", "interface", "trait", "impl", "enum"];

export const functionKind = (holder: string | null): string =>
  TYPES.includes(holder ?? "") ? "method" : "function";

export const namedFunction = (node: Node, holder: string | null): Definition | null =>
  named(functionKind(holder))(node);

/** How much text the parser is handed at once. */
const PIECE = 4096;

/** Half of a surrogate pair at its end would be read as a character. */
function pieceAt(text: string, offset: number): string {
  const end = offset + PIECE;
  return text.slice(offset, text.codePointAt(end - 1)! > 0xffff ? end + 1 : end);
}

// Compiled code cannot be unloaded, so each grammar is loaded once in a process.
const grammars = new Map<string, Promise<Grammar>>();
let runtime: ReturnType<typeof startRuntime> | undefined;

async function startRuntime(): Promise<Pick<Library, "Parser" | "Language">> {
  // The package is CommonJS, though its types say otherwise.
  const { Parser, Language } = (await importLibrary() as unknown as { default: Library }).default;
  await Parser.init();
  return { Parser, Language };
}

/** Parses a text for `use`. The tree lies outside the collected heap, and is freed afterwards. */
export async function withTree<T>(
  { grammar, mask }: Reading,
  source: string,
  use: (root: Node) => T,
): Promise<T> {
  runtime ??= startRuntime();
  const { Parser, Language } = await runtime;
  if (!grammars.has(grammar)) {
    // With no version, Deno resolves to the one that the import above has had installed.
    const main = import.meta.resolve("npm:@vscode/tree-sitter-wasm");
    const code = Deno.readFileSync(new URL(`tree-sitter-${grammar}.wasm`, main));
    grammars.set(grammar, Language.load(code));
  }
  const loaded = await grammars.get(grammar)!;

  const parser = new Parser();
  let text = mask?.(source) ?? source;
  const tree = parser.setLanguage(loaded).parse((offset) => pieceAt(text, offset))!;
  parser.delete();

  // Nodes read their text through the same callback, and must see it with no mask.
  text = source;
  try {
    return use(tree.rootNode);
  } finally {
    tree.delete();
  }
}
