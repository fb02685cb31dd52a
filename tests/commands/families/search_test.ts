// Search, from the shell.
import { scenario } from "../support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

scenario(
  "search flags",
  { "f.txt": "cat cats Cat\ncat\n" },
  String.raw`
  jed replace cat X --word -i -p f.txt; jed replace cat X --first -p f.txt; jed select-line 2 f.txt | jed replace cat X -s -p
  jed replace -r '(?<w>ca)t$' '$<w>\t$&$$' -p f.txt; jed replace dog X --allow-none -w f.txt; jed find Cat --json f.txt`,
  {
    out:
      'X cats X\nX\nX cats Cat\ncat\ncat cats Cat\nX\ncat cats Cat\nca\tcat$\n[{"line":1,"column":10,"text":"cat cats Cat","match":"Cat"}]\n',
  },
);

scenario(
  "adjacent and empty matches are selections of their own",
  { "f.txt": "aa\n\n" },
  "jed select-match a f.txt | jed set-selected-text b -p; jed select-match -r ^ f.txt | jed insert '>' --before -p",
  { out: "bb\n\n>aa\n>\n" },
);

scenario("a bad regex changes nothing", ABC, "jed do 'insert x; replace -r ( y' -w f.txt", {
  code: 2,
  err: "f.txt: step 2 .*bad regex",
});

scenario(
  "signs in a regex may be escaped or lone, but POSIX forms are refused",
  { "f.txt": '[a-b] "x" {\n' },
  String.raw`jed replace -r '\[a\-b] \"\p{L}{1}\" {' y -p f.txt; jed find -r '[[:space:]]' f.txt`,
  { code: 2, out: "y\n", err: "POSIX" },
);

scenario("a missing group is an error", ABC, "jed replace -r a '$1' -w f.txt", {
  code: 2,
  err: "no \\$1",
});
