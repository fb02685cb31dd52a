import { placesIn } from "../../editor/places.ts";
import { miss } from "../../errors.ts";
import type { Pane } from "../../selection/pane.ts";
import { Selection } from "../../selection/selection.ts";
import { query } from "../command.ts";
import { type Answer, answer, diffAnswer, textAnswer } from "../outcome.ts";
import { option, wholeNumber } from "../parameters.ts";

export function requireSelection(pane: Pane): void {
  if (!pane.hasSelection) {
    throw miss(`nothing is selected in ${pane.content.name}; select something, or pass -l`);
  }
}

function selectedText(pane: Pane): Answer {
  const { all } = pane.selections;
  return {
    *lines() {
      for (const one of all) {
        yield one.isLines ? pane.textOf(one) : pane.textOf(one).replace(/\n$/, "");
      }
    },
    json: () => all.map((one) => pane.textOf(one)),
  };
}

export function describeSelections(pane: Pane, selections: readonly Selection[]): Answer {
  const placeAt = placesIn(pane.text);
  const rows = selections.map((one) => ({
    kind: one instanceof Selection.Rect ? "rect" : "range",
    start: { ...placeAt(one.start), offset: one.start },
    end: { ...placeAt(one.end), offset: one.end },
  }));
  return answer(
    rows,
    rows.map(({ kind, start, end }) =>
      `${start.line}:${start.column} ${end.line}:${end.column} ${kind}`
    ),
  );
}

const READ = [
  query({
    name: "text",
    summary: "Print the bytes that save would write; with -l, those lines in UTF-8",
    example: "-l 10-20 app.py",
    caret: "ignores",
    methods: ["buffer.getText"],
    run({ pane, args }) {
      if (!args.lines) return textAnswer(pane.text);
      const lines = selectedText(pane);
      return { ...lines, json: () => `${[...lines.lines()].join("\n")}\n` };
    },
  }),
  query({
    name: "selected",
    aliases: ["get-selected-text"],
    summary: "Print the text of each selection",
    example: "app.py",
    caret: "uses",
    methods: ["textArea.getSelectedText"],
    run({ pane }) {
      requireSelection(pane);
      return selectedText(pane);
    },
  }),
  query({
    name: "selections",
    aliases: ["get-selection"],
    summary: "Print where each selection starts and ends",
    example: "--json app.py",
    caret: "uses",
    methods: [
      "textArea.getSelection",
      "selection.getStart",
      "selection.getEnd",
      "selection.getStartLine",
      "selection.getEndLine",
    ],
    run: ({ pane, textArea }) => describeSelections(pane, textArea.getSelection()),
  }),
  query({
    name: "diff",
    summary: "Print a unified diff from the disk to the buffer",
    example: "app.py",
    caret: "ignores",
    run: ({ buffer }) => diffAnswer(buffer.file),
  }),
  query({
    name: "view",
    summary: "Draw the panes, panels and status line",
    example: "app.py",
    flags: {
      width: option(wholeNumber("N"), "Draw this many columns"),
      height: option(wholeNumber("N"), "Draw this many lines of text"),
    },
    caret: "ignores",
    async run({ view, args: { width, height, json } }) {
      const { drawScreen } = await import("../../render/screen.ts");
      const rows = drawScreen(view, { width, height, plain: json });
      return { ...answer(rows), isDrawn: true };
    },
  }),
];

export default { read: READ };
