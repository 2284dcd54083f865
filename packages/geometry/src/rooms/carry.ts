// Carries a convex bound f across a room: g(t) = min over s of f(s) + D(s, t), where D is the highest of some planes.
import type { Bound } from "./bound.js";

/** The lower bound height + slopes[0] s₀ + slopes[1] s₁ of the distance between the places on two portals. */
export interface Plane {
  readonly slopes: readonly [number, number];
  readonly height: number;
}

/** The value and a slope of g at t, and the s that attains it. */
interface Tangent {
  readonly t: number;
  readonly value: number;
  readonly slope: number;
  readonly s: number;
}

const MOST_DEPTH = 40;

/** Rounding hides the slope of a piece that is narrower than this share of its values. */
const SLIVER = 1e-9;

/** That of the piece which starts at a corner, together with those after it if it is a sliver. */
function slopeAfter({ places, values }: Bound, corner: number): number {
  let end = corner + 1;
  while (end < places.length && places[end] - places[corner] <= SLIVER * values[corner]) end++;
  end = Math.min(end, places.length - 1);
  return places[end] > places[corner] ? (values[end] - values[corner]) / (places[end] - places[corner]) : Infinity;
}

/** `side` is that of s among the planes' two. It walks along s, from corner to corner, until the sum stops falling. */
export function tangentAt(bound: Bound, planes: readonly Plane[], side: number, t: number): Tangent {
  const { places, values } = bound;
  const other = 1 - side;
  let s = places[0];
  let top = planes[0];
  let height = -Infinity;
  for (const plane of planes) {
    const here = plane.height + plane.slopes[side] * s + plane.slopes[other] * t;
    if (here <= height) continue;
    top = plane;
    height = here;
  }
  let slope = top.slopes[other];
  let own = values[0];
  for (let next = 1; next < places.length; ) {
    const fall = slopeAfter(bound, next - 1);
    if (top.slopes[side] + fall >= 0) break;
    let successor = top;
    let until = places[places.length - 1];
    for (const plane of planes) {
      const rise = plane.slopes[side] - top.slopes[side];
      if (rise <= 0) continue;
      const crossing = (top.height - plane.height + (top.slopes[other] - plane.slopes[other]) * t) / rise;
      if (crossing >= until) continue;
      successor = plane;
      until = crossing;
    }
    let pieceSlope = fall;
    while (places[next] <= until && top.slopes[side] + pieceSlope < 0) {
      s = places[next];
      own = values[next++];
      pieceSlope = slopeAfter(bound, next - 1);
    }
    slope = top.slopes[other];
    if (!(top.slopes[side] + pieceSlope < 0)) break;
    s = Math.max(s, until);
    own = values[next] + pieceSlope * (s - places[next]);
    // If the sum turns here, the two planes are mixed so that s drops out.
    const share = -(top.slopes[side] + pieceSlope) / (successor.slopes[side] - top.slopes[side]);
    slope += Math.min(1, share) * (successor.slopes[other] - slope);
    top = successor;
  }
  return { t, s, slope, value: own + top.height + top.slopes[side] * s + top.slopes[other] * t };
}

/** g from −reach to reach. Wherever it is under the ceiling, the result exceeds it by at most the tolerance. */
export function carried(
  at: (t: number) => Tangent,
  { reach, ceiling, tolerance }: { reach: number; ceiling: number; tolerance: number },
): Bound {
  const first = at(-reach);
  const [places, values] = [[-reach], [first.value]];
  const extend = (left: Tangent, right: Tangent, depth: number): void => {
    const [run, turn] = [right.t - left.t, right.slope - left.slope];
    const t = left.t + (right.slope * run - (right.value - left.value)) / turn;
    const lowest = left.value + left.slope * (t - left.t);
    const sag = ((t - left.t) * (right.t - t) * turn) / run;
    if (turn > 0 && sag > tolerance && depth < MOST_DEPTH && Math.min(lowest, left.value, right.value) < ceiling) {
      const middle = at(t);
      extend(left, middle, depth + 1);
      extend(middle, right, depth + 1);
      return;
    }
    places.push(right.t);
    values.push(right.value);
  };
  extend(first, reach > 0 ? at(reach) : first, 0);
  return { places, values };
}
