// Nodes with their surroundings. A node's own `parent` and siblings search from the root each time.
import { childrenOf, descendantsOf, type Node } from "./grammar.ts";

export interface Place {
  readonly node: Node;
  readonly outer: Place | null;
  /** The children of `outer`, among which the node is at `index`. */
  readonly siblings: readonly Node[];
  readonly index: number;
}

/** Every node of these types, in order, in one descent that passes over all else. */
export function* placesOf(root: Node, types: readonly string[]): Generator<Place> {
  let place: Place = { node: root, outer: null, siblings: [root], index: 0 };
  for (const wanted of descendantsOf(root, types)) {
    const end = wanted.endIndex;
    while (place.node.id !== wanted.id) {
      const { node, outer, siblings, index } = place;
      if (node.endIndex >= end) {
        const children = childrenOf(node);
        place = { node: children[0], outer: place, siblings: children, index: 0 };
      } else if (index + 1 < siblings.length) {
        place = { node: siblings[index + 1], outer, siblings, index: index + 1 };
      } else place = outer!;
    }
    yield place;
  }
}
