// What takes the place of a match: TEXT with its groups, escapes and changes of case.
import { withPlainEnds } from "../buffer/line_ends.ts";
import { badInput, count } from "../errors.ts";
import type { Pattern } from "./regex.ts";

/** A match's text, then that of each of its groups. */
export interface Groups extends ReadonlyArray<string | undefined> {
  readonly 0: string;
  readonly groups?: Readonly<Record<string, string | undefined>>;
}

export type Expand = (groups: Groups) => string;

/** What stands between two of these is plain text. No file can hold one, so it is free. */
const FENCE = "\0";

const ESCAPES = new Map([["\\n", "\n"], ["\\t", "\t"], ["\\\\", "\\"], ["\\$", "$"], ["$$", "$"]]);
const CASES = new Map([
  ["\\U", (text: string) => text.toUpperCase()],
  ["\\L", (text: string) => text.toLowerCase()],
]);

/** A form of `text` that stays text anywhere in the replacement for a regex. */
export function escapeForReplacement(text: string): string {
  if (text.includes(FENCE)) throw badInput("a NUL cannot be inserted into a text file");
  return FENCE + text + FENCE;
}

/** A match in which no group took part. It shows which groups there are. */
const shapeOf = (pattern: Pattern): Groups =>
  new RegExp(`|${pattern.source({ multiline: false, isAscii: true })}`, "u").exec("")!;

/** Splits a template into text, at the even places, and the signs between. */
function split(template: string, shape: Groups): string[] {
  const known = [...shape.keys(), ...Object.keys(shape.groups ?? {})]
    .map((name) => RegExp.escape(String(name)))
    .join("|");
  const twoDigits = [...shape.keys()].slice(0, 100).map((key) => String(key).padStart(2, "0"));
  const group = String.raw`\$(?:${twoDigits.join("|")}|[\d&]|<(?:\w+|${known})>|\{(?:${known})\})`;
  const signs = String.raw`${FENCE}[^${FENCE}]*${FENCE}|\$\$|\\[nt\\$1-9E]|\\[UL](?=${group})`;
  return template.split(new RegExp(`(${signs}|${group})`));
}

/** Reads `$1`, `${1}`, `$&`, `$<name>` or `${name}`, and refuses a group that the pattern lacks. */
function groupReader(sign: string, shape: Groups): Expand {
  const name = sign === "$&" ? "0" : sign.slice(1).replace(/^[<{]|[>}]$/g, "");
  if (name in (shape.groups ?? {})) return ({ groups }) => groups![name] ?? "";
  if (sign[1] === "<") throw badInput(`the pattern has no group named ${name}`);

  const number = Number(name);
  if (number < shape.length) return (groups) => groups[number] ?? "";
  const groups = count(shape.length - 1, "group");
  throw badInput(`the pattern has ${groups}, so no ${sign}; write $$ for a dollar`);
}

/** A sign as the text that it stands for, or as the reader of its group. */
function meaningOf(sign: string, shape: Groups): string | Expand {
  if (sign[0] === FENCE) return sign.slice(1, -1);
  if (/^\\\d/.test(sign)) {
    throw badInput(`write $${sign[1]} for a group, not ${sign}; or \\${sign} for that text`);
  }
  return ESCAPES.get(sign) ?? (sign[0] === "$" ? groupReader(sign, shape) : sign);
}

/** Reads the replacement for a regex. With no pattern, it is all text. */
export function readReplacement(template: string, pattern: Pattern | null): Expand {
  const text = withPlainEnds(template);
  if (!pattern) return () => text;

  const shape = shapeOf(pattern);
  const parts: (string | Expand)[] = [];
  let convert: ((text: string) => string) | undefined;
  for (const [index, piece] of split(text, shape).entries()) {
    const isSign = index % 2 === 1;
    if (isSign && (CASES.has(piece) || (convert && piece === "\\E"))) {
      convert = CASES.get(piece);
    } else if (piece !== "") {
      const part = isSign ? meaningOf(piece, shape) : piece;
      parts.push(convert ? converted(part, convert) : part);
    }
  }

  return (groups) => {
    let result = "";
    for (const part of parts) result += typeof part === "string" ? part : part(groups);
    return result;
  };
}

function converted(part: string | Expand, convert: (text: string) => string): string | Expand {
  return typeof part === "string" ? convert(part) : (groups) => convert(part(groups));
}
