// Flags, messages and permissions of a call.
import { scenario } from "../support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

scenario(
  "UTF-16 with no byte order keeps the file's, however it is spelt",
  { "be.txt": [0xfe, 0xff, 0, 97, 0, 10], "le.txt": [0xff, 0xfe, 97, 0, 10, 0] },
  `for f in be.txt le.txt; do
    jed insert x -q $f; for name in UTF-16 utf_16; do jed text --encoding $name $f | od -An -tx1; done
  done`,
  { out: " fe ff 00 78 00 61 00 0a\n".repeat(2) + " ff fe 78 00 61 00 0a 00\n".repeat(2) },
);

scenario(
  "each call of main reads --from and -f files afresh",
  { "f.txt": "a\n" },
  `cat > calls.ts <<END
import { main } from "$PROJECT/cli.ts";
for (const word of ["one", "two"]) {
  Deno.writeTextFileSync("word", word);
  Deno.writeTextFileSync("script", "insert " + word);
  await main(["insert", "--from", "word", "-p", "f.txt"]);
  await main(["do", "-f", "script", "-p", "f.txt"]);
}
END
deno run -A --config "$PROJECT/deno.json" calls.ts`,
  { out: "onea\nonea\ntwoa\ntwoa\n" },
);

scenario(
  "a flag's value may look like a flag",
  ABC,
  "jed comment -l2 --with -- -p f.txt; jed comment -l 2 --with '(* *)' -p f.txt",
  { out: "a\n-- b\nc\na\n(* b *)\nc\n" },
);

scenario("a mistyped command gets a suggestion", {}, "jed selct-line 1", {
  code: 2,
  err: "did you mean.*select-line",
});

scenario("flags that clash are refused", ABC, "jed insert x -w --diff f.txt", {
  code: 2,
  err: "--write and --diff",
});

scenario(
  "messages spell out control codes",
  ABC,
  String.raw`jed find $'\e[31m' f.txt 2>&1 | grep -c '\^\[\[31m'`,
  { out: "1\n" },
);

scenario(
  "--no-settings stores nothing",
  ABC,
  'jed --no-settings insert X -w f.txt; test ! -e "$JED_HOME"',
  { after: { "f.txt": "Xa\nb\nc\n" } },
);

scenario(
  "an unwritable store stops only what needs it",
  ABC,
  "export JED_HOME=$PWD/f.txt/home; jed open f.txt | jed insert X | jed save; jed insert Y -w f.txt; jed insert Z -q f.txt",
  { code: 3, err: "cannot store the session", after: { "f.txt": "YXa\nb\nc\n" } },
);

scenario(
  "without permissions it names the flags",
  ABC,
  'deno run "$PROJECT/jed.ts" --help >/dev/null; deno run "$PROJECT/cli.ts" select-line 1 f.txt',
  { code: 2, err: "--allow-read --allow-write --allow-env" },
);

scenario(
  "read, write and env are enough",
  {
    ".editorconfig": "[*]\nindent_size=3\nindent_style=space",
    "d/a.txt": [0xe4, 10],
    "d/b.txt": "日\n",
    "d/.gitignore": "x",
  },
  `
  j() { deno run --allow-read --allow-write --allow-env "$PROJECT/jed.ts" "$@"; }
  j open d/b.txt -q; j shift-indent-right -w; j view >/dev/null; j text -l 1 --encoding cp1251 d/a.txt; j do 'insert x' --diff d >/dev/null`,
  { out: "д\n", after: { "d/b.txt": "   日\n" } },
);
