// The saves that a macro asks for in files other than the one at hand, held back until the call ends.
import type { Text } from "../../buffer/text.ts";
import { OpenFile } from "../../editor/open_file.ts";
import { readLike } from "../../editor/reading.ts";
import { memorySource } from "../../io/source.ts";
import { concatBytes } from "../../io/system.ts";
import type { Checkout } from "../../session/checkout.ts";
import type { HeldSave } from "./job.ts";

interface Held extends HeldSave {
  /** At the moment that it was saved. */
  readonly text: Text;
}

export class HeldSaves {
  /** By real path. */
  readonly #held = new Map<string, Held>();

  /** Holds the saves of a macro that is about to run. */
  watch({ view: { editor }, file: own }: Checkout): void {
    // What was saved while it ran on an earlier file is not on the disk yet, so it stays open.
    for (const [path, { file }] of this.#held) {
      if (path !== own.realPath) editor.addBuffer(null, file);
    }

    editor.onOpen = (file) => this.#defer(file);
    editor.workspace.deferCopy = (file, path, rename) => this.#holdCopy(file, path, rename);
  }

  /** Each with its buffer at the text that was saved. */
  *[Symbol.iterator](): Generator<HeldSave> {
    for (const held of this.#held.values()) {
      held.file.document.text = held.text;
      yield held;
    }
  }

  #defer(file: OpenFile): void {
    if (!file.path) return;
    file.deferSave = () => {
      const model = this.#held.get(file.realPath!)?.model;
      this.#held.set(file.realPath!, { file, model, text: file.document.text.copy() });
    };
  }

  #holdCopy(source: OpenFile, path: string, rename: boolean): void {
    const file = new OpenFile(source.workspace, path);
    file.load();
    this.#defer(file);

    // The source may be closed before the copy is written.
    const { text: original } = source.document;
    const text = readLike(original, memorySource(concatBytes(original.bytes())), file.name);
    file.document.text = text.copy();
    const model = source.disk ? source.path! : undefined;
    this.#held.set(file.realPath!, { file, model, text });
    if (!rename) return;

    source.path = path;
    source.disk = file.disk;
    source.document.markSaved();
    if (!source.deferSave) this.#defer(source);
  }
}
