// String, StringBuffer, StringBuilder and their helpers.
import { assignable } from "../conversions.ts";
import { harmless, javaClass, type Methods } from "../signatures.ts";
import {
  char,
  checkIndex,
  checkSpan,
  compareText,
  Instance,
  type JavaArray,
  type JavaClass,
  JavaException,
  show,
  type Value,
} from "../values.ts";
import { comparatorOf } from "./collections.ts";
import { format } from "./format.ts";
import { decode, encode } from "./io.ts";
import type { Collection } from "./lists.ts";
import { Pattern } from "./regex.ts";

interface Builder {
  text: string;
}

function substring(text: string, start: number, end = text.length): string {
  checkSpan(start, end, text.length, "String");
  return text.slice(start, end);
}

const charAt = (text: string, at: number): string => text[checkIndex(at, text.length, "String")];

const lastIndexOf = (text: string, part: string, from = text.length): number =>
  from < 0 ? -1 : text.lastIndexOf(part, from);

function fromChars(units: string[], start = 0, count = units.length): string {
  return substring(units.join(""), start, start + count);
}

function getChars(text: string, start: number, end: number, to: JavaArray, at: number): void {
  const part = substring(text, start, end);
  checkSpan(at, at + part.length, to.items.length, "String");
  for (let index = 0; index < part.length; index++) {
    to.items[at + index] = assignable(char(part.charCodeAt(index)), to.element);
  }
}

function fromBytes(bytes: number[], start: number, count: number, charset?: string): string {
  checkSpan(start, start + count, bytes.length, "String");
  return decode(bytes.slice(start, start + count), charset);
}

/** Letter by letter, so that no length changes. */
const folded = (text: string): string =>
  text.replace(/[A-Z\u0080-\uffff]/g, (unit) => unit.toUpperCase()[0].toLowerCase()[0]);

const compareFolded = (a: string, b: string): number => compareText(folded(a), folded(b));

function regionMatches(a: string, at: number, b: string, from: number, length: number): boolean {
  const isInside = at >= 0 && from >= 0 && at + length <= a.length && from + length <= b.length;
  return isInside && a.slice(at, at + length) === b.slice(from, from + length);
}

/** Java's `trim` takes every control character, and no space beyond ASCII. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text[start] <= " ") start++;
  while (start < end && text[end - 1] <= " ") end--;
  return text.slice(start, end);
}

const SEQUENCE: Methods<string> = {
  "int length()": (text) => text.length,
  "boolean isEmpty()": (text) => text === "",
  "char charAt(int)": charAt,
  "int codePointAt(int)": (text, at: number) =>
    text.codePointAt(checkIndex(at, text.length, "String")),
  "int codePointBefore(int)": (text, at: number) => {
    checkIndex(at - 1, text.length, "String");
    return [...text.slice(Math.max(0, at - 2), at)].at(-1)!.codePointAt(0);
  },
  "void getChars(int, int, Array, int)": getChars,
  "String substring(int, int?)": substring,
  "String subSequence(int, int)": substring,
  "int indexOf(String, int?)": (text, part: string, from?: number) => text.indexOf(part, from),
  "int lastIndexOf(String, int?)": lastIndexOf,
};

/** What any class of characters can answer from its text. */
export function sequenceMethods<State>(textOf: (state: State) => string): Methods<State> {
  return Object.fromEntries(
    Object.entries(SEQUENCE).map(([signature, run]) => [
      signature,
      (state, ...args) => run(textOf(state), ...args),
    ]),
  );
}

const STRING = javaClass<string>("java.lang.String", {
  constants: { CASE_INSENSITIVE_ORDER: comparatorOf((a, b) => compareFolded(show(a), show(b))) },
  statics: {
    "new(CharSequence?)": (text = "") => text,
    "new(char[], int?, int?)": fromChars,
    "new(byte[], String?)": decode,
    "new(byte[], Charset)": decode,
    "new(byte[], int, int, String?)": fromBytes,
    "String valueOf(Object)": show,
    "String valueOf(String|null)": String,
    "String valueOf(char[], int?, int?)": fromChars,
    "String copyValueOf(char[], int?, int?)": fromChars,
    "String format(String, Object...)": (template: string, ...values: Value[]) =>
      format(template, values),
    "String format(Locale, String, Object...)": (
      _: unknown,
      template: string,
      ...values: Value[]
    ) => format(template, values),
    "String join(CharSequence, CharSequence...)": (between: string, ...parts: string[]) =>
      parts.join(between),
    "String join(CharSequence, Collection)": (between: string, parts: Collection) =>
      parts.items().map(show).join(between),
  },
  methods: {
    ...SEQUENCE,
    "int indexOf(int, int?)": (text, code: number, from?: number) =>
      code < 0 ? -1 : text.indexOf(String.fromCodePoint(code), from),
    "int lastIndexOf(int, int?)": (text, code: number, from?: number) =>
      code < 0 ? -1 : lastIndexOf(text, String.fromCodePoint(code), from),
    "boolean contains(CharSequence)": (text, part: string) => text.includes(part),
    "boolean startsWith(String, int?)": (text, part: string, at = 0) =>
      regionMatches(text, at, part, 0, part.length),
    "boolean endsWith(String)": (text, part: string) => text.endsWith(part),
    "boolean contentEquals(CharSequence)": (text, other: string) => text === other,
    "boolean equalsIgnoreCase(String|null)": (text, other: string | null) =>
      other !== null && folded(text) === folded(other),
    "int compareToIgnoreCase(String)": compareFolded,
    "boolean regionMatches(int, String, int, int)": regionMatches,
    "boolean regionMatches(boolean, int, String, int, int)": (
      text,
      ignoreCase: boolean,
      at: number,
      other: string,
      from: number,
      length: number,
    ) => {
      const fold = ignoreCase ? folded : String;
      return regionMatches(fold(text), at, fold(other), from, length);
    },
    "boolean isBlank()": (text) => text.trim() === "",
    "String trim()": trim,
    "String strip()": (text) => text.trim(),
    "String stripLeading()": (text) => text.trimStart(),
    "String stripTrailing()": (text) => text.trimEnd(),
    "String toLowerCase(Locale?)": (text) => text.toLowerCase(),
    "String toUpperCase(Locale?)": (text) => text.toUpperCase(),
    "String concat(String)": (text, more: string) => text + more,
    "String repeat(int)": (text, times: number) => {
      if (times >= 0) return text.repeat(times);
      throw new JavaException("IllegalArgumentException", `count is negative: ${times}`);
    },
    "Object intern()": (text) => text,
    "String replace(char, char)": (text, old: string, next: string) =>
      text.replaceAll(old, () => next),
    "String replace(CharSequence, CharSequence)": (text, old: string, next: string) =>
      text.replaceAll(old, () => next),
    "boolean matches(String)": (text, regex: string) =>
      Pattern.compile(regex).matcher(text).matches(),
    "String replaceAll(String, String)": (text, regex: string, template: string) =>
      Pattern.compile(regex).matcher(text).replaceAll(template),
    "String replaceFirst(String, String)": (text, regex: string, template: string) =>
      Pattern.compile(regex).matcher(text).replaceFirst(template),
    "String[] split(String, int?)": (text, regex: string, limit?: number) =>
      Pattern.compile(regex).split(text, limit),
    "char[] toCharArray()": (text) => text.split(""),
    "byte[] getBytes(String?)": encode,
    "byte[] getBytes(Charset)": encode,
    "int codePointCount(int, int)": (text, start: number, end: number) =>
      [...substring(text, start, end)].length,
  },
});

/** An end past the text stands for the text's end. */
function splice(builder: Builder, start: number, end: number, insert = ""): Builder {
  const { text } = builder;
  checkSpan(start, Math.min(end, text.length), text.length, "String");
  builder.text = text.slice(0, start) + insert + text.slice(end);
  return builder;
}

function append(builder: Builder, text: string): Builder {
  builder.text += text;
  return builder;
}

function builderClass(name: string): JavaClass {
  return javaClass<Builder>(`java.lang.${name}`, {
    implements: ["CharSequence", "Appendable"],
    show: ({ text }) => text,
    statics: {
      "new(CharSequence?)": (text = "") => ({ text }),
      "new(int)": () => ({ text: "" }),
    },
    methods: {
      ...sequenceMethods<Builder>(({ text }) => text),
      ...harmless("ensureCapacity(int)", "trimToSize()"),
      [`${name} append(Object)`]: (builder, value: Value) => append(builder, show(value)),
      [`${name} append(String|null)`]: (builder, text: string) => append(builder, String(text)),
      [`${name} append(char[], int?, int?)`]: (builder, ...args: Parameters<typeof fromChars>) =>
        append(builder, fromChars(...args)),
      [`${name} append(CharSequence, int, int)`]: (builder, ...args: [string, number, number]) =>
        append(builder, substring(...args)),
      [`${name} appendCodePoint(int)`]: (builder, code: number) =>
        append(builder, String.fromCodePoint(code)),
      [`${name} insert(int, Object)`]: (builder, at: number, value: Value) =>
        splice(builder, at, at, show(value)),
      [`${name} insert(int, char[])`]: (builder, at: number, units: string[]) =>
        splice(builder, at, at, units.join("")),
      [`${name} replace(int, int, String)`]: splice,
      [`${name} delete(int, int)`]: splice,
      [`${name} deleteCharAt(int)`]: (builder, at: number) =>
        splice(builder, checkIndex(at, builder.text.length, "String"), at + 1),
      "void setCharAt(int, char)": (builder, at: number, unit: string) =>
        splice(builder, checkIndex(at, builder.text.length, "String"), at + 1, unit),
      "void setLength(int)": (builder, length: number) => {
        builder.text = substring(builder.text.padEnd(length, "\0"), 0, length);
      },
      [`${name} reverse()`]: (builder) =>
        splice(builder, 0, Infinity, [...builder.text].reverse().join("")),
    },
  });
}

interface Joiner {
  readonly parts: string[];
  readonly join: (parts: string[]) => string;
}

const JOINER = javaClass<Joiner>("java.util.StringJoiner", {
  show: ({ parts, join }) => join(parts),
  statics: {
    "new(CharSequence, CharSequence?, CharSequence?)": (between: string, start = "", end = "") => ({
      parts: [],
      join: (parts: string[]) => start + parts.join(between) + end,
    }),
  },
  methods: {
    "int length()": ({ parts, join }) => join(parts).length,
    "StringJoiner add(CharSequence|null)": (joiner, part: string | null) => {
      joiner.parts.push(String(part));
      return joiner;
    },
  },
});

/** Its state is its name. */
const NORMAL_FORM: JavaClass = javaClass<string>("java.text.Normalizer.Form", {
  show: (name) => name,
  constants: Object.fromEntries(
    ["NFC", "NFD", "NFKC", "NFKD"].map((name) => [name, () => new Instance(NORMAL_FORM, name)]),
  ),
});

const NORMALIZER = javaClass("java.text.Normalizer", {
  statics: {
    "String normalize(CharSequence, Normalizer.Form)": (text: string, form: string) =>
      text.normalize(form),
  },
});

/** Only locales that write as the root one does. */
const LOCALE: JavaClass = javaClass<string>("java.util.Locale", {
  show: (name) => name,
  statics: { "Locale getDefault()": () => "en" },
  constants: {
    ROOT: () => new Instance(LOCALE, ""),
    ENGLISH: () => new Instance(LOCALE, "en"),
    US: () => new Instance(LOCALE, "en_US"),
  },
});

export const STRING_CLASSES: readonly JavaClass[] = [
  STRING,
  builderClass("StringBuffer"),
  builderClass("StringBuilder"),
  JOINER,
  NORMALIZER,
  NORMAL_FORM,
  LOCALE,
];
