// Encodings, from the shell.
import { scenario } from "../support.ts";

scenario(
  "new lines keep each line's own end",
  { "f.txt": "a\r\nb\nc\r" },
  "jed pipe 'sort -r' -l 1-3 -w f.txt; jed insert-line x -l 1,2 -w f.txt",
  { after: { "f.txt": "c\r\nx\r\nb\nx\na\r" } },
);

scenario(
  "undo gives back stray bytes and the encoding",
  { "f.txt": [0xfc, 10, 97, 10] },
  "jed delete-line -l 1 -w f.txt; cat f.txt; jed undo -w f.txt",
  { out: "a\n" },
);

scenario(
  "code pages by flag and by property",
  { "a.txt": [0xe4, 10], "b.txt": [...new TextEncoder().encode(":encoding=KOI8-R:\n"), 0xc4, 10] },
  "jed insert ж --encoding windows-1251 -w a.txt; jed text -l 1 a.txt; jed text -l 2 b.txt",
  { out: "жд\nд\n", after: { "a.txt": [0xe6, 0xe4, 10] } },
);

scenario(
  "UTF-16 stays UTF-16 through a pipeline of text",
  {},
  String.raw`printf '\376\377\0a\0\n' | jed insert é | jed text | od -An -tx1`,
  { out: " fe ff 00 e9 00 61 00 0a\n" },
);
