import { formatMarker, markerRows } from "../../editor/places.ts";
import { NoMatch } from "../../errors.ts";
import { spanOfLines } from "../../selection/objects.ts";
import type { Pane } from "../../selection/pane.ts";
import { LINE, LINES, POS } from "../address/syntax.ts";
import { action, query } from "../command.ts";
import { type Answer, answer } from "../outcome.ts";
import { option, text } from "../parameters.ts";

function oneMarker(
  { document, content }: Pane,
  offset: number | undefined,
  wanted: string,
): Answer {
  const index = document.markers.all.findIndex(({ position }) => position === offset);
  if (index < 0) {
    throw new NoMatch(`${content.name} has no marker ${wanted}; see 'jed markers list'`);
  }
  const row = markerRows(document)[index];
  return answer(row, [formatMarker(row)]);
}

const MARKERS = [
  action({
    name: "markers add",
    aliases: ["add-marker"],
    operands: { at: POS },
    summary: "Set a marker, which follows its line through edits",
    example: "12 --shortcut a app.py",
    flags: { shortcut: option(text("CHAR"), "Name it, for use as @CHAR") },
    caret: "ignores",
    methods: ["buffer.addMarker"],
    run: ({ buffer, places, args }) =>
      buffer.addMarker(args.shortcut ?? null, places.offset(args.at)),
  }),
  query({
    name: "markers list",
    aliases: ["get-markers"],
    summary: "List the markers, as SHORTCUT LINE:COLUMN:text",
    example: "app.py",
    caret: "ignores",
    methods: ["buffer.getMarkers", "marker.getPosition", "marker.getShortcut"],
    run({ pane }) {
      const rows = markerRows(pane.document);
      return answer(rows, rows.map(formatMarker));
    },
  }),
  action({
    name: "markers goto",
    operands: { shortcut: text("SHORTCUT") },
    summary: "Move the caret to a marker",
    example: "a app.py",
    caret: "places",
    selects: true,
    run: ({ textArea, places, args }) =>
      textArea.setCaretPosition(places.markerOffset(args.shortcut.replace(/^@(?=.)/, ""))),
  }),
  action({
    name: "markers remove",
    aliases: ["remove-marker"],
    operands: { address: LINES },
    summary: "Remove the markers on some lines",
    example: "@a app.py",
    caret: "ignores",
    methods: ["buffer.removeMarker"],
    run({ pane, places, args }) {
      for (const lines of places.lines(args.address)) {
        pane.document.markers.remove(...spanOfLines(pane.text, lines));
      }
    },
  }),
  action({
    name: "markers clear",
    aliases: ["remove-all-markers"],
    summary: "Remove every marker",
    example: "app.py",
    caret: "ignores",
    methods: ["buffer.removeAllMarkers"],
    run: ({ buffer }) => buffer.removeAllMarkers(),
  }),
  query({
    name: "get-marker",
    operands: { shortcut: text("SHORTCUT") },
    summary: "Print the marker with a shortcut",
    example: "a app.py",
    caret: "ignores",
    methods: ["buffer.getMarker"],
    run: ({ pane, buffer, args: { shortcut } }) =>
      oneMarker(pane, buffer.getMarker(shortcut)?.getPosition(), shortcut),
  }),
  query({
    name: "get-marker-at-line",
    operands: { line: LINE },
    summary: "Print the first marker on a line",
    example: "12 app.py",
    caret: "ignores",
    methods: ["buffer.getMarkerAtLine"],
    run({ pane, buffer, places, args }) {
      const line = places.line(args.line);
      return oneMarker(pane, buffer.getMarkerAtLine(line)?.getPosition(), `on line ${line + 1}`);
    },
  }),
];

export default { markers: MARKERS };
