import { fullForce, isChangedOnDisk, needsSaving, saveTo } from "../../editor/saving.ts";
import { linesIn, placeOf } from "../../editor/places.ts";
import { badInput, badState } from "../../errors.ts";
import { warn } from "../../io/terminal.ts";
import { findTarget, type Target } from "../../session/target.ts";
import { selectLines } from "../address.ts";
import {
  ACTION_FLAGS,
  answer,
  ANSWER_FLAG,
  type Call,
  type Command,
  type Context,
  JSON_FLAG,
  OUTPUT_FLAGS,
  READING_FLAGS,
} from "../command.ts";
import { checkOut, deliver, isPreview } from "../perform.ts";

const stored = () => import("../stored_buffers.ts");

async function open(call: Call, target: Target, create: boolean): Promise<void> {
  const { args, store } = call;
  const lines = args.value("lines");
  using checkout = checkOut(call, { create }, target);
  const { file, view } = checkout;
  const textArea = view.getTextArea();
  if (file.document.isDirty) {
    warn(`${file.name} has unsaved edits, which are kept; 'jed reload --force' discards them`);
  }
  textArea.setCaretPosition(0);
  if (lines !== undefined) selectLines(textArea.pane, lines);
  checkout.caretState = lines === undefined ? "initial" : "placed";
  if (target.kind === "stored" && !isPreview(args)) store.current = target.name;
  await deliver(checkout, args);
}

async function save(call: Call, as: string | undefined): Promise<void> {
  const { args } = call;
  const force = args.has("force");
  const copy = args.value("copy");
  if (as === "" || copy === "") throw badInput("the path to save to is empty");
  using checkout = checkOut(call, { toSave: true, destination: as ?? copy });
  if (copy !== undefined) saveTo(checkout.file, copy, { rename: false, replace: force, force });
  else if (as !== undefined) await checkout.saveAs(as, force);
  else await checkout.save(fullForce(force));
}

function refuseFileWithAll({ args }: Call): void {
  if (args.files.length > 0) throw badInput("--all takes no FILE");
}

function status({ buffer, pane, view }: Context): Record<string, unknown> {
  const { file } = buffer;
  const { text, history, markers } = file.document;
  return {
    path: buffer.getPath(),
    mode: buffer.getMode().getName(),
    encoding: buffer.getStringProperty("encoding"),
    bom: text.format.hasMark,
    lineSeparator:
      { "\n": "lf", "\r\n": "crlf", "\r": "cr" }[buffer.getStringProperty("lineSeparator")!],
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

const FILES: Command[] = [
  {
    kind: "editor",
    name: "open",
    aliases: ["open-file"],
    operands: ["FILE"],
    summary: "Make a file the one that commands in this directory work on",
    details:
      "The caret goes to the start and the selection is cleared. Markers and unsaved edits stay.",
    example: "app.py",
    flags: { create: { summary: "Begin a new file if there is none" }, ...ACTION_FLAGS },
    methods: ["jEdit.openFile"],
    run: (call) => open(call, findTarget(call.operands[0], call.store), call.args.has("create")),
  },
  {
    kind: "editor",
    name: "new",
    aliases: ["new-file"],
    summary: "Begin an untitled buffer",
    example: "| jed insert hello | jed save --as hello.txt",
    flags: ACTION_FLAGS,
    methods: ["jEdit.newFile"],
    run: async (call) =>
      open(call, { kind: "stored", name: (await stored()).freeTitle(call.store) }, true),
  },
  {
    kind: "editor",
    name: "save",
    files: "one",
    summary: "Write the buffer to its file",
    example: "app.py",
    flags: {
      as: { value: "PATH", summary: "Save here, and make it the buffer's file" },
      copy: { value: "PATH", summary: "Save a copy here" },
      all: { summary: "Save every stored buffer that has unsaved edits" },
      force: { summary: "Replace a file that has changed, is read-only or already exists" },
      quiet: OUTPUT_FLAGS.quiet,
      ...READING_FLAGS,
    },
    methods: ["buffer.save", "jEdit.saveAllBuffers --all"],
    async run(call) {
      if (call.args.oneOf("as", "copy", "all") !== "all") return save(call, call.args.value("as"));
      refuseFileWithAll(call);
      await (await stored()).saveAll(call);
    },
  },
  {
    kind: "editor",
    name: "save-as",
    files: "one",
    summary: "Ask for a path, and save there",
    example: "app.py --answer new.py",
    flags: { ...ANSWER_FLAG, force: { summary: "Replace a file that exists" } },
    methods: ["buffer.saveAs"],
    run: (call) => save(call, call.jEdit.workspace.dialogs.input("Save as:") ?? ""),
  },
  {
    kind: "editor",
    name: "reload",
    files: "one",
    summary: "Read the file again",
    example: "--force app.py",
    flags: { ...ACTION_FLAGS, force: { summary: "Discard unsaved edits" } },
    methods: ["buffer.reload"],
    async run(call) {
      const { args } = call;
      const force = args.has("force");
      const lines = args.value("lines");
      using checkout = checkOut(call, { discard: force && !isPreview(args), encoding: undefined });
      const { view, file } = checkout;
      const encoding = args.value("encoding");
      if (file.document.isDirty && !force) {
        throw badState(`${file.name} has unsaved edits; save them, or pass --force`);
      }
      if (encoding) file.byHand.set("encoding", encoding);
      view.getBuffer().reload(view, true);
      if (lines !== undefined) selectLines(view.getTextArea().pane, lines);
      if (checkout.caretState === "stale") checkout.caretState = "placed";
      await deliver(checkout, args);
    },
  },
  {
    kind: "editor",
    name: "close",
    aliases: ["close-buffer"],
    files: "one",
    summary: "Forget a buffer's session",
    example: "app.py",
    flags: {
      force: { summary: "Discard unsaved edits" },
      all: { summary: "Close every stored buffer" },
      quiet: OUTPUT_FLAGS.quiet,
    },
    methods: ["jEdit.closeBuffer", "jEdit.closeAllBuffers --all"],
    async run(call) {
      const { args, store } = call;
      const { close, closeAll } = await stored();
      if (!args.has("all")) {
        return close(store, findTarget(args.files[0], store), args.has("force"));
      }
      refuseFileWithAll(call);
      closeAll(store, args.has("force"));
    },
  },
  {
    kind: "editor",
    name: "buffers",
    aliases: ["get-buffers"],
    summary: "List the stored buffers, with * before those that have unsaved edits",
    example: "--json",
    flags: JSON_FLAG,
    methods: ["jEdit.getBuffers"],
    async run({ store }) {
      const rows = (await stored()).listBuffers(store);
      return answer(rows, rows.map(({ path, dirty }) => `${dirty ? "*" : " "} ${path}`));
    },
  },
  {
    kind: "query",
    name: "status",
    aliases: ["get-status"],
    summary: "Describe the buffer",
    example: "app.py",
    caret: "ignores",
    methods: ["view.getStatus"],
    run(context) {
      const facts = status(context);
      const { line, column } = placeOf(context.pane.text, context.pane.caret);
      const shown = Object.entries({ ...facts, caret: `${line}:${column}` }).filter(([, value]) =>
        value !== null
      );
      return answer(facts, shown.map(([name, value]) => `${name}: ${value}`));
    },
  },
  {
    kind: "editor",
    name: "exit",
    summary: "Close every buffer, and drop temporary properties",
    example: "",
    flags: { force: { summary: "Discard unsaved edits" } },
    methods: ["jEdit.exit"],
    async run({ jEdit, store, args }) {
      (await stored()).closeAll(store, args.has("force"));
      jEdit.exit(null, true);
    },
  },
];

export default { files: FILES };
