// Files that change under a session.
import { scenario } from "../support.ts";

const ABC = { "f.txt": "a\nb\nc\n" };

scenario(
  "a stale caret refuses once, and then is on its old line",
  ABC,
  "jed goto 2 f.txt -q; (echo x; cat f.txt) > t; cp t f.txt; jed delete-line -w f.txt || echo $?; jed delete-line -w f.txt",
  { out: "3\n", after: { "f.txt": "x\na\nc\n" } },
);

scenario(
  "a caret that nobody placed is not stale",
  ABC,
  "jed replace a z -w f.txt; echo new > f.txt; jed insert X -w f.txt",
  { after: { "f.txt": "Xnew\n" } },
);

scenario(
  "a marker finds its own line among equal ones",
  { "f.txt": "a\nx\nb\nx\nc\n" },
  String
    .raw`jed markers add 4 --shortcut m f.txt -q; printf '1\n2\na\nx\nb\nx\nc\n' > f.txt; jed markers list f.txt`,
  { out: "m 6:1:x\n", after: { "f.txt": "1\n2\na\nx\nb\nx\nc\n" } },
);

scenario(
  "a change with the same size and time is noticed",
  ABC,
  String
    .raw`cp -p f.txt old; jed insert X f.txt -q; printf 'a\nB\nc\n' > f.txt; touch -r old f.txt; jed save f.txt`,
  { code: 3, err: "changed on disk", after: { "f.txt": "a\nB\nc\n" } },
);

scenario(
  "a large file that changes during a command is not overwritten",
  { "f.txt": "line\n".repeat(1_000_000) },
  `cp -p f.txt old; jed pipe 'printf L | dd of=f.txt conv=notrunc 2>/dev/null; touch -r old f.txt; echo x' -l 9 -w f.txt`,
  {
    code: 3,
    err: "changed on disk",
    after: { "f.txt": `L${"line\n".repeat(1_000_000).slice(1)}` },
  },
);

scenario(
  "unsaved edits outlive their file",
  ABC,
  "jed insert X f.txt -q; rm f.txt; jed save f.txt || echo $?; jed save --force f.txt",
  { out: "3\n", after: { "f.txt": "Xa\nb\nc\n" } },
);

scenario(
  "the ways out of a conflict",
  ABC,
  "jed insert X f.txt -q; echo theirs > f.txt; jed diff f.txt | grep -c '^[-+][Xt]'; jed save --copy mine f.txt; jed reload f.txt || echo $?; jed reload --force -q f.txt; jed text f.txt",
  { out: "2\n3\ntheirs\n", after: { "f.txt": "theirs\n", mine: "Xa\nb\nc\n" } },
);

scenario(
  "a piped save keeps other stored edits",
  ABC,
  "jed open f.txt | jed insert X > s; jed insert Y f.txt -q; jed save < s || echo $?; jed text -l 1 f.txt",
  { out: "3\nYa\n" },
);

scenario(
  "read-only files need --force, and FIFOs are refused",
  ABC,
  "chmod 444 f.txt; jed insert X -w f.txt || echo $?; jed insert Y -w --force f.txt; ls -l f.txt | cut -c1-10; mkfifo p; jed insert X -w --force p",
  { code: 3, out: "3\n-r--r--r--\n", err: "read-only.*FIFO", after: { "f.txt": "Ya\nb\nc\n" } },
);

scenario(
  "a file past the limit is refused at once",
  {},
  "dd of=big bs=1 seek=2100000000 count=0 2>/dev/null; jed insert X -w big",
  { code: 3, err: "limit of 2 GB" },
);

scenario(
  "jed inside pipe does not wait for itself",
  ABC,
  "jed pipe 'jed text -l 3 f.txt' -l 1 -w f.txt; jed pipe 'jed insert x -w f.txt' -l 1 f.txt",
  { code: 2, err: "being edited", after: { "f.txt": "c\nb\nc\n" } },
);
