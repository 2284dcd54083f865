import { angleBetween } from "../numerics/scalars.js";
import type { Bisector } from "./bisectors.js";
import type { Feature } from "./features.js";
import type { Contact } from "./first-contact.js";
import { type BoundarySite, SideSite } from "./sites.js";
import type { Spot } from "./spot.js";

/** An edge of the diagram that is being followed from `ball`, between two features of the boundary cycle. */
export interface Front {
  readonly right: number;
  readonly left: number;
  readonly bisector: Bisector;
  readonly t: number;
  readonly ball: Spot;
}

/** Where the first of an edge's two features comes to its end, and the next feature takes over. */
export function runOut(cycle: readonly Feature[], front: Front, diameter: number): Contact {
  const right = cycle[front.right];
  const left = cycle[front.left];
  const rightEnd = ballOver(front, { site: right.site, foot: right.end, sense: 1, next: front.right + 1 }, left.site);
  const leftEnd = ballOver(front, { site: left.site, foot: left.start, sense: -1, next: front.left - 1 }, right.site);
  const first = rightEnd && (!leftEnd || rightEnd.t <= leftEnd.t) ? rightEnd : leftEnd;
  const beyond = Math.max(front.t, front.bisector.parameterBeyond(diameter, front.t));
  // Where a conic comes down to the boundary, rounding may put that point just before the feature's end.
  if (first && (first.t <= beyond || front.bisector.at(beyond).h < diameter / 2)) return first;
  return { t: beyond, ball: front.bisector.at(beyond), feature: -1 };
}

interface End {
  readonly site: BoundarySite;
  readonly foot: Spot;
  /** 1 if the edge moves along the site in walking order, and −1 if against it. */
  readonly sense: number;
  readonly next: number;
}

function ballOver(front: Front, end: End, other: BoundarySite): Contact | undefined {
  const rise = other.riseToTouch(end.foot);
  if (rise >= 0 && rise < Number.POSITIVE_INFINITY) {
    const ball = end.foot.raised(rise);
    const t = front.bisector.parameterOf(ball);
    if (t > front.t) return { t, ball, feature: end.next };
  }
  return isReached(end, front.ball) ? { t: front.t, ball: front.ball, feature: end.next } : undefined;
}

/** A foot that the edge does not come to is either under its first ball already, or never under any. */
function isReached({ site, foot, sense }: End, ball: Spot): boolean {
  if (site instanceof SideSite) return sense * site.along(ball, foot) < 1e-8 * ball.h;
  const { dirX, dirY } = site.above(ball);
  const left = (site.radius < 0 ? sense : -sense) * angleBetween(dirX, dirY, foot.dirX, foot.dirY);
  return left < 1e-8 && left > -1;
}
