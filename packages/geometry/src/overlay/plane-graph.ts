import { BoundaryIndex } from "@hypath/core-as/internal";
import { addSurroundings } from "../domain/arrangement/arrangement.js";
import { type Component, traceComponents } from "../domain/arrangement/components.js";
import { buildGraph, type Use } from "../domain/arrangement/graph.js";
import { type Joined, joinFeatures } from "../domain/arrangement/join-features.js";
import { boxSize, EMPTY_BOX, joinBoxes } from "../domain/box.js";
import { boxOfFeature, type Feature } from "../domain/features.js";
import { type AnyRing, distinctSides } from "../domain/rings.js";
import type { Ring } from "../domain/spec.js";
import { samePoint } from "../point.js";

/** A ring, which may cross itself. The winding number gains `gain` on its left. */
export interface Loop<Kind extends AnyRing = AnyRing> {
  readonly ring: Kind;
  readonly gain: number;
}

/** As for a domain, no gap above this share of the whole counts as touching. */
const WIDEST_RELATIVE_GAP = 2 ** -16;

export function withoutRepeats(line: Ring, isClosed: boolean): Ring {
  const kept = line.filter((point, i) => i === 0 || !samePoint(point, line[i - 1]));
  if (isClosed && kept.length > 1 && samePoint(kept[0], kept[kept.length - 1])) kept.pop();
  return kept;
}

/** A feature for each loop that has a side. Its number is the loop's place in the list. */
export function featuresOf(loops: readonly Loop[]): Feature[] {
  return loops
    .map(({ ring, gain }, number): Feature => {
      return { kind: "ring", ...distinctSides(ring), radius: 0, gain, role: "loop", number };
    })
    .filter(({ points }) => points.length > 1);
}

export function joinAll(features: readonly Feature[], index = new BoundaryIndex(features)): Joined {
  const size = boxSize(features.map(boxOfFeature).reduce(joinBoxes, EMPTY_BOX));
  return joinFeatures(features, index, WIDEST_RELATIVE_GAP * size);
}

/** The features cut where they meet, with the winding number of every face. */
export function planeGraph(features: readonly Feature[], index?: BoundaryIndex): { uses: Use[]; parts: Component[] } {
  const joined = joinAll(features, index);
  const uses = buildGraph(joined.strands, joined.contacts);
  const parts = traceComponents(uses);
  if (parts.length > 1) addSurroundings(parts, uses, joined);
  return { uses, parts };
}
