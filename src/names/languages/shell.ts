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

/** The grammar needs the semicolon that `for name do` may leave out. */
const withSemicolons = (source: string): string => source.replace(/(\bfor \w+) do\b/g, "$1;do");

const GLOB = String.raw`(?:'[^'\n]*'|"[^"\n]*"|\\.|[^\s'"()|;&<>#\x60\\])+`;

/** Each of these is only a word to the shell's parser, and the grammar looks for more in it. */
const WORDS = new RegExp(
  [
    // The command `[`, whose arguments need form no expression
    String.raw`(?<=^|[\s;&|(])\[(?=[ \t])`,
    // The patterns of a `case`
    String.raw`(?=\S)(?<=^[ \t]*)${GLOB}(?:[ \t]*\|(?:[ \t]|\\\n)*${GLOB})*(?=\))`,
    // A line of several assignments, which the grammar joins to the next command
    String.raw`^[ \t]*\w+=\w*(?: \w+=\w*)+$`,
    // A command in backquotes, and a `$` that expands nothing
    String.raw`\x60[^\x60\n]*\x60|\$(?=\\)`,
  ].join("|"),
  "gm",
);

const simplified = (source: string): string =>
  withSemicolons(source).replace(WORDS, (word) => "_".repeat(word.length));

export const shell: Language = {
  readings: [{ grammar: "bash", mask: withSemicolons }, { grammar: "bash", mask: simplified }],
  wraps: ({ type }) => type === "redirected_statement",
  faults: structureFaults,
  rules: {
    function_definition: (node) => ({ names: [field(node, "name")!.text], kind: "function" }),
  },
};
