// The edits that make and undo each form of comment, on plain strings.
import type { Mark } from "../syntax/lexer.ts";

/** A replacement, in offsets from the start of the text that it is for. */
export type Edit = readonly [from: number, to: number, insert?: string];

export const edited = (text: string, edits: readonly Edit[]): string =>
  edits.reduceRight(
    (rest, [from, to, insert = ""]) => rest.slice(0, from) + insert + rest.slice(to),
    text,
  );

/** The star that begins each line of a tidy block comment. */
export const STAR = /^[ \t]*\*(?: |$)/;

/** Cuts each mark with a space on its inner side, and the star of a comment indented by `margin`. */
export function cutsFor(content: string, marks: readonly Mark[], margin: number | null): Edit[] {
  const cuts: Edit[] = [];
  const star = STAR.exec(content)?.[0];
  if (margin !== null && star) cuts.push([Math.min(margin, star.indexOf("*")), star.length]);

  for (const { from, to, opens } of marks) {
    const start = !opens && content[from - 1] === " " ? from - 1 : from;
    const end = opens && content[to] === " " ? to + 1 : to;
    cuts.push([Math.max(start, cuts.at(-1)?.[1] ?? 0), end]);
  }
  return cuts;
}

/** A fixed form has its mark in one column, and the columns of its code must survive the round trip. */
interface FixedForm {
  readonly column: number;
  /** The mark that takes the place of a space, and the one that goes before anything else. */
  readonly over: string;
  readonly before: string;
  /** From the column on: a mark that was put before something, and one that stands for spaces. */
  readonly wasBefore: RegExp;
  readonly wasOver: RegExp;
}

export const FIXED_FORMS: Record<string, FixedForm | undefined> = {
  cobol: {
    column: 6,
    over: "*",
    before: "*",
    wasBefore: /^\*(?=[-*/$]|[Dd]\s)/,
    wasOver: /^(?:\*>|[*/])/,
  },
  fortran: {
    column: 0,
    over: "C",
    before: "!",
    wasBefore: /^!(?=[^ $])/,
    wasOver: /^[Cc*!](?!\$)/,
  },
};

export function commentFixed({ column, over, before }: FixedForm, line: string): Edit[] {
  if (line.length <= column) return [];
  return [line[column] === " " ? [column, column + 1, over] : [column, column, before]];
}

export function uncommentFixed({ column, wasBefore, wasOver }: FixedForm, line: string): Edit[] {
  const rest = line.slice(column);
  if (wasBefore.test(rest)) return [[column, column + 1]];
  const width = wasOver.exec(rest)?.[0].length;
  return width ? [[column, column + width, " ".repeat(width)]] : [];
}

/** PHP runs inside an HTML comment, so a line of a page that has some gets a PHP comment. */
export const PHP_MARKS = ["<?php /* ", " */ ?>"] as const;

export function uncommentPhpPage(line: string): Edit[] {
  const [open, close] = PHP_MARKS;
  const from = line.search(/\S/);
  const to = line.trimEnd().length;
  const inner = line.slice(from + open.length, to - close.length);
  const isWrapped = line.startsWith(open, from) && line.endsWith(close, to) &&
    inner.includes("<?") && !inner.includes("*/");
  return isWrapped ? [[from, from + open.length], [to - close.length, to]] : [];
}

// In ERB and EJS, `<%# x %>` may stand for the tag `<% x %>` or for the text `x`. It is read as the
// tag where `x` looks like a statement. Where that would be wrong, `<%#%` or `<%#:` says which.
const STATEMENT =
  /^\s*(?:(?:if|unless|elsif|else|end|case|when|while|until|for|begin|rescue|ensure|const|let|var)\b(?![:-])|[})]|@\w|[a-z_][\w.]*(?:\(|\s[-+|]*=\s))|\sdo(?:\s*\|[^|]*\|)?\s*$/;
const TAG_SIGN = /^[-=_#]/;

/** Each tag becomes a comment, and so does each line's text between them. Null where none can. */
export function commentErb(text: string, column: number): Edit[] | null {
  const edits: Edit[] = [];
  const pieces = /<%(?!%)([^]*?)%>|(?:<%%|(?!<%).)+/g;
  for (const { 0: piece, 1: code, index } of text.matchAll(pieces)) {
    if (code !== undefined) {
      const isClear = TAG_SIGN.test(code) || STATEMENT.test(code);
      edits.push([index + 2, index + 2, isClear ? "#" : "#%"]);
    } else if (piece.includes("%>")) return null;
    else if (piece.trim() !== "") {
      const from = index === 0 || text[index - 1] === "\n" ? index + column : index;
      const to = index + piece.length;
      edits.push([from, from, STATEMENT.test(` ${piece} `) ? "<%#: " : "<%# "], [to, to, " %>"]);
    }
  }
  return edits;
}

export function uncommentErb(text: string): Edit[] {
  return [...text.matchAll(/<%#([^]*?)%>/g)].flatMap(({ 0: whole, 1: body, index }): Edit[] => {
    if (body[0] === "%") return [[index + 2, index + 4]];
    const isText = body.startsWith(": ");
    if (!isText && (TAG_SIGN.test(body) || STATEMENT.test(body))) return [[index + 2, index + 3]];

    const start = index + "<%#".length + /^(?:: | |\n)?/.exec(body)![0].length;
    const end = index + whole.length;
    const closer = /(?: |\n *)?%>$/.exec(whole)![0];
    return [[index, start], [Math.max(start, end - closer.length), end]];
  });
}
