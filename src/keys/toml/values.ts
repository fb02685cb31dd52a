// How TOML spells keys and values. All of it is TOML 1.0.
import type { Value } from "../format.ts";
import type { Path } from "../path.ts";
import { isLiteral, type Kind, type Node } from "../tree/node.ts";
import { doubleQuoted, UNPRINTABLE } from "../tree/strings.ts";

const DECIMAL = String.raw`(?:0|[1-9](?:_?\d)*)(?:\.\d(?:_?\d)*)?(?:[eE][-+]?\d+)?`;
const RADIX = String.raw`0x[\da-fA-F](?:_?[\da-fA-F])*|0o[0-7](?:_?[0-7])*|0b[01](?:_?[01])*`;
const TIME = String.raw`\d\d:\d\d:\d\d(?:\.\d+)?`;

/** Spellings that JSON lacks. One is taken as such only in place of a value of its kind. */
const SPELLINGS: Partial<Record<Kind, RegExp>> = {
  number: new RegExp(`^(?:[-+]?(?:${DECIMAL}|inf|nan)|${RADIX})$`),
  date: new RegExp(`^(?:\\d{4}-\\d\\d-\\d\\d(?:[T ]${TIME}(?:Z|[-+]\\d\\d:\\d\\d)?)?|${TIME})$`),
};

/** A dotted key. Indexes are left out, as a header does. */
export const writeKey = (path: Path): string =>
  path.filter((step) => typeof step === "string")
    .map((step) => /^[\w-]+$/.test(step) ? step : doubleQuoted(step))
    .join(".");

const isTooLarge = (text: string): boolean =>
  /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) !== BigInt(text);

/** `oldText` is how the value that it replaces is written. */
export function writeValue(value: Value, old?: Node, oldText = ""): string {
  const { text, as } = value;
  const keepsKind = as === "auto" && old && SPELLINGS[old.kind]?.test(text);
  const isTyped = keepsKind || (isLiteral(value, old) && text !== "null");
  if (as === "raw" || (isTyped && !isTooLarge(text))) return text;

  const isPrintable = !UNPRINTABLE.test(text);
  const opener = /^(?:"""|''')\n?/.exec(oldText)?.[0];
  if (!opener) {
    const fitsSingle = oldText.startsWith("'") && isPrintable && !/['\n]/.test(text);
    return fitsSingle ? `'${text}'` : doubleQuoted(text);
  }

  // A newline just after the opening quotes is no part of the string.
  const gap = opener.endsWith("\n") || text.startsWith("\n") ? "\n" : "";
  if (opener[0] === "'" && isPrintable && !/'''|'$/.test(text)) return `'''${gap}${text}'''`;
  const lines = text.split("\n").map((line) => doubleQuoted(line).slice(1, -1));
  return `"""${gap}${lines.join("\n")}"""`;
}

/** A value inside new parents, on one line. */
export const writeInline = (path: Path, value: Value): string =>
  path.reduceRight(
    (inner: string, step) =>
      typeof step === "number" ? `[${inner}]` : `{ ${writeKey([step])} = ${inner} }`,
    writeValue(value),
  );
