// my.cnf and postgresql.conf.
import { type Dialect, escaped, lowerCase, unescaped, upTo } from "../dialect.ts";
import { BRACKETS } from "./ini.ts";

const ESCAPES = { "\\": "\\", n: "\n", t: "\t", r: "\r", b: "\b" };

export const MYSQL: Dialect = {
  name: "my.cnf",
  marks: "#;",
  directive: /^!include/,
  sections: { ...BRACKETS, fold: lowerCase, areRequired: true, merge: true },
  key: /()([\w.-]+)([ \t]*=[ \t]*|(?=[ \t]*(?:#|$)))/my,
  separator: " = ",
  limits: "be written so that MySQL reads it back",
  endOfValue: upTo(/(?:[ \t]*(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[^ \t\n#]))*/y),
  read: (written) =>
    unescaped(written.replace(/^(["'])(.*)\1$/, "$2"), { ...ESCAPES, s: " ", '"': '"', "'": "'" }),
  write({ text }, old) {
    const needsQuotes = /^\s|[#;"']|\s$/.test(text);
    const quote = /^["']/.exec(old)?.[0] ?? (needsQuotes ? '"' : "");
    return quote + escaped(text, { ...ESCAPES, [quote]: quote }) + quote;
  },
  fold: (key) => key.replaceAll("-", "_"),
};

export const POSTGRESQL: Dialect = {
  name: "postgresql.conf",
  marks: "#",
  key: /()([A-Za-z_][\w.]*)([ \t]*=[ \t]*|[ \t]+)/y,
  separator: " = ",
  limits: "be written so that PostgreSQL reads it back",
  endOfValue: upTo(/'(?:[^'\\\n]|\\.|'')*'|[^\s#']+/y),
  read(written) {
    if (!written.startsWith("'")) return written;
    const escapes = { ...ESCAPES, "'": "'" };
    return written.slice(1, -1).replace(/''|\\./g, (pair) => unescaped(`\\${pair[1]}`, escapes));
  },
  write({ text, as }, old) {
    const isBare = /^(?:-?\d+(?:\.\d+|[A-Za-z]*)|[A-Za-z_]\w*)$/.test(text);
    if (isBare && as === "auto" && !old.startsWith("'")) return text;
    return `'${escaped(text, ESCAPES).replaceAll("'", "''")}'`;
  },
  fold: lowerCase,
  winner: (key) => key.startsWith("include") ? undefined : "last",
};
