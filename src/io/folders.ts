import { absolute, isAbsolute, isWindows, join } from "./paths.ts";
import { environment } from "./system.ts";

/** Where jed keeps what the user sets, and what it remembers by itself. */
export interface Folders {
  readonly settings: string;
  readonly state: string;
}

export const foldersAt = (home: string): Folders => ({
  settings: absolute(home),
  state: absolute(home),
});

/** A relative value would let the working directory supply plugins. */
function folderVariable(name: string): string | undefined {
  const value = environment(name);
  return value && isAbsolute(value) ? value : undefined;
}

/** `JED_HOME`, or the platform's folders; null where the user has no home. */
export function defaultFolders(): Folders | null {
  const chosen = environment("JED_HOME");
  if (chosen) return foldersAt(chosen);
  const home = folderVariable("HOME");
  const under = (...names: string[]): string | undefined => home && join(home, ...names);
  const [settings, state] = isWindows
    ? [folderVariable("APPDATA"), folderVariable("LOCALAPPDATA")]
    : Deno.build.os === "darwin"
    ? [under("Library", "Application Support"), under("Library", "Application Support")]
    : [
      folderVariable("XDG_CONFIG_HOME") ?? under(".config"),
      folderVariable("XDG_STATE_HOME") ?? under(".local", "state"),
    ];
  return settings && state ? { settings: join(settings, "jed"), state: join(state, "jed") } : null;
}

/** The folder of properties that every user of the machine shares. */
export function siteFolder(): string {
  return environment("JED_SITE") ??
    (isWindows ? join(environment("PROGRAMDATA") ?? "C:\\ProgramData", "jed") : "/etc/jed");
}

export const journalFolder = (folders: Folders | null): string | null =>
  folders && join(folders.state, "journal");
