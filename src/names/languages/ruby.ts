import { unexpected } from "../faults.ts";
import { descendantsOf, field, type Language, named, type Node, type Rule } from "../grammar.ts";

const method: Rule = (node, holder) => named(holder ? "method" : "function")(node);

/** As in `private def total`. */
function isModifier(outer: Node, inner: Node): boolean {
  return outer.type === "argument_list"
    ? outer.namedChildCount === 1
    : inner.type === "argument_list";
}

const CLOSERS = ["end", "else", "elsif", "when", "rescue", "ensure", "then", "do"];

/** The grammar takes a stray `end` for a name, which it can be only as a method or a keyword. */
function isStray(name: Node): boolean {
  if (!CLOSERS.includes(name.text)) return false;
  const { parent } = name;
  if (parent!.type === "call") return !field(parent, "receiver");
  return !/(method|setter|keyword_parameter|alias|undef)$/.test(parent!.type);
}

export const ruby: Language = {
  readings: [{ grammar: "ruby" }],
  wraps: isModifier,
  // Sorbet's `sig { … }` describes the method below it.
  leads: (node) => node.type === "call" && field(node, "method")?.text === "sig",
  faults: (root) =>
    descendantsOf(root, ["identifier"]).filter(isStray).map((name) => unexpected(name, name.text)),
  rules: { class: named("class"), module: named("module"), method, singleton_method: method },
};
