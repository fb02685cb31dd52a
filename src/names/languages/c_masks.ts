// Hiding from the C++ grammar what only a preprocessor, or a compiler of C, can read.

const CPP_LINE = /^[ \t]*(class[ \t]+\w|namespace[ \t]+[\w{]|template[ \t]*<)/m;

/** Words that C++ reserves, and C leaves free as names. */
const CPP_WORDS = new RegExp(
  "\\b(class|new|delete|this|template|typename|namespace|using|operator|private|protected|public|" +
    "friend|virtual|explicit|export|mutable|try|catch|throw|concept|requires|and|or|not|xor)\\b",
  "g",
);

/** The second group of each is hidden. */
const NOISE = [
  // class API Cart {
  /\b((?:class|struct)[ \t]+)([A-Z][A-Z\d_]+)(?=[ \t]+(?!final\b)\w+(?:\s+final)?\s*(?::|\{\s*\n))/g,
  // A macro that stands for declarations, as __BEGIN_DECLS does
  /(\n)([A-Z_][A-Z\d_]+(?=\n\n)|[ \t]*Q_(?:OBJECT|GADGET)\b)/g,
  // The parameters of a definition in the old style
  /(\w[ \t]*\(\w+(?:,\s*\w+)*\)\n)((?:[ \t]*\w[^\n{}=;]*;.*\n)+)(?=\{)/g,
];

const MACRO = /^[ \t]*#[ \t]*define\b(?:.*\\\n)*.*/gm;

export function hideMacros(source: string): string {
  // The grammar would end a macro at its first comment.
  let masked = source.replace(MACRO, (macro) => macro.replace(/\/\*(.*?)\*\/(?=.*\S)/g, "__$1__"));
  for (const pattern of NOISE) {
    masked = masked.replace(pattern, (_, kept, noise) => kept + noise.replace(/./g, " "));
  }
  return masked;
}

/** A header may be in either language. */
export const hideCppWords = (source: string): string =>
  CPP_LINE.test(source) ? source : source.replace(CPP_WORDS, (word) => word.toUpperCase());
