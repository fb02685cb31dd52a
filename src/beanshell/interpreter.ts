// Runs statements, methods and whole scripts.
import type { View } from "../editor/view.ts";
import { asJedError, badInput, badState, type JedError } from "../errors.ts";
import { absolute, shortPath } from "../io/paths.ts";
import { statIfPresent } from "../io/system.ts";
import { classNamed } from "./classes.ts";
import { assignable, cast, fits, initialValue } from "./conversions.ts";
import { Evaluator } from "./evaluator.ts";
import { decodeLeniently } from "./java/io.ts";
import type { Host } from "./java/lang.ts";
import { binary } from "./operators.ts";
import { Scope } from "./scope.ts";
import type { Method, Statement } from "./syntax/expressions.ts";
import { parse } from "./syntax/parser.ts";
import {
  char,
  equal,
  Instance,
  isPrimitive,
  JavaArray,
  JavaException,
  show,
  typeName,
  unbox,
  type Value,
} from "./values.ts";

const MAX_CALL_DEPTH = 500;

type Of<Kind> = Statement & { kind: Kind };

/** How a statement ends where the next one is not to run. */
type Jump = { kind: "break" | "continue" } | { kind: "return"; value: Value } | undefined;

/** Scripts as they were parsed, by their paths. */
export class Scripts {
  readonly #parsed = new Map<string, Statement[]>();

  read(path: string): Statement[] {
    if (!this.#parsed.has(path)) {
      const name = shortPath(absolute(path));
      if (!statIfPresent(path)?.isFile) throw badState(`there is no file ${name}`);
      this.#parsed.set(path, parse(decodeLeniently(Deno.readFileSync(path)), name));
    }
    return this.#parsed.get(path)!;
  }
}

function itemsOf(value: Value): Iterable<Value> {
  if (value === null) throw new JavaException("NullPointerException", "a loop over null");
  if (value instanceof JavaArray) return value.items;
  if (value instanceof Instance && value.type.iterate) return value.type.iterate(value.state);
  if (!fits(value, "CharSequence")) throw badInput(`a loop cannot go over ${typeName(value)}`);
  return show(value).split("").map((unit) => char(unit.charCodeAt(0)));
}

/** One run of a macro. */
export class Interpreter extends Evaluator {
  /** What the macro has shown with `Macros.error`. */
  readonly complaints: string[] = [];
  #depth = 0;

  constructor(readonly view: View, readonly scripts: Scripts) {
    super();
  }

  /** Runs a script. Whatever goes wrong is thrown as a JedError with its place. */
  run(script: readonly Statement[], scope: Scope): Value {
    try {
      this.catchUp(scope);
      return this.runBody(script, scope);
    } catch (error) {
      throw this.#located(error);
    }
  }

  #located(error: unknown): JedError {
    if (error instanceof RangeError && error.message.includes("call stack")) {
      return badInput(`${this.at}: the macro nests too deeply; use a loop, or split it up`);
    }
    return asJedError(error, `${this.at}: `);
  }

  protected catchUp({ deferred }: Scope): void {
    // A pane is made on first use, and only from then on does its caret follow edits.
    this.view.getTextArea().getCaretPosition();
    while (deferred.length > 0) deferred.shift()!();
  }

  protected host(scope: Scope): Host {
    return {
      view: this.view,
      scope,
      complaints: this.complaints,
      evaluate: (code, where) => this.#enter(parse(code, "eval"), where, false),
      source: (path, where) => this.#enter(this.scripts.read(path), where, true),
    };
  }

  /** The value of a `return`, or else of the last statement if that is an expression. */
  protected runBody(body: readonly Statement[], scope: Scope): Value {
    let value: Value;
    for (const statement of body) {
      this.at = statement.at;
      const isExpression = statement.kind === "expression";
      value = isExpression ? this.evaluate(statement.value, scope) : undefined;
      const jump = isExpression ? undefined : this.#execute(statement, scope);
      if (jump?.kind === "return") return jump.value;
      if (jump) throw badInput(`this ${jump.kind} is not in a loop`);
    }
    return value;
  }

  /** Runs a method or another script. An error in code that is not `inFile` is its caller's. */
  #enter(body: readonly Statement[], scope: Scope, inFile: boolean): Value {
    if (this.#depth >= MAX_CALL_DEPTH) {
      throw badInput(`calls are nested over ${MAX_CALL_DEPTH} deep; end the recursion, or loop`);
    }

    const caller = this.at;
    this.#depth++;
    try {
      const value = this.runBody(body, scope);
      this.at = caller;
      return value;
    } finally {
      this.#depth--;
      if (!inFile) this.at = caller;
    }
  }

  #executeAll(body: readonly Statement[], scope: Scope): Jump {
    for (const statement of body) {
      const jump = this.#execute(statement, scope);
      if (jump) return jump;
    }
  }

  #execute(node: Statement, scope: Scope): Jump {
    this.at = node.at;
    switch (node.kind) {
      case "expression":
        this.evaluate(node.value, scope);
        return;
      case "variables":
        this.#declare(node, scope);
        return;
      case "method":
        this.#define(node.method, scope);
        return;
      case "class":
        throw badInput(
          `jed runs no class declarations; make ${node.name} a method that returns this`,
        );
      case "block":
        return this.#executeAll(node.body, new Scope(scope, true));
      case "if": {
        const branch = this.test(node.test, scope) ? node.yes : node.no;
        return branch ? this.#execute(branch, scope) : undefined;
      }
      case "do":
      case "for":
      case "each":
        return this.#loop(node, new Scope(scope, true));
      case "switch":
        return this.#switch(node, scope);
      case "try":
        return this.#try(node, scope);
      case "throw":
        throw this.#thrown(this.value(node.value, scope));
      case "return":
        return { kind: "return", value: node.value ? this.evaluate(node.value, scope) : undefined };
      case "break":
      case "continue":
        return { kind: node.kind };
    }
  }

  /** Unlike an assignment, a declaration casts: `int i = 3.5` is 3. */
  #declare({ variables, isFinal }: Of<"variables">, scope: Scope): void {
    for (const { name, type: written, value: node } of variables) {
      const given = node && this.value(node, scope);
      if (written === "var") {
        scope.set(name, given);
        continue;
      }

      const type = this.typeOf(written);
      const value = node ? cast(given, type) : initialValue(type);
      scope.declare(name, { type, value, isFinal: isFinal && node !== null });
    }
  }

  #define({ name, returns, parameters, body }: Method, scope: Scope): void {
    const types = parameters.map(({ type }) => type && this.typeOf(type));
    const resultType = returns && this.typeOf(returns);
    const call = (args: Value[]): Value => {
      const inner = new Scope(scope);
      for (const [at, type] of types.entries()) {
        inner.declare(parameters[at].name, { type, value: assignable(args[at], type) });
      }
      const result = this.#enter(body, inner, true);
      return resultType === "void" || result === undefined
        ? undefined
        : assignable(result, resultType);
    };
    scope.owner.define(name, { types, call });
  }

  #loop(node: Of<"do" | "for" | "each">, scope: Scope): Jump {
    for (const _ of this.#turns(node, scope)) {
      const jump = this.#execute(node.body, scope);
      if (jump?.kind === "break") return;
      if (jump?.kind === "return") return jump;
      this.at = node.at;
    }
  }

  /** Yields each time that a loop's body is to run. */
  *#turns(node: Of<"do" | "for" | "each">, scope: Scope): Generator<void> {
    if (node.kind === "do") {
      do yield; while (this.test(node.test, scope));
    } else if (node.kind === "for") {
      this.#executeAll(node.start, scope);
      while (node.test === null || this.test(node.test, scope)) {
        yield;
        this.#executeAll(node.steps, scope);
      }
    } else {
      const { name } = node.variable;
      const type = node.variable.type && this.typeOf(node.variable.type);
      for (const item of itemsOf(this.value(node.items, scope))) {
        if (type) scope.declare(name, { type, value: cast(item, type) });
        else scope.assign(name, item, scope.slot(name));
        yield;
      }
    }
  }

  #switch({ value, labels, body }: Of<"switch">, scope: Scope): Jump {
    const subject = unbox(this.value(value, scope));
    const matches = (label: Value): boolean =>
      isPrimitive(subject) ? binary("==", subject, label) === true : equal(subject, label);
    const label = labels.find(({ test }) => test && matches(this.value(test, scope))) ??
      labels.find(({ test }) => !test);

    const jump = label && this.#executeAll(body.slice(label.start), scope);
    // In jEdit a `continue` too only leaves the switch.
    return jump?.kind === "return" ? jump : undefined;
  }

  #thrown(value: Value): Error {
    if (value instanceof Instance && value.state instanceof JavaException) return value.state;
    return badInput(`only an exception can be thrown, not ${typeName(value)}`);
  }

  /** Only Java's exceptions are caught. What jed lacks or refuses ends the macro. */
  #try(node: Of<"try">, scope: Scope): Jump {
    let jump: Jump;
    let pending: JavaException | undefined;
    try {
      jump = this.#tryAndCatch(node, scope);
    } catch (error) {
      if (!(error instanceof JavaException)) throw error;
      pending = error;
    }

    const { at } = this;
    const lastJump = this.#executeAll(node.last, new Scope(scope, true));
    this.at = at;
    if (pending && !lastJump) throw pending;
    return lastJump ?? jump;
  }

  #tryAndCatch({ body, catches }: Of<"try">, scope: Scope): Jump {
    try {
      return this.#executeAll(body, new Scope(scope, true));
    } catch (error) {
      if (!(error instanceof JavaException)) throw error;
      const value = new Instance(classNamed(error.type)!, error);
      const clause = catches.find(({ type }) => !type || fits(value, this.typeOf(type)));
      if (!clause) throw error;

      const inner = new Scope(scope, true);
      inner.set(clause.name, value);
      return this.#executeAll(clause.body, inner);
    }
  }
}
