import { crossingAdvice, type Feature, featureError, holeAround, labelOf } from "../features.js";
import { traceComponents } from "./components.js";
import type { Contacts } from "./contacts.js";
import { buildGraph, type Use } from "./graph.js";
import type { HalfEdge } from "./half-edge.js";
import type { Strand } from "./strand.js";

export function startsAtFork(halfEdge: HalfEdge): boolean {
  return halfEdge.twin.next.twin.next !== halfEdge;
}

/** A ring may touch itself, but must go once around all that it encloses, and must enclose something. */
export function requireSoundRing(strand: Strand, contacts: Contacts): void {
  const { feature } = strand;
  const inside = feature.role === "outer" ? 1 : -1;
  const cycles = traceComponents(buildGraph([strand], contacts)).flatMap((component) => component.cycles);
  const wrong = cycles.find(({ winding }) => winding !== 0 && winding !== inside);
  if (wrong) {
    const at = (wrong.halfEdges.find(startsAtFork) ?? wrong.halfEdges[0]).point(0);
    throw featureError(feature, "crosses or repeats itself", at, crossingAdvice(feature));
  }
  if (!cycles.some(({ winding }) => winding === inside)) {
    const advice = inside > 0 ? "Its sides lie on top of each other." : "Give a wall of no width as a slit.";
    throw featureError(feature, "encloses no area, to within rounding, starting", feature.points[0], advice);
  }
}

export function hasEffect({ strand, halfEdge }: Use): boolean {
  const left = halfEdge.cycle.winding;
  const right = halfEdge.twin.cycle.winding;
  // A hole may be walled in by others, so it is enough that no other hole covers its inside.
  return strand.feature.role === "hole" ? Math.min(left, right) >= 0 : Math.max(left, right) > 0;
}

/** A hole, slit or puncture that takes nothing from the domain is a mistake that should not pass silently. */
export function requireEffect(features: readonly Feature[], uses: readonly Use[]): void {
  if (uses.every(hasEffect)) return;
  const effective = new Set<Feature>();
  for (const use of uses) if (hasEffect(use)) effective.add(use.strand.feature);
  const idle = uses.find(({ strand: { feature } }) => feature.role !== "outer" && !effective.has(feature));
  if (!idle) return;
  const { feature } = idle.strand;
  const [at] = feature.points;
  const hole = holeAround(features, at, feature);
  const fault = hole ? `lies inside ${labelOf(hole)}` : "lies outside the domain";
  const advice = hole && feature.role === "hole" ? "Remove it: an island in a hole is a domain of its own." : undefined;
  throw featureError(feature, `${fault},`, at, advice ?? "Move it into the domain, or remove it.");
}
