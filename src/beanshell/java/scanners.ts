// StringTokenizer and Scanner.
import { harmless, javaClass, type Methods } from "../signatures.ts";
import { type JavaClass, JavaException } from "../values.ts";
import { fileReader, Reader } from "./io.ts";
import { noSuchElement } from "./lists.ts";
import { Pattern } from "./regex.ts";

class Tokenizer {
  #at = 0;

  constructor(readonly text: string, public delimiters = " \t\n\r\f", readonly keeps = false) {}

  /** The first token from an index on, or null. */
  #tokenFrom(from: number): [start: number, end: number] | null {
    const { text, delimiters } = this;
    let start = from;
    while (!this.keeps && start < text.length && delimiters.includes(text[start])) start++;
    if (start >= text.length) return null;

    let end = start;
    while (end < text.length && !delimiters.includes(text[end])) end++;
    return [start, Math.max(end, start + 1)];
  }

  hasMore(): boolean {
    return this.#tokenFrom(this.#at) !== null;
  }

  count(): number {
    let count = 0;
    for (let span = this.#tokenFrom(this.#at); span; span = this.#tokenFrom(span[1])) count++;
    return count;
  }

  next(delimiters = this.delimiters): string {
    this.delimiters = delimiters;
    const span = this.#tokenFrom(this.#at);
    if (!span) throw noSuchElement();
    this.#at = span[1];
    return this.text.slice(...span);
  }
}

const TOKENIZER = javaClass<Tokenizer>("java.util.StringTokenizer", {
  implements: ["Enumeration"],
  *iterate(tokenizer) {
    while (tokenizer.hasMore()) yield tokenizer.next();
  },
  statics: {
    "new(String, String?, boolean?)": (text: string, delimiters?: string, keeps?: boolean) =>
      new Tokenizer(text, delimiters, keeps),
  },
  methods: {
    "boolean hasMoreTokens()": (tokenizer) => tokenizer.hasMore(),
    "boolean hasMoreElements()": (tokenizer) => tokenizer.hasMore(),
    "int countTokens()": (tokenizer) => tokenizer.count(),
    "String nextToken(String?)": (tokenizer, delimiters?: string) => tokenizer.next(delimiters),
    "String nextElement()": (tokenizer) => tokenizer.next(),
  },
});

class Scanner {
  delimiter = Pattern.compile(String.raw`\p{javaWhitespace}+`);

  constructor(readonly reader: Reader) {}

  /** The next token and where it ends, or null. One delimiter before it is passed over. */
  peek(): { token: string; end: number } | null {
    const { text, at } = this.reader;
    const { atStart, anywhere } = this.delimiter;
    atStart.lastIndex = at;
    const start = at + (atStart.exec(text)?.[0].length ?? 0);
    if (start >= text.length) return null;

    anywhere.lastIndex = start;
    let after = anywhere.exec(text);
    if (after?.[0] === "" && after.index === start) {
      anywhere.lastIndex = start + String.fromCodePoint(text.codePointAt(start)!).length;
      after = anywhere.exec(text);
    }
    const end = after?.index ?? text.length;
    return { token: text.slice(start, end), end };
  }

  /** Takes the next token as `read` gives it. One that it cannot read stays. */
  take<Result>(read: (token: string) => Result | null): Result {
    const next = this.peek();
    if (!next) throw noSuchElement();

    const value = read(next.token);
    if (value === null) throw new JavaException("InputMismatchException", next.token);
    this.reader.at = next.end;
    return value;
  }
}

const DIGITS = String.raw`(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)`;
const WHOLE = new RegExp(`^[-+]?${DIGITS}$`);
const REAL = new RegExp(
  String.raw`^[-+]?(?:(?:${DIGITS}(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|NaN|Infinity)$`,
);

const wholeOf = (bits: number) => (token: string): bigint | null => {
  if (!WHOLE.test(token)) return null;
  const value = BigInt(token.replaceAll(",", ""));
  return BigInt.asIntN(bits, value) === value ? value : null;
};

const realOf = (token: string): number | null =>
  REAL.test(token) ? Number(token.replaceAll(",", "")) : null;

function tokenMethods(
  type: string,
  name: string,
  read: (token: string) => unknown,
): Methods<Scanner> {
  return {
    [`${type} next${name}()`]: (scanner) => scanner.take(read),
    [`boolean hasNext${name}()`]: (scanner) => {
      const next = scanner.peek();
      return next !== null && read(next.token) !== null;
    },
  };
}

const SCANNER = javaClass<Scanner>("java.util.Scanner", {
  statics: {
    "new(String)": (text: string) => new Scanner(new Reader(text)),
    "new(Reader)": (reader: Reader) => new Scanner(reader),
    "new(File)": (path: string) => new Scanner(fileReader(path)),
  },
  methods: {
    ...harmless("close()"),
    ...tokenMethods("String", "", String),
    ...tokenMethods("int", "Int", wholeOf(32)),
    ...tokenMethods("long", "Long", wholeOf(64)),
    ...tokenMethods("double", "Double", realOf),
    "boolean hasNextLine()": ({ reader }) => reader.at < reader.text.length,
    "String nextLine()": ({ reader }) => {
      const line = reader.readLine();
      if (line === null) throw noSuchElement();
      return line;
    },
    "Scanner useDelimiter(String)": (scanner, regex: string) =>
      Object.assign(scanner, { delimiter: Pattern.compile(regex) }),
  },
});

export const SCANNER_CLASSES: readonly JavaClass[] = [TOKENIZER, SCANNER];
