// A printed session may end up in a log, so the text that earlier calls removed stays in the store.
import { hashOf } from "../io/fingerprint.ts";
import type { Captured, CapturedStep, PackedStep, Session } from "./format.ts";

const hashOfStep = (step: CapturedStep): string => hashOf(JSON.stringify(step));

/** Splits steps after the last that is among `earlier`. */
function split(
  steps: readonly CapturedStep[],
  earlier: readonly CapturedStep[],
): [hashes: string[], own: CapturedStep[]] {
  if (earlier.length === 0) return [[], [...steps]];
  const known = new Set(earlier.map(hashOfStep));
  const hashes = steps.map(hashOfStep);
  const count = hashes.findLastIndex((hash) => known.has(hash)) + 1;
  return [hashes.slice(0, count), steps.slice(count)];
}

/** A session without the history and panel text that it has from an earlier, stored one. */
export function withhold(session: Captured, earlier: Session | null): Captured {
  if (!earlier) return session;
  const [undo, ownUndo] = split(session.undo, earlier.undo);
  const [redo, ownRedo] = split(session.redo, earlier.redo);

  const open = earlier.compound?.hasEdits ? earlier.undo.at(-1) : undefined;
  const isContinued = open !== undefined && ownUndo.length > 0 &&
    hashOfStep(ownUndo[0].slice(0, open.length)) === hashOfStep(open);
  if (isContinued) {
    undo.push(hashOfStep(open));
    ownUndo[0] = ownUndo[0].slice(open.length);
  }

  const panels = session.panels && { ...session.panels };
  const oldPanels = Object.keys(panels ?? {}).filter((name) =>
    panels![name] && panels![name] === earlier.panels?.[name]
  );
  for (const name of oldPanels) panels![name] = null;

  if (undo.length + redo.length + oldPanels.length === 0) return session;
  const withheld = { undo, redo, isContinued };
  return { ...session, undo: ownUndo, redo: ownRedo, panels, withheld };
}

/** A history reaches back only as far as the store still has its steps. */
function lookUp(
  hashes: readonly string[],
  stored: readonly PackedStep[],
  partLength?: number,
): PackedStep[] {
  const steps = new Map(stored.map((step) => [hashOfStep(step), step]));
  const last = stored.at(-1)?.slice(0, partLength);
  if (last) steps.set(hashOfStep(last), last);
  const found = hashes.map((hash) => steps.get(hash));
  return found.slice(found.lastIndexOf(undefined) + 1).filter((step) => step !== undefined);
}

/** Gives a piped session back what `withhold` left in the store. */
export function rejoin(session: Session, stored: Session | null): Session {
  const { withheld } = session;
  if (!withheld || !stored) return session;

  // The first stage has stored the continued step with its own part added.
  const [continued, ...later] = session.undo;
  const added = withheld.isContinued && continued ? continued.length : 0;
  const undo = lookUp(withheld.undo, stored.undo, added > 0 ? -added : undefined);
  if (added > 0) undo.push([...undo.pop() ?? [], ...continued], ...later);

  const panels = Object.entries(session.panels ?? {}).map(([name, text]) => [
    name,
    text ?? stored.panels?.[name] ?? null,
  ]);
  return {
    ...session,
    undo: added > 0 ? undo : undo.concat(session.undo),
    redo: lookUp(withheld.redo, stored.redo).concat(session.redo),
    panels: Object.fromEntries(panels),
  };
}
