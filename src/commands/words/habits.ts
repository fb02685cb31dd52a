// The jed form of what people type from their habits with sed, grep and other editors.
import { statIfPresent } from "../../io/system.ts";
import type { Command } from "../command.ts";

const SUBSTITUTION = /^s([^\w\s\\])((?:\\.|(?!\1).)+)\1((?:\\.|(?!\1).)*)\1([a-z]*)$/is;
const POINT = String.raw`\d+|\$|/(?:\\.|[^/])+/`;
const ADDRESSED = new RegExp(String.raw`^(?:(${POINT})(?:,(${POINT}|\+\d+))?)?(!?)\s*(.*)$`, "s");
const SED_FLAG = /^(-[iEnrsuze]+|-i\.\w+|--in-place(=.*)?|--expression)$/;

const COMMANDS: readonly [habits: string, form: string][] = [
  ["append", "insert-line TEXT -l '$'"],
  ["prepend", "insert-line TEXT --above -l 1"],
  ["change", "set-selected-text TEXT -l LINES"],
  ["s sub subst substitute gsub sed", "replace PATTERN TEXT"],
  ["grep search match", "find PATTERN"],
  ["cat print p show read head tail", "text -l LINES"],
  ["d del rm delete-lines remove-line", "delete-line -l LINES"],
  ["sort uniq filter", "pipe COMMAND"],
  ["trim", "remove-trailing-white-space -l '1-$'"],
  ["indent", "shift-indent-right -l LINES"],
  ["dedent outdent", "shift-indent-left -l LINES"],
  ["write w wq", "save"],
  ["dos2unix", "convert --line-ends lf"],
  ["unix2dos", "convert --line-ends crlf"],
  ["iconv recode", "convert --to ENCODING"],
];

const FLAGS: readonly [habits: string, advice: string][] = [
  ["-E -P --regexp-extended --extended-regexp --regexp", "a regex takes -r"],
  ["-g --global --all", "every match is taken already; --first takes just one"],
  ["--dry-run --dryrun --preview", "--diff shows a change without making it"],
  ["-n", "--diff shows a change without making it, and 'jed text -l LINES' prints lines"],
  ["-i -i.bak --in-place --inplace", "-w saves the file in place"],
  ["-R -r --recursive", "name a directory, and it is walked"],
  ["-F --fixed-strings --literal", "a pattern is literal unless you pass -r"],
  ["-e --expression", "'jed do' runs several commands, split by ;"],
  ["-v --invert-match", "-l '!/regex/' takes the lines that do not match"],
  ["--word-regexp", "whole words take --word"],
  ["--line --line-number --range", "-l takes lines, as in -l 10-20"],
];

function lookUp(table: typeof FLAGS, word: string): string | undefined {
  return table.find(([habits]) => habits.split(" ").includes(word))?.[1];
}

function shellWord(word: string): string {
  return /^[\w./:=@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** sed's basic regexes spell groups and counts with a backslash, and mean the bare signs as text. */
function fromBasicRegex(pattern: string): string {
  return pattern.replace(/\\?[(){}|+?]|\\./g, (part) => {
    if (part.length === 1) return `\\${part}`;
    return "(){}|+?".includes(part[1]) ? part[1] : part;
  });
}

function fromReplacement(text: string): string {
  return text.replace(/\\.|[&$]/g, (part) => {
    if (part === "&" || part === "$") return `$${part}`;
    if (/\d/.test(part[1])) return `$${part[1]}`;
    return part === "\\&" ? "&" : part;
  });
}

function replaceWords(substitution: RegExpExecArray, isExtended: boolean): string[] {
  const [, delimiter, ...parts] = substitution;
  const [pattern, text, flags] = parts.map((part) => part.replaceAll(`\\${delimiter}`, delimiter));
  const isLiteral = !/[\\.[*^$(){}|+?]/.test(pattern) && !/[\\&]/.test(text);
  const regex = isExtended ? pattern : fromBasicRegex(pattern);
  const words = isLiteral ? [pattern, text] : ["-r", regex, fromReplacement(text)];
  if (/i/i.test(flags)) words.push("-i");
  if (!flags.includes("g")) words.push("--per-line", "--first");
  return ["replace", ...words];
}

/** The words of the jed command that does what a sed script does; null if it is not one. */
function fromSedScript(script: string, isExtended: boolean): string[] | null {
  const [, from, to, negation, action] = ADDRESSED.exec(script)!;
  const repeats = to && from.startsWith("/") ? "g" : "";
  const lines = from ? ["-l", `${negation}${from}${to ? `-${to}` : ""}${repeats}`] : [];

  const substitution = SUBSTITUTION.exec(action);
  if (substitution) return [...replaceWords(substitution, isExtended), ...lines];
  if (!from) return null;
  if (action === "d") return ["delete-line", ...lines];
  if (action === "p") return ["text", ...lines];

  const [, letter, text] = /^([aic])\\?\s*(.+)$/s.exec(action) ?? [];
  if (letter === undefined) return null;
  if (letter === "c") return ["set-selected-text", text, ...lines];
  return ["insert-line", text, ...letter === "i" ? ["--above"] : [], ...lines];
}

/** Splits at each `;` that ends a whole command. */
function fromSedScripts(script: string, isExtended: boolean): string[][] | null {
  const commands: string[][] = [];
  let pending = "";
  for (const piece of script.split(";")) {
    pending += piece;
    const command = fromSedScript(pending.trim(), isExtended);
    const takesRest = command?.[0] === "insert-line" || command?.[0] === "set-selected-text";
    if (takesRest && script.includes(";")) return null;
    if (command) commands.push(command);
    pending = command ? "" : `${pending};`;
  }
  return pending.length > 1 || commands.length === 0 ? null : commands;
}

/** In `do`, line numbers move with each edit, which in sed they do not. */
function asOneCall(commands: readonly string[][]): string[] | null {
  if (commands.length === 1) return commands[0];
  if (commands.some(([name]) => name !== "replace")) return null;
  const script = commands.map((words) => words.map(shellWord).join(" ")).join("; ");
  return ["do", script, "--allow-none"];
}

/** Advice for a call whose first word is no command. */
export function adviceOnCall(words: readonly string[]): string | undefined {
  const sedFlags = words.filter((word) => SED_FLAG.test(word));
  const rest = words.filter((word) => !SED_FLAG.test(word) && word !== "sed");
  const scriptCount = sedFlags.filter((flag) => /^-\w*e$|^--expr/.test(flag)).length || 1;
  const files = rest.slice(scriptCount);
  const isExtended = sedFlags.some((flag) => /^-\w*[Er]/.test(flag));
  const commands = fromSedScripts(rest.slice(0, scriptCount).join(";"), isExtended);
  const command = commands && asOneCall(commands);
  if (commands && !command) return "several commands go in a script: jed do 'A; B' -w FILE";
  if (command) {
    const isInPlace = sedFlags.some((flag) => /^-\w*i|^--in/.test(flag));
    const output = command[0] === "text" ? [] : [isInPlace ? "-w" : "-p"];
    return `in jed that is: jed ${[...command, ...output, ...files].map(shellWord).join(" ")}`;
  }

  const form = lookUp(COMMANDS, words[0]);
  if (form) return `use: jed ${form} FILE`;
  if (words[0].startsWith("-")) return "the command comes first, as in: jed replace a b -w FILE";
}

/** Advice for a flag that a command does not take. */
export const adviceOnFlag = (word: string): string | undefined => lookUp(FLAGS, word.split("=")[0]);

/** Advice for a call whose operands are sed's: an address before the FILE, or `s/a/b/` as PATTERN. */
export function adviceOnOperands(
  command: Command,
  operands: readonly string[],
  files: readonly string[],
): string | undefined {
  const [first = ""] = files;
  const isAddress = /^[\d$][\d$,-]*$|^\/[^/]+\/$/.test(first) && !statIfPresent(first);
  if (isAddress) return `lines go after -l, as in -l ${shellWord(first.replace(",", "-"))}`;

  const isScript = command.name === "replace" && files.length === 0;
  return isScript && SUBSTITUTION.test(operands[0]) ? adviceOnCall(["-i", ...operands]) : undefined;
}
