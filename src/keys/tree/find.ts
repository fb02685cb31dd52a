// Following a path through a tree.
import { badInput, badState, count, quoted } from "../../errors.ts";
import { listLines } from "../layout.ts";
import { formatPath, parsePath, type Path, type Step } from "../path.ts";
import { endOf, type Member, mergeOrder, type Node, type Route, type Tree } from "./node.ts";

/** How far a path leads. */
export interface Place extends Route {
  /** The steps that do not exist yet. */
  readonly rest: Path;
  /** The first member that is reached through an alias or a merge, and so is written elsewhere. */
  readonly borrowed?: Member;
}

export function find(tree: Tree, text: string): Place {
  const path = parsePath(text);
  const finder = new Finder(tree.source, !text.includes('"'));
  const start = (root: Node, rest: Path): Place => finder.follow({ root, members: [], rest });

  const { roots } = tree;
  if (roots.length === 1) return start(roots[0], path);
  const choice = `begin the path with one of [0] to [${roots.length - 1}]`;
  if (typeof path[0] === "number") {
    if (path[0] < roots.length) return start(roots[path[0]], path.slice(1));
    throw badInput(`the file has ${count(roots.length, "document")}; ${choice}`);
  }

  const places = roots.map((root) => start(root, path));
  const whole = places.filter(({ rest }) => rest.length === 0);
  if (whole.length <= 1) return whole[0] ?? places.find(isFilled) ?? places[0];
  const lines = listLines(tree.source, whole.map(({ members }) => members.at(-1)!));
  throw badInput(`it is in several documents, on lines ${lines}; ${choice}`);
}

const isFilled = ({ root }: Route): boolean => root.kind !== "null";

/** Whether a path that leads nowhere leaves open which document it means. */
export const lacksDocument = (tree: Tree, text: string): boolean =>
  typeof parsePath(text)[0] !== "number" &&
  tree.roots.filter(({ kind }) => kind !== "null").length > 1;

class Finder {
  readonly #source: string;
  /** Whether `a.b` may also mean the one key "a.b". */
  readonly #joinsNames: boolean;

  constructor(source: string, joinsNames: boolean) {
    this.#source = source;
    this.#joinsNames = joinsNames;
  }

  /** The place that leaves the fewest steps over. Of two such, the one that joins fewer names. */
  follow(place: Place): Place {
    const end = endOf(place);
    const node = end.target ?? end;
    const { rest } = place;
    const isIndex = node.kind === "list" && /^\d+$/.test(String(rest[0]));
    let best = isIndex ? { ...place, rest: [Number(rest[0]), ...rest.slice(1)] } : place;

    for (const [step, length] of this.#firstSteps(best.rest)) {
      const member = this.#member(node, step);
      if (!member) continue;
      const isOwn = end.members.includes(member);
      const deeper = this.follow({
        root: place.root,
        members: [...place.members, member],
        rest: rest.slice(length),
        borrowed: place.borrowed ?? (isOwn ? undefined : member),
      });
      if (deeper.rest.length < best.rest.length) best = deeper;
      if (best.rest.length === 0) break;
    }
    return best;
  }

  /** Each step that the start of a path may mean, with the number of steps that it uses up. */
  *#firstSteps(path: Path): Generator<[Step, number]> {
    if (path.length === 0) return;
    yield [path[0], 1];
    if (!this.#joinsNames || typeof path[0] === "number") return;
    for (let length = 2; typeof path[length - 1] === "string"; length++) {
      yield [path.slice(0, length).join("."), length];
    }
  }

  #member(table: Node, step: Step): Member | undefined {
    for (const node of mergeOrder(table)) {
      const found = node.members.filter((member) => member.step === step);
      if (found.length === 1) return found[0];
      if (found.length === 0) continue;
      throw badState(
        `the key ${quoted(formatPath([step]))} is repeated, on lines ` +
          `${listLines(this.#source, found)}; remove all but one with delete-line`,
      );
    }
  }
}
