import { field, type Language, named, type Rule } from "../grammar.ts";

const method = (prefix: string, nameField: string): Rule => (node) => ({
  names: [prefix + (field(node, nameField)?.text ?? "")],
  kind: "method",
});

export const cSharp: Language = {
  readings: [{ grammar: "c-sharp" }],
  rules: {
    namespace_declaration: named("namespace"),
    class_declaration: named("class"),
    record_declaration: named("class"),
    struct_declaration: named("struct"),
    interface_declaration: named("interface"),
    enum_declaration: named("enum"),
    delegate_declaration: named("type"),
    method_declaration: named("method"),
    local_function_statement: named("function"),
    constructor_declaration: named("constructor", "aside"),
    property_declaration: named("property"),
    event_declaration: named("property"),
    indexer_declaration: () => ({ names: ["this"], kind: "property" }),
    destructor_declaration: method("~", "name"),
    operator_declaration: method("operator", "operator"),
    conversion_operator_declaration: method("operator ", "type"),
  },
};
