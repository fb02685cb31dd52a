// The session's JSON, which docs/sessions.md describes. It is the same in a pipe and in the store.
import { type Anchor, CONTEXT } from "../buffer/anchors.ts";
import { Changes } from "../buffer/changes.ts";
import type { Layout } from "../editor/view.ts";
import { badState, causeOf, type JedError } from "../errors.ts";
import { FINGERPRINT } from "../io/fingerprint.ts";
import { isAbsolute } from "../io/paths.ts";
import {
  flag,
  list,
  listOf,
  matching,
  natural,
  nullable,
  oneOf,
  optional,
  record,
  type Shape,
  shaped,
  ShapeError,
  string,
} from "../shape.ts";
import { HANDOVER_FIELDS } from "./handover.ts";

export const FORMAT_VERSION = 1;
/** Only a session that holds a conversion is written as this, since not every release opens it. */
const CONVERSION_VERSION = 2;
export const SESSION_START = '{"jed":';
/** In characters of JSON. A longer string could not be parsed. */
export const MAX_SESSION_SIZE = 400_000_000;
const PIECE = 32 << 10;

/** For each change: the distance from the end of the last, the length removed, the text put in. */
export type Batch = (number | string)[];

export function packChanges(changes: Changes): Batch {
  const batch: Batch = new Array(3 * changes.size);
  let end = 0;
  for (let index = 0; index < changes.size; index++) {
    const from = changes.from[index];
    batch[3 * index] = from - end;
    batch[3 * index + 1] = changes.to[index] - from;
    batch[3 * index + 2] = changes.insert[index];
    end = changes.to[index];
  }
  return batch;
}

export function unpackChanges(batch: Batch): Changes {
  const changes = new Changes();
  let end = 0;
  for (let at = 0; at < batch.length; at += 3) {
    const from = end + (batch[at] as number);
    end = from + (batch[at + 1] as number);
    changes.add(from, end, batch[at + 2] as string);
  }
  return changes;
}

const batch: Shape<Batch> = (value, place) => {
  const items = list(value, place);
  if (items.length % 3 !== 0) throw new ShapeError(place, "triples of gap, length and text");
  for (let at = 0; at < items.length; at++) (at % 3 === 2 ? string : natural)(items[at], place);
  return items as Batch;
};

const span: Shape<[number, number]> = (value, place) => {
  const [from, to] = listOf(natural)(value, place);
  if (from <= to) return [from, to];
  throw new ShapeError(place, "two offsets in order");
};

/** A range; whole lines; or a rectangle with its columns. */
export type PackedSelection = [number, number] | [number, number, "lines"] | [
  number,
  number,
  number,
  number,
];

const selection: Shape<PackedSelection> = (value, place) => {
  const items = list(value, place);
  const start = natural(items[0], place);
  const end = natural(items[1], place);
  if (start > end) throw new ShapeError(place, "two offsets in order");
  if (items.length === 2 || items[2] === "lines") return items as PackedSelection;
  const [left, right] = span(items.slice(2), place);
  if (right > 1e9) throw new ShapeError(place, "a rectangle of real columns");
  return [start, end, left, right];
};

const anchor: Shape<Anchor> = shaped({
  line: natural,
  column: natural,
  context: matching(CONTEXT, "line hashes"),
});

const layout: Shape<Layout<number>> = (value, place) => {
  if (typeof value === "number") return natural(value, place);
  const { split, parts } = shaped({ split: oneOf("rows", "columns"), parts: listOf(layout) })(
    value,
    place,
  );
  if (parts.length === 2) return { split, parts: [parts[0], parts[1]] };
  throw new ShapeError(place, "split in two");
};

const path: Shape<string> = (value, place) => {
  if (isAbsolute(string(value, place)) && !(value as string).includes("\0")) return value as string;
  throw new ShapeError(place, "an absolute path");
};

const character = matching(/^[^]$/u, "one character");

const pane = shaped({
  caret: natural,
  anchor,
  selections: listOf(selection),
  folds: listOf(span),
  narrowed: optional(span),
  firstLine: natural,
  goalColumn: optional(natural),
  overwrite: optional(flag),
  multiple: optional(flag),
});

const FORMAT_FIELDS = { encoding: string, bom: flag, candidates: optional(listOf(string)) };
const format = shaped(FORMAT_FIELDS);

export type PackedFormat = ReturnType<typeof format>;
export type PackedStep = (Batch | PackedFormat)[];

const step: Shape<PackedStep> = listOf((value, place) =>
  Array.isArray(value) ? batch(value, place) : format(value, place)
);

const session = shaped({
  path: nullable(path),
  title: optional(matching(/^Untitled-\d+$/, "Untitled-N")),
  disk: nullable(matching(FINGERPRINT, "a fingerprint")),
  ...FORMAT_FIELDS,
  oddByte: optional(natural),
  text: optional(string),
  edits: batch,
  converted: optional(shaped({ ...FORMAT_FIELDS, changesBytes: flag })),
  undo: listOf(step),
  redo: listOf(step),
  compound: optional(shaped({ depth: natural, hasEdits: flag })),
  markers: listOf(shaped({ shortcut: nullable(character), offset: natural, anchor })),
  properties: record(string),
  panes: listOf(pane),
  layout,
  focus: natural,
  caretState: oneOf("initial", "placed", "stale"),
  status: optional(shaped({ text: string, until: optional(natural) })),
  waiting: optional(natural),
  panels: optional(record(nullable(string))),
  ...HANDOVER_FIELDS,
});

export type Session = ReturnType<typeof session>;
export type PackedPane = ReturnType<typeof pane>;

/** A batch that is packed only as it is written, so that a long history is never held twice. */
export interface DeferredBatch {
  toJSON(): Batch;
}

export type CapturedStep = (Batch | PackedFormat | DeferredBatch)[];

/** A session on its way to JSON. */
export type Captured = Omit<Session, "undo" | "redo"> & Record<"undo" | "redo", CapturedStep[]>;

export function hasUnsavedEdits(session: Captured): boolean {
  return session.edits.length > 0 || (session.converted?.changesBytes ?? false);
}

function versionOf({ converted, undo, redo }: Captured): number {
  const converts = (one: CapturedStep): boolean => one.some((item) => "encoding" in item);
  const hasConversion = converted || undo.some(converts) || redo.some(converts);
  return hasConversion ? CONVERSION_VERSION : FORMAT_VERSION;
}

/** Where a session came from, and what to do if it is damaged. */
export interface Provenance {
  readonly name: string;
  readonly remedy: string;
}

export const damaged = ({ name, remedy }: Provenance, cause: unknown): JedError =>
  badState(`${name} is damaged: ${causeOf(cause)}; ${remedy}`);

export function parseSession(json: string, provenance: Provenance): Session {
  let value: { jed?: unknown } | null;
  try {
    value = JSON.parse(json);
  } catch {
    throw damaged(provenance, "it is cut off, or is not one JSON value");
  }
  const version = value?.jed;
  if (typeof version === "number" && version > CONVERSION_VERSION) {
    throw badState(
      `${provenance.name} has format version ${version}, from a newer jed; upgrade jed to open it`,
    );
  }
  try {
    oneOf(FORMAT_VERSION, CONVERSION_VERSION)(version, "session.jed");
    return session(value, "session");
  } catch (error) {
    throw damaged(provenance, error);
  }
}

function* listJson<T>(items: readonly T[], json: (item: T) => Iterable<string>): Generator<string> {
  yield "[";
  for (const [index, item] of items.entries()) {
    if (index > 0) yield ",";
    yield* json(item);
  }
  yield "]";
}

function* sessionJson(content: Captured, summary: unknown): Generator<string> {
  const { undo, redo, ...rest } = content;
  yield JSON.stringify({ jed: versionOf(content), summary, ...rest }).slice(0, -1);
  for (const [name, steps] of Object.entries({ undo, redo })) {
    yield `,"${name}":`;
    yield* listJson(steps, (step) => listJson(step, (item) => [JSON.stringify(item)]));
  }
  yield "}";
}

/** One line of JSON, in pieces. */
export function* formatSession(content: Captured, summary?: unknown): Generator<string> {
  let pending = "";
  let size = 0;
  for (const part of sessionJson(content, summary)) {
    size += part.length;
    if (size > MAX_SESSION_SIZE) {
      throw badState("the session would be over the limit of 400 MB; use -w, -p or do");
    }

    pending += part;
    if (pending.length < PIECE) continue;
    yield pending;
    pending = "";
  }
  yield pending;
}
