// The layout of YAML's tables and lists.
import type { Span, Value } from "../format.ts";
import {
  indentRest,
  lineEnd,
  linesBetween,
  lineStart,
  literally,
  matchAt,
  skip,
} from "../layout.ts";
import type { Path, Step } from "../path.ts";
import type { Node } from "../tree/node.ts";
import { writeKey, writeScalar } from "./scalars.ts";

/** A value's text, indented as if its key began a line. */
export interface Written {
  /** What stands on the key's line. */
  readonly head: string;
  /** The lines below, each after a newline. */
  readonly body: string;
}

export const columnOf = (source: string, { from }: Span): number => from - lineStart(source, from);

/** Whether a node is a table or list that is laid out by indentation. */
export const isBlock = (node: Node): boolean => node.members.length > 0 && !node.isBracketed;

export const isBlockScalar = (source: string, node: Node): boolean =>
  node.kind === "string" && /[|>]/.test(source[node.from]);

export function endsInBlockScalar(source: string, node: Node, header = /^[|>]/): boolean {
  if (isBlock(node)) return endsInBlockScalar(source, node.members.at(-1)!.node, header);
  return node.kind === "string" && header.test(source.slice(node.from, node.to));
}

/** One level of indentation, as the file's first nested table has it. */
export function indentUnit(source: string): string {
  const nested = /^( *)[^\s#-][^\n#]*:[ \t]*\n(?:[ \t]*(?:#.*)?\n)*\1( +)[^\s#-]/m;
  return nested.exec(source)?.[2] ?? "  ";
}

/** A value inside new parents, between brackets. */
export function writeInFlow(path: Path, value: Value): string {
  return path.reduceRight(
    (inner: string, step) =>
      typeof step === "number" ? `[${inner}]` : `{${writeKey(step, true)}: ${inner}}`,
    value.as === "raw" ? value.text : writeScalar(value, true),
  );
}

const STARTS_BLOCK = /^(?:-|"(?:[^"\\\n]|\\.)*":|'[^\n']*':|[^\s"'[{|>#](?:(?! #).)*?:)(?:\s|$)/;

/** A value inside new parents. As an item of a list, it begins on the line of its `-`. */
export function writeInBlock(path: Path, value: Value, unit: string, isItem = false): Written {
  let text = value.as === "raw" ? value.text : writeScalar(value, false);
  if (path.length > 0) {
    const inner = writeInBlock(path.slice(1), value, unit, typeof path[0] === "number");
    text = writeMember(path[0], inner);
  } else if (value.as !== "raw" || !STARTS_BLOCK.test(text)) {
    return splitOffHead(text);
  }
  if (isItem) return splitOffHead(indentRest(text, "  "));
  return { head: "", body: indentRest(`\n${text}`, unit) };
}

function splitOffHead(text: string): Written {
  const end = lineEnd(text, 0);
  return { head: text.slice(0, end), body: text.slice(end) };
}

export function writeMember(step: Step, { head, body }: Written): string {
  const start = typeof step === "number" ? "-" : `${writeKey(step, false)}:`;
  return start + (head && ` ${head}`) + body;
}

/** The end of a key's commented-out default, with the deeper comment lines that hold its value. */
export function endOfDefault(
  source: string,
  table: Node,
  from: number,
  column: number,
  step: Step,
): number | undefined {
  if (typeof step === "number") return undefined;

  const mark = `(?: {${column}}# ?|# {${column}} ?)`;
  const pattern = new RegExp(`^${mark}${literally(step)}:(?: |$)`);
  const comments = /(?:\n[ \t]*(?:#.*)?(?=\n|$))*/y;
  const end = skip(comments, source, lineEnd(source, table.to));
  const line = linesBetween(source, { from, to: end }, table.members).find(({ text }) =>
    pattern.test(text)
  );
  if (!line) return undefined;

  const start = matchAt(/ *# */y, source, line.from)![0];
  return skip(new RegExp(`(?:\\n${start}[- ].*)*`, "y"), source, line.to);
}
