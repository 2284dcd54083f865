import { Bisector, bisectorFrom, Curve } from "./bisector";
import { conicOf } from "./conic";
import { chordBetween, gapAlong, Pose, sineBetween } from "./pose";
import { norm } from "./scalars";
import { Site } from "./site";

/** The bisector of two sites, through a ball that touches both. It is anchored where it is narrowest. */
export function bisectorOf(right: Site, left: Site, ball: Pose): Bisector {
  if (right.radius !== 0 || left.radius !== 0) return besideArc(right, left, ball, 0);
  if (right.isSide === left.isSide) {
    return right.isSide ? betweenSides(right, left, ball) : betweenPoints(right.center, left.center);
  }
  const focus = right.isSide ? right.above(left.center) : left.above(right.center);
  if (!(focus.h > 0)) return straightThrough(ball, right, left, 0);
  const parabola = bisectorFrom(focus, Curve.Parabola);
  parabola.turning = right.isSide ? 1 : -1;
  return parabola;
}

/** The line of balls over a foot, pointing up from it (sense 1) or down to it (−1). */
export function spokeOver(foot: Pose, sense: f64): Bisector {
  return linear(foot.facing(sense * foot.dirX, sense * foot.dirY), sense, 0);
}

/** The bisector of a convex corner, pointing up from it (sense 1) or down to it (−1). */
export function cornerBisector(before: Site, after: Site, sense: f64): Bisector {
  const end = before.end;
  if (!before.isSide || !after.isSide)
    return besideArc(sense > 0 ? after : before, sense > 0 ? before : after, end, sense);
  // Where a side was split, the corner is a rounded point: slide it to where the two lines cross.
  const sine = sineBetween(after.start, end);
  const slide = abs(sine) > 1e-6 ? -after.heightOf(end) / sine : 0;
  const corner = end.withOffset(end.offsetX + slide * end.dirY, end.offsetY - slide * end.dirX, 0, end.dirX, end.dirY);
  return straightThrough(corner, sense > 0 ? after : before, sense > 0 ? before : after, sense);
}

function linear(origin: Pose, slope: f64, bend: f64): Bisector {
  const bisector = bisectorFrom(origin, Curve.Linear);
  bisector.slope = slope;
  bisector.bend = bend;
  return bisector;
}

function besideArc(right: Site, left: Site, ball: Pose, sense: f64): Bisector {
  const conic = conicOf(right, left);
  return conic ? (conic as Bisector) : straightThrough(ball, right, left, sense);
}

function betweenPoints(right: Pose, left: Pose): Bisector {
  const x = (left.anchorX - right.anchorX) / 2;
  const y = (left.anchorY - right.anchorY) / 2;
  const a = norm(x, y);
  return bisectorFrom(right.withOffset(x, y, a, y / a, -x / a), Curve.BetweenPoints);
}

function betweenSides(right: Site, left: Site, ball: Pose): Bisector {
  const rough = straightThrough(ball, right, left, 0);
  const narrowing: f64 = rough.slope < 0 ? 1 : -1;
  const rightFoot = narrowing > 0 ? right.end : right.start;
  const leftFoot = narrowing > 0 ? left.start : left.end;
  const overRight = rightFoot.raised(left.riseToTouch(rightFoot));
  const overLeft = leftFoot.raised(right.riseToTouch(leftFoot));
  const rightEndsFirst = narrowing * (rough.parameterOf(overRight) - rough.parameterOf(overLeft)) < 0;
  const origin = rightEndsFirst ? overRight : overLeft;
  // Sides that are collinear to rounding have no usable crossing.
  if (!(origin.h >= 0 && origin.h <= 2 * ball.h)) return rough;
  return straightThrough(origin, right, left, Math.sign(rough.slope));
}

/** A steep line leads up if `sense` is 1, and down if it is −1. With 0 the sites decide. */
function straightThrough(ball: Pose, right: Site, left: Site, sense: f64): Bisector {
  const r = right.above(ball);
  const l = left.above(ball);
  const apart = chordBetween(r, l);
  const turn = sineBetween(l, r);
  if (apart > 1) {
    const slope = preciseSine(right, left, turn) / apart;
    return linear(ball.facing((r.dirY - l.dirY) / apart, (l.dirX - r.dirX) / apart), slope, apart / 2);
  }
  // With nearly equal normals the line is steep, and it leads down if the left site lies ahead of the right one.
  const ahead = gapAlong(right.end, left.start, r.dirY, -r.dirX);
  const up: f64 = sense !== 0 ? sense : (apart > 1e-9 ? turn : -ahead) > 0 ? 1 : -1;
  const sum = up * norm(r.dirX + l.dirX, r.dirY + l.dirY);
  return linear(ball.facing((r.dirX + l.dirX) / sum, (r.dirY + l.dirY) / sum), sum / 2, apart / 2);
}

/** In a thin wedge the length is inversely proportional to this sine, so it is taken from the exact ends. */
function preciseSine(right: Site, left: Site, rough: f64): f64 {
  if (abs(rough) > 0.05 || !right.isSide || !left.isSide) return rough;
  const line = left.step;
  const rise = right.crossTo(line.lineFromX, line.lineFromY) - right.crossTo(line.lineToX, line.lineToY);
  return rise / right.lineLength / left.lineLength;
}
