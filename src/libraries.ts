// Libraries that most commands never need. Each is loaded on first use.

/** Naming a package in an `import()` makes Deno install it with jed, without running it. */
export const libraries = {
  diff: () => import("npm:diff@9.0.0"),
  ignore: () => import("npm:ignore@7.0.18"),
  editorconfig: () => import("npm:editorconfig@4.0.3"),
  "iconv-lite": () => import("npm:iconv-lite@0.7.3"),
  "get-east-asian-width": () => import("npm:get-east-asian-width@1.7.0"),
};

type Name = keyof typeof libraries;
type Library<N extends Name> = Awaited<ReturnType<(typeof libraries)[N]>>;

const loaded = new Map<Name, unknown>();

/** Loads a library for the synchronous API. `import defer` would cost every start 4 ms. */
export function requireLibrary<N extends Name>(name: N): Library<N> {
  if (!loaded.has(name)) {
    // Read from the table, so that a version stands in one place.
    const url = import.meta.resolve(/["']([^"']+)["']/.exec(String(libraries[name]))![1]);
    const { createRequire } = process.getBuiltinModule("node:module");
    const { fileURLToPath } = process.getBuiltinModule("node:url");
    loaded.set(name, createRequire(url)(fileURLToPath(url)));
  }
  return loaded.get(name) as Library<N>;
}
