// systemd's units, and desktop entries.
import { type Dialect, escaped, unescaped, upTo } from "../dialect.ts";
import { BRACKETS, VERBATIM } from "./ini.ts";

const CONTINUATION = String.raw`\\\n(?:[ \t]*[#;].*\n)*`;

/** Quotes and `%` mean something different in each setting, so they are the caller's to write. */
export const SYSTEMD: Dialect = {
  ...VERBATIM,
  name: "a systemd unit",
  sections: { ...BRACKETS, areRequired: true },
  separator: "=",
  limits: "hold a line end, begin or end with a blank, or end in a backslash",
  endOfValue: upTo(new RegExp(String.raw`(?:[ \t]*(?:${CONTINUATION}|\\.|[^ \t\n]))*`, "y")),
  read: (written) => written.replace(new RegExp(CONTINUATION, "g"), " ").trim(),
};

const ESCAPES = { "\\": "\\", n: "\n", t: "\t", r: "\r" };

export const DESKTOP: Dialect = {
  ...VERBATIM,
  name: "a desktop entry",
  marks: "#",
  sections: { ...BRACKETS, areRequired: true },
  separator: "=",
  read: (written) => unescaped(written, { ...ESCAPES, s: " " }),
  write: ({ text }) => escaped(text, ESCAPES).replace(/^ | $/g, "\\s"),
};
