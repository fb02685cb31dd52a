/** Characters that a reader of YAML or TOML rejects, or takes for a line end, unless escaped. */
export const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

export const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

/** A string as JSON, YAML and TOML all read it. */
export const doubleQuoted = (text: string): string =>
  JSON.stringify(text).replace(new RegExp(UNPRINTABLE, "g"), unicodeEscape);
