// INI with no known reader, Python's configparser, and the plain kinds that escape nothing.
import { lineEnd, matchAt } from "../../layout.ts";
import {
  type Dialect,
  lowerCase,
  quoteOf,
  restOfLine,
  type Sections,
  type Surroundings,
  unquoted,
  upTo,
} from "../dialect.ts";

export const BRACKETS: Sections = {
  read: (line) => /^\[(.+?)\][ \t]*(?:[#;].*)?$/.exec(line)?.[1].trim(),
  write: (name) => `[${name}]`,
};

/** Values are taken as they stand, to the end of the line. */
export const VERBATIM: Dialect = {
  name: "INI",
  marks: "#;",
  key: /()([^\s=[](?:[ \t]*[^\s=])*)([ \t]*=[ \t]*)/y,
  separator: " = ",
  limits: "hold a line end, or begin or end with a blank",
  endOfValue: restOfLine,
  read: (written) => written,
  write: ({ text }) => text,
};

export const EDITORCONFIG: Dialect = {
  ...VERBATIM,
  name: "EditorConfig",
  sections: { ...BRACKETS, merge: true },
  fold: lowerCase,
  winner: () => "last",
};

export const SYSCTL: Dialect = { ...VERBATIM, name: "sysctl.conf", winner: () => "last" };

/** Extends a value over the lines below that are indented further than its key. */
function endOfIndented(source: string, end: number, indent: number, stop?: RegExp): number {
  const next = /(?:\n[ \t]*(?:[#;].*)?(?=\n))*\n([ \t]*)([^\s#;](?:[ \t]*[^ \t\n])*)/y;
  while (true) {
    const line = matchAt(next, source, lineEnd(source, end));
    if (!line || line[1].length <= indent || stop?.test(line[2])) return end;
    end = next.lastIndex;
  }
}

/** Python also takes some control characters for blanks. */
const trimmed = (text: string): string =>
  text.replace(/^[\s\x1c-\x1f\x85]+|(?<![\s\x1c-\x1f\x85])[\s\x1c-\x1f\x85]+$/g, "");

const joinIndented = (written: string): string =>
  written.split("\n").map(trimmed)
    .filter((line, at) => at === 0 || !/^[#;]/.test(line))
    .join("\n");

function writeIndented(text: string, old: string, { source, indent }: Surroundings): string {
  const own = /\n([ \t]+)[^\s#;]/.exec(old)?.[1];
  const unit = /^\S.*[=:].*\n([ \t]+)[^\s#;]/m.exec(source)?.[1] ?? "    ";
  return text.replace(/\n(?=[^\n])/g, `\n${own ?? indent + unit}`);
}

export const CONFIGPARSER: Dialect = {
  name: "configparser's INI",
  marks: "#;",
  sections: { ...BRACKETS, areRequired: true },
  key: /()([^\s=:[](?:[ \t]*[^\s=:])*)([ \t]*[=:][ \t]*)/y,
  separator: " = ",
  limits: "end in a line end, or hold a line with blanks at an end or a comment's mark first",
  endOfValue: (source, from, indent) => endOfIndented(source, restOfLine(source, from)!, indent),
  read: joinIndented,
  write: ({ text }, old, file) => writeIndented(text, old, file),
  fold: lowerCase,
};

const beforeComment = upTo(
  /(?:"[^"\n]*"|'[^'\n]*')(?=[ \t]*(?:[#;]|$))|(?=[#;](?:\s|$))|(?:[^ \t\n]|[ \t]+(?=[^\s#;]))*/my,
);

/** Reads what most readers agree on, and writes nothing that they read differently. */
export const INI: Dialect = {
  name: "INI",
  marks: "#;",
  directive: /^[!%@.]include/,
  sections: BRACKETS,
  hasUnknownReader: true,
  // A colon separates only where no `=` could, or where a blank follows it.
  key:
    /()([^\s=[](?:[ \t]*[^\s=])*?)([ \t]*(?:=|:(?=\s|[^=\n]*$))[ \t]*|(?=[ \t]*$)(?<=^[ \t]*[\w.-]+))/my,
  separator: " = ",
  limits: "hold a line end, ' ;', ' #' or its own quote, or begin or end with a blank or quotes",
  endOfValue(source, from, indent) {
    const end = beforeComment(source, from)!;
    const isUnevenKey = end > from ? /^[\w .:-]+=(?!=)|^\[.*\]$/ : /^[\w .-]+ =(?!=)|^\[.*\]$/;
    return endOfIndented(source, end, indent, isUnevenKey);
  },
  read: (written) => written.includes("\n") ? joinIndented(written) : unquoted(trimmed(written)),
  write({ text }, old, file) {
    if (old.includes("\n")) return writeIndented(text, old, file);
    return quoteOf(old) + text + quoteOf(old);
  },
};

export const FLAT_INI: Dialect = { ...INI, sections: undefined };

export const NPMRC: Dialect = {
  ...VERBATIM,
  name: ".npmrc",
  separator: "=",
  limits: "be written so that npm reads it back",
  endOfValue: upTo(/"(?:[^"\\\n]|\\.)*"(?=[ \t]*$)|(?:[ \t]*(?:\\.|[^\s#;]))*/my),
  read(written) {
    try {
      if (written.startsWith('"')) return JSON.parse(written);
    } catch {
      return written;
    }
    return quoteOf(written) ? unquoted(written) : written.replace(/\\([\\;#])/g, "$1");
  },
  write: ({ text }, old) =>
    old.startsWith('"') || /^[\s"']|[\0-\x1f#;\\]|\s$/.test(text) ? JSON.stringify(text) : text,
  winner: (key) => key.endsWith("[]") ? undefined : "last",
};
