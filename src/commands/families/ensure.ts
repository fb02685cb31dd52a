// The family ensure: edits that say what should be so, and change nothing when run again.
import { styleFromToken } from "../../edit/comment_style.ts";
import { compileRegex, escapeForPattern } from "../../edit/search.ts";
import { badInput } from "../../errors.ts";
import { action } from "../command.ts";
import { loadExtra } from "../extras.ts";
import { option, text, toggle, type Value } from "../parameters.ts";
import { FROM_FLAG } from "../shared_flags.ts";

const REGEX: Value<RegExp> = {
  name: "REGEX",
  read(source, label) {
    if (source === "") throw badInput(`${label} is empty, and would match anything; give a regex`);
    return compileRegex(source, "");
  },
  quote: escapeForPattern,
};

const WITH_FLAG = {
  with: option({ name: "TOKEN", read: styleFromToken }, "Use this comment token, or pair of them"),
};

const STATES_TEXT = {
  operands: { text: text("TEXT") },
  operandFlag: "from",
  caret: "ignores",
  findsOwnLines: true,
} as const;

const ENSURE = [
  action({
    ...STATES_TEXT,
    name: "ensure-line",
    summary: "Have this line: in place of the last that matches, or else at the end",
    details: "With -l, it looks in those lines and adds below them.",
    example: "'retries = 5' --match '^retries =' -w app.py",
    flags: { match: option(REGEX, "Replace the last line that matches"), ...FROM_FLAG },
    async run({ pane, places, args: { text, match, lines } }) {
      const { ensureLine } = await loadExtra("edit/ensure/line");
      ensureLine(pane.content, text, { match, within: lines && places.lines(lines) });
    },
  }),
  action({
    ...STATES_TEXT,
    name: "ensure-block",
    optionalWith: "remove",
    summary: "Have this text between BEGIN and END comments",
    details: "A new block goes at the end of the file, or below the lines of -l.",
    example: "'timeout = 30' --name limits -l 5 -w app.py",
    flags: {
      name: option(text("NAME"), "The name in the two comments; jed by default"),
      remove: toggle("Have no such block; TEXT may be left out"),
      ...WITH_FLAG,
      ...FROM_FLAG,
    },
    async run({ pane, places, args }) {
      const { ensureBlock, removeBlock } = await loadExtra("edit/ensure/block");
      const below = args.lines && places.lines(args.lines).at(-1)![1];
      const options = { name: args.name, style: args.with, below };
      if (args.remove) removeBlock(pane.content, options);
      else ensureBlock(pane.content, args.text, options);
    },
  }),
  action({
    ...STATES_TEXT,
    name: "header",
    summary: "Have this comment at the top, below #! and whatever else must come first",
    example: "'SPDX-License-Identifier: MIT' -w app.py main.c",
    flags: {
      match: option(REGEX, "Replace a leading comment that matches"),
      ...WITH_FLAG,
      ...FROM_FLAG,
    },
    async run({ pane, args }) {
      if (args.lines) throw badInput("header finds its own place; leave out -l");
      const { ensureHeader } = await loadExtra("edit/ensure/header");
      ensureHeader(pane.content, args.text, { match: args.match, style: args.with });
    },
  }),
];

export default { ensure: ENSURE };
