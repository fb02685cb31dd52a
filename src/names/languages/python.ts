import {
  childrenOf,
  descendantsOf,
  field,
  type Language,
  named,
  namedFunction,
  type Node,
} from "../grammar.ts";
import type { Fault } from "../parser.ts";
import { placesOf } from "../places.ts";

const TOKEN = /("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2|#.*|\\\n|[()[\]{}\n]/g;

/** Joins the lines inside brackets, where the grammar can take a small indent for a block's end. */
function joinBracketedLines(source: string): string {
  let depth = 0;
  return source.replace(TOKEN, (token) => {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    return depth > 0 && /^[#\n]/.test(token) ? " ".repeat(token.length) : token;
  });
}

const CLAUSES = ["elif_clause", "else_clause", "except_clause", "finally_clause"];

/** The grammar lets through empty bodies and most wrong indentation, which edits of lines cause. */
function layoutFaults(root: Node, source: string): Fault[] {
  const faults: Fault[] = [];
  const add = (offset: number, message: string) => faults.push({ offset, message });
  const indentOf = ({ startIndex }: Node): string | null => {
    let start = startIndex;
    while (start > 0 && /[ \t\f]/.test(source[start - 1])) start--;
    const beginsLine = start === 0 || (source[start - 1] === "\n" && source[start - 2] !== "\\");
    return beginsLine ? source.slice(start, startIndex).replace(/.*\f/, "") : null;
  };
  const align = (nodes: readonly Node[], indent: string | null): void => {
    for (const node of nodes) {
      const own = indentOf(node);
      indent ??= own;
      if (own !== null && own !== indent) add(node.startIndex, "the indentation does not match");
    }
  };

  align(partsOf(root), "");
  for (const node of descendantsOf(root, ["block", "decorated_definition", "try_statement"])) {
    const parts = partsOf(node);
    if (node.type === "try_statement") {
      if (parts.length === 1) add(node.startIndex, "'try' has no 'except' or 'finally'");
    } else if (parts.length === 0) add(node.startIndex, "an indented body is missing");
    else align(parts, null);
  }
  for (const { node, outer } of placesOf(root, CLAUSES)) align([outer!.node, node], null);
  return faults;
}

/** The grammar still reads Python 2. `print >>f, x` happens to parse in Python 3 as well. */
function oldStatements(root: Node): Fault[] {
  return descendantsOf(root, ["print_statement", "exec_statement"])
    .filter(({ text }) =>
      /^\w+\b\s*[\w"'{]/.test(text) && !/^\w+\s+(if|in|is|not|and|or)\b/.test(text)
    )
    .map(({ startIndex }) => ({ offset: startIndex, message: "a call has no parentheses" }));
}

const partsOf = (node: Node): Node[] =>
  childrenOf(node).filter((child) => child.isNamed && !child.isExtra);

function isOverload(outer: Node): boolean {
  return outer.type === "decorated_definition" &&
    partsOf(outer).slice(0, -1).some(({ text }) => /^@(\w+\.)?overload\b/.test(text));
}

export const python: Language = {
  readings: [{ grammar: "python" }, { grammar: "python", mask: joinBracketedLines }],
  wraps: ({ type }) => type === "decorated_definition",
  faults: (root, source) => [...layoutFaults(root, source), ...oldStatements(root)],
  rules: {
    class_definition: named("class"),
    function_definition(node, holder, outer) {
      const definition = namedFunction(node, holder);
      return definition && isOverload(outer) ? { ...definition, role: "overload" } : definition;
    },
    type_alias_statement(node) {
      // The grammar also takes `type(x).y = z` for an alias.
      const name = /^\p{ID_Continue}+/u.exec(field(node, "left")?.text ?? "");
      return name && { names: [name[0]], kind: "type" };
    },
  },
};
