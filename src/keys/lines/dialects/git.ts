import { badInput, quoted } from "../../../errors.ts";
import { type Dialect, escaped, lowerCase, unescaped, upTo } from "../dialect.ts";

const ESCAPES = { "\\": "\\", '"': '"', n: "\n", t: "\t", b: "\b" };
const HEADER = /^\[([\w.-]+)(?:[ \t]+"((?:[^"\\]|\\.)*)")?\][ \t]*(?:[#;].*)?$/;

export const GIT: Dialect = {
  name: "git config",
  marks: "#;",
  sections: {
    read(line) {
      const [, section, subsection] = HEADER.exec(line) ?? [];
      if (subsection === undefined) return section?.toLowerCase();
      return `${section}.${subsection.replace(/\\(.)/g, "$1")}`;
    },
    write(name) {
      const [, section, subsection] = /^([a-z\d-]+)(?:\.(.*))?$/i.exec(name) ?? [];
      if (!section) {
        throw badInput(`git allows no section ${quoted(name)}; use letters, digits and -`);
      }
      if (subsection === undefined) return `[${section}]`;
      return `[${section} "${subsection.replace(/["\\]/g, "\\$&")}"]`;
    },
    fold: (name) => name.replace(/^[^.]*/, lowerCase),
    areRequired: true,
    merge: true,
    indent: "\t",
  },
  key: /()([A-Za-z][A-Za-z\d-]*)([ \t]*=[ \t]*|(?=[ \t]*(?:[#;]|$)))/my,
  separator: " = ",
  limits: "hold a carriage return",
  endOfValue: upTo(/(?:[ \t]*(?:"(?:[^"\\\n]|\\[^])*"|\\[^]|[^ \t\n"\\#;]))*/y),
  read: (written) =>
    written.replace(
      /\\[^]|"/g,
      (part) => part === '"' ? "" : unescaped(part, { ...ESCAPES, "\n": "" }),
    ),
  write({ text }, old) {
    const body = escaped(text, ESCAPES);
    return /^".*"$/s.test(old) || /^\s|[#;]|\s$/.test(body) ? `"${body}"` : body;
  },
  fold: lowerCase,
};
