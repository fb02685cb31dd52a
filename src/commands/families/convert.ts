import { badInput } from "../../errors.ts";
import { action } from "../command.ts";
import { loadExtra } from "../extras.ts";
import { choice, option, text, toggle } from "../parameters.ts";

const CONVERT = action({
  name: "convert",
  summary: "Change the file's line ends, encoding or byte-order mark",
  details: "--to names the encoding to write; --encoding, the one that the file is in now.",
  example: "--line-ends crlf --to UTF-8 --bom add -w app.py",
  flags: {
    lineEnds: option(choice("lf", "crlf", "cr"), "End every line so"),
    to: option(text("ENCODING"), "Write the same characters in this encoding"),
    bom: option(choice("add", "remove"), "Add or remove the byte-order mark"),
    finalNewline: toggle("End the last line, if it has no end"),
    editorconfig: toggle("Do all that the file's .editorconfig asks; the other flags outrank it"),
  },
  caret: "ignores",
  findsOwnLines: true,
  async run({ buffer, args: { lines, lineEnds, to, bom, finalNewline, editorconfig } }) {
    if (lines) throw badInput("convert changes a whole file; leave out -l");
    if (!lineEnds && to === undefined && !bom && !finalNewline && !editorconfig) {
      throw badInput(
        "say what to change: --line-ends, --to, --bom, --final-newline or --editorconfig",
      );
    }

    const { convert } = await loadExtra("editor/convert");
    convert(buffer, {
      lineEnds,
      encoding: to,
      bom: bom && bom === "add",
      finalNewline: finalNewline || undefined,
      editorConfig: editorconfig,
    });
  },
});

export default { convert: [CONVERT] };
