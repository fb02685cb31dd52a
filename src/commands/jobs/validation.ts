// `--validate`: an edit may not break a file that parsed.
import type { OpenFile } from "../../editor/open_file.ts";
import { badInput, JedError, Unsupported, Veto } from "../../errors.ts";
import { loadExtra } from "../extras.ts";

/** Of a tree's files, only those that the edit changes need a parser. */
export async function validated(
  file: OpenFile,
  isWalked: boolean,
  edit: () => unknown,
): Promise<void> {
  const { checkNoWorse, requireParser } = await loadExtra("names/validate");
  if (!isWalked) requireParser(file);
  const { document } = file;
  const { version } = document;
  const before = document.text.copy();
  await edit();
  if (document.version === version) return;

  try {
    requireParser(file);
    await checkNoWorse(file, before);
  } catch (error) {
    // Neither is a miss that leaves out one file of a batch.
    if (error instanceof Unsupported) throw badInput(error.message);
    throw error instanceof JedError && error.exitCode === 1 ? new Veto(error.message) : error;
  }
}
