// Files of `Key value` lines, and OpenSSH's two.
import { badInput, quoted } from "../../../errors.ts";
import { type Dialect, lowerCase, upTo } from "../dialect.ts";

/** A value is the words after its key, so a blank in it parts two of them. */
export const KEYWORDS: Dialect = {
  name: "a file of 'Key value' lines",
  marks: "#;",
  key: /()([A-Za-z_][\w.-]*)([ \t]+(?=[^\s#])|(?=\s|$))/y,
  separator: " ",
  hasUnknownReader: true,
  limits: "hold a line end or ' #', or begin or end with a blank",
  endOfValue: upTo(/(?:"(?:[^"\\\n]|\\.)*"|[^ \t\n]|[ \t]+(?=[^\s#]))*/y),
  read: (written) => /^"[^"\\]*"$/.test(written) ? written.slice(1, -1) : written,
  write({ text, as }, old) {
    const wantsQuotes = /^"[^"]*"$/.test(old) || text === "" ||
      (as === "string" && /\s/.test(text));
    return wantsQuotes && !/["\\]/.test(text) ? `"${text}"` : text;
  },
};

/** Every line of these counts. Of any other keyword only the first does. */
const LISTS = new Set(
  ("acceptenv allowgroups allowusers certificatefile denygroups denyusers dynamicforward " +
    "hostcertificate hostkey identityfile include listenaddress localforward port " +
    "remoteforward sendenv subsystem").split(" "),
);

const RENAMED = new Map([
  ["challengeresponseauthentication", "kbdinteractiveauthentication"],
  ["pubkeyacceptedkeytypes", "pubkeyacceptedalgorithms"],
]);

const BLOCK = /^(host|match)(?:[ \t]*=[ \t]*|[ \t]+)([^#]*[^\s#])/i;
/** Keywords that take one path, in which a blank needs quotes. */
const ONE_PATH = /^(?:banner|chrootdirectory|hostkey|pidfile|identity(?:file|agent)|controlpath)$/;

export const SSH: Dialect = {
  ...KEYWORDS,
  name: "OpenSSH's config",
  hasUnknownReader: false,
  marks: "#",
  sections: {
    read: (line) => BLOCK.exec(line)?.slice(1).join(" ").replace(/\s+/g, " "),
    write(name) {
      if (BLOCK.test(name)) return name;
      throw badInput(`${quoted(name)} is no block; write one as in 'Match User git.PermitTTY'`);
    },
    fold: (name) => name.replace(/^\w+/, lowerCase),
    areExceptions: true,
    last: "host *",
    indent: "    ",
  },
  key: /()([A-Za-z][A-Za-z\d]*)([ \t]*=[ \t]*|[ \t]+)/y,
  limits: "be empty, hold a line end, ' #' or an open quote, or begin or end with a blank",
  endOfValue: upTo(/(?![#=])(?:"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|\\.|[^ \t\n"']|[ \t]+(?=[^\s#]))+/y),
  write(value, old, file) {
    if (value.text === "") return "";
    const needsQuotes = ONE_PATH.test(file.key) && /[ ']/.test(value.text);
    return KEYWORDS.write(value, needsQuotes ? '""' : old, file);
  },
  fold: (key) => RENAMED.get(key.toLowerCase()) ?? key.toLowerCase(),
  winner: (key) => LISTS.has(key) ? undefined : "first",
};
