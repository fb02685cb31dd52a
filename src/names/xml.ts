import { parseXml, XmlError } from "npm:@rgrove/parse-xml@5.0.0";
import { badInput } from "../errors.ts";
import type { Fault } from "./parser.ts";

/** The first place where a text is not well-formed XML. Nothing outside it is read. */
export function xmlFault(source: string): Fault | null {
  try {
    // The parser skips a document type, which may define entities.
    parseXml(source, { ignoreUndefinedEntities: source.includes("<!DOCTYPE") });
    return null;
  } catch (error) {
    if (error instanceof RangeError) {
      throw badInput("the elements are nested too deeply to parse; leave out --validate");
    }
    if (!(error instanceof XmlError)) throw error;

    // `pos` counts code points.
    const before = Iterator.from(source).take(error.pos);
    const offset = before.reduce((sum, character) => sum + character.length, 0);
    const message = error.message.split(" (line ")[0];
    return { offset, message: message[0].toLowerCase() + message.slice(1) };
  }
}
