import { requireLibrary } from "../../libraries.ts";
import { BadSyntax } from "../format.ts";
import type { Member, Node } from "../tree/node.ts";

type Parser = ReturnType<typeof requireLibrary<"jsonc-parser">>;
type Parsed = NonNullable<ReturnType<Parser["parseTree"]>>;

/** Null for a text with no value in it, which only JSON with comments may be. */
export function readJson(source: string, allowsComments: boolean): Node | null {
  const { parseTree, printParseErrorCode } = requireLibrary("jsonc-parser");
  const errors: NonNullable<Parameters<typeof parseTree>[1]> = [];
  const root = parseTree(source, errors, {
    disallowComments: !allowsComments,
    allowTrailingComma: allowsComments,
    allowEmptyContent: allowsComments,
  });

  if (errors.length > 0) {
    const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, " $&").toLowerCase();
    throw new BadSyntax(errors[0].offset, words);
  }
  return root ? nodeOf(source, root) : null;
}

function nodeOf(source: string, { type, offset, length, value, children }: Parsed): Node {
  const span = { from: offset, to: offset + length };
  if (type === "object" || type === "array") {
    const members = children!.map((child, index) => memberOf(source, child, index));
    const kind = type === "object" ? "table" : "list";
    return { kind, ...span, text: "", members, isBracketed: true };
  }

  const text = type === "string" ? value : source.slice(span.from, span.to);
  return { kind: type as Node["kind"], ...span, text, members: [] };
}

function memberOf(source: string, parsed: Parsed, index: number): Member {
  const [key, value] = parsed.type === "property" ? parsed.children! : [null, parsed];
  const node = nodeOf(source, value);
  const from = parsed.offset;
  return { step: key?.value ?? index, node, from, to: node.to, keyTo: from + (key?.length ?? 0) };
}
