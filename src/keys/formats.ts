// Which format a buffer is in.
import type { Content } from "../selection/pane.ts";
import { BadSyntax, type Format, tryRead } from "./format.ts";
import { JsonTree } from "./json/tree.ts";
import { LinesConfig } from "./lines/config.ts";
import type { Dialect } from "./lines/dialect.ts";
import { MYSQL, POSTGRESQL } from "./lines/dialects/databases.ts";
import { ENV, SHELL } from "./lines/dialects/env.ts";
import { DESKTOP, SYSTEMD } from "./lines/dialects/freedesktop.ts";
import { GIT } from "./lines/dialects/git.ts";
import { CONFIGPARSER, EDITORCONFIG, FLAT_INI, INI, NPMRC, SYSCTL } from "./lines/dialects/ini.ts";
import { KEYWORDS, SSH } from "./lines/dialects/keywords.ts";
import { PHP } from "./lines/dialects/php.ts";
import { PROPERTIES } from "./lines/dialects/properties.ts";
import { TomlTree } from "./toml/tree.ts";
import { TreeConfig } from "./tree/config.ts";
import type { Tree } from "./tree/node.ts";
import { YamlTree } from "./yaml/tree.ts";

const ofTree = (name: string, read: (source: string) => Tree, lenient?: Format): Format => (
  { name, lenient, read: (source) => new TreeConfig(read(source)) }
);

const ofLines = (dialect: Dialect): Format => (
  { name: dialect.name, read: (source) => new LinesConfig(source, dialect) }
);

const JSON_WITH_COMMENTS = ofTree("JSON", (source) => new JsonTree(source, true));
const STRICT_JSON = ofTree("JSON", (source) => new JsonTree(source, false), JSON_WITH_COMMENTS);
const TOML_1_1 = ofTree("TOML", (source) => new TomlTree(source, "1.1"));
const TOML = ofTree("TOML", (source) => new TomlTree(source, "1.0"), TOML_1_1);
const YAML = ofTree("YAML", (source) => new YamlTree(source));

const BY_MODE = new Map<string, Format>([
  ["json", STRICT_JSON],
  ["jsonc", JSON_WITH_COMMENTS],
  ["json5", JSON_WITH_COMMENTS],
  ["yaml", YAML],
  ["toml", TOML],
  ["properties", ofLines(PROPERTIES)],
  ["dotenv", ofLines(ENV)],
  ["shellscript", ofLines(SHELL)],
  ["gitconfig", ofLines(GIT)],
  ["editorconfig", ofLines(EDITORCONFIG)],
  ["systemd", ofLines(SYSTEMD)],
  ["desktop", ofLines(DESKTOP)],
  ["ssh-config", ofLines(SSH)],
]);

/** The modes that many programs' files share. There the file's name tells the dialect. */
const GENERAL_MODES = ["ini", "conf", "system-config", "plain"];

const BY_PATH: [RegExp, Dialect][] = [
  [/\/(?:php[^/]*|\.user)\.ini[^/]*$|\/php[^/]*\/.*\.ini$/, PHP],
  [/\/\.?my\.(?:cnf|ini)[^/]*$|(?:mysql|mariadb|my\.cnf\.d).*\.cnf$/, MYSQL],
  [/\/postgresql[^/]*\.conf[^/]*$/, POSTGRESQL],
  [/\/(?:setup|ansible|buildout)\.cfg$|\/\.?(?:tox|pytest|mypy|alembic)\.ini$/, CONFIGPARSER],
  [/\/\.?(?:flake8|pylintrc|coveragerc|pypirc|pip\.(?:conf|ini))$/, CONFIGPARSER],
  [/\/\.?npmrc$/, NPMRC],
  [/\/sysctl\.(?:conf|d\/[^/]*)$/, SYSCTL],
  [/\/systemd\/.*\.conf$|\.(?:service|socket|timer|mount|slice)\.d\/[^/]*$/, SYSTEMD],
  [/\/sshd?_config(?:\.d\/)?[^/]*$/, SSH],
];

/** How much of a text may decide its dialect. */
const HEAD_LENGTH = 200_000;

/** Null for a file that holds no keys, or none that jed can tell. */
export function formatOf(content: Content & { readonly path?: string | null }): Format | null {
  const mode = content.syntax.mode.getName();
  const path = `/${content.path ?? content.name}`.replaceAll("\\", "/").toLowerCase();
  if (/\.(?:jsonl|ndjson)$|\/(?:authorized_keys|known_hosts)$/.test(path)) return null;
  if (!GENERAL_MODES.includes(mode)) return BY_MODE.get(mode) ?? null;

  const { text, saved } = content.document;
  const head = text.slice(0, text.lineEnd(text.lineAt(Math.min(text.length, HEAD_LENGTH))));
  const known = BY_PATH.find(([pattern]) => pattern.test(path))?.[1];
  if (known) return ofLines(known);

  const isOpen = mode !== "ini" && Math.max(text.length, saved.length) <= HEAD_LENGTH;
  // An edit that breaks the text must not change its format, or it would pass --validate.
  const tree = isOpen && (treeShown(saved.slice(0)) ?? treeShown(head));
  if (tree) return tree;

  const dialect = dialectShown(head, mode);
  return dialect && ofLines(dialect);
}

/** What a text must show, besides parsing, to be taken for each format. */
const SIGNS: [RegExp, Format][] = [
  [/^\s*\{\s*["}]/, STRICT_JSON],
  [/^(?:#.*\n|\n|---\n|[\w-]+: .*\n)*[\w-]+:\n(?:[ \t]*(?:#.*)?\n)* +[\w-]+:\s/, YAML],
  [/^\[.*\]\n(?:[ \t]*(?:#.*|[\w.-]+ = [^"\n]*)?\n)*[ \t]*[\w.-]+ = (?:"|\[\s*")/m, TOML],
];

/** Telegraf's `.conf` is TOML, and MongoDB's is YAML. Read as INI, they would get bare strings. */
function treeShown(text: string): Format | null {
  const fits = ([sign, format]: [RegExp, Format]): boolean =>
    sign.test(text) && !(tryRead(format, text) instanceof BadSyntax);
  return SIGNS.find(fits)?.[1] ?? null;
}

/** A key whose value goes on over an indented line that could not be a key itself. */
const CONTINUED = /^[^\s#;[=:][^=:\n]*[=:].*(?:\n[ \t].*)*?\n[ \t]+(?![\w .:-]+=)[^\s#;[]/m;

/** The dialect that every line of a text fits. */
function dialectShown(text: string, mode: string): Dialect | null {
  const lines = text.split("\n").map((line) => line.trim()).filter((line) => /^[^#;]/.test(line));
  const all = (pattern: RegExp): boolean => lines.every((line) => pattern.test(line));
  if (lines[0]?.startsWith("[") && CONTINUED.test(text)) return CONFIGPARSER;
  if (mode === "ini" || lines.some((line) => /^\[[^"{[].*\](?:\s*[#;].*)?$/.test(line))) return INI;
  if (lines.length === 0) return mode === "conf" ? commentedDialect(text) : null;

  if (all(/^(?:export )?[A-Z_][A-Z\d_]*=/)) return SHELL;
  if (lines.some((line) => /^[<{}]|[{;\\]$/.test(line))) return null;
  const assigns = lines.some((line) => line.includes("="));
  if (assigns && all(/^(?:[^\s=]+\s*=|[\w-]+$)/)) return FLAT_INI;
  if (!all(/^[A-Za-z_][\w.-]*(?:\s+[^\s=]|$)/)) return null;
  return lines.some((line) => /^(?:Host|Match)\s/.test(line)) ? SSH : KEYWORDS;
}

/** For a file with no setting yet, its commented-out ones tell. */
function commentedDialect(text: string): Dialect {
  if (/^[#;] ?\[.*\]$/m.test(text)) return INI;
  if (/^#[A-Z_][A-Z\d_]*=/m.test(text)) return SHELL;
  if (/^[#;] ?[\w.-]+ *=/m.test(text)) return FLAT_INI;
  return /^#[A-Za-z][\w.-]*[ \t]+\S+$/m.test(text) ? KEYWORDS : INI;
}
