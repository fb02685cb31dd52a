import { formatMarker, markerRows } from "../../editor/places.ts";
import { miss } from "../../errors.ts";
import { spanOfLines } from "../../selection/objects.ts";
import { resolveLine, resolveLines, resolvePosition } from "../address.ts";
import { type Answer, answer, type BufferCommand, type Context } from "../command.ts";

function oneMarker({ pane }: Context, offset: number | undefined, wanted: string): Answer {
  const { document } = pane;
  const row =
    markerRows(document)[document.markers.all.findIndex(({ position }) => position === offset)];
  if (!row) throw miss(`${pane.content.name} has no marker ${wanted}; see 'jed markers list'`);
  return answer(row, [formatMarker(row)]);
}

const MARKERS: BufferCommand[] = [
  {
    kind: "action",
    name: "markers add",
    aliases: ["add-marker"],
    operands: ["POS"],
    summary: "Set a marker, which follows its line through edits",
    example: "12 --shortcut a app.py",
    flags: { shortcut: { value: "CHAR", summary: "Name it, for use as @CHAR" } },
    caret: "ignores",
    methods: ["buffer.addMarker"],
    run: ({ buffer, pane, args, operands }) =>
      buffer.addMarker(args.value("shortcut") ?? null, resolvePosition(pane, operands[0])),
  },
  {
    kind: "query",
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
  },
  {
    kind: "action",
    name: "markers goto",
    operands: ["SHORTCUT"],
    summary: "Move the caret to a marker",
    example: "a app.py",
    caret: "places",
    run: ({ textArea, pane, operands: [name] }) =>
      textArea.setCaretPosition(resolvePosition(pane, `@${name.replace(/^@(?=.)/, "")}`)),
  },
  {
    kind: "action",
    name: "markers remove",
    aliases: ["remove-marker"],
    operands: ["LINES"],
    summary: "Remove the markers on some lines",
    example: "@a app.py",
    caret: "ignores",
    methods: ["buffer.removeMarker"],
    run({ pane, operands }) {
      for (const lines of resolveLines(pane, operands[0])) {
        pane.document.markers.remove(...spanOfLines(pane.text, lines));
      }
    },
  },
  {
    kind: "action",
    name: "markers clear",
    aliases: ["remove-all-markers"],
    summary: "Remove every marker",
    example: "app.py",
    caret: "ignores",
    methods: ["buffer.removeAllMarkers"],
    run: ({ buffer }) => buffer.removeAllMarkers(),
  },
  {
    kind: "query",
    name: "get-marker",
    operands: ["SHORTCUT"],
    summary: "Print the marker with a shortcut",
    example: "a app.py",
    caret: "ignores",
    methods: ["buffer.getMarker"],
    run: (context) =>
      oneMarker(
        context,
        context.buffer.getMarker(context.operands[0])?.getPosition(),
        context.operands[0],
      ),
  },
  {
    kind: "query",
    name: "get-marker-at-line",
    operands: ["LINE"],
    summary: "Print the first marker on a line",
    example: "12 app.py",
    caret: "ignores",
    methods: ["buffer.getMarkerAtLine"],
    run(context) {
      const line = resolveLine(context.pane, context.operands[0]);
      return oneMarker(
        context,
        context.buffer.getMarkerAtLine(line)?.getPosition(),
        `on line ${line + 1}`,
      );
    },
  },
];

export default { markers: MARKERS };
