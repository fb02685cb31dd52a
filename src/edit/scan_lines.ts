// Finding the lines that a regex matches, a window of them at a time.
import { splitsPair } from "../buffer/chunk.ts";
import type { Text } from "../buffer/text.ts";
import type { Content } from "../selection/pane.ts";
import type { Span } from "../selection/selection.ts";
import { Pattern, SEAM, WIDER_WORDS } from "./regex.ts";

/** Where the next match in some lines ends, or -1. */
type FindEnd = (lines: string, from: number) => number;
/** Return false to stop. */
type VisitLine = (line: number) => boolean | void;

const findingText = (literal: string): FindEnd => (lines, from) => {
  const at = lines.indexOf(literal, from);
  return at < 0 ? -1 : at + literal.length;
};

const findingRegex = (regex: RegExp): FindEnd => (lines, from) => {
  regex.lastIndex = from;
  while (regex.test(lines)) {
    if (!splitsPair(lines, regex.lastIndex)) return regex.lastIndex;
    regex.lastIndex++;
  }
  return -1;
};

/** False if the visitor has had enough. */
function scanWindow(text: Text, [start, end]: Span, findEnd: FindEnd, visit: VisitLine): boolean {
  const window = text.slice(start, end);
  const lines = window.endsWith("\n") ? window.slice(0, -1) : window;
  let line = text.lineAt(start);
  for (let from = 0; from <= lines.length; line++) {
    const matchEnd = findEnd(lines, from);
    if (matchEnd < 0) break;

    // Where most lines match, it is the next one.
    let lineEnd = text.lineEnd(line);
    if (lineEnd < start + matchEnd) {
      line = text.lineAt(start + matchEnd);
      lineEnd = text.lineEnd(line);
    }
    if (visit(line) === false) return false;
    from = lineEnd + 1 - start;
  }
  return true;
}

/** Visits each line from `first` on that a regex matches. A final newline begins no line. */
export function scanLines(text: Text, regex: RegExp, first: number, visit: VisitLine): void {
  const source = new Pattern(regex.source).source({ multiline: true, perLine: true });
  const overMany = new RegExp(source, regex.ignoreCase ? "gimu" : "gmu");
  text.format.codec.doubt?.checkLines(text, overMany);
  const isLiteral = !regex.ignoreCase && /^[\w ]+$/.test(regex.source);
  const findEnd = isLiteral ? findingText(regex.source) : findingRegex(overMany);

  let start = first < text.lineCount ? text.lineStart(first) : text.length;
  while (start < text.length) {
    const end = text.windowEnd(start);
    if (!scanWindow(text, [start, end], findEnd, visit)) return;
    start = end;
  }
}

/** Notes the first line that a regex would treat otherwise, were `\w` to know every letter. */
export function noteCutLine(content: Content, regex: RegExp): void {
  const { text } = content.document;
  if (!/\\w/i.test(regex.source) || text.format.codec.doubt) return;

  const source = new Pattern(regex.source).source({ multiline: false, wideWords: true });
  const wide = new RegExp(source, regex.flags);
  const seam = new RegExp(SEAM, "u");
  const differs = (line: string): boolean =>
    seam.test(line) && wide.test(line) !== regex.test(line);

  for (let start = 0; start < text.length; start = text.windowEnd(start)) {
    const window = text.slice(start, text.windowEnd(start));
    const index = /[^\0-\x7f]/.test(window) ? window.split("\n").findIndex(differs) : -1;
    if (index < 0) continue;
    return content.note(
      `\\w knows only ASCII, so it cuts a word at line ${text.lineAt(start) + index + 1} of ` +
        `${content.name}; ${WIDER_WORDS}`,
    );
  }
}
