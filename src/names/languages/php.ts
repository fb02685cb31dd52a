import { field, type Language, named } from "../grammar.ts";

export const php: Language = {
  readings: [{ grammar: "php" }],
  rules: {
    namespace_definition: (node) => field(node, "body") && named("namespace")(node),
    class_declaration: named("class"),
    interface_declaration: named("interface"),
    trait_declaration: named("trait"),
    enum_declaration: named("enum"),
    function_definition: named("function"),
    method_declaration: named("method"),
  },
};
