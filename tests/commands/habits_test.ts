// The jed form that an error gives for a habit of sed's, judged by sed.
import assert from "node:assert/strict";
import { splitScript } from "../../src/commands/words/script.ts";
import { hasProgram } from "../support.ts";
import { Calls } from "./in_process.ts";

const TEXT = "a a (b)\nBEGIN\nb+ ab/c\nEND\nA aab $\n";

Deno.test(
  "the form that is offered does what sed does",
  { ignore: !hasProgram("sed") },
  async () => {
    const calls = [
      ["s/a/x/"],
      ["s/a/x/gI"],
      ["s|b/c|[&] $1|"],
      ["s/\\(a\\) (b)/\\1\\&/g"],
      ["s/b+/y/"],
      ["-E", "s/(a+)b/<\\1>/g"],
      ["-e", "s/a/x/", "-e", "s/zz/y/", "-e", "s/b/;/g"],
      ["s/a/x;/g; s/END/it's/"],
      ["2,4d"],
      ["/a/!d"],
      ["/BEGIN/,/END/s/b/z/g"],
      ["/BEGIN/,+1d"],
      ["$a\\last"],
      ["1i first"],
    ];
    for (const words of calls) {
      using box = new Calls({ f: TEXT, g: TEXT });
      await box.spawn("sed", ["-i", ...words, "g"]).output();
      const { code, err } = await box.jed(["-i", ...words, "f"]);
      assert.equal(code, 2);

      const [offered] = splitScript(err.split("in jed that is: jed ")[1]);
      assert.equal((await box.jed(offered.words.with(-1, "~/f"))).code, 0, err);
      assert.equal(box.read("f"), box.read("g"), err);
    }
  },
);

Deno.test("other tools' commands and flags get jed's", async () => {
  using box = new Calls();
  const cases = {
    "append x f": /insert-line TEXT -l '\$'/,
    "replace -E a b f": /-r/,
    "replace a b -g f": /every match/,
    "replace a b --dry-run f": /--diff/,
    "comment -i f": /-w/,
    "delete-line 2,4 f": /-l 2-4/,
    "replace s/a/b/g f": /jed replace a b -w f/,
    "-w replace a b f": /the command comes first/,
  };
  for (const [line, advice] of Object.entries(cases)) {
    assert.match((await box.jed(line)).err, advice);
  }
});
