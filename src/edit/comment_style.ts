import { badInput, type JedError, quoted } from "../errors.ts";
import type { Content } from "../selection/pane.ts";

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

/** The style at each place in a buffer: its properties, or those of an embedded language. */
export function stylesOf(
  { syntax, options }: Content,
): (line: number, column?: number) => CommentStyle {
  const styleOf = (get: (name: string) => string | null, other?: string): CommentStyle => {
    const [line, open, close] = ["lineComment", "commentStart", "commentEnd"].map(get);
    return {
      line: line ? [line, ...other ? [other] : []] : [],
      block: open && close ? [open, close] : null,
    };
  };
  const own = styleOf((name) => options.get(name), syntax.mode.definition.otherLineComment);
  return (line, column) => {
    const mode = syntax.modeAt(line, column);
    return mode === syntax.mode
      ? own
      : styleOf((name) => mode.getProperty(name), mode.definition.otherLineComment);
  };
}

export const unknownStyle = ({ name }: Content): JedError =>
  badInput(`no comment style is known for ${name}; pass --mode NAME or --with '#'`);
