import { abs, dot } from "../numeric/complex.js";
import { between, type PreciseVector, plus, rounded, times } from "../numeric/double-double.js";
import { facingAngle, type HalfEdge, type MeshNode, splitWall } from "./delaunay-mesh.js";

/** A node that sees a wall under a wider angle than 120° gets a partner on it. */
const WIDEST_COSINE = -0.5;
/** A triangle is a needle if its wall is this many times its short side. */
const NEEDLE = 8;
/** A channel is cut off this many widths from its end. */
const COLLAR = 3;
/** No polygon is known to need this many nodes for each vertex. The solver checks its result in any case. */
const MOST_GROWTH = 100;

/**
 * Adds nodes on the walls until the shapes of the triangles say much about the conformal map. Every neck is then
 * spanned by a diagonal, and every long channel is one quadrilateral, so its length costs no nodes.
 */
export function refineMesh(nodes: MeshNode[]): void {
  const most = MOST_GROWTH * nodes.length;
  while (nodes.length < most) {
    const feet = splitsBy(footOfApex, nodes);
    const splits = feet.length > 0 ? feet : splitsBy(collar, nodes);
    if (splits.length === 0) return;
    for (const [wall, position] of splits) nodes.push(splitWall(wall, position));
  }
}

type Rule = (wall: HalfEdge) => PreciseVector | undefined;

function splitsBy(rule: Rule, nodes: readonly MeshNode[]): [HalfEdge, PreciseVector][] {
  return nodes.flatMap(({ wall }) => {
    const position = wall && rule(wall);
    return position ? [[wall, position]] : [];
  });
}

function footOfApex(wall: HalfEdge): PreciseVector | undefined {
  if (facingAngle(wall)[0] >= WIDEST_COSINE) return undefined;
  const [near, far] = endsByApex(wall);
  const along = rounded(between(near.position, far.position));
  return pointBetween(near, far, dot(rounded(between(near.position, wall.apex.position)), along) / dot(along, along));
}

function collar(wall: HalfEdge): PreciseVector | undefined {
  const [near, far] = endsByApex(wall);
  const ratio = distance(near, wall.apex) / distance(near, far);
  if (ratio * NEEDLE >= 1) return undefined;
  const across = (near === wall.origin ? wall.next : wall.previous).twin;
  const oppositeSide = near === wall.origin ? across?.previous : across?.next;
  const isSpikeOrChannel = !oppositeSide?.twin;
  return isSpikeOrChannel ? undefined : pointBetween(near, far, COLLAR * ratio);
}

/** The ends of a wall, the one nearer to the apex of its triangle first. */
function endsByApex({ origin, end, apex }: HalfEdge): [MeshNode, MeshNode] {
  return distance(origin, apex) <= distance(end, apex) ? [origin, end] : [end, origin];
}

function distance(a: MeshNode, b: MeshNode): number {
  return abs(rounded(between(a.position, b.position)));
}

function pointBetween({ position: from }: MeshNode, to: MeshNode, fraction: number): PreciseVector {
  const [dx, dy] = between(from, to.position);
  return [plus(from[0], times(dx, [fraction, 0])), plus(from[1], times(dy, [fraction, 0]))];
}
