// Calls a method, or reads a field, of any value or class.
import { badInput, type JedError } from "../errors.ts";
import { classNamed } from "./classes.ts";
import { convert } from "./conversions.ts";
import { NAMESPACE, OBJECT } from "./java/lang.ts";
import { describeCall, Scope } from "./scope.ts";
import {
  capitalized,
  cheapest,
  costOfCall,
  type Overload,
  overloads,
  plainArguments,
} from "./signatures.ts";
import {
  box,
  Boxed,
  char,
  double,
  Instance,
  isPrimitiveType,
  JavaArray,
  type JavaClass,
  JavaException,
  type Members,
  type Primitive,
  typeName,
  unbox,
  type Value,
} from "./values.ts";

function fromPlain(plain: unknown, type: string): Value {
  if (type === "void") return undefined;
  if (type === "Variable") return plain as Value;
  if (plain === null || plain === undefined) return null;
  if (type === "int") return Number(plain) | 0;
  if (type === "long") return BigInt(plain as number | bigint);
  if (type === "char") return char(String(plain).charCodeAt(0));
  if (type === "String") return plain === "" ? "" : new Boxed(String(plain));
  if (type === "boolean" || type === "Object" || type === "Array") return plain as Value;
  if (isPrimitiveType(type)) return convert(double(Number(plain)), type);
  if (plain instanceof Instance || plain instanceof Boxed) return plain;
  if (type.endsWith("[]")) {
    const element = type.slice(0, -2);
    return new JavaArray(element, (plain as unknown[]).map((one) => fromPlain(one, element)));
  }

  const declared = classNamed(type)!;
  return new Instance(declared.subclass ? classNamed(declared.subclass(plain))! : declared, plain);
}

/** The editor's range errors are Java's exceptions. JavaScript's own are limits, and stay. */
function asJava(error: unknown): unknown {
  const isBadIndex = error instanceof RangeError && error.message.includes("out of range");
  return isBadIndex ? new JavaException("ArrayIndexOutOfBoundsException", error.message) : error;
}

/**
 * Which object a returned string is, as `==` shows. A method hands back one that it was given where
 * it can. Java's classes share one empty string, and jEdit's make their own.
 */
function stringFrom(text: string, owner: Value, args: readonly Value[]): Value {
  const given = [owner, ...args].find((one) => unbox(one) === text);
  const isJEdits = owner instanceof Instance && owner.type.fullName.startsWith("org.gjt.");
  return given ?? (isJEdits ? new Boxed(text) : fromPlain(text, "String"));
}

/** `self` is the object and its state, and is empty for a static member. */
function invoke(overload: Overload, self: [Value, unknown] | [], args: readonly Value[]): Value {
  const plain = plainArguments(overload, args);
  let result: unknown;
  try {
    result = Reflect.apply(overload.run, null, self.length === 2 ? [self[1], ...plain] : plain);
  } catch (error) {
    throw asJava(error);
  }

  const isString = overload.returns === "String" && typeof result === "string";
  return isString
    ? stringFrom(result as string, self[0], args)
    : fromPlain(result, overload.returns);
}

function choose(members: Members, name: string, args: readonly Value[]): Overload | undefined {
  return cheapest(overloads(members, name), (one) => costOfCall(one, args));
}

function noSuchMethod(owner: string, members: Members, name: string, args: Value[]): JedError {
  const forms = overloads(members, name).map(({ signature }) => signature.replace(/^\S+ /, ""));
  const offer = forms.length > 0 ? `; it has ${forms.join(", ")}` : "";
  return badInput(`jed's ${owner} has no method ${describeCall(name, args)}${offer}`);
}

function present(target: Value, member: string): NonNullable<Value> {
  if (target !== null && target !== undefined) return target;
  throw new JavaException("NullPointerException", `null has no ${member}`);
}

function classOf(value: Value): JavaClass {
  if (value instanceof Instance) return value.type;
  if (value instanceof Scope) return NAMESPACE;
  return classNamed(value instanceof JavaArray ? "Array" : typeName(box(value))) ?? OBJECT;
}

const stateOf = (value: Value): unknown => value instanceof Instance ? value.state : unbox(value);

export function callMethod(given: Value, name: string, args: Value[]): Value {
  const target = present(given, `${name}()`);
  const scripted = target instanceof Scope ? target.method(name, args) : undefined;
  if (scripted) return scripted.call(args);

  const type = classOf(target);
  const own = type === OBJECT ? undefined : choose(type.methods, name, args);
  if (own) return invoke(own, [target, stateOf(target)], args);
  const common = choose(OBJECT.methods, name, args);
  if (common) return invoke(common, [target, target], args);
  if (choose(type.statics, name, args)) return callStatic(type, name, args);
  throw noSuchMethod(typeName(target), type.methods, name, args);
}

/** With the name `new`, it constructs. */
export function callStatic(type: JavaClass, name: string, args: Value[]): Value {
  const overload = choose(type.statics, name, args);
  if (!overload) throw noSuchMethod(type.name, type.statics, name, args);
  if (name !== "new") return invoke(overload, [], args);

  const made = invoke({ ...overload, returns: "Object" }, [], args);
  const isWrapper = type.types.includes("Number") ||
    /^(?:String|Character|Boolean)$/.test(type.name);
  return isWrapper ? new Boxed(made as Primitive | string) : new Instance(type, made);
}

export function staticField(type: JavaClass, name: string): Value {
  if (!Object.hasOwn(type.constants, name)) {
    throw badInput(`jed's ${type.name} has no field ${name}`);
  }
  const constant = type.constants[name];
  return typeof constant === "function" ? constant() : constant;
}

/** A field; or else, as BeanShell allows, what `getName()` or `isName()` gives. */
export function readField(given: Value, name: string): Value {
  const target = present(given, name);
  if (target instanceof Scope) return name === "namespace" ? target : target.slot(name)?.value;

  const type = classOf(target);
  for (const member of [`.${name}`, `get${capitalized(name)}`, `is${capitalized(name)}`]) {
    const getter = choose(type.methods, member, []);
    if (getter) return invoke(getter, [target, stateOf(target)], []);
  }
  return staticField(type, name);
}

export function writeField(target: Value, name: string, value: Value): Value {
  if (target instanceof Scope) return target.assign(name, value, target.ownSlot(name));
  callMethod(target, `set${capitalized(name)}`, [value]);
  return value;
}
