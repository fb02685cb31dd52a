// String.format, NumberFormat and MessageFormat, in the root locale.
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
import { BITS, type WholeType } from "./numbers.ts";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([^]?)/g;

const badFormat = (problem: string): JavaException =>
  new JavaException("IllegalFormatException", problem);

/** Java rounds a double's shortest decimal form, and Intl does that when given it as text. */
function decimal(value: number | bigint, options: Intl.NumberFormatOptions): string {
  return new Intl.NumberFormat("en-US", options).format(`${value}` as `${number}`);
}

function wholeDigits(value: Primitive, letter: string, flags: string): string {
  const whole = typeof value === "bigint" ? value : BigInt(numberOf(value));
  if (letter === "d") return flags.includes(",") ? decimal(whole, {}) : String(whole);

  const bits = BITS[primitiveType(value) as WholeType];
  const digits = BigInt.asUintN(bits, whole).toString(letter === "x" ? 16 : 8);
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

/** How many digits one side of the point has. */
interface Digits {
  least: number;
  most: number;
}

interface NumberFormat {
  readonly prefix: string;
  readonly suffix: string;
  readonly fraction: Digits;
  readonly groupSize: number;
  isGrouped: boolean;
  leastWhole: number;
}

function numberFormat(pattern = "#,##0.###"): NumberFormat {
  const parts = /^([^#0,.;']*)([#0,]*)(?:\.([#0]*))?([^#0,.;'E]*)$/.exec(pattern);
  if (!parts) throw badInput(`jed's DecimalFormat cannot follow ${quoted(pattern)}`);

  const [, prefix, whole, fraction = "", suffix] = parts;
  const zeros = (digits: string): number => digits.replace(/[^0]/g, "").length;
  const needsZero = whole !== "" && zeros(fraction) === 0;
  const groupSize = /,([#0]+)$/.exec(whole)?.[1].length ?? 0;
  return {
    prefix,
    suffix,
    fraction: { least: zeros(fraction), most: fraction.length },
    groupSize,
    isGrouped: groupSize > 0,
    leastWhole: Math.max(zeros(whole), Number(needsZero)),
  };
}

function formatNumber(style: NumberFormat, value: number | bigint): string {
  const { prefix, suffix, groupSize } = style;
  const scale = (prefix + suffix).includes("%") ? 100 : 1;
  // Unlike String.format, it rounds the double's exact value.
  const exact = typeof value === "bigint" ? value * BigInt(scale) : (value * scale).toFixed(100);
  const digits = new Intl.NumberFormat("en-US", {
    minimumFractionDigits: style.fraction.least,
    maximumFractionDigits: style.fraction.most,
    useGrouping: false,
    signDisplay: "never",
    roundingMode: "halfEven",
  }).format(exact as `${number}`);

  const [, significant, fraction] = /^0?([^.]*)(.*)$/.exec(digits)!;
  let whole = significant.padStart(style.leastWhole, "0");
  if (style.isGrouped && groupSize > 0) {
    whole = whole.replace(new RegExp(String.raw`\B(?=(?:\d{${groupSize}})+$)`, "g"), ",");
  }
  return (value < 0 ? "-" : "") + prefix + (whole + fraction || "0") + suffix;
}

const NUMBER_FORMAT = javaClass<NumberFormat>("java.text.NumberFormat", {
  implements: ["Format"],
  statics: {
    "DecimalFormat getInstance(Locale?)": () => numberFormat(),
    "DecimalFormat getNumberInstance(Locale?)": () => numberFormat(),
    "DecimalFormat getIntegerInstance(Locale?)": () => numberFormat("#,##0"),
    "DecimalFormat getPercentInstance(Locale?)": () => numberFormat("#,##0%"),
  },
  methods: {
    "String format(long)": formatNumber,
    "String format(double)": formatNumber,
    "void setGroupingUsed(boolean)": (style, isGrouped: boolean) =>
      Object.assign(style, { isGrouped }),
    "void setMinimumIntegerDigits(int)": (style, leastWhole: number) =>
      Object.assign(style, { leastWhole }),
    "void setMinimumFractionDigits(int)": ({ fraction }, least: number) =>
      Object.assign(fraction, { least, most: Math.max(least, fraction.most) }),
    "void setMaximumFractionDigits(int)": ({ fraction }, most: number) =>
      Object.assign(fraction, { most, least: Math.min(most, fraction.least) }),
  },
});

export const FORMAT_CLASSES: readonly JavaClass[] = [
  NUMBER_FORMAT,
  javaClass("java.text.DecimalFormat", {
    extends: NUMBER_FORMAT,
    statics: { ...NUMBER_FORMAT.statics, "new(String?)": numberFormat },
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
