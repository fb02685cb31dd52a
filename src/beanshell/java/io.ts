// Files' paths, readers, and text as bytes. Nothing here writes: files change only through buffers.
import { badInput, quoted } from "../../errors.ts";
import { baseName, followLinks, isAbsolute, join, parentOf } from "../../io/paths.ts";
import { mayRead, namesIn, statIfPresent } from "../../io/system.ts";
import { isReadOnly } from "../../io/transaction.ts";
import { harmless, javaClass } from "../signatures.ts";
import {
  char,
  compareText,
  hash,
  Instance,
  type JavaClass,
  JavaException,
  show,
  type Value,
} from "../values.ts";
import { format } from "./format.ts";
import { FILE_SEPARATOR, LINE_SEPARATOR, PATH_SEPARATOR } from "./lang.ts";

/** The largest code that a charset holds in one byte, or null for UTF-8. */
function highestCode(charset: string): number | null {
  if (/^utf-?8$/i.test(charset)) return null;
  if (/^(?:iso-?8859[-_]1|8859_1|latin1)$/i.test(charset)) return 0xff;
  if (/^(?:us-)?ascii$/i.test(charset)) return 0x7f;
  throw badInput(`a macro can use UTF-8, ISO-8859-1 and US-ASCII in jed, not ${quoted(charset)}`);
}

export function encode(text: string, charset = "UTF-8"): number[] {
  const highest = highestCode(charset);
  if (highest === null) return [...new TextEncoder().encode(text)];
  return [...text].map((sign) => (sign.codePointAt(0)! > highest ? "?" : sign).charCodeAt(0));
}

export function decode(signed: ArrayLike<number>, charset = "UTF-8"): string {
  const bytes = Uint8Array.from(signed);
  const highest = highestCode(charset);
  if (highest === null) return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return Array.from(bytes, (byte) => String.fromCharCode(byte > highest ? 0xfffd : byte)).join("");
}

/** Macros are old, and many are not UTF-8. */
export function decodeLeniently(bytes: Uint8Array): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

const tidy = (path: string): string => path.replace(/\/+/g, "/").replace(/(?<=.)\/$/, "");
const absolutely = (path: string): string => isAbsolute(path) ? path : tidy(join(Deno.cwd(), path));

const child = (parent: string | null, name: string): string =>
  tidy(parent === null ? name : `${parent}${FILE_SEPARATOR}${name}`);

const parent = (path: string): string | null =>
  baseName(path) === path || parentOf(path) === path ? null : parentOf(path);

const listed = (path: string): string[] | null =>
  statIfPresent(path)?.isDirectory ? namesIn(path) : null;

const canonical = (path: string): string =>
  followLinks(absolutely(path)).split("/").reduce((sofar, name) => {
    if (name === "..") return parentOf(sofar);
    return name === "." ? sofar : child(sofar, name);
  });

/** Its state is its path. */
const FILE = javaClass<string>("java.io.File", {
  implements: ["Comparable"],
  show: (path) => path,
  hash: (path) => hash(path) ^ 1234321,
  compare: compareText,
  constants: {
    separator: FILE_SEPARATOR,
    separatorChar: char(FILE_SEPARATOR.charCodeAt(0)),
    pathSeparator: PATH_SEPARATOR,
    pathSeparatorChar: char(PATH_SEPARATOR.charCodeAt(0)),
  },
  statics: { "new(String)": tidy, "new(String|null, String)": child, "new(File, String)": child },
  methods: {
    "String getName()": baseName,
    "String getPath()": (path) => path,
    "String getParent()": parent,
    "File getParentFile()": parent,
    "String getAbsolutePath()": absolutely,
    "File getAbsoluteFile()": absolutely,
    "String getCanonicalPath()": canonical,
    "File getCanonicalFile()": canonical,
    "boolean isAbsolute()": isAbsolute,
    "boolean isHidden()": (path) => baseName(path).startsWith("."),
    "boolean exists()": (path) => statIfPresent(path) !== null,
    "boolean isFile()": (path) => statIfPresent(path)?.isFile ?? false,
    "boolean isDirectory()": (path) => statIfPresent(path)?.isDirectory ?? false,
    "boolean canRead()": (path) => mayRead(path) && statIfPresent(path) !== null,
    "boolean canWrite()": (path) => statIfPresent(path) !== null && !isReadOnly(path),
    "long length()": (path) => statIfPresent(path)?.size ?? 0,
    "long lastModified()": (path) => statIfPresent(path)?.mtime?.getTime() ?? 0,
    "String[] list()": listed,
    "File[] listFiles()": (path) => listed(path)?.map((name) => child(path, name)),
  },
});

function readBytes(path: string): Uint8Array {
  if (statIfPresent(path)?.isFile) return Deno.readFileSync(path);
  throw new JavaException("FileNotFoundException", `${path} (No such file or directory)`);
}

export class Reader {
  at = 0;

  constructor(readonly text: string) {}

  readLine(): string | null {
    if (this.at >= this.text.length) return null;
    const line = /([^\r\n]*)(?:\r\n?|\n|$)/y;
    line.lastIndex = this.at;
    const [whole, content] = line.exec(this.text)!;
    this.at += whole.length;
    return content;
  }
}

const READER = javaClass<Reader>("java.io.Reader", {
  methods: {
    ...harmless("close()"),
    "int read()": (reader) =>
      reader.at < reader.text.length ? reader.text.charCodeAt(reader.at++) : -1,
    "boolean ready()": ({ at, text }) => at < text.length,
  },
});

export const fileReader = (path: string): Reader => new Reader(decode(readBytes(path)));

const READERS = [
  javaClass("java.io.StringReader", {
    extends: READER,
    statics: { "new(String)": (text: string) => new Reader(text) },
  }),
  javaClass("java.io.FileReader", {
    extends: READER,
    statics: { "new(String)": fileReader, "new(File)": fileReader },
  }),
  javaClass("java.io.FileInputStream", {
    implements: ["InputStream"],
    statics: { "new(String)": readBytes, "new(File)": readBytes },
    methods: harmless("close()"),
  }),
  javaClass("java.io.InputStreamReader", {
    extends: READER,
    statics: {
      "new(InputStream, String?)": (bytes: Uint8Array, charset?: string) =>
        new Reader(decode(bytes, charset)),
    },
  }),
  javaClass<Reader>("java.io.BufferedReader", {
    extends: READER,
    statics: { "new(Reader, int?)": (reader: Reader) => reader },
    methods: { "String readLine()": (reader) => reader.readLine() },
  }),
];

interface Written {
  text: string;
}

function write(writer: Written, text: string): void {
  writer.text += text;
}

const printFormatted = (writer: Written, template: string, ...values: Value[]): void =>
  write(writer, format(template, values));

const WRITER = javaClass<Written>("java.io.Writer", {
  methods: { ...harmless("close()", "flush()"), "void write(String)": write },
});

const WRITERS = [
  javaClass<Written>("java.io.StringWriter", {
    extends: WRITER,
    show: ({ text }) => text,
    statics: { "new()": () => ({ text: "" }) },
    methods: { "StringBuffer getBuffer()": (writer) => writer },
  }),
  javaClass<Written>("java.io.PrintWriter", {
    extends: WRITER,
    statics: { "new(Writer, boolean?)": (writer: Written) => writer },
    methods: {
      "void print(Object)": (writer, value: Value) => write(writer, show(value)),
      "void println(Object?)": (writer, value: Value = "") =>
        write(writer, show(value) + LINE_SEPARATOR),
      "void printf(String, Object...)": printFormatted,
    },
  }),
];

/** Its state is its name. */
const CHARSET = javaClass<string>("java.nio.charset.Charset", {
  show: (name) => name,
  statics: { "Charset forName(String)": String, "Charset defaultCharset()": () => "UTF-8" },
  methods: { "String name()": (name) => name },
});

const STANDARD_CHARSETS = javaClass("java.nio.charset.StandardCharsets", {
  constants: {
    UTF_8: new Instance(CHARSET, "UTF-8"),
    ISO_8859_1: new Instance(CHARSET, "ISO-8859-1"),
    US_ASCII: new Instance(CHARSET, "US-ASCII"),
  },
});

const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;

function urlEncode(text: string, charset?: string): string {
  const escaped = text.replace(/[^\w.* -]+/g, (run) => encode(run, charset).map(hex).join(""));
  return escaped.replaceAll(" ", "+");
}

function urlDecode(text: string, charset?: string): string {
  return text.replaceAll("+", " ").replace(/(?:%[\da-f]{2})+|%/gi, (run) => {
    if (run === "%") throw new JavaException("IllegalArgumentException", "a % has no hex digits");
    return decode(run.slice(1).split("%").map((digits) => parseInt(digits, 16)), charset);
  });
}

function fromBase64(text: string): number[] {
  try {
    return [...Uint8Array.fromBase64(text)];
  } catch {
    throw new JavaException("IllegalArgumentException", `${quoted(text)} is not Base64`);
  }
}

const BASE64_CLASSES = [
  javaClass("java.util.Base64", {
    statics: {
      "Base64.Encoder getEncoder()": () => true,
      "Base64.Decoder getDecoder()": () => true,
    },
  }),
  javaClass<true>("java.util.Base64.Encoder", {
    methods: {
      "String encodeToString(byte[])": (_, bytes: number[]) => Uint8Array.from(bytes).toBase64(),
    },
  }),
  javaClass<true>("java.util.Base64.Decoder", {
    methods: { "byte[] decode(String)": (_, text: string) => fromBase64(text) },
  }),
];

export const IO_CLASSES: readonly JavaClass[] = [
  FILE,
  READER,
  ...READERS,
  WRITER,
  ...WRITERS,
  CHARSET,
  STANDARD_CHARSETS,
  ...BASE64_CLASSES,
  javaClass("java.net.URLEncoder", { statics: { "String encode(String, String?)": urlEncode } }),
  javaClass("java.net.URLDecoder", { statics: { "String decode(String, String?)": urlDecode } }),
  javaClass<string>("java.util.UUID", {
    show: (text) => text,
    statics: { "UUID randomUUID()": () => crypto.randomUUID() },
  }),
];
