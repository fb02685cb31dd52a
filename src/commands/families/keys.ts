import { withPlainEnds } from "../../buffer/line_ends.ts";
import { badInput, NoMatch, quoted } from "../../errors.ts";
import { action, query } from "../command.ts";
import { loadExtra } from "../extras.ts";
import { option, text, toggle } from "../parameters.ts";
import type { SharedArgs } from "../shared_flags.ts";

const ON_KEY = {
  operands: { path: text("PATH") },
  caret: "ignores",
  findsOwnLines: true,
} as const;

function loadKeys({ lines }: SharedArgs): Promise<typeof import("../../keys/keys.ts")> {
  if (lines) throw badInput("a key is found by its PATH alone; leave out -l");
  return loadExtra("keys/keys");
}

/** A file of one line holds a word such as a version. A longer one is a text, with its last newline. */
const valueInFile = (whole: string): string => withPlainEnds(whole).replace(/^([^\n]*)\n$/, "$1");

const KEYS = [
  query({
    ...ON_KEY,
    name: "key get",
    summary: "Print one value of a config file",
    details: "The file is JSON, YAML, TOML, INI, .properties, .env, or 'Key value' lines. " +
      `PATH is written as in services.db.ports[0], or '"editor.tabSize"'.`,
    example: "services.db.image compose.yml",
    flags: { raw: toggle("Print it as it is written, with any quotes and escapes") },
    async run({ pane: { content }, args }) {
      const found = (await loadKeys(args)).getKey(content, args.path);
      if (!found) throw new NoMatch(`${content.name} has no key ${quoted(args.path)}`);

      const value = args.raw ? found.written : found.text;
      return {
        lines: () => value.split("\n"),
        json: () => found.data && !args.raw ? found.data() : value,
      };
    },
  }),
  action({
    ...ON_KEY,
    name: "key set",
    operands: { ...ON_KEY.operands, value: text("VALUE") },
    operandFlag: "from",
    summary: "Set one value of a config file, and add the key if it is missing",
    details: "A string stays a string. Otherwise VALUE is a number, boolean or null if it reads " +
      "as one. It is escaped as the format needs, and no other byte changes.",
    example: "services.db.image postgres:17 -w compose.yml",
    flags: {
      string: toggle("VALUE is a string, whatever it looks like"),
      raw: toggle("VALUE is in the file's own syntax, such as a list"),
      from: option(text("FILE"), "Take VALUE from this file; - is stdin"),
    },
    exclusive: ["string", "raw"],
    async run({ pane: { content }, args }) {
      const as = (["string", "raw"] as const).find((flag) => args[flag]) ?? "auto";
      const text = args.from === undefined ? args.value : valueInFile(args.value);
      (await loadKeys(args)).setKey(content, args.path, { text, as });
    },
  }),
  action({
    ...ON_KEY,
    name: "key unset",
    summary: "Remove a key or section of a config file, if it is there",
    example: "services.db.ports -w compose.yml",
    async run({ pane: { content }, args }) {
      (await loadKeys(args)).unsetKey(content, args.path);
    },
  }),
];

export default { keys: KEYS };
