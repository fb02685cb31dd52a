import { createEditor, Selection } from "../../mod.ts";
import { OpenFile } from "../../src/editor/open_file.ts";
import { comment, toggleComment, uncomment } from "../../src/edit/comment.ts";
import { Pane } from "../../src/selection/pane.ts";

const { workspace } = createEditor({ settings: null });
const ACTIONS = { comment, uncomment, toggle: toggleComment };

/** Runs an action on lines such as "2,4-5" of a text that has a file's name, with no file. */
export function act(action, name, text, lines, token = undefined) {
  const file = new OpenFile(workspace, `/nowhere/${name}`);
  const notes = [];
  file.note = (note) => notes.push(note);
  file.document.replace(0, 0, text);
  file.redetect();

  const pane = new Pane(file);
  pane.selectAll(
    lines.split(",").map((span) => {
      const [first, last = first] = span.split("-").map(Number);
      const selection = new Selection.Range(
        pane.text.lineStart(first - 1),
        pane.text.lineEnd(last - 1),
      );
      return Object.assign(selection, { isLines: true });
    }),
  );

  let refusal = null;
  try {
    ACTIONS[action](pane, token);
  } catch (error) {
    if (error.exitCode !== 2) throw error;
    refusal = error.message;
  }
  return { text: pane.text.slice(0), notes, refusal, mode: file.mode.getName() };
}
