// C and C++, both through the C++ grammar.
import {
  type Definition,
  field,
  functionKind,
  type Language,
  type Node,
  type Rule,
} from "../grammar.ts";
import { hideCppWords, hideMacros } from "./c_masks.ts";

const WRAPPERS = ["template_declaration", "friend_declaration", "linkage_specification"];
const DECLARATIONS = ["type_definition", "declaration", "field_declaration"];

const innerOf = (declarator: Node): Node | null =>
  field(declarator, "declarator") ??
    declarator.namedChildren.find((child) => /(declarator|identifier|_name)$/.test(child!.type)) ??
    null;

/** The name inside a declarator, and whether it is that of a function and not of a pointer to one. */
function declared(node: Node): { name: Node | null; isFunction: boolean } {
  let name = field(node, "declarator");
  let isFunction = false;
  while (name?.type.endsWith("_declarator")) {
    if (!/^(parenthesized|attributed)/.test(name.type)) {
      isFunction = name.type === "function_declarator";
    }
    name = innerOf(name);
  }
  return { name, isFunction };
}

/** `Cart` and `total`, for `Cart<T>::total`. */
function namesOf(name: Node | null): string[] {
  if (!name || name.isMissing) return [];
  if (name.type === "nested_namespace_specifier") return name.namedChildren.flatMap(namesOf);
  if (name.type === "operator_cast") return [name.text.split("(")[0].trim()];
  if (name.type === "operator_name") return [name.text.replace(/\s+(?!\w)/g, "")];

  const last = field(name, "name");
  return last ? [...namesOf(field(name, "scope")), ...namesOf(last)] : [name.text];
}

function definition(
  name: Node | null,
  kind: string,
  rest?: Partial<Definition>,
): Definition | null {
  const names = namesOf(name);
  return names.length > 0 ? { names, kind, ...rest } : null;
}

const prototype: Rule = (node, holder) => {
  // In a function, `Cart cart(items);` is a variable.
  if (holder === "function" || holder === "method" || holder === "constructor") return null;
  const { name, isFunction } = declared(node);
  return isFunction ? definition(name, "prototype", { role: "aside" }) : null;
};

const type = (kind: string): Rule => (node, _holder, outer) => {
  if (!field(node, "body")) return null;
  const alias = outer.type === "type_definition" ? declared(outer).name : null;
  return definition(field(node, "name") ?? alias, kind);
};

const rules: Language["rules"] = {
  declaration: prototype,
  field_declaration: prototype,
  class_specifier: type("class"),
  struct_specifier: type("struct"),
  union_specifier: type("union"),
  enum_specifier: type("enum"),
  namespace_definition: (node) => definition(field(node, "name"), "namespace"),
  alias_declaration: (node) => definition(field(node, "name"), "type"),
  concept_definition: (node) => definition(field(node, "name"), "type"),
  preproc_function_def: (node) => definition(field(node, "name"), "macro", { role: "aside" }),

  type_definition(node) {
    const { name } = declared(node);
    const target = field(node, "type");
    const tag = field(target, "name") ?? name;
    const isListedByTag = field(target, "body") !== null && tag?.text === name?.text;
    return isListedByTag ? null : definition(name, "type", { role: "aside", lendsNoName: true });
  },

  function_definition(node, holder) {
    const { name, isFunction } = declared(node);
    const names = namesOf(name);
    const last = names.at(-1);
    if (!last || !(isFunction || last.startsWith("operator "))) return null;

    const kind = names.length > 1 ? "method" : functionKind(holder);
    const isConstructor = kind === "method" && !field(node, "type") &&
      !/^(~|operator\b)/.test(last);
    return isConstructor ? { names, kind: "constructor", role: "aside" } : { names, kind };
  },
};

export const cpp: Language = {
  readings: [{ grammar: "cpp", mask: hideMacros }],
  wraps: (outer, inner) =>
    WRAPPERS.includes(outer.type) ||
    (inner.type.endsWith("_specifier") && DECLARATIONS.includes(outer.type)),
  // In `static int WINAPI f()`, the grammar ends a declaration at the macro.
  leads: (node) =>
    node.hasError && node.type.endsWith("declaration") && /^[\w\s*]+$/.test(node.text),
  rules,
};

export const c: Language = {
  ...cpp,
  readings: [
    { grammar: "cpp", mask: (source) => hideCppWords(hideMacros(source)) },
    ...cpp.readings,
  ],
};
