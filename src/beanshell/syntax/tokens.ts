// BeanShell's tokens, and a cursor over them.
import { badInput, type JedError, quoted } from "../../errors.ts";
import { char, double, float, type Value } from "../values.ts";

/** `FILE:LINE`, as an error shows it. */
export type Place = string;

export interface Token {
  readonly kind: "name" | "keyword" | "sign" | "literal" | "end";
  readonly text: string;
  readonly at: Place;
  readonly value?: Value;
}

const MAX_NESTING = 200;

const KEYWORDS = new Set(
  ("abstract break case catch class continue default do else extends final finally for if " +
    "implements import instanceof interface new package private protected public return static " +
    "switch synchronized throw throws transient try volatile while").split(" "),
);

const CONSTANTS = new Map<string, Value>([["true", true], ["false", false], ["null", null]]);

/** Spellings that spare a script in XML its escapes. */
const SPELLED_SIGNS = new Map(Object.entries({
  "@gt": ">",
  "@lt": "<",
  "@gteq": ">=",
  "@lteq": "<=",
  "@and": "&&",
  "@or": "||",
  "@bitwise_and": "&",
  "@bitwise_or": "|",
  "@left_shift": "<<",
  "@right_shift": ">>",
  "@right_unsigned_shift": ">>>",
}));

const ESCAPES: Record<string, string> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r" };

const TOKEN = [
  String.raw`(?<blank>[\s\x1a]+|(?://|#!).*|/\*[^]*?\*/|@Override\b)`,
  String.raw`(?<word>@?[\p{L}_$][\p{L}\p{N}_$]*)`,
  String.raw`(?<number>0[xX][\da-fA-F]+[lL]?|(?:\d+\.?\d*|\.\d+)(?:[eE][+\-]?\d+)?[lLfFdD]?)`,
  String.raw`(?<quoted>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')`,
  String.raw`\+\+|--|&&|\|\||(?:<<|>>>?|[+\-*%&|^!=<>]|/(?!\*))=?|[(){}\[\];,.?:~]`,
].join("|");

function unescaped(body: string, at: Place): string {
  return body.replace(/\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|.)/g, (escape, code: string) => {
    if (/^u./.test(code)) return String.fromCharCode(parseInt(code.slice(-4), 16));
    if (/^[0-7]/.test(code)) return String.fromCharCode(parseInt(code, 8));
    if (`"'\\`.includes(code)) return code;
    if (Object.hasOwn(ESCAPES, code)) return ESCAPES[code];
    throw badInput(`${at}: ${escape} is not an escape; write \\${escape} for a backslash`);
  });
}

function quotedValue(text: string, at: Place): Value {
  const content = unescaped(text.slice(1, -1), at);
  if (text[0] === '"') return content;
  if (content.length === 1) return char(content.charCodeAt(0));
  throw badInput(`${at}: ${quoted(content)} is not one character; put a string in double quotes`);
}

function numberValue(text: string, at: Place): Value {
  if (!/^0x/i.test(text) && /[.efd]/i.test(text)) {
    return /f$/i.test(text) ? float(parseFloat(text)) : double(parseFloat(text));
  }

  const isLong = /l$/i.test(text);
  const digits = text.replace(/l$/i, "").replace(/^0(?=[0-7]+$)/, "0o");
  const bits = isLong ? 64 : 32;
  const value = BigInt(digits);
  // Only hex and octal may set the sign bit.
  if (value >> BigInt(/^0[xo]/i.test(digits) ? bits : bits - 1) > 0n) {
    const problem = isLong ? "a long" : "an int; add L for a long";
    throw badInput(`${at}: ${text} is too large for ${problem}`);
  }
  return isLong ? BigInt.asIntN(bits, value) : Number(BigInt.asIntN(bits, value));
}

function tokenOf({ 0: text, groups }: RegExpExecArray, at: Place): Token {
  if (groups!.number) return { kind: "literal", text, at, value: numberValue(text, at) };
  if (groups!.quoted) return { kind: "literal", text, at, value: quotedValue(text, at) };
  if (CONSTANTS.has(text)) return { kind: "literal", text, at, value: CONSTANTS.get(text) };
  if (!groups!.word || text[0] === "@") {
    return { kind: "sign", text: SPELLED_SIGNS.get(text) ?? text, at };
  }
  return { kind: KEYWORDS.has(text) ? "keyword" : "name", text, at };
}

function tokenize(source: string, file: string): Token[] {
  const text = source.replace(/\r\n?/g, "\n");
  const pattern = new RegExp(TOKEN, "uy");
  const tokens: Token[] = [];
  let line = 1;
  while (pattern.lastIndex < text.length) {
    const start = pattern.lastIndex;
    const match = pattern.exec(text);
    if (!match) {
      const sign = String.fromCodePoint(text.codePointAt(start)!);
      const unclosed = { '"': "string", "'": "character", "/": "comment" }[sign];
      const problem = unclosed ? `this ${unclosed} is not closed` : `${quoted(sign)} means nothing`;
      throw badInput(`${file}:${line}: ${problem}`);
    }
    if (match.groups!.blank) line += match[0].split("\n").length - 1;
    else tokens.push(tokenOf(match, `${file}:${line}`));
  }

  tokens.push({ kind: "end", text: "", at: tokens.at(-1)?.at ?? `${file}:1` });
  return tokens;
}

export class Tokens {
  /** Set it back to read the same tokens another way. */
  index = 0;
  readonly #all: Token[];
  #depth = 0;

  constructor(source: string, file: string) {
    this.#all = tokenize(source, file);
  }

  peek(ahead = 0): Token {
    return this.#all[Math.min(this.index + ahead, this.#all.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  /** Takes these tokens if they all come next. */
  take(...texts: string[]): boolean {
    const isNext = texts.every((text, ahead) => this.sees(text, ahead));
    if (isNext) this.index += texts.length;
    return isNext;
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.unexpected(`'${text}'`);
  }

  name(): string {
    if (this.peek().kind !== "name") throw this.unexpected("a name");
    return this.next().text;
  }

  /** Items with commas between, up to and with the closing sign. */
  list<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(close)) {
      items.push(item());
      if (!this.take(",") && !this.sees(close)) throw this.unexpected(`',' or '${close}'`);
    }
    return items;
  }

  nested<Node>(parse: () => Node): Node {
    if (++this.#depth > MAX_NESTING) {
      throw badInput(`${this.peek().at}: this is nested over ${MAX_NESTING} deep; split it up`);
    }
    const node = parse();
    this.#depth--;
    return node;
  }

  unexpected(wanted: string): JedError {
    const { kind, text, at } = this.peek();
    return badInput(`${at}: expected ${wanted}, not ${kind === "end" ? "the end" : quoted(text)}`);
  }
}
