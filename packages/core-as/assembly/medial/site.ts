import { keepOnly, make, mark, release } from "../arena/arena";
import { cross, depthInCircle } from "../boundary/accurate";
import { chordBetween, gap, gapAlong, Pose, poseAt, separation, xOf, yOf } from "./pose";
import { norm } from "./scalars";
import { Step } from "./step";

export const NO_CELL: i32 = -1;

/** One bank of a straight side, or a round site: a reflex corner, half of a puncture, or an arc of at most π. */
@unmanaged
export class Site {
  /** The ends in walking order, facing into the domain. */
  start: Pose;
  end: Pose;
  cell: i32;
  isSide: bool;
  far: bool;

  /** Of a side or an arc. */
  step: Step;
  /** Of a round site. */
  center: Pose;
  /** 0 for a point and a side, and negative where the domain is inside the circle. */
  radius: f64;

  /** How far it may be from the arc that was meant. */
  get doubt(): f64 {
    return this.isSide || this.radius !== 0 ? this.step.doubt : 0;
  }

  get normalX(): f64 {
    return this.start.dirX;
  }

  get normalY(): f64 {
    return this.start.dirY;
  }

  /** How far the foot of `to` lies beyond that of `from`. On a round site only the sign counts. */
  along(from: Pose, to: Pose): f64 {
    if (this.isSide) return gapAlong(from, to, this.normalY, -this.normalX);
    const way = gap(this.center, from);
    const clockwise = gapAlong(this.center, to, yOf(way), -xOf(way));
    return this.radius < 0 ? -clockwise : clockwise;
  }

  /** The signed distance to the side's line, or to the circle. */
  heightOf(pose: Pose): f64 {
    if (!this.isSide) return this.heightOverCircle(pose, this.reachTo(pose));
    const step = this.step;
    const x = (pose.anchorX - step.lineFromX) * this.normalX;
    const y = (pose.anchorY - step.lineFromY) * this.normalY;
    const lift = pose.offsetX * this.normalX + pose.offsetY * this.normalY;
    if (pose.anchorX === step.lineToX && pose.anchorY === step.lineToY) return lift;
    const cancels = abs(x) + abs(y) > 4 * abs(x + y + lift);
    return (cancels ? this.crossTo(pose.anchorX, pose.anchorY) / this.lineLength : x + y) + lift;
  }

  /** The height of a point over the side's line, times `lineLength`, with all its digits. */
  crossTo(x: f64, y: f64): f64 {
    const step = this.step;
    return cross(step.lineFromX, step.lineFromY, step.lineToX, step.lineToY, x, y);
  }

  get lineLength(): f64 {
    const step = this.step;
    return norm(step.lineToX - step.lineFromX, step.lineToY - step.lineFromY);
  }

  /** The pose with its height over this site, facing away from it. */
  above(pose: Pose): Pose {
    if (this.isSide)
      return pose.withOffset(pose.offsetX, pose.offsetY, this.heightOf(pose), this.normalX, this.normalY);
    const reach = this.reachTo(pose);
    const way = gap(this.center, pose);
    const h = this.heightOverCircle(pose, reach);
    if (reach === 0) return pose.withOffset(pose.offsetX, pose.offsetY, h, this.normalX, this.normalY);
    return pose.withOffset(pose.offsetX, pose.offsetY, h, xOf(way) / reach, yOf(way) / reach);
  }

  /** The nearest point of the line or the circle, facing the pose. */
  footOf(pose: Pose): Pose {
    const above = this.above(pose);
    return this.isSide || this.radius !== 0 ? above.raised(-above.h) : this.footFacing(above.dirX, above.dirY);
  }

  /** How far a ball must rise along its direction, growing as it goes, to touch the line or the circle. */
  riseToTouch(ball: Pose): f64 {
    if (this.isSide) {
      const x = ball.dirX - this.normalX;
      const y = ball.dirY - this.normalY;
      return (2 * (this.heightOf(ball) - ball.h)) / (x * x + y * y);
    }
    // The root of |ball + rise · direction − centre|² = (h + rise + radius)², which is linear in the rise.
    if (this.radius !== 0) {
      const above = this.above(ball);
      const room = above.h - ball.h;
      const chord = chordBetween(above, ball);
      return (room * (above.h + ball.h + 2 * this.radius)) / ((above.h + this.radius) * chord * chord - 2 * room);
    }
    const way = gap(this.center, ball);
    const x = xOf(way);
    const y = yOf(way);
    const reach = ball.h;
    return (x * x + y * y - reach * reach) / (2 * (reach - x * ball.dirX - y * ball.dirY));
  }

  /** The point of a round site whose inward normal is the given one. */
  footFacing(dirX: f64, dirY: f64): Pose {
    return this.center.withOffset(this.radius * dirX, this.radius * dirY, 0, dirX, dirY);
  }

  /** Whether a direction from a round site's centre is nearer to the normal at its start than to that at its end. */
  facesStart(dirX: f64, dirY: f64): bool {
    return dirX * (this.start.dirX - this.end.dirX) + dirY * (this.start.dirY - this.end.dirY) > 0;
  }

  /** Close to a circle it comes from the power of the pose's anchor, which has all its digits. */
  private heightOverCircle(pose: Pose, reach: f64): f64 {
    const radius = this.radius;
    const size = abs(radius);
    if (abs(reach - radius) >= size / 8) return reach - radius;
    const center = this.center;
    const depth = depthInCircle(center.anchorX, center.anchorY, size, pose.anchorX, pose.anchorY);
    const x = pose.offsetX * (2 * (pose.anchorX - center.anchorX) + pose.offsetX);
    const y = pose.offsetY * (2 * (pose.anchorY - center.anchorY) + pose.offsetY);
    return (depth * (depth - 2 * size) + x + y) / (reach + radius);
  }

  private reachTo(pose: Pose): f64 {
    const reach = separation(this.center, pose);
    return this.radius < 0 ? -reach : reach;
  }
}

export function roundSite(center: Pose, radius: f64, start: Pose, end: Pose): Site {
  const site = make<Site>();
  site.start = start;
  site.end = end;
  site.cell = NO_CELL;
  site.isSide = site.far = false;
  site.center = center;
  site.radius = radius;
  return site;
}

export function sideSite(step: Step): Site {
  const site = make<Site>();
  site.cell = NO_CELL;
  site.isSide = true;
  site.far = step.far !== 0;
  site.step = step;
  site.radius = 0;
  const start = poseAt(step.fromX, step.fromY);
  start.dirX = (step.lineFromY - step.lineToY) / site.lineLength;
  start.dirY = (step.lineToX - step.lineFromX) / site.lineLength;
  site.start = start;
  const scope = mark();
  start.copyFrom(footUnder(site, step.fromX, step.fromY));
  release(scope);
  site.end = footUnder(site, step.toX, step.toY);
  return site;
}

export function footUnder(site: Site, x: f64, y: f64): Pose {
  const scope = mark();
  const pose = site.above(poseAt(x, y));
  return keepOnly(scope, pose.h === 0 ? pose : pose.raised(-pose.h));
}

/** True for one site, and for the parts into which a side, a puncture or a circle was cut. */
export function sameSite(a: Site, b: Site): bool {
  if (a.isSide !== b.isSide) return false;
  if (!a.isSide) return a.radius === b.radius && a.center.x === b.center.x && a.center.y === b.center.y;
  const p = a.step;
  const q = b.step;
  return (
    p.lineFromX === q.lineFromX && p.lineFromY === q.lineFromY && p.lineToX === q.lineToX && p.lineToY === q.lineToY
  );
}
