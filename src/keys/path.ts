// Dotted paths, such as `services.db`, `a[0].b` and `"editor.tabSize"`.
import { badInput, quoted } from "../errors.ts";

/** A name, or an index into a list. */
export type Step = string | number;
export type Path = readonly Step[];

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const STEP = String.raw`\[(\d+)\]|\[(${QUOTED})\]|(?:^|(?<!^)\.)(?:(${QUOTED})|([^."[\]]+))`;

export function parsePath(text: string): Step[] {
  const matches = [...text.matchAll(new RegExp(STEP, "gy"))];
  if (text === "" || matches.map(([step]) => step).join("") !== text) throw notAPath(text);

  return matches.map(([, index, inBrackets, inQuotes, bare]) => {
    if (index !== undefined) return Number(index);
    try {
      return bare ?? JSON.parse(inBrackets ?? inQuotes);
    } catch {
      throw notAPath(text);
    }
  });
}

const notAPath = (text: string): Error =>
  badInput(
    `${quoted(text)} is not a path; write it as a.b[0].c, ` +
      `with JSON's double quotes around a name that holds . [ ] or "`,
  );

export function formatPath(path: Path): string {
  return path.map((step, at) => {
    if (typeof step === "number") return `[${step}]`;
    const name = /^[^."[\]\p{Cc}]+$/u.test(step) ? step : JSON.stringify(step);
    return at === 0 ? name : `.${name}`;
  }).join("");
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.every((step, at) => path[at] === step);
