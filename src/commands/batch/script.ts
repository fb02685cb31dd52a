// The scripts of `do`: commands split by `;` or newlines, quoted as in a shell. Nothing is expanded.
import { badInput } from "../../errors.ts";

export interface ScriptStep {
  readonly words: readonly string[];
  readonly line: number;
}

const ESCAPES: Record<string, string> = {
  n: "\n",
  t: "\t",
  r: "\r",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

/** The text inside a quote that opens just before `start`, and where it ends; null if it does not. */
function readQuoted(script: string, start: number, opener: string): [string, number] | null {
  let text = "";
  for (let at = start; at < script.length; at++) {
    const character = script[at];
    const next = script[at + 1];
    if (character === opener.at(-1)) return [text, at + 1];
    const escaped = character !== "\\" || opener === "'"
      ? undefined
      : opener === '"'
      ? next === "\n" ? "" : /["\\$`]/.test(next ?? "") ? next : undefined
      : ESCAPES[next];
    text += escaped ?? character;
    if (escaped !== undefined) at++;
  }
  return null;
}

export function splitScript(source: string): ScriptStep[] {
  const script = source.replaceAll("\r\n", "\n");
  const steps: ScriptStep[] = [];
  let words: string[] = [];
  let word: string | null = null;
  let line = 1;
  let firstLine = 1;
  const extend = (text: string): void => {
    if (word === null && words.length === 0) firstLine = line;
    word = (word ?? "") + text;
  };
  for (let at = 0; at <= script.length;) {
    const character = script[at] ?? "\n";
    const start = at++;
    const opener = script.startsWith("$'", start)
      ? "$'"
      : /['"]/.test(character)
      ? character
      : null;
    if (opener) {
      const quoted = readQuoted(script, start + opener.length, opener);
      const column = start - script.lastIndexOf("\n", start);
      if (!quoted) {
        throw badInput(
          `the quote ${opener} at line ${line}, column ${column} of the script is not closed`,
        );
      }
      extend(quoted[0]);
      at = quoted[1];
    } else if (character === "\\" && at < script.length) {
      if (script[at++] !== "\n") extend(script[at - 1]);
    } else if (character === "#" && word === null) {
      while (at < script.length && script[at] !== "\n") at++;
    } else if (/[ \t;\n]/.test(character)) {
      if (word !== null) words.push(word);
      word = null;
      if (/[;\n]/.test(character) && words.length > 0) {
        steps.push({ words, line: firstLine });
        words = [];
      }
    } else extend(character);
    for (let passed = start; passed < at; passed++) if (script[passed] === "\n") line++;
  }
  return steps;
}
