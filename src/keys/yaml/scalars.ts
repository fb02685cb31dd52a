// How YAML 1.1 and 1.2 read a single value, and how to write one that both read alike.
import { badInput } from "../../errors.ts";
import type { Value } from "../format.ts";
import { isLiteral, type Kind, type Node } from "../tree/node.ts";
import { doubleQuoted, UNPRINTABLE } from "../tree/strings.ts";

const DIGITS = String.raw`0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+`;
const DECIMAL = String.raw`(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?`;

/** Bare text that either version reads as something other than a string. */
const KINDS: [Kind, RegExp][] = [
  ["null", /^(?:~|null|Null|NULL|)$/],
  ["boolean", /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$/],
  ["number", new RegExp(`^[-+]?(?:${DIGITS}|${DECIMAL}|\\.(?:inf|Inf|INF|nan|NaN|NAN))$`)],
  ["date", /^\d{4}-\d\d?-\d\d?(?:(?:[Tt]| +)\d\d?:\d\d:\d\d(?:\.\d*)? *(?:Z|[-+][\d:]+)?)?$/],
];

/** What YAML 1.1 reads as no string, but people write as one: base 60, and its two special keys. */
const TRAPS = /^(?:[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?|<<|=)$/;
const NEEDS_QUOTES = /^(?:[ ,[\]{}#&*!|>'"%@`]|[-?:](?: |$)|---|\.\.\.)|[\t\n]|: | #|[: ]$/;

export const kindOfBare = (text: string): Kind =>
  KINDS.find(([, pattern]) => pattern.test(text))?.[0] ?? "string";

function canBeBare(text: string, isInFlow: boolean): boolean {
  if (isInFlow && /^:|[,?[\]{}]/.test(text)) return false;
  return !NEEDS_QUOTES.test(text) && !UNPRINTABLE.test(text) && !TRAPS.test(text);
}

export const writeKey = (key: string, isInFlow: boolean): string =>
  canBeBare(key, isInFlow) && kindOfBare(key) === "string" ? key : doubleQuoted(key);

const TAGGED_KINDS = new Map<string, Kind>([
  ["int", "number"],
  ["float", "number"],
  ["bool", "boolean"],
  ["null", "null"],
  ["timestamp", "date"],
]);

/** The value on one line. `quote` is the first character of the value that it replaces. */
export function writeScalar(value: Value, isInFlow: boolean, old?: Node, quote = ""): string {
  const { text, as } = value;
  const kind = kindOfBare(text);
  const tag = /^tag:yaml\.org,2002:(.*)/.exec(old?.tag ?? "")?.[1];
  if (tag && tag !== "str") {
    if (as === "auto" && TAGGED_KINDS.get(tag) === kind) return text;
    throw badInput(`its tag !!${tag} does not fit this value; write one that does, with --raw`);
  }

  // Spellings such as `no` and `0755` are read two ways, so only such a value may follow another.
  const keepsKind = as === "auto" && kind !== "string" && kind === old?.kind && text !== "";
  if (keepsKind || isLiteral(value, old)) return text;

  if (quote === "'" && !text.includes("\n") && !UNPRINTABLE.test(text)) {
    return `'${text.replaceAll("'", "''")}'`;
  }
  const isBare = quote !== '"' && kind === "string" && !/^[yn]$/i.test(text);
  return isBare && canBeBare(text, isInFlow) ? text : doubleQuoted(text);
}

/** The header and lines of a block scalar, or null for text that needs quotes. */
export function writeBlock(text: string, style: string): { header: string; lines: string } | null {
  if (!/^\S/.test(text) || /\n\s*\n$|\n[ \t]+$/.test(text) || UNPRINTABLE.test(text)) return null;
  const lines = text.replace(/\n$/, "");
  const mark = lines.includes("\n") ? "|" : style;
  return { header: text.endsWith("\n") ? mark : `${mark}-`, lines };
}
