// Pattern and Matcher.
import { causeOf, quoted } from "../../errors.ts";
import { forwarded, javaClass } from "../signatures.ts";
import { checkSpan, type JavaClass, JavaException } from "../values.ts";
import { translate } from "./regex_syntax.ts";

/** Each of Pattern's flags: its bit, and its letter. */
const FLAGS: Record<string, [bit: number, letter: string]> = {
  UNIX_LINES: [1, "d"],
  CASE_INSENSITIVE: [2, "i"],
  COMMENTS: [4, "x"],
  MULTILINE: [8, "m"],
  LITERAL: [16, ""],
  DOTALL: [32, "s"],
  UNICODE_CASE: [64, "u"],
  UNICODE_CHARACTER_CLASS: [256, "U"],
};

const PATTERNS_KEPT = 100;

const quote = (text: string): string => `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
const illegal = (problem: string): JavaException =>
  new JavaException("IllegalArgumentException", problem);

export class Pattern {
  /** `String.matches` and its kin name their pattern again for each line. */
  static readonly #recent = new Map<string, Pattern>();

  readonly groups: readonly number[];
  readonly anywhere: RegExp;
  readonly atStart: RegExp;
  readonly whole: RegExp;

  private constructor(readonly text: string, readonly bits: number) {
    const letters = Object.values(FLAGS).map(([bit, letter]) => bits & bit ? letter : "").join("");
    const { source, groups } = translate(bits & FLAGS.LITERAL[0] ? quote(text) : text, letters);
    this.groups = groups;
    try {
      this.anywhere = new RegExp(source, "dgu");
    } catch (error) {
      const cause = causeOf(error).split(": ").at(-1);
      throw new JavaException("PatternSyntaxException", `${cause} in ${quoted(text)}`);
    }
    this.atStart = new RegExp(source, "duy");
    this.whole = new RegExp(`(?:${source})$`, "duy");
  }

  static compile(text: string, bits = 0): Pattern {
    const key = `${bits} ${text}`;
    if (Pattern.#recent.size >= PATTERNS_KEPT) Pattern.#recent.clear();
    if (!Pattern.#recent.has(key)) Pattern.#recent.set(key, new Pattern(text, bits));
    return Pattern.#recent.get(key)!;
  }

  matcher(input: string): Matcher {
    return new Matcher(this, input);
  }

  /** At most `limit` parts if that is above 0. With 0, empty parts at the end are dropped. */
  split(input: string, limit = 0): string[] {
    const matcher = this.matcher(input);
    const parts: string[] = [];
    let from = 0;
    while ((limit <= 0 || parts.length < limit - 1) && matcher.find()) {
      if (matcher.end() === 0) continue;
      parts.push(input.slice(from, matcher.start()));
      from = matcher.end();
    }
    if (from === 0) return [input];

    parts.push(input.slice(from));
    while (limit === 0 && parts.at(-1) === "") parts.pop();
    return parts;
  }
}

class Matcher {
  #input = "";
  /** The region that is searched, and where it starts in the input. */
  #region = "";
  #offset = 0;
  #match: RegExpExecArray | null = null;
  /** Where in the region the next `find` starts. */
  #next = 0;
  #appended = 0;

  constructor(readonly source: Pattern, input: string) {
    this.reset(input);
  }

  reset(input: string = this.#input): this {
    this.#input = input;
    return this.region(0, input.length);
  }

  region(start: number, end: number): this {
    checkSpan(start, end, this.#input.length);
    this.#region = this.#input.slice(start, end);
    this.#offset = start;
    this.#match = null;
    this.#next = 0;
    this.#appended = 0;
    return this;
  }

  matches(): boolean {
    return this.#search(this.source.whole, 0);
  }

  lookingAt(): boolean {
    return this.#search(this.source.atStart, 0);
  }

  find(from?: number): boolean {
    if (from !== undefined) {
      checkSpan(from, from, this.#input.length);
      this.reset();
    }
    return this.#search(this.source.anywhere, from ?? this.#next);
  }

  #search(regex: RegExp, from: number): boolean {
    regex.lastIndex = from;
    this.#match = regex.exec(this.#region);
    if (!this.#match) return false;

    const end = this.#match.index + this.#match[0].length;
    const step = this.#region.codePointAt(end)! > 0xffff ? 2 : 1;
    this.#next = this.#match[0] === "" ? end + step : end;
    return true;
  }

  groupCount(): number {
    return this.source.groups.length - 1;
  }

  /** In the input. Null for a group that took no part in the match. */
  #span(group: number | string): number[] | null {
    if (!this.#match) throw new JavaException("IllegalStateException", "No match found");
    const indices = this.#match.indices!;
    if (typeof group === "string" && !(group in (indices.groups ?? {}))) {
      throw illegal(`No group with name <${group}>`);
    }
    if (typeof group === "number" && this.source.groups[group] === undefined) {
      throw new JavaException("IndexOutOfBoundsException", `No group ${group}`);
    }

    const span = typeof group === "string"
      ? indices.groups![group]
      : indices[this.source.groups[group]];
    return span?.map((index) => index + this.#offset) ?? null;
  }

  group(group: number | string = 0): string | null {
    const span = this.#span(group);
    return span && this.#input.slice(span[0], span[1]);
  }

  start(group: number | string = 0): number {
    return this.#span(group)?.[0] ?? -1;
  }

  end(group: number | string = 0): number {
    return this.#span(group)?.[1] ?? -1;
  }

  #expand(template: string): string {
    return template.replace(/\\([^])|\$(\d+)|\$\{(\w+)\}|[$\\]/g, (part, sign, digits, name) => {
      if (sign !== undefined) return sign;
      if (name !== undefined) return this.group(name) ?? "";
      if (digits === undefined) throw illegal(`a lone ${part} in ${quoted(template)}`);

      // Digits that would name a group beyond the last are text.
      let length = digits.length;
      while (length > 1 && Number(digits.slice(0, length)) > this.groupCount()) length--;
      return (this.group(Number(digits.slice(0, length))) ?? "") + digits.slice(length);
    });
  }

  appendReplacement(output: { text: string }, template: string): this {
    output.text += this.#input.slice(this.#appended, this.start()) + this.#expand(template);
    this.#appended = this.end();
    return this;
  }

  appendTail<Output extends { text: string }>(output: Output): Output {
    output.text += this.#input.slice(this.#appended);
    return output;
  }

  replaceAll(template: string): string {
    const output = { text: "" };
    this.reset();
    while (this.find()) this.appendReplacement(output, template);
    return this.appendTail(output).text;
  }

  replaceFirst(template: string): string {
    const output = { text: "" };
    if (this.find(0)) this.appendReplacement(output, template);
    return this.appendTail(output).text;
  }
}

export const REGEX_CLASSES: readonly JavaClass[] = [
  javaClass<Pattern>("java.util.regex.Pattern", {
    show: ({ text }) => text,
    constants: Object.fromEntries(Object.entries(FLAGS).map(([name, [bit]]) => [name, bit])),
    statics: {
      "Pattern compile(String, int?)": Pattern.compile,
      "String quote(String)": quote,
      "boolean matches(String, CharSequence)": (pattern: string, input: string) =>
        Pattern.compile(pattern).matcher(input).matches(),
    },
    methods: {
      ...forwarded<Pattern>([
        "Matcher matcher(CharSequence)",
        "String[] split(CharSequence, int?)",
      ]),
      "String pattern()": ({ text }) => text,
      "int flags()": ({ bits }) => bits,
    },
  }),
  javaClass<Matcher>("java.util.regex.Matcher", {
    implements: ["MatchResult"],
    statics: {
      "String quoteReplacement(String)": (text: string) => text.replace(/[\\$]/g, "\\$&"),
    },
    methods: {
      "Pattern pattern()": ({ source }) => source,
      ...forwarded<Matcher>([
        "Matcher reset(CharSequence?)",
        "Matcher region(int, int)",
        "boolean matches()",
        "boolean lookingAt()",
        "boolean find(int?)",
        "int groupCount()",
        "String group(int?)",
        "String group(String)",
        "int start(int?)",
        "int start(String)",
        "int end(int?)",
        "int end(String)",
        "Matcher appendReplacement(StringBuffer, String)",
        "Matcher appendReplacement(StringBuilder, String)",
        "StringBuffer appendTail(StringBuffer)",
        "StringBuilder appendTail(StringBuilder)",
        "String replaceAll(String)",
        "String replaceFirst(String)",
      ]),
    },
  }),
];
