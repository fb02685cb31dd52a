// Buffers that live from one call to the next.
import { scenario } from "../support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

scenario(
  "new files and untitled buffers",
  {},
  `
  jed open --create n.txt | jed insert one -w; jed new -q; jed insert two -q; jed buffers | grep Untitled; jed save --as m.txt
  jed insert '!' -w; jed new | jed insert x | jed save --as n.txt`,
  {
    code: 3,
    err: "already exists",
    out: "* Untitled-1\n",
    after: { "n.txt": "one", "m.txt": "two!" },
  },
);

scenario(
  "save --all, close --all and exit",
  { ...ABC, "g.txt": "" },
  `
  jed props set --temporary k v; jed insert X f.txt -q; jed insert Y g.txt -q
  jed exit || echo $?; jed props get --global k; jed save --all; jed exit; jed buffers; jed props get --global k`,
  { code: 1, out: "3\nv\n", after: { "f.txt": "Xa\nb\nc\n", "g.txt": "Y" } },
);

scenario(
  "registers are shared by stored sessions",
  { ...ABC, "g.txt": "" },
  "jed cut -l 2 --register r f.txt -q; jed paste --register r -w g.txt; jed paste g.txt",
  { code: 1, err: "empty", after: { "g.txt": "b" } },
);

scenario(
  "a compound edit spans commands",
  ABC,
  "jed begin-compound-edit f.txt | jed insert 1 | jed insert 2 | jed end-compound-edit | jed insert 3 | jed undo | jed undo | jed text -l 1",
  { out: "a\n" },
);

scenario(
  "a session's size follows its edits",
  { "f.txt": "line\n".repeat(2_000_000) },
  "test $(jed insert-line x -l '1,$' f.txt | jed comment -l 900000 | wc -c) -lt 1000",
);

scenario(
  "a damaged or newer stored session is never overwritten silently",
  ABC,
  `
  jed insert X f.txt -q; s=$(echo "$JED_HOME"/sessions/*.json); echo '{"jed":99}' > "$s"; jed insert Y -w f.txt 2>&1 | grep -c newer
  echo '{"jed":1' > "$s"; jed open f.txt || echo $?; cat "$s"; jed close --force f.txt; jed text -l 1 f.txt`,
  { out: '1\n3\n{"jed":1\na\n', err: "damaged" },
);

scenario(
  "old clean sessions are pruned, and no others",
  { a: "", b: "", c: "", d: "" },
  `
  jed open a -q; jed insert x b -q; jed markers add 1 c -q; touch -t 200101010000 "$JED_HOME"/pruned "$JED_HOME"/sessions/*
  jed open d -q; jed buffers | sed 's,/.*/,,'; find "$JED_HOME" -perm -004 -o -perm -040`,
  { out: "* b\n  c\n  d\n" },
);

scenario(
  "a preview can undo, and leaves the stored history whole",
  ABC,
  "jed insert x f.txt -q; jed insert y f.txt -p; jed undo f.txt -p; jed undo f.txt -q; jed text f.txt",
  { out: "xya\nb\nc\na\nb\nc\na\nb\nc\n" },
);
