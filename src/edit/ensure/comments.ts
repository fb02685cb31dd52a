// Writing a text as a comment that holds all of it, and no more.
import { badInput, quoted } from "../../errors.ts";
import type { State } from "../../syntax/lexer.ts";
import type { Mode } from "../../syntax/mode.ts";
import type { Syntax } from "../../syntax/syntax.ts";
import { outsideComments } from "../comment_reader.ts";
import type { CommentStyle } from "../comment_style.ts";

/** Java reads `\u` escapes before it looks for comments. These are malformed, or end a line. */
const JAVA_ESCAPE = /(?<!\\)(\\\\)*\\u(?!u*(?!000[aAdD])\p{AHex}{4})/u;

export const isAmong = (modes: string, mode: Mode): boolean =>
  modes.split(" ").includes(mode.getName());

export const hasComments = ({ line, block }: CommentStyle): boolean =>
  line.length > 0 || block !== null;

/** The style of a region that has comments of its own, as JSX's children do. */
export const styleWithin = ({ rule }: State): CommentStyle | undefined =>
  rule?.blockComment && { line: [], block: rule.blockComment };

/** Line comments where the style has them, and otherwise one block. */
export function asComment(lines: readonly string[], style: CommentStyle, syntax: Syntax): string[] {
  const unfit = lines.find((line) => !fitsComment(line, style, syntax));
  if (unfit !== undefined) {
    throw badInput(
      `${quoted(unfit)} would end or break a comment in the mode ${syntax.mode}; reword it`,
    );
  }

  const isFixedCobol = syntax.mode.definition.comments?.form === "cobol";
  return withMarks(lines, style).map((line) => isFixedCobol ? `      ${line}` : line);
}

function withMarks(lines: readonly string[], { line: [token], block }: CommentStyle): string[] {
  const after = (mark: string): string[] => lines.map((line) => `${mark} ${line}`.trimEnd());
  if (token) return after(token);

  const [open, close] = block!;
  if (lines.length === 1) return [`${after(open)[0]} ${close}`];
  return open === "/*" ? [open, ...after(" *"), ` ${close}`] : [open, ...after(" "), close];
}

function fitsComment(line: string, style: CommentStyle, syntax: Syntax): boolean {
  const { mode, start } = syntax;
  const { cannotHold } = mode.definition.comments ?? {};
  if (cannotHold && new RegExp(cannotHold).test(line)) return false;
  if (isAmong("java groovy", mode) && JAVA_ESCAPE.test(line)) return false;
  if (style.line.length === 0 && line.includes(style.block![1])) return false;

  const readsAsComment = (words: string): boolean => {
    const [comment] = withMarks([words], style);
    const reading = syntax.read(comment, 1, start);
    return reading.end === start && outsideComments(comment, reading) === "";
  };
  // The lexer can judge only the marks that it knows.
  return line === "" || readsAsComment(line) || !readsAsComment("x");
}

/** What a line says, with no comment marks or spaces around it. */
export function withoutMarks(line: string, { line: tokens, block }: CommentStyle): string {
  let words = line.trim();
  const open = [block?.[0], ...tokens].find((mark) => mark && words.startsWith(mark));
  if (open) words = words.slice(open.length);
  if (block && words.endsWith(block[1])) words = words.slice(0, -block[1].length);
  return words.trim();
}
