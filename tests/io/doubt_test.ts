// Files whose encoding is in doubt: what is right under every candidate goes ahead.
import assert from "node:assert/strict";
import { convert, createEditor, SearchAndReplace } from "../../mod.ts";
import { codecNamed } from "../../src/io/encodings.ts";
import { bytes, Sandbox, scenario } from "../support.ts";

const coded = (text, encoding) => codecNamed(encoding).encode(text);
const REFUSED = { exitCode: 3, message: /may be .* or .*--encoding/ };

/** The file's bytes after an edit and a save. */
function edit(content, act) {
  using box = new Sandbox({ "m.ini": content });
  const jEdit = createEditor({ settings: null });
  const view = jEdit.getActiveView();
  const buffer = jEdit.openFile(view, box.path("m.ini"));
  assert.ok(buffer.file.document.text.format.codec.doubt);
  act(buffer, view);
  buffer.save(view, null);
  return Deno.readFileSync(box.path("m.ini"));
}

const replace = (pattern, text, isRegex = false) => (_, view) => {
  SearchAndReplace.setSearchString(pattern);
  SearchAndReplace.setReplaceString(text);
  SearchAndReplace.setRegexp(isRegex);
  SearchAndReplace.replaceAll(view);
};

const HELLO = coded("你好\nport = 1\n", "GBK");

Deno.test("ASCII can be edited, and whole words copied or removed", () => {
  const check = (act, after) => assert.deepEqual(edit(HELLO, act), coded(after, "GBK"));
  check(replace("1", "2"), "你好\nport = 2\n");
  check(replace("^(.+)$", "<$1>", true), "<你好>\n<port = 1>\n");
  check((buffer) => buffer.insert(0, `${buffer.getLineText(0)}\n`), "你好\n你好\nport = 1\n");
  check((buffer) => buffer.remove(0, buffer.getLineEndOffset(0)), "port = 1\n");
  check((buffer) => convert(buffer, { lineEnds: "crlf" }), "你好\r\nport = 1\r\n");
});

Deno.test("new letters, a cut in a word and a conversion are refused", () => {
  assert.throws(() => edit(HELLO, (buffer) => buffer.insert(0, "减")), REFUSED);
  assert.throws(() => edit(HELLO, (buffer) => buffer.remove(1, 1)), REFUSED);
  assert.throws(() => edit(HELLO, (buffer) => convert(buffer, { encoding: "UTF-8" })), REFUSED);
});

Deno.test("a match or a miss that rests on the guess is refused", () => {
  assert.throws(() => edit(HELLO, replace("你好", "x")), REFUSED);
  assert.throws(() => edit(HELLO, replace(codecNamed("EUC-KR").decode(HELLO)[0], "x")), REFUSED);
  assert.throws(() => edit(coded("C:\\tmp 表\n", "Shift_JIS"), replace("\\", "/")), REFUSED);
});

Deno.test("letters that the candidates spell alike can be written", () => {
  const text = "Plik został już otwarty, będzie też zapisany\n";
  const polish = coded(text, "ISO-8859-2");
  assert.deepEqual(edit(polish, (buffer) => buffer.insert(0, "ż ")), coded(`ż ${text}`, "cp1250"));
  assert.deepEqual(edit(polish, (buffer) => convert(buffer, { encoding: "UTF-8" })), bytes(text));
  assert.throws(() => edit(polish, (buffer) => buffer.insert(0, "ś")), REFUSED);
});

Deno.test("ISO-2022 is edited only where its bytes are ASCII", () => {
  const mail = bytes("a \x1b$BF|K\\\x1b(B b\n");
  assert.deepEqual(edit(mail, replace("b", "c")), bytes("a \x1b$BF|K\\\x1b(B c\n"));
  assert.throws(() => edit(mail, replace("\\", "/")), REFUSED);
  assert.throws(() => edit(mail, replace("B", "C")), REFUSED);
  assert.throws(() => edit(mail, replace("a", "日")), REFUSED);
});

scenario(
  "doubt lasts through a pipe and the store, until --encoding settles it",
  { "m.ini": HELLO },
  `jed replace 1 2 --fresh m.ini | jed insert 减 -w || echo $?
  jed replace 1 3 -q m.ini; jed insert 减 -w m.ini || echo $?
  jed select 1:1 1:3 -q m.ini; jed set-selected-text 减 --encoding GBK -w m.ini`,
  { out: "3\n3\n", after: { "m.ini": coded("减\nport = 3\n", "GBK") } },
);

scenario(
  "a session that took any code page for windows-1252 is not believed",
  { "m.ini": coded("C:\\tmp 表示します\n", "Shift_JIS") },
  String.raw`jed open --fresh --encoding cp1252 m.ini |
  sed 's/"candidates":[^]]*],//; s/"properties":{[^}]*}/"properties":{}/' | jed replace '\' / -w`,
  { code: 3, err: "Shift_JIS or windows-1252" },
);

Deno.test("an unsaved edit outlasts the choice of another candidate, and can be undone", () => {
  const settle = (undoes) => (buffer) => {
    buffer.insert(buffer.getLength(), "x");
    buffer.setStringProperty("encoding", "windows-1251");
    if (undoes) buffer.undo();
    buffer.insert(0, "ж");
  };
  assert.deepEqual(edit(HELLO, settle(false)), Uint8Array.of(0xe6, ...HELLO, 120));
  assert.deepEqual(edit(HELLO, settle(true)), Uint8Array.of(0xe6, ...HELLO));
});
