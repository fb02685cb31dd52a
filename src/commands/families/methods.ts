// The rest of the API's methods. An OFFSET counts from 0 in UTF-16 units, as in the library.
import { kebabCase } from "../../editor/actions.ts";
import { linesIn } from "../../editor/places.ts";
import { miss } from "../../errors.ts";
import { LINE } from "../address/syntax.ts";
import { action, type Args, type CaretUse, type Context, query } from "../command.ts";
import { answer } from "../outcome.ts";
import { type Operands, text, wholeNumber } from "../parameters.ts";
import { SWITCH } from "./props.ts";
import { describeSelections } from "./read.ts";

const SAMPLES: Record<string, string> = {
  LINE: "12",
  OFFSET: "4",
  END: "9",
  LENGTH: "5",
  NAME: "python",
  [SWITCH.name]: "true",
};

const AT_LINE = { line: LINE };
const AT_OFFSET = { offset: wholeNumber("OFFSET") };
const AT_SPAN = { ...AT_OFFSET, length: wholeNumber("LENGTH") };
const ON_OR_OFF = { isOn: SWITCH };

/** The record of the command that is named after a method. */
function named<O extends Operands>(method: string, operands: O, summary: string, caret: CaretUse) {
  const samples = Object.values(operands).map(({ name }) => SAMPLES[name]);
  const example = [...samples, "app.py"].join(" ");
  const name = kebabCase(method.split(".")[1]);
  return { name, operands, summary, example, caret, methods: [method] };
}

function fact<O extends Operands>(
  method: string,
  operands: O,
  summary: string,
  get: (context: Context<Args<O>>) => unknown,
  caret: CaretUse = "ignores",
) {
  const run = (context: Context<Args<O>>) => answer(get(context));
  return query({ ...named(method, operands, summary, caret), run });
}

function act<O extends Operands>(
  method: string,
  operands: O,
  summary: string,
  caret: CaretUse,
  run: (context: Context<Args<O>>) => void,
) {
  return action({ ...named(method, operands, summary, caret), run });
}

const OF_BUFFER = [
  fact("buffer.getName", {}, "Print the file's name", ({ buffer }) => buffer.getName()),
  {
    ...fact("buffer.getPath", {}, "Print the file's path", ({ buffer }) => buffer.getPath()),
    aliases: ["get-file", "get-buffer"],
    methods: ["buffer.getPath", "buffer.getFile", "jEdit.getBuffer"],
  },
  fact(
    "buffer.isNewFile",
    {},
    "Print whether no file holds the buffer yet",
    ({ buffer }) => buffer.isNewFile(),
  ),
  fact(
    "buffer.isDirty",
    {},
    "Print whether there are unsaved edits",
    ({ buffer }) => buffer.isDirty(),
  ),
  fact(
    "buffer.isReadOnly",
    {},
    "Print whether the file may not be written",
    ({ buffer }) => buffer.isReadOnly(),
  ),
  fact(
    "buffer.isUntitled",
    {},
    "Print whether the buffer has no path",
    ({ buffer }) => buffer.isUntitled(),
  ),
  fact("buffer.getMode", {}, "Print the buffer's mode", ({ buffer }) => buffer.getMode().getName()),
  act(
    "buffer.setMode",
    { name: text("NAME") },
    "Set the buffer's mode",
    "ignores",
    ({ buffer, args }) => buffer.setMode(args.name),
  ),
  fact(
    "buffer.getIndentSize",
    {},
    "Print the columns in a level of indentation",
    ({ buffer }) => buffer.getIndentSize(),
  ),
  fact(
    "buffer.getTabSize",
    {},
    "Print the distance between tab stops",
    ({ buffer }) => buffer.getTabSize(),
  ),
  fact(
    "buffer.getLength",
    {},
    "Print the length in UTF-16 units",
    ({ buffer }) => buffer.getLength(),
  ),
  fact(
    "buffer.getLineCount",
    {},
    "Print the number of lines; a final newline begins none",
    ({ pane }) => linesIn(pane.text),
  ),
  fact(
    "buffer.getLineText",
    AT_LINE,
    "Print a line",
    ({ buffer, places, args }) => buffer.getLineText(places.line(args.line)),
  ),
  fact(
    "buffer.getLineLength",
    AT_LINE,
    "Print a line's length",
    ({ buffer, places, args }) => buffer.getLineLength(places.line(args.line)),
  ),
  fact(
    "buffer.getLineStartOffset",
    AT_LINE,
    "Print the offset where a line starts",
    ({ buffer, places, args }) => buffer.getLineStartOffset(places.line(args.line)),
  ),
  fact(
    "buffer.getLineEndOffset",
    AT_LINE,
    "Print the offset after a line's newline",
    ({ buffer, places, args }) => buffer.getLineEndOffset(places.line(args.line)),
  ),
  fact(
    "buffer.getLineOfOffset",
    AT_OFFSET,
    "Print the line that holds an offset",
    ({ buffer, args }) => buffer.getLineOfOffset(args.offset) + 1,
  ),
  fact(
    "buffer.getText",
    AT_SPAN,
    "Print the text at an offset",
    ({ buffer, args }) => buffer.getText(args.offset, args.length),
  ),
  act(
    "buffer.remove",
    AT_SPAN,
    "Remove the text at an offset",
    "ignores",
    ({ buffer, args }) => buffer.remove(args.offset, args.length),
  ),
];

const OF_TEXT_AREA = [
  fact(
    "textArea.getCaretPosition",
    {},
    "Print the caret's offset",
    ({ textArea }) => textArea.getCaretPosition(),
    "uses",
  ),
  fact(
    "textArea.getCaretLine",
    {},
    "Print the caret's line",
    ({ textArea }) => textArea.getCaretLine() + 1,
    "uses",
  ),
  act(
    "textArea.setCaretPosition",
    AT_OFFSET,
    "Move the caret to an offset, and select nothing",
    "places",
    ({ textArea, args }) => textArea.setCaretPosition(args.offset),
  ),
  act(
    "textArea.moveCaretPosition",
    AT_OFFSET,
    "Move the caret to an offset, and keep the selections",
    "places",
    ({ textArea, args }) => textArea.moveCaretPosition(args.offset),
  ),
  fact(
    "textArea.getSelectionCount",
    {},
    "Print how many selections there are",
    ({ textArea }) => textArea.getSelectionCount(),
    "uses",
  ),
  fact(
    "textArea.getSelectedLines",
    {},
    "Print the number of each selected line",
    ({ textArea }) => textArea.getSelectedLines().map((line) => line + 1),
    "uses",
  ),
  query({
    ...named(
      "textArea.getSelectionAtOffset",
      AT_OFFSET,
      "Print the selection that holds an offset",
      "uses",
    ),
    run({ textArea, pane, args: { offset } }) {
      const selection = textArea.getSelectionAtOffset(offset);
      if (!selection) throw miss(`no selection holds offset ${offset}; see 'jed selections'`);
      return describeSelections(pane, [selection]);
    },
  }),
  act(
    "textArea.extendSelection",
    { ...AT_OFFSET, end: wholeNumber("END") },
    "Move the edge of the selection at one offset to another",
    "uses",
    ({ textArea, args }) => textArea.extendSelection(args.offset, args.end),
  ),
  act(
    "textArea.removeFromSelection",
    AT_OFFSET,
    "Drop the selection that holds an offset",
    "uses",
    ({ textArea, args }) => textArea.removeFromSelection(args.offset),
  ),
  act(
    "textArea.setMultipleSelectionEnabled",
    ON_OR_OFF,
    "Make new selections keep the earlier ones, as --add does",
    "ignores",
    ({ textArea, args }) => textArea.setMultipleSelectionEnabled(args.isOn),
  ),
  act(
    "textArea.setOverwriteEnabled",
    ON_OR_OFF,
    "Make type replace the characters after the caret",
    "ignores",
    ({ textArea, args }) => textArea.setOverwriteEnabled(args.isOn),
  ),
  fact(
    "textArea.isOverwriteEnabled",
    {},
    "Print whether type replaces characters",
    ({ textArea }) => textArea.isOverwriteEnabled(),
  ),
];

export default { methods: [...OF_BUFFER, ...OF_TEXT_AREA] };
