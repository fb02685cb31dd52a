// Commenting lines out and back in, byte for byte.
import { Changes, firstIndex } from "../buffer/changes.ts";
import { badInput, quoted } from "../errors.ts";
import { lengthBeforeTrailingBlanks } from "../selection/motions.ts";
import type { Pane } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { isBlank } from "../syntax/folds.ts";
import { type CommentStyle, styleFromToken, stylesOf, unknownStyle } from "./comment_style.ts";
import { indentOf } from "./insert.ts";

interface Line {
  readonly number: number;
  readonly start: number;
  readonly text: string;
  readonly indent: string;
  readonly style: CommentStyle;
  /** It is in a script or the like whose opening line is selected too. */
  readonly isUnwrapped: boolean;
}

/** The selected lines with their styles. They are read afresh on each pass, so millions need no memory. */
class SelectedLines {
  readonly groups: Span[];
  readonly #pane: Pane;
  readonly #styleAt: (line: number) => CommentStyle;
  readonly #mayUnwrap: boolean;

  constructor(pane: Pane, token: string | undefined) {
    const given = token === undefined ? null : styleFromToken(token);
    this.groups = pane.lineGroups();
    this.#pane = pane;
    this.#styleAt = given ? () => given : stylesOf(pane.content);
    this.#mayUnwrap = !given && !pane.content.syntax.mode.definition.lineComment;
  }

  /** Those that are not blank. */
  *in([first, last]: Span): Generator<Line> {
    const { text: whole, content } = this.#pane;
    for (let number = first; number <= last; number++) {
      const text = whole.line(number);
      const start = whole.lineStart(number);
      if (isBlank(text)) continue;
      const opener = this.#unwrappedBy(number);
      const style = this.#styleAt(opener ?? number);
      if (style.line.length === 0 && !style.block) throw unknownStyle(content);
      yield { number, start, text, indent: indentOf(text), style, isUnwrapped: opener !== null };
    }
  }

  areComments(group: Span): boolean {
    return this.in(group).every((line) => isComment(this.#pane, line));
  }

  /** Once `<script>` is commented out, its lines are part of the page, where `//` would show. */
  #unwrappedBy(line: number): number | null {
    const { syntax } = this.#pane.content;
    const { groups } = this;
    if (!this.#mayUnwrap || syntax.modeAt(line) === syntax.mode) return null;
    let opener = null;
    for (let { region } = syntax.stateAt(line); region; region = region.parent!.region) {
      const opensAt = region.line;
      const group = groups[firstIndex(groups.length, (at) => groups[at][1] >= opensAt)];
      if (group?.[0] <= opensAt) opener = opensAt;
    }
    return opener;
  }
}

function beginsWith(body: string, token: string): boolean {
  if (!/\w$/.test(token)) return body.startsWith(token);
  return body.slice(0, token.length).toLowerCase() === token.toLowerCase() &&
    !/\w/.test(body[token.length] ?? "");
}

/** The stretches to remove to uncomment a line, in offsets from its start; none if it is code. */
function marksOf({ number, text, indent, style }: Line): Span[] {
  const from = indent.length;
  const body = text.slice(from);
  const withSpace = (token: string): number =>
    from + token.length + (body[token.length] === " " ? 1 : 0);
  if (style.line.length > 0) {
    const [token] = style.line.filter((one) => beginsWith(body, one)).sort((a, b) =>
      b.length - a.length
    );
    const isShebang = number === 0 && text.startsWith("#!");
    return token && !isShebang ? [[from, withSpace(token)]] : [];
  }
  const [open, close] = style.block!;
  const end = lengthBeforeTrailingBlanks(text);
  const closeAt = text.indexOf(close, from + open.length);
  if (!body.startsWith(open) || closeAt < 0 || closeAt + close.length !== end) return [];
  const innerStart = Math.min(withSpace(open), closeAt);
  return [[from, innerStart], [
    closeAt > innerStart && text[closeAt - 1] === " " ? closeAt - 1 : closeAt,
    end,
  ]];
}

/** Whether a line is part of a block comment that has other lines too. */
function isInLongComment(
  pane: Pane,
  { number, text, isUnwrapped }: Line,
  only: "wholly" | "partly",
): boolean {
  const { syntax } = pane.content;
  const isOpenAt = (line: number): boolean =>
    line < pane.text.lineCount && syntax.stateAt(line).kind === "comment";
  if (isUnwrapped || (!isOpenAt(number) && !isOpenAt(number + 1))) return false;
  return only === "partly" ||
    syntax.tokens(number).every(({ from, to, kind }) =>
      kind === "comment" || isBlank(text.slice(from, to))
    );
}

function isComment(pane: Pane, line: Line): boolean {
  if (marksOf(line).length > 0) return true;
  return line.style.line.length === 0
    ? isInLongComment(pane, line, "wholly")
    : line.number === 0 && line.text.startsWith("#!") && line.style.line[0] === "#";
}

function sharedIndent(lines: Iterable<Line>): number {
  let shared: string | undefined;
  for (const { indent } of lines) {
    shared ??= indent;
    while (!indent.startsWith(shared)) shared = shared.slice(0, -1);
  }
  return shared?.length ?? 0;
}

const cannotComment = ({ content }: Pane, { number }: Line, cause: string): Error =>
  badInput(`line ${number + 1} of ${content.name} ${cause}; leave that line out`);

export function comment(pane: Pane, token?: string): void {
  const lines = new SelectedLines(pane, token);
  const changes = new Changes();
  for (const group of lines.groups) {
    if (lines.areComments(group)) continue;
    const indent = sharedIndent(lines.in(group));
    for (const line of lines.in(group)) {
      const at = line.start + indent;
      const end = line.start + line.text.length;
      if (line.style.line.length > 0) {
        const mark = `${line.style.line[0]} `;
        if (pane.content.syntax.cutsCommentShort(line.number, mark)) {
          throw cannotComment(
            pane,
            line,
            `holds text that would end a ${quoted(mark.trim())} comment`,
          );
        }
        changes.add(at, at, mark);
      } else if (!isComment(pane, line)) {
        const [open, close] = line.style.block!;
        if (line.text.includes(close) || isInLongComment(pane, line, "partly")) {
          throw cannotComment(
            pane,
            line,
            `holds part of a comment, and ${quoted(`${open} ${close}`)} does not nest`,
          );
        }
        changes.add(at, at, `${open} `).add(end, end, ` ${close}`);
      }
    }
  }
  pane.document.edit(changes);
}

export function uncomment(pane: Pane, token?: string): void {
  const lines = new SelectedLines(pane, token);
  const changes = new Changes();
  for (const group of lines.groups) {
    for (const line of lines.in(group)) {
      for (const [from, to] of marksOf(line)) changes.add(line.start + from, line.start + to);
    }
  }
  pane.document.edit(changes);
}

export function toggleComment(pane: Pane, token?: string): void {
  const lines = new SelectedLines(pane, token);
  const isAllComments = lines.groups.every((group) => lines.areComments(group));
  (isAllComments ? uncomment : comment)(pane, token);
}
