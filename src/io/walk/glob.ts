// A glob, as gitignore(5) defines it, as a regex that can be joined with others. The `ignore`
// package tries each rule on each path, and lets a folder's rule beat the rules for what is in it.

const TOKEN = /\*+|\[[!^]?\]?(?:\[:[a-z]*:\]|\\[^]|[^\]\\])*\]|\\[^]|[^]/g;
const CLASS_ITEM = /\[:([a-z]*):\]|(\\?[^])(?:-(\\?[^]))?/g;
const NOTHING = "(?!)";

const CLASSES = new Map([
  ["alnum", "0-9A-Za-z"],
  ["alpha", "A-Za-z"],
  ["blank", " \\t"],
  ["cntrl", "\\x00-\\x1f\\x7f"],
  ["digit", "0-9"],
  ["graph", "!-~"],
  ["lower", "a-z"],
  ["print", " -~"],
  ["punct", "!-/:-@\\[-`{-~"],
  ["space", " \\t\\n\\r"],
  ["upper", "A-Z"],
  ["xdigit", "0-9A-Fa-f"],
]);

/** The character that a token stands for, with or without a backslash. */
const literal = (token: string): string =>
  `\\u${token.charCodeAt(token.length - 1).toString(16).padStart(4, "0")}`;

function classSource(token: string): string {
  const isNegated = /^.[!^]/.test(token);
  const items = token.slice(isNegated ? 2 : 1, -1);
  if (items === "") return NOTHING;

  let members = "";
  for (const [, name, first, last] of items.matchAll(CLASS_ITEM)) {
    if (name !== undefined && !CLASSES.has(name)) return NOTHING;
    members += CLASSES.get(name) ?? literal(first);
    if (last && literal(last) >= literal(first)) members += `-${literal(last)}`;
  }
  return `(?!/)[${isNegated ? "^" : ""}${members}]`;
}

function characterSource(token: string): string {
  if (token === "?") return "[^/]";
  if (token === "[" || token === "\\") return NOTHING;
  return token.startsWith("[") ? classSource(token) : literal(token);
}

/** Each star but the last stops at the first place that it can, so no name makes it backtrack. */
function nameSource(tokens: readonly string[]): string {
  const runs = [""];
  for (const token of tokens) {
    if (token.startsWith("*")) runs.push("");
    else runs[runs.length - 1] += characterSource(token);
  }
  const [first, ...starred] = runs;
  const last = starred.pop();
  const middle = starred.map((run) => `(?:(?!${run})[^/])*${run}`).join("");
  return last === undefined ? first : `${first}${middle}[^/]*${last}`;
}

/** The source of a regex for the whole of each path that `glob` matches. */
export function globSource(glob: string): string {
  const names: string[][] = [[]];
  for (const [token] of glob.matchAll(TOKEN)) {
    if (token === "/" || token === "\\/") names.push([]);
    else names.at(-1)!.push(token);
  }
  return names.map((tokens, index) => {
    const isLast = index === names.length - 1;
    const crossesFolders = tokens.length === 1 && tokens[0].startsWith("**");
    if (crossesFolders) return isLast ? "[^]+" : "(?:[^/]+/)*";
    return nameSource(tokens) + (isLast ? "" : "/");
  }).join("");
}
