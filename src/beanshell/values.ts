// Java's values, and what all of them can do: print, compare and hash.

export type ScalarType = "byte" | "short" | "char" | "float" | "double";
export type PrimitiveType = ScalarType | "int" | "long" | "boolean";

/** A primitive that has no JavaScript type to itself. */
export class Scalar {
  constructor(readonly type: ScalarType, readonly value: number) {}
}

/** An int is a number, and a long a bigint. */
export type Primitive = number | bigint | boolean | Scalar;

/** A wrapper such as an Integer, or a String that is no literal: `==` tells two of them apart. */
export class Boxed {
  constructor(readonly value: Primitive | string) {}
}

export class JavaArray {
  constructor(readonly element: string, readonly items: Value[]) {}
}

/** An object of a class that jed supplies. A macro reaches `state` only through `type`. */
export class Instance {
  constructor(readonly type: JavaClass, readonly state: unknown) {}
}

/** An object that a macro made: `this`, or an anonymous class. */
export abstract class Scripted {
  abstract has(method: string): boolean;
  abstract call(method: string, args: Value[]): Value;
}

/** Undefined is `void`, and a string is a literal. */
export type Value = undefined | null | string | Primitive | Boxed | JavaArray | Instance | Scripted;

/** Functions by their Java signatures; see signatures.ts. */
export type Members = Record<string, (...args: never[]) => unknown>;

/** What a class does in place of `Object`'s methods. */
export interface Behaviour<State> {
  show?(state: State): string;
  equals?(state: State, other: unknown): boolean;
  hash?(state: State): number;
  compare?(state: State, other: State): number;
  /** What a `for` loop visits. */
  iterate?(state: State): Iterable<Value>;
  /** The subclass that a state belongs to. */
  subclass?(state: State): string;
}

export interface JavaClass extends Behaviour<unknown> {
  /** Without its package. */
  readonly name: string;
  readonly fullName: string;
  /** Its name, then the names of all that it extends or implements. */
  readonly types: readonly string[];
  readonly methods: Members;
  /** Constructors are the static members called `new`. */
  readonly statics: Members;
  /** Static fields, or functions that make them. */
  readonly constants: Readonly<Record<string, Value | (() => Value)>>;
}

/** An exception that a macro can catch. `type` is a class's name without its package. */
export class JavaException extends Error {
  constructor(
    readonly type: string,
    readonly detail: string | null,
    readonly origin: Value = null,
  ) {
    super(detail === null ? type : `${type}: ${detail}`);
  }
}

export const WRAPPERS: Readonly<Record<PrimitiveType, string>> = {
  boolean: "Boolean",
  char: "Character",
  byte: "Byte",
  short: "Short",
  int: "Integer",
  long: "Long",
  float: "Float",
  double: "Double",
};

export const isPrimitiveType = (type: string): type is PrimitiveType =>
  Object.hasOwn(WRAPPERS, type);

export const char = (code: number): Scalar => new Scalar("char", code);
export const double = (value: number): Scalar => new Scalar("double", value);
export const float = (value: number): Scalar => new Scalar("float", Math.fround(value));

export function isPrimitive(value: Value): value is Primitive {
  const type = typeof value;
  return type === "number" || type === "boolean" || type === "bigint" || value instanceof Scalar;
}

export function primitiveType(value: Primitive): PrimitiveType {
  if (typeof value === "number") return "int";
  if (typeof value === "bigint") return "long";
  return typeof value === "boolean" ? "boolean" : value.type;
}

export const box = (value: Value): Value => isPrimitive(value) ? new Boxed(value) : value;
export const unbox = (value: Value): Value => value instanceof Boxed ? value.value : value;
export const numberOf = (value: Primitive): number =>
  value instanceof Scalar ? value.value : Number(value);

/** The name of a value's class, or of its primitive type. */
export function typeName(value: Value): string {
  if (value === undefined) return "void";
  if (value === null) return "null";
  if (isPrimitive(value)) return primitiveType(value);
  if (value instanceof JavaArray) return `${value.element}[]`;
  if (value instanceof Instance) return value.type.name;
  if (value instanceof Scripted) return "This";
  const plain = unbox(value);
  return isPrimitive(plain) ? WRAPPERS[primitiveType(plain)] : "String";
}

/** The fewest digits that read back as the same float. */
function shortestFloat(value: number): number {
  for (let digits = 1;; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
}

function showScalar({ type, value }: Scalar): string {
  if (type === "char") return String.fromCharCode(value);
  if (type === "byte" || type === "short" || !Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, 0) ? "0.0" : "-0.0";

  const shortest = type === "float" ? shortestFloat(value) : value;
  const isPlain = Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7;
  const text = isPlain ? String(shortest) : shortest.toExponential().replace(/e\+?/, "E");
  return text.replace(/^-?\d+(?=E|$)/, "$&.0");
}

/** `String.valueOf`. */
export function show(given: Value): string {
  const value = unbox(given);
  if (value instanceof Scalar) return showScalar(value);
  if (value === null || typeof value !== "object") return String(value);
  if (value instanceof Instance) return value.type.show?.(value.state) ?? value.type.fullName;
  if (value instanceof Scripted && value.has("toString")) return show(value.call("toString", []));
  return typeName(value);
}

/** `Object.equals`. */
export function equal(first: Value, second: Value): boolean {
  const a = unbox(first);
  const b = unbox(second);
  if (a instanceof Scalar && b instanceof Scalar) {
    return a.type === b.type && Object.is(a.value, b.value);
  }
  if (a instanceof Instance && b instanceof Instance) {
    return a.state === b.state || (a.type.equals?.(a.state, b.state) ?? false);
  }
  return a instanceof Scripted && a.has("equals") ? a.call("equals", [second]) === true : a === b;
}

const hashLong = (bits: bigint): number => Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));

/** `Object.hashCode`, which decides the order of a HashMap. It is 0 where Java's is arbitrary. */
export function hash(given: Value): number {
  const value = unbox(given);
  if (typeof value === "string") {
    let sum = 0;
    for (let at = 0; at < value.length; at++) sum = (Math.imul(sum, 31) + value.charCodeAt(at)) | 0;
    return sum;
  }
  if (value instanceof Instance) return value.type.hash?.(value.state) ?? 0;
  if (!isPrimitive(value)) return 0;
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "bigint") return hashLong(value);

  const number = numberOf(value);
  const type = primitiveType(value);
  if (type === "double") return hashLong(new BigInt64Array(Float64Array.of(number).buffer)[0]);
  return type === "float" ? new Int32Array(Float32Array.of(number).buffer)[0] : number;
}

export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a[at] !== b[at]) return a.charCodeAt(at) - b.charCodeAt(at);
  }
  return a.length - b.length;
}

/** `Comparable.compareTo`. */
export function compare(first: Value, second: Value): number {
  const a = unbox(first);
  const b = unbox(second);
  if (a === null || b === null) {
    throw new JavaException("NullPointerException", "null has no order");
  }
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  if (typeof a === "bigint" && typeof b === "bigint") return Math.sign(Number(a - b));
  if (a instanceof Scripted) return Number(unbox(a.call("compareTo", [second])));
  if (a instanceof Instance && b instanceof Instance && a.type === b.type && a.type.compare) {
    return a.type.compare(a.state, b.state);
  }
  if (isPrimitive(a) && isPrimitive(b) && primitiveType(a) === primitiveType(b)) {
    const difference = numberOf(a) - numberOf(b);
    return primitiveType(a) === "char" ? difference : Math.sign(difference) || 0;
  }
  const problem = `${typeName(first)} cannot be compared with ${typeName(second)}`;
  throw new JavaException("ClassCastException", problem);
}

/** Throws as Java does unless `index` is one of `length` places. */
export function checkIndex(index: number, length: number, kind = ""): number {
  if (index >= 0 && index < length) return index;
  const problem = `Index ${index} out of bounds for length ${length}`;
  throw new JavaException(`${kind}IndexOutOfBoundsException`, problem);
}

/** Throws as Java does unless `start` to `end` lies within `length`. */
export function checkSpan(start: number, end: number, length: number, kind = ""): void {
  if (start >= 0 && start <= end && end <= length) return;
  const problem = `begin ${start}, end ${end}, length ${length}`;
  throw new JavaException(`${kind}IndexOutOfBoundsException`, problem);
}
