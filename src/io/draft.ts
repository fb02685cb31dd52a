import { badState } from "../errors.ts";
import { shortPath } from "./paths.ts";
import { type DiskState, isStill, reconfirmed } from "./source.ts";
import { statIfPresent } from "./system.ts";
import type { Wait } from "./waits.ts";

export interface Write {
  readonly path: string;
  readonly content: Iterable<Uint8Array>;
  /** `content` can be read until the commit, so no copy of it need be held. */
  readonly lasts?: boolean;
  /** What the file must still hold; null for no file. */
  readonly expected: DiskState | null;
  /** Write even if the file is read-only. */
  readonly unprotect?: boolean;
  /** Write whatever the file holds. */
  readonly overrule?: boolean;
  /** The file whose text this is, and whose permissions a new file takes. */
  readonly model?: string;
  /** The way out, if the file has changed on disk. */
  readonly advice?: string;
}

/** A write that has been staged, with its file as it was found. */
export interface Draft extends Write {
  readonly target: string;
  /** Null for a new file. */
  info: Deno.FileInfo | null;
  readonly isWritable: boolean;
  content: Iterable<Uint8Array>;
  expected: DiskState | null;
  /** Set by the commit. After a write in place, what was open on the file reads the new content. */
  written?: { readonly state: DiskState; readonly inPlace: boolean };
}

export function checkUnchanged({ target, info, expected, overrule, advice }: Draft): void {
  if (overrule) return;
  const now = info && statIfPresent(target);
  const hasSameAccess = now?.mode === info?.mode && now?.uid === info?.uid &&
    now?.gid === info?.gid;
  if (hasSameAccess && isStill(target, expected)) return;
  throw badState(
    `${shortPath(target)} changed on disk since jed read it; ${advice ?? "run the command again"}`,
  );
}

/** Spends the wait for another thread on reading a large file once more. */
export const reconfirming = (draft: Draft, wait: Wait): Wait => ({
  block: wait.block,
  async start() {
    const waiting = wait.start();
    try {
      draft.expected = reconfirmed(draft.target, draft.expected);
    } finally {
      await waiting;
    }
  },
});
