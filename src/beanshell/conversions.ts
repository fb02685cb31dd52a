// Which values fit which types, and how they change on the way.
import { badInput } from "../errors.ts";
import {
  box,
  Boxed,
  double,
  float,
  Instance,
  isPrimitive,
  isPrimitiveType,
  JavaArray,
  JavaException,
  numberOf,
  type Primitive,
  type PrimitiveType,
  primitiveType,
  Scalar,
  Scripted,
  typeName,
  unbox,
  type Value,
  WRAPPERS,
} from "./values.ts";

/** The interfaces that a macro's own object can stand for. */
export const SCRIPTED_TYPES: readonly string[] = [
  "This",
  "NameSpace",
  "Comparator",
  "Comparable",
  "Runnable",
  "BufferListener",
  "BufferAdapter",
  "Object",
];

const MAX_ARRAY_LENGTH = 30_000_000;
const WIDENING = ["byte", "short", "int", "long", "float", "double"];
const STRING_TYPES = ["String", "CharSequence", "Comparable", "Object"];
/** As in Java, an overload that needs no boxing beats every one that does. */
const BOXING_COST = 100;

const UNWRAPPED = new Map(
  Object.entries(WRAPPERS).map(([type, wrapper]) => [wrapper, type as PrimitiveType]),
);

/** The types of an object, the most exact first. */
function typesOf(value: Value): readonly string[] {
  if (value instanceof Instance) return value.type.types;
  if (value instanceof Scripted) return SCRIPTED_TYPES;
  const name = typeName(value);
  if (value instanceof JavaArray) return [name, "Array", "Object"];
  if (name === "String") return STRING_TYPES;
  const isNumber = name !== "Boolean" && name !== "Character";
  return [name, ...isNumber ? ["Number"] : [], "Comparable", "Object"];
}

function wideningCost(from: PrimitiveType, to: PrimitiveType): number {
  if (from === to) return 0;
  const start = WIDENING.indexOf(from === "char" ? "short" : from);
  const end = WIDENING.indexOf(to);
  return start >= 0 && end > start ? end - start : Infinity;
}

/** How far a value is from a type: 0 for its own, and Infinity where it needs a cast. */
export function cost(value: Value, type: string): number {
  if (value === undefined) return Infinity;
  if (isPrimitiveType(type)) {
    const plain = unbox(value);
    if (!isPrimitive(plain)) return Infinity;
    return wideningCost(primitiveType(plain), type) + (plain === value ? 0 : BOXING_COST);
  }
  if (value === null) return type === "Object" ? 2 : 1;
  if (isPrimitive(value)) return BOXING_COST + cost(new Boxed(value), type);

  const distance = typesOf(value).indexOf(type);
  if (distance >= 0) return distance;
  if (!(value instanceof JavaArray) || !type.endsWith("[]")) return Infinity;
  const element = type.slice(0, -2);
  const holdsObjects = !isPrimitiveType(value.element) && !isPrimitiveType(element);
  return holdsObjects && value.items.every((item) => fits(item, element)) ? 1 : Infinity;
}

export const fits = (value: Value, type: string): boolean => cost(value, type) < Infinity;

function wholePart(value: number, limit: bigint): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= limit) return limit - 1n;
  return value <= -limit ? -limit : BigInt(Math.trunc(value));
}

/** A cast between numeric types. */
export function convert(value: Primitive, type: PrimitiveType): Primitive {
  if (primitiveType(value) === type) return value;
  if (type === "double") return double(numberOf(value));
  if (type === "float") return float(numberOf(value));
  if (type === "long") return wholePart(numberOf(value), 1n << 63n);

  const whole = typeof value === "bigint" ? value : wholePart(numberOf(value), 1n << 31n);
  if (type === "char") return new Scalar(type, Number(BigInt.asUintN(16, whole)));
  if (type === "short") return new Scalar(type, Number(BigInt.asIntN(16, whole)));
  if (type === "byte") return new Scalar(type, Number(BigInt.asIntN(8, whole)));
  return Number(BigInt.asIntN(32, whole));
}

export function cast(value: Value, type: string): Value {
  const plain = unbox(value);
  const target = isPrimitive(value) ? UNWRAPPED.get(type) ?? type : type;
  if (isPrimitive(plain) && isPrimitiveType(target)) {
    if ((typeof plain === "boolean") === (target === "boolean")) {
      return target === type ? convert(plain, target) : box(convert(plain, target));
    }
  }
  if (fits(value, type)) return box(value);
  throw new JavaException("ClassCastException", `${typeName(value)} cannot be cast to ${type}`);
}

/** The value as a variable of that type holds it. A loose variable's type is null. */
export function assignable(value: Value, type: string | null): Value {
  if (type === null || (type === "int" && typeof value === "number")) return value;
  if (fits(value, type)) return cast(value, type);
  throw badInput(`expected ${type}, not ${typeName(value)}`);
}

/** What a variable or an array's item holds at first. */
export function initialValue(type: string): Value {
  if (type === "boolean") return false;
  return isPrimitiveType(type) ? convert(0, type) : null;
}

/** `new element[sizes[0]][sizes[1]]…` */
export function newArray(element: string, sizes: readonly number[]): JavaArray {
  const [size, ...inner] = sizes;
  if (size < 0) throw new JavaException("NegativeArraySizeException", String(size));
  if (sizes.reduce((total, one) => total * one) > MAX_ARRAY_LENGTH) {
    throw badInput(`an array holds at most ${MAX_ARRAY_LENGTH} items`);
  }

  const items = new Array<Value>(size).fill(initialValue(element));
  const row = (): Value => newArray(element.slice(0, -2), inner);
  return new JavaArray(element, inner.length > 0 ? items.map(row) : items);
}
