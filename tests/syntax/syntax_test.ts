import assert from "node:assert/strict";
import { createEditor, TextUtilities } from "../../mod.ts";
import { Catalog } from "../../src/syntax/catalog.ts";
import { A_TO_D } from "../../src/syntax/modes/a_to_d.ts";
import { E_TO_L } from "../../src/syntax/modes/e_to_l.ts";
import { M_TO_R } from "../../src/syntax/modes/m_to_r.ts";
import { S_TO_Z } from "../../src/syntax/modes/s_to_z.ts";
import { checkedMode } from "../../src/syntax/user_modes.ts";
import fc from "../fast_check.ts";

function bufferIn(mode, text) {
  const buffer = createEditor({ settings: null }).newFile(null);
  buffer.setMode(mode);
  buffer.insert(0, text);
  return buffer;
}

/** In each, the first ( pairs with the last ), past the traps between. */
const TRAPS = {
  javascript: [
    "(/[)'\"]/g, a / b, c / d)",
    "(`a${f(`)`)}b)`)",
    "(x++ / (2) / 3)",
    "(<p>Don't</p>)",
    "(a // )\n)",
  ],
  typescript: ["(a! / (b) / c)", "(s.replace(/\\)/, ''))"],
  python: ['("""a\n)\n""")', "(r'\\')' # )\n)", '(f"{d[")"]}")'],
  c: ["(')', '\\'', \")\" /* ) */)", "(a // \\\n)\n)"],
  "c++": ["(R\"x()\")x\", 1'000, ')')"],
  "c#": ['(@"\\", @"a"")", $"{f(")")}", """)""")'],
  java: ['("""\n")\n""", \')\')'],
  kotlin: ['(/* /* ) */ ) */ "${f(")")}")'],
  scala: ['("""\\""", \'a, \')\')'],
  swift: ['(#"")"#, "\\(f(")"))")'],
  dart: ["(r'\\', '${f(')')}')"],
  go: ["(`\\`, ')', `\n)`)"],
  rust: ["(&'a str, ')', &'b x)", '(r#"")"#, /* /* */ ) */)'],
  ruby: ["(%w[) a], /\\)/, ?), \"#{f(')')}\")", "(<<~E\n  )\n  E\n)"],
  perl: ["($#a, s/\\)/)/, q{)}, tr{)}{]}, m#)#)", '(<<"E"\n)\nE\n)'],
  php: ["(<<<'E'\n)\nE\n, ')' # )\n)"],
  shellscript: [
    "(echo $# ${#a} a#b ')')",
    "(cat <<-'E'\n\t)'\n\tE\n)",
    '(echo "$(f ")")" \\) $\'\\\')\')',
  ],
  powershell: ['("`")", <# ) #> @\'\n)\n\'@)'],
  lua: ["([==[ ]] ) ]==] --[[ ) ]])"],
  r: ['(r"-()")-", "\n)")'],
  sql: ["('a'')', -- )\n '\\')"],
  haskell: ["(f' x' {- {- ) -} ) -} ')' --> a)"],
  elixir: ['(?), ~r/\\)/, "#{")"}")'],
  css: ["(url(//a/*b), ')')"],
  html: ["(<script>'(' // )\n</script><style>/* ) */</style><a b=')'>it's<!-- ) -->)"],
  yaml: ["(a: it's\nb: |\n  )\nc: ')' # )\n)"],
};

for (const [mode, samples] of Object.entries(TRAPS)) {
  Deno.test(`the lexer is not tripped in ${mode}`, () => {
    for (const text of samples) {
      assert.equal(
        TextUtilities.findMatchingBracket(bufferIn(mode, text), 0, 0),
        text.length - 1,
        text,
      );
    }
  });
}

Deno.test("the lexer starts again from an edit", () => {
  const buffer = bufferIn("c", "(\n)\n)");
  assert.equal(TextUtilities.findMatchingBracket(buffer, 0, 0), 2);
  buffer.insert(1, "/*");
  buffer.insert(5, "*/");
  assert.equal(TextUtilities.findMatchingBracket(buffer, 0, 0), 8);
});

const catalog = new Catalog();

Deno.test("modes are found by name in any case, by shebang and by first line", () => {
  for (
    const [path, firstLine, mode] of [
      ["/x/MAIN.PY", "", "python"],
      ["/x/cmakelists.txt", "", "cmake"],
      ["/x/requirements-dev.txt", "", "requirements"],
      ["/x/Dockerfile.prod", "", "dockerfile"],
      ["/x/Dockerfile.md", "", "markdown"],
      ["/x/tsconfig.build.json", "", "jsonc"],
      ["/x/a.blade.php", "", "blade"],
      ["/x/config.yml.example", "", "yaml"],
      ["/x/.env.local", "", "dotenv"],
      ["/x/.ssh/config", "", "ssh-config"],
      ["/x/.prettierignore", "", "gitignore"],
      ["/x/tool", "#!/usr/bin/env -S python3.12 -u", "python"],
      ["/x/tool", "#!/bin/bash -e", "shellscript"],
      ["/x/feed", '<?xml version="1.0"?>', "xml"],
      ["/x/data.xyzzy", "", "plain"],
    ]
  ) assert.equal(catalog.detect([path], firstLine).getName(), mode, path);
});

Deno.test("there are over 150 modes, each valid, and no file name is claimed twice", () => {
  const definitions = catalog.all.map(({ definition }) => definition);
  assert.ok(definitions.length > 150);
  for (const definition of definitions) checkedMode(definition, definition.name);
  const claims = definitions.flatMap((
    { name, files },
  ) => [`mode ${name}`, ...new Set(files ? files.toLowerCase().split(" ") : [])]);
  assert.deepEqual(claims.filter((claim, at) => claims.indexOf(claim) !== at), []);
});

Deno.test("the built-in modes stand in order of name", () => {
  const names = [...A_TO_D, ...E_TO_L, ...M_TO_R, ...S_TO_Z].map(({ name }) => name);
  assert.deepEqual(names, names.toSorted());
});

Deno.test("tokens cover each line of any text in any mode", () => {
  const piece = fc.constantFrom(
    ..."\"'`/*#{}()[]<>\\$%-|=: \n",
    "<<E",
    "E",
    "${",
    "<script>",
    "</script>",
    "```",
    "r",
    "s",
    "?>",
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...catalog.all.map(String)),
      fc.string({ unit: piece, maxLength: 40, size: "max" }),
      (mode, text) => {
        const { syntax } = bufferIn(mode, text).file;
        text.split("\n").forEach((line, index) =>
          assert.equal(
            syntax.tokens(index).map(({ from, to }) => line.slice(from, to)).join(""),
            line,
          )
        );
      },
    ),
    { numRuns: 5000 },
  );
});
