import { type Point, separation } from "../../point.js";
import { Arc } from "../arc.js";
import { cross } from "../predicates.js";
import type { HalfEdge } from "./half-edge.js";

/** Directions this near may belong to tangent curves: a gap of rounding size allows an angle of its square root. */
const NEARLY_TANGENT = 1e-3;
/** An arc whose chord is below this share of the radius takes its direction from the chord. */
const SHORT_CHORD = 1e-3;

interface Departure {
  readonly halfEdge: HalfEdge;
  angle: number;
  /** Positive for a turn to the left. */
  readonly curvature: number;
  /** It keeps moving away from the node for at least this far. */
  readonly reach: number;
}

/** Orders points counterclockwise about a centre, exactly. */
export function byAngleAbout(center: Point): (p: Point, q: Point) => number {
  const half = (p: Point): number => (p[1] > center[1] || (p[1] === center[1] && p[0] > center[0]) ? 0 : 1);
  return (p, q) => half(p) - half(q) || cross(center, q, p);
}

function departureOf(halfEdge: HalfEdge): Departure {
  const { kind, points, radius } = halfEdge.run.strand;
  const [from, to] = [halfEdge.point(0), halfEdge.point(1)];
  const chord = separation(from, to);
  const chordAngle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  if (kind !== "circle") {
    const arc = new Arc(from, to, halfEdge.bulge(0));
    const reach = Math.abs(arc.bulge) <= 1 ? Math.min(chord, arc.radius) : arc.radius;
    return { halfEdge, angle: chordAngle - arc.turn / 2, curvature: arc.curvature, reach };
  }
  const sign = halfEdge.isForward ? 1 : -1;
  const isMinor = sign * cross(from, to, points[0]) > 0;
  const angle =
    isMinor && chord < SHORT_CHORD * radius
      ? chordAngle - sign * Math.asin(chord / (2 * radius))
      : Math.atan2(sign * (from[0] - points[0][0]), sign * (points[0][1] - from[1]));
  return { halfEdge, angle, curvature: sign / radius, reach: isMinor ? Math.min(chord, radius) : radius };
}

/** Curves that leave together are told apart by where they are a little further on. They do not cross on the way. */
function compareDepartures(g: Departure, h: Departure): number {
  if (Math.abs(g.angle - h.angle) > NEARLY_TANGENT) return g.angle - h.angle;
  const bend = g.curvature - h.curvature;
  return g.angle - h.angle + bend * Math.min(g.reach, h.reach) * 0.25 || bend;
}

/** Sorts the half-edges that leave a node, counterclockwise. */
export function sortAround(node: Point, outgoing: HalfEdge[]): HalfEdge[] {
  if (outgoing.every((halfEdge) => halfEdge.bulge(0) === 0)) {
    const compare = byAngleAbout(node);
    return outgoing.sort((g, h) => compare(g.point(1), h.point(1)));
  }
  const departures = outgoing.map(departureOf);
  for (const departure of departures) departure.angle -= 2 * Math.PI * Math.round(departure.angle / (2 * Math.PI));
  departures.sort((g, h) => g.angle - h.angle);
  // The angles wrap around in a real gap, not between two tangent curves.
  const wrap = departures.findIndex(({ angle }, i) => i > 0 && angle - departures[i - 1].angle > 2 * NEARLY_TANGENT);
  for (let i = 0; i < wrap; i++) departures[i].angle += 2 * Math.PI;
  return departures.sort(compareDepartures).map(({ halfEdge }) => halfEdge);
}
