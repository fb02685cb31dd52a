// Modes that users write, checked before the lexer relies on them.
import { badInput, causeOf } from "../errors.ts";
import { join } from "../io/paths.ts";
import { namesIn, readTextIfPresent } from "../io/system.ts";
import {
  flag,
  listOf,
  oneOf,
  optional,
  record,
  type Shape,
  shaped,
  ShapeError,
  string,
} from "../shape.ts";
import type { LexerRule, ModeDefinition } from "./mode.ts";

const pattern: Shape<string> = (value, place) => {
  try {
    new RegExp(string(value, place).replace(/\$w?\d/g, "1"));
    return value as string;
  } catch (error) {
    throw error instanceof ShapeError
      ? error
      : new ShapeError(place, `a pattern (${causeOf(error)})`);
  }
};

const token: Shape<string> = (value, place) => {
  if (/^[^\r\n\0]+$/.test(string(value, place))) return value as string;
  throw new ShapeError(place, "text of one line");
};

const pair: Shape<[string, string]> = (value, place) => {
  const tokens = listOf(token)(value, place);
  if (tokens.length === 2) return [tokens[0], tokens[1]];
  throw new ShapeError(place, "a list of two strings");
};

const rule: Shape<LexerRule> = (value, place) =>
  shaped({
    kind: oneOf("comment", "string", "code"),
    begin: pattern,
    end: optional(pattern),
    skip: optional(pattern),
    nest: optional(pattern),
    oneLine: optional(flag),
    delayed: optional(flag),
    firstLine: optional(flag),
    rules: optional((rules, at) =>
      rules === "mode" || rules === "outer" ? rules : listOf(rule)(rules, at)
    ),
    mode: optional(string),
    next: optional(rule),
    isTag: optional(flag),
    blockComment: optional(pair),
  })(value, place);

const definition: Shape<ModeDefinition> = (value, place) =>
  shaped({
    name: token,
    aliases: optional(string),
    files: optional((files, at) =>
      Array.isArray(files) ? listOf(string)(files, at).join(" ") : string(files, at)
    ),
    interpreters: optional(string),
    firstLine: optional(pattern),
    lineComment: optional(token),
    otherLineComment: optional(token),
    blockComment: optional(pair),
    comments: optional(shaped({
      mark: optional(pattern),
      cannotHold: optional(pattern),
      cannotHoldAtTop: optional(pattern),
      continuation: optional(shaped({
        ends: optional(pattern),
        begins: optional(pattern),
        mayDrop: optional(listOf(oneOf("middle", "last"))),
      })),
      form: optional(oneOf("margin", "nesting", "cobol", "erb", "fortran", "make", "php", "tcl")),
    })),
    wordCharacters: optional(string),
    rules: optional(listOf(rule)),
    indent: optional(shaped({
      opens: optional(pattern),
      closes: optional(pattern),
      ends: optional(pattern),
      single: optional(pattern),
      ignores: optional(pattern),
      significant: optional(flag),
      copies: optional(flag),
    })),
    properties: optional(record(string)),
  })(value, place);

export function checkedMode(value: unknown, origin: string): ModeDefinition {
  try {
    return definition(value, "mode");
  } catch (error) {
    throw badInput(`${origin} has an invalid mode: ${causeOf(error)}`);
  }
}

export function readUserModes(folder: string): ModeDefinition[] {
  return namesIn(folder).filter((name) => name.endsWith(".json")).map((name) => {
    const path = join(folder, name);
    let value: unknown;
    try {
      value = JSON.parse((readTextIfPresent(path) ?? "").replace(/^\ufeff/, ""));
    } catch (error) {
      throw badInput(`${path} is not JSON: ${causeOf(error)}`);
    }
    return checkedMode(value, path);
  });
}
