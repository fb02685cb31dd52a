// The text store against a plain string, and the first law against plain bytes.
import assert from "node:assert/strict";
import fc from "../fast_check.ts";
import { Changes, compose } from "../../src/buffer/changes.ts";
import { CHUNK_SIZE } from "../../src/buffer/chunk.ts";
import { Document } from "../../src/buffer/document.ts";
import { fileFromExact } from "../../src/buffer/line_ends.ts";
import { loadText, NotTextError } from "../../src/buffer/load.ts";
import { PatchedSource } from "../../src/buffer/patched_source.ts";
import { replaceMatches } from "../../src/edit/replace.ts";
import { Matcher } from "../../src/edit/search.ts";
import { codecNamed } from "../../src/io/encodings.ts";
import { fingerprintOf } from "../../src/io/fingerprint.ts";
import { memorySource } from "../../src/io/source.ts";
import { concatBytes } from "../../src/io/system.ts";
import { bytes } from "../support.ts";

const textOf = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 60, size: "max" });
const content = textOf("a", "b", " ", "é", "日", "😀", "\n", "\r\n", "\r");
const insertion = fc.string({ unit: fc.constantFrom("x", "é", "😀", "\n"), maxLength: 4 });
const batch = fc.array(fc.tuple(fc.nat(), fc.nat(8), insertion), { maxLength: 4 });
const chunkSize = fc.constantFrom(6, 8, 14, 4096);

const load = (data, reading = {}) => loadText(memorySource(data), "test", reading);
const plain = (text) => text.replace(/\r\n?/g, "\n");

/** Random numbers as changes that fit a text and split no character. */
function changesFor(text, picks) {
  const snap = (offset) =>
    /[\udc00-\udfff]/.test(text[offset] ?? "") && /[\ud800-\udbff]/.test(text[offset - 1])
      ? offset - 1
      : offset;
  const changes = new Changes();
  for (
    const [at, length, insert] of picks.map(([at, ...rest]) => [at % (text.length + 1), ...rest])
      .sort((a, b) => a[0] - b[0])
  ) {
    if (snap(at) >= changes.end) {
      changes.add(snap(at), snap(Math.min(at + length, text.length)), insert);
    }
  }
  return changes;
}

const applied = (text, { from, to, insert }) =>
  insert.reduceRight(
    (result, inserted, at) => result.slice(0, from[at]) + inserted + result.slice(to[at]),
    text,
  );

function assertReadsAs(text, expected) {
  assert.equal(text.slice(0), expected);
  assert.equal(text.length, expected.length);
  const lines = expected.split("\n");
  assert.equal(text.lineCount, lines.length);
  let start = 0;
  lines.forEach((line, index) => {
    assert.deepEqual([
      text.line(index),
      text.lineStart(index),
      text.lineAt(start),
      text.lineAt(start + line.length),
    ], [line, start, index, index]);
    start += line.length + 1;
  });
}

Deno.test("edits, undo and redo agree with a plain string, and undo restores every byte", () => {
  const encoding = fc.constantFrom("UTF-8", "UTF-16LE", "UTF-16BE");
  fc.assert(
    fc.property(
      content,
      encoding,
      chunkSize,
      fc.array(batch, { maxLength: 6 }),
      (start, encoding, chunkSize, batches) => {
        const data = codecNamed(encoding).encode(start).slice();
        const document = new Document(load(data, { encoding, chunkSize }));
        const states = [plain(start)];
        for (const picks of batches) {
          const changes = changesFor(states.at(-1), picks);
          if (changes.size > 0) states.push(applied(states.at(-1), changes));
          document.edit(changes);
          assertReadsAs(document.text, states.at(-1));
        }
        const edited = concatBytes(document.text.bytes());
        for (const state of states.slice(0, -1).reverse()) {
          assert.ok(document.travel("undo"));
          assertReadsAs(document.text, state);
        }
        assert.deepEqual(concatBytes(document.text.bytes()), data);
        assert.equal(document.isDirty, false);
        while (document.travel("redo"));
        assert.deepEqual(concatBytes(document.text.bytes()), edited);
      },
    ),
    { numRuns: 1500 },
  );
});

Deno.test("composed batches do what the batches do in turn", () => {
  fc.assert(
    fc.property(textOf("a", "b", "c"), fc.array(batch, { maxLength: 7 }), (start, batches) => {
      let text = start;
      const all = batches.map((picks) => {
        const changes = changesFor(text, picks);
        text = applied(text, changes);
        return changes;
      });
      assert.equal(applied(start, compose(all)), text);
    }),
    { numRuns: 3000 },
  );
});

Deno.test("a position stays with its character unless that is removed", () => {
  fc.assert(
    fc.property(batch, fc.nat(25), (picks, position) => {
      const text = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
      const changes = changesFor(text, picks);
      const after = applied(text, changes);
      if (after.includes(text[position])) {
        assert.equal(changes.map(position), after.indexOf(text[position]));
      }
    }),
    { numRuns: 2000 },
  );
});

const anyBytes = fc.tuple(
  fc.constantFrom([], [], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]),
  fc.array(
    fc.oneof(
      fc.constantFrom([10], [13], [13, 10], [97], [0xc3, 0xa9], [0xf0, 0x9f, 0x98, 0x80], [
        0xef,
        0xbf,
        0xbd,
      ], [0x87, 0x90]),
      fc.nat(255).map((byte) => [byte]),
    ),
    { maxLength: 40, size: "max" },
  ),
).map((parts) => Uint8Array.from(parts.flat(2)));
const anyEncoding = fc.constantFrom(
  undefined,
  undefined,
  "UTF-8",
  "UTF-16LE",
  "windows-1251",
  "cp437",
  "Shift_JIS",
  "GBK",
  "EUC-KR",
  "Big5",
  "gb18030",
);

Deno.test("any bytes that open are saved unchanged, and an edit changes none outside itself", () => {
  fc.assert(
    fc.property(
      anyBytes,
      anyEncoding,
      chunkSize,
      fc.nat(),
      fc.nat(5),
      (data, encoding, chunkSize, at, length) => {
        let text;
        try {
          text = load(data, { encoding, chunkSize });
        } catch (error) {
          assert.ok(error instanceof NotTextError && data.includes(0));
          return;
        }
        assert.deepEqual(concatBytes(text.bytes()), data);
        assert.equal(text.slice(0).length, text.length);
        const { from: [from], to: [to] } = changesFor(text.slice(0), [[at, length, "x"]]);
        const document = new Document(text);
        const { codec, hasMark } = text.format;
        const byteAt = (offset) =>
          (hasMark ? codec.mark.length : 0) +
          codec.encode(text.exact(0, offset).replaceAll("\r", "\r\n").replaceAll("\0", "\r"))
            .length;
        const expected = Uint8Array.from([
          ...data.subarray(0, byteAt(from)),
          ...codec.encode("x"),
          ...data.subarray(byteAt(to)),
        ]);
        if (codec.doubt) return;
        document.replace(from, to, "x");
        assert.deepEqual(concatBytes(text.bytes()), expected);
        document.travel("undo");
        assert.deepEqual(concatBytes(text.bytes()), data);
      },
    ),
    { numRuns: 4000 },
  );
});

Deno.test("encodings are told from the bytes", () => {
  const read = (data) => [load(bytes(data)).format.codec.name, load(bytes(data)).slice(0)];
  assert.deepEqual(read("é\n"), ["UTF-8", "é\n"]);
  assert.deepEqual(read([0x80, 0xe9]), ["windows-1252", "€é"]);
  assert.deepEqual(read([0xc3, 0xa9, 0xff]), ["UTF-8", "é\udcff"]);
  assert.deepEqual(read([97, 0, 13, 0, 10, 0]), ["UTF-16LE", "a\n"]);
  assert.deepEqual(read([0, 97, 0, 10]), ["UTF-16BE", "a\n"]);
  assert.throws(() => read([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), NotTextError);
  assert.equal(load(bytes([0x93, 0xfa, 0x96, 0x7b]), { encoding: "Shift_JIS" }).slice(0), "日本");
  assert.deepEqual(read([...bytes("# coding: cp1251\n"), 0xe4]), ["cp1251", "# coding: cp1251\nд"]);
  assert.equal(read('<?xml version="1.0" encoding="ISO-8859-1"?>')[0], "ISO-8859-1");
  assert.equal(read("# coding: latin-1\né")[0], "UTF-8");
  assert.throws(() => codecNamed("utf-7"), /not supported/);
});

Deno.test("changes spliced into bytes give what encoding the changed text gives", () => {
  const source = textOf(
    "abcdefgh",
    "long ".repeat(25),
    "a",
    "\t",
    "\x0c",
    "\x0e",
    "é",
    "日",
    "😀",
    "\n",
    "\r\n",
  );
  fc.assert(
    fc.property(source, batch, (source, picks) => {
      const [{ stored, exact }] = load(bytes(`.${source}`)).chunks;
      const changes = changesFor(exact, picks);
      const expected = bytes(fileFromExact(applied(exact, changes)));
      const patched = new PatchedSource(
        stored,
        [0, exact.length],
        changes,
        [0, changes.size],
        expected.length,
      );
      assert.deepEqual(patched.read(0, patched.size), expected);
    }),
    { numRuns: 3000 },
  );
});

Deno.test("a line may end at the last place of the largest chunk", () => {
  for (const extra of [-1, 0, 1]) {
    const document = new Document(load(bytes("\n")));
    const long = "x".repeat(2 * CHUNK_SIZE - 1 + extra);
    document.replace(0, 0, long);
    assertReadsAs(document.text, `${long}\n`);
  }
});

Deno.test("replacing all through a large text keeps bytes, lines and undo right", () => {
  const source = Array.from(
    { length: 330_000 },
    (_, at) => `é ${at} alpha 日本 😀 alpha\t;${at % 3 ? "\n" : "\r\n"}`,
  ).join("");
  const document = new Document(load(bytes(source)));
  const { text } = document;
  const replace = (pattern, template, regex) =>
    replaceMatches(document, new Matcher({ pattern, regex }), template, [[0, text.length]]);
  assert.equal(replace("alpha 日", "ω😀"), 330_000);
  assert.ok(text.chunks.some(({ stored }) => stored?.source instanceof PatchedSource));
  let expected = source.replaceAll("alpha 日", "ω😀");
  assert.equal(fingerprintOf(text.bytes()), fingerprintOf([bytes(expected)]));
  replace("(\\d+) ω", "<$1>", true);
  expected = expected.replace(/(\d+) ω/g, "<$1>");
  assert.equal(fingerprintOf(text.bytes()), fingerprintOf([bytes(expected)]));
  assert.equal(text.line(329_999), "é <329999>😀本 😀 alpha\t;");
  document.travel("undo");
  document.travel("undo");
  assert.equal(fingerprintOf(text.bytes()), fingerprintOf([bytes(source)]));
  replace(";\n", "\n;");
  assert.equal(
    fingerprintOf(text.bytes()),
    fingerprintOf([bytes(source.replace(/;(\r?\n)/g, "$1;"))]),
  );
});

Deno.test("a fingerprint follows content, however it is cut into pieces", () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 1, maxLength: 90, size: "max" }),
      fc.array(fc.nat(90)),
      fc.nat(),
      (data, cuts, at) => {
        const edges = [0, ...cuts.sort((a, b) => a - b), 90];
        const whole = fingerprintOf([data]);
        assert.equal(
          fingerprintOf(edges.slice(1).map((end, index) => data.subarray(edges[index], end))),
          whole,
        );
        assert.notEqual(
          fingerprintOf([data.with(at % data.length, data[at % data.length] ^ 1)]),
          whole,
        );
      },
    ),
    { numRuns: 1000 },
  );
});

Deno.test("the line ends that are found while loading are those of the decoded text", () => {
  const long = textOf(
    "twelve bytes",
    "twelve bytes",
    "twelve bytes",
    "é",
    "😀",
    "\n",
    "\r\n",
    "\r",
  );
  fc.assert(
    fc.property(long, fc.constantFrom(40, 4096), (source, chunkSize) => {
      assertReadsAs(load(bytes(source), { chunkSize }), plain(source));
    }),
    { numRuns: 1000 },
  );
});
