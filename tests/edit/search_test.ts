// The matcher against a regex over a plain string, and against sed.
import assert from "node:assert/strict";
import fc from "../fast_check.ts";
import { Document } from "../../src/buffer/document.ts";
import { loadText } from "../../src/buffer/load.ts";
import { replaceMatches } from "../../src/edit/replace.ts";
import { scanLines } from "../../src/edit/scan_lines.ts";
import { compileRegex, escapeForPattern, Matcher } from "../../src/edit/search.ts";
import { findAll } from "../../src/editor/search_results.ts";
import { memorySource } from "../../src/io/source.ts";
import { bytes, hasProgram, Sandbox } from "../support.ts";

const textOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 60, size: "max" });
const chunkSize = fc.constantFrom(6, 8, 14, 4096);
const load = (source, chunkSize) => loadText(memorySource(bytes(source)), "test", { chunkSize });
const plain = (text) => text.replace(/\r\n?/g, "\n");

const SOURCE = textOf("a", "b", "b", " ", "é", "😀", "\n", "\n", "\r\n", "\r", "\u2028");
const PATTERN = fc.constantFrom(
  ...String.raw`a ab a\nb \n ^a b$ ^$ ^ $ a.b . .* a|^b b* a\s+b [^a]+ [^a]$ ^\s*$ \W+ \D [^-a]*
    (?<=a)b* (?<!^)b a(?!\s) a(?=$) a(?!b\s) \w+(?=b) \bab\b \b \B \Bb \b\S+ 😀$ ^.$ (?s:a.)`
    .split(/\s+/),
);

/** The same text with stand-ins, of the same lengths, that JavaScript reads as jed reads these. */
const forJavaScript = (text) => plain(text).replaceAll("\u2028", "\v");
const forPattern = (pattern, text) =>
  /\\[bB]/.test(pattern) ? forJavaScript(text).replaceAll("é", "e") : forJavaScript(text);
const isInPair = (text, index) => /[\udc00-\udfff]/.test(text[index] ?? "");

/** The matches from `from` to `to`, by a regex that sees all of the text. */
function matchesIn(whole, pattern, from = 0, to = whole.length) {
  const regex = new RegExp(`(?:${pattern})(?=[^]{${[...whole.slice(to)].length}})`, "gmu");
  regex.lastIndex = from;
  const spans = [];
  for (const { index, 0: { length } } of whole.matchAll(regex)) {
    if (!isInPair(whole, index) && index + length !== spans.at(-1)?.[1]) {
      spans.push([index, index + length]);
    }
  }
  return spans;
}

Deno.test("a search of a span agrees with a regex over the whole string, wherever chunks end", () => {
  const cut = fc.oneof(fc.constant(0), fc.nat(30));
  const agrees = (source, pattern, chunkSize, head, tail) => {
    const text = load(source, chunkSize);
    const whole = forPattern(pattern, source);
    const [from, to] = [head, whole.length - tail];
    fc.pre(from <= to && !isInPair(whole, from) && !isInPair(whole, to));

    const isPastLastLine = (offset) =>
      offset === to && from < to && whole[to - 1] === "\n" && whole[to] !== "\n";
    const matcher = new Matcher({ pattern, regex: /\W/.test(pattern) });
    assert.deepEqual(
      findAll(text, matcher, [[from, to]]),
      matchesIn(whole, pattern, from, to).filter(([start]) => !isPastLastLine(start)),
    );
  };
  fc.assert(fc.property(SOURCE, PATTERN, chunkSize, cut, cut, agrees), { numRuns: 2500 });
});

Deno.test("addresses and --per-line find what each line holds alone", () => {
  const agrees = (source, pattern, chunkSize, first) => {
    const text = load(`${source}\n`, chunkSize);
    const lines = forPattern(pattern, `${source}\n`).split("\n").slice(0, -1);
    const matches = lines.map((line, index) =>
      matchesIn(line, pattern).map((span) => span.map((at) => at + text.lineStart(index)))
    );

    const found = [];
    scanLines(text, compileRegex(pattern, ""), first, (line) => void found.push(line));
    assert.deepEqual(found, [...lines.keys()].filter((at) => at >= first && matches[at].length));

    const search = (first) =>
      findAll(text, new Matcher({ pattern, regex: true, perLine: true, first }), [[
        0,
        text.length,
      ]]);
    assert.deepEqual(search(false), matches.flat());
    assert.deepEqual(search(true), matches.flatMap((spans) => spans.slice(0, 1)));
  };
  fc.assert(fc.property(SOURCE, PATTERN, chunkSize, fc.nat(3), agrees), { numRuns: 1200 });
});

const ATOM = fc.constantFrom(..."a b c é = . [ab] [^a] [^=] [0-9] \\s \\S (a|b) (ab|c)".split(" "));
const PIECE = fc.tuple(ATOM, fc.constantFrom("", "", "*", "*", "+", "?", "{2}", "{0,2}"));
const BRANCH = fc.tuple(
  fc.constantFrom("", "", "", "^"),
  fc.array(PIECE, { minLength: 1, maxLength: 3 }),
  fc.constantFrom("", "", "", "$"),
).map((parts) => parts.flat(2).join(""));

/**
 * POSIX takes the longest match at a place, and JavaScript the first that it comes to. After an
 * empty match, GNU sed steps on by a byte, into the middle of a character.
 */
function dialectsCoincide(pattern, line) {
  const matchAt = (source, lastIndex) =>
    Object.assign(new RegExp(source, "uy"), { lastIndex }).exec(line)?.[0];
  return [...line].every((character, start) => {
    const match = matchAt(pattern, start);
    if (match === undefined) return true;
    const left = line.length - start - match.length;
    const hasLonger = matchAt(`(?:${pattern})(?!.{${left}})`, start) !== undefined;
    return !hasLonger && !(match === "" && character === "é");
  });
}

Deno.test("replace -r --per-line agrees with sed -E", { ignore: !hasProgram("sed") }, async () => {
  const line = fc.string({ unit: fc.constantFrom(..."aabbc é=1"), maxLength: 8 });
  const sample = fc.record({
    pattern: fc.array(BRANCH, { minLength: 1, maxLength: 2 }).map((some) => `(${some.join("|")})`),
    lines: fc.array(line, { minLength: 4, maxLength: 4 }),
    templates: fc.constantFrom(["", ""], ["X", "X"], ["<$&>", "<&>"], ["\\U$1\\Ex", "\\U\\1\\Ex"]),
    first: fc.constantFrom(false, false, true),
  }).filter(({ pattern, lines }) => lines.every((line) => dialectsCoincide(pattern, line)));
  const cases = fc.sample(sample, 1500);

  const script = cases.map(({ pattern, templates, first }, index) =>
    `${4 * index + 1},+3s/${pattern}/${templates[1]}/${first ? "" : "g"}\n`
  );
  const input = cases.map(({ lines }) => `${lines.join("\n")}\n`);
  using box = new Sandbox({ script: script.join(""), input: input.join("") });
  const output = (await box.ok("LC_ALL=C.UTF-8 sed -E -f script input")).split("\n");

  for (const [index, { pattern, templates, first }] of cases.entries()) {
    const document = new Document(load(input[index]));
    const matcher = new Matcher({ pattern, regex: true, perLine: true, first });
    replaceMatches(document, matcher, templates[0], [[0, document.text.length]]);
    assert.deepEqual(
      [script[index], input[index], document.text.slice(0)],
      [script[index], input[index], `${output.slice(4 * index, 4 * index + 4).join("\n")}\n`],
    );
  }
});

Deno.test("a pattern that needs a CR is refused, and one that allows for it is not", () => {
  for (const pattern of ["\r", "a\r$", "\\r$", "\\r\\n", "(\\r)+$", "[\\r]", "\\x0d|a\\r"]) {
    assert.throws(() => new Matcher({ pattern, regex: true }), /convert --line-ends/, pattern);
    assert.throws(() => compileRegex(pattern, ""), /convert --line-ends/, pattern);
  }
  assert.throws(() => new Matcher({ pattern: "a\r" }), /convert/);

  const text = load("a\r\nb");
  for (
    const pattern of String.raw`\r?\n \r\n|\n (\r\n?|\n) [\r\n] (?<!\r)\n (?:\r)*\n`.split(" ")
  ) {
    assert.deepEqual(findAll(text, new Matcher({ pattern, regex: true }), [[0, 3]]), [[1, 2]]);
  }
  assert.deepEqual(findAll(text, new Matcher({ pattern: "\r\n" }), [[0, 3]]), [[1, 2]]);
});

Deno.test("escaped text matches only itself, whatever stands before it", () => {
  const value = fc.string({ unit: fc.constantFrom(..."1a,-^$\\.*+?()[]{}|/ \n<é"), minLength: 1 });
  fc.assert(fc.property(value, (value) => {
    const text = load(`xx${value}`);
    const matcher = new Matcher({ pattern: `(x)\\1${escapeForPattern(value)}`, regex: true });
    assert.deepEqual(findAll(text, matcher, [[0, text.length]]), [[0, text.length]]);
  }));
});
