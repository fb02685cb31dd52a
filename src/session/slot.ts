// A buffer's place in the store, and how the session in hand descends from the one that is there.
import { badState } from "../errors.ts";
import { hashOf } from "../io/fingerprint.ts";
import { shortPath } from "../io/paths.ts";
import { type Captured, hasUnsavedEdits, type Session } from "./format.ts";
import type { Key, SessionContent, Store } from "./store.ts";
import { rejoin, withhold } from "./withheld.ts";

/** Whether to start from before a provisional edit, given the `by` of its handoff. */
export type PassesOver = (madeBy: string | undefined) => boolean;

/** The next jed stage to read the session makes its call provisional. */
export interface Offer {
  readonly by?: string;
}

/** Names a session's unsaved edits, so a piped copy can tell whether the store has gained others. */
function editsToken(session: Captured | null): string | undefined {
  if (!session || !hasUnsavedEdits(session)) return undefined;
  const { disk, edits, converted } = session;
  return hashOf(JSON.stringify(converted ? [disk, edits, converted] : [disk, edits]));
}

export class Slot {
  readonly key: Key;
  readonly #store: Store;
  /** What the store holds under the key. */
  #stored: Captured | null = null;
  /** The stored session that the one in hand began with, or took its history from. */
  #earlier: Session | null = null;
  /** It builds on a provisional edit, which can then no longer be passed over. */
  #isOnProvisional = false;
  #origin: string | undefined;

  constructor(store: Store, key: Key) {
    this.#store = store;
    this.key = key;
  }

  /** Whether the stored session's unsaved edits are those that the one in hand began with. */
  get holdsAncestor(): boolean {
    return this.#origin !== undefined && editsToken(this.#readQuietly()) === this.#origin;
  }

  fromStore(passesOver?: PassesOver): Session | null {
    const stored = this.#store.read(this.key);
    const settled = this.#store.settled(this.key, stored);
    this.#stored = stored;
    this.#earlier = passesOver?.(stored?.handoff?.by) ? settled : stored;
    this.#isOnProvisional = this.#earlier !== settled;
    this.#origin = editsToken(this.#earlier);
    return this.#earlier;
  }

  /** A piped session, with what the store has kept back of it. */
  fromPipe(session: Session): Session {
    for (const [name, text] of Object.entries(session.registers ?? {})) {
      this.#store.registers.own.set(name, text);
    }
    this.#origin = session.origin;
    if (session.withheld) this.#earlier = this.#readQuietly();
    return rejoin(session, this.#earlier);
  }

  /** A session as the next stage gets it. */
  forPipe(session: Captured): Captured {
    const { registers: { own }, isFresh } = this.#store;
    return {
      ...withhold(session, this.#earlier),
      registers: own.size > 0 ? Object.fromEntries(own) : undefined,
      origin: this.#origin,
      fresh: isFresh || undefined,
    };
  }

  /** Stores a session, which gains a `handoff` if it is offered. */
  write(session: Captured, content: SessionContent, offer?: Offer): void {
    const store = this.#store;
    const origin = editsToken(session);
    if (offer && !this.#isOnProvisional) {
      session.handoff = { token: hashOf(`${origin} ${JSON.stringify(session.panes)}`), ...offer };
      store.offer(this.key, session.handoff.token, this.#earlier);
    }

    store.write(this.key, session, content, this.#stored);
    this.#stored = session;
    this.#origin = origin;
  }

  /** Prepares to replace a stored session that was not taken, unless that would lose its edits. */
  claim(force: boolean): void {
    const { key } = this;
    const stored = force ? this.#readQuietly() : this.#store.read(key);
    this.#stored = stored;

    const isSafe = (session: Session | null): boolean =>
      [undefined, this.#origin].includes(editsToken(session));
    if (force || isSafe(stored) || isSafe(this.#store.settled(key, stored))) return;

    const remedy = "save or close it first, or use save --force";
    throw badState(`${shortPath(key)} has other unsaved edits stored; ${remedy}`);
  }

  /** Null too where it cannot be read: it is not this call's to complain of. */
  #readQuietly(): Session | null {
    try {
      return this.#store.read(this.key);
    } catch {
      return null;
    }
  }
}
