// Java's operators, with its promotions and overflow.
import { badInput, type JedError } from "../errors.ts";
import { convert } from "./conversions.ts";
import {
  Boxed,
  double,
  equal,
  float,
  Instance,
  isPrimitive,
  JavaException,
  numberOf,
  type Primitive,
  primitiveType,
  show,
  typeName,
  unbox,
  type Value,
} from "./values.ts";

type Table<Operand, Result = Operand> = Record<string, (a: Operand, b: Operand) => Result>;

const COMPARISONS: Table<number | bigint, boolean> = {
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

const ON_BOOLEANS: Table<boolean> = {
  "&": (a, b) => a && b,
  "|": (a, b) => a || b,
  "^": (a, b) => a !== b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

const ON_REALS: Table<number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
};

const ON_INTS: Table<number> = {
  ...ON_REALS,
  "*": Math.imul,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
};

const ON_LONGS: Table<bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "<<": (a, b) => a << (b & 63n),
  ">>": (a, b) => a >> (b & 63n),
  ">>>": (a, b) => BigInt.asUintN(64, a) >> (b & 63n),
};

const misuse = (operator: string, ...operands: Value[]): JedError =>
  badInput(`${operator} does not apply to ${operands.map(typeName).join(" and ")}`);

function onWholes(operator: string, a: number | bigint, b: number | bigint): Primitive {
  if (operator in COMPARISONS) return COMPARISONS[operator](a, b);
  if ((operator === "/" || operator === "%") && Number(b) === 0) {
    throw new JavaException("ArithmeticException", "/ by zero");
  }
  if (typeof a === "number") return ON_INTS[operator](a, Number(b)) | 0;
  return BigInt.asIntN(64, ON_LONGS[operator](a, BigInt(b)));
}

/** Undefined where the operator does not apply. */
function onPrimitives(operator: string, a: Primitive, b: Primitive): Primitive | undefined {
  if (typeof a === "boolean" && typeof b === "boolean") return ON_BOOLEANS[operator]?.(a, b);
  const types = [primitiveType(a), primitiveType(b)];
  if (types.includes("boolean")) return undefined;

  if (types.includes("double") || types.includes("float")) {
    const real = types.includes("double") ? double : float;
    const x = real(numberOf(a)).value;
    const y = real(numberOf(b)).value;
    return operator in ON_REALS ? real(ON_REALS[operator](x, y)) : COMPARISONS[operator]?.(x, y);
  }
  if (!types.includes("long")) return onWholes(operator, numberOf(a), numberOf(b));
  return onWholes(operator, convert(a, "long") as bigint, convert(b, "long") as bigint);
}

/** `==` on objects. Java keeps one wrapper for each small value. */
function isSame(a: Value, b: Value): boolean {
  if (a instanceof Instance && b instanceof Instance) return a.state === b.state;
  if (a === b || !(a instanceof Boxed) || !isPrimitive(a.value)) return a === b;
  const number = numberOf(a.value);
  return !/Double|Float/.test(typeName(a)) && number >= -128 && number < 128 && equal(a, b);
}

/** Any binary operator but `&&` and `||`, which need their operands unevaluated. */
export function binary(operator: string, left: Value, right: Value): Value {
  if (typeof left === "number" && typeof right === "number") return onWholes(operator, left, right);

  const a = unbox(left);
  const b = unbox(right);
  if (operator === "+" && (typeof a === "string" || typeof b === "string")) {
    return new Boxed(show(a) + show(b));
  }

  const arePrimitives = isPrimitive(a) && isPrimitive(b);
  if (operator === "==" || operator === "!=") {
    const areObjects = !isPrimitive(left) && !isPrimitive(right);
    if (areObjects || !arePrimitives) return isSame(left, right) === (operator === "==");
  }

  const result = arePrimitives ? onPrimitives(operator, a, b) : undefined;
  if (result === undefined) throw misuse(operator, left, right);
  return result;
}

export function unary(operator: string, operand: Value): Value {
  const value = unbox(operand);
  if (!isPrimitive(value) || (operator === "!") !== (typeof value === "boolean")) {
    throw misuse(operator, operand);
  }
  if (operator === "!") return !value;
  if (operator === "~") return binary("^", value, -1);
  return binary("*", value, operator === "-" ? -1 : 1);
}

export function truth(value: Value): boolean {
  const plain = unbox(value);
  if (typeof plain === "boolean") return plain;
  throw badInput(`a condition must be a boolean, not ${typeName(value)}`);
}
