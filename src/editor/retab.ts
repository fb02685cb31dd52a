// Turning a file's indentation into spaces or tabs, where that leaves its meaning alone.
import { Changes } from "../buffer/changes.ts";
import { blanks, indentOf } from "../edit/insert.ts";
import { indentationOf } from "../props/buffer_local.ts";
import { indentWidth } from "../syntax/folds.ts";
import type { OpenFile } from "./open_file.ts";

/** The modes in which a tab and spaces mean different things. */
const LITERAL_MODES = ["makefile", "yaml", "diff", "csv"];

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
    const old = indentOf(text.line(line));
    // Spaces after tabs align, and stay.
    const isDue = noTabs ? old.includes("\t") : old.startsWith(" ");
    if (!isDue || syntax.continued(line)?.kind === "string") continue;

    const fresh = blanks(0, indentWidth(old, tabSize), tabSize, noTabs);
    const start = text.lineStart(line);
    if (fresh !== old) changes.add(start, start + old.length, fresh);
  }
  document.edit(changes);

  if (noTabs && own?.size && own.size !== options.indentSize) {
    file.note(
      `${file.name} is indented by ${own.size}, not ${options.indentSize}; ` +
        `--editorconfig leaves that to indent-lines`,
    );
  }
}
