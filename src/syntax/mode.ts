/**
 * One form of comment, string or region. Patterns are JavaScript regular expressions, matched a
 * line at a time.
 *
 * ```ts
 * const rawString: LexerRule = { kind: "string", begin: 'r(#*)"', end: '"$1' };
 * ```
 */
export interface LexerRule {
  /** What the text is. `code` passes over something that would otherwise begin a rule. */
  readonly kind: "comment" | "string" | "code";
  /** Where it begins. With no `end`, this is all of it. */
  readonly begin: string;
  /** Where it ends. `$1` stands for a group of `begin`, and `$w1` for that group's length. */
  readonly end?: string;
  /** Passed over inside it, as an escape is. */
  readonly skip?: string;
  /** Each match inside it takes one more `end` to close. */
  readonly nest?: string;
  /** It also ends with its line, unless a backslash continues that. */
  readonly oneLine?: boolean;
  /** Its body starts on the next line, as a heredoc's does. */
  readonly delayed?: boolean;
  /** It begins only on a file's first line. */
  readonly firstLine?: boolean;
  /** The rules inside it; `"mode"` for the mode's, `"outer"` for those two levels out. */
  readonly rules?: readonly LexerRule[] | "mode" | "outer";
  /** Its body is in this mode, which may be `$1`, and ends at `end` whatever is open there. */
  readonly mode?: string;
  /** A rule that begins where this one ends. */
  readonly next?: LexerRule;
  /** It is a tag, in which no comment can stand. */
  readonly isTag?: boolean;
  /** The only comment that works directly inside it. */
  readonly blockComment?: readonly [string, string];
}

/**
 * How lines are indented, beyond what brackets say. Patterns see code with no comments.
 *
 * ```ts
 * const lua: IndentRules = { opens: "\\b(then|do)$", closes: "^end\\b" };
 * ```
 */
export interface IndentRules {
  /** A line after which the level goes up. */
  readonly opens?: string;
  /** A line that stands one level further out. */
  readonly closes?: string;
  /** A line after which the level goes down, such as a shell's `;;`. */
  readonly ends?: string;
  /** A line that indents only the next statement, such as `if (x)`. */
  readonly single?: string;
  /** A line that keeps its place and is passed over, such as `#include`. */
  readonly ignores?: string;
  /** Indentation has meaning, so the structure that it shows is kept. */
  readonly significant?: boolean;
  /** Brackets say nothing: each line is indented as the one before. */
  readonly copies?: boolean;
}

/**
 * A language or file format, as data.
 *
 * ```ts
 * const jobs: ModeDefinition = { name: "jobs", files: "*.jobs Jobfile", lineComment: "#" };
 * ```
 */
export interface ModeDefinition {
  /** The mode's name, in lower case. */
  readonly name: string;
  /** Other names for it, separated by spaces. */
  readonly aliases?: string;
  /** File names, separated by spaces, in any letter case. `*` matches any text. */
  readonly files?: string;
  /** Programs that a `#!` line may name, separated by spaces, with no version. */
  readonly interpreters?: string;
  /** A pattern for the first line of a file whose name says nothing. */
  readonly firstLine?: string;
  /** What begins a comment that runs to the end of its line. */
  readonly lineComment?: string;
  /** Another line comment, which `uncomment` also removes. */
  readonly otherLineComment?: string;
  /** What begins and ends a block comment. */
  readonly blockComment?: readonly [string, string];
  /** What `comment` and `uncomment` must know beyond the marks. */
  readonly comments?: {
    /** A pattern for every whole mark of a line comment. It must not match code. */
    readonly mark?: string;
    /** A pattern for text that a comment cannot hold, such as `--` in XML. */
    readonly cannotHold?: string;
    /** The same, for the first two lines only. */
    readonly cannotHoldAtTop?: string;
    /** How a statement runs over several lines. Patterns see code with no comments. */
    readonly continuation?: {
      /** A line that the next one continues. */
      readonly ends?: string;
      /** A line that continues the one before it. */
      readonly begins?: string;
      /** The lines that can be commented out with the others still read as before. */
      readonly mayDrop?: readonly ("middle" | "last")[];
    };
    /**
     * `margin`: the mark must begin its line. `nesting`: a comment takes in the deeper lines below
     * it. The others are the ways of those languages; `cobol` and `fortran` are their fixed forms.
     */
    readonly form?: "margin" | "nesting" | "cobol" | "erb" | "fortran" | "make" | "php" | "tcl";
  };
  /** What a name may hold besides letters, digits and `_`, such as `$`. Whole-word searches use it. */
  readonly wordCharacters?: string;
  /** The lexer's rules. The default is the mode's comments and double-quoted strings. */
  readonly rules?: readonly LexerRule[];
  /** Without these, the mode's lines cannot be re-indented. */
  readonly indent?: IndentRules;
  /** Defaults for its buffers, such as `noTabs`. */
  readonly properties?: Readonly<Record<string, string>>;
}

/**
 * An editing mode.
 *
 * ```ts
 * import { createEditor } from "../../mod.ts";
 * const python = createEditor({ settings: null }).getMode("python");
 * console.log(python?.getProperty("lineComment")); // #
 * ```
 */
export class Mode {
  /** The data that the mode is made from. */
  readonly definition: ModeDefinition;

  /** Wraps a definition. Editors make their own modes; see `jEdit.getMode`. */
  constructor(definition: ModeDefinition) {
    this.definition = definition;
  }

  /** The mode's name. */
  getName(): string {
    return this.definition.name;
  }

  /** One of the mode's own properties, such as `lineComment` or `commentStart`. */
  getProperty(name: string): string | null {
    const { lineComment, blockComment, properties = {} } = this.definition;
    if (name === "lineComment") return lineComment ?? null;
    if (name === "commentStart") return blockComment?.[0] ?? null;
    if (name === "commentEnd") return blockComment?.[1] ?? null;
    return Object.hasOwn(properties, name) ? properties[name] : null;
  }

  /** The mode's name. */
  toString(): string {
    return this.getName();
  }
}

/** A definition with some fields changed. What it knew of its old line comments goes with that. */
export function revised(old: ModeDefinition, changes: Partial<ModeDefinition>): ModeDefinition {
  const changed = { ...old, ...changes };
  const hasSameTokens = changed.lineComment === old.lineComment &&
    changed.otherLineComment === old.otherLineComment;
  if (hasSameTokens || !old.comments) return changed;
  return { ...old, comments: { continuation: old.comments.continuation }, ...changes };
}
