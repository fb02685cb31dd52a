// Works out the values of expressions.
import { badInput, type JedError } from "../errors.ts";
import { classNamed } from "./classes.ts";
import { assignable, cast, fits, newArray, SCRIPTED_TYPES } from "./conversions.ts";
import { COMMANDS, type Host } from "./java/lang.ts";
import { SHARED_OBJECTS } from "./jedit/editor.ts";
import { callMethod, callStatic, readField, staticField, writeField } from "./members.ts";
import { binary, truth, unary } from "./operators.ts";
import { describeCall, Scope } from "./scope.ts";
import { overloads, withoutPackage } from "./signatures.ts";
import type { Expression, Statement } from "./syntax/expressions.ts";
import type { Place } from "./syntax/tokens.ts";
import {
  checkIndex,
  Instance,
  isPrimitive,
  isPrimitiveType,
  JavaArray,
  type JavaClass,
  JavaException,
  primitiveType,
  typeName,
  unbox,
  type Value,
} from "./values.ts";

type Of<Kind> = Expression & { kind: Kind };

/** Something that can be assigned to. Its parts are evaluated once. */
interface Reference {
  get(): Value;
  set(value: Value): Value;
}

/** A class, where it is named for its static members. */
class Statics {
  constructor(readonly type: JavaClass) {}
}

const noSuchClass = (name: string): JedError =>
  badInput(`jed has no class ${name}; it has no windows, and only the common classes of Java`);

function undefinedName(parts: readonly string[]): JedError {
  const last = parts.findIndex((part) => /^[A-Z].*[a-z]/.test(part));
  if (last >= 0) return noSuchClass(parts.slice(0, last + 1).join("."));
  return badInput(`${parts.join(".")} is not defined`);
}

export abstract class Evaluator {
  /** Where the macro is, for an error. */
  at: Place = "";

  protected abstract host(scope: Scope): Host;
  /** Does what jEdit would have done during a call. */
  protected abstract catchUp(scope: Scope): void;
  protected abstract runBody(body: readonly Statement[], scope: Scope): Value;

  /** A value that is not `void`. */
  protected value(node: Expression, scope: Scope): Value {
    const value = this.evaluate(node, scope);
    if (value !== undefined) return value;
    if (node.kind === "name") throw undefinedName(node.parts);
    throw badInput(`${node.kind === "call" ? `${node.name}()` : "this"} gives no value`);
  }

  protected evaluate(node: Expression, scope: Scope): Value {
    switch (node.kind) {
      case "literal":
        return node.value;
      case "name": {
        const named = this.#resolve(node.parts, scope);
        return named instanceof Statics ? undefined : named;
      }
      case "field":
        return readField(this.value(node.target, scope), node.name);
      case "index":
        return this.#reference(node, scope).get();
      case "call": {
        const result = this.#call(node, scope);
        this.catchUp(scope);
        return result;
      }
      case "new":
        return this.#create(node, scope);
      case "newArray": {
        const sizes = node.sizes.map((size) => this.#integer(size, scope));
        return newArray(this.typeOf(node.type).slice(0, -2), sizes);
      }
      case "array": {
        const element = this.typeOf(node.type).slice(0, -2);
        const items = node.items.map((item) => cast(this.value(item, scope), element));
        return new JavaArray(element, items);
      }
      case "class":
        return new Instance(classNamed("Class")!, classNamed(node.type)?.fullName ?? node.type);
      case "cast":
        return cast(this.value(node.operand, scope), this.typeOf(node.type));
      case "instanceof": {
        const value = this.value(node.operand, scope);
        return value !== null && !isPrimitive(value) && fits(value, this.typeOf(node.type));
      }
      case "unary":
        return unary(node.operator, this.value(node.operand, scope));
      case "step":
        return this.#step(node, scope);
      case "binary":
        return this.#binary(node, scope);
      case "assign":
        return this.#assign(node, scope);
      case "conditional":
        return this.evaluate(this.test(node.test, scope) ? node.yes : node.no, scope);
    }
  }

  protected test(node: Expression, scope: Scope): boolean {
    return truth(this.value(node, scope));
  }

  /** A type as values know it. One that jed lacks is an error only where a value must fit it. */
  protected typeOf(written: string): string {
    if (written.endsWith("[]")) return `${this.typeOf(written.slice(0, -2))}[]`;
    if (isPrimitiveType(written)) return written;
    return classNamed(written)?.name ?? withoutPackage(written);
  }

  #integer(node: Expression, scope: Scope): number {
    return assignable(this.value(node, scope), "int") as number;
  }

  /** A variable or a class, then its fields. Undefined where it starts with neither. */
  #resolve(parts: readonly string[], scope: Scope): Value | Statics {
    let [named, used] = this.#resolveStart(parts, scope);
    for (; used < parts.length && named !== undefined; used++) {
      const name = parts[used];
      named = named instanceof Statics ? staticField(named.type, name) : readField(named, name);
    }
    return named;
  }

  /** What the first parts name, and how many they are. */
  #resolveStart(parts: readonly string[], scope: Scope): [Value | Statics, number] {
    const slot = scope.slot(parts[0]);
    if (slot) return [slot.value, 1];
    if (parts[0] === "this") return [scope.owner, 1];
    if (parts[0] === "super") return [scope.owner.parent?.owner ?? scope.owner, 1];
    if (parts[0] === "global") return [scope.global, 1];

    for (let used = parts.length; used > 0; used--) {
      const type = classNamed(parts.slice(0, used).join("."));
      if (!type) continue;
      const state = SHARED_OBJECTS.get(type)?.(this.host(scope));
      return [state ? new Instance(type, state) : new Statics(type), used];
    }
    return [undefined, 0];
  }

  #call({ target, name, args, at }: Of<"call">, scope: Scope): Value {
    this.at = at;
    const named = target?.kind === "name" ? this.#resolve(target.parts, scope) : undefined;
    const receiver = target && named === undefined ? this.value(target, scope) : named;
    const values = args.map((one) => this.value(one, scope));
    this.at = at;
    if (receiver instanceof Statics) return callStatic(receiver.type, name, values);
    if (receiver !== undefined) return callMethod(receiver, name, values);

    const method = scope.method(name, values);
    if (method) return method.call(values);
    const initialized = scope.slot("this")?.value;
    if (initialized) return callMethod(initialized, name, values);
    if (overloads(COMMANDS.methods, name).length === 0) {
      throw badInput(`there is no method ${describeCall(name, values)}`);
    }
    return callMethod(new Instance(COMMANDS, this.host(scope)), name, values);
  }

  #create({ type, args, body, at }: Of<"new">, scope: Scope): Value {
    this.at = at;
    if (body && SCRIPTED_TYPES.includes(withoutPackage(type))) {
      const object = new Scope(scope);
      this.runBody(body, object);
      return object;
    }

    const known = classNamed(type);
    if (!known) throw noSuchClass(type);
    if (body?.some(({ kind }) => kind === "method")) {
      throw badInput(`a macro cannot add methods to ${type} in jed; write methods that take one`);
    }

    const values = args.map((one) => this.value(one, scope));
    this.at = at;
    const shared = values.length === 0 && SHARED_OBJECTS.get(known)?.(this.host(scope));
    const object = shared ? new Instance(known, shared) : callStatic(known, "new", values);
    if (body) {
      // As in `new TreeMap() {{ put(key, value); }}`.
      const inner = new Scope(scope);
      inner.set("this", object);
      this.runBody(body, inner);
    }
    return object;
  }

  #binary({ operator, left, right }: Of<"binary">, scope: Scope): Value {
    if (operator === "&&") return this.test(left, scope) && this.test(right, scope);
    if (operator === "||") return this.test(left, scope) || this.test(right, scope);

    const isVoid = (node: Expression): boolean =>
      node.kind === "literal" && node.value === undefined;
    if (isVoid(left) || isVoid(right)) {
      return binary(operator, this.evaluate(left, scope), this.evaluate(right, scope));
    }
    return binary(operator, this.value(left, scope), this.value(right, scope));
  }

  #step({ target, by, isPrefix }: Of<"step">, scope: Scope): Value {
    const reference = this.#reference(target, scope);
    const old = reference.get();
    const plain = unbox(old);
    if (!isPrimitive(plain)) throw badInput(`++ and -- do not apply to ${typeName(old)}`);

    const sum = binary("+", plain, by);
    const next = reference.set(typeof plain === "number" ? sum : cast(sum, primitiveType(plain)));
    return isPrefix ? next : old;
  }

  #assign({ target, operator, value }: Of<"assign">, scope: Scope): Value {
    const reference = this.#reference(target, scope);
    if (operator === "") return reference.set(this.value(value, scope));
    return reference.set(binary(operator, reference.get(), this.value(value, scope)));
  }

  #reference(node: Expression, scope: Scope): Reference {
    if (node.kind === "index") return this.#item(node, scope);
    if (node.kind !== "name" && node.kind !== "field") {
      throw badInput("only a variable, a field or an array's item can be set");
    }

    const name = node.kind === "field" ? node.name : node.parts.at(-1)!;
    if (node.kind === "name" && node.parts.length === 1) {
      return {
        get: () => this.value(node, scope),
        set: (value) => scope.assign(name, value, scope.slot(name)),
      };
    }

    const owner = this.value(
      node.kind === "field" ? node.target : { kind: "name", parts: node.parts.slice(0, -1) },
      scope,
    );
    return { get: () => readField(owner, name), set: (value) => writeField(owner, name, value) };
  }

  #item(node: Of<"index">, scope: Scope): Reference {
    const array = this.value(node.target, scope);
    if (array === null) throw new JavaException("NullPointerException", "null has no items");
    if (!(array instanceof JavaArray)) throw badInput(`${typeName(array)} is not an array`);

    const index = checkIndex(this.#integer(node.index, scope), array.items.length, "Array");
    return {
      get: () => array.items[index],
      set(value) {
        array.items[index] = assignable(value, array.element);
        return array.items[index];
      },
    };
  }
}
