// Which comment marks a buffer uses.
import { badInput, type JedError, quoted } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import { commentRules, rulesOf } from "../syntax/lexer.ts";
import { Mode, revised } from "../syntax/mode.ts";
import type { Syntax } from "../syntax/syntax.ts";

export interface CommentStyle {
  /** Tokens that begin a line comment; new comments use the first. */
  readonly line: readonly string[];
  readonly block: readonly [open: string, close: string] | null;
}

/** `--with '#'` is a line comment, and `--with '<!-- -->'` a block comment. */
export function styleFromToken(token: string): CommentStyle {
  const parts = token.trim().split(/ +/);
  if (parts.length > 2 || !/^\S+$/.test(parts.join(""))) {
    throw badInput(
      `${quoted(token)} is no comment token; give one, as in '#', or a pair, as in '/* */'`,
    );
  }
  return parts.length === 1
    ? { line: parts, block: null }
    : { line: [], block: [parts[0], parts[1]] };
}

/** A mode's style, or the one that `get` gives in place of its properties. */
export function styleOfMode(
  mode: Mode,
  get = (name: string): string | null => mode.getProperty(name),
): CommentStyle {
  const [line, open, close] = ["lineComment", "commentStart", "commentEnd"].map(get);
  const other = mode.definition.otherLineComment;
  return {
    line: line ? [line, ...other ? [other] : []] : [],
    block: open && close ? [open, close] : null,
  };
}

/** The style of a buffer's own language, by its properties. */
export const ownStyleOf = ({ syntax, options }: Content): CommentStyle =>
  styleOfMode(syntax.mode, (name) => options.get(name));

/** The style at each place in a buffer: its own, or that of an embedded language. */
export function stylesOf(content: Content): (line: number, column?: number) => CommentStyle {
  const { syntax } = content;
  const own = ownStyleOf(content);
  return (line, column) => {
    const mode = syntax.modeAt(line, column);
    return mode === syntax.mode ? own : styleOfMode(mode);
  };
}

/**
 * The buffer, read so that the marks in force are comments. A given `token` makes them all that
 * is known of its language, which is how `--with` overrules every check.
 */
export function syntaxFor(content: Content, token: string | undefined): Syntax {
  const { syntax } = content;
  const { line: [lineComment], block } = token === undefined
    ? ownStyleOf(content)
    : styleFromToken(token);
  const marks = { name: syntax.mode.getName(), lineComment, blockComment: block ?? undefined };
  const rules = commentRules(marks);
  if (token !== undefined) return syntax.inMode(new Mode({ ...marks, rules: block ? rules : [] }));

  const { definition } = syntax.mode;
  const areItsOwn = lineComment === definition.lineComment &&
    String(marks.blockComment) === String(definition.blockComment);
  const isLexed = lineComment || !block ||
    syntax.read(block.join(" x "), 1, syntax.start).marks.length > 0;
  if (areItsOwn && isLexed) return syntax;

  rules.push(...rulesOf(syntax.mode));
  return syntax.inMode(new Mode(revised(definition, { ...marks, rules })));
}

export const unknownStyle = ({ name }: Content): JedError =>
  badInput(`no comment style is known for ${name}; pass --mode NAME or --with '#'`);
