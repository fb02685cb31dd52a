// Searching and replacing through a set of files, open or not.
import { NotTextError } from "../buffer/load.ts";
import { asJedError, badState } from "../errors.ts";
import { followLinks } from "../io/paths.ts";
import type { Buffer } from "./buffer.ts";
import { DirectoryListSet, type SearchFileSet } from "./file_sets.ts";
import type { JEdit } from "./jedit.ts";
import type { OpenFile } from "./open_file.ts";
import type { View } from "./view.ts";

/** A file of a set. One that is not open is only read, and becomes a buffer if `open` is called. */
export interface Visited {
  readonly file: OpenFile;
  readonly wasOpen: boolean;
  open(): Buffer;
}

function readMember(editor: JEdit, path: string, set: SearchFileSet): OpenFile | null {
  try {
    const file = editor.readFile(path);
    if (!file.disk) throw badState(`there is no file ${file.name} to search`);
    return file;
  } catch (error) {
    if (error instanceof NotTextError && set instanceof DirectoryListSet) return null;
    throw error;
  }
}

/** The files at some paths of a set, each once, however many names it has. */
export function* visit(
  view: View,
  set: SearchFileSet,
  paths: readonly string[] = set.getFiles(view),
): Generator<Visited> {
  const { editor } = view;
  const byKey = ({ file }: Buffer): string => file.realPath ?? file.title;
  const open = new Map(editor.getBuffers().map((buffer) => [byKey(buffer), buffer]));
  const seen = new Set<string>();

  for (const path of paths) {
    const key = open.has(path) ? path : followLinks(path);
    if (seen.has(key)) continue;
    seen.add(key);

    const buffer = open.get(key) ?? editor.reopen(key);
    const file = buffer?.file ?? readMember(editor, path, set);
    if (file) {
      yield {
        file,
        wasOpen: Boolean(buffer),
        open: () => buffer ?? editor.addBuffer(null, file),
      };
    }
  }
}

/** Makes one edit in each file, or throws and makes none. Returns those where `edit` gave true. */
export function editAll(files: Iterable<Visited>, edit: (file: OpenFile) => boolean): Visited[] {
  const edited = new Map<Visited, () => void>();
  const editOne = ({ file }: Visited): boolean => {
    try {
      return edit(file);
    } catch (error) {
      throw asJedError(error, `${file.name}: `);
    }
  };

  try {
    for (const one of files) {
      const takeBack = one.file.document.checkpoint();
      if (editOne(one)) edited.set(one, takeBack);
      else if (!one.wasOpen) one.file.close();
    }
  } catch (error) {
    for (const [{ file, wasOpen }, takeBack] of edited) {
      if (wasOpen) takeBack();
      else file.close();
    }
    throw error;
  }
  return [...edited.keys()];
}
