// `ensure-block`: these lines stand between two marks.
import type { Text } from "../../buffer/text.ts";
import { badInput, quoted, Unsupported } from "../../errors.ts";
import { lastLine } from "../../selection/motions.ts";
import type { Content } from "../../selection/pane.ts";
import { type CommentStyle, ownStyleOf, styleOfMode, unknownStyle } from "../comment_style.ts";
import { asComment, hasComments, isAmong, styleWithin } from "./comments.ts";
import { linesOf, spliceLines } from "./lines.ts";
import { EDGES, Marks } from "./marks.ts";

export interface BlockOptions {
  readonly name?: string;
  /** In place of the file's own. */
  readonly style?: CommentStyle;
  /** The line below which a new block goes. */
  readonly below?: number;
}

const noStyle = (content: Content): Error => new Unsupported(unknownStyle(content).message);

const homeOf = (text: Text, { below = Infinity }: BlockOptions): number =>
  Math.min(below, lastLine(text)) + 1;

/** The line whose language and state hold for lines that are put before line `at`. */
const sampleFor = (text: Text, at: number): number => Math.min(at, text.lineCount - 1);

/** The style for lines that go before line `at`, which may itself leave it, as `</script>` does. */
function styleAbove(content: Content, at: number, { style }: BlockOptions): CommentStyle {
  const { document: { text }, syntax } = content;
  const above = at - 1;
  const state = above < 0
    ? syntax.start
    : syntax.read(text.line(above), above, syntax.stateAt(above)).end;
  const ofLanguage = state.mode === syntax.mode ? ownStyleOf(content) : styleOfMode(state.mode);
  return style ?? styleWithin(state) ?? ofLanguage;
}

/** Returns whether the text changed. */
export function ensureBlock(content: Content, given: string, options: BlockOptions = {}): boolean {
  const { document, syntax } = content;
  const { text } = document;
  const marks = new Marks(content, options.name, options.style);
  const home = homeOf(text, options);
  const found = marks.find(sampleFor(text, home));
  const sample = found?.[0] ?? sampleFor(text, home);
  const style = found ? marks.styleAt(sample) : styleAbove(content, home, options);
  if (!hasComments(style)) throw noStyle(content);

  const lines = linesOf(given);
  const mark = lines.find((line) => marks.edgeOf(line, sample));
  if (mark) throw badInput(`the text holds its own mark, ${quoted(mark)}; pass another --name`);
  if (found) return document.edit(spliceLines(text, found[0] + 1, found[1], lines)).size > 0;

  if (options.below === undefined && isAmong("xml xsl svg html", syntax.mode)) {
    content.note(
      `the block went at the end of ${content.name}, outside its elements; -l places it`,
    );
  }
  const [begin, end] = EDGES.flatMap((edge) => asComment([`${edge} ${marks.name}`], style, syntax));
  document.edit(spliceLines(text, home, home, [begin, ...lines, end]), true);
  return true;
}

/** Takes out the block with its marks. Returns whether there was one. */
export function removeBlock(content: Content, options: BlockOptions = {}): boolean {
  const { document } = content;
  const { text } = document;
  const marks = new Marks(content, options.name, options.style);
  if (!hasComments(marks.styleAt(0))) throw noStyle(content);

  const found = marks.find(sampleFor(text, homeOf(text, options)));
  if (found) document.edit(spliceLines(text, found[0], found[1] + 1, []));
  return found !== null;
}
