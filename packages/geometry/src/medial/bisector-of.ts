import { signedDistance } from "../domain/predicates.js";
import { norm } from "../numerics/scalars.js";
import { separation } from "../point.js";
import { type Bisector, LinearBisector, ParabolicBisector, PointBisector } from "./bisectors.js";
import { ConicBisector } from "./conic-bisector.js";
import { type BoundarySite, RoundSite, SideSite } from "./sites.js";
import { gapX, gapY, Spot } from "./spot.js";

/** The bisector of two sites, through a ball that touches both. It is anchored where it is narrowest. */
export function bisectorOf(right: BoundarySite, left: BoundarySite, ball: Spot): Bisector {
  if (right instanceof RoundSite && right.radius !== 0) return new ConicBisector(right, left, true);
  if (left instanceof RoundSite && left.radius !== 0) return new ConicBisector(left, right, false);
  if (right instanceof SideSite && left instanceof SideSite) return betweenSides(right, left, ball);
  if (right instanceof RoundSite && left instanceof RoundSite) {
    return new PointBisector(right.center.anchor, left.center.anchor);
  }
  const [side, corner] = (right instanceof SideSite ? [right, left] : [left, right]) as [SideSite, RoundSite];
  const focus = side.above(corner.center);
  if (focus.h > 0) return new ParabolicBisector(focus, side === right ? 1 : -1);
  return straightThrough(ball, right, left);
}

/** The line of balls over a foot, pointing up from it (sense 1) or down to it (−1). */
export function spokeOver(foot: Spot, sense: number): LinearBisector {
  return new LinearBisector(foot.facing(sense * foot.dirX, sense * foot.dirY), sense, 0);
}

/** The bisector of a convex corner between two sides, pointing up from it (sense 1) or down to it (−1). */
export function cornerBisector(before: SideSite, after: SideSite, sense: number): LinearBisector {
  const [right, left] = sense > 0 ? [after, before] : [before, after];
  const { anchor, offsetX, offsetY, dirX, dirY } = before.end;
  // Where a side was split, the corner is a rounded point: slide it to where the two lines cross.
  const sine = dirY * after.normalX - dirX * after.normalY;
  const slide = Math.abs(sine) > 1e-6 ? -after.heightOf(before.end) / sine : 0;
  const corner = new Spot(anchor, offsetX + slide * dirY, offsetY - slide * dirX, 0, dirX, dirY);
  return straightThrough(corner, right, left, sense);
}

function betweenSides(right: SideSite, left: SideSite, ball: Spot): LinearBisector {
  const rough = straightThrough(ball, right, left);
  const narrowing = rough.slope < 0 ? 1 : -1;
  const [rightFoot, leftFoot] = narrowing > 0 ? [right.end, left.start] : [right.start, left.end];
  const overRight = rightFoot.raised(left.riseToTouch(rightFoot));
  const overLeft = leftFoot.raised(right.riseToTouch(leftFoot));
  const rightEndsFirst = narrowing * (rough.parameterOf(overRight) - rough.parameterOf(overLeft)) < 0;
  const origin = rightEndsFirst ? overRight : overLeft;
  // Sides that are collinear to rounding have no usable crossing.
  if (!(origin.h >= 0 && origin.h <= 2 * ball.h)) return rough;
  return straightThrough(origin, right, left, Math.sign(rough.slope));
}

function straightThrough(ball: Spot, right: BoundarySite, left: BoundarySite, sense = 0): LinearBisector {
  const r = right.above(ball);
  const l = left.above(ball);
  const apart = norm(r.dirX - l.dirX, r.dirY - l.dirY);
  if (apart > 1) {
    const slope = sineBetween(right, left, r.dirY * l.dirX - r.dirX * l.dirY) / apart;
    return new LinearBisector(ball.facing((r.dirY - l.dirY) / apart, (l.dirX - r.dirX) / apart), slope, apart / 2);
  }
  // With nearly equal normals the line is steep, and it leads down if the left site lies ahead of the right one.
  const ahead = gapX(right.end, left.start) * r.dirY - gapY(right.end, left.start) * r.dirX;
  const turn = r.dirY * l.dirX - r.dirX * l.dirY;
  const up = sense || Math.sign(apart > 1e-9 ? turn : -ahead) || -1;
  const sum = up * norm(r.dirX + l.dirX, r.dirY + l.dirY);
  return new LinearBisector(ball.facing((r.dirX + l.dirX) / sum, (r.dirY + l.dirY) / sum), sum / 2, apart / 2);
}

/** In a thin wedge the length is inversely proportional to this sine, so it is taken from the exact ends. */
function sineBetween(right: BoundarySite, left: BoundarySite, rough: number): number {
  if (Math.abs(rough) > 0.05 || right instanceof RoundSite || left instanceof RoundSite) return rough;
  const rise = signedDistance(right.from, right.to, left.from) - signedDistance(right.from, right.to, left.to);
  return rise / separation(left.from, left.to);
}
