import { field, type Language, named, namedFunction, type Node } from "../grammar.ts";

/** `Cart`, for `&'a shop::Cart<T>`. */
function nameOf(type: Node): string {
  const inner = field(type, "type") ?? field(type, "name") ?? field(type, "trait");
  return inner ? nameOf(inner) : type.text.replace(/\s+/g, " ");
}

export const rust: Language = {
  readings: [{ grammar: "rust" }],
  // A doc comment is an attribute: left behind, it would pass to the next item.
  leads: (node) => node.type === "attribute_item" || field(node, "outer") !== null,
  rules: {
    function_item: namedFunction,
    function_signature_item: namedFunction,
    struct_item: named("struct"),
    enum_item: named("enum"),
    union_item: named("union"),
    trait_item: named("trait"),
    type_item: named("type"),
    associated_type: named("type"),
    mod_item: named("module"),
    macro_definition: named("macro"),
    impl_item: (node) => ({ names: [nameOf(field(node, "type")!)], kind: "impl", role: "aside" }),
  },
};
