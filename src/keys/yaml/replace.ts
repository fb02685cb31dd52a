// Putting one value of YAML in the place of another.
import { Changes } from "../../buffer/changes.ts";
import type { Value } from "../format.ts";
import { indentAt, indentRest, lineEnd, skip } from "../layout.ts";
import type { Path } from "../path.ts";
import { endOf, type Route } from "../tree/node.ts";
import {
  columnOf,
  indentUnit,
  isBlock,
  isBlockScalar,
  writeInBlock,
  writeInFlow,
  type Written,
} from "./blocks.ts";
import type { YamlFile } from "./read.ts";
import { writeBlock, writeScalar } from "./scalars.ts";

export const isInFlow = ({ root, members }: Route): boolean =>
  [root, ...members.map(({ node }) => node)].slice(0, -1).some((node) => node.isBracketed);

export function replace(file: YamlFile, route: Route, value: Value): Changes {
  const { source } = file;
  const old = endOf(route);
  if (value.as === "raw") return replaceRaw(file, route, value.text);

  const block = isBlockScalar(source, old) && writeBlock(value.text, source[old.from]);
  if (!block) {
    const quote = source.slice(old.from, old.to).charAt(0);
    const head = writeScalar(value, isInFlow(route), old, quote);
    return put(file, route, { head, body: "" });
  }

  const column = columnOf(source, route.members.at(-1)!);
  const firstLine = skip(/\s*/y, source, lineEnd(source, old.from));
  const oldIndent = firstLine < old.to ? indentAt(source, firstLine).replace(/\t.*/, "") : "";
  const indent = oldIndent.slice(column) || indentUnit(source);
  const lacksEnd = old.to === source.length && value.text.endsWith("\n");
  const body = indentRest(`\n${block.lines}`, indent) + (lacksEnd ? "\n" : "");
  return put(file, route, { head: block.header, body });
}

/** A tag at the start of the text takes the place of the old one. */
function replaceRaw(file: YamlFile, route: Route, text: string): Changes {
  const { keyTo } = route.members.at(-1)!;
  const marks = file.source.slice(keyTo, file.leads.get(endOf(route)));
  const old = /(?<=\s)!\S*/.exec(marks);
  const [, tag, rest] = /^(!\S*)\s+([^]*)/.exec(text) ?? [];
  if (!old || !tag) return fill(file, route, [], { text, as: "raw" });

  const from = keyTo + old.index;
  return fill(file, route, [], { text: rest, as: "raw" })
    .followedBy(Changes.of(from, from + old[0].length, tag));
}

/** Replaces the value at the end of a route with another, inside new parents. */
export function fill(file: YamlFile, route: Route, rest: Path, value: Value): Changes {
  if (isInFlow(route)) return put(file, route, { head: writeInFlow(rest, value), body: "" });
  const isItem = typeof route.members.at(-1)!.step === "number";
  return put(file, route, writeInBlock(rest, value, indentUnit(file.source), isItem));
}

/** Replaces a value, and keeps the anchor, the tag and the comment on its key's line. */
export function put(file: YamlFile, route: Route, written: Written): Changes {
  const { source } = file;
  const old = endOf(route);
  const lead = file.leads.get(old)!;
  const indent = " ".repeat(columnOf(source, route.members.at(-1) ?? old));
  const head = indentRest(written.head, indent);
  const body = indentRest(written.body, indent);

  const isBelow = isBlock(old) && lineEnd(source, lead) < old.from;
  if (isBelow || isBlockScalar(source, old)) {
    const changes = isBelow
      ? Changes.of(lead, lead, head && ` ${head}`)
      : Changes.of(head ? old.from : lead, skip(/[|>][-+\d]*/y, source, old.from), head);
    return changes.add(lineEnd(source, changes.end || lead), lineEnd(source, old.to), body);
  }

  const lacksColon = old.from === old.to && lead === route.members.at(-1)?.keyTo;
  const gap = old.from === old.to && head ? " " : "";
  const end = lineEnd(source, old.to);
  return Changes.of(head ? old.from : lead, old.to, (lacksColon ? ":" : "") + gap + head)
    .add(end, end, body);
}
