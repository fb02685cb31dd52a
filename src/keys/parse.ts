// Parsing a buffer, with the errors that a user sees.
import { badState, Unsupported } from "../errors.ts";
import type { Content } from "../selection/pane.ts";
import { BadSyntax, type Config, type Format, tryRead } from "./format.ts";
import { formatOf } from "./formats.ts";
import { lineNumber } from "./layout.ts";
import { checkParseSize } from "./size_limit.ts";

export interface Parsed {
  readonly source: string;
  /** The strictest that the text is written in. */
  readonly format: Format;
  readonly config: Config;
}

export function requireFormat(content: Content): Format {
  const format = formatOf(content);
  if (format) return format;
  throw new Unsupported(
    `${content.name} is in no format whose keys jed knows; use ensure-line, ` +
      "or pass --mode json, yaml, toml, ini, properties, dotenv, conf or ssh-config",
  );
}

export function parse(content: Content): Parsed {
  checkParseSize(content);
  const source = content.document.text.slice(0);
  let format = requireFormat(content);
  let config = tryRead(format, source);
  if (config instanceof BadSyntax && format.lenient) {
    format = format.lenient;
    config = tryRead(format, source);
  }

  if (!(config instanceof BadSyntax)) return { source, format, config };
  throw badState(
    `${content.name} does not parse as ${format.name} at line ` +
      `${lineNumber(source, config.offset)}: ${config.message}; mend it, or pass another --mode`,
  );
}
