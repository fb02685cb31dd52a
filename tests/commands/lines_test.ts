// Line edits at the edges of a file.
import { scenario } from "../support.ts";

scenario(
  "addresses",
  { "f.txt": "a\nb,/\nc\nb\ne\n" },
  String.raw`
  for lines in '$' '4-$' '/b/' '/,\//' '/b/-/b/' '2-/C/i' '3,1,1'; do jed text -l "$lines" f.txt | tr -d '\n'; echo; done
  jed goto /c/ f.txt | jed text -l .-4; jed select '2:$' 1 f.txt | jed selections`,
  { out: "e\nbe\nb,/b\nb,/\nb,/cb\nb,/c\nac\nc\nb\n1:1 2:4 range\n" },
);

scenario(
  "empty lines can be selected and deleted",
  { "f.txt": "a\n\nb\n\n\nc" },
  "jed delete-line -l 1-2 -p f.txt; jed delete-line -l '/^$/,$' -w f.txt",
  { out: "b\n\n\nc", after: { "f.txt": "a\nb" } },
);

scenario(
  "an empty file has a first line to add to",
  { "f.txt": "" },
  "jed insert-line x --if-missing -l '$' -w f.txt",
  { after: { "f.txt": "x\n" } },
);

scenario(
  "rectangles side by side stay apart",
  { "f.txt": "abcd\nefgh\n" },
  "jed select-rect 1-2 1 f.txt | jed select-rect 1-2 3 --add | jed to-upper-case -p",
  { out: "AbCd\nEfGh\n" },
);
