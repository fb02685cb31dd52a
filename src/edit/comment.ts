// Commenting lines out and back in, byte for byte.
import { Batches } from "../buffer/batches.ts";
import type { Pane } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { CommentReader } from "./comment_reader.ts";
import { syntaxFor } from "./comment_style.ts";
import { Commenter } from "./commenter.ts";
import { Uncommenter } from "./uncommenter.ts";

type Job = (reader: CommentReader, batches: Batches, groups: readonly Span[]) => void;

/** Runs a job on the selected lines, as one undo step. */
function run(pane: Pane, token: string | undefined, job: Job): void {
  const { content, document } = pane;
  const syntax = syntaxFor(content, token);
  const groups = pane.lineGroups();
  document.allOrNothing(() =>
    syntax.holdDuring(() => {
      const batches = new Batches(document, syntax.text);
      const reader = new CommentReader(content, syntax);
      job(reader, batches, reader.joined(groups));
      batches.flush();
    })
  );
}

const addMarks: Job = (reader, batches, groups) => new Commenter(reader, batches).comment(groups);

const removeMarks: Job = (reader, batches, groups) =>
  new Uncommenter(reader, batches).uncomment(groups);

export function comment(pane: Pane, token?: string): void {
  run(pane, token, addMarks);
}

export function uncomment(pane: Pane, token?: string): void {
  run(pane, token, removeMarks);
}

export function toggleComment(pane: Pane, token?: string): void {
  run(pane, token, (reader, batches, groups) => {
    const areComments = groups.every((group) => reader.areComments(group));
    (areComments ? removeMarks : addMarks)(reader, batches, groups);
  });
}
