// The files of a directory.
import { scenario } from "../support.ts";

scenario(
  "a walk leaves out ignored and binary files",
  {
    ".gitignore": "*.log\n/d/build/\n",
    ".git/x": "x",
    "d/a": "x",
    "d/b.log": "x",
    "d/build/c": "x",
    "d/e/.gitignore": "!k.log\n",
    "d/e/k.log": "x",
    "d/bin": [120, 0, 1],
  },
  "jed do 'replace x y' -w d",
  { err: "2 files changed, 0 unchanged, 1 missed", after: { "d/a": "y", "d/e/k.log": "y" } },
);
