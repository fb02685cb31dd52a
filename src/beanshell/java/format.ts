// String.format, DecimalFormat and MessageFormat, in the root locale.
import { formatMessage } from "../../editor/dialogs.ts";
import { badInput, quoted } from "../../errors.ts";
import { isWindows } from "../../io/paths.ts";
import { fits } from "../conversions.ts";
import { javaClass } from "../signatures.ts";
import {
  isPrimitive,
  type JavaClass,
  JavaException,
  numberOf,
  type Primitive,
  primitiveType,
  show,
  typeName,
  unbox,
  type Value,
} from "../values.ts";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([^]?)/g;
const BITS: Record<string, number> = { byte: 8, short: 16, int: 32, long: 64 };

const badFormat = (problem: string): JavaException =>
  new JavaException("IllegalFormatException", problem);

/** Java rounds a double's shortest decimal form, and Intl does that when given it as text. */
function decimal(value: number | bigint, options: Intl.NumberFormatOptions): string {
  return new Intl.NumberFormat("en-US", options).format(`${value}` as `${number}`);
}

function wholeDigits(value: Primitive, letter: string, flags: string): string {
  const whole = typeof value === "bigint" ? value : BigInt(numberOf(value));
  if (letter === "d") return flags.includes(",") ? decimal(whole, {}) : String(whole);

  const digits = BigInt.asUintN(BITS[primitiveType(value)], whole).toString(
    letter === "x" ? 16 : 8,
  );
  if (!flags.includes("#")) return digits;
  return (letter === "x" ? "0x" : "0") + digits;
}

function realDigits(value: number, letter: string, flags: string, places = 6): string {
  if (!Number.isFinite(value)) return String(value);
  const text = decimal(value, {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    useGrouping: flags.includes(","),
    notation: letter === "e" ? "scientific" : "standard",
  });
  return text.replace(/E(-?)(\d+)/, (_, sign, power) => `e${sign || "+"}${power.padStart(2, "0")}`);
}

function signed(digits: string, flags: string, width: number): string {
  let text = digits;
  if (!text.startsWith("-")) text = (/[+ ]/.exec(flags)?.[0] ?? "") + text;
  else if (flags.includes("(")) text = `(${text.slice(1)})`;

  const zeros = "0".repeat(flags.includes("0") ? Math.max(0, width - text.length) : 0);
  return text.replace(/^(?:[-+ (]|0x)?/, (sign) => sign + zeros);
}

function converted(
  given: Value,
  letter: string,
  flags: string,
  width: number,
  precision?: number,
): string {
  const value = unbox(given);
  if (!"bscdxofe".includes(letter)) throw badInput(`jed's String.format has no %${letter}`);
  if (letter === "b") return String(value !== null && value !== false);
  if (letter === "s" || value === null) return show(value).slice(0, precision);

  if (isPrimitive(value)) {
    const type = primitiveType(value);
    if (letter === "c" && fits(value, "int")) return String.fromCodePoint(numberOf(value));
    if ("dxo".includes(letter) && type in BITS) {
      return signed(wholeDigits(value, letter, flags), flags, width);
    }
    if ("fe".includes(letter) && (type === "double" || type === "float")) {
      return signed(realDigits(numberOf(value), letter, flags, precision), flags, width);
    }
  }
  throw badFormat(`%${letter} does not take ${typeName(given)}`);
}

/** `String.format`. */
export function format(template: string, values: readonly Value[]): string {
  let next = 0;
  let index = 0;
  return template.replace(SPECIFIER, (specifier, position, flags, least, places, letter) => {
    if (letter === "n") return isWindows ? "\r\n" : "\n";
    if (letter === "%") return "%";
    if (!/[a-z]/i.test(letter)) throw badFormat(`${quoted(specifier)} is no conversion`);
    if (!flags.includes("<")) index = position ? Number(position) - 1 : next++;
    if (values[index] === undefined) throw badFormat(`there is no value for ${specifier}`);

    const width = Number(least ?? 0);
    const precision = places === undefined ? undefined : Number(places);
    const lower = letter.toLowerCase();
    const text = converted(values[index], lower, flags, width, precision);
    const cased = letter === lower ? text : text.toUpperCase();
    return flags.includes("-") ? cased.padEnd(width) : cased.padStart(width);
  });
}

/** A value as `formatMessage` takes it: a number gets separators, and anything else is text. */
export const messageArgument = (value: Value): number | string =>
  value !== null && fits(value, "Number") ? Number(show(value)) : show(value);

function formatDecimal(pattern: string, value: number): string {
  const parts = /^([^#0,.;']*)([#0,]*)(?:\.([#0]*))?([^#0,.;'E]*)$/.exec(pattern);
  if (!parts) throw badInput(`jed's DecimalFormat cannot follow ${quoted(pattern)}`);

  const [, prefix, whole, fraction = "", suffix] = parts;
  const zeros = (digits: string): number => digits.replace(/[^0]/g, "").length;
  // Unlike String.format, it rounds the double's exact value.
  const exact = Math.abs(pattern.includes("%") ? value * 100 : value).toFixed(100);
  const digits = new Intl.NumberFormat("en-US", {
    minimumIntegerDigits: Math.max(1, zeros(whole)),
    minimumFractionDigits: zeros(fraction),
    maximumFractionDigits: fraction.length,
    useGrouping: whole.includes(","),
    roundingMode: "halfEven",
  }).format(exact as `${number}`);
  const needsZero = zeros(whole) > 0 || (whole !== "" && zeros(fraction) === 0);
  return (value < 0 ? "-" : "") + prefix + (needsZero ? digits : digits.replace(/^0\./, ".")) +
    suffix;
}

export const FORMAT_CLASSES: readonly JavaClass[] = [
  javaClass<{ pattern: string }>("java.text.DecimalFormat", {
    implements: ["NumberFormat", "Format"],
    statics: { "new(String?)": (pattern = "#,##0.###") => ({ pattern }) },
    methods: { "String format(double)": ({ pattern }, n: number) => formatDecimal(pattern, n) },
  }),
  javaClass("java.text.MessageFormat", {
    statics: {
      "String format(String, Object...)": (pattern: string, ...values: Value[]) => {
        const styled = /\{\d+,[^}]*\}/.exec(pattern);
        if (styled) throw badInput(`jed's MessageFormat has no styles, as in ${styled[0]}`);
        return formatMessage(pattern, values.map(messageArgument));
      },
    },
  }),
];
