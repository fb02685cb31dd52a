// Turning a file's indentation into spaces or tabs, where that leaves its meaning alone.
import { Changes } from "../buffer/changes.ts";
import { indentationOf } from "../props/buffer_local.ts";
import type { OpenFile } from "./open_file.ts";

/** The modes in which a tab and spaces mean different things. */
const LITERAL_MODES = ["makefile", "yaml", "diff", "csv"];

function widthOf(blanks: string, tabSize: number): number {
  let width = 0;
  for (const blank of blanks) width += blank === "\t" ? tabSize - width % tabSize : 1;
  return width;
}

/** Lines that begin inside a string keep their blanks. */
export function tidyIndentation(file: OpenFile, noTabs: boolean): void {
  if (LITERAL_MODES.includes(file.mode.getName())) return;

  const { document, options, syntax } = file;
  const { text } = document;
  const own = indentationOf(text);
  // A level of a file that is indented with spaces becomes one tab, whatever its width.
  const tabSize = (noTabs ? null : own?.size) ?? options.tabSize;
  const changes = new Changes();

  for (let line = 0; line < text.lineCount; line++) {
    const [blanks] = /^[ \t]*/.exec(text.line(line))!;
    // Spaces after tabs align, and stay.
    const isDue = noTabs ? blanks.includes("\t") : blanks.startsWith(" ");
    if (!isDue || syntax.continued(line)?.kind === "string") continue;

    const width = widthOf(blanks, tabSize);
    const tabs = noTabs ? 0 : Math.floor(width / tabSize);
    const fresh = "\t".repeat(tabs) + " ".repeat(width - tabs * tabSize);
    const start = text.lineStart(line);
    if (fresh !== blanks) changes.add(start, start + blanks.length, fresh);
  }
  document.edit(changes);

  if (noTabs && own?.size && own.size !== options.indentSize) {
    file.note(
      `${file.name} is indented by ${own.size}, not ${options.indentSize}; ` +
        `--editorconfig leaves that to indent-lines`,
    );
  }
}
