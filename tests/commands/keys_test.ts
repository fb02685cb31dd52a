import { scenario } from "../support.ts";

const utf16 = (
  text,
) => [
  0xff,
  0xfe,
  ...new Uint8Array(Uint16Array.from(text.split(""), (unit) => unit.charCodeAt(0)).buffer),
];
const latin1 = (text) => [...text].map((letter) => letter.charCodeAt(0));

scenario(
  "key keeps each file's encoding and line ends",
  {
    "a.ini": utf16("[a]\r\nk=😀\r\n"),
    "b.toml": "\ufeff[a]\rk = 1",
    "c.properties": latin1("k=café crème\r\nj=1\n"),
  },
  "jed key set a.n é -w a.ini b.toml c.properties; jed key set a.n é --check .",
  {
    after: {
      "a.ini": utf16("[a]\r\nk=😀\r\nn=é\r\n"),
      "b.toml": '\ufeff[a]\rk = 1\rn = "é"',
      "c.properties": latin1("k=café crème\r\nj=1\na.n=é\n"),
    },
  },
);

scenario(
  "key get prints a value, as written with --raw, and misses a key that is not there",
  { "a.yml": "a: 'x'\n" },
  "jed key get a a.yml; jed key get a --raw a.yml; jed key get b a.yml",
  { out: "x\n'x'\n", code: 1, err: "a.yml has no key 'b'" },
);

scenario(
  "key works in a script, where a variable stays text",
  { "a.json": '{"a": 1, "b": 2}' },
  `jed do 'key set a \${V}; key unset b; key set c 1 --string; key set d [1] --raw' \
    --var 'V=", "x": "' -w a.json`,
  { after: { "a.json": '{"a": "\\", \\"x\\": \\"", "c": "1", "d": [1]}' } },
);

scenario(
  "one file that does not parse leaves all as they were",
  { "a.json": '{"a": 1}', "b.json": '{\n"a": }' },
  "jed key set a 2 -w a.json b.json",
  { code: 3, err: "b.json does not parse as JSON at line 2" },
);

scenario("key takes no -l", { "a.env": "A=1\n" }, "jed key set A 2 -l 1 -w a.env", {
  code: 2,
  err: "leave out -l",
});
