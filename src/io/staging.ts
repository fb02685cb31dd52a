import { copyAttributes, giveTo, imitate } from "./access.ts";
import type { Draft } from "./draft.ts";
import { Fingerprinter } from "./fingerprint.ts";
import { baseName, isWindows, join } from "./paths.ts";
import type { Entry } from "./rollback.ts";
import { drain } from "./source.ts";
import { removeIfPresent, writeAll } from "./system.ts";
import type { EarlySyncs } from "./waits.ts";

/** With names as short as these, a call stays well within the system's limit on arguments. */
const NAMES_A_CALL = 5000;
const NAME_LENGTH = 40;
const LARGE_PART = 12 << 20;
const BACKUPS = "old";

/** Returns the fingerprint of what it wrote. `onProgress` hears of each large part. */
function create(
  path: string,
  content: Iterable<Uint8Array>,
  mode?: number,
  onProgress?: () => void,
): string {
  using file = Deno.openSync(path, { write: true, createNew: true, mode });
  const fingerprinter = new Fingerprinter();
  let unreported = 0;
  for (const piece of content) {
    fingerprinter.add(piece);
    writeAll(file, piece);
    unreported += piece.length;
    if (unreported < LARGE_PART) continue;
    onProgress?.();
    unreported = 0;
  }
  return fingerprinter.finish();
}

/**
 * A folder that only its owner can enter, with the drafts and backups of a save.
 * Whatever permissions they get there, no one else can open them.
 */
export class Staging {
  readonly path: string;
  readonly backups: string;
  /** What is made in it has the same owner and group. */
  readonly #info: Deno.FileInfo;
  /** The drafts that still lack their targets' attributes. */
  readonly #bare: Entry[] = [];
  /** The entries whose targets are someone else's and closed to us, so only a rename can serve. */
  readonly #foreign = new Set<Entry>();
  #drafts = 0;
  #hasBackups = false;

  constructor(path: string) {
    Deno.mkdirSync(path, { mode: 0o700 });
    this.path = path;
    this.backups = join(path, BACKUPS);
    this.#info = Deno.statSync(path);
  }

  draft({ target, content, expected, info, isWritable, model }: Draft, early?: EarlySyncs): Entry {
    const name = `${this.#drafts++}-${baseName(target).slice(-NAME_LENGTH).toWellFormed()}`;
    const draft = join(this.path, name);
    const after = create(draft, content, undefined, () => early?.begin(draft));
    const backup = join(this.backups, name);
    const before = expected?.fingerprint ?? null;
    const entry = { target, draft, backup, before, after, inPlace: false };
    if (info) this.#chooseWay(entry, info, isWritable);
    else if (model) imitate(this.path, draft, model);
    return entry;
  }

  #chooseWay(entry: Entry, info: Deno.FileInfo, isWritable: boolean): void {
    const { uid, gid } = this.#info;
    const keepsOwner = isWindows || (uid === info.uid && gid === info.gid) ||
      giveTo(entry.draft, info.uid, info.gid);
    if (!keepsOwner && !isWritable && uid !== info.uid) {
      this.#foreign.add(entry);
      imitate(this.path, entry.draft, entry.target);
    } else if (!keepsOwner || (info.nlink ?? 1) > 1) entry.inPlace = true;
    else this.#bare.push(entry);
  }

  /** Keeps the target itself under a second name, for a batch that replaces it by a rename. */
  link(entry: Entry): void {
    this.#makeBackups();
    if (this.#foreign.has(entry)) {
      this.copy(entry);
      return imitate(this.path, entry.backup, entry.target);
    }
    try {
      Deno.linkSync(entry.target, entry.backup);
    } catch {
      entry.inPlace = true;
    }
  }

  /** Keeps a copy of the target, which is to be overwritten. */
  copy(entry: Entry): void {
    this.#makeBackups();
    removeIfPresent(entry.backup);
    using source = Deno.openSync(entry.target);
    entry.before = create(entry.backup, drain(source), 0o600);
  }

  /**
   * Gives the drafts their targets' modes, ACLs and extended attributes. Where that cannot be done,
   * only writing in place keeps them.
   */
  dressDrafts(): void {
    const bare = this.#bare.filter(({ inPlace }) => !inPlace);
    for (let at = 0; at < bare.length; at += NAMES_A_CALL) {
      const some = bare.slice(at, at + NAMES_A_CALL);
      // A backup that is a link has its target's attributes and its draft's name.
      const operands = some.length === 1
        ? ["--", some[0].target, some[0].draft]
        : ["-t", ".", ...some.map(({ backup }) => join(BACKUPS, baseName(backup)))];
      if (copyAttributes(this.path, operands)) continue;
      for (const entry of some) entry.inPlace = true;
    }
  }

  #makeBackups(): void {
    if (this.#hasBackups) return;
    Deno.mkdirSync(this.backups);
    // After a kill, `git add` must not take them up.
    Deno.writeTextFileSync(join(this.path, ".gitignore"), "*\n");
    this.#hasBackups = true;
  }
}
