import { descendantsOf, field, type Language, named, type Rule } from "../grammar.ts";

const KINDS: Record<string, string> = { struct_type: "struct", interface_type: "interface" };

const type: Rule = (node) => named(KINDS[field(node, "type")?.type ?? ""] ?? "type")(node);

export const go: Language = {
  readings: [{ grammar: "go" }],
  // In a group, each type has its own lines.
  wraps: (outer) => outer.type === "type_declaration" && outer.child(1)?.type !== "(",
  leads: (node) => node.type === "comment" && /^\/\/go:(no|linkname|embed|wasm)/.test(node.text),
  rules: {
    function_declaration: named("function"),
    method_elem: named("method"),
    type_spec: type,
    type_alias: type,
    method_declaration(node) {
      const [receiver] = descendantsOf(field(node, "receiver")!, ["type_identifier"]);
      const names = [receiver, field(node, "name")].flatMap((name) => name?.text ?? []);
      return { names, kind: "method" };
    },
  },
};
