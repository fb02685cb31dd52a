// Packages that most calls never need. Each is loaded on first use.

/** Naming a package in an `import()` makes Deno install it with jed, without running it. */
export const libraries = {
  diff: () => import("npm:diff@9.0.0"),
  editorconfig: () => import("npm:editorconfig@4.0.3"),
  "get-east-asian-width": () => import("npm:get-east-asian-width@1.7.0"),
  "iconv-lite": () => import("npm:iconv-lite@0.7.3"),
  "jsonc-parser": () => import("npm:jsonc-parser@3.3.1"),
  "toml-eslint-parser": () => import("npm:toml-eslint-parser@1.0.3"),
  yaml: () => import("npm:yaml@2.9.1"),
};

type Name = keyof typeof libraries;
type Library<N extends Name> = Awaited<ReturnType<(typeof libraries)[N]>>;

const loaded = new Map<Name, unknown>();

/** Loads a package for the synchronous API. `import defer` would cost every start 4 ms. */
export function requireLibrary<N extends Name>(name: N): Library<N> {
  if (!loaded.has(name)) {
    // With no version, Deno resolves to the one that the table has had installed.
    const url = import.meta.resolve(`npm:${name}`);
    const { createRequire } = process.getBuiltinModule("node:module");
    const { fileURLToPath } = process.getBuiltinModule("node:url");
    loaded.set(name, createRequire(url)(fileURLToPath(url)));
  }
  return loaded.get(name) as Library<N>;
}
