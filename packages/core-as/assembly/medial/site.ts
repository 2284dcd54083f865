import { keepOnly, make, mark } from "../arena/arena";
import { cross, depthInCircle } from "../boundary/accurate";
import { norm } from "./scalars";
import { chordBetween, gap, gapAlong, Spot, separation, spotAt, xOf, yOf } from "./spot";
import { Step } from "./step";

export const NO_CELL: i32 = -1;

/** One bank of a straight side, or a round site: a reflex corner, half of a puncture, or an arc of at most π. */
@unmanaged
export class Site {
  /** The ends in walking order, facing into the domain. */
  start: Spot;
  end: Spot;
  cell: i32;
  isSide: bool;
  far: bool;

  /** Of a side or an arc. */
  step: Step;
  /** Of a round site. */
  center: Spot;
  /** 0 for a point and a side, and negative where the domain is inside the circle. */
  radius: f64;

  /** How far an arc's circle may be from the one that was meant. */
  get doubt(): f64 {
    return this.radius === 0 ? 0 : this.step.doubt;
  }

  get normalX(): f64 {
    return this.start.dirX;
  }

  get normalY(): f64 {
    return this.start.dirY;
  }

  /** How far the foot of `to` lies beyond that of `from`. On a round site only the sign counts. */
  along(from: Spot, to: Spot): f64 {
    if (this.isSide) return gapAlong(from, to, this.normalY, -this.normalX);
    const way = gap(this.center, from);
    const clockwise = gapAlong(this.center, to, yOf(way), -xOf(way));
    return this.radius < 0 ? -clockwise : clockwise;
  }

  /** The signed distance to the side's line, or to the circle. */
  heightOf(spot: Spot): f64 {
    if (!this.isSide) return this.heightOverCircle(spot, this.reachTo(spot));
    const step = this.step;
    const x = (spot.anchorX - step.lineFromX) * this.normalX;
    const y = (spot.anchorY - step.lineFromY) * this.normalY;
    const lift = spot.offsetX * this.normalX + spot.offsetY * this.normalY;
    if (spot.anchorX === step.lineToX && spot.anchorY === step.lineToY) return lift;
    const cancels = abs(x) + abs(y) > 4 * abs(x + y + lift);
    return (cancels ? this.crossTo(spot.anchorX, spot.anchorY) / this.lineLength : x + y) + lift;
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

  /** The spot with its height over this site, facing away from it. */
  above(spot: Spot): Spot {
    if (this.isSide)
      return spot.withOffset(spot.offsetX, spot.offsetY, this.heightOf(spot), this.normalX, this.normalY);
    const reach = this.reachTo(spot);
    const way = gap(this.center, spot);
    const h = this.heightOverCircle(spot, reach);
    if (reach === 0) return spot.withOffset(spot.offsetX, spot.offsetY, h, this.normalX, this.normalY);
    return spot.withOffset(spot.offsetX, spot.offsetY, h, xOf(way) / reach, yOf(way) / reach);
  }

  /** The nearest point of the line or the circle, facing the spot. */
  footOf(spot: Spot): Spot {
    const above = this.above(spot);
    return this.isSide || this.radius !== 0 ? above.raised(-above.h) : this.footFacing(above.dirX, above.dirY);
  }

  /** How far a ball must rise along its direction, growing as it goes, to touch the line or the circle. */
  riseToTouch(ball: Spot): f64 {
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
  footFacing(dirX: f64, dirY: f64): Spot {
    return this.center.withOffset(this.radius * dirX, this.radius * dirY, 0, dirX, dirY);
  }

  /** Whether a direction from a round site's centre is nearer to the normal at its start than to that at its end. */
  facesStart(dirX: f64, dirY: f64): bool {
    return dirX * (this.start.dirX - this.end.dirX) + dirY * (this.start.dirY - this.end.dirY) > 0;
  }

  /** Close to a circle it comes from the power of the spot's anchor, which has all its digits. */
  private heightOverCircle(spot: Spot, reach: f64): f64 {
    const radius = this.radius;
    const size = abs(radius);
    if (abs(reach - radius) >= size / 8) return reach - radius;
    const center = this.center;
    const depth = depthInCircle(center.anchorX, center.anchorY, size, spot.anchorX, spot.anchorY);
    const x = spot.offsetX * (2 * (spot.anchorX - center.anchorX) + spot.offsetX);
    const y = spot.offsetY * (2 * (spot.anchorY - center.anchorY) + spot.offsetY);
    return (depth * (depth - 2 * size) + x + y) / (reach + radius);
  }

  private reachTo(spot: Spot): f64 {
    const reach = separation(this.center, spot);
    return this.radius < 0 ? -reach : reach;
  }
}

export function roundSite(center: Spot, radius: f64, start: Spot, end: Spot): Site {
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
  const start = spotAt(step.fromX, step.fromY);
  start.dirX = (step.lineFromY - step.lineToY) / site.lineLength;
  start.dirY = (step.lineToX - step.lineFromX) / site.lineLength;
  site.start = start;
  start.copyFrom(footUnder(site, step.fromX, step.fromY));
  site.end = footUnder(site, step.toX, step.toY);
  return site;
}

export function footUnder(site: Site, x: f64, y: f64): Spot {
  const scope = mark();
  const spot = site.above(spotAt(x, y));
  return keepOnly(scope, spot.h === 0 ? spot : spot.raised(-spot.h));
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
