import { linesIn, placeOf } from "../../editor/places.ts";
import { fullForce, isChangedOnDisk, needsSaving, saveToAsync } from "../../editor/saving.ts";
import { badInput, badState } from "../../errors.ts";
import { warn } from "../../io/terminal.ts";
import { Checkout } from "../../session/checkout.ts";
import {
  close,
  closeAll,
  freeTitle,
  listBuffers,
  saveAll,
  saveTogether,
} from "../../session/stored_buffers.ts";
import type { Target } from "../../session/target.ts";
import type { Call } from "../call.ts";
import { type Context, editorCommand, query } from "../command.ts";
import type { Plan } from "../jobs/job.ts";
import { selectLines } from "../jobs/step.ts";
import { answer } from "../outcome.ts";
import { option, text, toggle } from "../parameters.ts";
import {
  ANSWER_FLAG,
  isPreview,
  JSON_FLAG,
  LINES_FLAG,
  OUTPUT_FLAGS,
  QUIET_FLAG,
  READING_FLAGS,
  type SharedArgs,
} from "../shared_flags.ts";

const OPENING_FLAGS = { ...LINES_FLAG, ...OUTPUT_FLAGS, ...READING_FLAGS };
const DISCARD_FLAG = { force: toggle("Discard unsaved edits") };

function open(target: Target, create: boolean, args: SharedArgs, { store }: Call): Plan {
  async function run(checkout: Checkout): Promise<void> {
    const { file, view } = checkout;
    if (file.document.isDirty) {
      warn(`${file.name} has unsaved edits, which are kept; 'jed reload --force' discards them`);
    }

    view.getTextArea().setCaretPosition(0);
    checkout.caretState = "initial";
    checkout.leftovers.forgetSelection();
    await selectLines(checkout, args);
    if (target.kind === "stored" && !isPreview(args)) store.current = target.name;
  }
  return { args, target, opening: { create }, job: { run } };
}

function reload(args: SharedArgs, call: Call): Plan {
  async function run(checkout: Checkout): Promise<void> {
    const { view, file } = checkout;
    if (file.document.isDirty && !args.force) {
      throw badState(`${file.name} has unsaved edits; save them, or pass --force`);
    }

    if (args.encoding) file.byHand.set("encoding", args.encoding);
    view.getBuffer().reload(view, true);
    if (args.encoding) checkout.setByFlag("encoding", args.encoding);
    if (checkout.caretState === "stale") checkout.caretState = "placed";
    checkout.leftovers.setEdits(false);
    await selectLines(checkout, args);
  }
  const opening = { discard: args.force && !isPreview(args), encoding: undefined };
  return { args, target: call.findTarget(args.files[0]), opening, job: { run } };
}

function targetsOf(files: readonly string[], call: Call): Target[] {
  if (files.length > 1 && files.includes("-")) throw badInput("- must be the only FILE");
  return files.length > 0 ? files.map((file) => call.findTarget(file)) : [call.findTarget()];
}

function noteNothingStored({ store, notes }: Call): void {
  if (!store.isFresh) return;
  notes.add("--fresh and JED_FRESH keep no edits to save; add -w to the edit, or pipe it to save");
}

async function save(
  { files, force, encoding, mode }: SharedArgs,
  { as, copy }: { as?: string; copy?: string },
  call: Call,
): Promise<void> {
  if (as === "" || copy === "") throw badInput("the path to save to is empty");
  const destination = as ?? copy;
  if (!destination && files.length > 0 && files[0] !== "-") noteNothingStored(call);

  const options = { toSave: true, destination, encoding, mode };
  if (files.length > 1) {
    if (destination) throw badInput("--as and --copy take one FILE");
    return await saveTogether(call.jEdit, call.store, targetsOf(files, call), {
      ...options,
      force,
    });
  }

  using checkout = new Checkout(call.jEdit, call.store, call.findTarget(files[0]), options);

  if (copy) await saveToAsync(checkout.file, copy, { rename: false, replace: force, force });
  else if (as) await checkout.saveAs(as, force);
  else await checkout.save(fullForce(force));
}

function refuseFileWithAll({ files }: SharedArgs): void {
  if (files.length > 0) throw badInput("--all takes no FILE");
}

function status({ buffer, pane, view }: Context): Record<string, unknown> {
  const { file } = buffer;
  const { text, history, markers } = file.document;
  const lineSeparator = buffer.getStringProperty("lineSeparator")!;
  return {
    path: buffer.getPath(),
    mode: buffer.getMode().getName(),
    encoding: buffer.getStringProperty("encoding"),
    bom: text.format.hasMark,
    lineSeparator: { "\n": "lf", "\r\n": "crlf", "\r": "cr" }[lineSeparator],
    lines: linesIn(text),
    dirty: needsSaving(file),
    changedOnDisk: isChangedOnDisk(file),
    readOnly: buffer.isReadOnly(),
    caret: placeOf(text, pane.caret),
    selections: pane.selections.size,
    markers: markers.size,
    undo: history.undo.length,
    redo: history.redo.length,
    message: view.getStatus().getMessage(),
  };
}

const FILES = [
  editorCommand({
    name: "open",
    aliases: ["open-file"],
    operands: { file: text("FILE") },
    summary: "Make a file the one that commands in this directory work on",
    details:
      "The caret goes to the start and the selection is cleared. Markers and unsaved edits stay.",
    example: "app.py",
    flags: { create: toggle("Begin a new file if there is none"), ...OPENING_FLAGS },
    methods: ["jEdit.openFile"],
    run: (args, call) => open(call.findTarget(args.file), args.create, args, call),
  }),
  editorCommand({
    name: "new",
    aliases: ["new-file"],
    summary: "Begin an untitled buffer",
    example: "| jed insert hello | jed save --as hello.txt",
    flags: OPENING_FLAGS,
    methods: ["jEdit.newFile"],
    run: (args, call) => open({ kind: "stored", name: freeTitle(call.store) }, true, args, call),
  }),
  editorCommand({
    name: "save",
    files: "many",
    summary: "Write the buffer to its file",
    example: "app.py",
    flags: {
      as: option(text("PATH"), "Save here, and make it the buffer's file"),
      copy: option(text("PATH"), "Save a copy here"),
      all: toggle("Save every stored buffer that has unsaved edits"),
      force: toggle("Replace a file that has changed, is read-only or already exists"),
      ...QUIET_FLAG,
      ...READING_FLAGS,
    },
    exclusive: ["as", "copy", "all"],
    methods: ["buffer.save", "jEdit.saveAllBuffers --all"],
    run(args, call) {
      if (!args.all) return save(args, args, call);
      refuseFileWithAll(args);
      noteNothingStored(call);
      return saveAll(call.jEdit, call.store, args.force);
    },
  }),
  editorCommand({
    name: "save-as",
    files: "one",
    summary: "Ask for a path, and save there",
    example: "app.py --answer new.py",
    flags: { ...ANSWER_FLAG, force: toggle("Replace a file that exists") },
    methods: ["buffer.saveAs"],
    run(args, call) {
      const as = call.jEdit.workspace.dialogs.input("Save as:") ?? "";
      return save(args, { as }, call);
    },
  }),
  editorCommand({
    name: "reload",
    files: "one",
    summary: "Read the file again",
    example: "--force app.py",
    flags: { ...OPENING_FLAGS, ...DISCARD_FLAG },
    methods: ["buffer.reload"],
    run: reload,
  }),
  editorCommand({
    name: "close",
    aliases: ["close-buffer"],
    files: "many",
    summary: "Forget a buffer's session",
    example: "app.py",
    flags: { ...DISCARD_FLAG, all: toggle("Close every stored buffer"), ...QUIET_FLAG },
    methods: ["jEdit.closeBuffer", "jEdit.closeAllBuffers --all"],
    run(args, call) {
      if (!args.all) return close(call.store, targetsOf(args.files, call), args.force);
      refuseFileWithAll(args);
      closeAll(call.store, args.force);
    },
  }),
  editorCommand({
    name: "buffers",
    aliases: ["get-buffers"],
    summary: "List the stored buffers, with * before those that have unsaved edits",
    example: "--json",
    flags: JSON_FLAG,
    methods: ["jEdit.getBuffers"],
    run(_args, { store }) {
      const rows = listBuffers(store);
      return answer(rows, rows.map(({ path, dirty }) => `${dirty ? "*" : " "} ${path}`));
    },
  }),
  query({
    name: "status",
    aliases: ["get-status"],
    summary: "Describe the buffer",
    example: "app.py",
    caret: "ignores",
    methods: ["view.getStatus"],
    run(context) {
      const facts = status(context);
      const { line, column } = placeOf(context.pane.text, context.pane.caret);
      const lines = Object.entries({ ...facts, caret: `${line}:${column}` })
        .filter(([, value]) => value !== null)
        .map(([name, value]) => `${name}: ${value}`);
      return answer(facts, lines);
    },
  }),
  editorCommand({
    name: "exit",
    summary: "Close every buffer, and drop temporary properties",
    example: "",
    flags: DISCARD_FLAG,
    methods: ["jEdit.exit"],
    run({ force }, { jEdit, store }) {
      closeAll(store, force);
      jEdit.exit(null, true);
    },
  }),
];

export default { files: FILES };
