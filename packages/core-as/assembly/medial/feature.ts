import { make } from "../arena/arena";
import { chordBetween, gap, Pose, separation, xOf, yOf } from "./pose";
import { norm } from "./scalars";
import { Site } from "./site";

/** A ball that is this close to a circle, relative to the radius, is taken to fill it. */
const FILLS: f64 = 1e-6;

/** What parts a feature from the next. */
export enum Joint {
  /** The bisector of a convex corner. */
  Convex,
  /** A common normal. */
  Spoke,
  /** A cut across to another piece of the boundary. */
  Cut,
}

/** A site, or the part of one between cuts. */
@unmanaged
export class Feature {
  site: Site;
  start: Pose;
  end: Pose;
  joint: Joint;
  /** The two features that end at one cut have the same number here. */
  cut: i32;
  /** An arc's ends are rounded off its circle, so it and its neighbours may reach this far into each other's balls. */
  overlap: f32;

  /** Whether a normal of a round feature's site belongs to the feature. */
  sweeps(dirX: f64, dirY: f64): bool {
    const sense: f64 = this.site.radius < 0 ? 1 : -1;
    const pastStart = this.start.dirX * dirY - this.start.dirY * dirX;
    const beforeEnd = dirX * this.end.dirY - dirY * this.end.dirX;
    return sense * pastStart >= 0 && sense * beforeEnd >= 0;
  }

  /** From whichever side. */
  distanceTo(pose: Pose): f64 {
    const site = this.site;
    if (site.isSide) {
      const way = gap(this.start, pose);
      const x = xOf(way);
      const y = yOf(way);
      if (x * site.normalY - y * site.normalX <= 0) return norm(x, y);
      return site.along(this.end, pose) >= 0 ? separation(this.end, pose) : abs(site.heightOf(pose));
    }
    if (site.radius === 0) return site.heightOf(pose);
    // A ball that fills a round hole exactly is not empty, though no point of the circle is inside it.
    const hair = FILLS * site.radius;
    if (abs(pose.h - site.radius) < hair && separation(site.center, pose) < hair) return pose.h - hair;
    const way = site.radius > 0 ? gap(site.center, pose) : gap(pose, site.center);
    if (this.sweeps(xOf(way), yOf(way))) return abs(site.heightOf(pose));
    return min(separation(this.start, pose), separation(this.end, pose));
  }

  /** The end of a hollow arc that is its nearest point to a pose, if an end is. */
  tipNearest(pose: Pose): Pose | null {
    if (!(this.site.radius < 0)) return null;
    const way = gap(pose, this.site.center);
    if (this.sweeps(xOf(way), yOf(way))) return null;
    return separation(this.start, pose) < separation(this.end, pose) ? this.start : this.end;
  }

  /** The point that is nearest to a pose, with that normal of the feature which points most nearly at it. */
  footUnder(pose: Pose): Pose {
    const site = this.site;
    const above = site.above(pose);
    if (site.isSide) {
      if (site.along(this.start, pose) <= 0) return this.start;
      return site.along(this.end, pose) >= 0 ? this.end : above.raised(-above.h);
    }
    if (this.sweeps(above.dirX, above.dirY)) return site.footOf(pose);
    return chordBetween(above, this.start) < chordBetween(above, this.end) ? this.start : this.end;
  }

  /** How far a ball is from resting on the feature's front, relative to its radius. */
  misfit(ball: Pose): f64 {
    const foot = this.footUnder(ball);
    // Where a round hole is tangent to a slit, it lies behind the slit and loses the tie.
    const handicap = this.site.radius > 0 ? 1e-10 : 0;
    const way = gap(foot, ball);
    return handicap + norm(xOf(way) / ball.h - foot.dirX, yOf(way) / ball.h - foot.dirY);
  }
}

export function wholeFeature(site: Site, joint: Joint): Feature {
  const feature = make<Feature>();
  feature.site = site;
  feature.start = site.start;
  feature.end = site.end;
  feature.joint = joint;
  feature.overlap = 0;
  return feature;
}
