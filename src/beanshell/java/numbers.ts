// The wrapper classes, Math and Random.
import { convert } from "../conversions.ts";
import { capitalized, javaClass, type Methods } from "../signatures.ts";
import {
  Boxed,
  char,
  checkIndex,
  double,
  float,
  type JavaClass,
  JavaException,
  type Members,
  numberOf,
  type Primitive,
  type Scalar,
  show,
  WRAPPERS,
} from "../values.ts";

export type WholeType = "byte" | "short" | "int" | "long";

export const BITS: Record<WholeType, number> = { byte: 8, short: 16, int: 32, long: 64 };
const REAL = /^[-+]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?[fFdD]?)$/;

const sign = (a: number | bigint, b: number | bigint): number => Number(a > b) - Number(a < b);

function notANumber(text: string | null, radix = 10): JavaException {
  const base = radix === 10 ? "" : ` under radix ${radix}`;
  const problem = text === null ? "Cannot parse null string" : `For input string: "${text}"${base}`;
  return new JavaException("NumberFormatException", problem);
}

function parseWhole(type: WholeType, text: string | null, radix = 10): bigint {
  const digits = [...(text ?? "").replace(/^[-+]/, "")].map((digit) => parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) throw notANumber(text, radix);

  const size = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  const value = text![0] === "-" ? -size : size;
  if (BigInt.asIntN(BITS[type], value) !== value) throw notANumber(text, radix);
  return value;
}

function decode(type: WholeType, text: string): bigint {
  const [, minus, prefix = "", digits] = /^([-+]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text)!;
  const radix = { "": 10, "0": 8 }[prefix] ?? 16;
  return parseWhole(type, minus + digits, radix);
}

function parseReal(text: string): number {
  if (!REAL.test(text.trim())) throw notANumber(text);
  return parseFloat(text);
}

const NUMBER_METHODS: Methods<Primitive> = Object.fromEntries(
  (["byte", "short", "int", "long", "float", "double"] as const).map((type) => [
    `${type} ${type}Value()`,
    (value) => type === "long" ? convert(value, type) : numberOf(convert(value, type)),
  ]),
);

function wholeClass(type: WholeType): JavaClass {
  const name = WRAPPERS[type];
  const limit = 1n << BigInt(BITS[type] - 1);
  const of = (value: number | bigint): Primitive => convert(BigInt(value), type);
  const parse = (text: string | null, radix?: number): bigint => parseWhole(type, text, radix);
  const unsigned = (radix: number) => (value: number | bigint): string =>
    BigInt.asUintN(BITS[type], BigInt(value)).toString(radix);
  return javaClass<Primitive>(`java.lang.${name}`, {
    implements: ["Number"],
    constants: { MAX_VALUE: of(limit - 1n), MIN_VALUE: of(-limit), SIZE: BITS[type] },
    methods: NUMBER_METHODS,
    statics: {
      [`new(${type})`]: of,
      "new(String|null)": (text: string) => of(parse(text)),
      [`${name} valueOf(${type})`]: (value: number) => new Boxed(of(value)),
      [`${name} valueOf(String|null, int?)`]: (text: string, radix?: number) =>
        new Boxed(of(parse(text, radix))),
      [`${name} decode(String)`]: (text: string) => new Boxed(of(decode(type, text))),
      [`${type} parse${capitalized(type)}(String|null, int?)`]: parse,
      [`String toString(${type}, int?)`]: (value: number, radix = 10) =>
        value.toString(radix >= 2 && radix <= 36 ? radix : 10),
      [`String toHexString(${type})`]: unsigned(16),
      [`String toOctalString(${type})`]: unsigned(8),
      [`String toBinaryString(${type})`]: unsigned(2),
      [`int compare(${type}, ${type})`]: sign,
      [`int signum(${type})`]: (value: number) => sign(value, 0),
      [`int bitCount(${type})`]: (value: number) => unsigned(2)(value).replaceAll("0", "").length,
      ...extremes(type),
    },
  });
}

function extremes(type: string): Members {
  return {
    [`${type} max(${type}, ${type})`]: (a: number, b: number) => a < b ? b : a,
    [`${type} min(${type}, ${type})`]: (a: number, b: number) => a > b ? b : a,
  };
}

function realClass(type: "float" | "double", least: number, most: number): JavaClass {
  const name = WRAPPERS[type];
  const of = type === "float" ? float : double;
  return javaClass<Scalar>(`java.lang.${name}`, {
    implements: ["Number"],
    constants: {
      MIN_VALUE: of(least),
      MAX_VALUE: of(most),
      NaN: of(NaN),
      POSITIVE_INFINITY: of(Infinity),
      NEGATIVE_INFINITY: of(-Infinity),
    },
    methods: { ...NUMBER_METHODS, "boolean isNaN()": ({ value }) => Number.isNaN(value) },
    statics: {
      "new(double)": of,
      "new(String)": (text: string) => of(parseReal(text)),
      [`${name} valueOf(${type})`]: (value: number) => new Boxed(of(value)),
      [`${name} valueOf(String)`]: (text: string) => new Boxed(of(parseReal(text))),
      [`${type} parse${name}(String)`]: parseReal,
      [`String toString(${type})`]: (value: number) => show(of(value)),
      [`int compare(${type}, ${type})`]: sign,
      "boolean isNaN(double)": Number.isNaN,
      "boolean isInfinite(double)": (value: number) => Math.abs(value) === Infinity,
    },
  });
}

const isTrue = (text: string | null): boolean => text?.toLowerCase() === "true";

const BOOLEAN = javaClass<boolean>("java.lang.Boolean", {
  constants: { TRUE: new Boxed(true), FALSE: new Boxed(false) },
  methods: { "boolean booleanValue()": (value) => value },
  statics: {
    "new(boolean)": Boolean,
    "new(String|null)": isTrue,
    "Boolean valueOf(boolean)": (value: boolean) => new Boxed(value),
    "Boolean valueOf(String|null)": (text: string) => new Boxed(isTrue(text)),
    "boolean parseBoolean(String|null)": isTrue,
    "String toString(boolean)": String,
  },
});

const CHARACTER_TESTS: Record<string, RegExp> = {
  isLetter: /\p{L}/u,
  isAlphabetic: /\p{Alphabetic}/u,
  isDigit: /\p{Nd}/u,
  isLetterOrDigit: /[\p{L}\p{Nd}]/u,
  isUpperCase: /\p{Uppercase}/u,
  isLowerCase: /\p{Lowercase}/u,
  isTitleCase: /\p{Lt}/u,
  isWhitespace: /(?![\xa0\u2007\u202f])[\p{Z}\t-\r\x1c-\x1f]/u,
  isSpaceChar: /\p{Z}/u,
  isSpace: /[ \t\n\f\r]/,
  isISOControl: /\p{Cc}/u,
  isJavaIdentifierStart: /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u,
  isJavaIdentifierPart: /[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}]/u,
  isSurrogate: /\p{Cs}/u,
  isHighSurrogate: /[\ud800-\udbff]/u,
  isLowSurrogate: /[\udc00-\udfff]/u,
};

/** The regex for `\p{javaLowerCase}` and its kin. */
export const characterTest = (name: string): RegExp | undefined => CHARACTER_TESTS[`is${name}`];

function fromCode(code: number): string {
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw new JavaException("IllegalArgumentException", `${code} is not a code point`);
}

/** A letter whose other case is two letters, such as ß, stays as it is. */
function caseMethods(name: string, change: (text: string) => string): Members {
  const changed = (text: string): string => [...change(text)].length === 1 ? change(text) : text;
  return {
    [`char ${name}(char)`]: changed,
    [`int ${name}(int)`]: (code: number) => changed(fromCode(code)).codePointAt(0),
  };
}

function digitValue(code: number, radix = 36): number {
  const value = parseInt(String.fromCharCode(code), radix);
  return Number.isNaN(value) ? -1 : value;
}

const CHARACTER = javaClass<Scalar>("java.lang.Character", {
  constants: { MIN_VALUE: char(0), MAX_VALUE: char(0xffff), MIN_RADIX: 2, MAX_RADIX: 36 },
  methods: { "char charValue()": show },
  statics: {
    ...Object.fromEntries(
      Object.entries(CHARACTER_TESTS).map(([name, test]) => [
        `boolean ${name}(int)`,
        (code: number) => code >= 0 && test.test(fromCode(code)),
      ]),
    ),
    ...caseMethods("toUpperCase", (text) => text.toUpperCase()),
    ...caseMethods("toTitleCase", (text) => text.toUpperCase()),
    ...caseMethods("toLowerCase", (text) => text.toLowerCase()),
    "new(char)": (unit: string) => char(unit.charCodeAt(0)),
    "Character valueOf(char)": (unit: string) => new Boxed(char(unit.charCodeAt(0))),
    "String toString(int)": fromCode,
    "char[] toChars(int)": (code: number) => fromCode(code).split(""),
    "int codePointAt(CharSequence, int)": (text: string, at: number) =>
      text.codePointAt(checkIndex(at, text.length, "String")),
    "int charCount(int)": (code: number) => code > 0xffff ? 2 : 1,
    "int digit(int, int)": digitValue,
    "int getNumericValue(int)": digitValue,
    "char forDigit(int, int)": (digit: number, radix: number) =>
      digit >= 0 && digit < radix ? digit.toString(36) : "\0",
    "int compare(int, int)": (a: number, b: number) => a - b,
  },
});

function floorDivide(a: number, b: number): number {
  if (b === 0) throw new JavaException("ArithmeticException", "/ by zero");
  return Math.floor(a / b);
}

const REAL_FUNCTIONS = [
  ...["floor", "ceil", "sqrt", "cbrt", "exp", "log", "log10"] as const,
  ...["sin", "cos", "tan", "asin", "acos", "atan"] as const,
];

const MATH = javaClass("java.lang.Math", {
  constants: { PI: double(Math.PI), E: double(Math.E) },
  statics: {
    ...Object.fromEntries(REAL_FUNCTIONS.map((name) => [`double ${name}(double)`, Math[name]])),
    ...Object.fromEntries(["int", "long", "float", "double"].flatMap((type) => [
      ...Object.entries(extremes(type)),
      [`${type} abs(${type})`, (value: number) => value < 0 ? -value : value],
    ])),
    "double pow(double, double)": Math.pow,
    "double atan2(double, double)": Math.atan2,
    "double hypot(double, double)": Math.hypot,
    "double signum(double)": Math.sign,
    "double random()": Math.random,
    "double toRadians(double)": (degrees: number) => degrees * (Math.PI / 180),
    "double toDegrees(double)": (radians: number) => radians * (180 / Math.PI),
    "double rint(double)": (x: number) =>
      Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x),
    "int round(float)": (value: number) => convert(double(Math.round(value)), "int"),
    "long round(double)": (value: number) => convert(double(Math.round(value)), "long"),
    "int floorDiv(int, int)": floorDivide,
    "int floorMod(int, int)": (a: number, b: number) => a - floorDivide(a, b) * b,
  },
});

/** The generator that Java specifies, so that a seed gives the same numbers. */
export class Random {
  #state: bigint;

  constructor(seed: bigint = BigInt(Math.floor(Math.random() * 2 ** 48))) {
    this.#state = BigInt.asUintN(48, seed ^ 0x5deece66dn);
  }

  bits(count: number): number {
    this.#state = BigInt.asUintN(48, this.#state * 0x5deece66dn + 11n);
    return Number(this.#state >> BigInt(48 - count)) | 0;
  }

  below(bound: number): number {
    if (bound <= 0) throw new JavaException("IllegalArgumentException", "bound must be positive");
    if ((bound & -bound) === bound) return Math.floor(bound * (this.bits(31) / 2 ** 31));
    while (true) {
      const bits = this.bits(31);
      if (bits - bits % bound + bound <= 2 ** 31) return bits % bound;
    }
  }
}

const RANDOM = javaClass<Random>("java.util.Random", {
  statics: { "new(long?)": (seed?: bigint) => new Random(seed) },
  methods: {
    "int nextInt()": (random) => random.bits(32),
    "int nextInt(int)": (random, bound: number) => random.below(bound),
    "boolean nextBoolean()": (random) => random.bits(1) !== 0,
    "float nextFloat()": (random) => random.bits(24) / 2 ** 24,
    "double nextDouble()": (random) => (random.bits(26) * 2 ** 27 + random.bits(27)) / 2 ** 53,
  },
});

export const NUMBER_CLASSES: readonly JavaClass[] = [
  ...(["byte", "short", "int", "long"] as const).map(wholeClass),
  realClass("float", 1.4e-45, 3.4028235e38),
  realClass("double", Number.MIN_VALUE, Number.MAX_VALUE),
  BOOLEAN,
  CHARACTER,
  MATH,
  RANDOM,
];
