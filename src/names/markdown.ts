// The sections of a Markdown text, by CommonMark's rules.
import { parser } from "npm:@lezer/markdown@1.8.3";
import type { Thing } from "./parser.ts";

type Node = ReturnType<typeof parser.parse>["topNode"];

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n(?!\n)(.*\n)*?(\1|\.\.\.)[ \t]*(\n|$)/;
const MARKUP = /Mark$|^(URL|LinkTitle|LinkLabel|HTMLTag|Comment|Image)$/;

const tidy = (text: string): string => text.replace(/\s+/g, " ").trim();

/** A heading as a reader sees it. */
function plainText(node: Node, source: string): string {
  if (MARKUP.test(node.name)) return "";
  if (node.name === "Escape") return source[node.from + 1];

  let text = "";
  let at = node.from;
  for (let child = node.firstChild; child; child = child.nextSibling) {
    text += source.slice(at, child.from) + plainText(child, source);
    at = child.to;
  }
  return text + source.slice(at, node.to);
}

export function sectionsIn(whole: string): Thing[] {
  const source = whole.replace(FRONT_MATTER, (matter) => "\n".repeat(matter.length));
  const sections: Thing[] = [];
  const open: { level: number; section: Thing & { to: number } }[] = [];
  for (let node = parser.parse(source).topNode.firstChild; node; node = node.nextSibling) {
    const level = Number(/Heading(\d)$/.exec(node.name)?.[1]);
    if (!level) continue;

    const from = source.lastIndexOf("\n", node.from) + 1;
    while (open.length > 0 && open.at(-1)!.level >= level) open.pop()!.section.to = from;

    const spelling = tidy(source.slice(node.from, node.to).replace(/^#+|\s#+\s*$|\n.*$/g, ""));
    const name = tidy(plainText(node, source).replace(/\{#[\w-]+\}\s*$/, ""));
    const path = [...open.at(-1)?.section.path ?? [], name];
    const section = { path, kind: "section", from, to: source.length, spelling };
    sections.push(section);
    open.push({ level, section });
  }
  return sections;
}
