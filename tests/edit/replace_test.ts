// What takes the place of a match.
import assert from "node:assert/strict";
import { replaceMatches } from "../../src/edit/replace.ts";
import { escapeForReplacement } from "../../src/edit/replacement.ts";
import { Matcher } from "../../src/edit/search.ts";
import { edit } from "../support.ts";

function replaced(source, query, replacement, how = {}) {
  const { document, text } = edit(source).textArea.pane;
  replaceMatches(document, new Matcher(query), replacement, [[0, text.length]], how);
  return text.slice(0);
}

const expanded = (template) =>
  replaced("ab Cd", { pattern: "(ab) (?<né>Cd)(x)?", regex: true }, template);

Deno.test("groups and changes of case expand only where the pattern has them", () => {
  const cases = [
    ["${1}2 ${né} $<né> ${3}.${0}", "ab2 Cd Cd .ab Cd"],
    ["${4} ${HOME} ${} ${1 ${1:-x}", "${4} ${HOME} ${} ${1 ${1:-x}"],
    ["$${1} \\${1} $12 $01 $ $x", "${1} ${1} ab2 ab $ $x"],
    ["\\U$1 x $2\\E $2", "AB X CD Cd"],
    ["\\U${1}\\L${né}Z\\n", "ABcdz\n"],
    ["\\U$&", "AB CD"],
    ["C:\\Users\\Lib\\Etc \\U${HOME} \\U$$1 \\\\U$1", "C:\\Users\\Lib\\Etc \\U${HOME} \\U$1 \\Uab"],
  ];
  for (const [template, result] of cases) assert.equal(expanded(template), result);
  assert.throws(() => expanded("$4"), /3 groups, so no \$4/);
  assert.throws(() => expanded("\\U$<x>"), /no group named x/);
  assert.throws(() => expanded("\\1"), /write \$1/);
});

Deno.test("escaped text stays text, whatever stands around it", () => {
  const around = [["$1", "ab"], ["$", "$"], ["\\U", "\\U"], ["\\", "\\"], ["${", "${"]];
  for (const value of ["1", "$1", "&", "\\n", "n", "<né>", "1}", "\\", "$", "\\U", ""]) {
    for (const [before, shown] of around) {
      assert.equal(expanded(`${before}${escapeForReplacement(value)}$2`), `${shown}${value}Cd`);
    }
  }
});

Deno.test("a function gives plain text for each match, and may not edit", () => {
  const double = ([, digits]) => `$${digits * 2}`;
  assert.equal(replaced("1 22", { pattern: "(\\d+)", regex: true }, double), "$2 $44");
  assert.equal(replaced("a.a", { pattern: "a" }, ([match]) => match + match), "aa.aa");

  const { buffer, textArea: { pane } } = edit("a a");
  const meddle = () => buffer.insert(0, "x") ?? "b";
  assert.throws(
    () => replaceMatches(pane.document, new Matcher({ pattern: "a" }), meddle, [[0, 3]]),
    /must not edit/,
  );
  assert.equal(buffer.getText(), "a a");
});

Deno.test("case is preserved word by word", () => {
  const cases = [
    ["foo bar", "baz qux", "Foo Bar,foo BAR,FOO BAR,Foo bar", "Baz Qux,baz QUX,BAZ QUX,Baz qux"],
    ["user_name", "account_id", "User_Name USER_name", "Account_Id ACCOUNT_id"],
    ["userName", "accountId", "UserName userName USERNAME", "AccountId accountId ACCOUNTID"],
    ["log in", "sign right in", "Log In,Log in", "Sign Right In,Sign right in"],
    ["cat", "big dog", "Cat CAT cat", "Big dog BIG DOG big dog"],
    ["do not go", "don't go", "Do Not Go", "Don't Go"],
    ["old\\((\\w+), (\\w+)\\)", "now($2, $1)", "Old(x, MAX)", "Now(MAX, x)"],
  ];
  for (const [pattern, template, before, after] of cases) {
    const query = { pattern, regex: true, ignoreCase: true };
    assert.equal(replaced(before, query, template, { preserveCase: true }), after);
  }
});

Deno.test("word boundaries know every letter, and U+2028 ends no line", () => {
  const cases = [
    ["\\büber\\b", "über darüber übér", "X darüber übér"],
    ["\\bмир\\b", "мир миры", "X миры"],
    ["\\Bb", "éb b", "éX b"],
    ["e\\b", "e\u0301 e", "e\u0301 X"],
    ["^|$", "a\u2028b\u2029c", "Xa\u2028b\u2029cX"],
    ["#.*", "# a\u2028b\nc", "X\nc"],
  ];
  for (const [pattern, before, after] of cases) {
    assert.equal(replaced(before, { pattern, regex: true }, "X"), after);
  }
});
