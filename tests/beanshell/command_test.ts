import { scenario } from "../support.ts";

const NUMBER = 'buffer.insert(0, buffer.getLineCount() + args[0] + "\\n");';

scenario(
  "a macro runs over a tree, and keeps each file's line ends",
  { "t/a.txt": "a\r\nb\r\n", "t/b.txt": "c\n", "m.bsh": NUMBER },
  "jed run m.bsh --arg ' lines' -w t",
  { after: { "t/a.txt": "3 lines\r\na\r\nb\r\n", "t/b.txt": "2 lines\nc\n" } },
);

scenario(
  "a failure on one file changes none, even those that the macro saved",
  {
    "a.txt": "1\n",
    "b.txt": "x\n",
    "m.bsh": 'buffer.insert(1, "0");\nbuffer.save(view, null);\n' +
      "Integer.parseInt(buffer.getLineText(0));",
  },
  "jed run m.bsh -w a.txt b.txt",
  { code: 2, err: String.raw`b\.txt: m\.bsh:3: NumberFormatException` },
);

scenario(
  "a macro that shows an error and changes nothing is a miss",
  { "a.txt": "a\n", "m.bsh": 'Macros.error(view, "select something"); return;' },
  "jed run m.bsh -w a.txt",
  { code: 1, err: "select something.*changed nothing" },
);

scenario(
  "startup scripts define methods for every macro",
  { "a.txt": "a\n", "m.bsh": 'buffer.insert(0, twice("b"));' },
  `mkdir -p "$JED_HOME/startup"; echo 'twice(s) { return s + s; }' >"$JED_HOME/startup/s.bsh"
   jed run m.bsh -w a.txt`,
  { after: { "a.txt": "bba\n" } },
);

scenario(
  "setting the line separator converts every line",
  { "a.txt": "a\nb\n", "m.bsh": 'buffer.setStringProperty(Buffer.LINESEP, "\\r\\n");' },
  "jed run m.bsh -w a.txt",
  { after: { "a.txt": "a\r\nb\r\n" } },
);

scenario(
  "a temporary buffer is written only by its own save, which later opens see",
  {
    "a.txt": "a\n",
    "scratch.txt": "s\n",
    "kept.txt": "k\n",
    "m.bsh": `jEdit.openTemporary(view, null, "scratch.txt", false).insert(0, "x");
      kept = jEdit.openTemporary(view, buffer.getDirectory(), "kept.txt", false);
      kept.insert(0, "y");
      kept.save(view, null);
      buffer.insert(0, jEdit.openTemporary(view, null, "kept.txt", false).getText());
      jEdit.saveAllBuffers(view, false);`,
  },
  "jed run m.bsh -w a.txt",
  { after: { "a.txt": "yk\na\n", "kept.txt": "yk\n" } },
);

scenario(
  "with no selection, tabsToSpaces converts the whole file and keeps its line ends",
  {
    "a.txt": "\ta\r\n\tb\n",
    "m.bsh": 'buffer.setIntegerProperty("tabSize", 2); textArea.tabsToSpaces();',
  },
  "jed run m.bsh -w a.txt",
  { after: { "a.txt": "  a\r\n  b\n" } },
);
