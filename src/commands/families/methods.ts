// The rest of the API's methods. An OFFSET counts from 0 in UTF-16 units, as in the library.
import { kebabCase } from "../../editor/actions.ts";
import { linesIn } from "../../editor/places.ts";
import { miss } from "../../errors.ts";
import { resolveLine } from "../address.ts";
import {
  type Answer,
  answer,
  type BufferCommand,
  type CaretUse,
  type Command,
  type Context,
  wholeNumber,
} from "../command.ts";
import { parseSwitch } from "./props.ts";
import { describeSelections } from "./read.ts";

const SAMPLES: Record<string, string> = {
  LINE: "12",
  OFFSET: "4",
  END: "9",
  LENGTH: "5",
  NAME: "python",
  "true|false": "true",
};

/** `signature` is the method and the names of its operands. */
function command(
  kind: BufferCommand["kind"],
  signature: string,
  summary: string,
  caret: CaretUse,
  run: BufferCommand["run"],
): Command {
  const [method, ...operands] = signature.split(" ");
  const example = [...operands.map((name) => SAMPLES[name]), "app.py"].join(" ");
  return {
    kind,
    name: kebabCase(method.split(".")[1]),
    operands,
    summary,
    example,
    caret,
    methods: [method],
    run,
  };
}

const fact = (
  signature: string,
  summary: string,
  get: (context: Context) => unknown,
  caret: CaretUse = "ignores",
): Command => command("query", signature, summary, caret, (context) => answer(get(context)));

const act = (
  signature: string,
  summary: string,
  caret: CaretUse,
  run: (context: Context) => void,
): Command => command("action", signature, summary, caret, run);

const line = ({ pane, operands }: Context): number => resolveLine(pane, operands[0]);
const number = ({ operands }: Context, index = 0): number =>
  wholeNumber(operands[index], "an offset or length");

function selectionAtOffset(context: Context): Answer {
  const selection = context.textArea.getSelectionAtOffset(number(context));
  if (!selection) throw miss(`no selection holds offset ${number(context)}; see 'jed selections'`);
  return describeSelections(context.pane, [selection]);
}

const METHODS: Command[] = [
  fact("buffer.getName", "Print the file's name", (c) => c.buffer.getName()),
  {
    ...fact("buffer.getPath", "Print the file's path", (c) => c.buffer.getPath()),
    aliases: ["get-file", "get-buffer"],
    methods: ["buffer.getPath", "buffer.getFile", "jEdit.getBuffer"],
  },
  fact(
    "buffer.isNewFile",
    "Print whether no file holds the buffer yet",
    (c) => c.buffer.isNewFile(),
  ),
  fact("buffer.isDirty", "Print whether there are unsaved edits", (c) => c.buffer.isDirty()),
  fact(
    "buffer.isReadOnly",
    "Print whether the file may not be written",
    (c) => c.buffer.isReadOnly(),
  ),
  fact("buffer.isUntitled", "Print whether the buffer has no path", (c) => c.buffer.isUntitled()),
  fact("buffer.getMode", "Print the buffer's mode", (c) => c.buffer.getMode().getName()),
  act(
    "buffer.setMode NAME",
    "Set the buffer's mode",
    "ignores",
    (c) => c.buffer.setMode(c.operands[0]),
  ),
  fact(
    "buffer.getIndentSize",
    "Print the columns in a level of indentation",
    (c) => c.buffer.getIndentSize(),
  ),
  fact("buffer.getTabSize", "Print the distance between tab stops", (c) => c.buffer.getTabSize()),
  fact("buffer.getLength", "Print the length in UTF-16 units", (c) => c.buffer.getLength()),
  fact(
    "buffer.getLineCount",
    "Print the number of lines; a final newline begins none",
    (c) => linesIn(c.pane.text),
  ),
  fact("buffer.getLineText LINE", "Print a line", (c) => c.buffer.getLineText(line(c))),
  fact(
    "buffer.getLineLength LINE",
    "Print a line's length",
    (c) => c.buffer.getLineLength(line(c)),
  ),
  fact(
    "buffer.getLineStartOffset LINE",
    "Print the offset where a line starts",
    (c) => c.buffer.getLineStartOffset(line(c)),
  ),
  fact(
    "buffer.getLineEndOffset LINE",
    "Print the offset after a line's newline",
    (c) => c.buffer.getLineEndOffset(line(c)),
  ),
  fact(
    "buffer.getLineOfOffset OFFSET",
    "Print the line that holds an offset",
    (c) => c.buffer.getLineOfOffset(number(c)) + 1,
  ),
  fact(
    "buffer.getText OFFSET LENGTH",
    "Print the text at an offset",
    (c) => c.buffer.getText(number(c), number(c, 1)),
  ),
  act(
    "buffer.remove OFFSET LENGTH",
    "Remove the text at an offset",
    "ignores",
    (c) => c.buffer.remove(number(c), number(c, 1)),
  ),
  fact(
    "textArea.getCaretPosition",
    "Print the caret's offset",
    (c) => c.textArea.getCaretPosition(),
    "uses",
  ),
  fact(
    "textArea.getCaretLine",
    "Print the caret's line",
    (c) => c.textArea.getCaretLine() + 1,
    "uses",
  ),
  act(
    "textArea.setCaretPosition OFFSET",
    "Move the caret to an offset, and select nothing",
    "places",
    (c) => c.textArea.setCaretPosition(number(c)),
  ),
  act(
    "textArea.moveCaretPosition OFFSET",
    "Move the caret to an offset, and keep the selections",
    "places",
    (c) => c.textArea.moveCaretPosition(number(c)),
  ),
  fact(
    "textArea.getSelectionCount",
    "Print how many selections there are",
    (c) => c.textArea.getSelectionCount(),
    "uses",
  ),
  fact(
    "textArea.getSelectedLines",
    "Print the number of each selected line",
    (c) => c.textArea.getSelectedLines().map((one) => one + 1),
    "uses",
  ),
  command(
    "query",
    "textArea.getSelectionAtOffset OFFSET",
    "Print the selection that holds an offset",
    "uses",
    selectionAtOffset,
  ),
  act(
    "textArea.extendSelection OFFSET END",
    "Move the edge of the selection at one offset to another",
    "uses",
    (c) => c.textArea.extendSelection(number(c), number(c, 1)),
  ),
  act(
    "textArea.removeFromSelection OFFSET",
    "Drop the selection that holds an offset",
    "uses",
    (c) => c.textArea.removeFromSelection(number(c)),
  ),
  act(
    "textArea.setMultipleSelectionEnabled true|false",
    "Make new selections keep the earlier ones, as --add does",
    "ignores",
    (c) => c.textArea.setMultipleSelectionEnabled(parseSwitch(c.operands[0])),
  ),
  act(
    "textArea.setOverwriteEnabled true|false",
    "Make type replace the characters after the caret",
    "ignores",
    (c) => c.textArea.setOverwriteEnabled(parseSwitch(c.operands[0])),
  ),
  fact(
    "textArea.isOverwriteEnabled",
    "Print whether type replaces characters",
    (c) => c.textArea.isOverwriteEnabled(),
  ),
];

export default { methods: METHODS };
