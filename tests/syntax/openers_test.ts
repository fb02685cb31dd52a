// Passing over plain lines must find what lexing every line finds.
import assert from "node:assert/strict";
import { Document } from "../../src/buffer/document.ts";
import { loadText } from "../../src/buffer/load.ts";
import { memorySource } from "../../src/io/source.ts";
import { Catalog } from "../../src/syntax/catalog.ts";
import { rulesOf } from "../../src/syntax/lexer.ts";
import { Openers } from "../../src/syntax/openers.ts";
import { Syntax } from "../../src/syntax/syntax.ts";
import fc from "../fast_check.ts";
import { bytes } from "../support.ts";

const catalog = new Catalog();
const PIECES = [
  ..."\"'`/*#{}()[]<>\\$%-|=: \néEr@",
  ...'/* */ """ \'\'\' <<E <<~E ${ <!-- --> <a <SCRIPT> ?> (* {- --[[ #= <# R"( =pod {% <% q{ %w('
    .split(" "),
  "\\\n",
  "\\\r\n",
  "\nE\n",
  "\n```\n",
  "k: |\n",
];
const FILLER = `${"x".repeat(300)}\n`;
const summary = ({ kind, depth, line, rule }) => [kind, depth, line, rule?.begin].join();

Deno.test("a large text has the same states as when each line is lexed, in every mode", () => {
  const islands = fc.array(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }), {
    minLength: 6,
    maxLength: 6,
  });
  const modes = new Map(catalog.all.map((mode) => [rulesOf(mode), mode]));
  for (const [index, mode] of [...modes.values()].entries()) {
    for (const parts of fc.sample(islands, { numRuns: 4, seed: index })) {
      const content = parts.map((part) => `${FILLER.repeat(20)}${part}\n`).join("");
      const text = loadText(memorySource(bytes(content)), "text", { chunkSize: 1000 });
      const syntax = new Syntax(new Document(text), mode, catalog);
      syntax.stateAt(text.lineCount - 1);

      let state = syntax.start;
      for (let line = 0; line < text.lineCount; line++) {
        assert.equal(
          summary(syntax.stateAt(line)),
          summary(state),
          `${mode}: ${JSON.stringify(parts)}`,
        );
        state = syntax.read(text.line(line), line, state).end;
      }
    }
  }
});

Deno.test("the common languages show what their openers must hold", () => {
  for (
    const name of "c css go html java javascript php python rust shellscript sql xml yaml".split(
      " ",
    )
  ) {
    assert.ok(Openers.of(rulesOf(catalog.named(name))), name);
  }
});
