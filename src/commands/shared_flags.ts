// The flags that many commands take.
import { LINES } from "./address/syntax.ts";
import { type ArgsOf, option, repeated, text, toggle } from "./parameters.ts";

export const JSON_FLAG = { json: toggle("Print JSON") };
export const QUIET_FLAG = { quiet: toggle("Print nothing, not even notes", "q") };
export const LINES_FLAG = { lines: option(LINES, "Select these lines first", "l") };
export const ANSWER_FLAG = { answer: repeated(text("TEXT"), "Answer the next question with this") };
export const FROM_FLAG = { from: option(text("PATH"), "Take TEXT from this file; - is stdin") };

export const READING_FLAGS = {
  mode: option(text("NAME"), "Use this mode, whatever was detected"),
  encoding: option(text("NAME"), "Read the file in this encoding"),
};

export const OUTPUT_FLAGS = {
  write: toggle("Save the file and print nothing", "w"),
  print: toggle("Print the resulting text; store nothing", "p"),
  diff: toggle("Print a unified diff against the disk; store nothing"),
  check: toggle("Exit 1 if the file would change; store nothing"),
  ...QUIET_FLAG,
  force: toggle("With -w, write a file that is read-only"),
};

export const TREE_FLAGS = {
  include: repeated(text("GLOB"), "Only the files that match, in .gitignore's syntax"),
  exclude: repeated(text("GLOB"), "Not the files that match"),
  noIgnore: toggle("Walk the files that git ignores too"),
  strict: toggle("A miss in any file is a failure"),
};

export const CALL_FLAGS = {
  fresh: toggle("Start from the disk, and store no session"),
  noSettings: toggle("Read and store no settings or sessions"),
};

const ALLOW_NONE_FLAG = { allowNone: toggle("Matching nothing is not a failure") };

export const QUERY_FLAGS = {
  ...LINES_FLAG,
  ...ALLOW_NONE_FLAG,
  ...JSON_FLAG,
  ...QUIET_FLAG,
  ...READING_FLAGS,
  ...TREE_FLAGS,
};

export const ACTION_FLAGS = {
  ...LINES_FLAG,
  ...ALLOW_NONE_FLAG,
  ...OUTPUT_FLAGS,
  validate: toggle("Exit 1 if the file parsed before the edit, and does not after"),
  ...JSON_FLAG,
  ...READING_FLAGS,
  ...TREE_FLAGS,
};

export const SHARED_FLAGS = { ...ACTION_FLAGS, ...ANSWER_FLAG, ...CALL_FLAGS };

/** Every command gets all of these; a flag that it does not take reads as not given. */
export interface SharedArgs extends ArgsOf<typeof SHARED_FLAGS> {
  readonly files: readonly string[];
}

export const isPreview = ({ print, diff, check }: SharedArgs): boolean => print || diff || check;
