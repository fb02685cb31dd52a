import { type Dialect, escaped, quoteOf, unescaped, unquoted, upTo } from "../dialect.ts";
import { BRACKETS, VERBATIM } from "./ini.ts";

const ESCAPES = { "\\": "\\", '"': '"', $: "$" };
const WORD = /^[\w./:,@%*+-]*$/;
/** As in `E_ALL & ~E_NOTICE`, which quotes would turn into 0. */
const ERROR_LEVELS = /^[~(]*E_[A-Z_]+(?:[ &|^~()]+E_[A-Z_]+)*\)*$/;

export const PHP: Dialect = {
  ...VERBATIM,
  name: "php.ini",
  marks: ";#",
  sections: { ...BRACKETS, areIgnored: true, merge: true },
  limits: "hold a carriage return",
  endOfValue: upTo(/(?:[ \t]*(?:"(?:[^"\\]|\\[^])*"|'[^']*'|[^ \t\n"';]))*/y),
  read: (written) =>
    /^"(?:[^"\\]|\\[^])*"$/.test(written)
      ? unescaped(written.slice(1, -1), ESCAPES)
      : unquoted(written),
  write({ text, as }, old) {
    if (quoteOf(old) === "'" && /^[^']+$/.test(text)) return `'${text}'`;
    const isWord = WORD.test(text) && !old.startsWith('"');
    return as === "auto" && (isWord || ERROR_LEVELS.test(text))
      ? text
      : `"${escaped(text, ESCAPES)}"`;
  },
  winner: (key) => /^(?:zend_)?extension$|\[\]$/.test(key) ? undefined : "last",
};
