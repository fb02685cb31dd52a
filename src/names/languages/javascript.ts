// JavaScript and TypeScript, with or without JSX.
import { type Definition, field, type Language, type Node, type Rule } from "../grammar.ts";

const FUNCTIONS = ["arrow_function", "function_expression", "generator_function"];
const CASTS = ["parenthesized_expression", "as_expression", "satisfies_expression"];
/** Calls that are known to give back a function like their first argument. */
const WRAPPER = /^(\w+\.)?(memo|forwardRef|observer|useCallback|debounce|throttle|memoize)$/;
const STATEMENTS = ["export_statement", "ambient_declaration", "expression_statement"];
const VARIABLES = ["lexical_declaration", "variable_declaration"];

/** `A.prototype.b` is `A.b`, and `exports.f` is `f`. Null for a pattern, a call and the like. */
function namesOf(name: Node | null): string[] | null {
  if (!name || name.type.endsWith("_pattern")) return null;
  const { type, text } = name;
  if (type === "string") return [text.slice(1, -1)];
  if (type === "subscript_expression") return null;
  if (type !== "member_expression" && type !== "nested_identifier") return [text];
  if (!/^[\p{ID_Continue}$#.]+$/u.test(text)) return null;
  return text.replace(/^(this|(module\.)?exports)\./, "").split(".")
    .filter((part) => part !== "prototype");
}

const declared = (kind: string, role?: Definition["role"]): Rule => (node) => {
  const names = namesOf(field(node, "name"));
  return names && { names, kind, role };
};

/** A value without its casts, or the function that a wrapper such as `memo` is given. */
function unwrapped(value: Node | null): Node | null {
  if (value && CASTS.includes(value.type)) return unwrapped(value.firstNamedChild);
  if (value?.type !== "call_expression" || !WRAPPER.test(field(value, "function")!.text)) {
    return value;
  }

  const first = field(value, "arguments")!.namedChildren.find((child) => child?.type !== "comment");
  const inner = unwrapped(first ?? null);
  return inner && FUNCTIONS.includes(inner.type) ? inner : value;
}

/** What a name becomes when it is given a value. An object only lends its name to its methods. */
function bound(name: Node | null, value: Node | null, functionKind: string): Definition | null {
  const type = unwrapped(value)?.type ?? "";
  if (type !== "object" && type !== "class" && !FUNCTIONS.includes(type)) return null;

  const names = namesOf(name);
  if (!names) return null;
  if (type === "object") return { names, kind: null };
  return { names, kind: type === "class" ? "class" : functionKind };
}

const member = (key: string): Rule => (node) =>
  bound(field(node, key), field(node, "value"), "method");

const common: Omit<Language, "readings"> = {
  wraps: (outer) =>
    STATEMENTS.includes(outer.type) ||
    (VARIABLES.includes(outer.type) && outer.namedChildCount === 1),
  leads: ({ type }) => type === "decorator",
  rules: {
    function_declaration: declared("function"),
    generator_function_declaration: declared("function"),
    function_signature: declared("function", "overload"),
    class_declaration: declared("class"),
    abstract_class_declaration: declared("class"),
    method_definition: declared("method"),
    method_signature: declared("method", "overload"),
    abstract_method_signature: declared("method", "overload"),
    interface_declaration: declared("interface"),
    type_alias_declaration: declared("type"),
    enum_declaration: declared("enum"),
    internal_module: declared("namespace"),
    module: declared("namespace"),
    field_definition: member("property"),
    public_field_definition: member("name"),
    pair: member("key"),
    variable_declarator: (node) => bound(field(node, "name"), field(node, "value"), "function"),
    assignment_expression: (node) => bound(field(node, "left"), field(node, "right"), "function"),
    export_statement(node) {
      const type = unwrapped(field(node, "value"))?.type ?? "";
      if (type === "class") return { names: ["default"], kind: "class" };
      return FUNCTIONS.includes(type) ? { names: ["default"], kind: "function" } : null;
    },
  },
};

export const javascript: Language = { ...common, readings: [{ grammar: "javascript" }] };

/** `<T>x` is a cast in one grammar and JSX in the other. Only a file's name says which it is. */
export function typescript(fileName: string): Language {
  let grammars = ["typescript", "tsx"];
  if (/\.tsx$/i.test(fileName)) grammars = ["tsx"];
  if (/\.[cm]?ts$/i.test(fileName)) grammars = ["typescript"];
  return { ...common, readings: grammars.map((grammar) => ({ grammar })) };
}
