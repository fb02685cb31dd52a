import { unexpected } from "../faults.ts";
import { descendantsOf, field, type Language, type Node } from "../grammar.ts";
import type { Fault } from "../parser.ts";

const CLOSERS = ["then", "elif", "else", "fi", "do", "done", "esac", "}"];
const OPENERS = ["then", "else", "do", "{"];

/** The grammar takes a stray `fi` for a command, and lets a body be empty. */
function structureFaults(root: Node): Fault[] {
  const strays = descendantsOf(root, ["command_name"]).filter(({ text }) => CLOSERS.includes(text));
  const empty = root.descendantsOfType(OPENERS).filter((opener) => {
    let next = opener!.nextSibling;
    while (next?.type === "comment") next = next.nextSibling;
    return !next || CLOSERS.includes(next.type) || next.type.endsWith("_clause");
  });

  return [
    ...strays.map((node) => unexpected(node, node.text)),
    ...empty.map((node) => ({ offset: node!.startIndex, message: "a body has no command" })),
  ];
}

export const shell: Language = {
  // The grammar needs the semicolon that `for name do` may leave out.
  readings: [{ grammar: "bash", mask: (source) => source.replace(/(\bfor \w+) do\b/g, "$1;do") }],
  wraps: ({ type }) => type === "redirected_statement",
  faults: structureFaults,
  rules: {
    function_definition: (node) => ({ names: [field(node, "name")!.text], kind: "function" }),
  },
};
