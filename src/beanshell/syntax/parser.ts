// The parser of statements. Java's parsers refuse loose variables and statements outside a class.
import {
  type Action,
  type Catch,
  ExpressionParser,
  type Label,
  type Parameter,
  type Statement,
  type Variable,
} from "./expressions.ts";
import { Tokens } from "./tokens.ts";

const MODIFIERS = /^(?:public|protected|private|static|final|abstract|transient|volatile)$/;

class Parser extends ExpressionParser {
  script(): Statement[] {
    const body: Statement[] = [];
    while (this.tokens.peek().kind !== "end") body.push(this.#statement());
    return body;
  }

  protected block(): Statement[] {
    const body: Statement[] = [];
    this.tokens.expect("{");
    while (!this.tokens.take("}")) {
      if (this.tokens.peek().kind === "end") throw this.tokens.unexpected("'}'");
      body.push(this.#statement());
    }
    return body;
  }

  #statement(): Statement {
    const { at } = this.tokens.peek();
    return { ...this.tokens.nested(() => this.#action()), at };
  }

  #action(): Action {
    const { tokens } = this;
    // jEdit's BeanShell reads labels, and takes no notice of them.
    while (tokens.peek().kind === "name" && tokens.sees(":", 1)) tokens.index += 2;

    if (tokens.sees("{")) return { kind: "block", body: this.block() };
    if (tokens.take(";")) return { kind: "block", body: [] };
    if (tokens.take("if")) return this.#if();
    if (tokens.take("for", "(")) return this.#for();
    if (tokens.take("switch")) return this.#switch();
    if (tokens.take("try")) return this.#try();
    if (tokens.take("while")) {
      const test = this.enclosed("(", ")");
      return { kind: "for", start: [], test, steps: [], body: this.#statement() };
    }
    if (tokens.sees("(", 1) && tokens.take("synchronized")) {
      this.enclosed("(", ")");
      return { kind: "block", body: this.block() };
    }

    const isFinal = this.#modifiers();
    if (tokens.take("class") || tokens.take("interface")) return this.#class();
    const type = this.#declaredType();
    if (type ? tokens.sees("(", 1) : this.#seesLooseMethod()) return this.#method(type);

    const action = type ? this.#variables(type, isFinal) : this.#simpleAction();
    if (tokens.peek().kind !== "end") tokens.expect(";");
    return action;
  }

  /** One that ends with a semicolon. */
  #simpleAction(): Action {
    const { tokens } = this;
    if (tokens.take("throw")) return { kind: "throw", value: this.expression() };
    if (tokens.take("return")) {
      return { kind: "return", value: tokens.sees(";") ? null : this.expression() };
    }
    if (tokens.sees("break") || tokens.sees("continue")) {
      const kind = tokens.next().text === "break" ? "break" : "continue";
      if (tokens.peek().kind === "name") tokens.next();
      return { kind };
    }
    if (tokens.take("do")) {
      const body = this.#statement();
      tokens.expect("while");
      return { kind: "do", body, test: this.enclosed("(", ")") };
    }
    if (tokens.take("import") || tokens.take("package")) {
      // Every class is known by its short name, so neither has any effect.
      if (!tokens.take("*")) this.dottedName();
      tokens.take(".", "*");
      return { kind: "block", body: [] };
    }
    return { kind: "expression", value: this.expression() };
  }

  /** Whether `final` is among them. The others change nothing. */
  #modifiers(): boolean {
    let isFinal = false;
    while (MODIFIERS.test(this.tokens.peek().text) || this.tokens.sees("synchronized")) {
      if (this.tokens.next().text === "final") isFinal = true;
    }
    return isFinal;
  }

  #declaredType(): string | null {
    return this.typeIf(() => this.tokens.peek().kind === "name");
  }

  #variables(common: string, isFinal: boolean): Action {
    const variables: Variable[] = [];
    do {
      const name = this.tokens.name();
      const type = common + this.dimensions();
      variables.push({ name, type, value: this.tokens.take("=") ? this.initializer(type) : null });
    } while (this.tokens.take(","));
    return { kind: "variables", variables, isFinal };
  }

  /** A definition differs from a call only in what follows the parentheses. */
  #seesLooseMethod(): boolean {
    const { tokens } = this;
    if (tokens.peek().kind !== "name" || !tokens.sees("(", 1)) return false;
    let ahead = 2;
    while (!/^[()]?$/.test(tokens.peek(ahead).text)) ahead++;
    return tokens.sees(")", ahead) && /^(?:\{|throws)$/.test(tokens.peek(ahead + 1).text);
  }

  #method(returns: string | null): Action {
    const { tokens } = this;
    const name = tokens.name();
    tokens.expect("(");
    const parameters = tokens.list(")", () => this.#parameter());
    if (tokens.take("throws")) this.#skipClassNames();
    const body = tokens.take(";") ? [] : this.block();
    return { kind: "method", method: { name, returns, parameters, body } };
  }

  #parameter(): Parameter {
    this.#modifiers();
    const type = this.#declaredType();
    const name = this.tokens.name();
    return { name, type: type && type + this.dimensions() };
  }

  #class(): Action {
    const name = this.tokens.name();
    while (this.tokens.take("extends") || this.tokens.take("implements")) this.#skipClassNames();
    this.block();
    return { kind: "class", name };
  }

  #skipClassNames(): void {
    do this.type(); while (this.tokens.take(","));
  }

  #if(): Action {
    const test = this.enclosed("(", ")");
    const yes = this.#statement();
    return { kind: "if", test, yes, no: this.tokens.take("else") ? this.#statement() : null };
  }

  #for(): Action {
    const { tokens } = this;
    const { at } = tokens.peek();
    const isFinal = this.#modifiers();
    const type = this.#declaredType();
    if (tokens.sees(":", 1)) {
      const variable = { type, name: tokens.name() };
      const items = this.enclosed(":", ")");
      return { kind: "each", variable, items, body: this.#statement() };
    }

    const step = (): Statement => ({ kind: "expression", value: this.expression(), at });
    const start = type ? [{ ...this.#variables(type, isFinal), at }] : tokens.list(";", step);
    if (type) tokens.expect(";");
    const test = tokens.sees(";") ? null : this.expression();
    tokens.expect(";");
    return { kind: "for", start, test, steps: tokens.list(")", step), body: this.#statement() };
  }

  #switch(): Action {
    const { tokens } = this;
    const value = this.enclosed("(", ")");
    const labels: Label[] = [];
    const body: Statement[] = [];
    tokens.expect("{");
    while (!tokens.take("}")) {
      if (tokens.take("default", ":")) labels.push({ test: null, start: body.length });
      else if (!tokens.sees("case")) body.push(this.#statement());
      else labels.push({ test: this.enclosed("case", ":"), start: body.length });
    }
    return { kind: "switch", value, labels, body };
  }

  #try(): Action {
    const { tokens } = this;
    const body = this.block();
    const catches: Catch[] = [];
    while (tokens.take("catch", "(")) {
      const parameter = this.#parameter();
      tokens.expect(")");
      catches.push({ ...parameter, body: this.block() });
    }
    return { kind: "try", body, catches, last: tokens.take("finally") ? this.block() : [] };
  }
}

/** Throws with `file` and the line where the source is not BeanShell. */
export function parse(source: string, file: string): Statement[] {
  return new Parser(new Tokens(source, file)).script();
}
