// Java's .properties format.
import { badInput } from "../errors.ts";

interface Entry {
  readonly name: string;
  readonly value: string;
  /** The entry's lines in the source, with the last one's end. */
  readonly start: number;
  readonly end: number;
}

const ESCAPES: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f" };

function unescape(text: string, place: string): string {
  return text.replace(/\\(?:u(.{0,4})|(.)|$)/gs, (_, hex?: string, character = "") => {
    if (hex === undefined) return ESCAPES[character] ?? character;
    if (/^[0-9a-f]{4}$/i.test(hex)) return String.fromCharCode(parseInt(hex, 16));
    throw badInput(`${place}: \\u needs four hex digits; write \\\\ for a backslash`);
  });
}

function isContinued(line: string): boolean {
  let backslashes = 0;
  while (line[line.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

function* entriesOf(source: string, fileName: string): Generator<Entry> {
  const lines = /[ \t\f]*([^\r\n]*)(?:\r\n?|\n|$)/y;
  for (let number = 1; lines.lastIndex < source.length; number++) {
    const start = lines.lastIndex;
    const place = `${fileName}:${number}`;
    let line = lines.exec(source)![1];
    let joined = "";
    if (line === "" || line[0] === "#" || line[0] === "!") continue;
    for (; isContinued(line); number++) {
      joined += line.slice(0, -1);
      line = lines.exec(source)![1];
    }
    if (joined + line === "") continue;
    const [, name, value] = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)$/s.exec(
      joined + line,
    )!;
    yield {
      name: unescape(name, place),
      value: unescape(value, place),
      start,
      end: lines.lastIndex,
    };
  }
}

export function parseProperties(source: string, fileName: string): Map<string, string> {
  return new Map([...entriesOf(source, fileName)].map(({ name, value }) => [name, value]));
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, "\\$&").replace(/[^ -~]/g, (character) => {
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === character);
    return `\\${
      letter ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`
    }`;
  });
}

export const formatProperty = (name: string, value: string): string =>
  `${escape(name, /[\\=:#! ]/g)}=${escape(value, /^ |[\\=:#!]/g)}`;

/** Sets properties, or removes those given as null. Comments and other entries stay as written. */
export function updateProperties(
  source: string,
  fileName: string,
  updates: ReadonlyMap<string, string | null>,
): string {
  const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
  const pending = new Map(updates);
  const take = (name: string): string => {
    const value = pending.get(name) ?? null;
    pending.delete(name);
    return value === null ? "" : formatProperty(name, value) + lineEnd;
  };
  let result = "";
  let copied = 0;
  for (const { name, start, end } of entriesOf(source, fileName)) {
    if (!updates.has(name)) continue;
    result += source.slice(copied, start) + take(name);
    copied = end;
  }
  result += source.slice(copied);
  const added = [...pending.keys()].map(take).join("");
  if (added && /[^\r\n]$/.test(result)) result += lineEnd;
  // A last entry that ends in a backslash would swallow the next line.
  if (added && isContinued(result.replace(/\r?\n?$/, ""))) {
    result += result.endsWith("\r") ? "\r" : lineEnd;
  }
  return result + added;
}
