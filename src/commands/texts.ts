// Files that a command reads for an operand, as with --from.
import { loadText } from "../buffer/load.ts";
import { badState, causeOf } from "../errors.ts";
import { memorySource, readStandardInput } from "../io/source.ts";

/** A batch reads each once, since a pipe can be read no more than that. */
const textsRead = new Map<string, string>();

export const forgetTextsRead = (): void => textsRead.clear();

export function readText(path: string): string {
  if (!textsRead.has(path)) {
    let bytes: Uint8Array;
    try {
      bytes = path === "-" ? readStandardInput() : Deno.readFileSync(path);
    } catch (error) {
      throw badState(`cannot read ${path}: ${causeOf(error)}`);
    }
    textsRead.set(path, loadText(memorySource(bytes), path).slice(0));
  }
  return textsRead.get(path)!;
}
