// Which lines differ between two texts, in time that stays near linear however many do.
import { firstIndex } from "../buffer/changes.ts";
import { libraries } from "../libraries.ts";

/** Lines `from` up to `to` of the old text become `newFrom` up to `newTo` of the new. */
export interface Difference {
  readonly from: number;
  readonly to: number;
  readonly newFrom: number;
  readonly newTo: number;
}

/** Past this many edits, the library's search for the shortest diff takes too long. */
const MOST_EDITS = 400;

/** The longest chain, in order on both sides, of lines that each side has just once. */
function anchorsOf(old: readonly string[], fresh: readonly string[]): [number, number][] {
  const places = new Map<string, [number, number]>();
  const REPEATED = -2;
  old.forEach((line, at) => places.set(line, [places.has(line) ? REPEATED : at, -1]));
  fresh.forEach((line, at) => {
    const pair = places.get(line);
    if (pair) pair[1] = pair[1] === -1 ? at : REPEATED;
  });
  const pairs = [...places.values()].filter(([a, b]) => a >= 0 && b >= 0);
  const ends: number[] = [];
  const before: number[] = [];
  pairs.forEach(([, at], index) => {
    const length = firstIndex(ends.length, (end) => pairs[ends[end]][1] > at);
    before[index] = ends[length - 1];
    ends[length] = index;
  });
  const chain: [number, number][] = [];
  for (let index = ends.at(-1); index !== undefined; index = before[index]) {
    chain.push(pairs[index]);
  }
  return chain.reverse();
}

export async function differences(old: string[], fresh: string[]): Promise<Difference[]> {
  const { diffArrays } = await libraries.diff();
  const found: Difference[] = [];
  function add(from: number, to: number, newFrom: number, newTo: number): void {
    const last = found.at(-1);
    if (last?.to === from && last.newTo === newFrom) {
      found[found.length - 1] = { ...last, to, newTo };
    } else if (from < to || newFrom < newTo) found.push({ from, to, newFrom, newTo });
  }
  function compare(from: number, to: number, newFrom: number, newTo: number): boolean {
    if (
      from === to || newFrom === newTo ||
      (to - from === 1 && newTo - newFrom === 1 && old[from] !== fresh[newFrom])
    ) {
      add(from, to, newFrom, newTo);
      return true;
    }
    const parts = diffArrays(old.slice(from, to), fresh.slice(newFrom, newTo), {
      maxEditLength: MOST_EDITS,
    });
    for (const { count, added, removed } of parts ?? []) {
      const end = from + (added ? 0 : count);
      const newEnd = newFrom + (removed ? 0 : count);
      if (added || removed) add(from, end, newFrom, newEnd);
      [from, newFrom] = [end, newEnd];
    }
    return parts !== undefined;
  }
  if (compare(0, old.length, 0, fresh.length)) return found;
  let from = 0;
  let newFrom = 0;
  for (const [to, newTo] of [...anchorsOf(old, fresh), [old.length, fresh.length]]) {
    if (!compare(from, to, newFrom, newTo)) {
      if (to - from !== newTo - newFrom) add(from, to, newFrom, newTo);
      else {
        for (; from < to; from++, newFrom++) {
          if (old[from] !== fresh[newFrom]) add(from, from + 1, newFrom, newFrom + 1);
        }
      }
    }
    [from, newFrom] = [to + 1, newTo + 1];
  }
  return found;
}
