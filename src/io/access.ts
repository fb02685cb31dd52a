// Who may use a file, carried over to the file that takes its place.
import { isWindows, join } from "./paths.ts";
import { isClosed, runShell } from "./system.ts";

const OWNER = 0o700;
const GROUP = 0o070;
const OTHERS = 0o007;
const PROBE = "probe";

/**
 * Deno can neither read nor write an ACL or an extended attribute, so GNU cp copies them. A new
 * file has its folder's default ACL, which recent versions of cp do not take off. Such an ACL also
 * overrules the umask, so it shows in the mode of the probe.
 */
const COPY_ATTRIBUTES = `umask 777; : > ${PROBE}; ` +
  `exec cp --attributes-only --preserve=mode,xattr "$@"`;

/**
 * Runs cp on `operands` in `folder`, which holds the drafts. True if each draft now has exactly the
 * mode, ACL and extended attributes of its source.
 */
export function copyAttributes(folder: string, operands: readonly string[]): boolean {
  if (runShell(COPY_ATTRIBUTES, operands, folder) === null) return false;
  const probe = join(folder, PROBE);
  const { mode } = Deno.statSync(probe);
  Deno.removeSync(probe);
  return (mode! & 0o777) === 0;
}

/** False where only root could. */
export function giveTo(path: string, uid: number | null, gid: number | null): boolean {
  try {
    Deno.chownSync(path, uid, gid);
    return true;
  } catch {
    return false;
  }
}

/** Only its owner may set a file's mode, and FAT and the like have one mode for all files. */
function setMode(path: string, mode: number): void {
  try {
    Deno.chmodSync(path, mode);
  } catch (error) {
    if (!(error instanceof Deno.errors.PermissionDenied)) throw error;
  }
}

/** Gives a file in `folder` the permissions of `model`, though not its owner. */
export function imitate(folder: string, path: string, model: string): void {
  if (isWindows) return;
  const { mode, gid } = Deno.statSync(model);
  const keepsGroup = giveTo(path, null, gid);
  copyAttributes(folder, ["--", model, path]);

  // Another group gets no more than everyone has.
  const group = keepsGroup ? GROUP : (mode! & OTHERS) << 3;
  setMode(path, mode! & (OWNER | group | OTHERS));
}

/** Closes a file to its group, or to others, if they cannot read `model`. Returns its new state. */
export function closedLike(path: string, model: string): Deno.FileInfo {
  const info = Deno.statSync(path);
  if (isWindows) return info;
  const modelMode = Deno.statSync(model).mode!;
  let mode = info.mode!;
  for (const bits of [GROUP, OTHERS]) {
    if ((modelMode & bits & 0o444) === 0) mode &= ~bits;
  }
  if (mode === info.mode) return info;
  setMode(path, mode & 0o7777);
  return Deno.statSync(path);
}

export function isWritable(path: string, info: Deno.FileInfo): boolean {
  // Root may open anything, so the mode bits decide first.
  if (!info.isFile || (info.mode !== null && (info.mode & 0o222) === 0)) return false;
  try {
    Deno.openSync(path, { write: true }).close();
    return true;
  } catch (error) {
    return !isClosed(error);
  }
}

/** Runs `write` on a file that may be read-only, and leaves its mode as it was. */
export function withWriteAccess(path: string, write: () => void): void {
  const mode = (Deno.statSync(path).mode ?? 0o200) & 0o7777;
  const isClosed = (mode & 0o222) === 0;
  if (isClosed) Deno.chmodSync(path, mode | 0o200);
  try {
    write();
  } finally {
    if (isClosed) Deno.chmodSync(path, mode);
  }
  // A write clears the set-ID bits.
  if (mode & 0o6000) setMode(path, mode);
}
