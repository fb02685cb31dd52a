import { badInput, checkRange } from "../errors.ts";
import { fingerprintOf } from "../io/fingerprint.ts";
import { memorySource } from "../io/source.ts";
import { utf8 } from "../io/unicode.ts";
import { Changes, compose } from "./changes.ts";
import { Chunk, mayFuse } from "./chunk.ts";
import { History, type Revision } from "./history.ts";
import { fileFromExact, inheritEnds, type LineEnd, withPlainEnds } from "./line_ends.ts";
import { Markers } from "./markers.ts";
import { type Format, haveSameContent, Text } from "./text.ts";

/** Something that holds offsets into a document and must move them. */
export interface Follower {
  follow(changes: Changes): void;
  /** The text was replaced whole, so no change leads from `old` to it. */
  startOver?(old: Text): void;
}

export const isSameFormat = (a: Format, b: Format): boolean =>
  a.codec === b.codec && a.hasMark === b.hasMark;

/** The same characters in another format. Throws where that cannot hold one. */
function reformatted(text: Text, format: Format): Text {
  const { codec } = format;
  if (codec === text.format.codec) return new Text(format, [...text.chunks]);

  const chunks = text.chunks.map(({ exact, length, breaks }) => {
    const source = memorySource(codec.encode(fileFromExact(exact)).slice());
    const stored = { source, start: 0, end: source.size, codec };
    return new Chunk(mayFuse(exact) ? exact : stored, length, breaks);
  });
  return new Text(format, chunks);
}

/** A text with its history and markers. Every edit passes through here. */
export class Document {
  text: Text;
  /** The text as the file has it. */
  saved: Text;
  readonly history: History = new History();
  readonly markers: Markers = new Markers();
  readonly followers: Set<Follower> = new Set();
  /** Grows with every edit, so that caches know when they are out of date. */
  version = 0;
  /** What was applied since `saved`; kept only where a session will need it. */
  log: Changes[] | null = null;
  /** The line end for new lines, given the one that the text has near them. */
  chooseLineEnd: (near: LineEnd | null) => LineEnd = (near) => near ?? "\n";

  constructor(text: Text = new Text({ codec: utf8, hasMark: false })) {
    this.text = text;
    this.saved = text.copy();
  }

  get isDirty(): boolean {
    const { text, saved } = this;
    if (!haveSameContent(text, saved)) return true;

    // ASCII is the same in most encodings.
    return !isSameFormat(text.format, saved.format) &&
      fingerprintOf(text.bytes()) !== fingerprintOf(saved.bytes());
  }

  /** One batch, in exact text, that leads from the saved text to this one. */
  get unsavedEdits(): Changes {
    this.log = [haveSameContent(this.text, this.saved) ? new Changes() : compose(this.log!)];
    return this.log[0];
  }

  markSaved(): void {
    this.saved = this.text.copy();
    this.log &&= [];
  }

  /** Makes `empty` the saved text, and carries the present characters over into its format. */
  changeFormat(empty: Text): void {
    const whole = Changes.of(0, 0, this.text.exact(0, this.text.length));
    empty.format.codec.encode(whole.insert.join(""));
    this.saved = empty.copy();
    this.text = empty;
    this.text.apply(whole);
    this.log &&= [whole];
  }

  checkOffset(offset: number): void {
    checkRange("offset", offset, this.text.length);
  }

  /** For an offset where text may be cut: half a surrogate pair could not be saved. */
  checkBoundary(offset: number): void {
    this.checkOffset(offset);
    if (!this.text.splitsCharacter(offset)) return;
    throw new RangeError(
      `offset ${offset} is inside a character: use ${offset - 1} or ${offset + 1}`,
    );
  }

  checkLine(line: number): void {
    checkRange("line", line, this.text.lineCount - 1);
  }

  /** Each of some lines once, from the top down. Throws for one that the text lacks. */
  linesInOrder(lines: Iterable<number>): number[] {
    const sorted = [...new Set(lines)].sort((a, b) => a - b);
    for (const line of sorted) this.checkLine(line);
    return sorted;
  }

  /** Throws where the file could not hold a text. */
  checkInsertable(insert: string): void {
    if (typeof insert !== "string") {
      throw new TypeError(`text must be a string, not ${typeof insert}`);
    }
    if (!/[^\x01-\x7f]/.test(insert)) return;
    if (insert.includes("\0")) throw badInput("a NUL cannot be inserted into a text file");

    const { codec } = this.text.format;
    codec.doubt?.checkInsert(insert, this.saved);
    codec.encode(insert);
  }

  /**
   * Applies changes in plain text, or throws and changes nothing. Returns them as applied. New
   * lines end as the line that they are put in, or with `likeLineAbove` as the one before it.
   */
  edit(changes: Changes, likeLineAbove = false): Changes {
    if (changes.size === 0) return changes;
    const exact = this.#exactFrom(changes, likeLineAbove);
    this.editExactly(exact);
    return exact;
  }

  /** `edit` for changes in exact text, which are not checked. */
  editExactly(changes: Changes): void {
    if (changes.size > 0) this.#revise(changes);
  }

  /** Has the same characters written in another format, as an edit that can be undone. */
  convert(format: Format): void {
    if (!isSameFormat(format, this.text.format)) this.#revise(format);
  }

  replace(from: number, to: number, insert = ""): Changes {
    this.checkBoundary(from);
    this.checkBoundary(to);
    return this.edit(Changes.of(from, to, insert));
  }

  /** Runs several edits as one undo step. */
  compound<T>(edits: () => T): T {
    this.history.begin();
    try {
      return edits();
    } finally {
      this.history.end();
    }
  }

  /** Like `compound`, and takes the edits back if one throws, where the history is kept. */
  allOrNothing(edits: () => void): void {
    const takeBack = this.checkpoint();
    try {
      this.compound(edits);
    } catch (error) {
      takeBack();
      throw error;
    }
  }

  /** Returns what takes back the edits from here on, and leaves no trace of them in the history. */
  checkpoint(): () => void {
    const mark = this.history.mark();
    return () => {
      for (const inverse of this.history.takeSince(mark)) this.apply(inverse);
    };
  }

  /** Undoes or redoes a step. Returns the changes that would take that back; null with no step. */
  travel(direction: "undo" | "redo"): Changes[] | null {
    const back = this.history.travel(direction, (revision) => this.applyWithInverse(revision));
    return back && back.filter((revision) => revision instanceof Changes);
  }

  /** Applies a revision outside the history, and returns the one that takes it back. */
  applyWithInverse(revision: Revision): Revision {
    const inverse = new Changes();
    const { format } = this.text;
    this.apply(revision, inverse);
    return revision instanceof Changes ? inverse : format;
  }

  /** Applies changes in exact text, or a format, outside the history. */
  apply(revision: Revision, inverse?: Changes): void {
    if (revision instanceof Changes) return this.#change(revision, inverse);

    this.text = reformatted(this.text, revision);
    this.version++;
  }

  #revise(revision: Revision): void {
    if (this.history.isKept) this.history.record(this.applyWithInverse(revision));
    else this.apply(revision);
  }

  #change(changes: Changes, inverse?: Changes): void {
    if (changes.size === 0) return;
    this.text.apply(changes, inverse);
    this.version++;
    this.log?.push(changes);
    this.markers.map(changes);
    for (const follower of this.followers) follower.follow(changes);
  }

  /** Checks that the file can hold the new text, and gives its lines their ends. */
  #exactFrom(changes: Changes, likeLineAbove: boolean): Changes {
    const { text } = this;
    this.checkOffset(changes.from[0]);
    this.checkOffset(changes.end);
    const { doubt } = text.format.codec;
    let checked = "";
    let hasBreak = false;
    let exact = changes;
    for (let index = 0; index < changes.size; index++) {
      const from = changes.from[index];
      const to = changes.to[index];
      let insert = changes.insert[index];
      doubt?.checkCut(text, from);
      doubt?.checkCut(text, to);
      if (insert !== checked) {
        this.checkInsertable(insert);
        checked = insert;
        hasBreak = /[\r\n]/.test(insert);
      }
      if (hasBreak) {
        const usual = this.chooseLineEnd(
          text.endNear(likeLineAbove ? Math.max(0, from - 1) : from),
        );
        insert = inheritEnds(withPlainEnds(insert), text.exact(from, to), usual);
      }
      if (exact === changes && insert !== checked) {
        exact = new Changes();
        for (let at = 0; at < index; at++) {
          exact.add(changes.from[at], changes.to[at], changes.insert[at]);
        }
      }
      if (exact !== changes) exact.add(from, to, insert);
    }
    return exact;
  }
}
