// Makes random edits to config files, and has each judged by a parser that jed does not use.
import { isDeepStrictEqual } from "node:util";
import { getKey } from "../../../src/keys/keys.ts";
import { formatPath } from "../../../src/keys/path.ts";
import { change, open, textOf } from "../support.ts";

/** Each reader's files, the programs it needs, and the names that a new key may have. */
export const READERS = {
  json: { files: /\.json$/, isTyped: true },
  yaml: { files: /\.ya?ml$/, isTyped: true, module: "yaml" },
  toml: { files: /\.toml$/, isTyped: true, module: "tomllib" },
  php: { files: /php\.ini[^/]*$/, program: "php", names: ["zz", "zz.new"] },
  configparser: { files: /\.(cfg|ini|service)$/, hasSections: true, names: ["zz", "zz new"] },
  git: { files: /\.git(config|modules)$/, program: "git", hasSections: true, names: ["zz-new"] },
  java: { files: /\.properties$/, program: "javac" },
  bash: { files: /\.env$|os-release$/, program: "bash", names: ["ZZ", "zz_new"] },
};

const NAMES = ["zz", "zz new", "z.z", "z: #", "é😀", "null", "80", 'z"\\', "z=z"];
const VALUES = [
  ...["plain", "two words", "", " padded ", "12", "-0.5", "1.10", "true", "null", "no", "007"],
  ...["1e3x", "2024-01-02", "12:30", "it's", '"quoted"', `'"`, "a: b", "a #b", "a ; b", "#a"],
  ...["[a, b]", "{a}", "*a", "- a", "$HOME `id`", "${a}", "100%", "C:\\new\\", "a=b", "é ж 😀"],
  ...["a\nb", "a\n\n  b\n", "\n[x]\nk = v", "a\tb", "\x1b\x7f\x85\u2028", "a\rb", "'''", '"""'],
];

function randomOf(seed) {
  return (list) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return list[Math.floor(seed / 2 ** 32 * list.length)];
  };
}

function readAll(reader, files) {
  const folder = Deno.makeTempDirSync();
  try {
    const paths = files.map(({ name, text }, at) => {
      Deno.mkdirSync(`${folder}/${at}`);
      Deno.writeTextFileSync(`${folder}/${at}/${name}`, text);
      return `${at}/${name}`;
    });
    const args = [`${import.meta.dirname}/read.py`, reader, ...paths];
    const { stdout } = new Deno.Command("python3", { args, cwd: folder, stderr: "inherit" })
      .outputSync();
    return JSON.parse(new TextDecoder().decode(stdout));
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const isTable = (data) => typeof data === "object" && !Array.isArray(data);
const at = (data, path) => path.reduce((inner, step) => inner?.[step], data);

function* pathsOf(data, path = []) {
  yield path;
  if (typeof data !== "object") return;
  for (const [key, inner] of Object.entries(data)) {
    yield* pathsOf(inner, [...path, isTable(data) ? key : Number(key)]);
  }
}

/** A random edit of some kind, or null if the data has no place for one. */
function choose(pick, kind, data, { isTyped, hasSections, names = NAMES }) {
  const paths = [...pathsOf(data)];
  const leaves = paths.filter((path) => path.length > 0 && typeof at(data, path) === "string");
  if (kind === "set") return leaves.length > 0 ? { path: pick(leaves), text: pick(VALUES) } : null;
  if (kind === "unset") {
    const isStable = (path) =>
      typeof path.at(-1) === "string" || path.at(-1) === at(data, path.slice(0, -1))?.length - 1;
    const path = pick(paths.filter(isStable));
    return path && { path };
  }

  const parent = pick(paths.filter((path) => typeof at(data, path) === "object"));
  if (!parent) return null;
  const holder = at(data, parent);
  const path = [...parent, isTable(holder) ? pick(names) : holder.length];
  const needsKey = hasSections ? parent.length === 0 : isTable(holder[0] ?? "");
  if (needsKey || (isTyped && pick([true, false, false]))) path.push(pick(names));
  return { path, text: pick(VALUES) };
}

/** What the reader should find after an edit. */
function expected(reader, before, { path, text }) {
  const data = structuredClone(before);
  const parent = path.slice(0, -1).reduce((inner, step) => inner[step] ??= {}, data);
  const last = path.at(-1);
  if (text === undefined) {
    if (Array.isArray(parent)) parent.pop();
    else delete parent[last];
    return data;
  }

  // In YAML such a spelling keeps the type of the value that it replaces.
  if (reader === "yaml" && text === "007" && /^literal -?\d/.test(parent[last])) text = "7";
  if (reader === "yaml" && text === "no" && /^literal [tf]/.test(parent[last])) text = "false";

  const isLiteral = /^(true|false|null|-?[1-9]\d*(\.\d+)?|-0\.5)$/.test(text) &&
    !parent[last]?.startsWith("string") && !(reader === "toml" && text === "null");
  parent[last] = READERS[reader].isTyped && isLiteral
    ? `literal ${JSON.parse(text)}`
    : `string ${text}`;
  return data;
}

/** A table that only its keys made goes with the last of them. */
function withoutEmptied(data, path) {
  for (let length = path.length - 1; length > 0; length--) {
    const inner = at(data, path.slice(0, length));
    const parent = at(data, path.slice(0, length - 1));
    if (inner && Object.keys(inner).length === 0 && isTable(parent)) {
      delete parent[path[length - 1]];
    }
  }
  return data;
}

/** The lines of one text that the other lacks, whatever their last comma. */
function linesLost(before, after) {
  const linesOf = (text) =>
    (text ? text.replace(/\n$/, "").split("\n") : []).map((line) =>
      line.replace(/,(?=\s*($|#|\/[/*]))/, "")
    );
  const left = Map.groupBy(linesOf(after), (line) => line);
  return linesOf(before).filter((line) => left.get(line)?.pop() === undefined);
}

/** Why an edit touched more lines than it had to, if it did. */
function layoutFault({ kind, before, after, written }) {
  const lost = kind === "unset" ? linesLost(after, before) : linesLost(before, after);
  if (kind === "set") return lost.length > written.split("\n").length ? lost : null;
  // One line may change where it holds the brackets, or the `-`, of the key's parent.
  return lost.length > 1 || lost.some((line) => !/[[\]{},]|^\s*-/.test(line)) ? lost : null;
}

function dataFault(reader, edit, found) {
  let wanted = expected(reader, edit.data, edit);
  if (found === null) return "the reader rejects the result";
  if (edit.isShared) [wanted, found] = [wanted, found].map((data) => at(data, edit.path));
  else if (edit.kind === "unset" && ["toml", "git"].includes(reader)) {
    [wanted, found] = [wanted, found].map((data) => withoutEmptied(data, edit.path));
  }
  return isDeepStrictEqual(found, wanted)
    ? null
    : `the reader finds ${JSON.stringify(at(found, edit.path))}`;
}

/** Runs an edit twice, each time on a newly opened text. Throws if jed refuses the first. */
function perform(file, kind, { path, text }) {
  const spelled = formatPath(path).replace(/(?<=^|\.)[^.[\]"]+$/, '"$&"');
  // In php.ini the bare words true, no and null stand for "1" and "".
  const as = /php/.test(file.name) && /^(true|no|null)$/.test(text) ? "string" : "auto";
  const action = [spelled, text, as];
  const buffer = open(file.name, file.text);
  const before = textOf(buffer);
  const written = getKey(buffer, spelled)?.written;
  change(buffer, action);

  const after = textOf(buffer);
  const isShared = buffer.notes.some((note) => note.includes("aliases"));
  const edit = { ...file, kind, path, text, before, after, written, isShared };
  try {
    return { ...edit, isStable: !change(open(file.name, after), action) };
  } catch {
    return edit;
  }
}

/** Sets, adds and unsets a key `rounds` times in each of `files`, which are `{ name, text }`. */
export function trial(reader, files, seed, rounds) {
  const pick = randomOf(seed);
  const originals = readAll(reader, files);
  const readable = files.map((file, index) => ({ ...file, data: originals[index] }))
    .filter(({ data }) => data !== null && typeof data === "object");

  const edits = [];
  const refusals = [];
  for (const file of readable) {
    for (const kind of Array(rounds).fill(["set", "add", "unset"]).flat()) {
      const wish = choose(pick, kind, file.data, READERS[reader]);
      try {
        if (wish) edits.push(perform(file, kind, wish));
      } catch (error) {
        if (error.name !== "JedError") throw error;
        refusals.push({ file: file.origin ?? file.name, ...wish, message: error.message });
      }
    }
  }

  const results = readAll(reader, edits.map(({ name, after }) => ({ name, text: after })));
  const faults = edits.flatMap((edit, index) => {
    const fault = dataFault(reader, edit, results[index]) ?? layoutFault(edit) ??
      (edit.isStable ? null : "a second run changes the file, or fails");
    const { origin, name, kind, path, text } = edit;
    return fault ? [{ file: origin ?? name, kind, path, text, fault }] : [];
  });
  return { files: readable.length, edits: edits.length, refusals, faults };
}
