import { type Language, named } from "../grammar.ts";

export const java: Language = {
  readings: [{ grammar: "java" }],
  rules: {
    class_declaration: named("class"),
    record_declaration: named("class"),
    interface_declaration: named("interface"),
    annotation_type_declaration: named("interface"),
    enum_declaration: named("enum"),
    method_declaration: named("method"),
    annotation_type_element_declaration: named("method"),
    constructor_declaration: named("constructor", "aside"),
    compact_constructor_declaration: named("constructor", "aside"),
  },
};
