// Finding the BEGIN and END comments of a block.
import { badInput, miss, quoted } from "../../errors.ts";
import type { Content } from "../../selection/pane.ts";
import type { Span } from "../../selection/selection.ts";
import { type CommentStyle, stylesOf } from "../comment_style.ts";
import { isAmong, styleWithin, withoutMarks } from "./comments.ts";

export const EDGES = ["BEGIN", "END"] as const;

interface Mark {
  readonly edge: (typeof EDGES)[number];
  readonly line: number;
}

/** The marks of one name in one buffer. */
export class Marks {
  readonly name: string;
  readonly styleAt: (line: number) => CommentStyle;
  readonly #content: Content;

  constructor(content: Content, name = "jed", style?: CommentStyle) {
    if (!/^\S(.*\S)?$/.test(name)) {
      throw badInput(
        `${quoted(name)} cannot name a block; give one line, with no space at its ends`,
      );
    }
    this.name = name;
    const ofLanguageAt = stylesOf(content);
    this.styleAt = (line) =>
      style ?? styleWithin(content.syntax.stateAt(line)) ?? ofLanguageAt(line);
    this.#content = content;
  }

  /** Which mark a text would be, if it stood at a line. */
  edgeOf(text: string, line: number): Mark["edge"] | undefined {
    if (!text.includes(this.name)) return undefined;
    const words = withoutMarks(text, this.styleAt(line));
    if (words === text.trim()) return undefined;
    return EDGES.find((edge) => words === `${edge} ${this.name}`);
  }

  /** The lines of the two marks, or null if there is neither. A new block would go at `home`. */
  find(home: number): Span | null {
    const [begin, end, extra] = this.#real(home);
    if (!begin) return null;
    const isPair = begin.edge === "BEGIN" && end?.edge === "END";
    if (isPair && !extra) return [begin.line, end.line];

    const { edge, line } = isPair ? extra : begin;
    const mark = `${edge} ${this.name} at line ${line + 1}`;
    const lack = edge === "BEGIN" ? `END ${this.name} below` : `BEGIN ${this.name} above`;
    const problem = isPair ? `a second ${mark}` : `${mark}, and no ${lack} it`;
    throw miss(`${this.#content.name} has ${problem}; leave one mark of each kind, or none`);
  }

  /** Marks in a string are only quotations, unless a string is where the block is wanted. */
  #real(home: number): Mark[] {
    const { document: { text }, name } = this.#content;
    const all: Mark[] = [];
    for (let line = 0; line < text.lineCount; line++) {
      const edge = this.edgeOf(text.line(line), line);
      if (edge) all.push({ edge, line });
    }
    if (all.length === 0 || this.#isQuoted(home)) return all;

    // A stray quote can hide one mark of a pair from the lexer.
    const real = all.filter(({ edge, line }, index) => {
      const partner = all[edge === "BEGIN" ? index + 1 : index - 1];
      return !this.#isQuoted(line) ||
        (partner && partner.edge !== edge && !this.#isQuoted(partner.line));
    });
    if (real.length === 0) {
      const line = all[0].line + 1;
      this.#content.note(
        `the mark at line ${line} of ${name} is quoted text, and was passed over; -l ${line} uses it`,
      );
    }
    return real;
  }

  #isQuoted(line: number): boolean {
    const { syntax } = this.#content;
    const isFenced = isAmong("markdown mdx", syntax.mode) && syntax.stateAt(line) !== syntax.start;
    return isFenced || syntax.continued(line)?.kind === "string";
  }
}
