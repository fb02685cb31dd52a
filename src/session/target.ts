// Which buffer a call works on.
import { badInput, badState } from "../errors.ts";
import { absolute, isWindows } from "../io/paths.ts";
import { checkNameIsUtf8, readStandardInput } from "../io/source.ts";
import { statIfPresent } from "../io/system.ts";
import {
  MAX_SESSION_SIZE,
  parseSession,
  type Provenance,
  type Session,
  SESSION_START,
} from "./format.ts";
import { nameOf, type Store } from "./store.ts";

/** A file as the disk has it, with no session. */
export interface DiskTarget {
  readonly kind: "disk";
  readonly name: string;
  /** It was found in a directory, not named. */
  readonly isWalked: boolean;
}

export type Target =
  /** `name` is an absolute path, or the title of an untitled buffer. */
  | { readonly kind: "stored"; readonly name: string }
  | DiskTarget
  | { readonly kind: "piped"; readonly session: Session }
  | { readonly kind: "text"; readonly bytes: Uint8Array };

export const PIPED: Provenance = {
  name: "the session on stdin",
  remedy: "run the command that made it again",
};

export function nameOfTarget(target: Target): string {
  if (target.kind === "piped") return nameOf(target.session);
  return target.kind === "text" ? "Untitled-1" : target.name;
}

function namedTarget(file: string, store: Store): Target & { kind: "stored" } {
  if (file === "") throw badInput("the file's name is empty");
  checkNameIsUtf8(file);

  const isTitle = /^Untitled-\d+$/.test(file) && store.has(file) && !statIfPresent(file);
  return { kind: "stored", name: isTitle ? file : absolute(file) };
}

/** Loading node:fs is slow, so this is for rare paths. */
export const statStandardInput = () => process.getBuiltinModule("node:fs").fstatSync(0);

/** Tells /dev/null from an empty pipe. */
function isNullDevice(): boolean {
  const info = statStandardInput();
  return info.isCharacterDevice() || (isWindows && !info.isFIFO() && !info.isFile());
}

export function findTarget(file: string | undefined, store: Store): Target {
  if (file === "-") return { kind: "text", bytes: readStandardInput() };
  if (file !== undefined) return namedTarget(file, store);
  if (!Deno.stdin.isTerminal()) {
    const bytes = readStandardInput();
    const decoder = new TextDecoder();
    const head = decoder.decode(bytes.subarray(0, 64));
    // A pretty-printer such as jq may have put white space in.
    if (head.replace(/^\{\s+/, "{").startsWith(SESSION_START)) {
      if (bytes.length > MAX_SESSION_SIZE) {
        throw badState("the session on stdin is over the limit of 400 MB");
      }
      return { kind: "piped", session: parseSession(decoder.decode(bytes), PIPED) };
    }
    if (bytes.length > 0) return { kind: "text", bytes };
    if (!isNullDevice()) {
      throw badInput(
        "stdin is empty, so an earlier stage may have failed; name a FILE, or - for empty text",
      );
    }
  }
  const name = store.current;
  if (name) return { kind: "stored", name };
  throw badInput("no file is open in this directory; name a FILE, or run 'jed open FILE' first");
}
