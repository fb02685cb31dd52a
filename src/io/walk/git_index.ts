// The names in git's index, as gitformat-index(5) lays them out.
import { badState } from "../../errors.ts";
import { join, shortPath } from "../paths.ts";
import { readGitFile } from "./git_config.ts";

const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const HAS_MORE_FLAGS = 0x4000;

interface Index {
  readonly names: string[];
  /** In a split index, the part that says what it shares. */
  readonly link?: Uint8Array;
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function parseIndex(bytes: Uint8Array, hashBytes: number): Index {
  const view = viewOf(bytes);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const version = view.getUint32(4);
  if (decoder.decode(bytes.subarray(0, 4)) !== "DIRC" || version > 4) throw new RangeError();

  const names: string[] = [];
  let name = new Uint8Array(0);
  let at = HEADER_BYTES;
  for (let left = view.getUint32(8); left > 0; left--) {
    const start = at;
    at += STAT_BYTES + hashBytes;
    at += view.getUint16(at) & HAS_MORE_FLAGS ? 4 : 2;

    // Version 4 gives how much to drop from the end of the last name, and then what to add.
    let kept = 0;
    if (version === 4) {
      let dropped = bytes[at] & 0x7f;
      while (bytes[at++] & 0x80) dropped = (dropped + 1) * 0x80 + (bytes[at] & 0x7f);
      kept = name.length - dropped;
    }
    const end = bytes.indexOf(0, at);
    if (end < 0) throw new RangeError();
    if (name.length !== kept + end - at) {
      name = new Uint8Array(name.buffer.transfer(kept + end - at));
    }
    name.set(bytes.subarray(at, end), kept);
    names.push(decoder.decode(name));
    at = version === 4 ? end + 1 : start + (Math.floor((end - start) / 8) + 1) * 8;
  }

  for (; at < bytes.length - hashBytes; at += 8 + view.getUint32(at + 4)) {
    const signature = decoder.decode(bytes.subarray(at, at + 4));
    if (signature === "link") return { names, link: bytes.subarray(at + 8) };
  }
  return { names };
}

/** The set bits of an EWAH bitmap: runs of equal 64-bit words, each followed by some literal ones. */
function* bitsOf(bitmap: Uint8Array): Generator<number> {
  const view = viewOf(bitmap);
  const end = 8 + view.getUint32(4) * 8;
  let bit = 0;
  for (let at = 8; at < end;) {
    const marker = view.getBigUint64(at);
    const runEnd = bit + Number((marker >> 1n) & 0xffffffffn) * 64;
    for (; marker & 1n && bit < runEnd; bit++) yield bit;
    bit = runEnd;
    at += 8;

    for (let literals = Number(marker >> 33n); literals > 0; literals--) {
      const word = view.getBigUint64(at);
      for (let place = 0; place < 64; place++) if ((word >> BigInt(place)) & 1n) yield bit + place;
      bit += 64;
      at += 8;
    }
  }
}

/** The paths that a repository tracks, from its top and with slashes. */
export function trackedPaths(gitFolder: string, hashBytes: number): string[] {
  const path = join(gitFolder, "index");
  const bytes = readGitFile(path);
  if (!bytes) return [];
  try {
    const { names, link } = parseIndex(bytes, hashBytes);
    if (!link) return names;
    const shared = readGitFile(
      join(gitFolder, `sharedindex.${link.subarray(0, hashBytes).toHex()}`),
    );
    if (!shared) return names;
    const deleted = new Set(bitsOf(link.subarray(hashBytes)));
    return parseIndex(shared, hashBytes).names.filter((_, at) => !deleted.has(at)).concat(names);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw badState(`cannot read git's index, ${shortPath(path)}; repair it, or pass --no-ignore`);
  }
}
