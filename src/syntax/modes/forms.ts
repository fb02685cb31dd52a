// The lexical forms that languages share.
import type { IndentRules, LexerRule, ModeDefinition } from "../mode.ts";

export const r = String.raw;
export const ESCAPE = r`\\.`;

type Extra = Partial<LexerRule>;

export const toLineEnd = (begin: string): LexerRule => ({ kind: "comment", begin: `${begin}.*` });
export const plain = (begin: string): LexerRule => ({ kind: "code", begin });
export const literal = (begin: string): LexerRule => ({ kind: "string", begin });

export const comment = (begin: string, end: string, extra?: Extra): LexerRule => ({
  kind: "comment",
  begin,
  end,
  ...extra,
});

/** A line comment that a backslash at its end carries on to the next line. */
export const continuedComment = (begin: string): LexerRule =>
  comment(begin, "(?!)", { oneLine: true });

export const nested = (begin: string, end: string): LexerRule =>
  comment(begin, end, { nest: begin });

/** A string with no escapes. */
export const raw = (begin: string, end: string = begin, extra?: Extra): LexerRule => ({
  kind: "string",
  begin,
  end,
  ...extra,
});

/** A string with backslash escapes, and perhaps code inside it. */
export const escaped = (quote: string, ...rules: LexerRule[]): LexerRule =>
  raw(quote, quote, { skip: ESCAPE, rules });

export const short = (quote: string, ...rules: LexerRule[]): LexerRule => ({
  ...escaped(quote, ...rules),
  oneLine: true,
});

export const heredoc = (begin: string, end: string): LexerRule =>
  raw(begin, end, { delayed: true });

export const inBraces = (begin: string): LexerRule => ({
  kind: "code",
  begin,
  end: r`\}`,
  nest: r`\{`,
  rules: "mode",
});

export const inParens = (begin: string): LexerRule => ({
  ...inBraces(begin),
  end: r`\)`,
  nest: r`\(`,
});

export const SLASHES = toLineEnd("//");
/** The marks take in those of documentation, such as `/**`, so that `uncomment` removes them whole. */
export const STARS = comment(r`/\*(?:[*!]+<?(?!\S))?`, r`(?<!\S)\*+/|\*/`);
export const NESTED_STARS = { ...STARS, nest: r`/\*` };
export const HASH = toLineEnd("#");
export const HASH_AFTER_SPACE = toLineEnd(r`(?<!\S)#`);
export const DOUBLE = short('"');
export const SINGLE = short("'");
/** One character in quotes, so that a prime or a lifetime is not taken for a string. */
export const CHARACTER = literal(r`'(?:\\.[^']{0,9}|[^'\\\ud800-\udfff]|[\ud800-\udfff]{2})'`);

export const C_INDENT: IndentRules = {
  opens: r`^(case\b.*|default\s*):$`,
  closes: r`^(case\b.*|default\s*):`,
  single: r`^(\}\s*)?((else\s+)?if|for|foreach|while)\s*\(.*\)$|^(\}\s*)?(else|do)$`,
  ignores: r`^#\s*(include|define|undef|if|el|endif|pragma|error|region|endregion)`,
};

export type Style = Omit<ModeDefinition, "name">;

/** Two slashes, or a mark of documentation. `//!ok()` is a commented `!ok()`. */
export const DOC_SLASHES = r`//(?:[/!]<(?!\S)|/(?!/)|!(?!\S))?`;

/** A backslash that no other escapes joins the next line to its own. */
export const BACKSLASH = { ends: r`\\$(?<=(?:^|[^\\])(?:\\\\)*\\)` };
export const BACKSLASH_BUT_LAST = { ...BACKSLASH, mayDrop: ["last"] } as const;

export const C_LIKE: Style = {
  lineComment: "//",
  blockComment: ["/*", "*/"],
  rules: [SLASHES, STARS, DOUBLE, SINGLE],
  comments: { mark: DOC_SLASHES },
  indent: C_INDENT,
};

export const SPACES = { noTabs: "true" };
export const TWO_SPACES = { noTabs: "true", indentSize: "2" };

export const mode = (name: string, files: string, ...styles: Style[]): ModeDefinition =>
  Object.assign({ name, files }, ...styles);
