// Files of variables, which a shell must be able to source.
import { type Dialect, escaped, unescaped, upTo } from "../dialect.ts";

const ESCAPES = { "\\": "\\", '"': '"', $: "$", "`": "`" };
const PART = String.raw`'[^']*'|"(?:[^"\\]|\\[^])*"|\\[^]`;
const SUBSTITUTION = "`[^`\\n]*`|\\$\\([^()\\n]*\\)";
const WORD = String.raw`(?:${PART}|${SUBSTITUTION}|[^\s'"\\;&|<>()\x60])*`;
const BLANKLESS = new RegExp(`^${WORD}$`);

function read(written: string): string {
  // Outside a shell, the backslashes of `C:\dir` are text.
  if (!/['"]|\\\s/.test(written) || !BLANKLESS.test(written)) return written;
  return written.replace(new RegExp(PART, "g"), (part) => {
    if (part[0] === "\\") return part[1].replace("\n", "");
    const inside = part.slice(1, -1);
    return part[0] === "'" ? inside : unescaped(inside, { ...ESCAPES, "\n": "" });
  });
}

/** A shell script of nothing but assignments. */
export const SHELL: Dialect = {
  name: "a file of shell variables",
  marks: "#",
  key: /(export[ \t]+|)([A-Za-z_]\w*)(=)/y,
  separator: "=",
  limits: "hold a carriage return",
  expands: true,
  endOfValue: upTo(new RegExp(`${WORD}(?=\\s|$)`, "y")),
  read,
  write({ text }, old) {
    const inDoubles = escaped(text, ESCAPES);
    if (text.includes("'") || (old[0] === '"' && inDoubles === text)) return `"${inDoubles}"`;
    return old[0] !== "'" && /^[\p{L}\p{N}_@%+=:,./-]*$/u.test(text) ? text : `'${text}'`;
  },
  winner: () => "last",
};

const unquotedValue = upTo(/(?:\\ |[^ \t\n]|[ \t]+(?=[^\s#]))*/y);

/** Also what only dotenv's libraries and Docker take: blanks, and a name with no value. */
export const ENV: Dialect = {
  ...SHELL,
  name: ".env",
  key: /(export[ \t]+|)([A-Za-z_][\w.-]*)([ \t]*=(?:[ \t]+(?=[^\s#]))?|(?=[ \t]*$))/my,
  endOfValue(source, from, indent) {
    const word = SHELL.endOfValue(source, from, indent);
    if (/["']/.test(source.charAt(from))) return word;
    const end = unquotedValue(source, from)!;
    const staysOnLine = word !== null && !source.slice(from, word).includes("\n");
    return staysOnLine ? Math.max(word, end) : end;
  },
};
