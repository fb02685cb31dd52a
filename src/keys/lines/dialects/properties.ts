// Java's .properties.
import { parseProperties } from "../../../props/properties_file.ts";
import { unicodeEscape } from "../../tree/strings.ts";
import { type Dialect, escaped, type Surroundings, upTo } from "../dialect.ts";

const ESCAPES = { "\\": "\\", n: "\n", t: "\t", r: "\r", f: "\f" };
const BLANK = String.raw`(?:[ \t\f]|\\\n)`;
const KEY = String.raw`()((?:\\\n[ \t\f]*|\\.|[^\\=: \t\f\n])*)(${BLANK}*(?:[=:][ \t\f]*)?)`;

const read = (written: string): string =>
  written.includes("\\") ? parseProperties(`k=${written}`, "a value").get("k")! : written;

/** An escape is right in every encoding. Only a file that has letters past Latin-1 gets more. */
function write(text: string, { source }: Surroundings): string {
  let special = /[^ -~]/g;
  if (/^[^#!\n]*[\xa0-\xff]/m.test(source)) special = /[^ -~\xa0-\xff]/g;
  if (/^[^#!\n]*[^\0-\xff]/m.test(source)) special = /[^ -~\xa0-\uffff]/g;
  return escaped(text, ESCAPES).replace(special, unicodeEscape);
}

export const PROPERTIES: Dialect = {
  name: ".properties",
  marks: "#!",
  key: new RegExp(KEY, "y"),
  separator: "=",
  limits: "be written so that Java reads it back",
  hasBracketsInKeys: true,
  endOfValue: upTo(/(?:\\u[\da-fA-F]{4}|\\[^u]|\\$|[^\\\n])*(?=\n|$)/y),
  read,
  write: ({ text }, _old, file) => write(text, file).replace(/^[ =:]/, "\\$&"),
  readKey: read,
  writeKey: (key, file) => write(key, file).replace(/^[#!]|[ =:]/g, "\\$&"),
  winner: () => "last",
};
