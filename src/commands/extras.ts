// The large parts that few calls need. Deno reads every module that a literal `import()` leads to at
// each start, loaded or not, so these are named only as types: an install still fetches those.
import { badInput } from "../errors.ts";
import { mayRead } from "../io/system.ts";

interface Extras {
  "beanshell/beanshell": typeof import("../beanshell/beanshell.ts");
  "edit/ensure/block": typeof import("../edit/ensure/block.ts");
  "edit/ensure/header": typeof import("../edit/ensure/header.ts");
  "edit/ensure/line": typeof import("../edit/ensure/line.ts");
  "editor/convert": typeof import("../editor/convert.ts");
  "editor/symbols": typeof import("../editor/symbols.ts");
  "keys/keys": typeof import("../keys/keys.ts");
  "names/lookup": typeof import("../names/lookup.ts");
  "names/validate": typeof import("../names/validate.ts");
}

/** In a package, the files are JavaScript. */
const EXTENSION = import.meta.url.endsWith(".js") ? ".js" : ".ts";

/** A batch asks once for each file, and each `import()` would go through Deno's loader. */
const loaded = new Map<keyof Extras, Promise<unknown>>();

async function load(name: keyof Extras): Promise<unknown> {
  try {
    return await import(import.meta.resolve(`../${name}${EXTENSION}`));
  } catch (error) {
    const folder = import.meta.dirname?.replace(/.commands$/, "");
    if (folder === undefined || mayRead(folder)) throw error;
    throw badInput(`this needs jed's own files; add --allow-read=${folder}`);
  }
}

export function loadExtra<Name extends keyof Extras>(name: Name): Promise<Extras[Name]> {
  if (!loaded.has(name)) loaded.set(name, load(name));
  return loaded.get(name) as Promise<Extras[Name]>;
}
