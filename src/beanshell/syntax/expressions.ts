// The syntax tree, and the parser of types and expressions.
import { isPrimitiveType, type Value } from "../values.ts";
import type { Place, Tokens } from "./tokens.ts";

/** A type is its name as written, with `[]` for each dimension. Null is a loose variable's. */
export interface Parameter {
  readonly type: string | null;
  readonly name: string;
}

/** `name` is a variable or a class, and then fields: only running it tells which. */
export type Expression =
  | { kind: "literal"; value: Value }
  | { kind: "name"; parts: string[] }
  | { kind: "field"; target: Expression; name: string }
  | { kind: "index"; target: Expression; index: Expression }
  | { kind: "call"; target: Expression | null; name: string; args: Expression[]; at: Place }
  | { kind: "new"; type: string; args: Expression[]; body: Statement[] | null; at: Place }
  | { kind: "newArray"; type: string; sizes: Expression[] }
  | { kind: "array"; type: string; items: Expression[] }
  | { kind: "class"; type: string }
  | { kind: "cast" | "instanceof"; type: string; operand: Expression }
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "step"; by: 1 | -1; isPrefix: boolean; target: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "assign"; operator: string; target: Expression; value: Expression }
  | { kind: "conditional"; test: Expression; yes: Expression; no: Expression };

export interface Method {
  readonly name: string;
  readonly returns: string | null;
  readonly parameters: Parameter[];
  readonly body: Statement[];
}

export interface Variable {
  readonly type: string;
  readonly name: string;
  readonly value: Expression | null;
}

export interface Catch extends Parameter {
  readonly body: Statement[];
}

/** A `case`, or with no test the `default`. `start` is an index in the switch's body. */
export interface Label {
  readonly test: Expression | null;
  readonly start: number;
}

export type Action =
  | { kind: "expression" | "throw"; value: Expression }
  | { kind: "return"; value: Expression | null }
  | { kind: "break" | "continue" }
  | { kind: "variables"; variables: Variable[]; isFinal: boolean }
  | { kind: "method"; method: Method }
  | { kind: "class"; name: string }
  | { kind: "block"; body: Statement[] }
  | { kind: "if"; test: Expression; yes: Statement; no: Statement | null }
  | { kind: "do"; test: Expression; body: Statement }
  | {
    kind: "for";
    start: Statement[];
    test: Expression | null;
    steps: Statement[];
    body: Statement;
  }
  | { kind: "each"; variable: Parameter; items: Expression; body: Statement }
  | { kind: "switch"; value: Expression; labels: Label[]; body: Statement[] }
  | { kind: "try"; body: Statement[]; catches: Catch[]; last: Statement[] };

export type Statement = Action & { at: Place };

const PRECEDENCE = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >= instanceof", "<< >> >>>", "+ -", "* / %"]
    .flatMap((signs, level) => signs.split(" ").map((sign) => [sign, level] as const)),
);

const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>>?)?=$/;

export abstract class ExpressionParser {
  constructor(protected readonly tokens: Tokens) {}

  /** Statements in braces, which an anonymous class has. */
  protected abstract block(): Statement[];

  protected expression(): Expression {
    return this.tokens.nested(() => {
      const left = this.#binary(0);
      if (this.tokens.take("?")) {
        const yes = this.expression();
        this.tokens.expect(":");
        return { kind: "conditional", test: left, yes, no: this.expression() };
      }

      if (!ASSIGNMENT.test(this.tokens.peek().text)) return left;
      const operator = this.tokens.next().text.slice(0, -1);
      return { kind: "assign", operator, target: left, value: this.expression() };
    });
  }

  /** An expression, or for an array type its items in braces. */
  protected initializer(type: string): Expression {
    if (!type.endsWith("[]") || !this.tokens.take("{")) return this.expression();
    const item = (): Expression => this.tokens.nested(() => this.initializer(type.slice(0, -2)));
    return { kind: "array", type, items: this.tokens.list("}", item) };
  }

  protected type(): string {
    const name = this.dottedName();
    this.#skipTypeArguments();
    return name + this.dimensions();
  }

  protected dimensions(): string {
    let brackets = "";
    while (this.tokens.take("[", "]")) brackets += "[]";
    return brackets;
  }

  protected dottedName(): string {
    let name = this.tokens.name();
    while (this.tokens.peek(1).kind === "name" && this.tokens.take(".")) {
      name += `.${this.tokens.name()}`;
    }
    return name;
  }

  /** Takes a type if one comes next and what follows it passes `isFollowed`. */
  protected typeIf(isFollowed: () => boolean): string | null {
    const start = this.tokens.index;
    const type = this.tokens.peek().kind === "name" ? this.type() : null;
    if (type !== null && isFollowed()) return type;
    this.tokens.index = start;
    return null;
  }

  #skipTypeArguments(): void {
    if (!this.tokens.sees("<")) return;
    for (let ahead = 0, depth = 0;; ahead++) {
      const { kind, text } = this.tokens.peek(ahead);
      if (text === "<") depth++;
      else if (/^>+$/.test(text)) depth -= text.length;
      else if (kind !== "name" && !/^(?:[,.?[\]]|extends)$/.test(text)) return;
      if (depth > 0) continue;
      this.tokens.index += ahead + 1;
      return;
    }
  }

  #binary(lowest: number): Expression {
    let left = this.#unary();
    while (true) {
      const operator = this.tokens.peek().text;
      const level = PRECEDENCE.get(operator) ?? -1;
      if (level < lowest) return left;

      this.tokens.next();
      left = operator === "instanceof"
        ? { kind: "instanceof", operand: left, type: this.type() }
        : { kind: "binary", operator, left, right: this.#binary(level + 1) };
    }
  }

  #unary(): Expression {
    const { tokens } = this;
    const operand = (): Expression => tokens.nested(() => this.#unary());
    const by = this.#step();
    if (by) return { kind: "step", by, isPrefix: true, target: operand() };
    if (/^[-+!~]$/.test(tokens.peek().text)) {
      return { kind: "unary", operator: tokens.next().text, operand: operand() };
    }

    const type = this.#castType();
    return type ? { kind: "cast", type, operand: operand() } : this.#postfix();
  }

  #step(): 1 | -1 | null {
    if (this.tokens.take("++")) return 1;
    return this.tokens.take("--") ? -1 : null;
  }

  /** `(a) - b` subtracts, and `(int) -b` casts. */
  #castType(): string | null {
    const { tokens } = this;
    if (!tokens.take("(")) return null;
    const isPrimitive = isPrimitiveType(tokens.peek().text);
    const type = this.typeIf(() => {
      if (!tokens.take(")")) return false;
      const { kind, text } = tokens.peek();
      return isPrimitive || kind === "name" || kind === "literal" || /^(?:[(!~]|new)$/.test(text);
    });
    if (type === null) tokens.index--;
    return type;
  }

  #postfix(): Expression {
    const { tokens } = this;
    let target = this.#primary();
    while (tokens.sees(".") || tokens.sees("[")) {
      if (tokens.take(".")) target = this.#member(target);
      else target = { kind: "index", target, index: this.enclosed("[", "]") };
    }

    const by = this.#step();
    return by ? { kind: "step", by, isPrefix: false, target } : target;
  }

  #member(target: Expression | null): Expression {
    const { at } = this.tokens.peek();
    const name = this.tokens.name();
    if (this.tokens.sees("(")) return { kind: "call", target, name, args: this.#arguments(), at };
    if (target === null) return { kind: "name", parts: [name] };
    if (target.kind === "name") return { kind: "name", parts: [...target.parts, name] };
    return { kind: "field", target, name };
  }

  #primary(): Expression {
    const { tokens } = this;
    if (tokens.peek().kind === "literal") return { kind: "literal", value: tokens.next().value };
    if (tokens.take("void")) return { kind: "literal", value: undefined };
    if (tokens.sees("(")) return this.enclosed("(", ")");
    if (tokens.take("new")) return this.#creation();
    if (tokens.peek().kind !== "name") throw tokens.unexpected("an expression");

    const type = this.typeIf(() => tokens.take(".", "class"));
    return type ? { kind: "class", type } : this.#member(null);
  }

  #creation(): Expression {
    const { tokens } = this;
    const { at } = tokens.peek();
    const type = this.type();
    if (type.endsWith("[]")) {
      if (!tokens.sees("{")) throw tokens.unexpected("the array's size, or its items in braces");
      return this.initializer(type);
    }
    if (!tokens.sees("[")) {
      const args = this.#arguments();
      return { kind: "new", type, args, body: tokens.sees("{") ? this.block() : null, at };
    }

    const sizes: Expression[] = [];
    while (tokens.sees("[") && !tokens.sees("]", 1)) sizes.push(this.enclosed("[", "]"));
    return { kind: "newArray", type: type + "[]".repeat(sizes.length) + this.dimensions(), sizes };
  }

  #arguments(): Expression[] {
    this.tokens.expect("(");
    return this.tokens.list(")", () => this.expression());
  }

  protected enclosed(open: string, close: string): Expression {
    this.tokens.expect(open);
    const expression = this.expression();
    this.tokens.expect(close);
    return expression;
  }
}
