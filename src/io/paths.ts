// node:path takes 20 ms to load, as long as the rest of a small edit.

export const isWindows: boolean = Deno.build.os === "windows";
const SEPARATOR = isWindows ? "\\" : "/";

function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf("/"), isWindows ? path.lastIndexOf("\\") : -1);
}

export function isAbsolute(path: string): boolean {
  return isWindows ? /^([a-z]:)?[\\/]/i.test(path) : path.startsWith("/");
}

export function join(folder: string, ...names: string[]): string {
  return (lastSeparator(folder) === folder.length - 1 ? folder : folder + SEPARATOR) +
    names.join(SEPARATOR);
}

export const baseName = (path: string): string => path.slice(lastSeparator(path) + 1);

/** The folder that holds `path`. A root is its own parent. */
export function parentOf(path: string): string {
  const cut = lastSeparator(path);
  if (cut < 0) return ".";
  const isRoot = cut === 0 || (isWindows && path[cut - 1] === ":");
  return path.slice(0, isRoot ? cut + 1 : cut);
}

const fromRoot = (path: string): string => isAbsolute(path) ? path : join(Deno.cwd(), path);

/**
 * Takes each `..` from where the links before it lead, as the system does. Unless it has every
 * permission, Deno would just drop the name before it, and reach another file.
 */
function withoutClimbs(path: string): string {
  if (isWindows || !path.includes("..")) return path;
  const climb = /^(.*?\/)\.\.(?:\/+|$)(.*)/s.exec(fromRoot(path));
  if (!climb) return path;
  try {
    const parent = parentOf(Deno.realPathSync(climb[1]));
    return climb[2] ? withoutClimbs(join(parent, climb[2])) : parent;
  } catch {
    return path;
  }
}

/** The path with its folder resolved. A link keeps its own name, which decides its mode. */
export function absolute(path: string): string {
  const full = fromRoot(withoutClimbs(path));
  try {
    return join(Deno.realPathSync(parentOf(full)), baseName(full));
  } catch {
    return full;
  }
}

/** The file that a write to `path` reaches, through links, whether or not it exists yet. */
export function followLinks(path: string): string {
  try {
    return Deno.realPathSync(withoutClimbs(path));
  } catch {
    let end = absolute(path);
    for (let hops = 0; hops < 40; hops++) {
      try {
        const next = Deno.readLinkSync(end);
        end = absolute(isAbsolute(next) ? next : join(parentOf(end), next));
      } catch {
        break;
      }
    }
    return end;
  }
}

/** The same for all names of a file. The inode numbers of some systems do not fit in a number. */
export const fileKey = (path: string, info: Deno.FileInfo | null): string =>
  info?.ino && Number.isSafeInteger(info.ino) ? `${info.dev}:${info.ino}` : followLinks(path);

/** The path as people would type it: relative where it lies below the working directory. */
export function shortPath(path: string): string {
  try {
    const here = join(Deno.cwd(), "");
    return path.startsWith(here) ? path.slice(here.length) : path;
  } catch {
    return path;
  }
}

export function toFileUrl(path: string): string {
  const names = absolute(path).split(isWindows ? /[\\/]/ : "/").map(encodeURIComponent).join("/");
  return isWindows ? `file:///${names.replace("%3A", ":")}` : `file://${names}`;
}
