// Bringing a session's text back, whatever has happened to its file since.
import { chunksOf } from "../buffer/chunk.ts";
import { loadText, type Reading } from "../buffer/load.ts";
import { Text } from "../buffer/text.ts";
import type { OpenFile } from "../editor/open_file.ts";
import type { View } from "../editor/view.ts";
import { badState, type JedError } from "../errors.ts";
import { codecNamed } from "../io/encodings.ts";
import { fingerprintOf } from "../io/fingerprint.ts";
import { type DiskState, memorySource, readFile, type Source } from "../io/source.ts";
import { checkProperty } from "../props/values.ts";
import { damaged, hasUnsavedEdits, type Provenance, type Session } from "./format.ts";
import { restoreEdits, restoreView, unpackFormat } from "./restore.ts";
import type { Store } from "./store.ts";

export const missingFile = (file: OpenFile): JedError =>
  badState(`there is no file ${file.name}; 'jed open --create' begins a new one`);

const nothing = (): Source => memorySource(new Uint8Array(0));

/** The text that unsaved edits were made to, now that the file has other text or is gone. */
function baseOf(file: OpenFile, { disk }: Session, store: Store, provenance: Provenance): Source {
  if (disk === null) return nothing();
  const path = store.basePath(file.realPath!, disk);
  const base = path && readFile(path, true);
  if (base && base.state.fingerprint === disk) return base.source;
  throw badState(
    `${file.name} changed on disk, and no copy is stored of the text that ${provenance.name} edits; ` +
      `put that text back, or use 'reload --force'`,
  );
}

function readingFor(session: Session, source: Source, name: string): Reading {
  const { encoding, bom: hasMark, candidates, properties } = session;
  // A session with no candidates may have taken any code page for windows-1252.
  if (candidates || encoding !== "windows-1252" || properties.encoding) {
    return { encoding, hasMark, candidates };
  }

  const { codec } = loadText(source, name).format;
  return { encoding, hasMark, candidates: codec.doubt?.candidates ?? [codec.name] };
}

/**
 * Returns false where the session was clean and has taken the file's new text. `askedEncoding` is
 * the one that this call names.
 */
export function revive(
  view: View,
  session: Session,
  store: Store,
  provenance: Provenance,
  askedEncoding?: string,
): boolean {
  const { file } = view.getBuffer();
  const { disk, encoding } = session;
  const checked = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      throw damaged(provenance, error);
    }
  };
  const format = checked(() => {
    for (const [name, value] of Object.entries(session.properties)) {
      checkProperty(name, value);
      file.byHand.set(name, value);
    }
    codecNamed(session.properties.encoding ?? encoding);
    return unpackFormat(session, session.oddByte);
  });
  const found = file.path ? readFile(file.path, true) : null;
  const present = found?.state.fingerprint ?? null;
  const isUnchanged = present === disk;
  if (!isUnchanged && !hasUnsavedEdits(session)) {
    if (!found) throw missingFile(file);
    // What was said of the old file's encoding does not hold for another program's.
    if (askedEncoding) file.byHand.set("encoding", askedEncoding);
    else file.byHand.delete("encoding");
    file.read(found.source, found.state);
    checked(() => restoreView(view, session, false));
    return false;
  }

  const read = (source: Source, state: DiskState | null): void =>
    file.read(source, state, readingFor(session, source, file.name));
  if (!file.path) file.adopt(new Text(format, chunksOf(session.text ?? "")));
  else if (isUnchanged) read(found?.source ?? nothing(), found?.state ?? null);
  else {
    found?.source.close?.();
    read(baseOf(file, session, store, provenance), disk ? { fingerprint: disk } : null);
  }

  checked(() => {
    restoreEdits(file, session);
    restoreView(view, session, true);
  });
  // A command was killed between saving the file and storing the session, or someone made the same edit.
  if (!isUnchanged && found && present === fingerprintOf(file.document.text.bytes())) {
    file.disk = found.state;
    file.document.markSaved();
  }
  return true;
}
