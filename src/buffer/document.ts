import { badInput, checkRange } from "../errors.ts";
import { utf8 } from "../io/unicode.ts";
import { Changes, compose } from "./changes.ts";
import { History, type Step } from "./history.ts";
import { inheritEnds, type LineEnd, withPlainEnds } from "./line_ends.ts";
import { Markers } from "./markers.ts";
import { haveSameContent, Text } from "./text.ts";

/** Something that holds offsets into a document and must move them. */
export interface Follower {
  follow(changes: Changes): void;
  /** The text was replaced whole, so no change leads from `old` to it. */
  startOver?(old: Text): void;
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
    return !haveSameContent(this.text, this.saved);
  }

  /** One batch, in exact text, that leads from the saved text to this one. */
  get unsavedEdits(): Changes {
    this.log = [this.isDirty ? compose(this.log!) : new Changes()];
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

  /** Throws where the file could not hold a text. */
  checkInsertable(insert: string): void {
    if (typeof insert !== "string") {
      throw new TypeError(`text must be a string, not ${typeof insert}`);
    }
    if (!/[^\x01-\x7f]/.test(insert)) return;
    if (insert.includes("\0")) throw badInput("a NUL cannot be inserted into a text file");
    this.text.format.codec.encode(insert);
  }

  /**
   * Applies changes in plain text, or throws and changes nothing. Returns them as applied. New
   * lines end as the line that they are put in, or with `likeLineAbove` as the one before it.
   */
  edit(changes: Changes, likeLineAbove = false): Changes {
    if (changes.size === 0) return changes;
    const exact = this.#exactFrom(changes, likeLineAbove);
    if (this.history.isKept) this.history.record(this.applyWithInverse(exact));
    else this.apply(exact);
    return exact;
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
    const mark = this.history.mark();
    try {
      this.compound(edits);
    } catch (error) {
      for (const inverse of this.history.takeSince(mark)) this.apply(inverse);
      throw error;
    }
  }

  /** Undoes or redoes a step. Returns the changes that would take that back, if any. */
  travel(direction: "undo" | "redo"): Step | null {
    return this.history.travel(direction, (changes) => this.applyWithInverse(changes));
  }

  applyWithInverse(changes: Changes): Changes {
    const inverse = new Changes();
    this.apply(changes, inverse);
    return inverse;
  }

  /** Applies changes in exact text, outside the history. */
  apply(changes: Changes, inverse?: Changes): void {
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
    let checked = "";
    let hasBreak = false;
    let exact = changes;
    for (let index = 0; index < changes.size; index++) {
      const from = changes.from[index];
      const to = changes.to[index];
      let insert = changes.insert[index];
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
